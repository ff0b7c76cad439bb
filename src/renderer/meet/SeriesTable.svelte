<script lang="ts">
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockText, shortDate } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import { weekdayText } from './names.ts';

  const { meetings, names }: { meetings: OutputOf<'meeting_series'>['meetings']; names: string[] } = $props();

  const rows = $derived(
    meetings.map(({ startLocal = '', localTimes, burdens }) => [
      shortDate(parseWallTime(startLocal)),
      ...localTimes.map(({ weekday, startTime, isBusy }, index) =>
        [burdens[index]?.pain && '•', weekday && weekdayText(weekday), clockText(startTime), isBusy && t('(busy)')]
          .filter(Boolean)
          .join(' '),
      ),
    ]),
  );
</script>

<DataTable label={t('Meetings')} columns={[t('Your date'), ...names]} {rows} />
{#if meetings.some(({ pain }) => pain > 0)}<p class="muted small">{t('• Outside work hours, or on a day off')}</p>{/if}

<style>
  p {
    margin-top: 8px;
  }
</style>
