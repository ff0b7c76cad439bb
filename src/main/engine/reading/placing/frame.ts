// What a typed day is counted from.
import type { Note } from '../../../../shared/message.ts';
import { DAY_MS } from '../../../../shared/units.ts';
import { dayOf, nextDayShowing } from '../../clocks/clock.ts';
import { mod } from '../../math/numbers.ts';
import type { Place } from '../../places/place.ts';

/** A date without a year that fell within these days is taken to be the past one. */
const RECENT_DAYS = 30;

export interface Present {
  readonly nowMs: number;
  /** For a reminder, a date without a year is never a past one. */
  readonly isForFuture?: boolean;
}

/** Days count from the clock's day 0, which on Earth is 1970-01-01. */
export interface Frame {
  readonly today: number;
  /** This is today, or tomorrow if today's time of day has passed. */
  readonly comingDay: number;
  /** A day that comes round, such as Easter, is looked for from this day on. */
  readonly firstDay: number;
  /** A date without a year may be as early as this. */
  readonly earliestDate: number;
  /** Without a place, the days are Earth's, and work is from Monday to Friday. */
  readonly place?: Place;
  readonly timeOfDayMs?: number;
}

export interface LocalDay {
  readonly day: number;
  /** A range or a period has a last day too. */
  readonly lastDay?: number;
  /** A sky event has its own instant. */
  readonly atMs?: number;
  /** The text could mean these days too. */
  readonly otherDays?: readonly number[];
  readonly notes?: readonly Note[];
}

/** `timeOfDayMs` is undefined where the day alone was typed. */
export function frameAt(place: Place, timeOfDayMs: number | undefined, { nowMs, isForFuture }: Present): Frame {
  const today = dayOf(place.clock.localMs(nowMs));
  const comingDay = Math.max(today, nextDayShowing(place.clock, timeOfDayMs ?? 0, nowMs));
  const firstDay = isForFuture ? comingDay : today;
  return { today, comingDay, firstDay, earliestDate: isForFuture ? firstDay : today - RECENT_DAYS, place, timeOfDayMs };
}

export const frameOfDay = (today: number): Frame => ({
  today,
  comingDay: today,
  firstDay: today,
  earliestDate: today - RECENT_DAYS,
});

/** The end of a range is the first such day from its start on, though "tomorrow" is still counted from today. */
export const frameFrom = (frame: Frame, day: number): Frame => ({
  ...frame,
  comingDay: day,
  firstDay: day,
  earliestDate: day,
});

export function weekdayOf(day: number, { place, timeOfDayMs = 0 }: Partial<Frame> = {}): number {
  // Friday 24:00 is the end of Friday.
  return place ? place.clock.weekday(day * DAY_MS + Math.min(timeOfDayMs, DAY_MS - 1)) : mod(day + 3, 7);
}

export function isCountedDay(day: number, unit: 'weekdays' | 'workDays', { place }: Partial<Frame>): boolean {
  return unit === 'workDays' && place ? place.schedule.isWorkDay(day * DAY_MS) : weekdayOf(day, { place }) < 5;
}
