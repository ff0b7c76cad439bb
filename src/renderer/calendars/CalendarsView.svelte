<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { call } from '../lib/api.svelte.ts';
  import { monthAndYear, plural } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { Remembered } from '../lib/remembered.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import ComingSky from './ComingSky.svelte';
  import Darian from './Darian.svelte';
  import DateFinder from './DateFinder.svelte';
  import { addMonths, dayToMs, msToDay, withinCalendars, type CalendarDate } from './days.ts';
  import LongCount from './LongCount.svelte';
  import { monthMarks } from './marks.ts';
  import MonthGrid from './MonthGrid.svelte';
  import Pawukon from './Pawukon.svelte';
  import Tzolkin from './Tzolkin.svelte';

  const CORRELATIONS = [584_283, 584_285, 584_286];

  const overlay = new Remembered('overlay', 'mayan_tzolkin', (stored) => typeof stored === 'string');
  /** Until one is chosen, the holidays are those of home. */
  let chosenPlaceId = $state<number | null>();
  let correlation = $state(584_283);
  let chosen = $state<number>();

  const clocks = new Query(
    'list_clocks',
    () => ({ ids: [], date: formatInstant(floorTo(time.nowMs, MINUTE_MS)) }),
    EVERY_CLOCK_CHANGE,
  );
  const today = $derived(clocks.value && msToDay(clocks.value.home.localMs));
  const selected = $derived(chosen ?? today);
  const calendars = new Query('list_calendars', () => ({}));
  const day = new Query('calendar_convert', () =>
    selected === undefined ? undefined : { date: `RD ${selected}`, correlation },
  );
  const darian = new Query('darian_convert', () =>
    selected === undefined ? undefined : { date: formatInstant(dayToMs(selected) + DAY_MS / 2) },
  );

  const saved = new Query('list_locations', () => ({}), EVERY_CLOCK_CHANGE);
  const withDaysOff = $derived(
    saved.value?.locations.filter(({ type, holidays, daysOff }) => type === 'earth' && (holidays ?? daysOff)) ?? [],
  );
  const placeId = $derived(
    withDaysOff.find(({ id }) => id === (chosenPlaceId === undefined ? saved.value?.homeId : chosenPlaceId))?.id ??
      null,
  );
  const marks = monthMarks(() =>
    selected === undefined ? undefined : { day: selected, overlay: overlay.value, placeId },
  );

  const dateIn = (id: string): CalendarDate | undefined => day.value?.dates.find(({ calendar }) => calendar === id);
  const select = (rataDie: number): void => void (chosen = withinCalendars(rataDie));
  const move = (days: number): void => select((day.value?.rataDie ?? 0) + days);

  async function selectSol(marsSolDate: number): Promise<void> {
    const { startIso, endIso } = await call('darian_convert', { marsSolDate });
    select(msToDay((Date.parse(startIso) + Date.parse(endIso)) / 2));
  }
</script>

{#if selected !== undefined && today !== undefined && calendars.value}
  {@const [longCount, tzolkin, pawukon] = ['mayan_long_count', 'mayan_tzolkin', 'bali_pawukon'].map(dateIn)}
  <div class="calendars">
    <div class="top">
      <div class="month">
        <DateFinder calendars={calendars.value.calendars} {selected} {correlation} onselect={select} />
        <div class="toolbar">
          <button class="icon" aria-label="Previous month" onclick={() => select(addMonths(selected, -1))}>
            <ChevronLeft size={16} />
          </button>
          <button class="icon" aria-label="Next month" onclick={() => select(addMonths(selected, 1))}>
            <ChevronRight size={16} />
          </button>
          <h2 aria-live="polite">{monthAndYear(dayToMs(selected))}</h2>
          <button disabled={selected === today} onclick={() => (chosen = undefined)}>Today</button>
          <select aria-label="Calendar laid over the month" bind:value={overlay.value}>
            <option value="gregorian">Christian festivals</option>
            {#each calendars.value.calendars.slice(1) as { calendar, name } (calendar)}<option value={calendar}>
                {name}
              </option>{/each}
          </select>
          {#if withDaysOff.length > 0}
            <select aria-label="Public holidays of" bind:value={() => placeId, (id) => (chosenPlaceId = id)}>
              <option value={null}>No public holidays</option>
              {#each withDaysOff as { id, label } (id)}<option value={id}>Holidays: {label}</option>{/each}
            </select>
          {/if}
        </div>
        <MonthGrid {selected} {today} overlay={overlay.value} marksOn={marks.on} {correlation} onselect={select} />
        {#each marks.notes() as note (note)}<p class="warning small">{note}</p>{/each}
      </div>

      <section aria-label="This day in every calendar">
        <h2>
          {dateIn('gregorian')?.text}
          <span class="muted small">
            {selected === today
              ? 'today'
              : `${plural(Math.abs(selected - today), 'day')} ${selected < today ? 'ago' : 'from today'}`}
          </span>
        </h2>
        <ul aria-label="On this day">
          {#each marks.on(selected) as { title, note }, index (index)}<li>
              {title} <span class="muted small">{note}</span>
            </li>{/each}
        </ul>
        <dl>
          {#each day.value?.dates.slice(1) ?? [] as { calendar, name, text } (calendar)}
            <dt class="muted">{name}</dt>
            <dd>{text}</dd>
          {/each}
        </dl>
        {#each day.value?.omitted ?? [] as { reason } (reason)}<p class="muted small">{reason}</p>{/each}
        <label class="toolbar muted small">
          Maya correlation
          <select bind:value={correlation}>
            {#each CORRELATIONS as value (value)}<option {value}>{value}</option>{/each}
          </select>
        </label>
      </section>
    </div>

    <ComingSky onselect={select} />

    <div class="widgets">
      {#if longCount}
        <LongCount
          date={longCount}
          note="{dateIn('mayan_calendar_round')?.text}, under Lord of the Night {dateIn('mayan_lord_of_night')
            ?.text}. A dot is one, a bar five, a shell zero."
        />
      {/if}
      {#if tzolkin}<Tzolkin date={tzolkin} {correlation} onmove={move} />{/if}
      {#if darian.value && !darian.error}
        <Darian date={darian.value} onsol={(sol: number) => attempt(() => selectSol(sol))} />
      {:else if darian.error}
        <p class="card muted">Darian dates are given for the years 1600 to 2400.</p>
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

  section {
    display: grid;
    align-content: start;
    gap: 8px;
    padding-top: 6px;
  }

  h2 span {
    margin-left: 6px;
    font-weight: 400;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 12px;
    font-size: 13px;
  }

  dd {
    text-align: right;
  }

  ul:empty {
    display: none;
  }

  li {
    overflow-wrap: anywhere;
  }

  .toolbar select {
    max-width: min(190px, 50% - 4px);
  }

  .widgets {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 14px;
  }

  @media (max-width: 800px) {
    .top,
    .widgets {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
