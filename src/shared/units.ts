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

/** Rata Die of 1970-01-01. Day 1 is Monday, 1 January of year 1 in the proleptic Gregorian calendar. */
export const UNIX_EPOCH_RD = 719_163;
/** The Julian Day at the start of 1970. */
export const UNIX_EPOCH_JD = 2_440_587.5;
