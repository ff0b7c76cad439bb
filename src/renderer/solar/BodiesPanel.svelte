<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { msgWithId, placeNamed, sentences } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { download, fetchFile, saveFile, svgToPng, svgUrl } from '../lib/files.ts';
  import { decimal, lightDelay } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { Remembered } from '../lib/remembered.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Progress, { newJobId } from '../ui/Progress.svelte';
  import { debounced } from './debounced.svelte.ts';
  import DelayChart from './DelayChart.svelte';
  import PlotOptions, { type Configuration, type Drawing } from './PlotOptions.svelte';

  /** JPL is not asked at each step of the scrubber, only where it comes to rest. */
  const REST_MS = 800;
  const jobId = newJobId();

  const isNames = (stored: unknown): boolean =>
    Array.isArray(stored) && stored.length > 0 && stored.every((name) => typeof name === 'string');
  const chosen = new Remembered('bodies', ['Mercury', 'Venus', 'Earth', 'Mars'], isNames);
  const bodies = $derived(chosen.value);
  let configuration = $state<Configuration>({ coordSys: 'Carrington' });
  let drawing = $state<Drawing>({ plotSpirals: true, delayLines: true, markers: 'none', radialScale: 'linear' });
  /** Wind is measured for the instant at which the user asked, and for no other. */
  let measuredIso = $state<string>();

  /** This is not remembered, so that opening the page never asks anyone. */
  let asksJpl = $state(false);

  const known = new Query('list_bodies', () => ({}), ['trajectories_changed']);
  const offered = $derived(
    known.value?.bodies.filter(
      ({ name, offlineSpan }) => name !== 'Sun' && !bodies.includes(name) && (asksJpl || offlineSpan),
    ) ?? [],
  );
  const needsJpl = $derived(
    asksJpl && (known.value?.bodies.some(({ name, isOffline }) => !isOffline && bodies.includes(name)) ?? false),
  );
  const iso = $derived(time.iso(needsJpl || measuredIso ? 10 * MINUTE_MS : MINUTE_MS));
  const date = debounced(
    () => iso,
    () => (needsJpl ? REST_MS : 0),
  );
  const measureVsw = $derived(measuredIso === date.current);

  const table = new Query(
    'solar_configuration',
    () => ({
      ...configuration,
      bodies,
      date: date.current,
      measureVsw,
      offline: !asksJpl && !measureVsw,
      storedPositions: !asksJpl,
      jobId,
    }),
    ['trajectories_changed'],
  );
  const answer = $derived(table.error ? undefined : table.value);
  const rows = $derived(answer?.rows ?? []);
  // The picture is of the table's own bodies and speeds, so nothing is fetched twice.
  const pictured = $derived(
    rows.length > 0
      ? {
          ...table.answered,
          ...drawing,
          jobId: undefined,
          measureVsw: false,
          bodies: rows.map(({ body }) => body),
          vsw: rows.map(({ vsw }) => vsw),
          theme: app.theme,
        }
      : undefined,
  );
  const plot = new Query(
    'solar_plot',
    () => pictured && { ...pictured, width: 640, height: 660 + Math.ceil((rows.length + 1) / 2) * 24 },
    ['trajectories_changed'],
  );
  const error = $derived(table.error ?? plot.error);

  type Row = OutputOf<'solar_configuration'>['rows'][number];
  const degrees = (value: number | null): string | null => (value === null ? null : `${decimal(value, 1)}°`);
  const windText = ({ vsw, vswSource }: Row): string =>
    t('{source, select, given {{speed} km/s, given} measured {{speed} km/s, measured} other {{speed} km/s, default}}', {
      speed: decimal(vsw, 0),
      source: vswSource,
    });
  const nameOf = (body: string): string => say(placeNamed(body));
  const COLUMNS: [string, (row: Row) => string | null][] = [
    [say(msgWithId('solar.body', 'Body')), (row) => nameOf(row.body)],
    [t('Delay'), (row) => (row.lightSecondsFromEarth === 0 ? null : lightDelay(row.lightSecondsFromEarth))],
    [t('AU from Sun'), (row) => decimal(row.distanceAu, 3)],
    [t('Longitude'), (row) => degrees(row.longitude)],
    [t('Latitude'), (row) => degrees(row.latitude)],
    [t('Long. from Earth'), (row) => degrees(row.earthLongitudeSeparation)],
    [t('Lat. from Earth'), (row) => degrees(row.earthLatitudeSeparation)],
    [t('Wind'), windText],
    [t('Footpoint'), (row) => degrees(row.footpointLongitude)],
    [t('Long. from reference'), (row) => degrees(row.referenceLongitudeSeparation)],
    [t('Footpoint from reference'), (row) => degrees(row.referenceFootpointSeparation)],
    [t('Lat. from reference'), (row) => degrees(row.referenceLatitudeSeparation)],
  ];
  const columns = $derived(COLUMNS.filter(([, cell]) => rows.some((row) => cell(row) !== null)));

  async function savePng(): Promise<void> {
    saveFile(
      await svgToPng(await (await fetchFile('solar_plot', 'svg', pictured ?? {})).text(), 2),
      'solar-system.png',
    );
  }

  function measure(): void {
    measuredIso = time.iso(10 * MINUTE_MS);
  }
</script>

<div class="top">
  {#if plot.value}
    <img
      src={svgUrl(plot.value.svg)}
      alt={t('The bodies seen from the north, with their Parker spirals. The table below has the figures.')}
    />
  {:else}
    <div></div>
  {/if}
  <div class="stack">
    <div class="toolbar" role="group" aria-label={t('Bodies')}>
      {#each bodies as body (body)}
        <button
          class="chip picked"
          aria-label={t('Remove {name}', { name: nameOf(body) })}
          disabled={bodies.length === 1}
          onclick={() => (chosen.value = bodies.filter((other) => other !== body))}
        >
          {nameOf(body)}<X size={13} />
        </button>
      {/each}
      <select
        aria-label={t('Add a body')}
        onchange={({ currentTarget }) => {
          chosen.value = [...bodies, currentTarget.value];
          currentTarget.value = '';
        }}
      >
        <option value="">{t('Add…')}</option>
        {#each offered as { name, horizonsId, isOffline } (horizonsId)}
          <option value={name} translate={isOffline ? undefined : 'no'}>{nameOf(name)}</option>
        {/each}
      </select>
    </div>
    <Check label={t('Ask JPL for spacecraft, over the network')} bind:checked={asksJpl} />
    {#if table.isLoading && (needsJpl || measureVsw)}<Progress {jobId} label={t('Asking over the network…')} />{/if}
    {#if error && error.code !== 'unreachable'}<p class="danger" role="alert">{error.message}</p>{/if}
    {#each answer?.unavailable ?? [] as { body, reason } (body)}<p class="warning small">
        {say(sentences(t('{body} is left out.', { body: nameOf(body) }), reason))}
      </p>{/each}
    {#each new Set(answer?.notes) as note (note)}<p class="muted small">{note}</p>{/each}
    <DelayChart />
    <PlotOptions bind:configuration bind:drawing {error} />
    <div class="toolbar">
      <button onclick={() => attempt(() => download('solar_plot', pictured ?? {}, 'solar-system.svg'))}>
        {t('Save SVG')}
      </button>
      <button onclick={() => attempt(savePng)}>{t('Save PNG')}</button>
      <button
        onclick={() =>
          attempt(() => download('solar_configuration', { ...table.answered, jobId: undefined }, 'solar-system.csv'))}
      >
        {t('Save CSV')}
      </button>
      <button disabled={measureVsw} onclick={measure}>{t('Fetch measured wind')}</button>
    </div>
  </div>
</div>
{#if rows.length > 0}
  <DataTable
    label={t('Coordinates')}
    columns={columns.map(([name]) => name)}
    rows={rows.map((row) => columns.map(([, cell]) => cell(row)))}
  />
  {#if table.answered?.measureVsw}
    <ul class="muted small">
      {#each rows as { body, vswNote } (body)}<li>{nameOf(body)}: {vswNote}</li>{/each}
    </ul>
  {/if}
{/if}

<style>
  .top {
    display: grid;
    grid-template-columns: minmax(0, 460px) minmax(0, 1fr);
    align-items: start;
    gap: 14px 28px;
  }

  select {
    min-width: 100px;
    field-sizing: content;
  }

  img {
    width: 100%;
    max-width: 520px;
    margin: 0 auto;
  }

  @media (min-width: 1300px) {
    .top {
      grid-template-columns: minmax(0, 560px) minmax(0, 1fr);
    }

    img {
      max-width: none;
    }
  }

  @media (max-width: 860px) {
    .top {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
