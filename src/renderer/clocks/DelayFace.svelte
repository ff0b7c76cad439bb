<script lang="ts">
  import { lightDelay } from '../lib/format.ts';
  import type { Spacecraft } from '../lib/saved-spacecraft.ts';

  const { craft }: { craft: Spacecraft } = $props();
</script>

{#if craft.signal}
  <p title={craft.notes.join(' ') || undefined}>
    {craft.notes.length > 0 ? '≈ ' : ''}{lightDelay(craft.signal.oneWaySeconds)}
  </p>
{/if}

<style>
  /* It is smaller than a clock's face, so that a delay is not taken for a time of day. */
  p {
    font-size: var(--delay-size, 20px);
    font-weight: 300;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
