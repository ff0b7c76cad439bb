import { localeOf } from '../../shared/languages.ts';
import { formatAmount, formatDelay, formatLength } from '../../shared/lengths.ts';
import { formatDate, formatDateTime, type DateForm, type TimeStyle } from '../../shared/time-style.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
import { formatClockTime, parseWallTime, wallClock } from '../../shared/wall-clock.ts';
import { t, voice } from './say.svelte.ts';

export function style(): TimeStyle {
  return voice.style;
}

/** Writes `08:30` or `8:30 AM` for 8.5 hours. The day's end is told apart from its start. */
export function hourText(hour: number): string {
  if (hour === 24) return style().hours === 24 ? '24:00' : t('midnight');
  return clockTime(Math.round(hour * HOUR_MS));
}

/** Writes `14:05` or `2:05 PM`, as the user prefers. */
export function clockTime(localMs: number): string {
  return formatClockTime(localMs, style());
}

/** Rewrites a time that the API gives as `14:05` as the user prefers. */
export function clockText(time: string): string {
  return clockTime(parseWallTime(time));
}

/** Writes `Mon 16 Mar, 09:00` for a wall time from the API. */
export function wallText(wallTime: string): string {
  return formatDateTime(parseWallTime(wallTime), style());
}

export function weekday(localMs: number): string {
  return formatDate(localMs, style(), 'shortWeekday');
}

/** Writes `Mon 16 Mar` or `Mon, Mar 16`. */
export function shortDate(localMs: number): string {
  return formatDate(localMs, style());
}

/** Dates count years as astronomers do, with a year 0 that people call 1 BCE. */
function withEra(localMs: number, form: DateForm): string {
  const { year } = wallClock(localMs);
  const text = formatDate(localMs, style(), form);
  if (year >= 1) return voice.language === 'en' ? text.replace(/\d+$/, String(year)) : text;
  const date = voice.language === 'en' ? text.replace(/-?\d+$/, String(1 - year)) : text;
  return t('{date} BCE', { date });
}

export function longDate(localMs: number): string {
  return withEra(localMs, 'withYear');
}

export function monthAndYear(localMs: number): string {
  return withEra(localMs, 'monthAndYear');
}

/** `45 min`, `7 h`, `10 h 45`. */
export function hoursAndMinutes(durationMs: number): string {
  return formatLength(durationMs, voice.language);
}

/** `48 min`, `7 h`, `13 days`. */
export function roughDuration(durationMs: number): string {
  if (durationMs < 2 * HOUR_MS) return hoursAndMinutes(Math.max(MINUTE_MS, durationMs));
  if (durationMs < 2 * DAY_MS) return formatAmount(Math.round(durationMs / HOUR_MS), 'hour', voice.language);
  return t('{count, plural, one {# day} other {# days}}', { count: Math.round(durationMs / DAY_MS) });
}

/** `1.3 s`, `19 min 21 s`, `4 h 16`. */
export function lightDelay(seconds: number): string {
  return formatDelay(seconds, voice.language);
}

/** Writes a figure with the language's own decimal mark. */
export function decimal(value: number, digits: number): string {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: false };
  return value.toLocaleString(localeOf(voice.language), options);
}

export function coordinates(latitude: number, longitude: number): string {
  const [north, east] = [decimal(Math.abs(latitude), 2), decimal(Math.abs(longitude), 2)];
  return [
    latitude < 0 ? t('{degrees}° S', { degrees: north }) : t('{degrees}° N', { degrees: north }),
    longitude < 0 ? t('{degrees}° W', { degrees: east }) : t('{degrees}° E', { degrees: east }),
  ].join(', ');
}

/** Writes `in 2 days` or `3 h ago`. */
export function fromNow(aheadMs: number): string {
  const lengthMs = Math.abs(aheadMs);
  // German declines the days after a preposition, so they have a message of their own.
  if (lengthMs >= 2 * DAY_MS) {
    const count = Math.round(lengthMs / DAY_MS);
    return aheadMs < 0
      ? t('{count, plural, one {# day ago} other {# days ago}}', { count })
      : t('{count, plural, one {in # day} other {in # days}}', { count });
  }
  const length = roughDuration(lengthMs);
  return aheadMs < 0 ? t('{length} ago', { length }) : t('in {length}', { length });
}

/** This decides how 03/04 is read. */
export function dateOrder(): TimeStyle['dateOrder'] {
  return style().dateOrder;
}
