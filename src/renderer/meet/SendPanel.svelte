<script lang="ts">
  import type { Snippet } from 'svelte';
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import type { OutputOf, SavedLocation } from '../lib/api.svelte.ts';
  import { clockText, clockTime, lightDelay, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { namesOf, type Participants } from './picks.svelte.ts';
  import ReplyNotes from './ReplyNotes.svelte';

  type Journey = NonNullable<OutputOf<'send_windows'>['soonest']>;

  const {
    participants,
    saved,
    controls,
  }: { controls: Snippet<[Snippet]>; participants: Participants; saved: SavedLocation[] } = $props();

  const DAYS = 60;

  const theirTime = ({ time, weekday }: Journey['arrives']): string =>
    weekday ? `${clockText(time)} on ${weekday}` : clockText(time);

  const labels = $derived(namesOf(participants.locations, saved));
  const count = $derived(labels.length);
  // Both read the count, so that they start afresh when a place comes or goes.
  let sender = $derived(Math.min(0, count));
  let receiver = $derived(count - 1);

  const send = new Query(
    'send_windows',
    () => {
      const from = participants.locations[sender];
      const to = participants.locations[receiver];
      return from && to && from !== to
        ? {
            from,
            to,
            start: participants.from,
            tz: participants.tz,
            busyGapMinutes: participants.busyGapMinutes,
            days: DAYS,
            maxOptions: 6,
          }
        : undefined;
    },
    EVERY_CLOCK_CHANGE,
  );
</script>

{#snippet options()}
  {#each labels as label, index (index)}<option value={index}>{label}</option>{/each}
{/snippet}

{#snippet card(heading: string, { arrives, read, replyArrives, oneWayLightSeconds, inConjunction }: Journey)}
  <article class="card">
    <h2>{heading}</h2>
    <p class="muted small">
      {oneWayLightSeconds > 0
        ? `It arrives after ${lightDelay(oneWayLightSeconds)}, at ${theirTime(arrives)} their time.`
        : `It arrives at ${theirTime(arrives)} their time.`}
      {#if read && read.iso !== arrives.iso}They are back at work at {theirTime(read)}.{/if}
      {#if inConjunction}<span class="warning">The Sun blocks the signal.</span>{/if}
    </p>
    {#if replyArrives}<p class="small">Earliest reply: {wallText(replyArrives.local ?? '')}</p>{/if}
  </article>
{/snippet}

{#snippet own()}
  <span class="muted">From</span>
  <select aria-label="Sender" bind:value={sender}>{@render options()}</select>
  <span class="muted">to</span>
  <select aria-label="Receiver" bind:value={receiver}>{@render options()}</select>
{/snippet}
{@render controls(own)}

{#if send.error}
  <p class="danger" role="alert">{send.error.message}</p>
{:else if send.value}
  {@const { windows, soonest } = send.value}
  <p class="muted">
    {windows.length > 0
      ? 'A message sent at these times arrives while both sides are at work. Times are yours.'
      : `For the next ${DAYS} days, no message sent from work arrives while the other side is at work. Times are yours.`}
  </p>
  <ReplyNotes notes={send.value.notes} />
  <div class="cards">
    {#if soonest && soonest.sent.iso !== windows[0]?.sent.iso}
      {@render card(`Soonest: ${wallText(soonest.sent.local ?? '')}`, soonest)}
    {/if}
    {#each windows as each (each.startMs)}
      {@render card(`${wallText(each.sent.local ?? '')}–${clockTime(parseWallTime(each.endLocal ?? ''))}`, each)}
    {/each}
  </div>
{:else if sender === receiver}
  <p class="muted">Choose two different people, or add one.</p>
{/if}

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
    gap: 10px;
  }

  select {
    max-width: min(260px, 100%);
  }
</style>
