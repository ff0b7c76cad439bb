export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
export const CENTURY_DAYS = 36_525;

/** A stretch of UTC that includes its start and excludes its end. */
export interface Interval {
  readonly startMs: number;
  readonly endMs: number;
}

/** Where days count from 1970-01-01, this one is a Monday. */
export const FIRST_MONDAY = 4;
/** Rata Die of 1970-01-01. Day 1 is Monday, 1 January of year 1 in the proleptic Gregorian calendar. */
export const UNIX_EPOCH_RD = 719_163;
/** The Julian Day at the start of 1970. */
export const UNIX_EPOCH_JD = 2_440_587.5;

const TIME_UNITS = ['minutes', 'hours', 'days', 'weeks', 'months', 'years'] as const;
const CONTRACTIONS = {
  minutes: 'mins mn',
  hours: 'hrs',
  days: 'dys',
  weeks: 'wks',
  months: 'mos mons mths',
  years: 'yrs',
};

/** Reads a unit by its name, a contraction, or the start of either: `m` is minutes, and `mo` or `mon` months. */
export function findTimeUnit(word: string): (typeof TIME_UNITS)[number] | undefined {
  const isStartOf = (name: string): boolean => word !== '' && name.startsWith(word.toLowerCase());
  return TIME_UNITS.find((unit) => [unit, ...CONTRACTIONS[unit].split(' ')].some(isStartOf));
}
