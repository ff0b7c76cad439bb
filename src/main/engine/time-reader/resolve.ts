// Places the parts of a typed time on a clock.
import type { Duration } from 'luxon';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { formatHourMinute, wallClock } from '../../../shared/wall-clock.ts';
import { unlessRefused } from '../../util/errors.ts';
import { dayOf, nextDayShowing, occurrences } from '../clocks/clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import type { Location, Place } from '../places/place.ts';
import { requireSupported } from '../time/validity.ts';
import { fixedZone, zoneCity, zonedTime } from '../time/zones.ts';
import { localDayOf, type LocalDay, type Present } from './local-day.ts';
import { later, type TypedTime } from './parse.ts';
import { HALF_DAY_MS, type TypedHours } from './times.ts';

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
  readonly otherLocalMs: number[];
  readonly notes: string[];
}

/** Days and longer units follow the wall clock, so "in 2 days" keeps its hour through a clock change. */
function shifted({ clock }: Place, utcMs: number, shift: Duration): number {
  const time = clock instanceof ZoneClock ? zonedTime(utcMs, clock.zone) : wallClock(utcMs);
  return requireSupported(Math.round(time.plus(shift).toMillis()));
}

/** Returns the wall time that a typed time means at a place. The clocks there may skip it, or show it twice. */
export function localTimeOf(typed: TypedTime, place: Place, defaults: Defaults): LocalReading {
  const { clock } = place;
  const { stampMs, shift, hours } = typed;
  const shiftedMs = shift && shifted(place, defaults.nowMs, shift);
  const exactMs = stampMs ?? (hours || typed.day ? undefined : shiftedMs);
  if (exactMs !== undefined)
    return { localMs: clock.localMs(requireSupported(exactMs)), utcMs: exactMs, otherLocalMs: [], notes: typed.notes };

  const timeOfDayMs = hours?.startMs ?? defaults.timeOfDayMs;
  let found: LocalDay;
  if (typed.day) found = localDayOf(typed.day, place, timeOfDayMs, { ...defaults, nowMs: shiftedMs ?? defaults.nowMs });
  else if (shiftedMs !== undefined) found = { day: dayOf(clock.localMs(shiftedMs)) };
  else if (defaults.day !== undefined) found = { day: defaults.day };
  else found = { day: nextDayShowing(clock, timeOfDayMs ?? 0, defaults.nowMs) };
  const at = (day: number): number => day * DAY_MS + (timeOfDayMs ?? 0);
  return {
    localMs: at(found.day),
    otherLocalMs: (found.otherDays ?? []).map(at),
    notes: [...typed.notes, found.note ?? []].flat(),
  };
}

export interface Moment {
  readonly place: Place;
  readonly utcMs: number;
  readonly endMs?: number;
}

export interface TimeReading extends Moment {
  readonly notes: string[];
  readonly others: Moment[];
}

export interface ReadingContext extends Present {
  /** The reader's own place is meant where the text names none. */
  readonly home: Place;
  readonly toPlace: (location: Location) => Place;
  /** A time with no day falls on the day of this instant, and a time from now counts from it. */
  readonly shownMs?: number;
}

/** A time that the clocks skip is taken by the offset from before they changed, as Luxon and calendars do. */
function instantsOf({ clock }: Place, localMs: number): number[] {
  const wallTime = clock.resolve(localMs);
  if (wallTime.kind !== 'skipped') return occurrences(wallTime).map(requireSupported);
  const beforeMs = wallTime.jumpMs - 1;
  return [requireSupported(beforeMs + localMs - clock.localMs(beforeMs))];
}

function endOf(
  { hours, lastDay, length }: TypedTime,
  place: Place,
  localMs: number,
  utcMs: number,
): number | undefined {
  const rangeMs = hours?.endMs === undefined ? undefined : hours.endMs - hours.startMs;
  if (lastDay) {
    const { day } = localDayOf(lastDay, place, undefined, { nowMs: utcMs - 1, isForFuture: true });
    return instantsOf(place, day * DAY_MS + (hours ? (hours.endMs ?? hours.startMs) : DAY_MS))[0];
  }
  if (rangeMs !== undefined) return instantsOf(place, localMs + rangeMs).find((endMs) => endMs > utcMs);
  return length && shifted(place, utcMs, length);
}

/** Returns the offset that an abbreviation strictly stands for, where the place's clocks show another just then. */
function offSeasonOffsetMs(abbreviation: string, clock: ZoneClock, utcMs: number): number | undefined {
  const nameAt = (atMs: number): string => clock.zone.offsetName(atMs).toUpperCase();
  if (nameAt(utcMs) === abbreviation.toUpperCase()) return undefined;
  const inSeasonMs = [3, 6, 9]
    .map((months) => utcMs + months * 30 * DAY_MS)
    .find((atMs) => nameAt(atMs) === abbreviation.toUpperCase());
  return inSeasonMs && clock.localMs(inSeasonMs) - inSeasonMs;
}

function readAt(typed: TypedTime, place: Place, context: ReadingContext): TimeReading {
  const { clock, label } = place;
  const { shownMs } = context;
  const day = shownMs === undefined ? undefined : dayOf(clock.localMs(shownMs));
  const nowMs = typed.shift && typed.shift.toMillis() !== 0 ? (shownMs ?? context.nowMs) : context.nowMs;
  const local = localTimeOf(typed, place, { nowMs, isForFuture: context.isForFuture, day });
  const at = (localMs: number, utcMs: number, where = place): Moment => ({
    place: where,
    utcMs,
    endMs: endOf(typed, where, localMs, utcMs),
  });
  const notes = [...local.notes];
  const others = local.otherLocalMs.map((localMs) => at(localMs, instantsOf(place, localMs)[0] as number));
  if (local.utcMs !== undefined) return { ...at(local.localMs, local.utcMs), notes, others };

  const name = typed.place?.text ?? '';
  const instants = instantsOf(place, local.localMs);
  const named =
    clock instanceof ZoneClock
      ? instants.find((each) => clock.zone.offsetName(each) === name.toUpperCase())
      : undefined;
  const utcMs = (named ?? instants[0]) as number;
  const time = formatHourMinute(local.localMs);
  if (instants.length > 1 && named === undefined) {
    notes.push(`${time} occurs twice in ${label} that day, as the clocks go back. The first is taken.`);
    others.push(at(local.localMs, instants[1] as number));
  }
  if (clock.resolve(local.localMs).kind === 'skipped')
    notes.push(
      `${time} does not occur in ${label} that day, as the clocks go forward. ${formatHourMinute(clock.localMs(utcMs))} is taken.`,
    );
  const strictOffsetMs = clock instanceof ZoneClock ? offSeasonOffsetMs(name, clock, utcMs) : undefined;
  if (clock instanceof ZoneClock && strictOffsetMs !== undefined) {
    notes.push(
      `The clocks in ${zoneCity(clock.id)} show ${clock.zone.offsetName(utcMs)} then, not ${name.toUpperCase()}, so the time is read as they show it.`,
    );
    const fixed = context.toPlace({ type: 'earth', tz: fixedZone(strictOffsetMs / MINUTE_MS).name });
    others.push(at(local.localMs, local.localMs - strictOffsetMs, fixed));
  }
  return { ...at(local.localMs, utcMs), notes, others };
}

/** Nobody meets at 3 in the night, so an hour before this one with no AM or PM is taken to be after noon. */
const EARLIEST_MORNING_MS = 7 * HOUR_MS;

/** Returns the likelier reading of the hours, and another if there is one. */
export function readingsOfHours({ hours, day }: TypedTime): (TypedHours | undefined)[] {
  if (hours?.isMidnight && day) return [later(hours, DAY_MS), hours];
  return hours?.isOpen && hours.startMs < EARLIEST_MORNING_MS ? [later(hours, HALF_DAY_MS), hours] : [hours];
}

export function describeHourGuess(likely: TypedHours, unlikely: TypedHours): string {
  const [taken, left] = [likely, unlikely].map(({ startMs }) => formatHourMinute(startMs));
  return taken === left ? 'Midnight is taken to end that day.' : `${taken} is taken, and not ${left}.`;
}

/** Reads a typed time as an instant, and gives the other instants that it could mean. */
export function readTime(typed: TypedTime, context: ReadingContext): TimeReading {
  const { place: found, others: namesakes = [], isGuess } = typed.place?.reading ?? {};
  const place = found ? context.toPlace(found.location) : context.home;
  const [likely, unlikely] = readingsOfHours(typed);
  const reading = readAt({ ...typed, hours: likely }, place, context);
  const variant = (changed: TypedTime, where: Place): Moment[] =>
    [unlessRefused(() => readAt(changed, where, context)) ?? []].flat();
  if (likely && unlikely) {
    reading.notes.push(describeHourGuess(likely, unlikely));
    reading.others.push(...variant({ ...typed, hours: unlikely }, place));
  }
  const elsewhere = isGuess ? namesakes.slice(0, 4).map(({ location }) => location) : [];
  // People in Britain say GMT all year.
  if (/^GMT$/i.test(typed.place?.text ?? '')) elsewhere.push({ type: 'earth', tz: 'Europe/London' });
  for (const location of elsewhere)
    reading.others.push(...variant({ ...typed, hours: likely }, context.toPlace(location)));
  return { ...reading, others: reading.others.filter(({ utcMs }) => utcMs !== reading.utcMs) };
}
