/** Weekdays count from 0, Monday. The API names them by these ids. */
export const WEEKDAY_IDS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type WeekdayId = (typeof WEEKDAY_IDS)[number];

/** RFC 5545 names them by these codes. */
export const WEEKDAY_CODES: readonly string[] = WEEKDAY_IDS.map((id) => id.slice(0, 2).toUpperCase());
