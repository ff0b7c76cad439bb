<script lang="ts">
  import type { Snippet } from 'svelte';
  import { inWeekOrder } from '../../shared/time-style.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { SHORT_WEEKDAY_NAMES } from '../../shared/wall-clock.ts';
  import type { InputOf } from '../lib/api.svelte.ts';
  import { clockText, hoursAndMinutes, style, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import DurationSelect from './DurationSelect.svelte';
  import ExportButtons from './ExportButtons.svelte';
  import type { Participants } from './picks.svelte.ts';
  import ReplyNotes from './ReplyNotes.svelte';

  const {
    participants,
    homeLabel,
    controls,
  }: { controls: Snippet<[Snippet]>; participants: Participants; homeLabel: string } = $props();

  const WEEK_COUNTS = [4, 6, 8, 12, 26, 52];

  let durationMinutes = $state(60);
  let weeks = $state(8);
  let weekday = $state<InputOf<'meeting_series'>['weekday']>();

  const series = new Query(
    'meeting_series',
    () => ({ ...participants, durationMinutes, weeks, weekday }),
    EVERY_CLOCK_CHANGE,
  );
  const length = (minutes: number): string | null => (minutes > 0 ? hoursAndMinutes(minutes * MINUTE_MS) : null);
</script>

{#snippet own()}
  <DurationSelect bind:minutes={durationMinutes} />
  <select aria-label="Weekday" bind:value={weekday}>
    <option value={undefined}>On the best weekday</option>
    {#each inWeekOrder(SHORT_WEEKDAY_NAMES, style()) as day (day)}<option value={day.toLowerCase()}>
        On {day}
      </option>{/each}
  </select>
  <select aria-label="Number of weeks" bind:value={weeks}>
    {#each WEEK_COUNTS as count (count)}<option value={count}>for {count} weeks</option>{/each}
  </select>
  {#if series.value}
    {@const slots = series.value.meetings.map(({ startIso, endIso }) => ({ startIso, endIso }))}
    <ExportButtons
      input={{ locations: participants.locations, title: 'Weekly meeting', slots }}
      fileName="weekly-meeting"
    />
  {/if}
{/snippet}
{@render controls(own)}

{#if series.error}
  <p class="danger" role="alert">{series.error.message}</p>
{:else if series.value}
  {@const { meetings, totals } = series.value}
  <ReplyNotes notes={series.value.notes} />
  <div class="tables">
    <section class="card stack" aria-label="The series">
      <h2>Meetings</h2>
      <DataTable
        label="Meetings"
        columns={[`${homeLabel} time`, ...totals.map(({ label }) => label)]}
        rows={meetings.map(({ startLocal, localTimes, burdens }) => [
          wallText(startLocal ?? ''),
          ...localTimes.map(
            ({ startTime, isBusy }, index) =>
              `${burdens[index]?.pain ? '• ' : ''}${clockText(startTime)}${isBusy ? ' (busy)' : ''}`,
          ),
        ])}
      />
      <p class="muted small">• Outside that place's work hours. The time moves so that no one always pays.</p>
    </section>
    <section class="card stack" aria-label="Totals">
      <h2>What each gives up in all</h2>
      <DataTable
        label="What each gives up"
        columns={['Place', 'Outside work', 'At night', 'On days off']}
        rows={totals.map((total) => [
          total.label,
          ...[total.outsideMinutes, total.nightMinutes, total.dayOffMinutes].map(length),
        ])}
      />
    </section>
  </div>
{/if}

<style>
  .tables {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 14px;
  }

  section {
    flex: 1 1 auto;
    min-width: 0;
  }
</style>
