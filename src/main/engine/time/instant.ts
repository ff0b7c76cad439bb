import { msg, quoted, sentences } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { civilDay } from './civil-date.ts';
import { followsLeapSecond } from './scales.ts';

const DATE = String.raw`(?<year>\d{4})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)`;
const TIME = String.raw`(?<hour>\d\d|\d(?=:))(?::?(?<minute>\d\d)(?::?(?<second>\d\d(?:[.,]\d+)?))?)?`;
// A query string turns "+" into a space, so a space stands for it.
const OFFSET = String.raw` ?(?<utc>Z|UTC|GMT)|(?<sign> ?[+−-]| )(?<offsetHour>\d\d)(?::?(?<offsetMinute>\d\d))?`;
const ISO_INSTANT = new RegExp(`^${DATE}(?:(?:T| +)${TIME}(?:${OFFSET})?)?$`, 'i');

const FORM = msg('Write it as 2026-03-16 or 2026-03-16T14:00:00Z.');

/** Refuses a date such as 03/04/2026, which is March to some and April to others. */
export function refuseAmbiguousDate(text: string): void {
  if (/(?:^|\s)\d{1,2}([/-])\d{1,2}\1\d{2,4}\b/.test(text)) {
    throw new InputError(
      'ambiguous_date',
      sentences(msg('{text} is ambiguous: day or month may come first.', { text: quoted(text) }), FORM),
    );
  }
}

/** Rewrites the date in 2020/12/12 or 2021-4-1 1:00. With the year first, the month always comes next. */
export function withIsoDate(text: string): string {
  return text
    .trim()
    .replace(
      /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/,
      (_, year: string, __, month: string, day: string) => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
    );
}

/** Reads ISO 8601 as UTC milliseconds. Without an offset, the text is taken to be UTC. */
export function parseInstant(text: string): number {
  return parseInstantWithOffset(text).utcMs;
}

/** `offsetMs` is east of UTC, and undefined if the text gives none. */
export function parseInstantWithOffset(text: string): { utcMs: number; offsetMs: number | undefined } {
  const parts = ISO_INSTANT.exec(withIsoDate(text))?.groups;
  if (!parts) {
    refuseAmbiguousDate(text);
    throw new InputError(
      'invalid_date',
      sentences(msg('{text} is not an ISO 8601 date.', { text: quoted(text) }), FORM),
    );
  }
  const part = (name: string): number => Number(parts[name]?.replace(',', '.') ?? 0);
  const hour = part('hour');
  const minute = part('minute');
  const second = part('second');
  const eastMs =
    (part('offsetHour') * HOUR_MS + part('offsetMinute') * MINUTE_MS) * (/[−-]/.test(parts.sign ?? '') ? -1 : 1);
  const offsetMs = (parts.sign ?? parts.utc) === undefined ? undefined : eastMs;
  const minuteStartMs =
    civilDay(part('year'), part('month'), part('day')) * DAY_MS + (hour * HOUR_MS + minute * MINUTE_MS) - eastMs;

  if (Math.floor(second) === 60 && followsLeapSecond(minuteStartMs + MINUTE_MS))
    return { utcMs: minuteStartMs + MINUTE_MS - 1, offsetMs };
  if (minute > 59 || second >= 60 || hour > (minute + second === 0 ? 24 : 23)) {
    throw new InputError(
      'impossible_date',
      msg('The time in {text} is impossible: use 00:00:00 to 23:59:59.', { text: quoted(text) }),
    );
  }
  if (part('offsetHour') > 23 || part('offsetMinute') > 59) {
    throw new InputError(
      'impossible_date',
      msg('The offset in {text} is impossible: use at most ±23:59.', { text: quoted(text) }),
    );
  }
  return { utcMs: minuteStartMs + Math.floor(second * SECOND_MS + 1e-6), offsetMs };
}
