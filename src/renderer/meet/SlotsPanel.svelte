<script lang="ts">
  import type { Snippet } from 'svelte';
  import { msg, msgWithId } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { curlCommand } from '../lib/curl.ts';
  import { Query } from '../lib/query.svelte.ts';
  import type { TitledLocation } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { copyText } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import Conjunctions from './Conjunctions.svelte';
  import DurationSelect from './DurationSelect.svelte';
  import GapSelect from './GapSelect.svelte';
  import HeatMap from './HeatMap.svelte';
  import OfferPanel from './OfferPanel.svelte';
  import { homeIndexIn, locationOf, type Participants, type Pick } from './picks.svelte.ts';
  import { plan } from './plan.svelte.ts';
  import Planner from './Planner.svelte';
  import ReplyNotes from './ReplyNotes.svelte';
  import { weekly } from './series.svelte.ts';
  import SlotCard from './SlotCard.svelte';
  import { suggestions, type Suggestion } from './suggestions.ts';

  interface Props {
    participants: Participants;
    saved: TitledLocation[];
    homeCity: string;
    hasCalendars: boolean;
    controls: Snippet<[Snippet]>;
    addPeople: Snippet;
  }

  const { participants, saved, homeCity, hasCalendars, controls, addPeople }: Props = $props();

  const RANGES_DAYS = [7, 14, 30, 60, 90];
  const SUGGESTED_COUNT = 3;

  const { minutes: minDurationMinutes, days } = $derived(plan);
  let showsAll = $state(false);
  let toggle = $state<HTMLElement>();

  const needed = $derived(participants.locations.filter(({ optional }) => !optional));
  const heat = new Query('meeting_heat_map', () => ({ ...participants, locations: needed, days }), EVERY_CLOCK_CHANGE);
  const search = new Query('next_meeting_slot', () => ({ ...participants, ...plan.search }), EVERY_CLOCK_CHANGE);

  const bodies = $derived([
    ...new Set(participants.locations.map((pick) => locationOf(pick, saved)?.planet ?? 'earth')),
  ]);
  const homeIndex = $derived(homeIndexIn((search.answered?.locations ?? []) as Pick[]));
  const all = $derived(search.value ? suggestions(search.value, homeIndex) : []);
  const rest = $derived(all.slice(SUGGESTED_COUNT).sort((a, b) => a.slot.startMs - b.slot.startMs));
  const startMs = $derived(plan.pickedMs ?? all[0]?.slot.startMs ?? Date.parse(participants.from));
  const selected = $derived({ startMs, endMs: startMs + minDurationMinutes * MINUTE_MS });

  function select(utcMs: number, minutes: number): void {
    plan.pickedMs = utcMs;
    plan.minutes = minutes;
  }

  /** The next time that suits everyone lies beyond the days that were searched, so the search moves there. */
  function take({ slot }: Suggestion): void {
    if (slot === search.value?.nextSlot) plan.startFrom(slot.startLocal?.slice(0, 10) ?? '');
    plan.pickedMs = slot.startMs;
  }

  function showOnClocks(): void {
    time.pinnedMs = startMs;
    location.hash = 'clocks';
  }
</script>

{#snippet cards(label: string, list: Suggestion[])}
  <section class="cards" aria-label={label}>
    {#each list as suggestion (suggestion.slot.startMs)}
      <SlotCard {suggestion} isSelected={suggestion.slot.startMs === startMs} onselect={() => take(suggestion)} />
    {/each}
  </section>
{/snippet}

{#snippet weeklyMeeting()}<a href="#meet/series" onclick={() => (weekly.isFixed = false)}>
    {say(msgWithId('link.weeklyMeeting', 'weekly meeting'))}
  </a>{/snippet}

{#snippet own()}<DurationSelect bind:minutes={plan.minutes} />{/snippet}
{@render controls(own)}

{#if search.error && search.error.code !== 'unreachable'}
  <p class="danger" role="alert">{search.error.message}</p>
{:else if heat.value && search.value}
  {@const { found, blocker, nextSlot, searchedDays } = search.value}
  <Planner
    {participants}
    {homeCity}
    map={heat.value}
    {startMs}
    minutes={minDurationMinutes}
    onchange={select}
    {addPeople}
  />
  {#if !found}
    <p class="small">
      {nextSlot
        ? t('No time in {count, plural, one {this day} other {these # days}} suits everyone.', { count: searchedDays })
        : t('No time within a year suits everyone.')}
      <span class="muted">
        {#if blocker && needed.length > 2}
          {blocker.index === homeIndex ? t('Your hours are the hardest to fit in.') : blocker.reason}
        {/if}
        {#if !nextSlot && needed.length > 1}
          <Sentence
            message={msg('A {weeklyMeeting} can take turns at the bad hours.', { weeklyMeeting: '' })}
            parts={{ weeklyMeeting }}
          />
        {/if}
      </span>
    </p>
  {/if}
  {@render cards(t('Suggested times'), all.slice(0, SUGGESTED_COUNT))}
  <OfferPanel {participants} minutes={minDurationMinutes} onempty={() => toggle?.focus()} />
  <ReplyNotes notes={search.value.notes} />
  <details bind:open={plan.showsMore}>
    <summary bind:this={toggle} class="muted small">{t('Heat map and more options')}</summary>
    {#if plan.showsMore}
      <div class="stack">
        <div class="toolbar">
          <select aria-label={t('Days to search')} bind:value={plan.days}>
            {#each RANGES_DAYS as range (range)}<option value={range}>
                {t('{count, plural, one {Within # day} other {Within # days}}', { count: range })}
              </option>{/each}
          </select>
          {#if hasCalendars}<GapSelect />{/if}
          {#if bodies.length > 1}
            <Check label={t('Skip times when the Sun blocks the signal')} bind:checked={plan.skipConjunctions} />
          {/if}
          {#if rest.length > 0}
            <button aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
              {showsAll
                ? t('Hide the other times')
                : t('{count, plural, one {Show the one time} other {Show all # times}}', { count: all.length })}
            </button>
          {/if}
          <button onclick={showOnClocks}>{t('Show on the clocks')}</button>
          {#if app.status?.apiUrl}
            {@const command = curlCommand(app.status.apiUrl, 'next_meeting_slot', search.answered)}
            <button onclick={() => copyText(command, t('Copied the curl command.'))}>{t('Copy as curl')}</button>
          {/if}
        </div>
        {#if showsAll && rest.length > 0}{@render cards(t('Other times'), rest)}{/if}
        <HeatMap
          map={heat.value}
          homeIndex={homeIndexIn(needed)}
          fromMs={Date.parse(participants.from)}
          {selected}
          onpick={(utcMs: number) => (plan.pickedMs = utcMs)}
        />
        {#if bodies.length > 1}<Conjunctions {bodies} start={participants.from.slice(0, 10)} />{/if}
      </div>
    {/if}
  </details>
{/if}

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }

  p {
    overflow-wrap: anywhere;
  }

  summary {
    width: fit-content;
    line-height: 24px;
  }

  details > div {
    margin-top: 8px;
  }

  @media (max-width: 720px) {
    .cards {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
