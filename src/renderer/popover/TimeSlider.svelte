<script lang="ts">
  import { HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
  import { t } from '../lib/say.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';

  const { valueText }: { valueText: string } = $props();

  const STEP_MS = 15 * MINUTE_MS;
  const REACH = (12 * HOUR_MS) / STEP_MS;

  /** The slider reaches half a day each way from here: the present, or a time that was typed. */
  let middleMs = $state(0);
  let slidMs: number | undefined;
  $effect(() => {
    if (time.pinnedMs !== slidMs) middleMs = floorTo(time.ms, STEP_MS);
  });
</script>

<input
  type="range"
  aria-label={t('Time shown')}
  aria-valuetext={valueText}
  min={-REACH}
  max={REACH}
  bind:value={
    () => Math.floor((time.ms - middleMs) / STEP_MS), (steps) => (time.pinnedMs = slidMs = middleMs + steps * STEP_MS)
  }
/>

<style>
  input {
    flex: 1;
    padding: 0;
    border: 0;
    background: repeating-linear-gradient(90deg, var(--outline) 0 1px, transparent 1px calc(100% / 24)) 2px /
      calc(100% - 4px) 18px no-repeat;
    appearance: none;
    cursor: ew-resize;
  }

  input::-webkit-slider-thumb {
    width: 4px;
    height: 28px;
    border-radius: 2px;
    background: var(--text);
    appearance: none;
  }

  input::-moz-range-thumb {
    width: 4px;
    height: 28px;
    border: 0;
    background: var(--text);
  }
</style>
