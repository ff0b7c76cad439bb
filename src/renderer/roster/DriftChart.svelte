<script lang="ts">
  import { listOf, msgWithId } from '../../shared/message.ts';
  import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
  import { parseWallTime, wallClock } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockText, clockTime, shortDate, wallText } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';

  type Shift = OutputOf<'shift_roster'>['shifts'][number];

  interface Props {
    shifts: Shift[];
    /** A team's shifts each have a colour, and a lane where the rows are high enough. */
    names?: string[];
    firstDayMs: number;
    days: number;
  }

  const { shifts, names, firstDayMs, days }: Props = $props();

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
    const handovers = spans.flatMap(({ shift: { handover, startMs, name }, untilMs: endMs }) => {
      if (!handover) return [];
      const nextMs = parseWallTime(handover.startLocal);
      const kind = handover.gapMinutes > 0 ? 'gap' : handover.overlapMinutes > 0 ? 'overlap' : 'handover';
      const [fromMs, untilMs] = [Math.min(endMs, nextMs), Math.max(endMs, nextMs)];
      return { key: `${startMs} ${name}`, kind, text: handover.text, fromMs, untilMs };
    });
    return Array.from({ length: days + 1 }, (_, index) => {
      const dayMs = firstDayMs + index * DAY_MS;
      const cutToDay = <Span extends { fromMs: number; untilMs: number }>(all: Span[]): Span[] =>
        all
          .filter(({ fromMs, untilMs }) => fromMs < dayMs + DAY_MS && (untilMs > dayMs || fromMs === dayMs))
          .map((span) => ({
            ...span,
            fromMs: Math.max(0, span.fromMs - dayMs),
            untilMs: Math.min(DAY_MS, span.untilMs - dayMs),
          }));
      return {
        dayMs,
        bars: cutToDay(spans),
        marks: cutToDay(handovers),
        isWeekend: wallClock(dayMs).weekday >= SATURDAY,
      };
    });
  });
</script>

<figure>
  <div class="chart" role="img" aria-label={t('The shifts as days against hours. The table lists the same times.')}>
    <span></span>
    <div class="hours muted small">
      {#each [0, 6, 12, 18] as hour (hour)}<span>{clockTime(hour * HOUR_MS)}</span>{/each}
    </div>
    {#each rows as { dayMs, bars, marks, isWeekend }, index (dayMs)}
      <span class="date small" class:muted={!isWeekend || labelEvery > 1} style:height="{rowHeight}px">
        {index % labelEvery === 0 ? shortDate(dayMs) : ''}
      </span>
      <div
        class="day"
        class:spaced={rowHeight > 10}
        class:lanes={names && rowHeight > 10}
        style:--lanes={names?.length}
      >
        {#each bars as { shift, fromMs, untilMs } (`${shift.startMs} ${shift.name}`)}
          {@const lane = names?.indexOf(shift.name ?? '')}
          <i
            data-lane={lane}
            style:--lane={lane}
            class:atNight={shift.isAtNight && !names}
            class:onWeekend={shift.isOnWeekend}
            style:left={percent(fromMs)}
            style:width={percent(untilMs - fromMs)}
            title={t('{day}: {start} to {end}', {
              day: say(listOf([shift.day, shift.name ?? ''], 'dot')),
              start: wallText(shift.startLocal),
              end: clockText(shift.endLocal),
            })}
          ></i>
        {/each}
        {#each marks as { key, kind, text, fromMs, untilMs } (key)}
          <b class={kind} style:left={percent(fromMs)} style:width={percent(untilMs - fromMs)} title={text}></b>
        {/each}
      </div>
    {/each}
  </div>
  <figcaption class="legend muted small">
    {#if names}
      {#each names as name, lane (name)}<span class="name"><i data-lane={lane}></i> {name}</span>{/each}
      <span><b class="handover"></b> {t('handover')}</span>
      <span><b class="overlap"></b> {say(msgWithId('roster.overlap', 'overlap'))}</span>
      <span><b class="gap"></b> {t('uncovered')}</span>
    {:else}
      <span><i></i> {say(msgWithId('roster.shift', 'shift'))}</span>
      <span><i class="atNight"></i> {t('reaches into the night')}</span>
    {/if}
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

  .lanes i {
    inset-block: calc(100% * var(--lane) / var(--lanes)) auto;
    height: calc(100% / var(--lanes));
    border-radius: 2px;
  }

  [data-lane='1'] {
    background-color: var(--focus);
  }

  [data-lane='2'] {
    background-color: var(--ochre);
  }

  .day b {
    position: absolute;
    inset-block: 0;
  }

  .legend b {
    display: inline-block;
    width: 11px;
    height: 11px;
    vertical-align: -1px;
  }

  .legend .handover {
    width: 0;
  }

  .handover,
  .overlap {
    box-shadow: 0 0 0 1px var(--text);
  }

  .overlap {
    background: color-mix(in srgb, var(--text) 30%, transparent);
  }

  .gap {
    background: linear-gradient(var(--danger) 0 0) center / 100% min(2px, 50%) no-repeat;
  }

  .name {
    overflow-wrap: anywhere;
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
