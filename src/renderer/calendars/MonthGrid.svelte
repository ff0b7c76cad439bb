<script lang="ts">
  import { tick } from 'svelte';
  import { weekdayNamed } from '../../shared/message.ts';
  import { inWeekOrder, startOfWeekMs } from '../../shared/time-style.ts';
  import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
  import { longDate, style } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { addMonths, dateOf, dayToMs, msToDay, withinCalendars } from './days.ts';
  import type { Mark } from './marks.ts';

  interface Props {
    selected: number;
    today: number;
    overlay: string | null;
    correlation: number;
    marksOn: (day: number) => Mark[];
    onselect: (rataDie: number) => void;
  }

  const { selected, today, overlay, correlation, marksOn, onselect }: Props = $props();

  const WEEKDAYS = WEEKDAY_IDS.map((_, weekday) => say(weekdayNamed(weekday, 'shortWeekday')));
  const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

  /** A cell has room for this many lines. The day's own panel lists them all. */
  const MARKS_SHOWN = 2;

  let grid = $state<HTMLElement>();
  const firstOfMonth = $derived(msToDay(dateOf(selected).startOf('month').toMillis()));
  const first = $derived(msToDay(startOfWeekMs(dayToMs(firstOfMonth), style())));
  const weekCount = $derived(Math.ceil((addMonths(firstOfMonth, 1) - first) / 7));
  const range = new Query('calendar_range', () =>
    overlay === null || overlay === 'gregorian'
      ? undefined
      : {
          from: `RD ${withinCalendars(first)}`,
          to: `RD ${withinCalendars(first + weekCount * 7 - 1)}`,
          shownIn: overlay,
          correlation,
        },
  );

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const step = STEPS[event.key];
    if (step === undefined && !event.key.startsWith('Page')) return;
    event.preventDefault();
    onselect(step === undefined ? addMonths(selected, event.key === 'PageUp' ? -1 : 1) : selected + step);
    await tick();
    grid?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
  }
</script>

<div class="grid" bind:this={grid} role="group" aria-label={t('Days of the month. Arrow keys move.')}>
  {#each inWeekOrder(WEEKDAYS, style()) as name (name)}<span class="muted small" aria-hidden="true">
      {name}
    </span>{/each}
  {#each { length: weekCount * 7 }, index (index)}
    {@const day = first + index}
    {@const overlaid = range.value?.days.find(({ rataDie }) => rataDie === day)?.date}
    {@const marks = marksOn(day)}
    <button
      class:outside={dateOf(day).month !== dateOf(selected).month}
      title={[longDate(dayToMs(day)), overlaid?.text, ...marks.map(({ title }) => title)].filter(Boolean).join(' · ')}
      aria-pressed={day === selected}
      aria-current={day === today ? 'date' : undefined}
      tabindex={day === selected ? 0 : -1}
      onclick={() => onselect(day)}
      {onkeydown}
    >
      <span class="number">
        {dateOf(day).day}{#if marks.length > MARKS_SHOWN}<small class="muted">+{marks.length - MARKS_SHOWN}</small>{/if}
      </span>
      {#if overlaid}<span class="overlaid muted" translate="no">{overlaid.shortText}</span>{/if}
      {#each marks.slice(0, MARKS_SHOWN) as { kind, title }, line (line)}<span class="mark clipped {kind}">
          {title}
        </span>{/each}
    </button>
  {/each}
</div>

<style>
  .grid {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    align-content: start;
    gap: 3px;
  }

  .grid > span {
    padding-left: 8px;
  }

  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0;
    height: 100%;
    min-height: 70px;
    padding: 5px 7px;
    overflow: hidden;
    border-color: transparent;
    background: var(--raised);
    text-align: left;
    white-space: normal;
  }

  button:hover {
    background: var(--chip);
  }

  .outside {
    background: none;
    color: var(--muted);
  }

  [aria-pressed='true'] {
    border-color: var(--text);
  }

  .number {
    font-size: 17px;
    font-weight: 350;
  }

  [aria-current] .number {
    color: var(--working);
    font-weight: 650;
  }

  .overlaid {
    font-size: 11.5px;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  small {
    float: right;
    font-size: 11px;
    font-weight: 400;
  }

  .mark {
    margin-top: 1px;
    padding-left: 4px;
    border-left: 2px solid var(--muted);
    font-size: 11.5px;
    line-height: 1.25;
  }

  .event {
    border-color: var(--working);
  }

  .festival,
  .day-off {
    border-color: currentColor;
    color: var(--warning);
  }

  @media (max-width: 560px) {
    /* A name has no room here, so it is a bar, and a tap lists it under the grid. */
    .mark {
      height: 0;
      margin: 2px 8px 0;
      border-width: 0;
      border-top: 3px solid var(--muted);
    }

    .event {
      border-color: var(--working);
    }

    .festival,
    .day-off {
      border-color: currentColor;
    }

    small {
      display: none;
    }

    button {
      min-height: 44px;
      padding: 3px 1px;
      text-align: center;
    }

    .overlaid {
      font-size: 9px;
      letter-spacing: -0.03em;
    }
  }
</style>
