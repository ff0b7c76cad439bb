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
