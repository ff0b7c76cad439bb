<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MINUTE_MS } from '../../shared/units.ts';
  import type { SavedLocation } from '../lib/api.svelte.ts';
  import { curlCommand } from '../lib/curl.ts';
  import { hoursAndMinutes } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { app, EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { copyText } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import Conjunctions from './Conjunctions.svelte';
  import DurationSelect from './DurationSelect.svelte';
  import HeatMap from './HeatMap.svelte';
  import { locationOf, type Participants } from './picks.svelte.ts';
  import { plan } from './plan.svelte.ts';
  import Planner from './Planner.svelte';
  import ReplyNotes from './ReplyNotes.svelte';
  import SlotCard from './SlotCard.svelte';
  import { suggestions } from './suggestions.ts';

  interface Props {
    participants: Participants;
    saved: SavedLocation[];
    homeLabel: string;
    controls: Snippet<[Snippet]>;
  }

  const { participants, saved, homeLabel, controls }: Props = $props();

  const RANGES_DAYS = [7, 14, 30, 60, 90];

  const { minutes: minDurationMinutes, days, skipConjunctions } = $derived(plan);
  let showsAll = $state(false);

  const needed = $derived(participants.locations.filter(({ optional }) => !optional));
  const heat = new Query('meeting_heat_map', () => ({ ...participants, locations: needed, days }), EVERY_CLOCK_CHANGE);
  const search = new Query(
    'next_meeting_slot',
    () => ({ ...participants, maxDays: days, minDurationMinutes, maxOptions: 200, skipConjunctions }),
    EVERY_CLOCK_CHANGE,
  );

  const bodies = $derived([
    ...new Set(participants.locations.map((pick) => locationOf(pick, saved)?.planet ?? 'earth')),
  ]);
  const slots = $derived(search.value?.found ? search.value.slots : (search.value?.alternatives ?? []));
  const startMs = $derived(plan.pickedMs ?? slots[0]?.startMs ?? Date.parse(participants.from));
  const selected = $derived({ startMs, endMs: startMs + minDurationMinutes * MINUTE_MS });
  const suggested = $derived(search.value ? suggestions(search.value) : []);
  const reasons = $derived(new Map(suggested.map(({ slot, reason }) => [slot.startMs, reason])));
  // The trade-off is a suggestion that need not be among the slots.
  const allSlots = $derived([
    ...slots,
    ...suggested.map(({ slot }) => slot).filter((slot) => !slots.some((other) => other.startMs === slot.startMs)),
  ]);
  const shownSlots = $derived(showsAll ? allSlots : suggested.map(({ slot }) => slot));

  function select(utcMs: number, minutes: number): void {
    plan.pickedMs = utcMs;
    plan.minutes = minutes;
  }
</script>

{#snippet own()}
  <DurationSelect bind:minutes={plan.minutes} />

  <select aria-label="Days to search" bind:value={plan.days}>
    {#each RANGES_DAYS as range (range)}<option value={range}>Within {range} days</option>{/each}
  </select>
  {#if bodies.length > 1}<Check
      label="Skip times when the Sun blocks the link"
      bind:checked={plan.skipConjunctions}
    />{/if}
{/snippet}
{@render controls(own)}

{#if search.error && search.error.code !== 'unreachable'}
  <p class="danger" role="alert">{search.error.message}</p>
{:else if heat.value && search.value}
  {@const { found, blocker, nextSlot, nextSlotReason } = search.value}
  <ReplyNotes notes={search.value.notes} />
  <Planner {participants} map={heat.value} {startMs} minutes={minDurationMinutes} onchange={select} />
  <div class="results">
    <div>
      <HeatMap
        map={heat.value}
        {homeLabel}
        fromMs={Date.parse(participants.from)}
        {selected}
        onpick={(utcMs: number) => (plan.pickedMs = utcMs)}
      />
      {#if bodies.length > 1}<Conjunctions {bodies} start={participants.from.slice(0, 10)} />{/if}
    </div>
    <section aria-label="Times to meet">
      {#if !found}
        <p>
          No shared {hoursAndMinutes(minDurationMinutes * MINUTE_MS)} of work time in these {days} days.
          {#if nextSlot}<span class="muted">{blocker?.reason}</span>{/if}
        </p>
        {#if slots.length > 0}<p class="muted">The least painful times:</p>{/if}
      {/if}
      {#each shownSlots as slot (slot.startMs)}
        <SlotCard
          meeting={slot}
          reason={reasons.get(slot.startMs)}
          isSelected={slot.startMs <= startMs && startMs < slot.endMs}
          onselect={() => (plan.pickedMs = slot.startMs)}
        />
      {/each}
      {#if nextSlot}
        <p class="muted">The next time that suits everyone:</p>
        <SlotCard meeting={nextSlot} isSelected>
          <button class="primary" onclick={() => plan.startFrom(nextSlot.startLocal?.slice(0, 10) ?? '')}>
            Search from that day
          </button>
        </SlotCard>
      {:else if nextSlotReason}
        <p class="muted">{nextSlotReason} A <a href="#meet/series">weekly series</a> shares the bad hours out.</p>
      {/if}
      <div class="toolbar">
        {#if shownSlots.length < allSlots.length}
          <button onclick={() => (showsAll = true)}>Show all {allSlots.length}</button>
        {/if}
        {#if app.status?.apiUrl}
          {@const command = curlCommand(app.status.apiUrl, 'next_meeting_slot', search.answered)}
          <button class="quiet" onclick={() => copyText(command, 'the curl command')}>Copy as curl</button>
        {/if}
      </div>
    </section>
  </div>
{/if}

<style>
  .results {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(300px, 35%, 440px);
    align-items: start;
    gap: 16px 26px;
  }

  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    overflow-wrap: anywhere;
  }

  a {
    color: inherit;
  }

  @media (max-width: 800px) {
    .results {
      grid-template-columns: minmax(0, 1fr);
    }

    section {
      order: -1;
    }
  }
</style>
