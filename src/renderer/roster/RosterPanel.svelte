<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { listOf, msgWithId } from '../../shared/message.ts';
  import { MAX_SHIFTS } from '../../shared/rosters.ts';
  import { capitalize } from '../../shared/text.ts';
  import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
  import { formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
  import { copyFeedAddress } from '../feeds/share.ts';
  import { ApiError, call, toApiError, type FoundPlace } from '../lib/api.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { announceReminder } from '../reminders/commands.ts';
  import { download } from '../lib/files.ts';
  import { clockText, hourText, shortDate, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { menuName } from '../lib/saved-places.ts';
  import { app, EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import { typedHour } from '../lib/typed-numbers.ts';
  import { isShown } from '../meet/picks.svelte.ts';
  import ReplyNotes from '../meet/ReplyNotes.svelte';
  import Choice from '../ui/Choice.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import PlaceSearch from '../ui/PlaceSearch.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SplitButton from '../ui/SplitButton.svelte';
  import TextField from '../ui/TextField.svelte';
  import DriftChart from './DriftChart.svelte';
  import { choice } from './roster.svelte.ts';
  import { readShift, unusedName, withNextShift } from './team.ts';
  import TeamShifts from './TeamShifts.svelte';

  const SPANS = [
    [14, t('{count, plural, one {# week} other {# weeks}}', { count: 2 })],
    [28, t('{count, plural, one {# week} other {# weeks}}', { count: 4 })],
    [90, t('{count, plural, one {# month} other {# months}}', { count: 3 })],
    [366, t('A year')],
  ] as const;

  const stored = $derived(app.settings?.roster);
  const isLoaded = $derived(stored !== undefined);
  $effect.pre(() => {
    if (stored !== undefined) untrack(() => choice.follow(stored));
  });
  $effect(() => {
    const id = isLoaded && route.view === 'roster' && Number(route.item);
    if (id && id !== untrack(() => choice.locationId)) choice.choosePlace(id);
  });

  const fromMs = $derived(floorTo(time.nowMs, HOUR_MS));
  const clocks = new Query('list_clocks', () => ({ date: formatInstant(fromMs) }), EVERY_CLOCK_CHANGE);
  const all = $derived(clocks.value?.clocks.filter(({ location }) => isShown(location)) ?? []);
  const clock = $derived(
    all.find(({ location }) => location.id === choice.locationId) ??
      all.find(({ reading }) => reading.planet === 'mars') ??
      all[0],
  );
  const earth = $derived(choice.earth ?? clocks.value?.home);
  const isOffEarth = $derived(clock?.location.type === 'planet');
  const starts = $derived(choice.starts ?? hourText(clock?.work.startHour ?? 0));
  const ends = $derived(choice.ends ?? hourText(clock?.work.endHour ?? 0));
  const followsEarth = $derived(choice.followsEarth ?? clock?.location.weekZone !== undefined);

  const isTeam = $derived(choice.team.length > 0);
  const readings = $derived(choice.team.map(readShift));
  const team = $derived(readings.flatMap(({ shift }) => shift ?? []));
  /** This is the index of the one shift that goes into a calendar, or -1 for all of them. */
  let takenIndex = $state(-1);
  const taken = $derived(readings[takenIndex]?.shift);
  /** A feed and a reminder follow a clock, which has the hours of only one shift. */
  const isOneShift = $derived(!isTeam || taken !== undefined);
  let root = $state<HTMLElement>();
  let adder = $state<HTMLElement>();

  /** Returns the fields of the location that the roster changes, or the error in what was typed. */
  const work = $derived.by(() => {
    try {
      const workStart = (isTeam ? taken?.workStart : typedHour(starts, 'workStart')) ?? clock?.work.startHour ?? 0;
      const workEnd = (isTeam ? taken?.workEnd : typedHour(ends, 'workEnd')) ?? clock?.work.endHour ?? 0;
      const isAsSaved =
        !(taken && clock?.location.workHours) &&
        hourText(workStart) === hourText(clock?.work.startHour ?? 0) &&
        hourText(workEnd) === hourText(clock?.work.endHour ?? 0);
      return {
        ...(!isAsSaved && { workStart, workEnd, workHours: undefined }),
        weekZone: isOffEarth && followsEarth ? earth?.tz : undefined,
      };
    } catch (error) {
      return toApiError(error);
    }
  });
  const hasOtherHours = $derived('workStart' in work);
  const errorOf = (field: string): string | undefined =>
    work instanceof ApiError && work.field === field ? work.message : undefined;
  const input = $derived(
    isLoaded && clock && earth && !(work instanceof ApiError) && team.length === readings.length
      ? {
          location: { ...clock.location, ...(isTeam ? { weekZone: work.weekZone } : work) },
          shifts: isTeam ? team : undefined,
          tz: earth.tz,
          from: formatInstant(fromMs),
          days: choice.days,
        }
      : undefined,
  );
  $effect(() => {
    if (!input || work instanceof ApiError) return;
    choice.keep({
      locationId: input.location.id,
      earth: choice.earth,
      days: choice.days,
      followsEarth: choice.followsEarth,
      ...(isTeam ? { shifts: team } : { workStart: work.workStart, workEnd: work.workEnd }),
    });
  });
  const roster = new Query('shift_roster', () => input, EVERY_CLOCK_CHANGE);
  const today = new Query('planet_time', () => earth && { tz: earth.tz, date: formatInstant(fromMs) });

  function pickEarth({ label, location: { tz } }: FoundPlace): void {
    if (tz) choice.earth = { placeName: label, tz };
    else toasts.show({ text: t('{name} is not on Earth.', { name: label }), isError: true });
  }

  async function addShift(): Promise<void> {
    choice.team = withNextShift(isTeam ? choice.team : [{ name: unusedName([]), starts, ends }]);
    await tick();
    root?.querySelectorAll<HTMLInputElement>('.shift input[maxlength]')[choice.team.length - 1]?.focus();
  }

  async function removeShift(index: number): Promise<void> {
    const before = $state.snapshot(choice.team);
    const left = choice.team.toSpliced(index, 1);
    if (left.length === 1) [choice.starts, choice.ends] = [left[0]?.starts, left[0]?.ends];
    choice.team = left.length === 1 ? [] : left;
    takenIndex = -1;
    toasts.show({
      text: t('Removed {name}.', { name: before[index]?.name ?? '' }),
      undo: () => Promise.resolve((choice.team = before)),
    });
    await tick();
    adder?.focus();
  }

  /** A feed and a reminder follow the saved clock, so that gets these hours first. */
  async function saveHours(): Promise<number> {
    if (!clock || work instanceof ApiError) throw work;
    const { id, label, workStart = null, workEnd = null, workHours, weekZone = null } = clock.location;
    const isChanged = hasOtherHours || (work.weekZone ?? null) !== weekZone;
    if (!isChanged) return id;
    await call('save_location', { id, ...work, weekZone: work.weekZone ?? null });
    toasts.show({
      text: t('Changed the work hours of {name}.', { name: label }),
      undo: () => call('save_location', { id, weekZone, ...(workHours ? { workHours } : { workStart, workEnd }) }),
    });
    return id;
  }

  async function remind(): Promise<void> {
    const location = { type: 'saved', id: await saveHours() } as const;
    const title = t('Shift: {place}', { place: clock?.title ?? '' }).slice(0, 200);
    announceReminder(
      await call('save_reminder', { title, location, event: 'work_start', repeat: 'always', leadMinutes: 30 }),
    );
  }

  const save = (extension: string) => async (): Promise<void> =>
    input && download('shift_roster', { ...input, only: taken?.name }, `shifts.${extension}`);
</script>

<div class="roster stack" bind:this={root}>
  {#if isLoaded && clock && earth}
    <div class="fields">
      <SelectField
        label={t('Work by the clock of')}
        options={all.map(({ location, title }) => [location.id, menuName({ ...location, title })] as const)}
        bind:value={() => clock.location.id, (id) => choice.choosePlace(id)}
      />
      {#if !isTeam}
        <TextField
          label={t('Shift starts')}
          bind:value={() => starts, (text) => (choice.starts = text)}
          error={errorOf('workStart')}
        />
        <TextField
          label={t('Shift ends')}
          bind:value={() => ends, (text) => (choice.ends = text)}
          error={errorOf('workEnd')}
        />
      {/if}
      <div class="living">
        <span class="clipped muted small">{t('While living in {city}', { city: earth.placeName })}</span>
        <PlaceSearch label={t('Another city')} onpick={pickEarth} />
      </div>
      <SelectField
        label={say(msgWithId('roster.span', 'For'))}
        options={SPANS.some(([days]) => days === choice.days)
          ? SPANS
          : [
              ...SPANS,
              [choice.days, t('{count, plural, one {# day} other {# days}}', { count: choice.days })] as const,
            ]}
        bind:value={choice.days}
      />
    </div>
    <TeamShifts {readings} onremove={removeShift} />
    <div class="toolbar">
      {#if isOffEarth}
        <span class="muted">{t('Days off follow')}</span>
        <Choice
          label={t('Days off follow')}
          options={[
            [false, clock.reading.planet === 'mars' ? t('the sols') : t('its own week')],
            [true, t("Earth's week")],
          ]}
          bind:value={() => followsEarth, (follows) => (choice.followsEarth = follows)}
        />
      {/if}
      {#if choice.team.length < MAX_SHIFTS}
        <button class="quiet" bind:this={adder} onclick={addShift}>{t('Add a shift')}</button>
      {/if}
      <span class="spacer"></span>
      {#if isTeam}
        <select class="taken" aria-label={t('Shifts for the calendar')} bind:value={takenIndex}>
          <option value={-1}>{t('All shifts')}</option>
          {#each choice.team as { name }, index (index)}<option value={index}>{name}</option>{/each}
        </select>
      {/if}
      <SplitButton
        label={t('Add to calendar')}
        menuLabel={t('Choose how to export')}
        isPrimary
        ways={[
          [t('An .ics file'), save('ics')],
          [t('A CSV file'), save('csv')],
          ...(isOneShift
            ? [[t('Keep these hours, and subscribe'), async () => copyFeedAddress(await saveHours())] as const]
            : []),
        ]}
      />
      {#if isOneShift}
        <button
          title={t('Saves these hours, and reminds you 30 minutes before each shift')}
          onclick={() => attempt(remind)}
        >
          {t('Remind me of each start')}
        </button>
      {/if}
    </div>
    {#if clock.location.workHours && isOneShift}
      <p class={['small', hasOtherHours ? 'warning' : 'muted']} role="note">
        {hasOtherHours
          ? t(
              '{name} has breaks, or hours that differ by day. Subscribing or setting a reminder replaces them with this one shift.',
              { name: clock.title },
            )
          : t('The roster follows the breaks and daily hours of {name}. Type other times to plan one shift instead.', {
              name: clock.title,
            })}
      </p>
    {/if}
  {:else if isLoaded && clocks.value}
    <p class="muted">{t('Add a clock first, and its shifts show here.')}</p>
  {/if}

  {#if roster.error}
    <p class="danger" role="alert">{roster.error.message}</p>
  {:else if roster.value && today.value}
    {@const { shifts, names, week, notes } = roster.value}
    <p role="status">
      {t('{count, plural, one {# shift} other {# shifts}} in {city} time.', {
        count: shifts.length,
        city: earth?.placeName ?? '',
      })} <span class="muted">{week}</span>
    </p>
    <ReplyNotes {notes} />
    <div class="both">
      <DriftChart {shifts} {names} firstDayMs={today.value.dayNumber * DAY_MS} days={roster.answered?.days ?? 0} />
      <DataTable
        label={t('Shifts')}
        wraps
        remarks={shifts.map(({ handover }) => handover && { text: handover.text, isWarning: handover.gapMinutes > 0 })}
        columns={[
          t('Day there'),
          say(msgWithId('shift.starts', 'Starts')),
          say(msgWithId('shift.ends', 'Ends')),
          t('Reaches into'),
        ]}
        rows={shifts.map(({ day, startLocal, endLocal, isAtNight, isOnWeekend, name }) => [
          say(
            listOf(
              [
                roster.answered?.location.type === 'earth' ? shortDate(parseWallTime(day)) : capitalize(day),
                name ?? '',
              ],
              'dot',
            ),
          ),
          wallText(startLocal),
          clockText(endLocal),
          say(listOf([isAtNight ? t('the night') : '', isOnWeekend ? t('a weekend') : ''], 'comma')),
        ])}
      />
    </div>
  {/if}
</div>

<style>
  .roster {
    overflow-wrap: anywhere;
    --field-width: 150px;
  }

  .living {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 3px;
  }

  .taken {
    width: auto;
    max-width: 150px;
  }

  .spacer {
    flex: 1;
  }

  .both {
    overflow-wrap: normal;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
    align-items: start;
    gap: 16px 26px;
  }
</style>
