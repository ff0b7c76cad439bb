<script lang="ts">
  import { untrack } from 'svelte';
  import { capitalize } from '../../shared/text.ts';
  import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
  import { formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
  import { copyFeedAddress } from '../feeds/share.ts';
  import { ApiError, call, toApiError, type FoundPlace } from '../lib/api.svelte.ts';
  import { announceReminder } from '../reminders/commands.ts';
  import { download } from '../lib/files.ts';
  import { clockText, hourText, plural, shortDate, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { menuName } from '../lib/saved-places.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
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

  const SPANS = [
    [14, '2 weeks'],
    [28, '4 weeks'],
    [90, '3 months'],
    [366, 'A year'],
  ] as const;

  $effect(() => {
    const id = route.view === 'roster' && Number(route.item);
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

  /** Returns the fields of the location that the roster changes, or the error in what was typed. */
  const work = $derived.by(() => {
    try {
      const workStart = typedHour(starts, 'workStart') ?? clock?.work.startHour ?? 0;
      const workEnd = typedHour(ends, 'workEnd') ?? clock?.work.endHour ?? 0;
      const isAsSaved =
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
    clock && earth && !(work instanceof ApiError)
      ? { location: { ...clock.location, ...work }, tz: earth.tz, from: formatInstant(fromMs), days: choice.days }
      : undefined,
  );
  const roster = new Query('shift_roster', () => input, EVERY_CLOCK_CHANGE);
  const today = new Query('planet_time', () => earth && { tz: earth.tz, date: formatInstant(fromMs) });

  function pickEarth({ label, location: { tz } }: FoundPlace): void {
    if (tz) choice.earth = { placeName: label, tz };
    else toasts.show({ text: `${label} is not on Earth.`, isError: true });
  }

  /** A feed and a reminder follow the saved clock, so that gets these hours first. */
  async function saveHours(): Promise<number> {
    if (!clock || work instanceof ApiError) throw work;
    const { id, label, workStart = null, workEnd = null, workHours, weekZone = null } = clock.location;
    const isChanged = hasOtherHours || (work.weekZone ?? null) !== weekZone;
    if (!isChanged) return id;
    await call('save_location', { id, ...work, weekZone: work.weekZone ?? null });
    toasts.show({
      text: `Changed the work hours of ${label}.`,
      undo: () => call('save_location', { id, weekZone, ...(workHours ? { workHours } : { workStart, workEnd }) }),
    });
    return id;
  }

  async function remind(): Promise<void> {
    const location = { type: 'saved', id: await saveHours() } as const;
    const title = `Shift: ${clock?.location.label}`.slice(0, 200);
    announceReminder(
      await call('save_reminder', { title, location, event: 'work_start', repeat: 'always', leadMinutes: 30 }),
    );
  }

  const save = (extension: string) => async (): Promise<void> =>
    input && download('shift_roster', input, `shifts.${extension}`);
</script>

<div class="roster stack">
  {#if clock && earth}
    <div class="fields">
      <SelectField
        label="Work by the clock of"
        options={all.map(({ location }) => [location.id, menuName(location)] as const)}
        bind:value={() => clock.location.id, (id) => choice.choosePlace(id)}
      />
      <TextField
        label="Shift starts"
        bind:value={() => starts, (text) => (choice.starts = text)}
        error={errorOf('workStart')}
      />
      <TextField
        label="Shift ends"
        bind:value={() => ends, (text) => (choice.ends = text)}
        error={errorOf('workEnd')}
      />
      <div class="living">
        <span class="clipped muted small">While living in {earth.placeName}</span>
        <PlaceSearch label="Another city" onpick={pickEarth} />
      </div>
      <SelectField label="For" options={SPANS} bind:value={choice.days} />
    </div>
    <div class="toolbar">
      {#if isOffEarth}
        <span class="muted">Days off follow</span>
        <Choice
          label="Days off follow"
          options={[
            [false, clock.reading.planet === 'mars' ? 'the sols' : 'its own week'],
            [true, "Earth's week"],
          ]}
          bind:value={() => followsEarth, (follows) => (choice.followsEarth = follows)}
        />
      {/if}
      <span class="spacer"></span>
      <SplitButton
        label="Add to calendar"
        menuLabel="Choose how to export"
        isPrimary
        ways={[
          ['An .ics file', save('ics')],
          ['A CSV file', save('csv')],
          ['Keep these hours, and subscribe', async () => copyFeedAddress(await saveHours())],
        ]}
      />
      <button title="Saves these hours, and reminds you 30 minutes before each shift" onclick={() => attempt(remind)}>
        Remind me of each start
      </button>
    </div>
    {#if clock.location.workHours}
      <p class={['small', hasOtherHours ? 'warning' : 'muted']} role="note">
        {hasOtherHours
          ? `${clock.location.label} has breaks, or hours that differ by day. Subscribing or setting a reminder replaces them with this one shift.`
          : `The roster follows the breaks and daily hours of ${clock.location.label}. Type other times to plan one shift instead.`}
      </p>
    {/if}
  {:else if clocks.value}
    <p class="muted">Add a clock first, and its shifts show here.</p>
  {/if}

  {#if roster.error}
    <p class="danger" role="alert">{roster.error.message}</p>
  {:else if roster.value && today.value}
    {@const { shifts, week, notes } = roster.value}
    <p role="status">{plural(shifts.length, 'shift')} in {earth?.placeName} time. <span class="muted">{week}</span></p>
    <ReplyNotes {notes} />
    <div class="both">
      <DriftChart {shifts} firstDayMs={today.value.dayNumber * DAY_MS} days={roster.answered?.days ?? 0} />
      <DataTable
        label="Shifts"
        columns={['Day there', 'Starts', 'Ends', 'Reaches into']}
        rows={shifts.map(({ day, startLocal, endLocal, isAtNight, isOnWeekend }) => [
          isOffEarth ? capitalize(day) : shortDate(parseWallTime(day)),
          wallText(startLocal),
          clockText(endLocal),
          [isAtNight && 'the night', isOnWeekend && 'a weekend'].filter(Boolean).join(', '),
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
