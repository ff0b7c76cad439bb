// The days of each month that are counted from another, as in "2 days after the second Tuesday".
import { byWeekdays, type RuleParts } from '../../../shared/rrule.ts';
import { mod } from '../math/numbers.ts';
import { isAnyPeriod } from './day-algebra.ts';
import type { Day, Length } from './values.ts';

/** Every month has this many days, from either end. */
const SHORTEST_MONTH = 28;

/** This is one day, or the one with that weekday in the seven from it. Day 0 is the first of a month, and -1 the day before. */
interface Window {
  readonly first: number;
  readonly weekday?: number;
}

/** Returns a length in days, if it has only days and weeks. */
export function daysIn({ days = 0, weeks = 0, ...rest }: Length): number | undefined {
  return Object.keys(rest).length === 0 ? days + 7 * weeks : undefined;
}

const weekAt = (position: number, weekday: number): Window => ({
  first: 7 * (position > 0 ? position - 1 : position),
  weekday,
});

function moved({ first, weekday }: Window, days: number): Window {
  return { first: first + days, weekday: weekday === undefined ? undefined : mod(weekday + days, 7) };
}

function windowOf(day: Day): Window | undefined {
  if (day.kind === 'date')
    return day.month === undefined && day.day <= SHORTEST_MONTH ? { first: day.day - 1 } : undefined;
  if (day.kind === 'weekday') return day.which === 'last' ? weekAt(-1, day.weekday) : undefined;
  if (day.kind === 'nth') {
    const { position, of, period } = day;
    if (period && !(isAnyPeriod(period) && period.unit === 'months')) return undefined;
    if (typeof of === 'object') return Math.abs(position) < 5 ? weekAt(position, of.weekday) : undefined;
    return of === 'days' ? { first: position > 0 ? position - 1 : position } : undefined;
  }
  const from = day.kind === 'offset' || day.kind === 'beside' ? windowOf(day.from) : undefined;
  if (from && day.kind === 'offset') {
    const days = daysIn(day.by);
    return days === undefined ? undefined : moved(from, days);
  }
  if (!from || day.kind !== 'beside') return undefined;
  const [step, { weekday }] = [Math.sign(day.count), day.weekday];
  const weeks = 7 * (day.count - step);
  if (from.weekday === undefined) return { first: from.first + (step > 0 ? 1 : -7) + weeks, weekday };
  return moved(from, step * (mod(step * (weekday - from.weekday), 7) || 7) + weeks);
}

/** Returns the parts that pick a counted day in each month, or undefined if no rule can. */
export function byCountedDay(day: Day, interval = 1): RuleParts | undefined {
  const window = day.kind === 'offset' || day.kind === 'beside' ? windowOf(day) : undefined;
  if (!window) return undefined;
  const { first, weekday } = window;
  const days = Array.from({ length: weekday === undefined ? 1 : 7 }, (_, step) => first + step);
  const monthDays = days.map((each) => (each < 0 ? each : each + 1));
  const spansMonths = first < 0 && first + days.length > 0;
  if (monthDays.some((each) => Math.abs(each) > SHORTEST_MONTH) || (spansMonths && interval > 1)) return undefined;
  return { BYDAY: weekday === undefined ? undefined : byWeekdays([weekday]), BYMONTHDAY: monthDays.join() };
}

/** Returns the day from which another is counted in the end. */
export const originOf = (day: Day): Day => (day.kind === 'offset' || day.kind === 'beside' ? originOf(day.from) : day);
