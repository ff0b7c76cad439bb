import { msg, type Message, type Sayable } from '../../../shared/message.ts';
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

/** Says `48 min`, `2 h 30 min` or `13 days`. */
export function durationInWords(durationMs: number): Sayable {
  if (durationMs >= 2 * DAY_MS)
    return msg('{count, plural, one {{count} day} other {{count} days}}', { count: Math.round(durationMs / DAY_MS) });
  const allMinutes = Math.max(1, Math.round(durationMs / MINUTE_MS));
  const [hours, minutes] = [Math.floor(allMinutes / 60), allMinutes % 60];
  if (hours === 0 || minutes === 0) return { lengthMs: allMinutes * MINUTE_MS };
  return msg('{hours} h {minutes} min', { hours, minutes });
}

/** Says `1.3 s`, `7 min 12 s` or `4 h 16 min`. */
export function delayInWords(seconds: number): Sayable {
  if (seconds < 60) return msg('{seconds, number} s', { seconds: Number(seconds.toFixed(1)) });
  const whole = Math.round(seconds);
  return whole < 3600 && whole % 60 > 0
    ? msg('{minutes} min {seconds} s', { minutes: Math.floor(whole / 60), seconds: whole % 60 })
    : durationInWords(whole * 1000);
}

/** Says `In 10 min`. Days are written out, since German inflects them after its preposition. */
export function timeUntil(durationMs: number, length = durationInWords(durationMs)): Message {
  return durationMs >= 2 * DAY_MS
    ? msg('{count, plural, one {In {count} day} other {In {count} days}}', { count: Math.round(durationMs / DAY_MS) })
    : msg('In {length}', { length });
}

/** Says `10 min ago`. */
export function timeSince(durationMs: number): Message {
  return durationMs >= 2 * DAY_MS
    ? msg('{count, plural, one {{count} day ago} other {{count} days ago}}', { count: Math.round(durationMs / DAY_MS) })
    : msg('{length} ago', { length: durationInWords(durationMs) });
}
