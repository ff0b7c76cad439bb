<script lang="ts">
  import { X } from '@lucide/svelte';
  import { msgWithId } from '../../../shared/message.ts';
  import { formatWeekday, inWeekOrder } from '../../../shared/time-style.ts';
  import { HOUR_MS, type Interval } from '../../../shared/units.ts';
  import { byStartingDay, describeWeekHours, toWorkHours, type WeekHours } from '../../../shared/work-hours.ts';
  import type { Clock } from '../../lib/api.svelte.ts';
  import { clockTime, style } from '../../lib/format.ts';
  import { say, t } from '../../lib/say.svelte.ts';
  import { attempt } from '../../lib/toasts.svelte.ts';
  import Check from '../../ui/Check.svelte';
  import { edit } from './edits.ts';
  import { halfHoursAround, withBreak, withEnd, withoutBreak } from './stretches.ts';

  const { clock }: { clock: Clock } = $props();
  const week: WeekHours = $derived(clock.work.stretches);
  const worked = $derived(week.filter((day) => day.length > 0));

  function save(changed: WeekHours): void {
    const days = byStartingDay(changed);
    const text = t('{name}: {change}.', { name: clock.title, change: describeWeekHours(days, style()) });
    attempt(() => edit(clock.location, { workHours: toWorkHours(days) }, text));
  }

  const setDay = (weekday: number, day: readonly Interval[]): void => save(week.with(weekday, day));
</script>

<div class="week">
  {#each inWeekOrder([...week.entries()], style()) as [weekday, day] (weekday)}
    {@const name = formatWeekday(weekday, style())}
    <Check
      label={formatWeekday(weekday, style(), 'shortWeekday')}
      disabled={day.length > 0 && worked.length === 1}
      bind:checked={() => day.length > 0, (isOn) => setDay(weekday, isOn ? (worked[0] ?? []) : [])}
    />
    <div class="toolbar" role="group" aria-label={name}>
      {#each day as stretch, index (index)}
        {#if index > 0}
          <button
            class="quiet icon"
            aria-label={t('Remove this break')}
            onclick={() => setDay(weekday, withoutBreak(day, index))}
          >
            <X size={14} />
          </button>
        {/if}
        <span class="range">
          {#each ['startMs', 'endMs'] as const as end (end)}
            {#if end === 'endMs'}–{/if}
            <select
              aria-label={say(
                end === 'startMs' ? msgWithId('work.from_time', 'From') : msgWithId('work.until_time', 'Until'),
              )}
              bind:value={() => stretch[end], (ms) => setDay(weekday, withEnd(day, index, end, ms))}
            >
              {#each halfHoursAround(day, index, end) as ms (ms)}<option value={ms}>{clockTime(ms)}</option>{/each}
            </select>
          {/each}
        </span>
      {/each}
      {#if day.some(({ startMs, endMs }) => endMs - startMs >= 3 * HOUR_MS)}
        <button class="quiet small" onclick={() => setDay(weekday, withBreak(day))}>{t('Add a break')}</button>
      {/if}
      {#if day === worked[0] && worked.some((other) => JSON.stringify(other) !== JSON.stringify(day))}
        <button class="quiet small" onclick={() => save(week.map((other) => (other.length > 0 ? day : other)))}>
          {t('Use on every work day')}
        </button>
      {/if}
    </div>
  {/each}
</div>

<style>
  .week {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: start;
    gap: 4px 14px;
  }

  .toolbar {
    gap: 2px;
  }

  .range {
    display: flex;
    align-items: center;
    gap: 4px;
  }

  select,
  button {
    min-height: 28px;
    padding-inline: 6px;
  }
</style>
