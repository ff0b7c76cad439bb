<script lang="ts">
  import { geoGraticule, geoOrthographic, geoPath } from 'd3-geo';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { bodyLook } from '../lib/body-look.ts';
  import { t } from '../lib/say.svelte.ts';

  const { body, targets, side }: { body: string; targets: OutputOf<'surface_targets'>; side: 'near' | 'far' } =
    $props();

  const RADIUS = 190;
  const projection = $derived(
    geoOrthographic()
      .scale(RADIUS)
      .translate([0, 0])
      .rotate(side === 'near' ? [-targets.subLon, -targets.subLat] : [180 - targets.subLon, targets.subLat]),
  );
  const draw = $derived(geoPath(projection));
  const hits = $derived(targets.rows.flatMap(({ lon, lat }) => (lon === null || lat === null ? [] : [[lon, lat]])));
</script>

<svg
  viewBox="-200 -200 400 400"
  role="img"
  aria-label={side === 'near'
    ? t('The near side, north up, with {count, plural, one {# point} other {# points}} marked', { count: targets.hits })
    : t('The far side, north up, with {count, plural, one {# point} other {# points}} marked', { count: targets.hits })}
  style:--body={bodyLook(body).colour}
>
  <circle r={RADIUS} />
  <path class="grid" d={draw(geoGraticule().step([30, 30])())} />
  <path class="axes" d={draw(geoGraticule().step([360, 360])())} />
  <path class="hits" d={draw.pointRadius(hits.length > 200 ? 2 : 4)({ type: 'MultiPoint', coordinates: hits })} />
</svg>

<style>
  svg {
    width: 100%;
    max-width: 380px;
    margin: 0 auto;
  }

  circle {
    fill: color-mix(in srgb, var(--body) 30%, var(--page));
  }

  .grid,
  .axes {
    fill: none;
    stroke: var(--muted);
    stroke-opacity: 0.3;
  }

  .axes {
    stroke-opacity: 0.8;
  }

  .hits {
    fill: var(--ochre);
    stroke: var(--page);
  }
</style>
