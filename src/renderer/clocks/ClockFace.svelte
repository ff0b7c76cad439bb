<script lang="ts">
  import { clockFace } from '../../shared/wall-clock.ts';
  import { clockTime } from '../lib/format.ts';

  const { localMs, hasSeconds }: { localMs: number; hasSeconds: boolean } = $props();

  // Japanese and Chinese put the half of the day before the figures.
  const [, before, digits, after = ''] = $derived(/^(\D*)([\d:]+)(.*)$/.exec(clockTime(localMs)) ?? []);
  const suffix = $derived((hasSeconds ? clockFace(localMs).toFormat(':ss') : '') + after);
</script>

<span class="face">
  {#if before}<span class="suffix muted">{before}</span>{/if}{digits}<span class="suffix muted">{suffix}</span>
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

  .suffix {
    font-size: 0.52em;
    letter-spacing: 0;
  }
</style>
