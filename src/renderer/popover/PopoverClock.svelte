<script lang="ts">
  import { listOf } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { clockName, otherDay, statusPhrases } from '../clocks/clock-text.ts';
  import ClockFace from '../clocks/ClockFace.svelte';
  import { speakerOf, type Row } from '../clocks/rows.ts';
  import { say } from '../lib/say.svelte.ts';
  import { floorTo, localMsAt, time, type Ticking } from '../lib/time.svelte.ts';

  const { row, home, readMs }: { row: Row; home: Ticking; readMs: number } = $props();

  const clock = $derived(speakerOf(row));
  const names = $derived(say(listOf(row.map(clockName), 'comma')));
  const localMs = $derived(localMsAt(clock, readMs, time.ms));
  const minuteMs = $derived(floorTo(time.ms, MINUTE_MS));
  const phrases = $derived(statusPhrases(clock, minuteMs, clock.localMs - home.localMs));
  const day = $derived(otherDay(clock, localMs, localMsAt(home, readMs, time.ms)));
</script>

<li>
  <i class:isWorking={phrases.some(({ tone }) => tone === 'working')}></i>
  <div>
    <strong class="clipped" title={names}>{names}</strong>
    <span class="clipped muted" title={phrases.map(({ text }) => text).join(' · ')}>
      {#each phrases as { text, tone }, index (index)}{index > 0 ? ' · ' : ''}<span class={tone}>{text}</span>{/each}
    </span>
  </div>
  <p>
    {#if day}<span class="muted">{day}</span>{/if}
    <ClockFace {localMs} hasSeconds={false} />
  </p>
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--row-height);
    padding: 0 14px;
    font-size: 12px;
    line-height: 1.3;
    --face-size: 22px;
  }

  p {
    white-space: nowrap;
  }

  i {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--outline);
  }

  .isWorking {
    background: var(--working-fill);
  }

  div {
    display: grid;
    flex: 1;
    min-width: 0;
  }

  strong {
    font-size: 14px;
    font-weight: 600;
  }
</style>
