// One time as it was typed, before it is placed on a clock.
import { msgWithId, type Note } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS } from '../../../shared/units.ts';
import { describePlaceGuess } from '../places/found-place.ts';
import { HALF_DAY_MS, hoursOf, later, readingsOfHours, settleList, withPartOfDay, type Hours } from './hour-algebra.ts';
import type { Role } from './lexicon.ts';
import type { Scan } from './scan.ts';
import { rolesIn } from './surroundings.ts';
import type { Run } from './tokens.ts';
import type { ClockRange, Day, Length, PartOfDay, Slots, TypedPlace } from './values.ts';

export interface TypedTime {
  /** A pasted stamp gives the instant itself. */
  readonly stampMs?: number;
  readonly shift?: Length;
  readonly day?: Day;
  readonly hours?: Hours;
  readonly isSameTime?: true;
  readonly sunEvent?: 'sunrise' | 'sunset';
  /** The time lies this long before the sunrise or the sunset. */
  readonly sunLeadMs?: number;
  readonly length?: Length;
  readonly place?: TypedPlace;
  /** A range such as "Monday 9am to Tuesday 5pm" has a whole time for its end. */
  readonly end?: TypedTime;
  /** Each note says what had to be assumed, or was left out. */
  readonly notes: readonly Note[];
}

export const placeNotes = (place: TypedPlace | undefined): Note[] =>
  place?.reading.isGuess ? [describePlaceGuess(place.text, place.reading)] : [];

const END_OF_NIGHT_MS = 5 * HOUR_MS;
const EARLIEST_WAKING_MS = 5 * HOUR_MS;

export const hourNote = ({ words = '' }: Hours, likely: Hours, other: Hours): Note =>
  likely.startMs % DAY_MS === other.startMs % DAY_MS
    ? msgWithId('reading.midnight', 'Reading midnight as the hour to end that day.')
    : msgWithId('reading.open_hour', 'Reading {words} as {taken}, not {other}.', {
        words,
        taken: { timeOfDayMs: likely.startMs },
        other: { timeOfDayMs: other.startMs },
      });

function inPartOfDay({ start, end }: ClockRange, part: PartOfDay | undefined, notes: Note[]): ClockRange {
  if (!part || part.isOccasion || start.partOfDay) return { start, end };
  // In "afternoon 11-2" it is the end that fits.
  const [first, last] = [start, end].map((time) => time && withPartOfDay(time, part));
  if (first && !(start.isOpen && end?.hasHalf)) return { start: first, end };
  if (last) return { start, end: last };
  const values = { time: start.words, part: part.words ?? '' };
  notes.push(
    msgWithId(
      'reading.part_of_day_clash',
      '“{time}” does not fit the part of the day that is named. Going by the clock.',
      values,
    ),
  );
  return { start, end };
}

/** Tells whether all the times are of a night, and after its midnight. */
export function isInSmallHours({ times, partsOfDay }: Slots): boolean {
  return (
    times?.items.every((range) => {
      const { start } = inPartOfDay(range, partsOfDay?.items[0], []);
      return start.partOfDay?.isNight === true && start.ms < END_OF_NIGHT_MS && !start.isMidnight;
    }) === true
  );
}

/** Words such as "dinner" and "wake" say in which half of the day an hour with no AM or PM lies. */
export type Leaning = 'morning' | 'evening' | undefined;

export function leaningOf(scan: Scan, unused: readonly Run[]): Leaning {
  const has = (role: Role): boolean => unused.some((run) => rolesIn(scan, run, role).length > 0);
  const isOccasion = (hour: number): boolean =>
    scan.parts.some(({ slots }) => slots.partsOfDay?.items.some((part) => part.isOccasion && part.hour >= hour));
  return has('eveningEvent') || isOccasion(18) ? 'evening' : has('morningEvent') ? 'morning' : undefined;
}

const usualHourNote = (timeOfDayMs: number): Note =>
  msgWithId('reading.part_of_day', 'No hour is given, so using {time}.', { time: { timeOfDayMs } });

/** In "morning and evening at 8" each part of the day has the hour, and one that it does not fit has its usual hour. */
function oneForEach(ranges: readonly ClockRange[], parts: readonly PartOfDay[], notes: Note[]): ClockRange[] {
  const unused = [...ranges];
  const isShared = ranges.length === 1 && (ranges[0]?.start.isOpen || ranges[0]?.start.mayBeEvening);
  const each = parts.map((part) => {
    const fits = ({ start }: ClockRange): boolean => withPartOfDay(start, part) !== undefined;
    const position = unused.findIndex(fits);
    if (position >= 0) return (isShared ? unused[0] : unused.splice(position, 1)[0]) as ClockRange;
    notes.push(usualHourNote(part.hour * HOUR_MS));
    return { start: { ms: part.hour * HOUR_MS, words: part.words ?? '', hasHalf: true } };
  });
  return [...each, ...unused.filter((range) => !each.includes(range))];
}

/** Returns each time of day that the slots give. */
export function hoursIn(slots: Slots, leaning: Leaning): { hours: Hours[]; notes: Note[] } {
  const parts = slots.partsOfDay?.items ?? [];
  const notes: Note[] = [];
  if (!slots.times) {
    const hours = parts.map(({ hour }) => ({ startMs: hour * HOUR_MS }));
    return { hours, notes: hours.map(({ startMs }) => usualHourNote(startMs)) };
  }
  const { items } = slots.times;
  const ranges = parts.length > items.length ? oneForEach(items, parts, notes) : items;
  const list = ranges.map((range, position) => {
    const settled = inPartOfDay(range, parts[Math.min(position, parts.length - 1)], notes);
    const hours = hoursOf(settled);
    // One o'clock tonight is on tomorrow's date.
    const isSmallHours = slots.days && settled.start.partOfDay?.isNight && hours.startMs < END_OF_NIGHT_MS;
    if (isSmallHours) return later(hours, DAY_MS);
    const mayLean = hours.isOpen || (leaning === 'evening' && settled.start.mayBeEvening && !settled.end?.hasHalf);
    if (!mayLean || !leaning) return hours;
    if (leaning === 'morning') {
      const [likely] = readingsOfHours(hours, false);
      const isEarly = likely.startMs > hours.startMs && hours.startMs >= EARLIEST_WAKING_MS;
      if (isEarly) notes.push(hourNote(hours, hours, likely));
      return isEarly ? later(hours, 0) : hours;
    }
    notes.push(hourNote(hours, later(hours, HALF_DAY_MS), hours));
    return later(hours, HALF_DAY_MS);
  });
  return { hours: settleList(list, slots.times.isChoice === true), notes };
}
