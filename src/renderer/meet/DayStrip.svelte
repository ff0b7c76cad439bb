<script lang="ts">
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { shortDate } from '../lib/format.ts';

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

<div class="days" role="group" aria-label="Days">
  {#each map.days as day (day.date)}
    {@const minutes = map.cellMinutes * day.cells.filter((cell) => cell?.working.length === map.labels.length).length}
    <button
      aria-pressed={day.date === selectedDate}
      onclick={() => onpick(day)}
      {@attach day.date === selectedDate && reveal}
    >
      <span class="small">{shortDate(parseWallTime(day.date))}</span>
      {#if minutes > 0}
        <i style:width="{Math.min(100, (100 * minutes) / FULL_MINUTES)}%"></i>
      {:else}
        <span class="clipped muted why" title={day.holidays[0]?.name}>{day.holidays[0]?.name ?? 'no shared time'}</span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .days {
    position: relative;
    display: flex;
    gap: 6px;
    padding: 2px 2px 6px;
    overflow-x: auto;
  }

  button {
    display: grid;
    flex: 1 0 98px;
    grid-template: auto 16px / minmax(0, 1fr);
    align-items: center;
    justify-content: start;
    gap: 0;
    height: auto;
    padding: 5px 8px;
    text-align: start;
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
