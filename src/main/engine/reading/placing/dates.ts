// The days that a date, a period or a position within one means.
import { msg, msgWithId, weekdayNamed } from '../../../../shared/message.ts';
import { DAY_MS } from '../../../../shared/units.ts';
import { wallClock } from '../../../../shared/wall-clock.ts';
import { InputError, unlessRefused } from '../../../util/errors.ts';
import { mod } from '../../math/numbers.ts';
import { civilDay } from '../../time/civil-date.ts';
import { isAnyPeriod, STEPS_AHEAD } from '../day-algebra.ts';
import type { DateDay, InYear, NthDay, Period } from '../values.ts';
import { isCountedDay, weekdayOf, type Frame, type LocalDay } from './frame.ts';

/** Any day and month comes round within this many years. */
const YEARS_AHEAD = 8;

const dateOf = (day: number): ReturnType<typeof wallClock> => wallClock(day * DAY_MS);

export function yearOf({ year, yearsAhead }: InYear, { today }: Frame): number | undefined {
  return year ?? (yearsAhead === undefined ? undefined : dateOf(today).year + yearsAhead);
}

/** Returns the days that a date with no year, or with no month, can be, in order from a while ago on. */
function recurrencesOf({ month, day }: DateDay, firstDay: number): number[] {
  const now = dateOf(firstDay);
  const months =
    month === undefined
      ? Array.from({ length: 14 }, (_, ahead) => ({
          year: now.year + Math.floor((now.month - 1 + ahead) / 12),
          month: ((now.month - 1 + ahead) % 12) + 1,
        }))
      : Array.from({ length: YEARS_AHEAD + 2 }, (_, ahead) => ({ year: now.year - 1 + ahead, month }));
  return months.flatMap((each) => unlessRefused(() => civilDay(each.year, each.month, day)) ?? []);
}

/** Where a weekday and its date disagree, the date counts. */
export function checkedAgainst(found: LocalDay, weekday: number | undefined): LocalDay {
  const { day } = found;
  if (weekday === undefined || weekdayOf(day) === weekday) return found;
  const note = msgWithId('reading.wrong_weekday', '{date} is a {actual}, not a {typed}. Going by the date.', {
    date: { day },
    actual: weekdayNamed(weekdayOf(day)),
    typed: weekdayNamed(weekday),
  });
  return { day, otherDays: [day + mod(weekday - weekdayOf(day) + 3, 7) - 3], notes: [note] };
}

function dayInOneOrder(date: DateDay, weekday: number | undefined, frame: Frame): LocalDay {
  const { month, which } = date;
  const year = yearOf(date, frame);
  if (year !== undefined) return checkedAgainst({ day: civilDay(year, month ?? 1, date.day) }, weekday);
  const days = recurrencesOf(date, frame.firstDay);
  const earliest = which
    ? frame.today + Number(which === 'next')
    : month === undefined
      ? frame.firstDay
      : frame.earliestDate;
  const position = days.findIndex((each) => each >= earliest) - Number(which === 'last');
  const usual = days[position];
  if (usual === undefined)
    throw new InputError(
      'impossible_date',
      month
        ? msg('That date is impossible: that month has no day {day}.', { day: date.day })
        : msg('That date is impossible: no month has a day {day}.', { day: date.day }),
    );
  const mayBePast = frame.earliestDate < frame.firstDay;
  const near = mayBePast ? [usual, days[position - 1], days[position + 1]] : [usual, days[position + 1]];
  const fits = (day: number | undefined): boolean =>
    day !== undefined && Math.abs(day - frame.firstDay) <= 400 && (weekday === undefined || weekdayOf(day) === weekday);
  const day = near.find(fits) ?? usual;
  if (day === usual) return checkedAgainst({ day }, weekday);
  const note = msgWithId('reading.year_by_weekday', 'The weekday fits {date}, so using that.', { date: { day } });
  return { day, otherDays: [usual], notes: [note] };
}

export function dayOfDate(date: DateDay, weekday: number | undefined, frame: Frame): LocalDay {
  const found = dayInOneOrder(date, weekday, frame);
  if (!date.isSwappable) return found;
  const swapped = dayInOneOrder({ ...date, day: date.month ?? 1, month: date.day }, weekday, frame);
  if (!found.notes && swapped.notes) return found;
  const [chosen, other] = found.notes && !swapped.notes ? [swapped, found] : [found, swapped];
  const note = msgWithId('reading.date_order', 'Reading the date as {taken}, not {other}.', {
    taken: { day: chosen.day },
    other: { day: other.day },
  });
  return { day: chosen.day, otherDays: [other.day], notes: chosen.notes ?? [note] };
}

export interface Days {
  readonly day: number;
  readonly lastDay: number;
}

const SINGULAR = { weeks: 'week', months: 'month', quarters: 'quarter', years: 'year' } as const;

/** Returns the period that lies `ahead` of the one around a day. A week starts on Monday. */
export function periodAround(day: number, unit: Period['unit'], ahead = 0): Days {
  const start = dateOf(day)
    .startOf(SINGULAR[unit])
    .plus({ [unit]: ahead });
  return { day: start.toMillis() / DAY_MS, lastDay: start.plus({ [unit]: 1 }).toMillis() / DAY_MS - 1 };
}

/** Returns the stretches that a period can be, the nearest first. Most periods can be only one. */
export function stretchesOf(period: Period, frame: Frame): Days[] {
  const { unit, ahead, month = 1, which } = period;
  const year = yearOf(period, frame);
  const inYear = (each: number): Days => periodAround(civilDay(each, month, 1), unit);
  if (ahead !== undefined) return [periodAround(frame.today, unit, ahead)];
  if (year !== undefined) return [inYear(year)];
  if (isAnyPeriod(period)) return Array.from({ length: 14 }, (_, step) => periodAround(frame.firstDay, unit, step));
  const first = dateOf(frame.firstDay).year;
  const years = Array.from({ length: YEARS_AHEAD + 1 }, (_, step) => inYear(first - 1 + step));
  if (which === 'last') return years.filter(({ lastDay }) => lastDay < frame.today).slice(-1);
  const coming = years.filter(({ day, lastDay }) =>
    which && STEPS_AHEAD[which] > 0 ? day > frame.today : lastDay >= frame.firstDay,
  );
  const skipped = Number(which === 'after_next');
  return which ? coming.slice(skipped, skipped + 1) : coming;
}

function nthIn({ position, of }: NthDay, { day: first, lastDay }: Days, frame: Frame): LocalDay | undefined {
  if (of === 'weeks') {
    const day = position > 0 ? first + 7 * (position - 1) : lastDay + 7 * position + 1;
    return day >= first && day <= lastDay ? { day, lastDay: Math.min(day + 6, lastDay) } : undefined;
  }
  const isCounted = (day: number): boolean =>
    of === 'days' || (typeof of === 'string' ? isCountedDay(day, of, frame) : weekdayOf(day) === of.weekday);
  const days = Array.from({ length: lastDay - first + 1 }, (_, step) => first + step).filter(isCounted);
  const day = days.at(position > 0 ? position - 1 : position);
  if (day === undefined) return undefined;
  return typeof of === 'object' && of.through !== undefined ? { day, lastDay: day + of.through - of.weekday } : { day };
}

export function dayOfNth(nth: NthDay, stretches: readonly Days[], frame: Frame): LocalDay {
  const found = stretches.flatMap((days) => nthIn(nth, days, frame) ?? []);
  const day = stretches.length === 1 ? found[0] : found.find((each) => (each.lastDay ?? each.day) >= frame.firstDay);
  const [nearest] = stretches;
  if (day && nth.period?.month && nearest && !nthIn(nth, nearest, frame)) {
    const note = msgWithId('reading.later_year', 'The coming month of that name has no such day, so using {date}.', {
      date: { day: day.day },
    });
    return { ...day, notes: [note] };
  }
  if (day) return day;
  throw new InputError('impossible_date', msg('That date is impossible: the month has no such day.'));
}
