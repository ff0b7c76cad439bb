<script lang="ts">
  import { MINUTE_MS } from '../../shared/units.ts';
  import { hoursAndMinutes } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import { plan } from './plan.svelte.ts';

  const GAPS_MINUTES = [0, 5, 10, 15, 30];
</script>

<select aria-label={t('Gap around events')} bind:value={plan.busyGapMinutes}>
  {#each GAPS_MINUTES as gap (gap)}
    <option value={gap}>
      {gap === 0
        ? t('No gap around events')
        : t('{length} free around events', { length: hoursAndMinutes(gap * MINUTE_MS) })}
    </option>
  {/each}
</select>
