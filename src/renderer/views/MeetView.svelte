<script lang="ts">
  import HeatMap from '../components/meet/HeatMap.svelte';
  import PlaceChips from '../components/meet/PlaceChips.svelte';
  import SlotActions from '../components/meet/SlotActions.svelte';
  import SlotCard from '../components/meet/SlotCard.svelte';
  import { curlCommand } from '../lib/curl.ts';
  import { hoursAndMinutes } from '../lib/format.ts';
  import { meetPicks } from '../lib/meet-picks.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { app, EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { floorTo, MINUTE_MS, time, toIso } from '../lib/time.svelte.ts';
  import { copyText } from '../lib/toasts.svelte.ts';

  const DURATIONS_MINUTES = [30, 60, 90, 120, 180, 240];
  const RANGES_DAYS = [7, 14, 30, 60, 90];
  const FIRST_SHOWN = 5;

  let minDurationMinutes = $state(60);
  let days = $state(14);
  /** Empty for "from now". */
  let startDate = $state('');
  let pickedMs = $state<number>();
  let showsAll = $state(false);

  const saved = new Query('list_locations', () => ({}), EVERY_CLOCK_CHANGE);
  const minuteMs = $derived(floorTo(time.nowMs, MINUTE_MS) + MINUTE_MS);
  const clocks = new Query('list_clocks', () => ({ ids: [], date: toIso(minuteMs) }), EVERY_CLOCK_CHANGE);
  const home = $derived(clocks.value?.home);
  const start = new Query('local_to_utc', () => (home && startDate ? { tz: home.tz, time: startDate } : undefined));
  const from = $derived(startDate ? (start.value?.instants[0]?.iso ?? start.value?.jumpIso) : toIso(minuteMs));

  const picks = $derived(saved.value ? meetPicks.among(saved.value) : []);
  const who = $derived(home && from && picks.length > 0 ? { locations: picks, from, tz: home.tz } : undefined);
  const heat = new Query('meeting_heat_map', () => who && { ...who, days }, EVERY_CLOCK_CHANGE);
  const search = new Query(
    'next_meeting_slot',
    () => who && { ...who, maxDays: days, minDurationMinutes, maxOptions: 200 },
    EVERY_CLOCK_CHANGE,
  );
  const later = new Query(
    'next_meeting_slot',
    () =>
      who && search.value?.found === false ? { ...who, maxDays: 366, minDurationMinutes, maxOptions: 1 } : undefined,
    EVERY_CLOCK_CHANGE,
  );

  const slots = $derived(search.value?.slots ?? []);
  const selected = $derived(slots.find(({ endMs }) => endMs > (pickedMs ?? 0)) ?? slots[0]);
  const shownSlots = $derived(slots.filter((slot, index) => showsAll || index < FIRST_SHOWN || slot === selected));
  const error = $derived([start.error, search.error].find((each) => each && each.code !== 'unreachable'));
</script>

<div class="meet">
  <div class="controls">
    <PlaceChips {picks} saved={saved.value?.locations ?? []} />
    <div class="toolbar">
      <select aria-label="Length of the meeting" bind:value={minDurationMinutes}>
        {#each DURATIONS_MINUTES as minutes (minutes)}<option value={minutes}>
            {hoursAndMinutes(minutes * MINUTE_MS)}
          </option>{/each}
      </select>
      <select aria-label="Days to search" bind:value={days}>
        {#each RANGES_DAYS as range (range)}<option value={range}>{range} days</option>{/each}
      </select>
      <label class="toolbar">
        <span class="muted">from</span>
        <input
          type="date"
          bind:value={() => startDate || (home ? toIso(home.localMs).slice(0, 10) : ''), (date) => (startDate = date)}
          aria-invalid={Boolean(start.error)}
        />
      </label>
    </div>
  </div>

  {#if error}<p class="danger" role="alert">{error.message}</p>{/if}
  {#if saved.value && picks.length === 0}
    <p class="muted">Add the places of those who are to meet.</p>
  {:else if heat.value && search.value && home && from}
    <div class="results">
      <HeatMap
        map={heat.value}
        homeLabel={home.label}
        fromMs={Date.parse(from)}
        {selected}
        onpick={(utcMs: number) => (pickedMs = utcMs)}
      />
      <section aria-label="Times that suit everyone">
        {#each shownSlots as slot (slot.startMs)}
          <SlotCard meeting={slot} isSelected={slot === selected} onselect={() => (pickedMs = slot.startMs)}>
            <SlotActions meeting={slot} />
          </SlotCard>
        {:else}
          <p>No shared {hoursAndMinutes(minDurationMinutes * MINUTE_MS)} of work time in these {days} days.</p>
          {#if later.value?.slots[0]}
            {@const next = later.value.slots[0]}
            <p class="muted">The next time that suits everyone:</p>
            <SlotCard meeting={next} isSelected>
              <button class="primary" onclick={() => (startDate = next.startLocal?.slice(0, 10) ?? '')}>
                Search from that day
              </button>
            </SlotCard>
          {:else if later.value}
            <p class="muted">
              Nor is there any within a year. Widen someone's hours under Clocks, or try a shorter meeting.
            </p>
          {/if}
        {/each}
        <div class="toolbar">
          {#if shownSlots.length < slots.length}
            <button onclick={() => (showsAll = true)}>Show all {slots.length}</button>
          {/if}
          {#if app.status?.apiUrl}
            {@const command = curlCommand(app.status.apiUrl, 'next_meeting_slot', search.answered)}
            <button class="quiet" onclick={() => copyText(command, 'the curl command')}>Copy as curl</button>
          {/if}
        </div>
      </section>
    </div>
  {/if}
</div>

<style>
  .meet {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    padding: 14px var(--gutter) 20px;
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: space-between;
    gap: 10px 24px;
  }

  .controls > :global(:first-child) {
    flex: 1 1 380px;
    min-width: 0;
  }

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
