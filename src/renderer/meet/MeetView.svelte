<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant, isoDate } from '../../shared/wall-clock.ts';
  import { connectCalendar } from '../feeds/connect.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import RosterPanel from '../roster/RosterPanel.svelte';
  import Groups from './Groups.svelte';
  import { meetPicks } from './picks.svelte.ts';
  import PlaceChips from './PlaceChips.svelte';
  import { plan } from './plan.svelte.ts';
  import SendPanel from './SendPanel.svelte';
  import SeriesPanel from './SeriesPanel.svelte';
  import SlotsPanel from './SlotsPanel.svelte';
  import WeekPager from './WeekPager.svelte';

  const TOOLS = [
    ['once', 'One meeting'],
    ['series', 'Weekly series'],
    ['send', 'Message'],
    ['roster', 'Shift roster'],
  ] as const;

  const GAPS_MINUTES = [0, 5, 10, 15, 30];

  const startDate = $derived(plan.startDate);

  const saved = new Query('list_locations', () => ({}), EVERY_CLOCK_CHANGE);
  const minuteMs = $derived(floorTo(time.nowMs, MINUTE_MS) + MINUTE_MS);
  const clocks = new Query('list_clocks', () => ({ ids: [], date: formatInstant(minuteMs) }), EVERY_CLOCK_CHANGE);
  const home = $derived(clocks.value?.home);
  const start = new Query('local_to_utc', () => (home && startDate ? { tz: home.tz, time: startDate } : undefined));
  const from = $derived(
    (startDate && (start.value?.instants[0]?.iso ?? start.value?.jumpIso)) || formatInstant(minuteMs),
  );

  const feeds = new Query('list_feeds', () => ({}), ['feeds_changed']);
  const locations = $derived(saved.value?.locations ?? []);
  const picks = $derived(saved.value ? meetPicks.among(saved.value) : []);
  const tool = $derived(route.view === 'roster' ? 'roster' : (TOOLS.find(([id]) => id === route.item)?.[0] ?? 'once'));

  /** An address such as `#meet/2027-01-14T14:00Z` opens the planner at that time. */
  const linkedIso = $derived(/^\d{4}-/.test(route.item ?? '') ? route.item?.replaceAll(/%3A/gi, ':') : undefined);
  const linked = new Query('list_clocks', () => (linkedIso ? { ids: [], date: linkedIso } : undefined));
  $effect(() => {
    if (!linked.value) return;
    const { atMs, home: then } = linked.value;
    untrack(() => plan.goTo(atMs, isoDate(Math.floor(then.localMs / DAY_MS)), time.nowMs));
  });
</script>

{#snippet kinds()}
  <select
    aria-label="What to plan"
    bind:value={() => tool, (chosen) => (location.hash = chosen === 'roster' ? chosen : `meet/${chosen}`)}
  >
    {#each TOOLS as [id, text] (id)}<option value={id}>{text}</option>{/each}
  </select>
{/snippet}

{#snippet controls(own: Snippet)}
  <div class="toolbar">
    {@render kinds()}
    {@render own()}
    {#if feeds.value?.feeds.length}
      <select aria-label="Gap around events" bind:value={plan.busyGapMinutes}>
        {#each GAPS_MINUTES as gap (gap)}<option value={gap}>
            {gap === 0 ? 'No gap' : `${gap} min`} around events
          </option>{/each}
      </select>
    {:else if feeds.value}
      <button class="quiet" onclick={() => connectCalendar()}>Connect a calendar</button>
    {/if}
    {#if home}<WeekPager homeLocalMs={home.localMs} />{/if}
  </div>
{/snippet}

<div class="meet stack">
  {#if tool !== 'roster'}<PlaceChips {picks} saved={locations}><Groups {picks} saved={locations} /></PlaceChips>{/if}
  {#if linked.error}<p class="danger" role="alert">This address does not name a time that Orrery can show.</p>{/if}
  {#if start.error}<p class="danger" role="alert">{start.error.message}</p>{/if}
  {#if tool === 'roster'}
    <div class="toolbar">{@render kinds()}</div>
    <RosterPanel />
  {:else if saved.value && picks.length === 0}
    <p class="muted">Add the places of those who are to meet.</p>
  {:else if saved.value && home}
    {@const participants = { locations: picks, from, tz: home.tz, busyGapMinutes: plan.busyGapMinutes }}
    {#if tool === 'series'}
      <SeriesPanel {participants} {controls} homeLabel={home.label} />
    {:else if tool === 'send'}
      <SendPanel {participants} {controls} saved={locations} />
    {:else}
      <SlotsPanel {participants} {controls} saved={locations} homeLabel={home.label} />
    {/if}
  {/if}
</div>

<style>
  .meet {
    padding: 14px var(--gutter) 20px;
  }
</style>
