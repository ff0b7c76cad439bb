<script lang="ts">
  import { placeNamed } from '../../shared/message.ts';
  import { bodyLook, bodyTitle } from '../lib/body-look.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { placeLabels, type Spot } from './labels.ts';
  import type { CraftAt, Point, Trail } from './spacecraft.ts';
  import type { Batch, BodyAt } from './tracks.ts';

  interface Props {
    orbits: Batch['planets'];
    planets: BodyAt[];
    spacecraft: CraftAt[];
    trails: Trail[];
    chosen: string;
    isBlocked: boolean;
    /** The distance from the Sun to the picture's edge. */
    reachAu: number;
    onchoose: (id: string) => void;
  }

  const { orbits, planets, spacecraft, trails, chosen, isBlocked, reachAu, onchoose }: Props = $props();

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
  const spotOf = ({ id, x, y }: BodyAt, name: string): Spot & { id: string } => ({
    id,
    name,
    x: x * pixelsPerAu,
    y: -y * pixelsPerAu,
  });
  const spots = $derived(planets.map((each) => spotOf(each, bodyTitle(each.id))));
  const craftSpots = $derived(spacecraft.map((each) => spotOf(each, say(placeNamed(each.id)))));
  const earth = $derived(spots.find(({ id }) => id === 'earth'));
  const target = $derived([...spots, ...craftSpots].find(({ id }) => id === chosen));
  const isInView = (spot: Spot): boolean =>
    Math.max(Math.abs(spot.x), Math.abs(spot.y)) < size / 2 &&
    (Math.hypot(spot.x, spot.y) > NEAREST || spot === target || spot === earth);
  const shown = $derived(spots.filter(isInView));
  // Another spacecraft gives way to a planet, and to the chosen one.
  const shownCraft = $derived(
    craftSpots.filter(
      (spot) =>
        isInView(spot) &&
        (spot === target ||
          [...shown, target].every((other) => !other || Math.hypot(other.x - spot.x, other.y - spot.y) > NEAREST)),
    ),
  );
  let pointedAt = $state<string>();
  const isNamed = ({ id }: { id: string }): boolean =>
    id === chosen || id === pointedAt || trails.some((trail) => trail.id === id);
  const rank = (id: string): number => ['earth', pointedAt, chosen].lastIndexOf(id);
  const labels = $derived(
    placeLabels(
      [...shownCraft.filter(isNamed), ...shown].toSorted((a, b) => rank(b.id) - rank(a.id)),
      size / 2,
    ),
  );
  const inPixels = (points: Point[]): string =>
    points.map(([x, y]) => `${(x * pixelsPerAu).toFixed(1)},${(-y * pixelsPerAu).toFixed(1)}`).join(' ');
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
    <!-- Parker Solar Probe must be seen to pass outside the Sun. -->
    <circle r={reachAu < 8 && spacecraft.length === 0 ? 9 : 4} fill={bodyLook('sun').colour} />
    {#each trails as { id, behind, ahead } (id)}
      <polyline points={inPixels(behind)} class:chosen={id === chosen} />
      <polyline points={inPixels(ahead)} class:chosen={id === chosen} class="ahead" />
    {/each}
    {#if earth && target && earth !== target}
      <line x1={earth.x} y1={earth.y} x2={target.x} y2={target.y} class:blocked={isBlocked} />
    {/if}
    <!-- The keyboard reaches these through the list beside the picture. -->
    {#each shownCraft as { id, name, x, y } (id)}
      <g
        transform="translate({x} {y})"
        role="button"
        tabindex="-1"
        aria-label={name}
        aria-pressed={id === chosen}
        onpointerdown={() => onchoose(id)}
        onpointerenter={() => (pointedAt = id)}
        onpointerleave={() => (pointedAt = undefined)}
      >
        <circle class="reach" r="10" />
        <path class="craft" d={id === chosen ? 'M0-5 5 0 0 5-5 0z' : 'M0-3 3 0 0 3-3 0z'} />
      </g>
    {/each}
    {#each shown as { id: planet, name, x, y } (planet)}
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

  polyline {
    fill: none;
    stroke: var(--muted);
    stroke-linejoin: round;
  }

  polyline.chosen {
    stroke: var(--focus);
    stroke-width: 1.75;
  }

  .ahead {
    opacity: 0.4;
  }

  .craft {
    fill: var(--muted);
  }

  [aria-pressed='true'] .craft {
    fill: var(--focus);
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
