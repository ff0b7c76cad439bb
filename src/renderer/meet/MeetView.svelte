<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant, isoDate } from '../../shared/wall-clock.ts';
  import { connectCalendar } from '../feeds/connect.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { withTitles } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import RosterPanel from '../roster/RosterPanel.svelte';
  import AddPeople from './AddPeople.svelte';
  import AgendaPanel from './AgendaPanel.svelte';
  import GapSelect from './GapSelect.svelte';
  import { meetPicks } from './picks.svelte.ts';
  import { plan } from './plan.svelte.ts';
  import SendPanel from './SendPanel.svelte';
  import SeriesPanel from './SeriesPanel.svelte';
  import SlotsPanel from './SlotsPanel.svelte';
  import WeekPager from './WeekPager.svelte';
  import WhoMenu from './WhoMenu.svelte';

  const TOOLS = [
    ['once', t('Once')],
    ['series', t('Weekly')],
    ['send', t('When to write')],
    ['agenda', t('Agenda with a delay')],
    ['roster', t('Shift roster')],
  ] as const;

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
  const hasCalendars = $derived(Boolean(feeds.value?.feeds.length));
  const locations = $derived(withTitles(saved.value));
  const picks = $derived(saved.value ? meetPicks.among(saved.value) : []);
  const tool = $derived(route.view === 'roster' ? 'roster' : (TOOLS.find(([id]) => id === route.item)?.[0] ?? 'once'));

  /** An address such as `#meet/2027-01-14T14:00Z` opens the planner at that time. */
  const linkedIso = $derived(/^\d{4}-/.test(route.item ?? '') ? route.item?.replaceAll(/%3A/gi, ':') : undefined);
  const linked = new Query('list_clocks', () => (linkedIso ? { ids: [], date: linkedIso } : undefined));
  // These are derived, so that a reply which only comes again does not undo what the user has picked since.
  const linkedMs = $derived(linked.value?.atMs);
  const linkedDate = $derived(linked.value && isoDate(Math.floor(linked.value.home.localMs / DAY_MS)));
  $effect(() => {
    if (linkedMs !== undefined && linkedDate) untrack(() => plan.goTo(linkedMs, linkedDate, time.nowMs));
  });

  /** Each kind of plan draws the toolbar anew, so the menu has to be given its focus back. */
  let wasKindChosen = false;

  function chooseKind(chosen: string): void {
    wasKindChosen = true;
    location.hash = chosen === 'roster' ? chosen : `meet/${chosen}`;
  }

  function keepFocus(select: HTMLElement): void {
    if (wasKindChosen) select.focus();
    wasKindChosen = false;
  }
</script>

{#snippet kinds()}
  <select aria-label={t('What to plan')} bind:value={() => tool, chooseKind} {@attach keepFocus}>
    {#each TOOLS as [id, text] (id)}<option value={id}>{text}</option>{/each}
  </select>
{/snippet}

{#snippet addPeople()}<AddPeople {picks} saved={locations} />{/snippet}

{#snippet controls(own: Snippet)}
  <div class="toolbar">
    <WhoMenu {picks} saved={locations} />
    {@render kinds()}
    {@render own()}
    {#if feeds.value && !hasCalendars}
      <button class="quiet" onclick={() => connectCalendar()}>{t('Connect a calendar')}</button>
    {:else if hasCalendars && tool !== 'once'}
      <GapSelect />
    {/if}
    {#if home}<WeekPager homeLocalMs={home.localMs} />{/if}
  </div>
  {#if tool !== 'once'}{@render addPeople()}{/if}
{/snippet}

<div class="meet stack">
  {#if linked.error}<p class="danger" role="alert">{t('This link does not name a time that Orrery can show.')}</p>{/if}
  {#if start.error}<p class="danger" role="alert">{start.error.message}</p>{/if}
  {#if tool === 'roster'}
    <div class="toolbar">{@render kinds()}</div>
    <RosterPanel />
  {:else if saved.value && picks.length === 0}
    <p class="muted">{t('Who is meeting?')}</p>
    {@render addPeople()}
  {:else if saved.value && home}
    {@const participants = { locations: picks, from, tz: home.tz, busyGapMinutes: plan.busyGapMinutes }}
    {#if tool === 'series'}
      <!-- A trip that is under way must not set the zone of a whole year's meetings. -->
      {@const tz = locations.find(({ id }) => id === saved.value?.homeId)?.tz ?? home.tz}
      <SeriesPanel participants={{ ...participants, tz }} {controls} />
    {:else if tool === 'send'}
      <SendPanel {participants} {controls} saved={locations} />
    {:else if tool === 'agenda'}
      <AgendaPanel {participants} {controls} saved={locations} />
    {:else}
      <SlotsPanel {participants} {controls} {addPeople} {hasCalendars} homeCity={home.placeName} saved={locations} />
    {/if}
  {/if}
</div>

<style>
  .meet {
    gap: 10px;
    padding: 12px var(--gutter) 14px;
  }

  .toolbar > :global(select) {
    field-sizing: content;
  }
</style>
