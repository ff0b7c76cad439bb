<script lang="ts">
  import { msg } from '../../shared/message.ts';
  import { t } from '../lib/say.svelte.ts';
  import type { CalendarDate } from './days.ts';
  import Widget from './Widget.svelte';

  const { date, round, lord }: { date: CalendarDate; round: string; lord: string } = $props();

  const PLACES = ['bʼakʼtun', 'kʼatun', 'tun', 'winal', 'kʼin'];
  const ROW = 14;
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
</script>

<Widget
  title={t('Long Count')}
  date={date.text}
  note={msg('{date}, under Lord of the Night {lord}. A dot is one, a bar five, a shell zero.', { date: round, lord })}
  names={{ date: round, lord }}
>
  <svg
    viewBox="0 0 330 150"
    role="img"
    aria-label={t('{date} in Maya numerals: a dot is one, a bar five, and a shell zero', { date: date.text })}
  >
    {#each date.values as value, place (place)}
      {@const bars = Math.floor(Math.abs(value) / 5)}
      {@const dots = Math.abs(value) % 5}
      {@const top = 52 - ((bars + (dots > 0 ? 1 : 0) - 1) * ROW) / 2}
      <g transform="translate({33 + place * 66})">
        <rect class="stone" x="-30" y="2" width="60" height="100" rx="16" />
        <g class="numeral">
          {#each upTo(dots) as dot (dot)}<circle cx={(dot - (dots - 1) / 2) * 12} cy={top} r="4.6" />{/each}
          {#each upTo(bars) as bar (bar)}<rect
              x="-23"
              y={top + (bar + (dots > 0 ? 1 : 0)) * ROW - 4.5}
              width="46"
              height="9"
              rx="4"
            />{/each}
          {#if value === 0}
            <path
              class="shell"
              d="M-23 52Q0 26 23 52Q0 78-23 52ZM-22 52Q0 58 22 52M-9 41Q-12 47-9 54M0 39Q-3 47 0 55M9 41Q6 47 9 54"
            />
          {/if}
        </g>
        <text class="value" y="124">{value}</text>
        <text y="142" font-size="11">{PLACES[place]}</text>
      </g>
    {/each}
  </svg>
</Widget>

<style>
  .stone {
    fill: var(--raised);
    stroke: var(--outline);
  }

  .numeral {
    fill: var(--ochre);
  }

  .shell {
    fill: none;
    stroke: var(--ochre);
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .value {
    fill: var(--text);
    font-size: 15px;
  }
</style>
