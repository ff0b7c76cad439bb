<script lang="ts">
  import { MINUTE_MS } from '../../shared/units.ts';
  import { hoursAndMinutes } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';

  let { minutes = $bindable(), more = [] }: { minutes: number; more?: readonly number[] } = $props();

  const CHOICES_MINUTES = [15, 30, 45, 60, 90, 120, 180, 240];
  const choices = $derived([...new Set([...CHOICES_MINUTES, ...more, minutes])].sort((a, b) => a - b));
</script>

<select aria-label={t('Length of the meeting')} bind:value={minutes}>
  {#each choices as choice (choice)}<option value={choice}>{hoursAndMinutes(choice * MINUTE_MS)}</option>{/each}
</select>
