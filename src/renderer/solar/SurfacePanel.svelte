<script lang="ts">
  import { msgWithId, placeNamed } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { download } from '../lib/files.ts';
  import { decimal } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Field, { type ControlAttributes } from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Disc from './Disc.svelte';
  import StationField, { toStation, type StationText } from './StationField.svelte';

  const KINDS = [
    ['grid', t('A grid over the disc')],
    ['ra dec', t('RA and Dec')],
    ['az alt', t('Azimuth and altitude')],
    ['x y z', t('Vectors in J2000')],
  ] as const;
  const SIDES = [
    ['near', t('Near side')],
    ['far', t('Far side')],
  ] as const;
  const GRID_STEPS = [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5].map((step) => step / 10.5);

  let body = $state('moon');
  let origin = $state<StationText>({ name: bodyTitle('earth'), isSite: false });
  let kind = $state<(typeof KINDS)[number][0]>('grid');
  let side = $state<'near' | 'far'>('near');
  let radiusKm = $state<number>();
  let typed = $state('');

  const known = new Query('list_bodies', () => ({}));
  const bodies = $derived(
    known.value?.bodies
      .filter(({ isOffline }) => isOffline)
      .map(({ name }) => [name.toLowerCase(), say(placeNamed(name))] as const) ?? [],
  );
  const centre = new Query('ephemeris', () => ({
    target: body,
    origin: toStation(origin),
    epochs: time.iso(MINUTE_MS),
  }));
  const seen = $derived(centre.error ? undefined : centre.value?.rows[0]);

  function grid(): { ra: number[]; dec: number[] } {
    const [ra = 0, dec = 0, size = 0] = [seen?.ra_app_icrf, seen?.dec_app_icrf, seen?.ang_diam].map(Number);
    return {
      ra: GRID_STEPS.map((step) => ra + (step * size) / Math.cos((dec * Math.PI) / 180)),
      dec: GRID_STEPS.map((step) => dec + step * size),
    };
  }

  const pointings = $derived(
    typed
      .split('\n')
      .filter((line) => line.trim() !== '')
      .map((line) =>
        Object.fromEntries(kind.split(' ').map((name, index) => [name, line.trim().split(/[\s,;]+/)[index]])),
      ),
  );
  const aimed = $derived(kind === 'grid' ? { grid: grid() } : pointings.length > 0 && { pointings });
  const targets = new Query('surface_targets', () =>
    seen && aimed && centre.answered?.target === body
      ? { body, origin: centre.answered.origin, date: String(seen.time), side, radiusKm, ...aimed }
      : undefined,
  );
  const example = $derived(
    [kind === 'az alt' ? [seen?.az, seen?.alt] : [seen?.ra_app_icrf, seen?.dec_app_icrf]]
      .flat()
      .map((angle) => Number(angle).toFixed(5))
      .join(', '),
  );
  const errorOf = (field: string): string | undefined =>
    targets.error?.field?.startsWith(field) ? targets.error.message : undefined;
</script>

<div class="beside">
  <div class="stack">
    <div class="fields">
      <SelectField label={t('Pointing at')} options={bodies} bind:value={body} />
      <NumberField
        label={t('Radius, km')}
        placeholder={say(msgWithId('radius.own', 'Its own'))}
        bind:value={radiusKm}
        error={errorOf('radiusKm')}
      />
    </div>
    <StationField label={say(msgWithId('observer.from', 'From'))} bind:station={origin} error={centre.error?.message} />
    <SelectField label={t('Pointings')} options={KINDS} bind:value={kind} />
    {#if kind !== 'grid'}
      <Field
        label={t('One on each line')}
        hint={kind === 'x y z' ? t('Three numbers each.') : t('In degrees. The centre is at {example}.', { example })}
        error={errorOf('pointings')}
      >
        {#snippet children(control: ControlAttributes)}<textarea rows="6" bind:value={typed} {...control}
          ></textarea>{/snippet}
      </Field>
    {/if}
    <Choice label={say(msgWithId('surface.side', 'Side'))} options={SIDES} bind:value={side} />
    {#if errorOf('grid')}<p class="danger small" role="alert">{errorOf('grid')}</p>{/if}
  </div>
  {#if targets.value && !targets.error}
    {@const { rows, hits } = targets.value}
    <section class="stack" aria-label={t('Where the pointings land')}>
      <div class="toolbar">
        <h2>
          {t(
            '{hits} of {count, plural, one {# pointing} other {# pointings}} hit {id, select, moon {the Moon} sun {the Sun} other {{body}}}',
            { hits, count: rows.length, id: body, body: bodyTitle(body) },
          )}
        </h2>
        <button onclick={() => attempt(() => download('surface_targets', targets.answered ?? {}, 'targets.csv'))}>
          {t('Save CSV')}
        </button>
      </div>
      <div class="result">
        <Disc {body} targets={targets.value} {side} />
        <DataTable
          label={t('Points hit')}
          columns={[t('Pointing'), t('Longitude, east'), t('Latitude')]}
          rows={rows
            .map(({ lon, lat }, index) => [
              index + 1,
              lon === null ? say(msgWithId('pointing.miss', 'miss')) : decimal(lon, 3),
              lat === null ? null : decimal(lat, 3),
            ])
            .filter((row) => kind !== 'grid' || row[2])}
        />
      </div>
    </section>
  {:else}
    <p class="muted">{t('Give pointings, and the disc shows where each one lands.')}</p>
  {/if}
</div>

<style>
  h2 {
    flex: 1;
  }

  .result {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    align-items: start;
    gap: 20px;
  }
</style>
