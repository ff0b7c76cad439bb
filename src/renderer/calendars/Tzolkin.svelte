<script lang="ts">
  import { msg } from '../../shared/message.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { partOf, type CalendarDate } from './days.ts';
  import RemindButton from './RemindButton.svelte';
  import { onCircle, onMark } from './widget-marks.ts';
  import Widget from './Widget.svelte';

  const { date, correlation, onmove }: { date: CalendarDate; correlation: number; onmove: (days: number) => void } =
    $props();

  const cycle = new Query('calendar_cycle', () => ({ calendar: 'mayan_tzolkin' }));
  const days = $derived(cycle.value?.days ?? []);
  const current = $derived(partOf(date, 'day_of_cycle').value - 1);

  const CENTRE = 165;
  /** Each name has its spoke. A day lies on the ring of its number, so the count spirals outward 20 times. */
  const spot = (position: number): { x: number; y: number } =>
    onCircle(CENTRE, CENTRE, 40 + (position % 13) * 6.6, (position % 20) / 20);
  const trecena = $derived(Array.from({ length: 13 }, (_, step) => spot(current - (current % 13) + step)));
</script>

<Widget
  title={t('Tzolkʼin')}
  date={date.text}
  note={msg('Day {number} of 260. Spokes are the 20 names and rings the 13 numbers; the line is this trecena.', {
    number: current + 1,
  })}
>
  {#snippet action()}<RemindButton day={date.text} {correlation} />{/snippet}
  <svg
    viewBox="-12 20 354 290"
    role="img"
    aria-label={t('The 260 days, with {date} marked', { date: date.text })}
    {@attach onMark((position) => onmove(position - current))}
  >
    <polyline points={trecena.map(({ x, y }) => `${x},${y}`).join(' ')} />
    {#each days as { date: day }, position (position)}
      {@const { x, y } = spot(position)}
      <circle data-position={position} class:past={position < current} cx={x} cy={y} r="2.7">
        <title>{day.text}</title>
      </circle>
    {/each}
    {#each days.slice(0, 20) as { date: day }, name (name)}
      {@const { x, y } = onCircle(CENTRE, CENTRE, 133, name / 20)}
      <text class:current={name === current % 20} x={x + (x - CENTRE) * 0.13} y={y + 4} font-size="10.5">
        {partOf(day, 'name').name}
      </text>
    {/each}
    <circle class="today" cx={spot(current).x} cy={spot(current).y} r="6" />
    <text class="current" x={CENTRE} y={CENTRE + 11} font-size="32" font-weight="300">{date.values[0]}</text>
  </svg>
</Widget>

<style>
  circle {
    fill: var(--outline);
    stroke: transparent;
    stroke-width: 4;
  }

  .past {
    fill: color-mix(in srgb, var(--ochre) 55%, var(--page));
  }

  .today {
    fill: var(--text);
    stroke: var(--page);
    stroke-width: 2;
  }

  polyline {
    fill: none;
    stroke: var(--ochre);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }

  .current {
    fill: var(--text);
  }
</style>
