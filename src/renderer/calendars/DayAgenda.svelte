<script lang="ts">
  import { DAY_MS } from '../../shared/units.ts';
  import { connectCalendar } from '../feeds/connect.svelte.ts';
  import EventList from '../feeds/EventList.svelte';
  import { fromNow, longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { dayToMs } from './days.ts';
  import type { MonthMarks } from './marks.ts';

  const { day, today, marks }: { day: number; today: number; marks: MonthMarks } = $props();

  const NEAR_DAYS: Partial<Record<number, string>> = { [-1]: t('yesterday'), 0: t('today'), 1: t('tomorrow') };

  const feeds = new Query('list_feeds', () => ({}), ['feeds_changed']);
  const events = $derived(marks.eventsOn(day));
  const others = $derived(marks.on(day).filter(({ kind }) => kind !== 'event'));
  const distance = $derived(NEAR_DAYS[day - today] ?? fromNow((day - today) * DAY_MS));
</script>

<section aria-label={t('This day')}>
  <h2>{longDate(dayToMs(day))} <span class="muted small">{distance}</span></h2>
  {#if events.length > 0}<EventList {events} label={t('Your events')} />{/if}
  {#if others.length > 0}
    <ul aria-label={t('Holidays and the sky')}>
      {#each others as { kind, title, note }, index (index)}
        <li><span class:warning={kind !== 'sky'}>{title}</span> <span class="muted small">{note}</span></li>
      {/each}
    </ul>
  {/if}
  {#if feeds.value?.feeds.length === 0}
    <p class="toolbar">
      <span class="muted small">{t('Your own events can show here.')}</span>
      <button onclick={() => connectCalendar()}>{t('Connect a calendar')}</button>
    </p>
  {:else if feeds.value && events.length + others.length === 0}
    <p class="muted">{t('Nothing on this day.')}</p>
  {/if}
</section>

<style>
  section,
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  h2 span {
    margin-left: 6px;
    font-weight: 400;
  }

  li {
    overflow-wrap: anywhere;
  }
</style>
