<script lang="ts">
  import { msgWithId, placeNamed, sentences } from '../../shared/message.ts';
  import { DAY_MS, UNIX_EPOCH_JD } from '../../shared/units.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import LineChart from '../ui/LineChart.svelte';

  const { result, onsave }: { result: OutputOf<'ephemeris'>; onsave: () => void } = $props();

  const MAX_SHOWN = 200;

  type Row = (typeof result.rows)[number];
  const timeOf = (row: Row): number =>
    typeof row.jd === 'number' ? (row.jd - UNIX_EPOCH_JD) * DAY_MS : Date.parse(String(row.time));
  const shown = (cell: Row[string] | undefined): Row[string] | undefined =>
    typeof cell === 'number' ? Number(cell.toPrecision(10)) : cell;

  const UNITS: [columns: RegExp, unit: string][] = [
    [/^v[xyz]$|^velocity$/, 'm/s'],
    [/^[xyz]$|^dist$/, 'm'],
    [/^(ra|dec)(_|$)|^(az|alt)$|_l(on|at)$/, '°'],
  ];
  const heading = (column: string): string =>
    [column, ...(UNITS.find(([pattern]) => pattern.test(column))?.slice(1) ?? [])].join(', ');

  const chartable = $derived(
    result.columns.filter((column) => column !== 'jd' && typeof result.rows[0]?.[column] === 'number'),
  );
  let charted = $derived(['alt', 'dist'].find((column) => chartable.includes(column)) ?? chartable[0] ?? '');
  const size = $derived(
    result.rows.length > MAX_SHOWN
      ? t('{count, plural, one {# row} other {# rows}}; the first {shown} are shown.', {
          count: result.rows.length,
          shown: MAX_SHOWN,
        })
      : t('{count, plural, one {# row} other {# rows}}.', { count: result.rows.length }),
  );
  const points = $derived(
    result.rows
      .map((row) => [timeOf(row), Number(row[charted] ?? NaN)] as const)
      .filter((point) => point.every(Number.isFinite)),
  );
</script>

<section class="stack" aria-label={t('Result')}>
  <div class="toolbar">
    <h2>
      {say(
        msgWithId('ephemeris.seenFrom', '{target} from {origin}', {
          target: placeNamed(result.target ?? ''),
          origin: placeNamed(result.origin ?? ''),
        }),
      )}
    </h2>
    {#if result.rows.length > 1}
      <select aria-label={t('Column to chart')} bind:value={charted}>
        {#each chartable as column (column)}<option value={column} lang="en">{heading(column)}</option>{/each}
      </select>
    {/if}
    <button onclick={onsave}>{t('Save CSV')}</button>
  </div>
  {#if points.length > 1}<LineChart
      label={t('{column} over time', { column: charted })}
      {points}
      colour="var(--focus)"
    />{/if}
  <DataTable
    label={t('Ephemeris')}
    contentLanguage="en"
    columns={result.columns.map(heading)}
    rows={result.rows.slice(0, MAX_SHOWN).map((row) => result.columns.map((column) => shown(row[column])))}
  />
  <p class="muted small">
    {say(sentences(size, ...result.conventions, ...result.notices))}
  </p>
</section>

<style>
  h2 {
    flex: 1 1 200px;
  }
</style>
