<script lang="ts">
  import { msg } from '../../shared/message.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { bodyLook } from '../lib/body-look.ts';
  import { t } from '../lib/say.svelte.ts';
  import { onCircle, onMark } from './widget-marks.ts';
  import Widget from './Widget.svelte';

  const { date, onsol }: { date: OutputOf<'darian_convert'>; onsol: (marsSolDate: number) => void } = $props();

  const X = 165;
  const Y = 145;
  const RADIUS = 136;
  /** These stand for the Latin names of the sols, which are the same in every language. */
  const WEEKDAYS = ['So', 'Lu', 'Ma', 'Me', 'Jo', 'Ve', 'Sa'];

  function monthArc(month: number): string {
    const from = onCircle(X, Y, RADIUS, (month + 0.14) / 24);
    const to = onCircle(X, Y, RADIUS, (month + 0.86) / 24);
    return `M${from.x} ${from.y}A${RADIUS} ${RADIUS} 0 0 1 ${to.x} ${to.y}`;
  }
</script>

<Widget
  title={t('Darian calendar of Mars')}
  date={date.text}
  names={{ weekday: date.weekday }}
  note={msg('{weekday}, at noon UTC. The ring is the year; this is month {month} of 24.', {
    weekday: date.weekday,
    month: date.month,
  })}
>
  <svg
    viewBox="-12 0 354 290"
    role="img"
    aria-label={t('The month {monthName}, with sol {sol} marked', { monthName: date.monthName, sol: date.sol })}
    style:--mars={bodyLook('mars').colour}
    {@attach onMark((position) => onsol(date.marsSolDate + position + 1 - date.sol))}
  >
    {#each { length: 24 }, month (month)}
      <path d={monthArc(month)} class:past={month + 1 < date.month} class:current={month + 1 === date.month} />
    {/each}
    {#each WEEKDAYS as name, column (name)}<text x={X + (column - 3) * 29} y={Y - 62} font-size="11">
        {name}
      </text>{/each}
    {#each { length: date.solsInMonth }, position (position)}
      <g
        data-position={position}
        class:today={position + 1 === date.sol}
        transform="translate({X + ((position % 7) - 3) * 29} {Y - 37 + Math.floor(position / 7) * 29})"
      >
        <circle r="13" />
        <text y="4">{position + 1}</text>
      </g>
    {/each}
  </svg>
</Widget>

<style>
  path {
    fill: none;
    stroke: var(--outline);
    stroke-width: 6;
    stroke-linecap: round;
  }

  .past {
    stroke: color-mix(in srgb, var(--mars) 45%, var(--page));
  }

  .current {
    stroke: var(--mars);
    stroke-width: 12;
  }

  circle {
    fill: var(--raised);
  }

  g text {
    fill: var(--text);
    font-size: 11.5px;
  }

  .today circle {
    fill: var(--mars);
  }

  .today text {
    fill: #0e121b;
    font-weight: 650;
  }
</style>
