<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
  import { parseWallTime, wallClock } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockText, clockTime, shortDate, wallText } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';

  type Shift = OutputOf<'shift_roster'>['shifts'][number];

  const { shifts, firstDayMs, days }: { shifts: Shift[]; firstDayMs: number; days: number } = $props();

  const SATURDAY = 6;
  const percent = (durationMs: number): string => `${(100 * durationMs) / DAY_MS}%`;
  /** A long roster has thin rows, and names only some of them. */
  const rowHeight = $derived(days > 100 ? 2 : days > 31 ? 7 : 22);
  const labelEvery = $derived(days > 100 ? 14 : days > 31 ? 7 : 1);

  const rows = $derived.by(() => {
    const spans = shifts.map((shift) => ({
      shift,
      fromMs: parseWallTime(shift.startLocal),
      untilMs: parseWallTime(shift.endLocal),
    }));
    return Array.from({ length: days + 1 }, (_, index) => {
      const dayMs = firstDayMs + index * DAY_MS;
      const bars = spans
        .filter(({ fromMs, untilMs }) => fromMs < dayMs + DAY_MS && untilMs > dayMs)
        .map(({ shift, fromMs, untilMs }) => ({
          shift,
          fromMs: Math.max(0, fromMs - dayMs),
          untilMs: Math.min(DAY_MS, untilMs - dayMs),
        }));
      return { dayMs, bars, isWeekend: wallClock(dayMs).weekday >= SATURDAY };
    });
  });
</script>

<figure>
  <div class="chart" role="img" aria-label={t('The shifts as days against hours. The table lists the same times.')}>
    <span></span>
    <div class="hours muted small">
      {#each [0, 6, 12, 18] as hour (hour)}<span>{clockTime(hour * HOUR_MS)}</span>{/each}
    </div>
    {#each rows as { dayMs, bars, isWeekend }, index (dayMs)}
      <span class="date small" class:muted={!isWeekend || labelEvery > 1} style:height="{rowHeight}px">
        {index % labelEvery === 0 ? shortDate(dayMs) : ''}
      </span>
      <div class="day" class:spaced={rowHeight > 10}>
        {#each bars as { shift, fromMs, untilMs } (shift.startMs)}
          <i
            class:atNight={shift.isAtNight}
            class:onWeekend={shift.isOnWeekend}
            style:left={percent(fromMs)}
            style:width={percent(untilMs - fromMs)}
            title={t('{day}: {start} to {end}', {
              day: shift.day,
              start: wallText(shift.startLocal),
              end: clockText(shift.endLocal),
            })}
          ></i>
        {/each}
      </div>
    {/each}
  </div>
  <figcaption class="legend muted small">
    <span><i></i> {say(msgWithId('roster.shift', 'shift'))}</span><span>
      <i class="atNight"></i>
      {t('reaches into the night')}
    </span>
    <span><i class="onWeekend"></i> {t('on a weekend')}</span><span><i class="night"></i> {t('night')}</span>
  </figcaption>
</figure>

<style>
  .chart {
    display: grid;
    grid-template-columns: minmax(86px, max-content) minmax(0, 1fr);
  }

  .hours {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
  }

  .date {
    line-height: 22px;
    white-space: nowrap;
  }

  /* The night lasts from 22:00 to 07:00. */
  .day {
    position: relative;
    background: linear-gradient(90deg, var(--night-hours) 29.17%, var(--off-hours) 0 91.67%, var(--night-hours) 0);
  }

  .spaced {
    margin-bottom: 2px;
  }

  i {
    background-color: var(--working-fill);
  }

  .day i {
    position: absolute;
    inset-block: 0;
  }

  .spaced i {
    inset-block: 3px;
    border-radius: 3px;
  }

  .atNight {
    background-color: var(--ochre);
  }

  .onWeekend {
    background-image: repeating-linear-gradient(135deg, transparent 0 4px, var(--page) 4px 6px);
  }

  .night {
    background-color: var(--night-hours);
  }

  figcaption {
    margin-top: 8px;
  }
</style>
