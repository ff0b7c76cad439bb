<script lang="ts">
  import { t } from '../lib/say.svelte.ts';
  import type { CalendarEvent } from './connect.svelte.ts';
  import { eventHours, isOver } from './events.ts';
  import JoinButton from './JoinButton.svelte';

  const { events, label }: { events: readonly CalendarEvent[]; label: string } = $props();
</script>

<ul aria-label={label}>
  {#each events as event, index (index)}
    {@const where = event.where === event.joinUrl ? null : event.where}
    <li>
      <span class="hours muted small">{eventHours(event)}</span>
      <div>
        <span class="title">{event.title}</span>
        {#if event.tentative}<span class="warning small">{t('Not confirmed')}</span>{/if}
        {#if where}<span class="clipped muted small" title={where}>{where}</span>{/if}
      </div>
      {#if !isOver(event)}<JoinButton {event} isPrimary={false} />{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) fit-content(40%);
    gap: 4px 10px;
  }

  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    min-height: 34px;
  }

  .hours {
    font-variant-numeric: tabular-nums;
  }

  div {
    display: grid;
    line-height: 1.3;
  }

  .title {
    overflow-wrap: anywhere;
  }
</style>
