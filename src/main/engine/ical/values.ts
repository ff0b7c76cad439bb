// The dates, durations and periods of RFC 5545, 3.3.
import { msgWithId, quoted, type Message } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import type { Clock } from '../clocks/clock.ts';

export interface DateValue {
  readonly localMs: number;
  readonly clock: Clock;
  readonly isDate: boolean;
}

/** Days follow the wall clock, and the rest is exact time. */
export interface Length {
  readonly days: number;
  readonly exactMs: number;
}

export const brokenEvent = (reason: Message): InputError => new InputError('broken_event', reason);

/** Returns a wall time, and whether it is a whole day or in UTC. The dashes and colons of ISO 8601 are let through. */
export function parseWallValue(text: string): { localMs: number; isDate: boolean; isUtc: boolean } {
  const match = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?([0-5]\d)(?::?([0-5]\d|60))?(?:\.\d+)?)?(Z)?$/i.exec(text.trim());
  const [year = NaN, month = 0, day = 0, hour = 0, minute = 0, second = 0] =
    match?.slice(1, 7).map((part) => Number(part ?? 0)) ?? [];
  const dayMs = Date.UTC(year, month - 1, day);
  if (!match || year < 1000 || new Date(dayMs).getUTCMonth() !== month - 1 || hour > 24)
    throw brokenEvent(msgWithId('calendar.bad_date', '{text} is no date.', { text: quoted(text) }));
  const isDate = match[4] === undefined;
  return {
    localMs: dayMs + hour * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS,
    isDate,
    isUtc: !isDate && match[7] !== undefined,
  };
}

export function parseLength(text: string): Length {
  const match = /^\+?P(?=.)(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,8})M)?(?:(\d{1,9})S)?)?$/i.exec(
    // Some programs put weeks and days after the T, as in PT1W.
    text.trim().replace(/T(\d+[WD])$/i, '$1'),
  );
  if (!match) throw brokenEvent(msgWithId('calendar.bad_duration', '{text} is no duration.', { text: quoted(text) }));
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  return { days: 7 * weeks + days, exactMs: hours * HOUR_MS + minutes * MINUTE_MS + seconds * SECOND_MS };
}

/** A time that comes twice is the first, and one that is skipped has the offset from before the jump (3.3.5). */
export function instantOf({ clock, localMs }: Pick<DateValue, 'clock' | 'localMs'>): number {
  const wallTime = clock.resolve(localMs);
  if (wallTime.kind === 'skipped') return clock.runAt(wallTime.jumpMs - 1).toUtcMs(localMs);
  return wallTime.kind === 'once' ? wallTime.utcMs : wallTime.earlierMs;
}

export function endOf({ clock, localMs }: DateValue, { days, exactMs }: Length): number {
  return instantOf({ clock, localMs: localMs + days * DAY_MS }) + exactMs;
}

export function lengthBetween(start: DateValue, end: DateValue): Length {
  const length = start.isDate
    ? // Some programs end a whole day at its own start, or at 23:59.
      { days: Math.ceil((end.localMs - start.localMs) / DAY_MS) || 1, exactMs: 0 }
    : { days: 0, exactMs: instantOf(end) - instantOf(start) };
  if (length.days < 0 || length.exactMs < 0)
    throw brokenEvent(msgWithId('calendar.ends_before_start', 'It ends before it starts.'));
  return length;
}
