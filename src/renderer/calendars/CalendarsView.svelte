<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { call } from '../lib/api.svelte.ts';
  import { monthAndYear } from '../lib/format.ts';
  import { followHomeDay } from '../lib/home-day.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { Remembered } from '../lib/remembered.svelte.ts';
  import { withTitles } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app, EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import ComingSky from './ComingSky.svelte';
  import Darian from './Darian.svelte';
  import DateFinder from './DateFinder.svelte';
  import DayAgenda from './DayAgenda.svelte';
  import { addMonths, dayToMs, msToDay, withinCalendars, type CalendarDate } from './days.ts';
  import LongCount from './LongCount.svelte';
  import { monthMarks } from './marks.ts';
  import MonthGrid from './MonthGrid.svelte';
  import OtherCalendars from './OtherCalendars.svelte';
  import Pawukon from './Pawukon.svelte';
  import { shown } from './shown.svelte.ts';
  import Tzolkin from './Tzolkin.svelte';

  const isEarthOnly = $derived(app.settings?.earthOnly ?? false);
  const showsAll = $derived(shown.allCalendars && !isEarthOnly);
  const chosenOverlay = new Remembered<string | null>('overlay', null, (stored) => typeof stored === 'string');
  const overlay = $derived(isEarthOnly ? null : chosenOverlay.value);
  /** Until one is chosen, the holidays are those of home. */
  let chosenPlaceId = $state<number | null>();
  let correlation = $state(584_283);
  let chosen = $state<number>();

  const todayMs = $derived.by(followHomeDay());
  const today = $derived(todayMs === undefined ? undefined : msToDay(todayMs));
  const selected = $derived(chosen ?? today);
  const calendars = new Query('list_calendars', () => ({}));
  const day = new Query('calendar_convert', () =>
    selected === undefined ? undefined : { date: `RD ${selected}`, correlation },
  );
  const darian = new Query('darian_convert', () =>
    selected === undefined || !showsAll ? undefined : { date: formatInstant(dayToMs(selected) + DAY_MS / 2) },
  );

  const saved = new Query('list_locations', () => ({}), EVERY_CLOCK_CHANGE);
  const withDaysOff = $derived(
    withTitles(saved.value).filter(({ type, holidays, daysOff }) => type === 'earth' && (holidays ?? daysOff)),
  );
  const placeId = $derived(
    withDaysOff.find(({ id }) => id === (chosenPlaceId === undefined ? saved.value?.homeId : chosenPlaceId))?.id ??
      null,
  );
  const marks = monthMarks(() => (selected === undefined ? undefined : { day: selected, overlay, placeId }));

  const dateIn = (id: string): CalendarDate | undefined => day.value?.dates.find(({ calendar }) => calendar === id);
  const shownDateIn = (id: string): CalendarDate | undefined =>
    showsAll || (!isEarthOnly && app.settings?.calendars.some((each) => each === id)) ? dateIn(id) : undefined;
  const select = (rataDie: number): void => void (chosen = withinCalendars(rataDie));
  const move = (days: number): void => select((day.value?.rataDie ?? 0) + days);

  async function selectSol(marsSolDate: number): Promise<void> {
    const { startIso, endIso } = await call('darian_convert', { marsSolDate });
    select(msToDay((Date.parse(startIso) + Date.parse(endIso)) / 2));
  }
</script>

{#if selected !== undefined && today !== undefined && calendars.value && app.settings}
  {@const [longCount, tzolkin, pawukon] = (['mayan_long_count', 'mayan_tzolkin', 'bali_pawukon'] as const).map(
    shownDateIn,
  )}
  <div class="calendars">
    <div class="top">
      <div class="month">
        <DateFinder calendars={calendars.value.calendars} {selected} {correlation} {showsAll} onselect={select} />
        <div class="toolbar">
          <button class="icon" aria-label={t('Previous month')} onclick={() => select(addMonths(selected, -1))}>
            <ChevronLeft size={16} />
          </button>
          <button class="icon" aria-label={t('Next month')} onclick={() => select(addMonths(selected, 1))}>
            <ChevronRight size={16} />
          </button>
          <h2 aria-live="polite">{monthAndYear(dayToMs(selected))}</h2>
          <button disabled={selected === today} onclick={() => (chosen = undefined)}>{t('Go to today')}</button>
        </div>
        <MonthGrid {selected} {today} {overlay} marksOn={marks.on} {correlation} onselect={select} />
        <div class="toolbar choices">
          {#if !isEarthOnly}
            <select aria-label={t('Second calendar in the month')} bind:value={chosenOverlay.value}>
              <option value={null}>{t('No second calendar')}</option>
              <option value="gregorian">{t('Christian festivals')}</option>
              {#each calendars.value.calendars.slice(1) as { calendar, name } (calendar)}
                <option value={calendar}>{name}</option>
              {/each}
            </select>
          {/if}
          {#if withDaysOff.length > 0}
            <select aria-label={t('Public holidays of')} bind:value={() => placeId, (id) => (chosenPlaceId = id)}>
              <option value={null}>{t('No public holidays')}</option>
              {#each withDaysOff as { id, title } (id)}<option value={id}>
                  {t('Holidays: {name}', { name: title })}
                </option>{/each}
            </select>
          {/if}
        </div>
        {#each marks.notes() as note (note)}<p class="warning small">{note}</p>{/each}
      </div>

      <div class="day stack">
        <DayAgenda day={selected} {today} {marks} />
        {#if !isEarthOnly}<OtherCalendars day={day.value} bind:showsAll={shown.allCalendars} bind:correlation />{/if}
      </div>
    </div>

    <ComingSky onselect={select} />

    <div class="widgets">
      {#if longCount}
        <LongCount
          date={longCount}
          round={dateIn('mayan_calendar_round')?.text ?? ''}
          lord={dateIn('mayan_lord_of_night')?.text ?? ''}
        />
      {/if}
      {#if tzolkin}<Tzolkin date={tzolkin} {correlation} onmove={move} />{/if}
      {#if darian.value && !darian.error}
        <Darian date={darian.value} onsol={(sol: number) => attempt(() => selectSol(sol))} />
      {:else if darian.error}
        <p class="card muted">{t('Darian dates are given for the years 1600 to 2400.')}</p>
      {/if}
      {#if pawukon}<Pawukon date={pawukon} onmove={move} />{/if}
    </div>
  </div>
{/if}

<style>
  .calendars,
  .month {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 14px;
  }

  .calendars {
    padding: 14px var(--gutter) 24px;
  }

  .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(300px, 33%, 420px);
    gap: 20px 28px;
  }

  .toolbar h2 {
    flex: 1 0 auto;
    margin-left: 4px;
  }

  .day {
    padding-top: 6px;
  }

  .toolbar select {
    max-width: min(240px, 50% - 4px);
  }

  .widgets {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 14px;
  }

  .widgets:empty {
    display: none;
  }

  @media (max-width: 800px) {
    .top,
    .widgets {
      grid-template-columns: minmax(0, 1fr);
    }

    /* The day comes straight after the month, so that its events are on the first screen. */
    .top {
      gap: 10px;
    }

    .month {
      display: contents;
    }

    .choices {
      order: 1;
    }
  }
</style>
