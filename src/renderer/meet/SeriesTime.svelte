<script lang="ts">
  import { weekdayNamed } from '../../shared/message.ts';
  import { inWeekOrder } from '../../shared/time-style.ts';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { formatHourMinute } from '../../shared/wall-clock.ts';
  import { WEEKDAY_IDS, type WeekdayId } from '../../shared/weekdays.ts';
  import { clockText, style } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { weekly } from './series.svelte.ts';

  /** A rotation has no one time. */
  const { weekday, time }: { weekday: WeekdayId; time: string | undefined } = $props();

  const STEP_MS = 15 * MINUTE_MS;
  const TIMES = Array.from({ length: DAY_MS / STEP_MS }, (_, index) => formatHourMinute(index * STEP_MS));
  const DAYS = WEEKDAY_IDS.map((id, index) => ({ id, name: say(weekdayNamed(index)) }));

  let dayChoice = $state<HTMLElement>();

  /** The day on screen is kept, or it could jump while the time is being moved. */
  function moveTo(chosen: string | undefined): void {
    weekly.weekday ??= weekday;
    weekly.time = chosen;
  }

  /** The button goes, and the focus must not go with it. */
  function takeBest(): void {
    weekly.weekday = weekly.time = undefined;
    dayChoice?.focus();
  }
</script>

<div class="toolbar">
  <select
    aria-label={t('Weekday')}
    bind:this={dayChoice}
    bind:value={() => weekly.weekday ?? weekday, (chosen) => (weekly.weekday = chosen)}
  >
    {#each inWeekOrder(DAYS, style()) as { id, name } (id)}<option value={id}>
        {t('Every {weekday}', { weekday: name })}
      </option>{/each}
  </select>
  {#if time}
    <select aria-label={t('Time of the meeting')} bind:value={() => weekly.time ?? time, moveTo}>
      {#each TIMES as each (each)}<option value={each}>{clockText(each)}</option>{/each}
    </select>
  {/if}
  {#if weekly.weekday}<button class="quiet" onclick={takeBest}>{t('Back to the best time')}</button>{/if}
</div>

<style>
  select {
    font-size: 16px;
    font-weight: 600;
  }
</style>
