<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
  import { download } from '../lib/files.ts';
  import { clockText, clockTime, hoursAndMinutes, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import type { TitledLocation } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { attempt, copyText } from '../lib/toasts.svelte.ts';
  import AgendaLanes from './AgendaLanes.svelte';
  import DurationSelect from './DurationSelect.svelte';
  import { homeIndexIn, locationOf, namesOf, type Participants, type Pick } from './picks.svelte.ts';
  import { plan } from './plan.svelte.ts';
  import ReplyNotes from './ReplyNotes.svelte';
  import { suggestions } from './suggestions.ts';

  interface Props {
    participants: Participants;
    saved: TitledLocation[];
    controls: Snippet<[Snippet]>;
  }

  const { participants, saved, controls }: Props = $props();

  const TURNS_MINUTES = [1, 2, 3, 5, 10, 15, 20, 30];
  /** Mars is from 3 to 23 minutes away. */
  const DELAYS_MINUTES = [...Array.from({ length: 25 }, (_, index) => index + 1), 30, 45, 60];
  /** Light takes four hours to Neptune. */
  const LONGER_MINUTES = [360, 480, 720];

  const labels = $derived(namesOf(participants.locations, saved));
  // As text, the worlds change only when the people do, and then both sides start afresh.
  const worldsText = $derived(participants.locations.map((pick) => locationOf(pick, saved)?.planet ?? 'earth').join());
  const worlds = $derived(worldsText.split(','));
  let first = $derived(Math.min(0, worlds.length));
  let second = $derived(
    Math.max(
      Math.min(1, worlds.length - 1),
      worlds.findIndex((world) => world !== worlds[0]),
    ),
  );

  // Until a time is picked, this starts at the one that the planner selects.
  const search = new Query(
    'next_meeting_slot',
    () => (plan.pickedMs === undefined ? { ...participants, ...plan.search } : undefined),
    EVERY_CLOCK_CHANGE,
  );
  const from = $derived.by(() => {
    if (plan.pickedMs !== undefined) return formatInstant(plan.pickedMs);
    if (!search.value) return search.error && participants.from;
    const [best] = suggestions(search.value, homeIndexIn((search.answered?.locations ?? []) as Pick[]));
    return best?.slot.startIso ?? participants.from;
  });

  const meeting = new Query(
    'check_meeting',
    () => (from ? { ...participants, from, minutes: plan.minutes } : undefined),
    EVERY_CLOCK_CHANGE,
  );
  const agenda = new Query(
    'delayed_agenda',
    () => {
      const [one, other] = [participants.locations[first], participants.locations[second]];
      const { minutes, turnMinutes, delayMinutes } = plan;
      return from && one && other && one !== other
        ? { locations: [one, other], from, minutes, turnMinutes, delayMinutes }
        : undefined;
    },
    EVERY_CLOCK_CHANGE,
  );

  async function addToCalendar(): Promise<void> {
    const { answered, value } = agenda;
    if (answered && value) await download('delayed_agenda', answered, `agenda-${value.startIso.slice(0, 10)}.ics`);
  }
</script>

{#snippet people()}
  {#each labels as label, index (index)}<option value={index}>{label}</option>{/each}
{/snippet}

{#snippet own()}<DurationSelect bind:minutes={plan.minutes} more={LONGER_MINUTES} />{/snippet}
{@render controls(own)}

<div class="toolbar">
  {#if labels.length > 2}
    <select aria-label={t('First side')} bind:value={first}>{@render people()}</select>
    <select aria-label={t('Second side')} bind:value={second}>{@render people()}</select>
  {/if}
  <select aria-label={t('Delay each way')} bind:value={plan.delayMinutes}>
    <option value={undefined}>{t('Real delay')}</option>
    {#each DELAYS_MINUTES as minutes (minutes)}
      <option value={minutes}>{t('Fixed delay of {length}', { length: hoursAndMinutes(minutes * MINUTE_MS) })}</option>
    {/each}
  </select>
  <select aria-label={t('Length of a turn')} bind:value={plan.turnMinutes}>
    <option value={undefined}>{t('Turns to suit the delay')}</option>
    {#each TURNS_MINUTES as minutes (minutes)}
      <option value={minutes}>{t('Turns of {length}', { length: hoursAndMinutes(minutes * MINUTE_MS) })}</option>
    {/each}
  </select>
</div>

{#if first === second}
  <p class="muted">{t('Choose two different people, or add one.')}</p>
{:else if agenda.error}
  <p class="danger" role="alert">{agenda.error.message}</p>
{:else if agenda.value}
  {@const { summary, sides, notes, text } = agenda.value}
  <AgendaLanes agenda={agenda.value} />
  <div class="toolbar bar">
    <div class="chosen">
      <div class="toolbar">
        {#if meeting.value}
          {@const { startLocal = '', endLocal = '' } = meeting.value}
          <h2>{wallText(startLocal)}–{clockTime(parseWallTime(endLocal))}</h2>
        {/if}
        <a class="muted small" href="#meet/once">{t('Choose another time')}</a>
      </div>
      <p class="muted small" role="status">{summary}</p>
    </div>
    <button class="primary" onclick={() => attempt(addToCalendar)}>{t('Add to calendar')}</button>
    <button onclick={() => copyText(text, t('Copied the list.'))}>{t('Copy')}</button>
  </div>
  <ReplyNotes {notes} />
  <div class="sides">
    {#each sides as { label, steps } (label)}
      <section aria-label={label}>
        <h3>{label}</h3>
        <ol>
          {#each steps as step (step.startMs)}
            <li class:muted={step.kind === 'listen'}>
              {#if step.heading}<p class="muted small">{step.heading}</p>{/if}
              <time>{clockText(step.startTime)}–{clockText(step.endTime)}</time>
              <span>{step.text}</span>
            </li>
          {/each}
        </ol>
      </section>
    {/each}
  </div>
{/if}

<style>
  select {
    max-width: min(260px, 100%);
    field-sizing: content;
  }

  .bar {
    margin-inline: calc(-1 * var(--gutter));
    padding: 8px var(--gutter);
    border-block: 1px solid var(--line);
  }

  .chosen {
    flex: 1 1 300px;
  }

  .chosen .toolbar {
    gap: 0 14px;
  }

  h2 {
    font-size: 16px;
  }

  h3 {
    font-size: 14px;
  }

  a {
    line-height: 24px;
  }

  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
    gap: 14px 30px;
    overflow-wrap: anywhere;
  }

  ol {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 3px 12px;
  }

  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }

  li p {
    grid-column: 1 / -1;
    margin-bottom: 4px;
  }

  time {
    font-variant-numeric: tabular-nums;
  }
</style>
