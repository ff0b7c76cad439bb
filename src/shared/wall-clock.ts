// A clock's reading is a count of milliseconds on that clock. Luxon reads it as UTC, so no runtime's zone rules play a part.
import { DateTime, FixedOffsetZone, Info } from 'luxon';
import { localeOf, type Language } from './languages.ts';
import { DAY_MS, MINUTE_MS } from './units.ts';

/** Naming a locale keeps Luxon from taking the computer's, which must not change a reply. */
export const ENGLISH = { locale: 'en-US' };
const IN_UTC = { ...ENGLISH, zone: FixedOffsetZone.utcInstance };

/** The week starts on Monday. */
export const WEEKDAY_NAMES = Info.weekdays('long', ENGLISH);

/** Parts are cut, never rounded: 23:59:59.9 is still today. */
export function wallClock(localMs: number): DateTime<true> {
  return DateTime.fromMillis(Math.floor(localMs), IN_UTC) as DateTime<true>;
}

/** Returns the time of day alone, for a clock whose days are not those of Earth's calendar. */
export function clockFace(localMs: number): DateTime<true> {
  return wallClock(localMs % DAY_MS);
}

/** A year's search writes each minute of the day many times. */
const textsByMinute = new Map<number, string>();

export function formatHourMinute(localMs: number): string {
  const minute = Math.floor((localMs % DAY_MS) / MINUTE_MS);
  const text = textsByMinute.get(minute) ?? clockFace(localMs).toISOTime({ precision: 'minute', includeOffset: false });
  textsByMinute.set(minute, text);
  return text;
}

export type HourCycle = 12 | 24;

export interface ClockStyle {
  readonly hours: HourCycle;
  readonly language: Language;
}

/** Writes `14:05`, `2:05 PM` or `午後2:05`. */
export function formatClockTime(localMs: number, { hours, language }: ClockStyle): string {
  if (hours === 24) return formatHourMinute(localMs);
  if (language === 'en') return clockFace(localMs).toFormat('h:mm a');
  return clockFace(localMs).toLocaleString({ ...DateTime.TIME_SIMPLE, hour12: true }, { locale: localeOf(language) });
}

/** Writes `2026-03-16T09:00`, as the API gives a wall time. */
export function formatWallTime(time: DateTime<true>): string {
  return time.toISO({ precision: 'minute', includeOffset: false });
}

/** Reads `2026-03-16`, `2026-03-16T09:00` or `09:00` as milliseconds on its own clock. */
export function parseWallTime(text: string): number {
  return DateTime.fromISO(text, IN_UTC).toMillis();
}

export function formatInstant(utcMs: number): string {
  return wallClock(Math.trunc(utcMs)).toISO();
}

/** Writes the ISO date of a day counted from 1970-01-01. */
export function isoDate(day: number): string {
  return wallClock(day * DAY_MS).toISODate();
}
