// How a person likes hours and dates written, and in which language.
import { Info } from 'luxon';
import { hasSpaces, localeOf } from './languages.ts';
import { DAY_MS, FIRST_MONDAY } from './units.ts';
import { ENGLISH, formatClockTime, wallClock, type ClockStyle } from './wall-clock.ts';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
/** No locale starts its week on any other day. */
export const FIRST_WEEKDAYS = ['mon', 'fri', 'sat', 'sun'] as const;

export interface TimeStyle extends ClockStyle {
  readonly dateOrder: (typeof DATE_ORDERS)[number];
  readonly firstWeekday: (typeof FIRST_WEEKDAYS)[number];
  /** Sentences that have always given scripts an ISO date go on doing so. */
  readonly isForScripts?: true;
}

/** Scripts get the same text on every computer. */
export const SCRIPT_STYLE: TimeStyle = {
  language: 'en',
  hours: 24,
  dateOrder: 'dmy',
  firstWeekday: 'mon',
  isForScripts: true,
};

/** Luxon counts weekdays from 1, Monday. */
const WEEKDAY_NUMBERS = { mon: 1, fri: 5, sat: 6, sun: 7 };

/** Returns a BCP 47 locale's style, in English. One that is missing or unknown gets 24 hours, the day first, and Monday. */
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
    language: 'en',
    hours: sample.toLocaleParts({ hour: 'numeric' }).some(({ type }) => type === 'dayPeriod') ? 12 : 24,
    dateOrder: first?.type === 'month' ? 'mdy' : 'dmy',
    firstWeekday: FIRST_WEEKDAYS.find((day) => WEEKDAY_NUMBERS[day] === Info.getStartOfWeek({ locale })) ?? 'mon',
  };
}

interface DatePattern {
  /** English has a pattern for each order of day and month. */
  readonly dmy: string;
  readonly mdy?: string;
  /** Every other language has one order, and `Intl` puts these parts in it. */
  readonly parts: Intl.DateTimeFormatOptions;
}

const SHORT = { day: 'numeric', month: 'short' } as const;
const LONG = { day: 'numeric', month: 'long' } as const;

const DATE_FORMS = {
  short: { dmy: 'ccc d LLL', mdy: 'ccc, LLL d', parts: { weekday: 'short', ...SHORT } },
  withYear: { dmy: 'ccc d LLL yyyy', mdy: 'ccc, LLL d, yyyy', parts: { weekday: 'short', ...SHORT, year: 'numeric' } },
  long: { dmy: 'cccc d LLLL', mdy: 'cccc, LLLL d', parts: { weekday: 'long', ...LONG } },
  full: { dmy: 'cccc d LLLL yyyy', mdy: 'cccc, LLLL d, yyyy', parts: { weekday: 'long', ...LONG, year: 'numeric' } },
  noWeekday: { dmy: 'd LLL yyyy', mdy: 'LLL d, yyyy', parts: { ...SHORT, year: 'numeric' } },
  date: { dmy: 'd LLLL yyyy', mdy: 'LLLL d, yyyy', parts: { ...LONG, year: 'numeric' } },
  yearly: { dmy: 'd LLLL', mdy: 'LLLL d', parts: LONG },
  dayAndMonth: { dmy: 'd LLL', mdy: 'LLL d', parts: SHORT },
  weekday: { dmy: 'cccc', parts: { weekday: 'long' } },
  shortWeekday: { dmy: 'ccc', parts: { weekday: 'short' } },
  month: { dmy: 'LLLL', parts: { month: 'long' } },
  shortMonth: { dmy: 'LLL', parts: { month: 'short' } },
  monthAndYear: { dmy: 'LLLL yyyy', parts: { month: 'long', year: 'numeric' } },
} satisfies Record<string, DatePattern>;

export type DateForm = keyof typeof DATE_FORMS;

export function formatDate(localMs: number, { dateOrder, language }: TimeStyle, form: DateForm = 'short'): string {
  const pattern: DatePattern = DATE_FORMS[form];
  if (language === 'en') return wallClock(localMs).toFormat(pattern[dateOrder] ?? pattern.dmy, ENGLISH);
  // In a date, Chinese writes a month as 3月. Its long name, 三月, is for a month by itself.
  const { parts } = language === 'zh' && form === 'month' ? DATE_FORMS.shortMonth : pattern;
  return wallClock(localMs).toLocaleString(parts, { locale: localeOf(language) });
}

const weekdayNames = new Map<string, string>();

/** Weekdays count from 0, Monday. */
export function formatWeekday(weekday: number, style: TimeStyle, form: 'weekday' | 'shortWeekday' = 'weekday'): string {
  const key = `${style.language} ${form} ${weekday}`;
  const name = weekdayNames.get(key) ?? formatDate((FIRST_MONDAY + weekday) * DAY_MS, style, form);
  weekdayNames.set(key, name);
  return name;
}

/** Writes `Mon 16 Mar, 09:00` or `Mon, Mar 16, 9:00 AM`. */
export function formatDateTime(localMs: number, style: TimeStyle, form?: DateForm): string {
  const separator = hasSpaces(style.language) ? ', ' : ' ';
  return formatDate(localMs, style, form) + separator + formatClockTime(localMs, style);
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
