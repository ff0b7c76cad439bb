import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { clockFace } from '../../../shared/wall-clock.ts';

export function formatHourMinuteSecond(localMs: number): string {
  return clockFace(localMs).toISOTime({ precision: 'second', includeOffset: false });
}

/** `45.0s`, `19.6min` or `4h 16m`. The unit is chosen after rounding, so nothing reads `1h 60m`. */
export function formatLightTime(seconds: number): string {
  if (Math.round(seconds * 10) < 600) return `${(Math.round(seconds * 10) / 10).toFixed(1)}s`;
  if (Math.round(seconds / 6) < 600) return `${(Math.round(seconds / 6) / 10).toFixed(1)}min`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

/** `48 min`, `2 h 30 min`, `13 days`. */
export function formatDuration(durationMs: number): string {
  const minutes = Math.max(1, Math.round(durationMs / MINUTE_MS));
  if (minutes < 60) return `${minutes} min`;
  if (durationMs >= 2 * DAY_MS) return `${Math.round(durationMs / DAY_MS)} days`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? '' : ` ${minutes % 60} min`}`;
}

/** `1.3 s`, `7 min 12 s`, `4 h 16 min`. */
export function delayText(seconds: number): string {
  if (seconds < 60) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.round(seconds);
  return whole < 3600 && whole % 60 > 0
    ? `${Math.floor(whole / 60)} min ${whole % 60} s`
    : formatDuration(whole * 1000);
}
