<script lang="ts">
  import type { Snippet } from 'svelte';
  import { msgWithId } from '../../shared/message.ts';
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockText, clockTime, lightDelay, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import type { TitledLocation } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { weekdayText } from './names.ts';
  import { namesOf, type Participants } from './picks.svelte.ts';
  import ReplyNotes from './ReplyNotes.svelte';

  type Journey = NonNullable<OutputOf<'send_windows'>['soonest']>;

  const {
    participants,
    saved,
    controls,
  }: { controls: Snippet<[Snippet]>; participants: Participants; saved: TitledLocation[] } = $props();

  const DAYS = 60;

  const theirTime = ({ time, weekday }: Journey['arrives']): string =>
    weekday ? t('{time} on {weekday}', { time: clockText(time), weekday: weekdayText(weekday) }) : clockText(time);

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
        ? t('It arrives after {delay}, at {time} their time.', {
            delay: lightDelay(oneWayLightSeconds),
            time: theirTime(arrives),
          })
        : t('It arrives at {time} their time.', { time: theirTime(arrives) })}
      {#if read && read.iso !== arrives.iso}{t('They are back at work at {time}.', { time: theirTime(read) })}{/if}
      {#if inConjunction}<span class="warning">{t('The Sun blocks the signal.')}</span>{/if}
    </p>
    {#if replyArrives}<p class="small">
        {t('Earliest reply: {time}', { time: wallText(replyArrives.local ?? '') })}
      </p>{/if}
  </article>
{/snippet}

{#snippet own()}
  <span class="muted">{say(msgWithId('sender.from', 'From'))}</span>
  <select aria-label={t('Sender')} bind:value={sender}>{@render options()}</select>
  <span class="muted">{say(msgWithId('receiver.to', 'to'))}</span>
  <select aria-label={t('Receiver')} bind:value={receiver}>{@render options()}</select>
{/snippet}
{@render controls(own)}

{#if send.error}
  <p class="danger" role="alert">{send.error.message}</p>
{:else if send.value}
  {@const { windows, soonest } = send.value}
  <p class="muted">
    {windows.length > 0
      ? t('A message sent at these times arrives while both sides are at work. Times are yours.')
      : t(
          'For the next {count, plural, one {# day} other {# days}}, no message sent from work arrives while the other side is at work. Times are yours.',
          { count: DAYS },
        )}
  </p>
  <ReplyNotes notes={send.value.notes} />
  <div class="cards">
    {#if soonest && soonest.sent.iso !== windows[0]?.sent.iso}
      {@render card(t('Soonest: {time}', { time: wallText(soonest.sent.local ?? '') }), soonest)}
    {/if}
    {#each windows as each (each.startMs)}
      {@render card(`${wallText(each.sent.local ?? '')}–${clockTime(parseWallTime(each.endLocal ?? ''))}`, each)}
    {/each}
  </div>
{:else if sender === receiver}
  <p class="muted">{t('Choose two different people, or add one.')}</p>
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
