// Who meets, and how a time for them is described.
import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { holidayNamed, listOf, msg, sentences, type Message } from '../../../shared/message.ts';
import { isolated } from '../../../shared/text.ts';
import { MINUTE_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { formatHourMinute, formatWallTime } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { busyTimeOf, feedNotes, needsExpanding } from '../../app/feeds/events.ts';
import { feedLocationId } from '../../app/feeds/places.ts';
import { LIMITS } from '../../app/limits.ts';
import { resolveLocation } from '../../app/locations.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText, type LocationInput } from '../../app/schemas.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { burdenOf } from '../../engine/meetings/burden.ts';
import { freeTime, isBusy } from '../../engine/meetings/busy.ts';
import { OWN_DAY_OFF, type DayOff } from '../../engine/meetings/days-off.ts';
import type { Attendee } from '../../engine/meetings/fixed-series.ts';
import { isWorking } from '../../engine/meetings/schedule.ts';
import { linkDuring } from '../../engine/meetings/search.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import { ownWeekday, type Location, type Place } from '../../engine/places/place.ts';
import { localTimeNamed, shortLocalTime } from '../../engine/places/reading.ts';
import { fixedZone, zonedTime, type BundledZone } from '../../engine/time/zones.ts';
import { toPlace } from '../../host/places.ts';
import { isInHolidayTable } from '../../host/public-holidays.ts';
import type { Store } from '../../store/store.ts';
import { InputError } from '../../util/errors.ts';
import { daysFrom, span, toSpan, zone } from '../framework/fields.ts';
import { locationList, resolvePlace } from '../locations/fields.ts';
import { requireGroup } from '../locations/groups.ts';

export const MINUTES_PER_DAY = 24 * 60;

export const participants = {
  locations: locationList.optional(),
  group: shortText.optional().describe('A saved group, in place of locations or as well.'),
};
export const avoidance = {
  avoidBusy: z.boolean().default(true).describe("Keep clear of the events in the saved places' own calendars."),
  busyGapMinutes: z.int().min(0).max(240).default(0).describe('Minutes to keep free before and after each event.'),
};
export const shownZone = zone.optional().describe('A zone in which to give each time as well.');
export const stepMinutes = z
  .int()
  .min(1)
  .max(MINUTES_PER_DAY)
  .default(30)
  .describe('Times start and end on multiples of this.');

interface Avoidance {
  readonly avoidBusy?: boolean;
  readonly busyGapMinutes?: number;
}

interface Participants extends Avoidance {
  readonly locations?: LocationInput[];
  readonly group?: string;
}

/** Work on more place-days than this goes to a worker thread. A day off that was listed counts as a day. */
const HEAVY_PLACE_DAYS = 12_000;

/** Outside the years of the holiday table, each place's holidays have to be worked out, which is heavy too. */
export function isHeavySearch(input: Participants & { from?: number }, context: Context, days: number): boolean {
  const members = participantInputs(context.store, input);
  const { startMs, endMs } = daysFrom(input.from ?? context.nowMs(), Math.min(days, LIMITS.days));
  const daysOff = members.flatMap(
    ({ id, daysOff: own }) => own ?? (id ? context.store.locations.get(id)?.daysOff : []) ?? [],
  );
  const placeDays = members.length * days + daysOff.length;
  return (
    placeDays > HEAVY_PLACE_DAYS ||
    !isInHolidayTable(startMs) ||
    !isInHolidayTable(endMs) ||
    (input.avoidBusy === true && needsExpanding({ startMs, endMs }, context))
  );
}

/** Gives each place that is a saved one the busy time of its calendars, and says which of those may be out of date. */
export function withBusyTime(
  places: Place[],
  inputs: readonly LocationInput[],
  { avoidBusy, busyGapMinutes = 0 }: Avoidance,
  context: Context,
): { places: Place[]; notes: string[] } {
  const stored = avoidBusy ? context.store.feeds.list() : [];
  if (stored.length === 0) return { places, notes: [] };
  const feeds = inputs.map(({ type, id }) =>
    stored.filter((feed) => type === 'saved' && feedLocationId(feed, context) === id),
  );
  return {
    places: places.map((place, index) => ({
      ...place,
      busy: busyTimeOf(feeds[index] ?? [], busyGapMinutes * MINUTE_MS, context),
    })),
    notes: feedNotes([...new Set(feeds.flat())], context.nowMs()).map(speakerFor(context)),
  };
}

export function participantPlaces(input: Participants, context: Context): { places: Place[]; notes: string[] } {
  const inputs = participantInputs(context.store, input);
  return withBusyTime(
    inputs.map((each, index) => resolvePlace(context.store, each, index)),
    inputs,
    input,
    context,
  );
}

/** Returns those of the participants' places that need not come. */
export function optionalPlaces(store: Store, input: Participants, places: readonly Place[]): Place[] {
  const inputs = participantInputs(store, input);
  if (inputs.every(({ optional }) => optional))
    throw new InputError('invalid_value', msg('Every place is optional. At least one has to come.'), 'locations');
  return places.filter((_place, index) => inputs[index]?.optional);
}

/** Pairs each of the participants' places with itself as it is in a usual week. */
export function attendeesOf(store: Store, input: Participants, places: readonly Place[]): Attendee[] {
  return participantInputs(store, input).map((each, index) => {
    const usual: Location = {
      ...resolveLocation(store, each),
      holidays: undefined,
      daysOff: undefined,
      trips: undefined,
    };
    return { place: places[index] as Place, usual: toPlace(usual), isOptional: each.optional === true };
  });
}

/** A series keeps the first place's own time, or UTC if that is off Earth. */
export function firstZone([first]: readonly Attendee[]): BundledZone {
  return first?.usual.clock instanceof ZoneClock ? first.usual.clock.zone : fixedZone(0);
}

export function participantInputs(store: Store, { locations = [], group }: Participants): LocationInput[] {
  if (locations.length === 0 && group === undefined) {
    throw new InputError(
      'missing_field',
      sentences(msg('locations is required, unless group is given.'), locationList.description),
      'locations',
    );
  }
  // A deleted member is left out, and is back if the deletion is undone.
  const members = (group === undefined ? [] : requireGroup(store, group, 'group').locations).filter(
    (member) => member.type !== 'saved' || store.locations.get(member.id),
  );
  if (locations.length + members.length === 0)
    throw new InputError('invalid_value', msg('Every place of that group has been deleted.'), 'group');
  return [...locations, ...members];
}

const localTime = z.object({
  label: z.string(),
  timeStr: z.string().describe('The start: Mon 09:00 on Earth, 12:34 Thursday elsewhere.'),
  timeText: z.string().describe("The same in the reader's language."),
  weekday: z.string().nullable().describe('Of the start. Null on a body whose work follows UTC.'),
  startTime: z.string(),
  endTime: z.string(),
  isWorkHour: z.boolean().describe('At the start. It is false for someone who is busy then.'),
  isBusy: z.boolean().describe('Whether an event in their own calendar falls in this time.'),
});

export const slot = span
  .extend({
    startLocal: z.string().optional().describe('The start as a wall time in tz, if that was given.'),
    endLocal: z.string().optional(),
    oneWayLightSeconds: z.number().describe('The longest delay between any two of the places.'),
    exchanges: z
      .int32()
      .nullable()
      .describe('How many questions and answers fit across that delay; null if there is none.'),
    inConjunction: z.boolean().describe('Whether the Sun blocks the link between any two of them.'),
    localTimes: z.array(localTime.meta({ title: 'LocalTime' })),
  })
  .meta({ title: 'MeetingSlot' });

export function wallTimeIn(shownIn: BundledZone | undefined, utcMs: number): string | undefined {
  return shownIn && formatWallTime(zonedTime(utcMs, shownIn));
}

/** `interval` lies in everyone's hours, unless `isAtWork` says otherwise. */
export function describeSlot(
  interval: Interval,
  places: readonly Place[],
  say: Say,
  shownIn?: BundledZone,
  isAtWork: (place: Place) => boolean = () => true,
): z.output<typeof slot> {
  const { startMs, endMs } = interval;
  const { oneWaySeconds, inConjunction } = linkDuring(places, interval);
  return {
    ...toSpan(interval),
    startLocal: wallTimeIn(shownIn, startMs),
    endLocal: wallTimeIn(shownIn, endMs),
    oneWayLightSeconds: oneWaySeconds,
    exchanges: oneWaySeconds > 0 ? Math.floor((endMs - startMs) / SECOND_MS / (2 * oneWaySeconds)) : null,
    inConjunction,
    localTimes: places.map((place) => {
      const localMs = place.clock.localMs(startMs);
      return {
        label: say(shownLabel(place)),
        timeStr: shortLocalTime(place, localMs),
        timeText: say(localTimeNamed(place, localMs)),
        weekday: ownWeekday(place, localMs),
        startTime: formatHourMinute(localMs),
        endTime: formatHourMinute(place.clock.localMs(endMs)),
        isWorkHour: isAtWork(place),
        isBusy: isBusy(place, interval),
      };
    }),
  };
}

export function slotLine({ startIso, durationMinutes, localTimes }: z.output<typeof slot>, say: Say): string {
  const times = localTimes.map(({ label, timeText }) => `${isolated(label)} ${timeText}`);
  return say(
    msg('{start}, {minutes} min: {times}', {
      start: `${startIso.slice(0, 16)}Z`,
      minutes: durationMinutes,
      times: listOf(times, 'dot'),
    }),
  );
}

export const burden = z
  .object({
    label: z.string(),
    outsideMinutes: z.int32().describe('Minutes outside work hours.'),
    nightMinutes: z.int32().describe('Those of them from 22:00 to 07:00.'),
    dayOffMinutes: z.int32().describe('Those of them on a weekend, a holiday or a day off.'),
    pain: z.int32().describe('A point for each minute outside, two more at night, and one more on a day off.'),
  })
  .meta({ title: 'Burden' });

export const compromise = slot
  .extend({
    pain: z.int32().describe('Of all the places together.'),
    summary: z.string().describe('Who gives up what.'),
    burdens: z.array(burden).describe('In the order of the places.'),
  })
  .meta({ title: 'Compromise' });

function givesUp(
  { label, outsideMinutes, nightMinutes, dayOffMinutes }: z.output<typeof burden>,
  holiday: DayOff | undefined,
): Message {
  const facts = [msg('{minutes} min outside work hours', { minutes: outsideMinutes })];
  if (nightMinutes > 0)
    facts.push(
      nightMinutes < outsideMinutes ? msg('{minutes} of them at night', { minutes: nightMinutes }) : msg('at night'),
    );
  if (dayOffMinutes > 0) {
    const values = {
      minutes: dayOffMinutes,
      kind: holiday === undefined || holiday === OWN_DAY_OFF ? 'other' : holiday.isExpected ? 'expected' : 'holiday',
      holiday: holidayNamed(holiday?.name ?? ''),
    };
    facts.push(
      dayOffMinutes < outsideMinutes
        ? msg(
            '{kind, select, holiday {{minutes} of them on {holiday}} expected {{minutes} of them on {holiday} (expected)} other {{minutes} of them on a day off}}',
            values,
          )
        : msg('{kind, select, holiday {on {holiday}} expected {on {holiday} (expected)} other {on a day off}}', values),
    );
  }
  return msg('{who}: {facts}.', { who: label, facts: listOf(facts, 'comma') });
}

export function describeCompromise(
  interval: Interval,
  places: readonly Place[],
  say: Say,
  shownIn?: BundledZone,
): z.output<typeof compromise> {
  const burdens = places.map((place) => ({ label: say(shownLabel(place)), ...burdenOf(place.schedule, interval) }));
  const costs = places.flatMap(({ schedule }, index) => {
    const own = burdens[index] as z.output<typeof burden>;
    return own.pain > 0 ? givesUp(own, schedule.dayOff(schedule.clock.localMs(interval.startMs))) : [];
  });
  const clashes = places.flatMap((place) =>
    isBusy(place, interval) ? msg('{who} has an event then.', { who: shownLabel(place) }) : [],
  );
  const isAtWork = (place: Place): boolean => isWorking(freeTime(place), interval.startMs);
  return {
    ...describeSlot(interval, places, say, shownIn, isAtWork),
    pain: burdens.reduce((sum, { pain }) => sum + pain, 0),
    summary: say(sentences(...clashes, ...costs)) || say(msg("Within everyone's hours.")),
    burdens,
  };
}
