<script lang="ts">
  import { MINUTE_MS } from '../../shared/units.ts';
  import type { CalendarEvent } from '../feeds/connect.svelte.ts';
  import { comingEvents, eventHours, startsIn } from '../feeds/events.ts';
  import JoinButton from '../feeds/JoinButton.svelte';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { fitWindow } from '../lib/window-height.ts';
  import DueRows from './DueRows.svelte';
  import QuickRow from './QuickRow.svelte';

  const MAX_SHOWN = 5;
  const JOINABLE_MS = 10 * MINUTE_MS;

  const list = new Query('list_reminders', () => ({ limit: 50 }), ['reminders_changed']);
  const due = $derived(list.value?.fired.filter(({ dismissed }) => !dismissed).slice(0, MAX_SHOWN));

  const coming = comingEvents();
  let closed = $state<string[]>([]);
  const keyOf = ({ startIso, title }: CalendarEvent): string => `${startIso} ${title}`;
  const events = $derived.by(() => {
    const lead = app.settings?.eventLeadMinutes;
    if (lead === null) return [];
    const isDue = ({ startIso = '', passedOver }: CalendarEvent): boolean => {
      const aheadMs = Date.parse(startIso) - time.nowMs;
      return !passedOver && aheadMs <= (lead ?? 0) * MINUTE_MS && aheadMs > -JOINABLE_MS;
    };
    return lead === undefined
      ? undefined
      : coming.value?.events.filter((event) => isDue(event) && !closed.includes(keyOf(event)));
  });

  $effect(() => {
    if (due?.length === 0 && events?.length === 0) window.close();
  });
</script>

<main {@attach fitWindow}>
  <h1 class="muted small">Orrery</h1>
  <ul aria-label={t('Due now')}>
    {#each events ?? [] as event, index (index)}
      <QuickRow title={event.title} route="calendars">
        {#snippet detail()}{startsIn(event)} · {eventHours(event)}{/snippet}
        <button onclick={() => closed.push(keyOf(event))}>{t('Close')}</button>
        <JoinButton {event} />
      </QuickRow>
    {/each}
    <DueRows firings={due ?? []} />
  </ul>
</main>

<style>
  main {
    border: 1px solid var(--outline);
    user-select: none;
  }

  h1 {
    padding: 4px 14px;
  }
</style>
