// How a person likes hours and dates written.
import { Info } from 'luxon';
import { ENGLISH, formatClockTime, wallClock, type HourCycle } from './wall-clock.ts';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
/** No locale starts its week on any other day. */
export const FIRST_WEEKDAYS = ['mon', 'fri', 'sat', 'sun'] as const;

export interface TimeStyle {
  readonly hours: HourCycle;
  readonly dateOrder: (typeof DATE_ORDERS)[number];
  readonly firstWeekday: (typeof FIRST_WEEKDAYS)[number];
  /** Sentences that have always given scripts an ISO date go on doing so. */
  readonly isForScripts?: true;
}

/** Scripts get the same text on every computer. */
export const SCRIPT_STYLE: TimeStyle = { hours: 24, dateOrder: 'dmy', firstWeekday: 'mon', isForScripts: true };

/** Luxon counts weekdays from 1, Monday. */
const WEEKDAY_NUMBERS = { mon: 1, fri: 5, sat: 6, sun: 7 };

/** Returns the style of a BCP 47 locale. One that is missing or unknown gets 24 hours, the day first, and Monday. */
export function styleOfLocale(locale: string | undefined): TimeStyle {
  const neutral = { ...SCRIPT_STYLE, isForScripts: undefined };
  try {
    if (locale === undefined || Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) return neutral;
  } catch {
    return neutral;
  }
  const sample = wallClock(0).setLocale(locale);
  const first = sample.toLocaleParts({ day: 'numeric', month: 'numeric' }).find(({ type }) => /day|month/.test(type));
  return {
    hours: sample.toLocaleParts({ hour: 'numeric' }).some(({ type }) => type === 'dayPeriod') ? 12 : 24,
    dateOrder: first?.type === 'month' ? 'mdy' : 'dmy',
    firstWeekday: FIRST_WEEKDAYS.find((day) => WEEKDAY_NUMBERS[day] === Info.getStartOfWeek({ locale })) ?? 'mon',
  };
}

const DATE_FORMS = {
  short: { dmy: 'ccc d LLL', mdy: 'ccc, LLL d' },
  withYear: { dmy: 'ccc d LLL yyyy', mdy: 'ccc, LLL d, yyyy' },
  long: { dmy: 'cccc d LLLL', mdy: 'cccc, LLLL d' },
  full: { dmy: 'cccc d LLLL yyyy', mdy: 'cccc, LLLL d, yyyy' },
  noWeekday: { dmy: 'd LLL yyyy', mdy: 'LLL d, yyyy' },
  yearly: { dmy: 'd LLLL', mdy: 'LLLL d' },
};

export function formatDate(localMs: number, { dateOrder }: TimeStyle, form: keyof typeof DATE_FORMS = 'short'): string {
  return wallClock(localMs).toFormat(DATE_FORMS[form][dateOrder], ENGLISH);
}

/** Writes `Mon 16 Mar, 09:00` or `Mon, Mar 16, 9:00 AM`. */
export function formatDateTime(localMs: number, style: TimeStyle): string {
  return `${formatDate(localMs, style)}, ${formatClockTime(localMs, style.hours)}`;
}

export function startOfWeekMs(localMs: number, { firstWeekday }: TimeStyle): number {
  const day = wallClock(localMs).startOf('day');
  return day.minus({ days: (day.weekday - WEEKDAY_NUMBERS[firstWeekday] + 7) % 7 }).toMillis();
}

/** Puts a list that starts on Monday in the order of the person's week. */
export function inWeekOrder<Day>(fromMonday: readonly Day[], { firstWeekday }: TimeStyle): Day[] {
  const first = WEEKDAY_NUMBERS[firstWeekday] - 1;
  return [...fromMonday.slice(first), ...fromMonday.slice(0, first)];
}
