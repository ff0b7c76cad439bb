<script lang="ts">
  import { bodyLook, bodyTitle } from '../lib/body-look.ts';
  import { t } from '../lib/say.svelte.ts';
  import { placeLabels } from './labels.ts';
  import type { Batch, PlanetAt } from './tracks.ts';

  interface Props {
    orbits: Batch['planets'];
    planets: PlanetAt[];
    chosen: string;
    /** The distance from the Sun to the picture's edge. */
    reachAu: number;
    onchoose: (planet: string) => void;
  }

  const { orbits, planets, chosen, reachAu, onchoose }: Props = $props();

  /** A planet nearer to the Sun than this many pixels cannot be told from it. */
  const NEAREST = 14;

  // The picture is drawn in pixels, so that its labels keep their size at any width.
  let size = $state(0);
  const pixelsPerAu = $derived(size / 2 / reachAu);
  const outlines = $derived(
    orbits.map(({ planet, orbit }) => ({
      planet,
      points: orbit.x.map((x, index) => `${x * pixelsPerAu},${-(orbit.y[index] ?? 0) * pixelsPerAu}`).join(' '),
    })),
  );
  const spots = $derived(
    planets.map((each) => ({
      ...each,
      name: bodyTitle(each.planet),
      x: each.x * pixelsPerAu,
      y: -each.y * pixelsPerAu,
    })),
  );
  const earth = $derived(spots.find(({ planet }) => planet === 'earth'));
  const target = $derived(spots.find(({ planet }) => planet === chosen));
  const shown = $derived(
    spots.filter(
      (spot) =>
        Math.max(Math.abs(spot.x), Math.abs(spot.y)) < size / 2 &&
        (Math.hypot(spot.x, spot.y) > NEAREST || spot === target || spot === earth),
    ),
  );
  const rank = (planet: string): number => ['earth', chosen].lastIndexOf(planet);
  const labels = $derived(
    placeLabels(
      shown.toSorted((a, b) => rank(b.planet) - rank(a.planet)),
      size / 2,
    ),
  );
</script>

<div class="dial" bind:clientWidth={size}>
  <svg
    viewBox="{-size / 2} {-size / 2} {size} {size}"
    role="group"
    aria-label={t('The planets on their orbits, seen from the north')}
  >
    {#each outlines as { planet, points } (planet)}
      <polygon {points} stroke={bodyLook(planet).colour} class:chosen={planet === chosen} />
    {/each}
    <circle r={reachAu < 8 ? 9 : 4} fill={bodyLook('sun').colour} />
    {#if earth && target && earth !== target}
      <line x1={earth.x} y1={earth.y} x2={target.x} y2={target.y} class:blocked={target.isBlocked} />
    {/if}
    {#each shown as { planet, name, x, y } (planet)}
      <g
        transform="translate({x} {y})"
        role="button"
        tabindex="0"
        aria-label={name}
        aria-pressed={planet === chosen}
        onpointerdown={() => onchoose(planet)}
        onkeydown={({ key }) => (key === 'Enter' || key === ' ') && onchoose(planet)}
      >
        <circle class="reach" r="14" />
        <circle r={Math.hypot(x, y) > NEAREST ? 5.5 : 2.5} fill={bodyLook(planet).colour} />
      </g>
    {/each}
    {#each labels as { name, x, y } (name)}<text {x} {y} dy="4" aria-hidden="true">{name}</text>{/each}
  </svg>
</div>

<style>
  .dial {
    width: 100%;
    aspect-ratio: 1;
    margin: 0 auto;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    border-radius: 14px;
    background: var(--raised);
  }

  polygon {
    fill: none;
    opacity: 0.5;
  }

  polygon.chosen {
    opacity: 1;
  }

  line {
    stroke: var(--text);
    stroke-width: 1.25;
  }

  .blocked {
    stroke: var(--danger);
    stroke-width: 2;
    stroke-dasharray: 5 4;
  }

  g {
    cursor: pointer;
  }

  .reach {
    fill: transparent;
  }

  [aria-pressed='true'] .reach {
    r: 9px;
    stroke: var(--text);
  }

  text {
    fill: var(--text);
    font-size: 13px;
    paint-order: stroke;
    stroke: var(--raised);
    stroke-width: 3;
    text-anchor: middle;
    pointer-events: none;
  }
</style>
