<script lang="ts">
  import { capitalize } from '../../shared/text.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { addPlace } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import GoToList from './GoToList.svelte';
  import { FIRST_MS } from './tracks.ts';

  const { planet, ongo }: { planet: string; ongo: (utcMs: number) => void } = $props();

  /** Mars, the slowest to come round, has an opposition at least once in this time. */
  const ROUND_DAYS = 820;
  const AHEAD = 3;

  const planetName = $derived(bodyTitle(planet));
  const dayMs = $derived(floorTo(time.ms, DAY_MS));
  const sky = new Query('sky_events', () => ({
    from: formatInstant(Math.max(FIRST_MS, dayMs - ROUND_DAYS * DAY_MS)),
    days: 2 * ROUND_DAYS,
    body: planet,
    kinds: ['opposition' as const, 'greatest_elongation' as const, 'conjunction' as const],
  }));
  // The last of each kind stays in reach, for someone who has played past it.
  const events = $derived.by(() => {
    const all = sky.value?.events ?? [];
    const past = all.filter(({ iso }) => Date.parse(iso) < dayMs);
    const latest = past.filter(({ kind }, index) => past.findLastIndex((each) => each.kind === kind) === index);
    return [...latest, ...all.slice(past.length, past.length + AHEAD)];
  });

  const saved = new Query('list_locations', () => ({}), ['locations_changed']);
  const hasClock = $derived(saved.value?.locations.some((location) => location.planet === planet));

  function addClock(): void {
    // A stored label is the English name, which is then shown in any language.
    const label = capitalize(planet);
    const location = { type: 'planet' as const, planet, label };
    attempt(() => addPlace({ label, region: t('Planet'), location }));
  }
</script>

<GoToList
  stops={events.map(({ iso, endIso = iso, local, title }) => ({
    atMs: (Date.parse(iso) + Date.parse(endIso)) / 2,
    title,
    when: longDate(parseWallTime(local)),
  }))}
  {ongo}
/>
<div class="toolbar">
  {#if hasClock}
    <a href="#clocks">{t('See the clock for {planet}', { planet: planetName })}</a>
  {:else}
    <button onclick={addClock}>{t('Add a clock for {planet}', { planet: planetName })}</button>
  {/if}
</div>
