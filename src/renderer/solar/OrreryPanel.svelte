<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import { msgWithId } from '../../shared/message.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { decimal, lightDelay, longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { Remembered } from '../lib/remembered.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { localMsAt, time } from '../lib/time.svelte.ts';
  import OrreryDial from './OrreryDial.svelte';
  import PlanetOffers from './PlanetOffers.svelte';
  import { Player } from './player.svelte.ts';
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
  const SPEEDS = [
    [1, t('A day a second')],
    [7, t('A week a second')],
    [30, t('A month a second')],
    [365, t('A year a second')],
  ] as const;

  const chosen = new Remembered<Planet>('planet', 'mars', (stored) => Object.keys(REACH_AU).includes(stored as string));
  let daysPerSecond = $state(30);
  let zoom = $state(Math.log(REACH_AU[chosen.value]));
  const player = new Player(() => daysPerSecond * DAY_MS);

  // While a batch is on its way, the last picture stays.
  let picture = $state.raw<{ batch: Batch; planets: PlanetAt[] }>();
  $effect.pre(() => {
    if (player.batch) picture = { batch: player.batch, planets: planetsAt(player.batch, player.ms) };
  });
  const orbits = $derived(picture?.batch.planets);
  const name = $derived(bodyTitle(chosen.value));

  // At rest, the figures are the engine's own, and not those filled in between its positions.
  const exact = new Query('light_travel', () =>
    player.isPlaying ? undefined : { from: 'earth', to: chosen.value, date: formatInstant(player.ms) },
  );
  const link = $derived(
    exact.value && !exact.isLoading
      ? { oneWaySeconds: exact.value.oneWaySeconds, isBlocked: exact.value.inConjunction }
      : picture?.planets.find(({ planet }) => planet === chosen.value),
  );

  $effect(() => {
    onplaying(player.isPlaying);
    return () => onplaying(false);
  });
  // A time that is chosen by other means takes over from Play.
  $effect(() => {
    void time.pinnedMs;
    untrack(() => player.stop());
  });

  function choose(planet: Planet, fitsOrbit: boolean): void {
    chosen.value = planet;
    if (fitsOrbit) zoom = Math.log(REACH_AU[planet]);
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
      chosen={chosen.value}
      reachAu={Math.exp(zoom)}
      onchoose={(planet) => choose(planet as Planet, false)}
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
      <p class="muted">{longDate(clocks ? localMsAt(clocks.home, clocks.atMs, player.ms) : player.ms)}</p>
      {#if chosen.value === 'earth'}
        <p class="delay">{name}</p>
        <p class="muted">{t('Choose another planet to see its light delay.')}</p>
      {:else if link}
        <p class="delay">{name}: {lightDelay(link.oneWaySeconds)}</p>
        <p class={link.isBlocked ? 'danger' : 'muted'}>
          {link.isBlocked ? t('The Sun blocks the signal now.') : t('A signal from Earth takes this long, one way.')}
        </p>
      {/if}
    </section>
    {#if player.error}<p class="danger" role="alert">{player.error}</p>{/if}
    <div class="toolbar" role="group" aria-label={t('Planet')}>
      {#each Object.keys(REACH_AU) as Planet[] as planet (planet)}
        <button
          class="chip"
          class:picked={planet === chosen.value}
          aria-pressed={planet === chosen.value}
          onclick={() => choose(planet, true)}
        >
          {bodyTitle(planet)}
        </button>
      {/each}
    </div>
    <label class="zoom muted small">
      {t('Inner planets')}
      <input
        type="range"
        aria-label={t('Zoom')}
        aria-valuetext={t('{distance} AU from the Sun', { distance: decimal(Math.exp(zoom), 1) })}
        min={Math.log(1.1)}
        max={Math.log(REACH_AU.pluto)}
        step="any"
        bind:value={zoom}
      />
      {bodyTitle('pluto')}
    </label>
    {#if chosen.value !== 'earth'}<PlanetOffers planet={chosen.value} ongo={goTo} />{/if}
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
