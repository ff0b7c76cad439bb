<script lang="ts">
  import type { Snippet } from 'svelte';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { formatHourMinute, formatInstant, parseWallTime, wallClock } from '../../shared/wall-clock.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { clockTime, dateOrder, lightDelay } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { toasts } from '../lib/toasts.svelte.ts';
  import DayStrip from './DayStrip.svelte';
  import { listed, namesInSentence, weekdayOfCode } from './names.ts';
  import OfferTick from './OfferTick.svelte';
  import { meetPicks, type Participants } from './picks.svelte.ts';
  import { plan } from './plan.svelte.ts';
  import SlotActions from './SlotActions.svelte';
  import Timeline from './Timeline.svelte';

  type HeatMap = OutputOf<'meeting_heat_map'>;

  interface Props {
    participants: Participants;
    /** This is where the user is now. */
    homeCity: string;
    map: HeatMap;
    startMs: number;
    minutes: number;
    onchange: (startMs: number, minutes: number) => void;
    /** This stands under the rows. */
    addPeople?: Snippet;
  }

  const { participants, homeCity, map, startMs, minutes, onchange, addPeople }: Props = $props();

  const at = $derived({ ...participants, from: formatInstant(startMs) });
  const day = new Query('meeting_timeline', () => ({ ...at, busyGapMinutes: 0 }), EVERY_CLOCK_CHANGE);
  const meeting = new Query('check_meeting', () => ({ ...at, minutes }), EVERY_CLOCK_CHANGE);
  const isOptional = $derived(participants.locations.map((pick) => pick.optional === true));
  const localMs = $derived(parseWallTime(meeting.value?.startLocal ?? ''));

  /** Times are those of where the user is now. A trip by then gives their own row another, so the heading says whose it is. */
  const isAwayThen = $derived.by(() => {
    const own = meeting.value?.localTimes[day.value?.rows.findIndex(({ isHome }) => isHome) ?? -1];
    if (own === undefined) return false;
    return weekdayOfCode(own.weekday) !== wallClock(localMs).weekday - 1 || own.startTime !== formatHourMinute(localMs);
  });

  const verdict = $derived.by(() => {
    if (!meeting.value) return '';
    const { localTimes, burdens } = meeting.value;
    const homeIndex = day.value?.rows.findIndex(({ isHome }) => isHome) ?? -1;
    const names = namesInSentence(
      localTimes.map(({ label }) => label),
      homeIndex,
    );
    const isBusy = (index: number): boolean => localTimes[index]?.isBusy === true;
    const isOff = (index: number): boolean => (burdens[index]?.pain ?? 0) > 0;
    const busy = names.filter((_, index) => !isOptional[index] && isBusy(index));
    const off = names.filter((_, index) => !isOptional[index] && isOff(index));
    const missing = names.filter((_, index) => isBusy(index) || isOff(index));
    if (busy.length > 0) return t('Clashes with an event for {people}.', { people: listed(busy) });
    if (off.length > 0) return t('Outside work hours for {people}.', { people: listed(off) });
    if (missing.length > 0) return t('Suits everyone who must come, but not {people}.', { people: listed(missing) });
    return names.length === 1 && homeIndex === 0 ? t('You are free.') : t('Suits everyone.');
  });

  const delay = $derived.by(() => {
    const { oneWayLightSeconds = 0, exchanges, inConjunction } = meeting.value ?? {};
    if (oneWayLightSeconds === 0) return '';
    if (inConjunction) return t('The Sun blocks the signal.');
    const oneWay = lightDelay(oneWayLightSeconds);
    if (!exchanges) return t('A signal takes {delay} each way, so no answer arrives in time.', { delay: oneWay });
    return t('A signal takes {delay} each way: time for {count, plural, one {one answer} other {# answers}}.', {
      delay: oneWay,
      count: exchanges,
    });
  });

  /** The same time of day is kept where it suits, and where no time does. */
  function pickDay({ cells }: HeatMap['days'][number]): void {
    const cellMs = map.cellMinutes * MINUTE_MS;
    const same = cells[Math.floor((localMs % DAY_MS) / cellMs)];
    const suits = (cell: typeof same): boolean =>
      cell?.working.length === map.labels.length && cell.startMs >= time.nowMs;
    const cell = suits(same) ? same : (cells.find(suits) ?? same);
    if (cell) onchange(cell.startMs + (cell === same ? localMs % cellMs : 0), minutes);
  }

  const form = new Submission([]);
  let typed = $state('');

  async function goToTyped(): Promise<void> {
    const present = { from: formatInstant(time.nowMs), shown: at.from };
    const reading = await call('convert_time', { text: typed, ...present, dateOrder: dateOrder() });
    const typedMs = Math.round(Date.parse(reading.utcIso) / MINUTE_MS) * MINUTE_MS;
    const lengthMs = reading.endIso ? Math.min(DAY_MS, Date.parse(reading.endIso) - typedMs) : minutes * MINUTE_MS;
    onchange(typedMs, Math.max(1, Math.round(lengthMs / MINUTE_MS)));
    typed = '';
    // The strip of days follows a time that is typed beyond it.
    const { startLocal = '' } = await call('check_meeting', { ...participants, from: formatInstant(typedMs) });
    if (typedMs > time.nowMs && !map.days.some(({ date }) => startLocal.startsWith(date)))
      plan.startDate = startLocal.slice(0, 10);
    if (reading.notes.length > 0) toasts.show({ text: reading.understood });
  }

  /** The agenda is for the time and the delay that are on screen. */
  function planTurns(): void {
    plan.delayMinutes = undefined;
    onchange(startMs, minutes);
  }

  function toggleOptional(toggled: number): void {
    meetPicks.choose(
      participants.locations.map((pick, index) =>
        index === toggled ? { ...pick, optional: pick.optional ? undefined : true } : pick,
      ),
    );
  }
</script>

{#if day.value && meeting.value}
  {@const { startLocal, endLocal } = meeting.value}
  {@const times = `${say({ localMs })}–${clockTime(parseWallTime(endLocal ?? ''))}`}
  <section aria-label={t('Planner')}>
    <DayStrip {map} selectedDate={startLocal?.slice(0, 10)} onpick={pickDay} />
    <Timeline
      day={day.value}
      meeting={meeting.value}
      {startMs}
      {minutes}
      {isOptional}
      {onchange}
      ontoggle={toggleOptional}
      onremove={(index: number) => meetPicks.choose(participants.locations.toSpliced(index, 1))}
    />
    <div class="toolbar">
      {@render addPeople?.()}
      <p class="legend muted small" aria-hidden="true">
        <span><i class="work"></i> {t('at work')}</span><span><i></i> {t('not at work')}</span><span>
          <i class="night"></i>
          {t('night')}
        </span>
        {#if day.value.rows.some(({ busy }) => busy.length > 0)}<span><i class="busy"></i> {t('busy')}</span>{/if}
      </p>
    </div>
    <div class="toolbar bar">
      <div class="chosen">
        <div class="when">
          <h2 aria-live="polite">
            {isAwayThen ? t('{time} in {city}', { time: times, city: homeCity }) : times}
          </h2>
          {#if meeting.value.startMs > time.nowMs}<OfferTick
              startMs={meeting.value.startMs}
              startLocal={startLocal ?? ''}
            />{/if}
          {#if delay}<a class="small" href="#meet/agenda" onclick={planTurns}>{t('Plan the turns')}</a>{/if}
        </div>
        <p class="muted small" role="status">{startMs < time.nowMs ? t('This time has passed.') : verdict} {delay}</p>
      </div>
      <form onsubmit={form.handler(goToTyped)}>
        <input
          bind:value={typed}
          aria-label={t('Type a time')}
          placeholder={t('Type a time…')}
          aria-invalid={Boolean(form.error)}
          autocomplete="off"
          required
        />
      </form>
      <SlotActions
        labels={meeting.value.localTimes.map(({ label }) => label)}
        locations={participants.locations}
        {startMs}
        {minutes}
      />
    </div>
    {#if form.error}<p class="danger small" role="alert">{form.error.message}</p>{/if}
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  .bar {
    margin-inline: calc(-1 * var(--gutter));
    padding: 8px var(--gutter);
    border-block: 1px solid var(--line);
  }

  h2 {
    font-size: 16px;
  }

  .chosen {
    flex: 1 1 300px;
    overflow-wrap: anywhere;
  }

  .when {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 14px;
  }

  a {
    line-height: 24px;
  }

  input {
    min-width: 130px;
    max-width: 100%;
    field-sizing: content;
  }

  .legend {
    margin-left: auto;
  }

  i {
    background: var(--off-hours);
  }

  .busy {
    background: var(--busy-hours);
  }

  .work {
    background: var(--work-hours);
  }

  .night {
    background: var(--night-hours);
  }
</style>
