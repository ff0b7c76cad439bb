<script lang="ts">
  import { hourMinute, twoDigits } from '../../lib/format.ts';

  const { localMs }: { localMs: number } = $props();
</script>

<span class="face">
  {hourMinute(localMs)}<span class="seconds muted">:{twoDigits(new Date(localMs).getUTCSeconds())}</span>
</span>

<style>
  .face {
    font-size: var(--face-size, 31px);
    font-weight: 280;
    font-variant-numeric: tabular-nums;
    letter-spacing: -0.02em;
    line-height: 1.1;
    white-space: nowrap;
  }

  .seconds {
    font-size: 0.52em;
    letter-spacing: 0;
  }
</style>
