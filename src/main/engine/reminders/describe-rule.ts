// A rule in words. The reader of typed text reads these back to the same dates.
import { Info } from 'luxon';
import {
  byWeekdays,
  calendarOfRule,
  formatRrule,
  isWithinDays,
  MONDAY_TO_FRIDAY,
  readByDay,
  RULE_CALENDAR_NAMES,
  type RuleCalendar,
  type RuleParts,
} from '../../../shared/rrule.ts';
import { listInWords } from '../../../shared/text.ts';
import { formatDate, type TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { ENGLISH, formatClockTime } from '../../../shared/wall-clock.ts';
import type { Place } from '../places/place.ts';
import { weekdayOf } from '../reading/placing/frame.ts';
import { monthsFrom, namedMonths, type CalendarMonth } from '../recurrence/calendar-months.ts';
import { weekdayName } from '../time/civil-date.ts';
import { parseRrule, untilDay } from './rrule.ts';
import { naturalStartDay } from './rule-occasion.ts';
import { occasionDays, type RuleOccasion } from './rule-times.ts';

const UNITS: Partial<Record<string, string>> = {
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
const SUFFIXES: Partial<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' };
/** A longer list of days is no easier to read than the rule itself. */
const MAX_LISTED = 5;

function ordinal(position: number): string {
  if (position < 0) return position === -1 ? 'last' : `${ordinal(-position)} last`;
  return `${position}${SUFFIXES[new Intl.PluralRules('en', { type: 'ordinal' }).select(position)] ?? 'th'}`;
}

const numbersOf = (list: string | undefined): number[] => list?.split(',').map(Number) ?? [];
const monthName = (month: number): string => Info.months('long', ENGLISH)[month - 1] as string;
const isShort = (positions: readonly number[], max: number): boolean =>
  positions.length <= MAX_LISTED && positions.every((position) => position <= max && position >= -MAX_LISTED);

function daysOfMonth(days: readonly number[], { SKIP }: RuleParts, longestSure: number): string | undefined {
  if (!isShort(days, 31) || SKIP === 'FORWARD') return undefined;
  const listed = `the ${listInWords(days.map(ordinal))}${days.some((day) => day < 0) ? ' day' : ''}`;
  if (days.every((day) => day <= longestSure)) return listed;
  return SKIP === 'BACKWARD' ? `${listed}, or else the last day,` : `${listed} (if it has one)`;
}

/** Returns the weekdays or the positions that a rule picks within each month or week. */
function weekdaysOf({ FREQ, BYDAY, BYSETPOS }: RuleParts, { counted }: RuleOccasion): string | undefined {
  const days = readByDay(BYDAY);
  const positions = days.flatMap(({ position }) => position ?? []);
  const isByMonth = FREQ === 'MONTHLY' || FREQ === 'YEARLY';
  if (BYSETPOS) {
    const isKnown = BYDAY === MONDAY_TO_FRIDAY && (isByMonth || FREQ === 'WEEKLY') && isShort(numbersOf(BYSETPOS), 23);
    return isKnown
      ? `the ${listInWords(numbersOf(BYSETPOS).map(ordinal))} ${counted ? 'work day' : 'weekday'}`
      : undefined;
  }
  if (positions.length !== (isByMonth ? days.length : 0) || !isShort(positions, 5)) return undefined;
  if (BYDAY === MONDAY_TO_FRIDAY) return 'weekdays';
  return listInWords(
    days.map(({ weekday, position }) => `${position ? `the ${ordinal(position)} ` : ''}${weekdayName(weekday)}`),
  );
}

function inOtherCalendar(calendar: RuleCalendar, parts: RuleParts, { startDay }: RuleOccasion): string | undefined {
  const [start] = monthsFrom(calendar, startDay) as Iterable<CalendarMonth>;
  if (!start) return undefined;
  const days = parts.BYMONTHDAY ? numbersOf(parts.BYMONTHDAY) : [startDay - start.firstDay + 1];
  const [day = 0] = days;
  const code = parts.BYMONTH ?? (parts.BYMONTHDAY ? '' : start.code);
  const by = `by the ${RULE_CALENDAR_NAMES[calendar]} calendar`;
  if (parts.SKIP !== 'BACKWARD' && !(code === '5L' && parts.SKIP === 'FORWARD')) return undefined;
  if (parts.FREQ === 'MONTHLY') return parts.BYMONTH ? undefined : daysOfMonth(days, parts, 31)?.concat(` ${by}`);
  if (days.length > 1 || day < 1 || (code === '5L' && parts.SKIP !== 'FORWARD')) return undefined;
  if (calendar === 'chinese') return /^\d+$/.test(code) ? `day ${day} of month ${code} ${by}` : undefined;
  const name = namedMonths().find((each) => each.calendar === calendar && each.month === code)?.names[0];
  return name && `${day} ${name} ${by}`;
}

/** Returns undefined for a rule that has no short wording. */
function daysOf(parts: RuleParts, occasion: RuleOccasion, style: TimeStyle): string | undefined {
  const { FREQ, BYDAY, BYMONTH, BYMONTHDAY, BYSETPOS } = parts;
  const { startDay, counted } = occasion;
  const calendar = calendarOfRule(parts) ?? 'gregorian';
  if (parts.BYWEEKNO ?? parts.BYYEARDAY ?? parts.WKST ?? (BYDAY && BYMONTHDAY)) return undefined;
  if (calendar !== 'gregorian') return inOtherCalendar(calendar, parts, occasion);
  if (counted && !BYSETPOS) return '';
  if (FREQ !== 'MONTHLY' && FREQ !== 'YEARLY') {
    if (BYMONTHDAY) return undefined;
    return (BYDAY ?? BYSETPOS)
      ? weekdaysOf(parts, occasion)
      : FREQ === 'WEEKLY'
        ? weekdayName(weekdayOf(startDay))
        : '';
  }
  const days = BYMONTHDAY ? numbersOf(BYMONTHDAY) : [new Date(startDay * DAY_MS).getUTCDate()];
  const inMonth =
    (BYDAY ?? BYSETPOS) ? weekdaysOf(parts, occasion) : daysOfMonth(days, parts, FREQ === 'YEARLY' ? 31 : 28);
  if (FREQ === 'MONTHLY') return inMonth;
  if (parts.SKIP ?? BYMONTH?.includes(',')) return undefined;
  if (BYMONTH) return inMonth && `${inMonth} of ${monthName(Number(BYMONTH))}`;
  return (BYDAY ?? BYMONTHDAY ?? BYSETPOS) ? undefined : formatDate(startDay * DAY_MS, style, 'yearly');
}

function timesOf({ timeOfDayMs, timesOfDayMs, hours }: RuleOccasion, parts: RuleParts, style: TimeStyle): string {
  const time = (ms: number): string => formatClockTime(ms, style);
  if (hours) return ` from ${time(hours.startMs)} to ${time(hours.endMs)}`;
  return isWithinDays(parts) ? '' : ` at ${listInWords((timesOfDayMs ?? [timeOfDayMs]).map(time))}`;
}

export const dateInWords = (day: number, style: TimeStyle): string => formatDate(day * DAY_MS, style, 'noWeekday');

/** A few set days, as in "today and on Friday", are stored as a daily rule with gaps. */
function fewDaysOf(occasion: RuleOccasion, parts: RuleParts, place: Place): number[] | undefined {
  const { FREQ, UNTIL, ...others } = parts;
  if (FREQ !== 'DAILY' || !UNTIL || Object.keys(others).length > 0) return undefined;
  if (!occasion.exceptDays && untilDay(UNTIL) !== occasion.startDay) return undefined;
  const days: number[] = [];
  for (const day of occasionDays(occasion, parts, place, occasion.startDay))
    if (days.push(day) > MAX_LISTED) return undefined;
  return days;
}

export interface RuleInWords {
  /** `every 2 weeks on Tuesday at 10:00`. */
  readonly main: string;
  /** These follow the place: the exceptions, the start and the end. */
  readonly clauses: readonly string[];
}

export function describeRule(occasion: RuleOccasion, place: Place, nowMs: number, style: TimeStyle): RuleInWords {
  const parts = parseRrule(occasion.rrule);
  const { FREQ = '', INTERVAL = '1', COUNT, UNTIL } = parts;
  const { startDay, exceptDays = [], counted, hours } = occasion;
  const date = (day: number): string => dateInWords(day, style);
  const times = timesOf(occasion, parts, style);
  const fewDays = fewDaysOf(occasion, parts, place);
  if (fewDays) return { main: `on ${listInWords(fewDays.map(date))}${times}`, clauses: [] };

  const days = daysOf(parts, occasion, style);
  const unit = counted && !parts.BYSETPOS ? { weekdays: 'weekday', workDays: 'work day' }[counted] : UNITS[FREQ];
  const pattern =
    days === undefined
      ? `by the rule ${formatRrule({ ...parts, COUNT: undefined, UNTIL: undefined })}`
      : `every ${INTERVAL === '1' ? unit : `${INTERVAL} ${unit}s`}${days && ` on ${days}`}`;
  const months = days !== undefined && FREQ !== 'YEARLY' && parts.BYMONTH ? numbersOf(parts.BYMONTH) : undefined;
  const otherMonths = Info.months('long', ENGLISH).filter((_, position) => months && !months.includes(position + 1));
  const stretches = exceptDays.map(([first = 0, last = first]) => [...new Set([first, last])].map(date).join(' to '));
  const runsOn = isWithinDays(parts) && !hours;
  const countsFromStart = runsOn || days === undefined || COUNT !== undefined || (INTERVAL !== '1' && !hours);
  const startsLater = (): boolean => {
    const pinned = { ...occasion, rrule: formatRrule(withDayOfStart(parts, startDay)) };
    return startDay * DAY_MS > place.clock.localMs(nowMs) && naturalStartDay(pinned, place, nowMs) !== startDay;
  };
  const startTime = runsOn ? ` at ${formatClockTime(occasion.timeOfDayMs, style)}` : '';
  return {
    main: pattern + times,
    clauses: [
      otherMonths.length > 0 &&
        (otherMonths.length > 6
          ? `only in ${listInWords(months?.map(monthName) ?? [])}`
          : `except in ${listInWords(otherMonths)}`),
      ...stretches.map((stretch) => `except ${stretch}`),
      (countsFromStart || startsLater()) && `starting ${date(startDay)}${startTime}`,
      UNTIL !== undefined && `until ${date(untilDay(UNTIL))}`,
      COUNT !== undefined && (COUNT === '1' ? '1 time' : `${COUNT} times`),
    ].filter((clause) => clause !== false),
  };
}

/** Writes out the weekday, day and month that a rule takes from its first day, so that it keeps them from any other. */
function withDayOfStart(parts: RuleParts, startDay: number): RuleParts {
  const { FREQ, BYDAY, BYMONTHDAY, BYYEARDAY, BYWEEKNO } = parts;
  if (BYDAY ?? BYMONTHDAY ?? BYYEARDAY ?? BYWEEKNO) return parts;
  if (FREQ === 'WEEKLY') return { ...parts, BYDAY: byWeekdays([weekdayOf(startDay)]) };
  const [month] =
    FREQ === 'MONTHLY' || FREQ === 'YEARLY' ? monthsFrom(calendarOfRule(parts) ?? 'gregorian', startDay) : [];
  if (!month) return parts;
  return {
    ...parts,
    BYMONTHDAY: String(startDay - month.firstDay + 1),
    BYMONTH: parts.BYMONTH ?? (FREQ === 'YEARLY' ? month.code : undefined),
  };
}
