// How days combine: with a period that they lie in, with each other, and into lists.
import { mod } from '../math/numbers.ts';
import type { Day, InYear, Length, List, Period, WeekDay, Which } from './values.ts';

export const TODAY: Day = { kind: 'relative', days: 0 };

export const STEPS_AHEAD: Record<Which, number> = { before_last: -2, last: -1, this: 0, next: 1, after_next: 2 };

/** A list in a sentence is short, and a limit keeps a row of figures from making a phrase of every stretch of it. */
export const MAX_LIST_LENGTH = 12;

export const one = <Item>(item: Item): List<Item> => ({ items: [item] });

export const isPlainWeekday = (day: Day): day is WeekDay => day.kind === 'weekday' && day.which === undefined;

export const hasYear = ({ year, yearsAhead }: InYear): boolean => (year ?? yearsAhead) !== undefined;

/** "The month" is whichever one fits. */
export const isAnyPeriod = (period: Period): boolean =>
  (period.ahead ?? period.month ?? period.around) === undefined && !hasYear(period);

export function scaled(length: Length, factor: number): Length {
  return Object.fromEntries(Object.entries(length).map(([unit, count]) => [unit, count * factor]));
}

export const isWithinDay = (length: Length): boolean =>
  Object.keys(length).every((unit) => ['hours', 'minutes', 'seconds'].includes(unit));

export const isWholeDays = ({ hours, minutes, seconds, ...rest }: Length): boolean =>
  (hours ?? minutes ?? seconds) === undefined && Object.values(rest).every(Number.isInteger);

export const minutesIn = ({ weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 }: Length): number =>
  ((weeks * 7 + days) * 24 + hours) * 60 + minutes + seconds / 60;

/** Returns the weekdays that days such as "Mon, Wed-Fri" name, or undefined if they name anything else. */
export function weekdaysOf(days: readonly Day[]): number[] | undefined {
  const weekdays = new Set<number>();
  for (const day of days) {
    const [first, last] = day.kind === 'range' ? [day.first, day.last] : [day, day];
    if (!isPlainWeekday(first) || !isPlainWeekday(last)) return undefined;
    const length = mod((last.through ?? last.weekday) - first.weekday, 7);
    for (let step = 0; step <= length; step++) weekdays.add((first.weekday + step) % 7);
  }
  return [...weekdays].sort();
}

function inYear(day: Day, period: Period): Day | undefined {
  const year = { year: period.year, yearsAhead: period.ahead };
  switch (day.kind) {
    case 'date':
    case 'period':
      return day.month === undefined || hasYear(day) ? undefined : { ...day, ...year };
    case 'named':
      return hasYear(day) ? undefined : { ...day, ...year };
    case 'nth': {
      const inner = day.period ? inYear(day.period, period) : period;
      return inner?.kind === 'period' ? { ...day, period: inner } : undefined;
    }
    default:
      return undefined;
  }
}

/** Returns a day as it is meant within a period: Tuesday next week, the 4th of March, Easter 2030. */
export function within(day: Day, period: Period): Day | undefined {
  if (day.kind === 'checked') {
    const inner = within(day.day, period);
    return inner && { ...day, day: inner };
  }
  if (day.kind === 'range') {
    const [first, last] = [day.first, day.last].map((end) => within(end, period));
    // In "28 Dec to 2 Jan 2027" the year is that of the end.
    return last && { kind: 'range', first: period.unit === 'years' ? day.first : (first ?? day.first), last };
  }
  if (day.kind === 'weekday') {
    if (day.which === 'last' || day.which === 'before_last')
      return { kind: 'nth', position: STEPS_AHEAD[day.which], of: { ...day, which: undefined }, period };
    return period.unit === 'weeks' && !day.isPlural ? { kind: 'nth', position: 1, of: day, period } : undefined;
  }
  if (day.kind === 'period' && day.unit === 'weeks' && day.ahead === -1)
    return { kind: 'nth', position: -1, of: 'weeks', period };
  if (period.unit === 'years') return inYear(day, period);
  if (day.kind === 'nth') return day.period ? undefined : { ...day, period };
  if (day.kind !== 'date' || day.month !== undefined || period.unit !== 'months') return undefined;
  const { month, year, yearsAhead, which } = period;
  if (month === undefined) return { kind: 'nth', position: day.day, of: 'days', period };
  return { kind: 'date', day: day.day, month, year, yearsAhead, which, order: 'dmy' };
}

export function allWithin({ items, isChoice }: List<Day>, period: Period): List<Day> | undefined {
  const placed = items.map((day) => within(day, period));
  return placed.every((day) => day !== undefined) ? { items: placed, isChoice } : undefined;
}

function checked(weekday: Day, day: Day): Day | undefined {
  const isOneWeekday = weekday.kind === 'weekday' && weekday.through === undefined && !weekday.isPlural;
  if (!isOneWeekday) return undefined;
  const isOneDay = ['date', 'relative', 'offset', 'other_calendar'].includes(day.kind);
  return isOneDay ? { kind: 'checked', day, weekday: weekday.weekday } : undefined;
}

/** Returns what two mentions of days mean together, or undefined if they are different days. */
export function combineDays(a: List<Day>, b: List<Day>): List<Day> | undefined {
  const [onlyA, onlyB] = [a, b].map(({ items }) => (items.length === 1 ? items[0] : undefined));
  const placed =
    (onlyB?.kind === 'period' ? allWithin(a, onlyB) : undefined) ??
    (onlyA?.kind === 'period' ? allWithin(b, onlyA) : undefined);
  const day = onlyA && onlyB && (checked(onlyA, onlyB) ?? checked(onlyB, onlyA));
  return placed ?? (day && one(day));
}

export function monthOf(day: Day): Period | undefined {
  if (day.kind === 'checked') return monthOf(day.day);
  if (day.kind === 'range') return monthOf(day.last);
  if (day.kind === 'nth') return day.period;
  if (day.kind !== 'date' || day.month === undefined) return undefined;
  return { kind: 'period', unit: 'months', month: day.month, year: day.year, yearsAhead: day.yearsAhead };
}

/** In "the 1st and 15th of March" and in "March 1st and 15th", both days have that month. */
export function withSharedMonth(days: readonly Day[]): Day[] {
  const months = days.map(monthOf);
  return days.map((day, position) => {
    const month = months.slice(0, position).findLast(Boolean) ?? months.slice(position).find(Boolean);
    return (month && !months[position] && within(day, month)) || day;
  });
}

export function rangeOf(first: Day, last: Day): (Day & { kind: 'range' }) | undefined {
  // "Every Wednesday until November" has an end, and is no range.
  if (isPlainWeekday(first) && last.kind !== 'weekday' && last.kind !== 'nth') return undefined;
  if (
    [first, last].some((end) => end.kind === 'nth' && !end.period) ||
    (last.kind === 'weekday' && last.which === 'last')
  )
    return undefined;
  const month = monthOf(last);
  const isNextMonth = first.kind === 'date' && last.kind === 'date' && first.day > last.day;
  if (isNextMonth && first.month === undefined && last.month !== undefined) return undefined;
  return { kind: 'range', first: (month && !monthOf(first) && within(first, month)) || first, last };
}

export function joinDays(a: List<Day>, b: List<Day>, isChoice: boolean): List<Day> | undefined {
  if (a.items.length + b.items.length > MAX_LIST_LENGTH) return undefined;
  return { items: withSharedMonth([...a.items, ...b.items]), isChoice: isChoice || a.isChoice || b.isChoice };
}
