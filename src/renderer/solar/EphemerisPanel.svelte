<script lang="ts">
  import { onMount } from 'svelte';
  import { msgWithId } from '../../shared/message.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { call, type InputOf, type OutputOf } from '../lib/api.svelte.ts';
  import { download, readText } from '../lib/files.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Progress, { newJobId } from '../ui/Progress.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import EphemerisResult from './EphemerisResult.svelte';
  import StationField, { toStation, type StationText } from './StationField.svelte';

  type Source = 'ephemeris' | 'horizons_query' | 'horizons_parse';
  const SOURCES = [
    ['ephemeris', t('Offline')],
    ['horizons_query', t('JPL Horizons')],
  ] as const;
  const TYPES = [
    ['OBSERVER', t('Sky positions')],
    ['VECTORS', t('Vectors')],
    ['ELEMENTS', t('Orbital elements')],
  ] as const;

  const form = new Submission(['target', 'origin', 'epochs.start', 'epochs.stop', 'epochs.step', 'options.quantities']);
  let source = $state<(typeof SOURCES)[number][0]>('ephemeris');
  let target = $state<StationText>({ name: '499', isSite: false });
  let origin = $state<StationText>({ name: '500@399', isSite: false });
  let queryType = $state<(typeof TYPES)[number][0]>('OBSERVER');
  let step = $state('1d');
  let quantities = $state('');
  const switches = $state({ refraction: false, skipDaylight: false, extraPrecision: false });
  let refetch = $state(false);
  let jobId = $state('');
  let answer = $state.raw<{ result: OutputOf<'ephemeris'>; save: () => Promise<void> }>();

  // These follow the scrubber until they are typed over.
  const shownDay = $derived(formatInstant(time.ms).slice(0, 10));
  let start = $derived(shownDay);
  let stop = $derived(formatInstant(Date.parse(shownDay) + 30 * DAY_MS).slice(0, 10));

  async function run(name: Source, input: InputOf<Source>): Promise<void> {
    jobId = newJobId();
    const result = await call(name, { ...input, jobId });
    answer = {
      result,
      save: () => download(name, { ...input, ...(name === 'horizons_query' && { refetch: false }) }, 'ephemeris.csv'),
    };
  }

  function ask(): Promise<void> {
    const where = { target: toStation(target), origin: toStation(origin), epochs: { start, stop, step } };
    if (source === 'ephemeris') return run(source, where);
    return run(source, { ...where, queryType, refetch, options: { ...switches, quantities: quantities || undefined } });
  }

  // The first source is offline, so this asks nothing of the network.
  onMount(() => form.run(ask));
</script>

<div class="beside">
  <form class="stack" aria-label={t('Ephemeris query')} onsubmit={form.handler(ask)}>
    <Choice label={t('Source')} options={SOURCES} bind:value={source} />
    <p class="muted small">
      {t(
        'The Sun, planets and moons are computed here. JPL Horizons adds spacecraft, asteroids and comets, over the network.',
      )}
    </p>
    <StationField
      label={t('Target')}
      bind:station={target}
      hint={source === 'ephemeris'
        ? t('A planet or moon, by name or id. 499 is Mars.')
        : t('A name or an id. Longitudes are west-positive on most planets.')}
      error={form.errorOf('target')}
    />
    <StationField
      label={t('Seen from')}
      bind:station={origin}
      hint={t("A name or an id. 500@399 is Earth's centre.")}
      error={form.errorOf('origin')}
    />
    <div class="fields">
      <TextField
        label={say(msgWithId('period.from', 'From'))}
        required
        bind:value={start}
        error={form.errorOf('epochs.start')}
      />
      <TextField
        label={say(msgWithId('period.to', 'To'))}
        required
        bind:value={stop}
        error={form.errorOf('epochs.stop')}
      />
      <TextField
        label={say(msgWithId('ephemeris.step', 'Step'))}
        required
        bind:value={step}
        hint="10m, 6h, 1d"
        error={form.errorOf('epochs.step')}
      />
      {#if source === 'horizons_query'}<SelectField
          label={say(msgWithId('ephemeris.table', 'Table'))}
          options={TYPES}
          bind:value={queryType}
        />{/if}
    </div>
    {#if source === 'horizons_query'}
      <div>
        {#if queryType === 'OBSERVER'}
          <TextField
            label={t('Quantity codes')}
            placeholder="1,2,4,10,13,14,15,17,20,45"
            bind:value={quantities}
            error={form.errorOf('options.quantities')}
          />
          <Check label={t('Correct for refraction')} bind:checked={switches.refraction} />
          <Check label={t('Skip daylight')} bind:checked={switches.skipDaylight} />
          <Check label={t('Extra precision')} bind:checked={switches.extraPrecision} />
        {/if}
        <Check label={t('Ask JPL again, even if its reply is saved')} bind:checked={refetch} />
      </div>
    {/if}
    {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
    {#if form.isBusy}
      <Progress {jobId} label={t('Working…')} />
    {:else}
      <div class="toolbar">
        <button class="primary">{source === 'ephemeris' ? t('Compute') : t('Ask JPL')}</button>
        <FileButton
          label={t('Open a saved reply')}
          onfile={(file: File) => form.run(async () => run('horizons_parse', { text: await readText(file) }))}
        />
      </div>
    {/if}
  </form>
  {#if answer}
    {@const { result, save } = answer}
    <EphemerisResult {result} onsave={() => attempt(save)} />
  {/if}
</div>
