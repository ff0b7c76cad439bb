<script lang="ts">
  import { twoDigits } from '../../shared/text.ts';
  import { HOUR_MS } from '../../shared/units.ts';
  import { roughDuration } from '../lib/format.ts';
  import { time } from '../lib/time.svelte.ts';

  const { iso }: { iso: string } = $props();
  const leftMs = $derived(Math.max(0, Date.parse(iso) - time.nowMs));
  const seconds = $derived(Math.ceil(leftMs / 1000));
  // Written as 4:00, it would be taken for hours or for a time of day.
  const minutesAndSeconds = $derived(
    seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${twoDigits(seconds % 60)} s`,
  );
</script>

<span role="timer">
  in {leftMs < HOUR_MS ? minutesAndSeconds : roughDuration(leftMs)}
</span>

<style>
  span {
    font-variant-numeric: tabular-nums;
  }
</style>
