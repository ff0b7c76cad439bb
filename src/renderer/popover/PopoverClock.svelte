<script lang="ts">
  import { clockName, dateLine, meetingText } from '../clocks/clock-text.ts';
  import ClockFace from '../clocks/ClockFace.svelte';
  import type { Clock } from '../lib/api.svelte.ts';

  const { clock, localMs }: { clock: Clock; localMs: number } = $props();

  const isWorking = $derived(
    clock.reading.isWorkHour && clock.work.isSomeoneThere && clock.meetingUntilLocalMs === null,
  );
  const words = $derived(
    [clock.placeName, dateLine(clock, localMs), clock.reading.holiday].filter(Boolean).join(' · '),
  );
</script>

<li>
  <i class:isWorking></i>
  <div>
    <strong class="clipped">{clockName(clock)}</strong>
    <span class="clipped muted small" title={words}>
      {#if clock.meetingUntilLocalMs !== null}<span class="warning">{meetingText(clock.meetingUntilLocalMs)}</span> ·&nbsp;{/if}{words}{#if isWorking}&nbsp;·
        <span class="working">working</span>{/if}
    </span>
  </div>
  <ClockFace {localMs} hasSeconds={false} />
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    height: 48px;
    padding: 0 14px;
    --face-size: 23px;
  }

  i {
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
    font-weight: 600;
  }
</style>
