<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import { msgWithId, placeNamed } from '../../shared/message.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { decimal, lightDelay, longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { Remembered } from '../lib/remembered.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { floorTo, localMsAt, time } from '../lib/time.svelte.ts';
  import OrreryDial from './OrreryDial.svelte';
  import PlanetOffers from './PlanetOffers.svelte';
  import { Player } from './player.svelte.ts';
  import { placedSpan, spacecraftAt, trailOf, type CraftAt } from './spacecraft.ts';
  import SpacecraftOffers from './SpacecraftOffers.svelte';
  import { planetsAt, type Batch, type PlanetAt } from './tracks.ts';

  interface Props {
    clocks: OutputOf<'list_clocks'> | undefined;
    onplaying: (isPlaying: boolean) => void;
  }

  const { clocks, onplaying }: Props = $props();

  /** Each planet has the distance in AU at which its whole orbit is in view. */
  const REACH_AU = {
    mercury: 1.8,
    venus: 1.8,
    earth: 1.8,
    mars: 1.8,
    jupiter: 5.9,
    saturn: 10.9,
    uranus: 21.7,
    neptune: 33,
    pluto: 52,
  };
  type Planet = keyof typeof REACH_AU;
  const [NEAREST_AU, FARTHEST_AU] = [1.1, 200];
  /** So far out there is room for each spacecraft's name and path. */
  const LONELY_AU = 45;
  const MAX_SPACECRAFT = 64;
  const YEAR_MS = 365 * DAY_MS;
  const BLACKOUT_DAYS = 4 * 365;
  const SPEEDS = [
    [1, t('A day a second')],
    [7, t('A week a second')],
    [30, t('A month a second')],
    [365, t('A year a second')],
  ] as const;

  const isPlanet = (id: unknown): id is Planet => Object.keys(REACH_AU).includes(id as string);
  const planet = new Remembered<Planet>('planet', 'mars', isPlanet);
  const craftName = new Remembered('spacecraft', '', (stored) => typeof stored === 'string');
  let daysPerSecond = $state(30);
  let zoom = $state(Math.log(REACH_AU[planet.value]));
  /** The zoom for a spacecraft has to wait for its path. */
  let needsFit = $state(craftName.value !== '');

  const known = new Query('list_bodies', () => ({}), ['trajectories_changed']);
  // A Lagrange point has no start, and is no craft.
  const offered = $derived(
    known.value?.bodies.filter(({ offlineSpan }) => typeof offlineSpan?.startMs === 'number') ?? [],
  );
  const craft = $derived(offered.find(({ name }) => name === craftName.value));
  const chosen = $derived(craft?.name ?? planet.value);
  const name = $derived(craft ? say(placeNamed(craft.name)) : bodyTitle(planet.value));

  // Spacecraft stay out of the picture until one is chosen, or the zoom passes Pluto.
  const isBeyondPluto = $derived(zoom > Math.log(REACH_AU.pluto));
  const fleet = $derived.by(() => {
    if (!craft && !isBeyondPluto) return undefined;
    const tabled = offered.filter(({ trajectory }) => trajectory).slice(0, MAX_SPACECRAFT - 1);
    const all = craft && !tabled.includes(craft) ? [...tabled, craft] : tabled;
    return { names: all.map((each) => each.horizonsId), version: JSON.stringify(all.map((each) => each.trajectory)) };
  });
  const player = new Player(
    () => daysPerSecond * DAY_MS,
    () => fleet,
  );
  const paths = new Query('planet_tracks', () => fleet && { count: 1, spacecraft: fleet.names, withPaths: true }, [
    'trajectories_changed',
  ]);

  // While a batch is on its way, the last picture stays.
  let picture = $state.raw<{ batch: Batch; atMs: number; planets: PlanetAt[]; spacecraft: CraftAt[] }>();
  $effect.pre(() => {
    const { batch, ms } = player;
    if (batch) picture = { batch, atMs: ms, planets: planetsAt(batch, ms), spacecraft: spacecraftAt(batch, ms) };
  });
  const orbits = $derived(picture?.batch.planets);
  const craftAt = $derived(picture?.spacecraft.find(({ id }) => id === chosen));
  const trails = $derived(
    picture?.spacecraft.flatMap((each) => {
      if (each !== craftAt && each.sunAu < LONELY_AU) return [];
      const path = paths.value?.spacecraft?.find((other) => other.name === each.id)?.path;
      return (path && picture && trailOf(each, path, picture.atMs)) ?? [];
    }) ?? [],
  );
  const isPlaced = $derived(!craft || (player.ms >= placedSpan(craft).startMs && player.ms <= placedSpan(craft).endMs));

  $effect(() => {
    if (!needsFit || !craftAt || !paths.value) return;
    const trail = trails.find(({ id }) => id === chosen);
    const extents = [craftAt.x, craftAt.y, ...[...(trail?.behind ?? []), ...(trail?.ahead ?? [])].flat()].map(Math.abs);
    zoom = Math.log(Math.min(FARTHEST_AU, 1.2 * Math.max(1, ...extents)));
    needsFit = false;
  });

  const searchFromMs = $derived(floorTo(player.ms, YEAR_MS));
  const conjunctions = new Query(
    'list_conjunctions',
    () =>
      craft && isPlaced ? { to: craft.horizonsId, start: formatInstant(searchFromMs), days: BLACKOUT_DAYS } : undefined,
    ['trajectories_changed'],
  );
  // The last search still holds while the next is on its way, unless the time has leapt.
  const blackouts = $derived.by(() => {
    const { value, answered } = conjunctions;
    const startMs = Date.parse(String(answered?.start));
    const holds = answered?.to === craft?.horizonsId && searchFromMs >= startMs && searchFromMs <= startMs + YEAR_MS;
    return value && holds ? { found: value.conjunctions, untilMs: startMs + BLACKOUT_DAYS * DAY_MS } : undefined;
  });

  // At rest, the figures are the engine's own, and not those filled in between its positions.
  const exact = new Query(
    'light_travel',
    () =>
      player.isPlaying || !isPlaced
        ? undefined
        : { from: 'earth', to: craft?.horizonsId ?? planet.value, date: formatInstant(player.ms), offline: true },
    ['trajectories_changed'],
  );
  const link = $derived.by(() => {
    if (!isPlaced) return undefined;
    if (exact.value && !exact.isLoading && !exact.error)
      return { oneWaySeconds: exact.value.oneWaySeconds, isBlocked: exact.value.inConjunction };
    if (!craftAt) return picture?.planets.find(({ id }) => id === chosen);
    const isBlocked = blackouts?.found.some(({ startMs, endMs }) => player.ms >= startMs && player.ms < endMs);
    return { oneWaySeconds: craftAt.oneWaySeconds, isBlocked: isBlocked ?? false };
  });
  const notes = $derived(
    craft && !exact.error && exact.answered?.to === craft.horizonsId ? (exact.value?.notes ?? []) : [],
  );
  const error = $derived(player.error ?? (paths.error ?? conjunctions.error)?.message);
  const dateOf = (utcMs: number): string => longDate(clocks ? localMsAt(clocks.home, clocks.atMs, utcMs) : utcMs);

  $effect(() => {
    onplaying(player.isPlaying);
    return () => onplaying(false);
  });
  // A time that is chosen by other means takes over from Play.
  $effect(() => {
    void time.pinnedMs;
    untrack(() => player.stop());
  });

  function choose(id: string, fitsOrbit: boolean): void {
    craftName.value = isPlanet(id) ? '' : id;
    needsFit = fitsOrbit && !isPlanet(id);
    if (!isPlanet(id)) return;
    planet.value = id;
    if (fitsOrbit) zoom = Math.log(REACH_AU[id]);
  }

  function goTo(utcMs: number): void {
    player.stop();
    time.pinnedMs = utcMs;
  }
</script>

<div class="orrery">
  {#if picture && orbits}
    <OrreryDial
      {orbits}
      planets={picture.planets}
      spacecraft={picture.spacecraft}
      {trails}
      {chosen}
      isBlocked={link?.isBlocked ?? false}
      reachAu={Math.exp(zoom)}
      onchoose={(id) => choose(id, false)}
    />
  {:else}
    <div class="waiting"></div>
  {/if}
  <div class="stack">
    <div class="toolbar">
      <button class="primary play" onclick={() => (player.isPlaying ? player.pause() : player.play())}>
        {#if player.isPlaying}<Pause size={15} /> {say(msgWithId('orrery.pause', 'Pause'))}{:else}<Play size={15} />
          {say(msgWithId('orrery.play', 'Play'))}{/if}
      </button>
      <select aria-label={t('Speed')} bind:value={daysPerSecond}>
        {#each SPEEDS as [days, label] (days)}<option value={days}>{label}</option>{/each}
      </select>
    </div>
    <section aria-label={t('Light delay')}>
      <p class="muted">{dateOf(player.ms)}</p>
      {#if chosen === 'earth'}
        <p class="delay">{name}</p>
        <p class="muted">{t('Choose another planet to see its light delay.')}</p>
      {:else if link}
        <p class="delay">{name}: {lightDelay(link.oneWaySeconds)}</p>
        <p class={link.isBlocked ? 'danger' : 'muted'}>
          {link.isBlocked ? t('The Sun blocks the signal now.') : t('A signal from Earth takes this long, one way.')}
        </p>
        {#if craftAt}
          <p class="muted">{t('{distance} AU from the Sun', { distance: decimal(craftAt.sunAu, 2) })}</p>
        {/if}
      {:else}
        <p class="delay">{name}</p>
      {/if}
    </section>
    {#if error}<p class="danger" role="alert">{error}</p>{/if}
    <div class="toolbar" role="group" aria-label={t('Planet')}>
      {#each Object.keys(REACH_AU) as id (id)}
        <button class="chip" class:picked={id === chosen} aria-pressed={id === chosen} onclick={() => choose(id, true)}>
          {bodyTitle(id)}
        </button>
      {/each}
      <select
        class="chip"
        class:picked={craft}
        aria-label={t('Spacecraft')}
        bind:value={() => craft?.name ?? '', (picked) => choose(picked || planet.value, true)}
      >
        <option value="">{t('Spacecraft')}</option>
        {#each offered as each (each.horizonsId)}
          <option value={each.name} translate="no">{say(placeNamed(each.name))}</option>
        {/each}
      </select>
    </div>
    <label class="zoom muted small">
      {t('Inner planets')}
      <input
        type="range"
        aria-label={t('Zoom')}
        aria-valuetext={t('{distance} AU from the Sun', { distance: decimal(Math.exp(zoom), 1) })}
        min={Math.log(NEAREST_AU)}
        max={Math.log(FARTHEST_AU)}
        step="any"
        bind:value={zoom}
      />
      <span translate="no">{say(placeNamed('Voyager 1'))}</span>
    </label>
    {#if craft}
      <SpacecraftOffers {craft} utcMs={player.ms} {blackouts} {dateOf} ongo={goTo} />
      {#each notes as note (note)}<p class="muted small">{note}</p>{/each}
    {:else if chosen !== 'earth'}
      <PlanetOffers planet={chosen} ongo={goTo} />
    {/if}
  </div>
</div>

<style>
  .orrery {
    display: grid;
    grid-template-columns: minmax(0, clamp(340px, 100vh - 200px, 860px)) minmax(280px, 440px);
    align-items: start;
    justify-content: center;
    gap: 14px 28px;
  }

  .waiting {
    aspect-ratio: 1;
  }

  .play {
    min-width: 92px;
  }

  section {
    font-variant-numeric: tabular-nums;
  }

  .delay {
    font-size: 26px;
    font-weight: 350;
  }

  select.chip {
    field-sizing: content;
  }

  .zoom {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 10px;
  }

  input {
    padding: 0;
    border: 0;
    background: none;
    accent-color: var(--text);
  }

  @media (max-width: 700px) {
    .orrery {
      grid-template-columns: minmax(0, 480px);
    }
  }
</style>
