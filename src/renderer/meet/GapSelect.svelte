<script lang="ts">
  import { plan } from './plan.svelte.ts';

  const GAPS_MINUTES = [0, 5, 10, 15, 30];
</script>

<select aria-label="Gap around events" bind:value={plan.busyGapMinutes}>
  {#each GAPS_MINUTES as gap (gap)}
    <option value={gap}>{gap === 0 ? 'No gap around events' : `${gap} min free around events`}</option>
  {/each}
</select>
