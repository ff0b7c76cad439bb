// Makes a recurrence rule of what a reminder's words say about repeating.
import { msg, msgWithId, quoted, type Message, type Note } from '../../../shared/message.ts';
import { byWeekdays, MONDAY_TO_FRIDAY, RULE_CALENDARS, writeByDay, type RuleParts } from '../../../shared/rrule.ts';
import { InputError } from '../../util/errors.ts';
import type { OtherCalendar } from '../recurrence/calendar-months.ts';
import { byCountedDay } from './counted-days.ts';
import { hasYear, isAnyPeriod, weekdaysOf } from './day-algebra.ts';
import type { DateDay, Day, Edge, Length, NthDay, Period, Repeat, Slots, Unit } from './values.ts';

/** A rule, with what still has to be placed on a clock. */
export interface TypedRule {
  readonly parts: RuleParts;
  readonly calendar?: OtherCalendar;
  readonly counted?: 'weekdays' | 'workDays';
  readonly lastDay?: Edge<Day>;
  /** A length counts from the first day, unless it was "for the next" so long. */
  readonly lasts?: { readonly length: Length; readonly isFromNow: boolean };
  /** A rule by hours or minutes may end today, at this time. */
  readonly untilTimeOfDayMs?: number;
  readonly except?: readonly Day[];
  readonly exceptDays?: readonly (readonly number[])[];
  /** A reminder for a few set days has only these. */
  readonly onlyDays?: readonly Day[];
  readonly isOnTheHour?: boolean;
  readonly isInWorkHours?: boolean;
}

export interface Pattern extends TypedRule {
  /** The rule takes its weekday or its date from this day, on which it starts. */
  readonly firstDay?: Day;
  readonly notes?: readonly Note[];
}

export const unreadRepeat = (cause: Message): InputError => new InputError('invalid_rule', cause);

export const repeatNotUnderstood = (typed: string): InputError =>
  unreadRepeat(
    msg(
      'The repeat in {typed} is not understood. Try every Tuesday 10:00, daily except Sunday, or weekly until 1 March.',
      { typed: quoted(typed) },
    ),
  );

const NOT_ONE_RULE = msg('Those days do not make one repeat. Set a reminder for each.');

const FREQUENCIES: Partial<Record<Unit, string>> = {
  minutes: 'MINUTELY',
  hours: 'HOURLY',
  days: 'DAILY',
  weeks: 'WEEKLY',
  months: 'MONTHLY',
  quarters: 'MONTHLY',
  years: 'YEARLY',
};

function every(unit: Unit, interval = 1): RuleParts {
  const FREQ = FREQUENCIES[unit];
  if (!FREQ || !Number.isInteger(interval) || interval < 1)
    throw unreadRepeat(msg('A reminder repeats by whole minutes, or more slowly.'));
  const count = unit === 'quarters' ? 3 * interval : interval;
  if (count > 999) throw unreadRepeat(msg('A reminder repeats after at most 999 of any unit.'));
  return { FREQ, INTERVAL: count > 1 ? String(count) : undefined };
}

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** One day of each month or year. */
interface Pick {
  readonly position: number;
  readonly of: NthDay['of'];
  readonly month?: number;
}

function pickOf(day: Day): Pick | undefined {
  if (day.kind === 'checked') return pickOf(day.day);
  if (day.kind === 'date') return { position: day.day, of: 'days', month: day.month };
  if (day.kind === 'weekday') return day.which === 'last' ? { position: -1, of: day } : undefined;
  if (day.kind === 'period')
    return day.month && !hasYear(day) && !day.which ? { position: 1, of: 'days', month: day.month } : undefined;
  if (day.kind !== 'nth' || day.of === 'weeks') return undefined;
  const { period } = day;
  return !period || isAnyPeriod(period) || (period.month && !hasYear(period))
    ? { ...day, month: period?.month }
    : undefined;
}

export const isPicked = (day: Day): boolean => pickOf(day) !== undefined;

function byPicks(picks: readonly Pick[]): Pattern {
  const positions = distinct(picks.map(({ position }) => position)).join();
  const [kind, other] = distinct(picks.map(({ of }) => (typeof of === 'string' ? of : 'weekday')));
  if (other) throw unreadRepeat(NOT_ONE_RULE);
  if (kind === 'days') return { parts: { BYMONTHDAY: positions } };
  if (kind !== 'weekday')
    return { parts: { BYDAY: MONDAY_TO_FRIDAY, BYSETPOS: positions }, counted: kind === 'workDays' ? kind : undefined };
  const days = picks.flatMap(({ position, of }) => (typeof of === 'string' ? [] : { position, weekday: of.weekday }));
  return { parts: { BYDAY: distinct(writeByDay(days).split(',')).join() } };
}

function byMonths(days: readonly Day[], unit: Unit | undefined, interval: number | undefined): Pattern {
  const picks = days.map(pickOf);
  if (!picks.every((pick) => pick !== undefined)) throw unreadRepeat(NOT_ONE_RULE);
  if (picks.some(({ position, of }) => of === 'days' && position > 31))
    throw new InputError('impossible_date', msg('No month has that day.'));
  const months = distinct(picks.map(({ month }) => month));
  const { parts, counted } = byPicks(picks);
  const [first] = days as [Day];
  const periodUnit = first.kind === 'nth' ? first.period?.unit : undefined;
  const of = unit ?? (months[0] ? 'years' : (periodUnit ?? 'months'));
  if (months[0]) {
    const perMonth = distinct(picks.map(({ position, of: each }) => JSON.stringify([position, each]))).length;
    if (of !== 'years' || months.includes(undefined) || perMonth * months.length !== picks.length)
      throw unreadRepeat(NOT_ONE_RULE);
    // BYSETPOS of a yearly rule would pick among all its months at once.
    const frequency =
      parts.BYSETPOS && (interval ?? 1) === 1 && months.length > 1 ? every('months') : every('years', interval);
    return { parts: { ...frequency, BYMONTH: months.join(), ...parts }, counted };
  }
  if (of === 'weeks' && parts.BYSETPOS) return { parts: { ...every(of, interval), ...parts }, counted };
  if (of === 'months' || (of === 'quarters' && first.kind === 'date'))
    return { parts: { ...every(of, interval), ...parts }, counted };
  // The end of each quarter or year is that of the calendar's own.
  const isFromEnd = picks.every(({ position }) => position < 0);
  if (of === 'quarters' && (interval ?? 1) === 1)
    return { parts: { ...every('months'), BYMONTH: isFromEnd ? '3,6,9,12' : '1,4,7,10', ...parts }, counted };
  if (of === 'years' && first.kind === 'nth')
    return { parts: { ...every(of, interval), BYMONTH: isFromEnd ? '12' : '1', ...parts }, counted };
  throw unreadRepeat(msg('Say which month that day is of, or repeat it monthly.'));
}

function inOtherCalendar(day: Day, { unit, interval }: Repeat, named: OtherCalendar | undefined): Pattern {
  const calendar = named ?? (day.kind === 'other_calendar' ? day.calendar : undefined);
  const parts = every(unit ?? (day.kind === 'date' && !day.month ? 'months' : 'years'), interval);
  if (day.kind === 'other_calendar' && parts.FREQ === 'YEARLY') {
    // In a year with one Adar, what fell in the first of two is kept in that one.
    const SKIP = day.month === '5L' ? 'FORWARD' : 'BACKWARD';
    return { parts: { ...parts, BYMONTH: day.month, BYMONTHDAY: String(day.day), SKIP }, calendar };
  }
  const pick = day.kind === 'date' && day.year !== undefined ? undefined : pickOf(day);
  if (!pick || pick.of !== 'days') return { parts, calendar, firstDay: day };
  if (pick.month && calendar !== 'chinese')
    throw unreadRepeat(msg('Give that date with its year, or by the month of its own calendar, as in every 15 Nisan.'));
  return { parts: { ...parts, BYMONTH: pick.month?.toString(), BYMONTHDAY: String(pick.position) }, calendar };
}

/** Returns the rule for a repeat on some days. `hasStart` says that its first day is given apart from them. */
export function patternOf(repeat: Repeat, slots: Slots, hasStart: boolean): Pattern {
  const { unit, interval = 1, days = [] } = repeat;
  const [first, second] = days;
  if (unit === 'weekdays' || unit === 'workDays') {
    if (first) throw unreadRepeat(NOT_ONE_RULE);
    if (interval > 1) return { parts: { ...every('days', interval), BYDAY: MONDAY_TO_FRIDAY }, counted: unit };
    return { parts: unit === 'weekdays' ? { FREQ: 'WEEKLY', BYDAY: MONDAY_TO_FRIDAY } : every('days') };
  }
  if (!first) return { parts: every(unit ?? 'days', interval), calendar: slots.calendar };
  if (first.kind === 'other_calendar' || slots.calendar) {
    if (second && days.every((day) => day.kind === 'date' && !day.month))
      return { ...byMonths(days, unit, interval), calendar: slots.calendar };
    if (second) throw unreadRepeat(NOT_ONE_RULE);
    return inOtherCalendar(first, repeat, slots.calendar);
  }
  const counted = unit === 'months' && !second ? byCountedDay(first, interval) : undefined;
  if (counted) return { parts: { ...every('months', interval), ...counted } };
  const weekdays = weekdaysOf(days);
  if (weekdays) {
    if (unit === 'months' || unit === 'quarters' || unit === 'years')
      throw unreadRepeat(msg('Say which one of the month is meant, as in the first Monday or the last Friday.'));
    const byDay = unit === undefined || (unit === 'days' && interval === 1) ? 'weeks' : unit;
    return { parts: { ...every(byDay, interval), BYDAY: byWeekdays(weekdays) } };
  }
  const pattern = byMonths(days, unit, interval);
  // "Every Friday the 13th" is both.
  if (first.kind === 'checked' && pattern.parts.FREQ === 'MONTHLY') {
    if (second) throw unreadRepeat(NOT_ONE_RULE);
    return { parts: { ...pattern.parts, BYDAY: byWeekdays([first.weekday]) } };
  }
  // One date alone is simply the first day, from which the rule takes it.
  const isPlainDate =
    first.kind === 'date' && !second && !hasStart && slots.shortMonths !== 'last_day' && !slots.except;
  return isPlainDate
    ? { parts: { FREQ: pattern.parts.FREQ, INTERVAL: pattern.parts.INTERVAL }, firstDay: first }
    : pattern;
}

const allBut = (count: number, first: number, kept: readonly number[] | undefined, left: readonly number[]): number[] =>
  (kept ?? Array.from({ length: count }, (_, step) => first + step)).filter((each) => !left.includes(each));

const isNamedMonth = (day: Day): day is Period =>
  day.kind === 'period' && day.unit === 'months' && pickOf(day) !== undefined;
const isDayOfMonth = (day: Day): day is DateDay => day.kind === 'date' && day.month === undefined;

function monthsOf(day: Day): number[] | undefined {
  const [first, last] = day.kind === 'range' ? [day.first, day.last] : [day, day];
  if (!isNamedMonth(first) || !isNamedMonth(last)) return undefined;
  const [from = 1, to = 1] = [first.month, last.month];
  return Array.from({ length: ((to - from + 12) % 12) + 1 }, (_, step) => ((from + step - 1) % 12) + 1);
}

function withoutWeekdays(parts: RuleParts, weekdays: readonly number[]): RuleParts {
  const isDaily = parts.FREQ === 'DAILY' && !parts.INTERVAL;
  if (
    (parts.FREQ === 'WEEKLY' && !parts.BYDAY) ||
    parts.BYSETPOS ||
    parts.RSCALE ||
    /\d/.test(parts.BYDAY ?? '') ||
    (/MONTH|YEAR/.test(parts.FREQ ?? '') && !parts.BYMONTHDAY)
  )
    throw unreadRepeat(msg('That repeat has no choice of weekdays to leave one out of.'));
  const kept = (parts.BYDAY ?? byWeekdays([0, 1, 2, 3, 4, 5, 6]))
    .split(',')
    .filter((code) => !byWeekdays(weekdays).includes(code));
  if (kept.length === 0) throw new InputError('never_occurs', msg('The exceptions leave no day.'));
  return { ...parts, FREQ: isDaily ? 'WEEKLY' : parts.FREQ, BYDAY: kept.join() };
}

/** "Every Monday except the first of the month" is each of the other Mondays of every month. */
function withoutPositions({ FREQ, INTERVAL, BYDAY }: RuleParts, except: readonly Day[]): RuleParts | undefined {
  const left = except
    .map(pickOf)
    .map((pick) =>
      pick && !pick.month && pick.position > 0 && typeof pick.of === 'object'
        ? writeByDay([{ ...pick, ...pick.of }])
        : undefined,
    );
  if (FREQ !== 'WEEKLY' || INTERVAL || !BYDAY || left.includes(undefined)) return undefined;
  const all = BYDAY.split(',').flatMap((code) => [1, 2, 3, 4, 5].map((position) => position + code));
  return { FREQ: 'MONTHLY', BYDAY: all.filter((code) => !left.includes(code)).join() };
}

/** Weekdays, months and days of the month are left out by the rule itself, and any other day by its date. */
export function withExceptions(pattern: Pattern, except: readonly Day[], hasEnd: boolean): Pattern {
  const monthly = withoutPositions(pattern.parts, except);
  if (monthly) return { ...pattern, parts: monthly };
  let { parts } = pattern;
  const weekdays = except.flatMap((day) => weekdaysOf([day]) ?? []);
  const months = except.flatMap((day) => monthsOf(day) ?? []);
  const isFine = !/MONTH|YEAR/.test(parts.FREQ ?? '') && !(parts.FREQ === 'WEEKLY' && (parts.INTERVAL ?? !parts.BYDAY));
  const monthDays = isFine ? except.filter(isDayOfMonth).map(({ day }) => day) : [];
  const dated = except.filter((day) => !weekdaysOf([day]) && !monthsOf(day) && !(isFine && isDayOfMonth(day)));
  if (weekdays.length > 0) parts = withoutWeekdays(parts, weekdays);
  if (months.length > 0) {
    const kept = allBut(12, 1, parts.BYMONTH?.split(',').map(Number), months);
    if (kept.length === 0 || parts.FREQ === 'YEARLY' || pattern.calendar)
      throw unreadRepeat(msg('That repeat has no such months to leave out.'));
    parts = { ...parts, BYMONTH: kept.join() };
  }
  if (monthDays.length > 0)
    parts = {
      ...parts,
      FREQ: parts.FREQ === 'WEEKLY' ? 'DAILY' : parts.FREQ,
      BYMONTHDAY: allBut(31, 1, undefined, monthDays).join(),
    };
  const comesRound = (day: Day): boolean =>
    day.kind === 'range'
      ? comesRound(day.last)
      : day.kind === 'named'
        ? !hasYear(day)
        : isPicked(day) && !(day.kind === 'date' && hasYear(day));
  const note = msgWithId(
    'reading.exception_once',
    'That day is left out once, and not again in later months or years.',
  );
  const isMonthly = (day: Day): boolean => isPicked(day) && pickOf(day)?.month === undefined;
  return {
    ...pattern,
    parts,
    except: dated,
    notes: dated.some((day) => isMonthly(day) || (!hasEnd && comesRound(day))) ? [note] : [],
  };
}

/** "Or else the last day" needs the calendar to be named, by RFC 7529. */
export function withShortMonths(pattern: Pattern, { shortMonths }: Slots): Pattern {
  const { parts, firstDay, calendar } = pattern;
  if (calendar) return pattern;
  if (shortMonths === 'last_day')
    return { ...pattern, parts: { ...parts, RSCALE: RULE_CALENDARS.gregorian, SKIP: 'BACKWARD' } };
  const days = parts.BYMONTHDAY?.split(',').map(Number) ?? (firstDay?.kind === 'date' ? [firstDay.day] : []);
  if (shortMonths || parts.FREQ !== 'MONTHLY' || parts.BYMONTH || days.every((day) => day <= 28)) return pattern;
  const note = msgWithId(
    'reading.short_months',
    'A month that lacks that day is left out. To keep it, add “or else the last day”.',
  );
  return { ...pattern, notes: [...(pattern.notes ?? []), note] };
}
