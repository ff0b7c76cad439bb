<script lang="ts">
  interface Props {
    label: string;
    columns: readonly string[];
    rows: readonly (readonly (string | number | null | undefined)[])[];
    /** Scientific columns are in English in every language. */
    contentLanguage?: string;
  }

  const { label, columns, rows, contentLanguage }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="region" aria-label={label} tabindex="0">
  <table class="small" lang={contentLanguage}>
    <thead>
      <tr>
        {#each columns as column, index (index)}<th class="muted" title={column}>{column}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        <tr>
          {#each row as cell, column (column)}<td>{cell ?? '–'}</td>{/each}
        </tr>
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
</style>
