import { twoDigits } from '../../shared/text.ts';
import { formatDate, formatDateTime, styleOfLocale, type TimeStyle } from '../../shared/time-style.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
import { formatClockTime, parseWallTime, wallClock } from '../../shared/wall-clock.ts';
import { app } from './settings.svelte.ts';

const BROWSER_STYLE = styleOfLocale(navigator.language);

/** Until the settings arrive, the browser's locale is the best guess. */
export function style(): TimeStyle {
  return app.settings ? { ...app.settings, hours: app.settings.hours === 12 ? 12 : 24 } : BROWSER_STYLE;
}

/** Writes `08:30` or `8:30 AM` for 8.5 hours. The day's end is told apart from its start. */
export function hourText(hour: number): string {
  if (hour === 24) return style().hours === 24 ? '24:00' : 'midnight';
  return clockTime(Math.round(hour * HOUR_MS));
}

/** Writes `14:05` or `2:05 PM`, as the user prefers. */
export function clockTime(localMs: number): string {
  return formatClockTime(localMs, style().hours);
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
  return wallClock(localMs).toFormat('ccc');
}

/** Writes `Mon 16 Mar` or `Mon, Mar 16`. */
export function shortDate(localMs: number): string {
  return formatDate(localMs, style());
}

function yearText(localMs: number): string {
  const { year } = wallClock(localMs);
  return year < 1 ? `${1 - year} BCE` : String(year);
}

export function longDate(localMs: number): string {
  return formatDate(localMs, style(), 'withYear').replace(/-?\d+$/, yearText(localMs));
}

export function monthAndYear(localMs: number): string {
  return `${wallClock(localMs).toFormat('LLLL')} ${yearText(localMs)}`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `45 min`, `7 h`, `10 h 45`. */
export function hoursAndMinutes(durationMs: number): string {
  const minutes = Math.round(durationMs / MINUTE_MS);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? '' : ` ${twoDigits(minutes % 60)}`}`;
}

/** `48 min`, `7 h`, `13 days`. */
export function roughDuration(durationMs: number): string {
  if (durationMs < 2 * HOUR_MS) return hoursAndMinutes(Math.max(MINUTE_MS, durationMs));
  if (durationMs < 2 * DAY_MS) return `${Math.round(durationMs / HOUR_MS)} h`;
  return plural(Math.round(durationMs / DAY_MS), 'day');
}

/** `1.3 s`, `19 min 21 s`, `4 h 16`. */
export function lightDelay(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${seconds.toFixed(1)} s`;
  return whole < 3600 ? `${Math.floor(whole / 60)} min ${whole % 60} s` : hoursAndMinutes(seconds * 1000);
}

export function coordinates(latitude: number, longitude: number): string {
  const part = (degrees: number, positive: string, negative: string): string =>
    `${Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? negative : positive}`;
  return `${part(latitude, 'N', 'S')}, ${part(longitude, 'E', 'W')}`;
}

/** Writes `in 2 days` or `3 h ago`. */
export function fromNow(aheadMs: number): string {
  return aheadMs < 0 ? `${roughDuration(-aheadMs)} ago` : `in ${roughDuration(aheadMs)}`;
}

/** This decides how 03/04 is read. */
export function dateOrder(): TimeStyle['dateOrder'] {
  return style().dateOrder;
}
