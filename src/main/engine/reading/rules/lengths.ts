// Lengths of time, and times that count from now.
import { one, isWholeDays, scaled, TODAY } from '../day-algebra.ts';
import { rulesFor, type Rule } from '../grammar.ts';
import type { Length, Slots, Unit, Values } from '../values.ts';

const length = rulesFor('length');
const part = rulesFor('part');

const DESCENDING: readonly Unit[] = ['years', 'quarters', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

export const lengthOf = (count: number, { unit, size }: Values['unit']): Length => ({ [unit]: count * size });

/** A length is added only to one in larger units, as in "2 hours 30 min". */
function sum(larger: Length, smaller: Length): Length | undefined {
  const ranks = (each: Length): number[] => Object.keys(each).map((unit) => DESCENDING.indexOf(unit as Unit));
  const isDescending = Math.min(...ranks(larger)) >= 0 && Math.max(...ranks(larger)) < Math.min(...ranks(smaller));
  return isDescending ? { ...larger, ...smaller } : undefined;
}

function plusFraction(whole: Length, fraction: number): Length | undefined {
  const [only, ...more] = Object.entries(whole);
  return only && more.length === 0 ? { [only[0]]: only[1] + fraction } : undefined;
}

/** Few meetings last five hours, so where "15h" is a time of day and a length alike, it is likelier the first. */
export const mayBeTimeOfDay = ({ hours = 0 }: Length): boolean => hours >= 5 && hours < 24;

/** Work days are counted on the calendar, and anything else from this moment. */
export function fromNow(by: Length): Slots | undefined {
  if ((by.workDays ?? by.weekdays) === undefined) return { shift: by };
  return isWholeDays(by) ? { days: one({ kind: 'offset', from: TODAY, by }) } : undefined;
}

export const LENGTH_RULES: readonly Rule[] = [
  length('<number> -? <unit>', ({ value }, unit, { text }) =>
    /-\p{L}$/u.test(text) ? undefined : lengthOf(value, unit),
  ),
  length('a <unit>', (unit, match) => match.weak(lengthOf(1, unit))),
  length('a? <fraction> -? of? a? <unit>', lengthOf),
  length('<number> and? a? <fraction> <unit>', ({ value }, fraction, unit) => lengthOf(value + fraction, unit)),
  length('<length> and a? <fraction>', plusFraction),
  length('<length> ,? and? <length>', sum),
  // The minutes of "1 hr 15" have no unit of their own.
  length('<length> <number>', ({ hours, ...rest }, { value, digits }, match) => {
    const isMinutes =
      digits?.length === 2 &&
      value < 60 &&
      value % 5 === 0 &&
      !match.isBeforeNoun() &&
      !['<unit>', '<meridiem>', '<month>'].some((kind) => match.isBefore(kind));
    return hours && Object.keys(rest).length === 0 && isMinutes ? { hours, minutes: value } : undefined;
  }),
  length('around <length>', (value) => value),

  // "15h30" is a time of day before it is a length.
  part('<length>', (value, match) => match.unlikely({ length: value })),
  // Where the word is "by" too, "15h" after it is a time of day.
  part('for <length>', (value, match) => (match.alsoHas('by') ? match.unlikely({ length: value }) : { length: value })),
  part('now', () => ({ shift: {} })),
  part('now? + <length>', fromNow),
  part('now? - <length>', (by, match) => (match.has('now') || match.startsText ? fromNow(scaled(by, -1)) : undefined)),
  part('in <length> later?', (by, match) =>
    match.alsoHas('by') && mayBeTimeOfDay(by) && /\dh/i.test(match.text) ? undefined : fromNow(by),
  ),
  part('after <length>', fromNow),
  part('in? <length> from now', fromNow),
  part('<length> later', fromNow),
  part('<length> ago', (by) => fromNow(scaled(by, -1))),
  part('<length> before|early', (lead, match) =>
    match.alsoHas('followsClock') && mayBeTimeOfDay(lead) && !match.endsText ? undefined : { lead },
  ),
];
