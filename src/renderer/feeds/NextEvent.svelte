<script lang="ts">
  import { nextEvent } from '../../shared/next-event.ts';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import { clockText } from '../lib/format.ts';
  import { followHomeDay } from '../lib/home-day.ts';
  import { t } from '../lib/say.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import EventList from './EventList.svelte';
  import { comingEvents, eventHours, eventsOn, isOver, startsIn } from './events.ts';
  import JoinButton from './JoinButton.svelte';

  /** `isOpen` is whether the rest of the day is listed. */
  let { isOpen = $bindable(false) }: { isOpen?: boolean } = $props();

  /** The bar takes the accent only this close to an event, so that the colour means "get ready". */
  const SOON_MS = 15 * MINUTE_MS;

  const coming = comingEvents();
  const todayMs = $derived.by(followHomeDay());
  const events = $derived(coming.value?.events ?? []);
  const notes = $derived(coming.value?.notes ?? []);
  const event = $derived(nextEvent(events, time.nowMs));
  const rest = $derived(todayMs === undefined ? [] : eventsOn(events, todayMs).filter((each) => !isOver(each)));
  const isSoon = $derived(Date.parse(event?.startIso ?? '') - time.nowMs <= SOON_MS);

  const when = $derived.by(() => {
    if (!event || todayMs === undefined) return undefined;
    const isTomorrow = floorTo(parseWallTime(event.startLocal ?? ''), DAY_MS) === todayMs + DAY_MS;
    return isTomorrow && !isSoon ? t('tomorrow') : startsIn(event);
  });

  const afterwards = $derived.by(() => {
    if (!event || !rest.includes(event)) return undefined;
    const [following, ...more] = rest.slice(rest.indexOf(event) + 1).filter((each) => !each.allDay && !each.passedOver);
    if (!following) return t('nothing after it today');
    const values = { title: following.title, time: clockText(following.startLocal ?? '') };
    return more.length === 0
      ? t('then {title} at {time}', values)
      : t('then {title} at {time}, and {count} more today', { ...values, count: more.length });
  });
</script>

{#if (event && when) || notes.length > 0}
  <section aria-label={t('Next event')} class:isSoon>
    {#if event && when}
      <div class="bar">
        <p>
          <strong class="clipped" title={event.title}>{event.title}</strong>
          <span class="when" class:working={isSoon}>{when}</span>
          <span class="clipped muted small">
            {eventHours(event)}{#if afterwards}<span class="afterwards">&nbsp;· {afterwards}</span>{/if}
          </span>
        </p>
        {#if rest.length > 0}
          <button class:picked={isOpen} aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>{t('Today')}</button>
        {/if}
        <JoinButton {event} isPrimary={isSoon} />
      </div>
      {#if isOpen && rest.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
        <div class="rest" tabindex="0"><EventList events={rest} label={t('The rest of today')} /></div>
      {/if}
    {/if}
    {#each notes as note (note)}<p class="note warning small">{note}</p>{/each}
  </section>
{/if}

<style>
  section {
    flex: none;
    padding: 0 var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }

  .isSoon {
    background: color-mix(in srgb, var(--working-fill) 10%, var(--page));
  }

  .bar {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 50px;
  }

  .bar p {
    display: grid;
    flex: 1 1 0;
    grid-template-columns: minmax(0, max-content) max-content minmax(25%, 1fr);
    align-items: baseline;
    gap: 0 10px;
    min-width: 40%;
  }

  strong {
    font-weight: 600;
  }

  .rest {
    max-width: 620px;
    max-height: 236px;
    margin: 0 -4px;
    padding: 4px 4px 8px;
    overflow-y: auto;
  }

  .note {
    padding: 6px 0;
    overflow-wrap: anywhere;
  }

  @media (max-width: 560px) {
    .bar p {
      grid-template-columns: max-content minmax(0, 1fr);
      column-gap: 6px;
      line-height: 1.3;
    }

    strong {
      grid-column: 1 / -1;
    }

    .when {
      font-size: 12.5px;
    }

    .afterwards {
      display: none;
    }
  }
</style>
