<script lang="ts">
  import { holidayNamed, listOf, msg } from '../../shared/message.ts';
  import { capitalize } from '../../shared/text.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { partOf, type CalendarDate } from './days.ts';
  import RemindButton from './RemindButton.svelte';
  import { onMark } from './widget-marks.ts';
  import Widget from './Widget.svelte';

  const { date, onmove }: { date: CalendarDate; onmove: (days: number) => void } = $props();

  const KAJENG_KELIWON = say(holidayNamed('Kajeng Keliwon'));
  const LEFT = 70;
  const TOP = 72;
  const WIDTH = 32;
  const HEIGHT = 23;

  const cycle = new Query('calendar_cycle', () => ({ calendar: 'bali_pawukon' }));
  const days = $derived(cycle.value?.days ?? []);
  const current = $derived(partOf(date, 'day_of_cycle').value - 1);
  const holidays = $derived(days[current]?.holidays ?? []);
  const weeks = $derived(
    date.parts.slice(0, 10).map(({ field, name }) => {
      const week = capitalize(field);
      // The week of one day has only the name Luang, which a day has or lacks.
      if (!name) return t('{week} no', { week });
      return name === 'Luang' ? t('{week} yes', { week }) : `${week} ${name}`;
    }),
  );
</script>

<Widget
  title={t('Pawukon')}
  date={[date.text, ...holidays].join(' · ')}
  note={msg('Day {number} of 210. Diamonds are holidays, and rings Kajeng Keliwon.', { number: current + 1 })}
  moreNames={say(listOf(weeks, 'dot'))}
  isWide
>
  {#snippet action()}<RemindButton day={holidays[0] ?? date.text} />{/snippet}
  <svg
    viewBox="0 0 1060 236"
    role="img"
    aria-label={t('The 30 wuku of seven days, with {date} marked', { date: date.text })}
    {@attach onMark((position) => onmove(position - current))}
  >
    {#each days as day, position (position)}
      {@const [wuku, weekday] = [Math.floor(position / 7), position % 7]}
      <g
        transform="translate({LEFT + (wuku + 0.5) * WIDTH} {TOP + (weekday + 0.5) * HEIGHT})"
        class:today={position === current}
      >
        {#if weekday === 0}
          <text class="wuku" class:current={wuku === Math.floor(current / 7)} transform="translate(0 -17) rotate(-50)">
            {partOf(day.date, 'wuku').name}
          </text>
        {/if}
        {#if wuku === 0}
          <text class="weekday" class:current={weekday === current % 7} x="-24" y="4">
            {partOf(day.date, 'saptawara').name}
          </text>
        {/if}
        <g data-position={position}>
          <title>{[day.date.text, ...day.holidays].join(' · ')}</title>
          <rect
            class:past={position < current}
            x={1 - WIDTH / 2}
            y={1 - HEIGHT / 2}
            width={WIDTH - 2}
            height={HEIGHT - 2}
            rx="4"
          />
          {#if day.holidays.includes(KAJENG_KELIWON)}<circle r="4.5" />{/if}
          {#if day.holidays.some((name) => name !== KAJENG_KELIWON)}<path d="M0-7 7 0 0 7-7 0Z" />{/if}
        </g>
      </g>
    {/each}
  </svg>
</Widget>

<style>
  text {
    font-size: 11.5px;
  }

  .wuku {
    text-anchor: start;
  }

  .weekday {
    text-anchor: end;
  }

  .current {
    fill: var(--text);
    font-weight: 600;
  }

  rect {
    fill: var(--heat-none);
  }

  .past {
    fill: color-mix(in srgb, var(--heat-most) 45%, var(--heat-none));
  }

  .today rect {
    fill: var(--text);
  }

  circle {
    fill: none;
    stroke: var(--muted);
    stroke-width: 1.6;
  }

  path {
    fill: var(--ochre);
  }

  /* Too small to read, so the table stands alone. */
  @media (max-width: 720px) {
    text {
      display: none;
    }
  }
</style>
