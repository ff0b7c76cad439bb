<script lang="ts">
  import { formatAmount } from '../../shared/lengths.ts';
  import { twoDigits } from '../../shared/text.ts';
  import { HOUR_MS } from '../../shared/units.ts';
  import { fromNow } from '../lib/format.ts';
  import { t, voice } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';

  const { iso }: { iso: string } = $props();
  const leftMs = $derived(Math.max(0, Date.parse(iso) - time.nowMs));
  const seconds = $derived(Math.ceil(leftMs / 1000));
  // Written as 4:00, it would be taken for hours or for a time of day.
  const minutesAndSeconds = $derived(
    seconds < 60
      ? formatAmount(seconds, 'second', voice.language)
      : t('{minutes} min {seconds} s', { minutes: Math.floor(seconds / 60), seconds: twoDigits(seconds % 60) }),
  );
</script>

<span role="timer">
  {leftMs < HOUR_MS ? t('in {length}', { length: minutesAndSeconds }) : fromNow(leftMs)}
</span>

<style>
  span {
    font-variant-numeric: tabular-nums;
  }
</style>
