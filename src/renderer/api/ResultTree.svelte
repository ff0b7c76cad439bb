<script lang="ts">
  import { isRecord } from '../../shared/records.ts';
  import { t } from '../lib/say.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import ResultTree from './ResultTree.svelte';

  const { result, path = '' }: { result: Record<string, unknown>; path?: string } = $props();

  const MAX_ENTRIES = 100;
  const MAX_TEXT_LENGTH = 2000;

  const isNested = (value: unknown): boolean => isRecord(value) || (Array.isArray(value) && value.some(isRecord));
  const text = (value: unknown): string => [value ?? []].flat().join(', ').slice(0, MAX_TEXT_LENGTH) || '–';
  const entries = $derived(Object.entries(result));
  let opened = $state<Partial<Record<string, boolean>>>({});
</script>

<dl class="small" lang="en">
  {#each entries.filter(([, value]) => !isNested(value)) as [name, value] (name)}
    <dt class="muted">{name}</dt>
    <dd>{text(value)}</dd>
  {/each}
</dl>
{#each entries.filter(([, value]) => isNested(value)) as [name, value], index (name)}
  {@const records = [value].flat().filter(isRecord).slice(0, MAX_ENTRIES)}
  {@const isOpen = opened[name] ?? index === 0}
  <details bind:open={() => isOpen, (open) => (opened[name] = open)}>
    <summary class="small">
      <span lang="en">{name}</span>
      {#if Array.isArray(value)}<span class="muted">
          {value.length > MAX_ENTRIES
            ? t('{count, plural, one {# item} other {# items}}, the first {shown} shown', {
                count: value.length,
                shown: MAX_ENTRIES,
              })
            : t('{count, plural, one {# item} other {# items}}', { count: value.length })}
        </span>{/if}
    </summary>
    {#if isOpen && records.length > 1 && !records.some((record) => Object.values(record).some(isNested))}
      {@const columns = [...new Set(records.flatMap(Object.keys))]}
      <div lang="en">
        <DataTable
          label={path + name}
          {columns}
          rows={records.map((record) => columns.map((column) => text(record[column])))}
        />
      </div>
    {:else if isOpen}
      {#each records as record, at (at)}<div class="nested">
          <ResultTree result={record} path="{path}{name}[{at}]." />
        </div>{/each}
    {/if}
  </details>
{/each}

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    gap: 1px 16px;
    overflow-wrap: anywhere;
  }

  dd {
    white-space: pre-wrap;
  }

  summary {
    padding: 4px 0;
  }

  .nested {
    margin: 0 0 10px 4px;
    padding-left: 12px;
    border-left: 2px solid var(--line);
  }
</style>
