import { twoDigits } from '../../../shared/text.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../shared/units.ts';
import { mod } from '../math/numbers.ts';

/** What a clock face shows. Parts are cut, never rounded: 23:59:59.9 is still today. */
export function clockFace(localMs: number): { hour: number; minute: number; second: number } {
  const sinceMidnightMs = mod(localMs, DAY_MS);
  return {
    hour: Math.floor(sinceMidnightMs / HOUR_MS),
    minute: Math.floor(sinceMidnightMs / MINUTE_MS) % 60,
    second: Math.floor(sinceMidnightMs / SECOND_MS) % 60,
  };
}

const HOUR_MINUTE_TEXTS = new Array<string | undefined>(24 * 60);

export function formatHourMinute(localMs: number): string {
  const minutes = Math.floor(mod(localMs, DAY_MS) / MINUTE_MS);
  return (HOUR_MINUTE_TEXTS[minutes] ??= `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`);
}

export function formatHourMinuteSecond(localMs: number): string {
  return `${formatHourMinute(localMs)}:${twoDigits(clockFace(localMs).second)}`;
}

/** `+05:45` or `-07:00`. */
export function formatOffset(offsetMs: number): string {
  return `${offsetMs < 0 ? '-' : '+'}${formatHourMinute(Math.abs(offsetMs))}`;
}

/** `45.0s`, `19.6min` or `4h 16m`. The unit is chosen after rounding, so nothing reads `1h 60m`. */
export function formatLightTime(seconds: number): string {
  if (Math.round(seconds * 10) < 600) return `${(Math.round(seconds * 10) / 10).toFixed(1)}s`;
  if (Math.round(seconds / 6) < 600) return `${(Math.round(seconds / 6) / 10).toFixed(1)}min`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

export type HourCycle = 12 | 24;

/** `14:05` or `2:05 PM`. */
export function formatClockTime(localMs: number, hours: HourCycle): string {
  if (hours === 24) return formatHourMinute(localMs);
  const { hour, minute } = clockFace(localMs);
  return `${hour % 12 || 12}:${twoDigits(minute)} ${hour < 12 ? 'AM' : 'PM'}`;
}

/** `48 min`, `2 h 30 min`, `13 days`. */
export function formatDuration(durationMs: number): string {
  const minutes = Math.max(1, Math.round(durationMs / MINUTE_MS));
  if (minutes < 60) return `${minutes} min`;
  if (durationMs >= 2 * DAY_MS) return `${Math.round(durationMs / DAY_MS)} days`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? '' : ` ${minutes % 60} min`}`;
}

/** A clock's reading as `2026-03-16T09:00`. */
export function formatWallTime(localMs: number): string {
  return new Date(localMs).toISOString().slice(0, -':00.000Z'.length);
}
