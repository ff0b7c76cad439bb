// Every calendar, and the reading of a date in any of them.
import { msg, quoted, type Message } from '../../../shared/message.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { memoize } from '../../util/memo.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { parseInstantWithOffset } from '../time/instant.ts';
import type { BundledZone } from '../time/zones.ts';
import { checkValues, type Calendar, type CyclicalCalendar, type LinearCalendar } from './calendar.ts';
import { chinese } from './chinese.ts';
import { cyclicalCalendars } from './cycles.ts';
import { parseWithFormat } from './date-format.ts';
import { DAY_COUNTS } from './day-counts.ts';
import type { CalendarId, Correlation } from './ids.ts';
import { mayaCalendars } from './maya.ts';
import type { MonthlyCalendar } from './monthly.ts';
import { withLatinDigits } from './numerals.ts';
import type { Recurrence } from './recurrence.ts';
import { TEMPORAL_CALENDARS } from './temporal.ts';
import { ummAlQura } from './umm-al-qura.ts';
import { gregorian, isoWeek, julian } from './western.ts';

export const allCalendars = memoize((correlation: Correlation): readonly Calendar[] => [
  gregorian,
  julian,
  isoWeek,
  ...DAY_COUNTS,
  mayaCalendars(correlation).longCount,
  ...cyclicalCalendars(correlation),
  ...TEMPORAL_CALENDARS,
  chinese,
  ummAlQura,
]);

export function calendarWithId(id: CalendarId, correlation: Correlation): Calendar {
  return allCalendars(correlation).find((calendar) => calendar.id === id) as Calendar;
}

export function isoOf(moment: number): string {
  return isoDate(Math.floor(moment) - UNIX_EPOCH_RD);
}

/** Why the calendar has no date for this moment; undefined if it has one. */
export function rangeProblem(calendar: Calendar, moment: number): Message | undefined {
  if (calendar.kind === 'cyclical') return undefined;
  const { first, last } = calendar.range;
  return moment >= first && moment < last + 1
    ? undefined
    : msg('{calendar} dates are given from {first} to {last} only.', {
        calendar: calendar.name,
        first: isoOf(first),
        last: isoOf(last),
      });
}

export function requireInRange(calendar: Calendar, moment: number): number {
  const problem = rangeProblem(calendar, moment);
  if (problem === undefined) return moment;
  throw new InputError('date_out_of_range', problem);
}

export type ReadDate =
  | { calendar: LinearCalendar; moment: number; utcMoment?: number; note?: Message }
  | { calendar: CyclicalCalendar; recurrence: Recurrence };

export function readValues(calendar: Calendar, values: readonly number[]): ReadDate {
  checkValues(calendar, values);
  if (calendar.kind === 'cyclical') return { calendar, recurrence: calendar.recurrenceOf(values) };
  return { calendar, moment: requireInRange(calendar, calendar.momentOf(values)) };
}

function readTypedValues(calendar: Calendar, text: string, values: readonly number[]): ReadDate {
  const date = readValues(calendar, values);
  return 'moment' in date ? { ...date, note: date.calendar.noteOn?.(text, values) } : date;
}

/** The day is the one on the clock that the text was written by, or that of `tz` at the same instant. */
function readInstant(text: string, tz: BundledZone | undefined): ReadDate {
  const { utcMs, offsetMs } = parseInstantWithOffset(text);
  const localMs = tz && offsetMs !== undefined ? new ZoneClock(tz).localMs(utcMs) : utcMs + (offsetMs ?? 0);
  return { calendar: gregorian, moment: UNIX_EPOCH_RD + localMs / DAY_MS, utcMoment: UNIX_EPOCH_RD + utcMs / DAY_MS };
}

function tryText(calendar: Calendar, text: string, tz: BundledZone | undefined): ReadDate | undefined {
  if (calendar.kind === 'cyclical') {
    const recurrence = calendar.parse(text);
    return recurrence && { calendar, recurrence };
  }
  if (calendar === gregorian && /^\d{4}-\d\d-\d\d[T ]\d/i.test(text)) return readInstant(text, tz);
  const values = calendar.parse(text);
  return values && readTypedValues(calendar, text, values);
}

function candidates(stated: Calendar | undefined, text: string, correlation: Correlation): readonly Calendar[] {
  // A bare number could be any count of days, so it needs its calendar or its prefix.
  if (!stated)
    return /^[+-]?[\d.,]+$/.test(text) && text.split('.').length < 5 ? [gregorian] : allCalendars(correlation);
  // A whole Calendar Round is understood in either of its halves.
  const isHalf = stated.id === 'mayan_tzolkin' || stated.id === 'mayan_haab';
  return isHalf ? [stated, calendarWithId('mayan_calendar_round', correlation)] : [stated];
}

/** Reads a date as people type it. With no calendar stated, it is Gregorian unless it is plainly of another. */
export function readText(
  typed: string,
  stated: Calendar | undefined,
  correlation: Correlation,
  { format, tz }: { format?: string; tz?: BundledZone } = {},
): ReadDate {
  const text = withLatinDigits(typed).trim();
  // In these digits a year such as 1405 is hardly ever Gregorian, and could be Persian or Islamic.
  if (!stated && /[٠-٩۰-۹]/.test(typed) && /^[\d/. -]+$/.test(text) && /\b1[2-5]\d\d\b/.test(text))
    throw new InputError(
      'ambiguous_date',
      msg('{text} could be a Persian or an Islamic date. Name its calendar.', { text: quoted(typed) }),
    );
  const usual = stated ?? gregorian;
  if (format !== undefined) {
    if (!('months' in usual))
      throw new InputError(
        'invalid_format',
        msg('A format is for calendars with months, which {calendar} is not.', { calendar: usual.name }),
      );
    return readTypedValues(usual, text, parseWithFormat(text, format, usual as MonthlyCalendar));
  }
  for (const calendar of candidates(stated, text, correlation)) {
    const date = tryText(calendar, text, tz);
    if (date && !stated && calendar === gregorian && /^[^-+]*[a-z]{3}\.?,? (?:\d\d?,? )?\d\d?$/i.test(text)) {
      throw new InputError(
        'ambiguous_date',
        msg('The year in {text} is ambiguous. Write all of it, or add CE.', { text: quoted(text) }),
      );
    }
    if (date) return date;
  }
  const numbers = /^[[{(]?-?\d+(?:[ ,]+-?\d+)*[\]})]?$/.test(text) ? text.match(/-?\d+/g) : null;
  if (stated && numbers?.length === stated.fields.length) return readValues(stated, numbers.map(Number));
  throw new InputError(
    'invalid_date',
    stated
      ? msg('{text} is not a date in {calendar}. Write it like {example}.', {
          text: quoted(typed),
          calendar: stated.name,
          example: stated.example,
        })
      : msg('{text} is not a date. Write it like 2026-03-16, or name its calendar.', { text: quoted(typed) }),
  );
}
