<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { parseWallTime, wallClock } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { hoursAndMinutes, shortDate, weekday } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';

  type HeatMap = OutputOf<'meeting_heat_map'>;

  interface Props {
    map: HeatMap;
    selectedDate: string | undefined;
    onpick: (day: HeatMap['days'][number]) => void;
  }

  const { map, selectedDate, onpick }: Props = $props();

  /** A bar is full at eight shared hours. */
  const FULL_MINUTES = 8 * 60;

  /** Only the strip moves, where scrollIntoView would move the page too. */
  function reveal(button: HTMLElement): void {
    const { offsetLeft, offsetWidth, parentElement: strip } = button;
    if (!strip) return;
    strip.scrollLeft = Math.min(offsetLeft, Math.max(strip.scrollLeft, offsetLeft + offsetWidth - strip.clientWidth));
  }
</script>

<div class="days" role="group" aria-label={t('Days')}>
  {#each map.days as day (day.date)}
    {@const minutes = map.cellMinutes * day.cells.filter((cell) => cell?.working.length === map.labels.length).length}
    {@const dayMs = parseWallTime(day.date)}
    {@const why = day.holidays[0]?.name ?? t('no shared time')}
    {@const isRestDay = day.holidays.length === 0 && !day.cells.some((cell) => cell?.working.length)}
    {@const description =
      minutes > 0
        ? t('{date}: {length} free for everyone', {
            date: shortDate(dayMs),
            length: hoursAndMinutes(minutes * MINUTE_MS),
          })
        : t('{date}: {reason}', { date: shortDate(dayMs), reason: why })}
    <button
      class:isRestDay
      title={description}
      aria-pressed={day.date === selectedDate}
      onclick={() => onpick(day)}
      {@attach day.date === selectedDate && reveal}
    >
      <span class="unseen">{description}</span>
      <span aria-hidden="true">
        {say(
          msgWithId('days.weekdayAndDay', '{weekday} {dayOfMonth}', {
            weekday: weekday(dayMs),
            dayOfMonth: wallClock(dayMs).day,
          }),
        )}
      </span>
      {#if minutes > 0}
        <i style:width="{Math.min(100, (100 * minutes) / FULL_MINUTES)}%"></i>
      {:else if !isRestDay}
        <span class="clipped muted why" aria-hidden="true">{why}</span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .days {
    position: relative;
    display: flex;
    gap: 6px;
    margin-inline: -3px;
    padding: 3px;
    overflow-x: auto;
    scrollbar-width: thin;
  }

  button {
    position: relative;
    display: grid;
    flex: 1 0 max(96px, (100% - 54px) / 10);
    grid-template: auto 16px / minmax(0, 1fr);
    align-items: center;
    justify-content: start;
    gap: 0;
    height: auto;
    padding: 5px 8px;
    text-align: start;
  }

  .isRestDay {
    border-color: var(--line);
    color: var(--muted);
  }

  button[aria-pressed='true'] {
    border-color: var(--text);
  }

  i {
    height: 5px;
    border-radius: 3px;
    background: var(--working-fill);
  }

  .why {
    font-size: 11px;
  }
</style>
