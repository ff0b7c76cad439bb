<script lang="ts">
  interface Props {
    label: string;
    columns: readonly string[];
    rows: readonly (readonly (string | number | null | undefined)[])[];
    /** Scientific columns are in English in every language. */
    contentLanguage?: string;
    /** A table of words wraps them in a narrow window, where one of figures scrolls. */
    wraps?: boolean;
    /** Each of these stands on a line of its own, under the row with its index. */
    remarks?: readonly ({ text: string; isWarning: boolean } | undefined)[];
  }

  const { label, columns, rows, contentLanguage, wraps = false, remarks = [] }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="region" aria-label={label} tabindex="0">
  <table class="small" class:wraps lang={contentLanguage}>
    <thead>
      <tr>
        {#each columns as column, index (index)}<th class="muted" title={column}>{column}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        {@const remark = remarks[index]}
        <tr class:remarked={remark}>
          {#each row as cell, column (column)}<td>{cell ?? '–'}</td>{/each}
        </tr>
        {#if remark}
          <tr>
            <td class={['remark', remark.isWarning ? 'warning' : 'muted']} colspan={columns.length}>{remark.text}</td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: 420px;
    overflow: auto;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  th,
  td {
    padding: 5px 0 5px 14px;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
  }

  th {
    position: sticky;
    top: 0;
    max-width: 170px;
    overflow: hidden;
    text-overflow: ellipsis;
    background: var(--page);
  }

  :is(th, td):first-child {
    padding-left: 0;
    text-align: left;
  }

  .wraps {
    white-space: normal;
  }

  .wraps :is(th, td):not(:first-child) {
    padding-left: 8px;
  }

  .wraps td:first-child {
    min-width: 5em;
    overflow-wrap: anywhere;
  }

  .remarked td {
    padding-bottom: 0;
    border-bottom: 0;
  }

  .remark {
    padding-top: 0;
  }
</style>
