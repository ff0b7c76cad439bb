<script lang="ts">
  import { tick } from 'svelte';
  import { inWeekOrder, startOfWeekMs } from '../../shared/time-style.ts';
  import { SHORT_WEEKDAY_NAMES } from '../../shared/wall-clock.ts';
  import { longDate, style } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { addMonths, dateOf, dayToMs, msToDay, withinCalendars } from './days.ts';

  interface Props {
    selected: number;
    today: number;
    overlay: string;
    correlation: number;
    onselect: (rataDie: number) => void;
  }

  const { selected, today, overlay, correlation, onselect }: Props = $props();

  const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

  let grid = $state<HTMLElement>();
  const firstOfMonth = $derived(msToDay(dateOf(selected).startOf('month').toMillis()));
  const first = $derived(msToDay(startOfWeekMs(dayToMs(firstOfMonth), style())));
  const weekCount = $derived(Math.ceil((addMonths(firstOfMonth, 1) - first) / 7));
  const range = new Query('calendar_range', () => ({
    from: `RD ${withinCalendars(first)}`,
    to: `RD ${withinCalendars(first + weekCount * 7 - 1)}`,
    shownIn: overlay,
    correlation,
  }));
  const holidays = new Query('calendar_holidays', () =>
    overlay === 'bali_pawukon' ? { year: dateOf(selected).year } : undefined,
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

<div class="grid" bind:this={grid} role="group" aria-label="Days of the month. Arrow keys move.">
  {#each inWeekOrder(SHORT_WEEKDAY_NAMES, style()) as name (name)}<span class="muted small" aria-hidden="true">
      {name}
    </span>{/each}
  {#each { length: weekCount * 7 }, index (index)}
    {@const day = first + index}
    {@const overlaid = range.value?.days.find(({ rataDie }) => rataDie === day)?.date}
    {@const holiday = holidays.value?.holidays.find(({ rataDie }) => rataDie === day)?.name}
    <button
      class:outside={dateOf(day).month !== dateOf(selected).month}
      title={[longDate(dayToMs(day)), overlaid?.text, holiday].filter(Boolean).join(' · ')}
      aria-pressed={day === selected}
      aria-current={day === today ? 'date' : undefined}
      tabindex={day === selected ? 0 : -1}
      onclick={() => onselect(day)}
      {onkeydown}
    >
      <span class="number">{dateOf(day).day}</span>
      <span class="overlaid" class:warning={holiday} class:muted={!holiday}>{holiday ?? overlaid?.shortText}</span>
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
    height: 68px;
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

  @media (max-width: 560px) {
    button {
      height: 56px;
      padding: 3px 1px;
      text-align: center;
    }

    .overlaid {
      font-size: 9px;
      letter-spacing: -0.03em;
    }
  }
</style>
