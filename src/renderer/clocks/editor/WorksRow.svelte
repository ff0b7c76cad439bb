<script lang="ts">
  import { msg, msgWithId, sentences } from '../../../shared/message.ts';
  import { describeWeekHours, weeklyHours } from '../../../shared/work-hours.ts';
  import type { Clock } from '../../lib/api.svelte.ts';
  import { style } from '../../lib/format.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { say, t } from '../../lib/say.svelte.ts';
  import { attempt } from '../../lib/toasts.svelte.ts';
  import { edit } from './edits.ts';
  import HolidayField from './HolidayField.svelte';
  import TypedSchedule from './TypedSchedule.svelte';
  import WeekControls from './WeekControls.svelte';

  const { clock, id }: { clock: Clock; id: string } = $props();
  const { location, work, reading } = $derived(clock);
  const savedId = $derived(location.id);
  let isOpen = $state(false);

  const known = new Query('holiday_regions', () => ({ location: { type: 'saved', id: savedId } }), [
    'locations_changed',
  ]);
  const nameOf = (code: string): string => known.value?.regions.find((region) => region.code === code)?.name ?? code;

  const summary = $derived.by(() => {
    const hours = Number(weeklyHours(work.stretches).toFixed(1));
    if (work.followsUtc) return t('{hours, plural, one {# hour} other {# hours}} a week, by UTC', { hours });
    if (location.type !== 'earth') return t('{hours, plural, one {# hour} other {# hours}} a week', { hours });
    return location.holidays
      ? t('{hours, plural, one {# hour} other {# hours}} a week, with the holidays of {region}', {
          hours,
          region: nameOf(location.holidays),
        })
      : t('{hours, plural, one {# hour} other {# hours}} a week, with no public holidays', { hours });
  });

  function setHolidays(code: string): void {
    const text = code
      ? t('{name} has the holidays of {region}.', { name: clock.title, region: nameOf(code) })
      : t('{name} has no public holidays.', { name: clock.title });
    attempt(() => edit(location, { holidays: code || null }, text));
  }
</script>

<div class="stack">
  <div class="line">
    <TypedSchedule
      {id}
      {location}
      title={clock.title}
      about="hours"
      stored={describeWeekHours(work.stretches, style())}
      placeholder={say(msgWithId('work_hours.example', 'Mon–Fri 9–5, lunch 12–1'))}
      widthPx={430}
    />
    <p class="muted small">
      {summary} ·
      <button
        class="quiet small"
        aria-label={t('Change days and holidays')}
        aria-expanded={isOpen}
        onclick={() => (isOpen = !isOpen)}
      >
        {t('Change')}
      </button>
    </p>
  </div>
  {#if reading.holidayGap}<p class="warning small">
      {say(sentences(reading.holidayGap, msg('Add any that you know of under Away.')))}
    </p>{/if}
  {#if isOpen}
    <WeekControls {clock} />
    {#if location.type === 'earth' && known.value}
      <HolidayField known={known.value} bind:code={() => location.holidays ?? '', setHolidays} />
    {/if}
  {/if}
</div>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0 10px;
  }

  button {
    padding: 0 2px;
    text-decoration: underline;
  }
</style>
