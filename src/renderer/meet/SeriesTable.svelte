<script lang="ts">
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockText, shortDate } from '../lib/format.ts';
  import DataTable from '../ui/DataTable.svelte';

  const { meetings }: { meetings: OutputOf<'meeting_series'>['meetings'] } = $props();

  const rows = $derived(
    meetings.map(({ startLocal = '', localTimes, burdens }) => [
      shortDate(parseWallTime(startLocal)),
      ...localTimes.map(({ weekday, startTime, isBusy }, index) =>
        [burdens[index]?.pain && '•', weekday, clockText(startTime), isBusy && '(busy)'].filter(Boolean).join(' '),
      ),
    ]),
  );
  const labels = $derived(meetings[0]?.localTimes.map(({ label }) => label) ?? []);
</script>

<DataTable label="Meetings" columns={['Your date', ...labels]} {rows} />
{#if meetings.some(({ pain }) => pain > 0)}<p class="muted small">• Outside their work hours, or on a day off</p>{/if}

<style>
  p {
    margin-top: 8px;
  }
</style>
