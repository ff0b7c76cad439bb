<script lang="ts">
  import { listOf, msgWithId } from '../../shared/message.ts';
  import { HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
  import { parseWallTime, wallClock } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockTime, shortDate } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { listed, namesInSentence } from './names.ts';

  interface Props {
    map: OutputOf<'meeting_heat_map'>;
    /** The position of home among the map's labels, or -1. */
    homeIndex: number;
    fromMs: number;
    selected: { startMs: number; endMs: number } | undefined;
    onpick: (utcMs: number) => void;
  }

  const { map, homeIndex, fromMs, selected, onpick }: Props = $props();
  const id = $props.id();

  const STEPS: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };

  let cursor = $state<{ row: number; column: number }>();
  const cellMs = $derived(map.cellMinutes * MINUTE_MS);
  const inspected = $derived(cursor && map.days[cursor.row]?.cells[cursor.column]);

  const caption = $derived.by(() => {
    const date = cursor && map.days[cursor.row]?.date;
    if (!cursor || !date)
      return t('Times are yours. Green means that everyone is at work, and a stronger blue that more people are.');
    const when = say({ localMs: parseWallTime(date) + cursor.column * cellMs });
    if (!inspected) return t('{time} · the clocks skip this time', { time: when });
    const off = namesInSentence(map.labels, homeIndex).filter((_, index) => !inspected.working.includes(index));
    if (off.length === 0) return t('{time} · everyone is at work', { time: when });
    return off.length === map.labels.length
      ? t('{time} · nobody is at work', { time: when })
      : t('{time} · not at work: {people}', { time: when, people: listed(off) });
  });

  function holidayText(days: { label: string; name: string; isExpected?: boolean }[]): string {
    const holidays = days.map(({ label, name, isExpected }) => ({
      label: label === map.labels[homeIndex] ? say(msgWithId('people.you', 'you')) : label,
      name: isExpected ? t('{holiday}, expected', { holiday: name }) : name,
    }));
    const whose = (name: string): string[] => holidays.flatMap((each) => (each.name === name ? each.label : []));
    return [...new Set(holidays.map(({ name }) => name))]
      .map((name) => `${name} (${say(listOf(whose(name), 'comma'))})`)
      .join(' · ');
  }

  function point({ target }: PointerEvent): void {
    const { row, column } = (target as HTMLElement).dataset;
    if (row && column) cursor = { row: Number(row), column: Number(column) };
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && inspected) onpick(inspected.startMs);
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const next = cursor
      ? { row: cursor.row + step[0], column: cursor.column + step[1] }
      : { row: 0, column: (9 * HOUR_MS) / cellMs };
    if (map.days[next.row]?.cells[next.column] !== undefined) cursor = next;
  }
</script>

<figure>
  <figcaption {id} class="muted small" aria-live="polite">{caption}</figcaption>
  <div class="axis muted small" aria-hidden="true">
    {#each [0, 6, 12, 18] as hour (hour)}<span>{clockTime(hour * HOUR_MS)}</span>{/each}
  </div>
  <div
    role="grid"
    tabindex="0"
    aria-label={t('Who is at work, by day and half hour. Arrow keys read it.')}
    aria-describedby={id}
    onpointerover={point}
    onpointerleave={() => (cursor = undefined)}
    onblur={() => (cursor = undefined)}
    onclick={() => inspected && onpick(inspected.startMs)}
    {onkeydown}
  >
    {#each map.days as { date, cells, holidays }, row (date)}
      <div class="day" class:startsWeek={row > 0 && wallClock(parseWallTime(date)).weekday === 1} role="row">
        <span class="muted small" role="rowheader">{shortDate(parseWallTime(date))}</span>
        <span class="cells" role="gridcell">
          {#each cells as cell, column (column)}
            <i
              data-row={row}
              data-column={column}
              class:everyone={cell?.working.length === map.labels.length}
              class:faded={!cell || cell.startMs + cellMs <= fromMs}
              class:selected={cell && selected && cell.startMs >= selected.startMs && cell.startMs < selected.endMs}
              class:inspected={cursor?.row === row && cursor.column === column}
              style:--share="{(100 * (cell?.working.length ?? 0)) / Math.max(1, map.labels.length - 1)}%"
            ></i>
          {/each}
        </span>
        {#if holidays.length > 0}<b class="clipped muted" role="gridcell">{holidayText(holidays)}</b>{/if}
      </div>
    {/each}
  </div>
</figure>

<style>
  figure {
    --label-width: 78px;
  }

  .axis {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    margin: 0 0 2px var(--label-width);
  }

  [role='grid'] {
    display: grid;
    gap: 2px;
    border-radius: 4px;
  }

  .day {
    display: grid;
    grid-template-columns: var(--label-width) minmax(0, 1fr);
    align-items: center;
  }

  .startsWeek {
    margin-top: 6px;
  }

  b {
    grid-column: 2;
    font-size: 11.5px;
    font-weight: 400;
    line-height: 16px;
  }

  .cells {
    position: relative;
    display: flex;
    gap: clamp(0.5px, 0.16vw, 2px);
    height: 22px;
  }

  i {
    flex: 1;
    border-radius: 2px;
    background: color-mix(in srgb, var(--heat-most) var(--share), var(--heat-none));
  }

  .everyone {
    background: var(--working-fill);
    cursor: pointer;
  }

  .faded {
    opacity: 0.3;
  }

  .selected {
    box-shadow: inset 0 -3px var(--text);
  }

  .inspected {
    outline: 2px solid var(--text);
  }

  figcaption {
    min-height: 20px;
  }

  /* The caption keeps room for two lines, so that the cells do not move under the pointer. */
  @media (max-width: 720px) {
    figcaption {
      min-height: 38px;
    }
  }
</style>
