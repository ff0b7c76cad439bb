<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { MINUTE_MS } from '../../shared/units.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { download, fetchFile, saveFile, svgToPng, svgUrl } from '../lib/files.ts';
  import { lightDelay } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { Remembered } from '../lib/remembered.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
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

  const known = new Query('list_bodies', () => ({}));
  const offered = $derived(known.value?.bodies.filter(({ name }) => name !== 'Sun' && !bodies.includes(name)) ?? []);
  const needsJpl = $derived(
    known.value?.bodies.some(({ name, isOffline }) => !isOffline && bodies.includes(name)) ?? false,
  );
  const iso = $derived(time.iso(needsJpl || measuredIso ? 10 * MINUTE_MS : MINUTE_MS));
  const date = debounced(
    () => iso,
    () => (needsJpl ? REST_MS : 0),
  );
  const measureVsw = $derived(measuredIso === date.current);

  const table = new Query('solar_configuration', () => ({
    ...configuration,
    bodies,
    date: date.current,
    measureVsw,
    jobId,
  }));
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
  );
  const error = $derived(table.error ?? plot.error);

  type Row = OutputOf<'solar_configuration'>['rows'][number];
  const degrees = (value: number | null): string | null => (value === null ? null : `${value.toFixed(1)}°`);
  const COLUMNS: [string, (row: Row) => string | null][] = [
    ['Body', (row) => row.body],
    ['Delay', (row) => (row.lightSecondsFromEarth === 0 ? null : lightDelay(row.lightSecondsFromEarth))],
    ['AU from Sun', (row) => row.distanceAu.toFixed(3)],
    ['Longitude', (row) => degrees(row.longitude)],
    ['Latitude', (row) => degrees(row.latitude)],
    ['Long. from Earth', (row) => degrees(row.earthLongitudeSeparation)],
    ['Lat. from Earth', (row) => degrees(row.earthLatitudeSeparation)],
    ['Wind', (row) => `${row.vsw.toFixed(0)} km/s, ${row.vswSource}`],
    ['Footpoint', (row) => degrees(row.footpointLongitude)],
    ['Long. from reference', (row) => degrees(row.referenceLongitudeSeparation)],
    ['Footpoint from reference', (row) => degrees(row.referenceFootpointSeparation)],
    ['Lat. from reference', (row) => degrees(row.referenceLatitudeSeparation)],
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
      alt="The bodies seen from the north, with their Parker spirals. The table below has the figures."
    />
  {:else}
    <div></div>
  {/if}
  <div class="stack">
    <div class="toolbar" role="group" aria-label="Bodies">
      {#each bodies as body (body)}
        <button
          class="chip picked"
          aria-label="Remove {body}"
          disabled={bodies.length === 1}
          onclick={() => (chosen.value = bodies.filter((other) => other !== body))}
        >
          {body}<X size={13} />
        </button>
      {/each}
      <select
        aria-label="Add a body"
        onchange={({ currentTarget }) => {
          chosen.value = [...bodies, currentTarget.value];
          currentTarget.value = '';
        }}
      >
        <option value="">Add…</option>
        {#each [true, false] as wanted (wanted)}
          <optgroup label={wanted ? 'On this computer' : 'From JPL, over the network'}>
            {#each offered.filter(({ isOffline }) => isOffline === wanted) as { name } (name)}<option>
                {name}
              </option>{/each}
          </optgroup>
        {/each}
      </select>
    </div>
    {#if table.isLoading && (needsJpl || measureVsw)}<Progress {jobId} label="Asking over the network…" />{/if}
    {#if error && error.code !== 'unreachable'}<p class="danger" role="alert">{error.message}</p>{/if}
    {#each answer?.unavailable ?? [] as { body, reason } (body)}<p class="warning small">
        {body} is left out. {reason}
      </p>{/each}
    <DelayChart />
    <PlotOptions bind:configuration bind:drawing {error} />
    <div class="toolbar">
      <button onclick={() => attempt(() => download('solar_plot', pictured ?? {}, 'solar-system.svg'))}>
        Save SVG
      </button>
      <button onclick={() => attempt(savePng)}>Save PNG</button>
      <button
        onclick={() =>
          attempt(() => download('solar_configuration', { ...table.answered, jobId: undefined }, 'solar-system.csv'))}
      >
        Save CSV
      </button>
      <button disabled={measureVsw} onclick={measure}>Fetch measured wind</button>
    </div>
  </div>
</div>
{#if rows.length > 0}
  <DataTable
    label="Coordinates"
    columns={columns.map(([name]) => name)}
    rows={rows.map((row) => columns.map(([, cell]) => cell(row)))}
  />
  {#if table.answered?.measureVsw}
    <ul class="muted small">
      {#each rows as { body, vswNote } (body)}<li>{body}: {vswNote}</li>{/each}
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
    width: 100px;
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
