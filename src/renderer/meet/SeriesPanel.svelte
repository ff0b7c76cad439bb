<script lang="ts">
  import type { Snippet } from 'svelte';
  import { msgWithId } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { hoursAndMinutes, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import DurationSelect from './DurationSelect.svelte';
  import ExportButtons from './ExportButtons.svelte';
  import { homeIndexIn, type Participants } from './picks.svelte.ts';
  import ReplyNotes from './ReplyNotes.svelte';
  import { USUAL_TITLE, weekly } from './series.svelte.ts';
  import SeriesPeople from './SeriesPeople.svelte';
  import SeriesTable from './SeriesTable.svelte';
  import SeriesTime from './SeriesTime.svelte';

  const { participants, controls }: { controls: Snippet<[Snippet]>; participants: Participants } = $props();

  const WEEK_COUNTS = [4, 6, 8, 12, 26, 52];
  /** A longer list of dates starts folded. */
  const MAX_OPEN_EXCEPTIONS = 4;

  const series = new Query(
    'meeting_series',
    () => ({
      ...participants,
      fixed: weekly.isFixed,
      durationMinutes: weekly.minutes,
      weeks: weekly.weeks,
      weekday: weekly.weekday,
      time: weekly.isFixed ? weekly.time : undefined,
    }),
    EVERY_CLOCK_CHANGE,
  );
  /** The people are those of the reply on screen, which may be older than the choice. */
  const picks = $derived((series.answered?.locations ?? []) as Participants['locations']);
  const names = $derived(
    series.value?.totals.map(({ label }, index) => (index === homeIndexIn(picks) ? t('You') : label)) ?? [],
  );
  const length = (minutes: number): string | null => (minutes > 0 ? hoursAndMinutes(minutes * MINUTE_MS) : null);
</script>

{#snippet own()}
  <DurationSelect bind:minutes={weekly.minutes} />
  <select aria-label={t('Number of weeks')} bind:value={weekly.weeks}>
    {#each WEEK_COUNTS as count (count)}<option value={count}>
        {count === 52 ? t('For a year') : t('{count, plural, one {For # week} other {For # weeks}}', { count })}
      </option>{/each}
  </select>
  <select aria-label={t('One time or a rotation')} bind:value={weekly.isFixed}>
    <option value={true}>{t('At one time')}</option>
    <option value={false}>{t('At rotating times')}</option>
  </select>
{/snippet}
{@render controls(own)}

{#if series.error}
  <p class="danger" role="alert">{series.error.message}</p>
{:else if series.value}
  {@const { weekday, time, rrule, tz, meetings, totals, attendees, exceptions = [], notes } = series.value}
  {@const slots = meetings.map(({ startIso, endIso }) => ({ startIso, endIso }))}
  {@const title = weekly.title.trim() || say(USUAL_TITLE)}
  <section class="card stack" aria-label={t('The weekly meeting')} aria-busy={series.isLoading}>
    <div class="head">
      <div class="stack">
        <SeriesTime {weekday} {time} />
        <p class="muted small">
          {#if rrule}{t('This is your time, in summer and winter.')}{:else}{t(
              'The time moves from week to week, so that the awkward hours are shared.',
            )}{/if}
          {t('The first meeting is on {time}.', { time: wallText(meetings[0]?.startLocal ?? '') })}
        </p>
      </div>
      <div class="toolbar">
        <input
          aria-label={t('Name of the meeting')}
          placeholder={say(USUAL_TITLE)}
          maxlength="200"
          autocomplete="off"
          bind:value={weekly.title}
        />
        <ExportButtons
          input={{ locations: participants.locations, title, slots, rrule, tz }}
          fileName="weekly-meeting"
        />
      </div>
    </div>
    {#if attendees}
      {#if !weekly.weekday && attendees.some(({ withinHours }, index) => withinHours < meetings.length && !picks[index]?.optional)}
        <p class="small">
          {t("No one time is in everyone's hours every week.")}
          <span class="muted">{t('This one is the least trouble for whoever is worst off.')}</span>
        </p>
      {/if}
      <SeriesPeople {attendees} {names} {picks} weeks={meetings.length} minutes={meetings[0]?.durationMinutes ?? 0} />
    {:else}
      <DataTable
        label={t('What each gives up')}
        columns={[say(msgWithId('series.total', 'In all')), t('Outside work'), t('At night'), t('Days off')]}
        rows={totals.map((total, index) => [
          names[index],
          ...[total.outsideMinutes, total.nightMinutes, total.dayOffMinutes].map(length),
        ])}
      />
    {/if}
  </section>
  <ReplyNotes {notes} />
  {#if exceptions.length > 0}
    <details open={exceptions.length <= MAX_OPEN_EXCEPTIONS}>
      <summary>
        {t('Dates to check ({count})', { count: new Set(exceptions.map(({ startIso }) => startIso)).size })}
      </summary>
      <ul class="small">
        {#each exceptions as { text }, index (index)}<li>{text}</li>{/each}
      </ul>
    </details>
  {/if}
  <details open={!rrule}>
    <summary>{t('{count, plural, one {The one meeting} other {All # meetings}}', { count: meetings.length })}</summary>
    <SeriesTable {meetings} {names} />
  </details>
{/if}

<style>
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: space-between;
    gap: 12px 20px;
  }

  .head .stack {
    flex: 1 1 320px;
    gap: 6px;
  }

  input {
    flex: 1 1 100%;
    min-width: 0;
  }

  @media (min-width: 560px) {
    input {
      flex: none;
      width: 200px;
    }
  }

  ul {
    display: grid;
    gap: 4px;
    margin: 8px 0 0;
    padding: 0 0 0 16px;
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
