// Phrases that several languages have, though not all.
import { msgWithId } from '../../../../shared/message.ts';
import { one, scaled, TODAY } from '../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../grammar.ts';
import { date, inYear } from '../rules/days.ts';
import { fromNow, lengthOf } from '../rules/lengths.ts';
import { repeatNotUnderstood } from '../typed-rule.ts';
import type { Day, InYear, Length, Numeral, Period, Slots, Values, WeekDay, Which } from '../values.ts';

const part = rulesFor('part');

export const aFew = (unit: Values['unit'], match: Match): Length =>
  match.guess(lengthOf(3, unit), msgWithId('reading.a_few', 'Reading “a few” as 3.'));

export const mayBeDay = <Value>(value: Value, match: Match): Value =>
  match.guess(value, msgWithId('reading.word_as_day', 'Reading “{words}” as a day.', { words: match.text }));

/** Reads "24.12", which lacks its last dot. "9.10" could be a time too. */
export function dottedDate(figures: string, match: Match): Day | undefined {
  const [, day = '', month = ''] = /^([12]\d|3[01]|0?[1-9])\.(1[0-2]|0?[1-9])$/.exec(figures) ?? [];
  if (day === '' || match.isBefore('oclock') || match.isBefore('<unit>') || match.isBeforeNoun()) return undefined;
  const value = date(Number(day), Number(month), 'dmy');
  const mayBeTime = Number(day) < 24 && (month === '05' || month === '10') && !match.isBeforeTime();
  return match.weak(mayBeTime ? match.unlikely(mayBeDay(value, match)) : value, mayBeTime);
}

/** The first ISO week is the one with 4 January. */
export function weekOfYear(week: number, year: InYear): Period | undefined {
  const around: Day = { kind: 'offset', from: { ...date(4, 1), ...year }, by: { weeks: week - 1 } };
  return Number.isInteger(week) && week >= 1 && week <= 53 ? { kind: 'period', unit: 'weeks', around } : undefined;
}

export function isoWeek(week: number, match: Match): Period | undefined {
  const note = msgWithId('reading.week_number', 'Reading week {week} as that ISO week of this year.', { week });
  return match.guess(weekOfYear(week, { yearsAhead: 0 }), note);
}

/** Reads a plain number after a preposition that only a date can follow, as "jusqu'au" is. */
export function onDayNumber(number: number, match: Match): Slots | undefined {
  if (number > 31 || ['<unit>', '<weekday>', 'oclock', 'times'].some((next) => match.isBefore(next))) return undefined;
  const value = date(number);
  if (match.alsoHas('until')) return { lastDay: { value, side: 'until' } };
  return match.alsoHas('starting') ? { firstDay: { value, side: 'from' } } : { days: { items: [value] } };
}

/** With nothing else in the text, "the next three days" is the stretch itself. */
export function stretchFromNow(which: Which, length: Length, match: Match): Slots | undefined {
  if (!match.startsText || !match.endsText || (length.workDays ?? length.weekdays)) return undefined;
  return which === 'next'
    ? { shift: {}, length }
    : which === 'last'
      ? { shift: scaled(length, -1), length }
      : undefined;
}

/** "The next three Tuesdays" are a repeat that ends. */
export const comingWeekdays = (which: Which, { value }: Numeral, weekday: WeekDay): Slots | undefined =>
  which === 'next' && Number.isInteger(value) && value > 1 && weekday.through === undefined
    ? { repeat: { days: [weekday] }, count: value }
    : undefined;

/** Anywhere but after a late day of the month, "if there is one" belongs to the task. */
export const ifMonthHasIt = ({ preceding }: Match): Slots | undefined =>
  /^(?:29|3[01]|\.)$/.test(preceding) ? { shortMonths: 'none' } : undefined;

export const SHARED_PHRASES: readonly Rule[] = [
  part('every|in? the? oddWeeks', (match) => match.refuse({ repeat: {} }, repeatNotUnderstood(match.text))),
  // The night from Saturday to Sunday is Saturday's.
  part('in? the? <partOfDay> of|from <day> to <day>', (partOfDay, first) =>
    partOfDay.isNight ? { days: one(first), partsOfDay: one(partOfDay) } : undefined,
  ),
  rulesFor('period')('the? <unit> <year>', ({ unit }, year) => (unit === 'years' ? inYear(year) : undefined)),
  // Ten times each Monday are ten Mondays.
  part('<frequency> <repeat>', (count, repeat) => (repeat.days && count > 2 ? { count, repeat } : undefined)),
  part('starting now', () => ({ firstDay: { value: TODAY, side: 'from' } })),
  part('in the <which> <length>', (which, by) => (which === 'next' ? fromNow(by) : undefined)),
  part('countdown for|to|of? <number>', ({ value }, match) => {
    const note = msgWithId('reading.minutes', 'Reading “{words}” as minutes.', { words: String(value) });
    return match.endsText ? match.guess({ shift: { minutes: value } }, note) : undefined;
  }),
];
