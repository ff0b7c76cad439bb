// A rule in words. The reader of typed text reads these back to the same dates.
import { listOf, monthNamed, msg, type Message, type Sayable } from '../../../shared/message.ts';
import {
  byWeekdays,
  calendarOfRule,
  formatRrule,
  isWithinDays,
  MONDAY_TO_FRIDAY,
  readByDay,
  type RuleCalendar,
  type RuleParts,
} from '../../../shared/rrule.ts';
import { DAY_MS } from '../../../shared/units.ts';
import type { Place } from '../places/place.ts';
import { weekdayOf } from '../reading/placing/frame.ts';
import { monthsFrom, namedMonths, type CalendarMonth } from '../recurrence/calendar-months.ts';
import { parseRrule, untilDay } from './rrule.ts';
import { naturalStartDay } from './rule-occasion.ts';
import {
  atTimes,
  byCalendar,
  everyInterval,
  onCountedDays,
  onDaysOfMonth,
  onWeekdays,
  type RuleUnit,
} from './rule-phrases.ts';
import { occasionDays, type RuleOccasion } from './rule-times.ts';

const UNITS: Partial<Record<string, RuleUnit>> = {
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
const COUNTED_UNITS = { weekdays: 'weekday', workDays: 'workDay' } as const;
const MONTHS = Array.from({ length: 12 }, (_, position) => position + 1);
/** A longer list of days is no easier to read than the rule itself. */
const MAX_LISTED = 5;

const numbersOf = (list: string | undefined): number[] => list?.split(',').map(Number) ?? [];
const isShort = (positions: readonly number[], max: number): boolean =>
  positions.length <= MAX_LISTED && positions.every((position) => position <= max && position >= -MAX_LISTED);

function daysOfMonth(days: readonly number[], { SKIP }: RuleParts, longestSure: number): Message | undefined {
  if (!isShort(days, 31) || SKIP === 'FORWARD') return undefined;
  const onDays = onDaysOfMonth(days);
  if (days.every((day) => day <= longestSure)) return onDays;
  return SKIP === 'BACKWARD'
    ? msg('{onDays}, or else the last day,', { onDays })
    : msg('{onDays} (if it has one)', { onDays });
}

/** Returns the weekdays or the positions that a rule picks within each month or week. */
function weekdaysOf({ FREQ, BYDAY, BYSETPOS }: RuleParts, { counted }: RuleOccasion): Message | undefined {
  const days = readByDay(BYDAY);
  const positions = days.flatMap(({ position }) => position ?? []);
  const isByMonth = FREQ === 'MONTHLY' || FREQ === 'YEARLY';
  if (BYSETPOS) {
    const isKnown = BYDAY === MONDAY_TO_FRIDAY && (isByMonth || FREQ === 'WEEKLY') && isShort(numbersOf(BYSETPOS), 23);
    return isKnown ? onCountedDays(numbersOf(BYSETPOS), counted !== undefined) : undefined;
  }
  if (positions.length !== (isByMonth ? days.length : 0) || !isShort(positions, 5)) return undefined;
  return BYDAY === MONDAY_TO_FRIDAY ? msg('on weekdays') : onWeekdays(days);
}

function inOtherCalendar(calendar: RuleCalendar, parts: RuleParts, { startDay }: RuleOccasion): Message | undefined {
  const [start] = monthsFrom(calendar, startDay) as Iterable<CalendarMonth>;
  if (!start) return undefined;
  const days = parts.BYMONTHDAY ? numbersOf(parts.BYMONTHDAY) : [startDay - start.firstDay + 1];
  const [day = 0] = days;
  const code = parts.BYMONTH ?? (parts.BYMONTHDAY ? '' : start.code);
  if (parts.SKIP !== 'BACKWARD' && !(code === '5L' && parts.SKIP === 'FORWARD')) return undefined;
  if (parts.FREQ === 'MONTHLY') return parts.BYMONTH ? undefined : daysOfMonth(days, parts, 31);
  if (days.length > 1 || day < 1 || (code === '5L' && parts.SKIP !== 'FORWARD')) return undefined;
  if (calendar === 'chinese')
    return /^\d+$/.test(code) ? msg('on day {day} of month {month}', { day, month: code }) : undefined;
  const monthName = namedMonths().find((each) => each.calendar === calendar && each.month === code)?.names[0];
  return monthName === undefined ? undefined : msg('on {day} {monthName}', { day, monthName });
}

/** Returns null where the interval says it all, and undefined for a rule that has no short wording. */
function daysOf(parts: RuleParts, occasion: RuleOccasion): Message | null | undefined {
  const { FREQ, BYDAY, BYMONTH, BYMONTHDAY, BYSETPOS } = parts;
  const { startDay, counted } = occasion;
  const calendar = calendarOfRule(parts) ?? 'gregorian';
  if (parts.BYWEEKNO ?? parts.BYYEARDAY ?? parts.WKST ?? (BYDAY && BYMONTHDAY)) return undefined;
  if (calendar !== 'gregorian') {
    const onDays = inOtherCalendar(calendar, parts, occasion);
    return onDays && byCalendar(onDays, calendar);
  }
  if (counted && !BYSETPOS) return null;
  if (FREQ !== 'MONTHLY' && FREQ !== 'YEARLY') {
    if (BYMONTHDAY) return undefined;
    if (BYDAY ?? BYSETPOS) return weekdaysOf(parts, occasion);
    return FREQ === 'WEEKLY' ? onWeekdays([{ weekday: weekdayOf(startDay) }]) : null;
  }
  const days = BYMONTHDAY ? numbersOf(BYMONTHDAY) : [new Date(startDay * DAY_MS).getUTCDate()];
  const onDays =
    (BYDAY ?? BYSETPOS) ? weekdaysOf(parts, occasion) : daysOfMonth(days, parts, FREQ === 'YEARLY' ? 31 : 28);
  if (FREQ === 'MONTHLY') return onDays;
  if (parts.SKIP ?? BYMONTH?.includes(',')) return undefined;
  if (BYMONTH) return onDays && msg('{onDays} of {month}', { onDays, month: monthNamed(Number(BYMONTH)) });
  return (BYDAY ?? BYMONTHDAY ?? BYSETPOS)
    ? undefined
    : msg('on {dates}', { dates: { day: startDay, form: 'yearly' } });
}

function patternOf(parts: RuleParts, { counted }: RuleOccasion, onDays: Message | null | undefined): Message {
  const unit = counted && !parts.BYSETPOS ? COUNTED_UNITS[counted] : UNITS[parts.FREQ ?? ''];
  if (onDays === undefined || unit === undefined)
    return msg('by the rule {rule}', { rule: formatRrule({ ...parts, COUNT: undefined, UNTIL: undefined }) });
  const interval = everyInterval(unit, Number(parts.INTERVAL ?? 1));
  return onDays ? msg('{interval} {onDays}', { interval, onDays }) : interval;
}

function withTimes(days: Message, { timeOfDayMs, timesOfDayMs, hours }: RuleOccasion, parts: RuleParts): Message {
  if (hours)
    return msg('{days} from {start} to {end}', {
      days,
      start: { timeOfDayMs: hours.startMs },
      end: { timeOfDayMs: hours.endMs },
    });
  return isWithinDays(parts) ? days : atTimes(days, timesOfDayMs ?? [timeOfDayMs]);
}

const dateOf = (day: number): Sayable => ({ day, form: 'noWeekday' });

function monthsClause(months: readonly number[]): Message | false {
  const others = MONTHS.filter((month) => !months.includes(month));
  if (others.length > 6) return msg('only in {months}', { months: listOf(months.map(monthNamed)) });
  return others.length > 0 && msg('except in {months}', { months: listOf(others.map(monthNamed)) });
}

function exceptionClause([first = 0, last = first]: readonly number[]): Message {
  return first === last
    ? msg('except {date}', { date: dateOf(first) })
    : msg('except {first} to {last}', { first: dateOf(first), last: dateOf(last) });
}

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
  readonly main: Message;
  /** These follow the place: the exceptions, the start and the end. */
  readonly clauses: readonly Message[];
}

export function describeRule(occasion: RuleOccasion, place: Place, nowMs: number): RuleInWords {
  const parts = parseRrule(occasion.rrule);
  const { FREQ, INTERVAL = '1', BYMONTH, COUNT, UNTIL } = parts;
  const { startDay, exceptDays = [], hours, timeOfDayMs } = occasion;
  const fewDays = fewDaysOf(occasion, parts, place);
  if (fewDays)
    return { main: withTimes(msg('on {dates}', { dates: listOf(fewDays.map(dateOf)) }), occasion, parts), clauses: [] };

  const days = daysOf(parts, occasion);
  const runsOn = isWithinDays(parts) && !hours;
  const countsFromStart = runsOn || days === undefined || COUNT !== undefined || (INTERVAL !== '1' && !hours);
  const startsLater = (): boolean => {
    const pinned = { ...occasion, rrule: formatRrule(withDayOfStart(parts, startDay)) };
    return startDay * DAY_MS > place.clock.localMs(nowMs) && naturalStartDay(pinned, place, nowMs) !== startDay;
  };
  const date = dateOf(startDay);
  return {
    main: withTimes(patternOf(parts, occasion, days), occasion, parts),
    clauses: [
      days !== undefined && FREQ !== 'YEARLY' && BYMONTH !== undefined && monthsClause(numbersOf(BYMONTH)),
      ...exceptDays.map(exceptionClause),
      (countsFromStart || startsLater()) &&
        (runsOn ? msg('starting {date} at {time}', { date, time: { timeOfDayMs } }) : msg('starting {date}', { date })),
      UNTIL !== undefined && msg('until {date}', { date: dateOf(untilDay(UNTIL)) }),
      COUNT !== undefined && msg('{count, plural, one {{count} time} other {{count} times}}', { count: Number(COUNT) }),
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
