// Repeats, with their exceptions and their ends.
import { msgWithId } from '../../../../shared/message.ts';
import { hasYear, isPlainWeekday, isWithinDay, minutesIn, weekdaysOf } from '../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../grammar.ts';
import type { Day, Length, List, Repeat, Slots, Unit } from '../values.ts';
import { lengthOf } from './lengths.ts';

const frequency = rulesFor('frequency');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

export const EACH_CHOICE = msgWithId('reading.choice_of_days', 'The words give a choice of days. Using each of them.');

/** "An hour and a half" repeats as 90 minutes. */
export function repeatBy(length: Length): Repeat | undefined {
  const [only, ...more] = Object.entries(length) as [Unit, number][];
  if (only && more.length === 0 && Number.isInteger(only[1])) return { unit: only[0], interval: only[1] };
  return isWithinDay(length) ? { unit: 'minutes', interval: minutesIn(length) } : undefined;
}

/** A range of dates, or a day that is counted from another, does not come round. */
function onEach({ items }: List<Day>, interval?: number): Repeat | undefined {
  const hasDates = items.some(
    (day) => ['range', 'offset', 'beside', 'relative', 'number'].includes(day.kind) && !weekdaysOf([day]),
  );
  return hasDates ? undefined : { days: items, interval };
}

function everyNth(position: number, list: List<Day>, match: Match): Repeat | undefined {
  // Nobody means every week by "every first Monday", and "of the month" makes any of them monthly.
  if (position < 2 || !weekdaysOf(list.items) || match.isBefore('of')) return undefined;
  const note = msgWithId(
    'reading.every_nth_week',
    'Reading “{words}” as every {count} weeks. For one in each month, add “of the month”.',
    { words: match.text, count: position },
  );
  return match.guess({ unit: 'weeks', interval: position, days: list.items }, note);
}

/** To keep to some months is to leave out the others. */
export function onlyInMonths({ items }: List<Day>): Slots | undefined {
  const months = items.map((day) =>
    day.kind === 'period' && day.unit === 'months' && !hasYear(day) ? day.month : undefined,
  );
  const others = Array.from({ length: 12 }, (_, position) => position + 1).filter((month) => !months.includes(month));
  return months.includes(undefined)
    ? undefined
    : { except: others.map((month) => ({ kind: 'period', unit: 'months', month })) };
}

export const REPEAT_RULES: readonly Rule[] = [
  frequency('<number> times', ({ value }) => (Number.isInteger(value) && value > 0 ? value : undefined)),
  repeat('every <unit>', (unit) => repeatBy(lengthOf(1, unit))),
  repeat('every sol', () => ({ unit: 'days' })),
  repeat('every <length>', repeatBy),
  repeat('every <unit> and a? <fraction>', (unit, fraction) => repeatBy(lengthOf(1 + fraction, unit))),
  repeat('everyOther <unit>', (unit) => repeatBy(lengthOf(2, unit))),
  repeat('every <ordinal> <unit>', (position, unit, match) =>
    position > 1 && !match.isBefore('of') ? repeatBy(lengthOf(position, unit)) : undefined,
  ),
  repeat('every <ordinal> <days>', everyNth),
  repeat('every <days>', (list, match) => {
    const [first] = list.items;
    const isByWeeks = list.items.length === 1 && first?.kind === 'nth' && !first.period && first.position > 1;
    return isByWeeks && !match.isBefore('of')
      ? undefined
      : list.isChoice
        ? match.guess(onEach(list), EACH_CHOICE)
        : onEach(list);
  }),
  repeat('every <unit> and|+ on? <days>', ({ unit }, { items }) =>
    unit === 'weekdays' && weekdaysOf(items)
      ? { days: [{ kind: 'weekday', weekday: 0, through: 4 }, ...items] }
      : undefined,
  ),
  repeat('everyOther <days>', (list) => onEach(list, 2)),
  repeat('every <number> <days>', ({ value }, list) => (weekdaysOf(list.items) ? onEach(list, value) : undefined)),
  repeat('<frequency> a|per <unit>', (timesEach, unit) => ({ ...repeatBy(lengthOf(1, unit)), timesEach })),
  repeat('<frequency> <repeat>', (timesEach, value) => (value.timesEach ? undefined : { ...value, timesEach })),

  repeat('<repeat> <frequency>', (value, timesEach, { text }) =>
    value.timesEach || value.days || /\d/.test(text) ? undefined : { ...value, timesEach },
  ),

  part('<repeat>', (value) => ({ repeat: value })),
  part('of|on|at <repeat>', (value) => ({ repeat: value })),
  part('on|at? the? first|end of <repeat>', (value, match) => {
    const of = value.unit === 'weeks' ? 'weekdays' : 'days';
    return { repeat: value, days: { items: [{ kind: 'nth', position: match.has('end') ? -1 : 1, of }] } };
  }),
  part('every first|end of the? <unit>', ({ unit }, match) =>
    unit === 'months' || unit === 'quarters' || unit === 'years'
      ? { repeat: { unit }, days: { items: [{ kind: 'nth', position: match.has('end') ? -1 : 1, of: 'days' }] } }
      : undefined,
  ),
  part('every|everyOther <partsOfDay>', (partsOfDay, match) => ({
    repeat: { unit: 'days', interval: match.has('everyOther') ? 2 : 1 },
    partsOfDay,
  })),
  part('every <event>', (event) => ({ event, repeat: { unit: 'days' } })),
  // "Once" alone adds nothing to a time.
  part('for? <frequency>', (count, match) => (count === 1 && !/\d/.test(match.text) ? match.weak({}) : { count })),
  part('stopAfter <frequency>', (count) => ({ count })),
  part('<part> onwards', (slots) => ((slots.firstDay ?? slots.firstTime) ? slots : undefined)),
  part('for the? <which> <length>', (which, length) => (which === 'next' ? { lengthAhead: length } : undefined)),
  part('for the <which> <unit>', (which, unit) => (which === 'next' ? { lengthAhead: lengthOf(1, unit) } : undefined)),
  part('but? except for? on|in? the? <days>', ({ items }) =>
    items.some((day) => day.kind === 'range' && day.isByUntil) ? undefined : { except: items },
  ),
  part('but? except for? on? holidays', () => ({ exceptsHolidays: true })),
  part('but? except for? on? the? <days> and|or holidays', ({ items }) => ({ except: items, exceptsHolidays: true })),
  part('only in <days>', onlyInMonths),
  part('only <part>', (slots) => (slots.days?.items.every(isPlainWeekday) || slots.repeat ? slots : undefined)),
  part('<part> only', (slots) => (slots.days?.items.every(isPlainWeekday) || slots.repeat ? slots : undefined)),
  part('by rule <part>', (slots) => (slots.rrule ? slots : undefined)),
  part('by correlation <number>', ({ value }) => ({ correlation: value })),

  idiom('label :|.? <number>', () => true),
  idiom('the? <ordinal> label', () => true),
  idiom('on the <ordinal> label', () => true),
  idiom('greeting <day>', ({ kind }) => (kind === 'named' || kind === 'weekday' ? true : undefined)),
  idiom('greeting <partOfDay>', () => true),
  idiom('greeting <unit>', () => true),
];
