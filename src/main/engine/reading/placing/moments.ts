// Places a typed time on a clock.
import { msg, msgWithId, placeNamed, type Note } from '../../../../shared/message.ts';
import { DAY_MS, MINUTE_MS } from '../../../../shared/units.ts';
import { wallClock } from '../../../../shared/wall-clock.ts';
import { InputError, unlessRefused } from '../../../util/errors.ts';
import { dayOf, firstReachedMs, nextDayShowing, occurrences } from '../../clocks/clock.ts';
import { sunEvents } from '../../clocks/daylight.ts';
import { ZoneClock } from '../../clocks/zone-clock.ts';
import { mod } from '../../math/numbers.ts';
import { shownSiteName } from '../../places/appearance.ts';
import type { Location, Place } from '../../places/place.ts';
import { whereAt } from '../../places/trips.ts';
import { requireSupported } from '../../time/validity.ts';
import { fixedZone, zoneCity, zonedTime } from '../../time/zones.ts';
import { HALF_DAY_MS, readingsOfHours } from '../hour-algebra.ts';
import { hourNote, type TypedTime } from '../typed-time.ts';
import type { Length } from '../values.ts';
import { singleDayOf } from './days.ts';
import { frameAt, frameFrom, type LocalDay, type Present } from './frame.ts';

export interface Defaults extends Present {
  /** Text that names no day falls on this one, and otherwise on the first that shows its time from now on. */
  readonly day?: number;
  /** Text that names no time means this one, and otherwise the start of the day. */
  readonly timeOfDayMs?: number;
}

export interface LocalReading {
  readonly localMs: number;
  /** The instant is set where the text gives it outright, as a stamp or a time from now does. */
  readonly utcMs?: number;
  /** A range of days has its last. */
  readonly lastDay?: number;
  readonly otherLocalMs: number[];
  readonly notes: readonly Note[];
}

/** Days and longer units follow the wall clock, so "in 2 days" keeps its hour through a clock change. */
export function shifted({ clock }: Place, utcMs: number, { weekdays, workDays, ...length }: Length): number {
  if ((weekdays ?? workDays) !== undefined)
    throw new InputError('invalid_time', msg('Work days are counted from a day, as in 3 work days from now.'));
  const time = clock instanceof ZoneClock ? zonedTime(utcMs, clock.zone) : wallClock(utcMs);
  // Half a year is six months, and not 182.5 days.
  const { years = 0, quarters = 0, months = 0, ...rest } = length;
  return requireSupported(Math.round(time.plus({ ...rest, months: 12 * years + 3 * quarters + months }).toMillis()));
}

function sunEventMs(kind: 'sunrise' | 'sunset', place: Place, startMs: number, days: number): number {
  for (const event of sunEvents(place.site, { startMs, endMs: startMs + days * DAY_MS }))
    if (event.kind === kind) return event.atMs;
  throw new InputError(
    'never_occurs',
    msg('{event, select, sunrise {There is no sunrise at {place} then.} other {There is no sunset at {place} then.}}', {
      event: kind,
      place: shownSiteName(place),
    }),
  );
}

/** Returns the wall time that a typed time means at a place. The clocks there may skip it, or show it twice. */
export function localTimeOf(typed: TypedTime, place: Place, defaults: Defaults): LocalReading {
  const { clock } = place;
  const { stampMs, shift, hours, sunEvent, sunLeadMs = 0 } = typed;
  const exactly = (utcMs: number, notes = typed.notes): LocalReading => ({
    ...{ utcMs, notes },
    localMs: clock.localMs(requireSupported(utcMs)),
    otherLocalMs: [],
  });
  const shiftedMs = shift && shifted(place, defaults.nowMs, shift);
  const exactMs = stampMs ?? (hours || typed.day || sunEvent ? undefined : shiftedMs);
  if (exactMs !== undefined) return exactly(exactMs);
  if (sunEvent && !hours && !typed.day && !shift)
    return exactly(sunEventMs(sunEvent, place, defaults.nowMs + sunLeadMs, 2) - sunLeadMs);

  const presentMs = Math.floor(mod(clock.localMs(defaults.nowMs), DAY_MS) / MINUTE_MS) * MINUTE_MS;
  const timeOfDayMs = hours?.startMs ?? (typed.isSameTime ? presentMs : defaults.timeOfDayMs);
  let found: LocalDay;
  if (typed.day)
    found = singleDayOf(typed.day, frameAt(place, timeOfDayMs, { ...defaults, nowMs: shiftedMs ?? defaults.nowMs }));
  else if (shiftedMs !== undefined) found = { day: dayOf(clock.localMs(shiftedMs)) };
  else if (defaults.day !== undefined) found = { day: defaults.day };
  else found = { day: nextDayShowing(clock, timeOfDayMs ?? 0, defaults.nowMs) };
  const notes = [
    ...typed.notes,
    ...(found.notes ?? []).filter(({ id }) => id !== 'reading.period' || !typed.isSameTime),
  ];
  const at = (day: number): number => day * DAY_MS + (timeOfDayMs ?? 0);
  if (!hours && found.atMs !== undefined) return exactly(found.atMs, notes);
  if (!hours && sunEvent)
    return exactly(
      sunEventMs(sunEvent, place, firstReachedMs(clock, requireSupported(found.day * DAY_MS)), 1) - sunLeadMs,
      notes,
    );
  return { localMs: at(found.day), lastDay: found.lastDay, otherLocalMs: (found.otherDays ?? []).map(at), notes };
}

export interface Moment {
  readonly place: Place;
  readonly utcMs: number;
  readonly endMs?: number;
}

export interface TimeReading extends Moment {
  readonly notes: Note[];
  readonly others: Moment[];
  /** The text gives a day and no time, so the instant is only that day's start. */
  readonly isDayAlone?: boolean;
}

export interface ReadingContext extends Present {
  /** The reader's own place is meant where the text names none. */
  readonly home: Place;
  readonly toPlace: (location: Location) => Place;
  /** A time with no day falls on the day of this instant, and a time from now counts from it. */
  readonly shownMs?: number;
  /** "At 9" is surely the morning, and yet a list of choices can offer the evening too. */
  readonly offersEvening?: boolean;
}

/** A time that the clocks skip is taken by the offset from before they changed, as Luxon and calendars do. */
function instantsOf({ clock }: Place, localMs: number): [number, ...number[]] {
  const wallTime = clock.resolve(localMs);
  if (wallTime.kind !== 'skipped') return occurrences(wallTime).map(requireSupported) as [number];
  const beforeMs = wallTime.jumpMs - 1;
  return [requireSupported(beforeMs + localMs - clock.localMs(beforeMs))];
}

const placeOf = ({ place }: TypedTime, fallback: Place, { toPlace }: ReadingContext): Place =>
  place ? toPlace(place.reading.place.location) : fallback;

/** Returns the first time after a start that the end of its range can mean. */
function laterEndMs(end: TypedTime, start: Moment, context: ReadingContext): number {
  const place = placeOf(end, start.place, context);
  const startDay = dayOf(place.clock.localMs(start.utcMs));
  const [hours] = end.hours ? readingsOfHours(end.hours, end.day !== undefined) : [];
  const frame = frameFrom(frameAt(place, hours?.startMs, context), startDay);
  const { day, lastDay = day } = end.day ? singleDayOf(end.day, frame) : { day: startDay, lastDay: undefined };
  const localMs = hours ? day * DAY_MS + hours.startMs : (lastDay + 1) * DAY_MS;
  const stepsMs = end.day
    ? [0, end.day.kind === 'weekday' ? 7 * DAY_MS : 0]
    : [0, end.hours?.isOpen ? HALF_DAY_MS : 0, DAY_MS];
  const exactMs =
    end.stampMs ?? (end.shift && !end.day && !hours ? shifted(place, context.nowMs, end.shift) : undefined);
  const endMs = (
    exactMs === undefined ? stepsMs.map((stepMs) => instantsOf(place, localMs + stepMs)[0]) : [exactMs]
  ).find((each) => each > start.utcMs);
  if (endMs === undefined) throw new InputError('out_of_range', msg('That range ends before it starts.'));
  return endMs;
}

function endOf(
  typed: TypedTime,
  start: Moment,
  { localMs, lastDay }: LocalReading,
  context: ReadingContext,
): number | undefined {
  const { hours, length, end, day } = typed;
  const { place, utcMs } = start;
  if (end) return laterEndMs(end, start, context);
  // "10am at the weekend" is one time, and not all of it.
  if (lastDay !== undefined && (!hours || day?.kind === 'range'))
    return instantsOf(place, lastDay * DAY_MS + (hours ? (hours.endMs ?? hours.startMs) : DAY_MS))[0];
  if (hours?.endMs !== undefined)
    return instantsOf(place, localMs + hours.endMs - hours.startMs).find((endMs) => endMs > utcMs);
  return length && shifted(place, utcMs, length);
}

/** Returns the offset that an abbreviation strictly stands for, where the place's clocks show another just then. */
function offSeasonOffsetMs(abbreviation: string, clock: ZoneClock, utcMs: number): number | undefined {
  const nameAt = (atMs: number): string => clock.zone.offsetName(atMs).toUpperCase();
  if (nameAt(utcMs) === abbreviation) return undefined;
  const inSeasonMs = [3, 6, 9]
    .map((months) => utcMs + months * 30 * DAY_MS)
    .find((atMs) => nameAt(atMs) === abbreviation);
  return inSeasonMs && clock.localMs(inSeasonMs) - inSeasonMs;
}

function readAt(typed: TypedTime, place: Place, context: ReadingContext): TimeReading {
  const { clock } = place;
  const { shownMs } = context;
  const day = shownMs === undefined ? undefined : dayOf(clock.localMs(shownMs));
  const isShifted = Object.values(typed.shift ?? {}).some((count) => count !== 0);
  const nowMs = isShifted ? (shownMs ?? context.nowMs) : context.nowMs;
  const local = localTimeOf(typed, place, { nowMs, isForFuture: context.isForFuture, day });
  const at = (localMs: number, utcMs: number, where = place): Moment => {
    const lastDay = local.lastDay === undefined ? undefined : local.lastDay + dayOf(localMs) - dayOf(local.localMs);
    return {
      place: where,
      utcMs,
      endMs: endOf(typed, { place: where, utcMs }, { ...local, localMs, lastDay }, context),
    };
  };
  const notes = [...local.notes];
  const others = local.otherLocalMs.flatMap(
    (localMs) => unlessRefused(() => at(localMs, instantsOf(place, localMs)[0])) ?? [],
  );
  if (local.utcMs !== undefined) return { ...at(local.localMs, local.utcMs), notes, others };

  const name = typed.place?.text.toUpperCase() ?? '';
  const instants = instantsOf(place, local.localMs);
  const named = clock instanceof ZoneClock ? instants.find((each) => clock.zone.offsetName(each) === name) : undefined;
  const utcMs = named ?? instants[0];
  const time = { timeOfDayMs: local.localMs };
  const city = shownSiteName(whereAt(place, utcMs));
  if (instants[1] !== undefined && named === undefined) {
    notes.push(
      msgWithId(
        'reading.repeated_time',
        '{time} occurs twice in {city} that day, as the clocks go back. Using the first.',
        { time, city },
      ),
    );
    others.push(at(local.localMs, instants[1]));
  }
  if (clock.resolve(local.localMs).kind === 'skipped') {
    const taken = { timeOfDayMs: clock.localMs(utcMs) };
    notes.push(
      msgWithId(
        'reading.skipped_time',
        '{time} does not occur in {city} that day, as the clocks go forward. Using {taken}.',
        { time, city, taken },
      ),
    );
  }
  const strictOffsetMs = clock instanceof ZoneClock && name !== '' ? offSeasonOffsetMs(name, clock, utcMs) : undefined;
  if (clock instanceof ZoneClock && strictOffsetMs !== undefined) {
    const values = { city: placeNamed(zoneCity(clock.id), clock.id), shown: clock.zone.offsetName(utcMs), typed: name };
    notes.push(
      msgWithId(
        'reading.off_season',
        'The clocks in {city} show {shown} then, not {typed}, so the time is read as they show it.',
        values,
      ),
    );
    const fixed = context.toPlace({ type: 'earth', tz: fixedZone(strictOffsetMs / MINUTE_MS).name });
    others.push(at(local.localMs, local.localMs - strictOffsetMs, fixed));
  }
  const isDayAlone = typed.day !== undefined && !typed.hours && !typed.isSameTime;
  return { ...at(local.localMs, utcMs), notes, others, isDayAlone };
}

/** Reads a typed time as an instant, and gives the other instants that it could mean. */
export function placeTime(typed: TypedTime, context: ReadingContext): TimeReading {
  const { others: namesakes = [], isGuess } = typed.place?.reading ?? {};
  const place = placeOf(typed, context.home, context);
  const [likely, other] = typed.hours ? readingsOfHours(typed.hours, typed.day !== undefined) : [];
  const reading = readAt({ ...typed, hours: likely }, place, context);
  const variant = (changed: TypedTime, where: Place): Moment[] =>
    [unlessRefused(() => readAt(changed, where, context)) ?? []].flat();
  if (typed.hours && likely && other) {
    const isDoubtful = likely.startMs > other.startMs;
    if (isDoubtful) reading.notes.push(hourNote(typed.hours, likely, other));
    if (isDoubtful || context.offersEvening) reading.others.push(...variant({ ...typed, hours: other }, place));
  }
  const elsewhere = isGuess ? namesakes.slice(0, 4).map(({ location }) => location) : [];
  // People in Britain say GMT all year.
  if (/^GMT$/i.test(typed.place?.text ?? '')) elsewhere.push({ type: 'earth', tz: 'Europe/London' });
  for (const location of elsewhere)
    reading.others.push(...variant({ ...typed, hours: likely }, context.toPlace(location)));
  return { ...reading, others: reading.others.filter(({ utcMs }) => utcMs !== reading.utcMs) };
}
