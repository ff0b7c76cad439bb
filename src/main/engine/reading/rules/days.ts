// Days: dates, weekdays and named days, and the days that are built from others.
import { msgWithId } from '../../../../shared/message.ts';
import { lastsSeveralDays } from '../../calendars/festivals.ts';
import {
  allWithin,
  combineDays,
  isAnyPeriod,
  isPlainWeekday,
  isWholeDays,
  joinDays,
  monthOf,
  one,
  rangeOf,
  scaled,
  STEPS_AHEAD,
  TODAY,
  weekdaysOf,
  within,
} from '../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../grammar.ts';
import type { DateDay, DateOrder, Day, Length, List, NthDay, Period, Slots, Unit, WeekDay } from '../values.ts';
import { fullYear } from './figures.ts';

const ordinal = rulesFor('ordinal');
const ordinals = rulesFor('ordinals');
const year = rulesFor('year');
const dayNumber = rulesFor('dayNumber');
const period = rulesFor('period');
const day = rulesFor('day');
const stretch = rulesFor('stretch');
const days = rulesFor('days');
const part = rulesFor('part');

export const date = (dayOfMonth: number, month?: number, order?: DateOrder): DateDay => ({
  kind: 'date',
  day: dayOfMonth,
  month,
  order,
});

export const inYear = (value: number): Period => ({ kind: 'period', unit: 'years', year: value });

export function periodOf(unit: Unit, ahead?: number): Period | undefined {
  const isPeriod = unit === 'weeks' || unit === 'months' || unit === 'quarters' || unit === 'years';
  return isPeriod ? { kind: 'period', unit, ahead } : undefined;
}

/** "Friday in a week" counts ahead, where "the last day in a month" is of any month. */
const anyPeriod = (unit: Unit, match: Match): Period | undefined =>
  unit === 'weeks' && match.has('in') && match.has('a') ? undefined : periodOf(unit);

function nthOfUnit(position: number, unit: Unit): NthDay | undefined {
  const isCounted = unit === 'days' || unit === 'weekdays' || unit === 'workDays' || unit === 'weeks';
  return isCounted ? { kind: 'nth', position, of: unit } : undefined;
}

export const nthWeekday = (position: number, weekday: WeekDay): NthDay | undefined =>
  Math.abs(position) <= 5 ? { kind: 'nth', position, of: { ...weekday, isPlural: false } } : undefined;

function eachOf(positions: readonly number[], dayAt: (position: number) => Day | undefined): List<Day> | undefined {
  const items = positions.map(dayAt);
  return items.length > 1 && items.every((each) => each !== undefined) ? { items } : undefined;
}

/** A week ends with its work, on Friday. */
export const edgeOf = (position: 1 | -1, of: Period): Day => ({
  kind: 'nth',
  position,
  of: of.unit === 'weeks' ? 'weekdays' : 'days',
  period: of,
});

export const offset = (by: Length, from: Day): Day | undefined =>
  isWholeDays(by) ? { kind: 'offset', from, by } : undefined;

/** In "5 Jan 14" the 14 is an hour, unless a time follows. */
function withShortYear(value: Day, digits: string | undefined, match: Match): Day | undefined {
  const isBeforeTime = match.isBeforeTime() && digits !== '12';
  const isYear = digits?.length === 2 && (Number(digits) > 24 || isBeforeTime);
  const dated = isYear && value.kind === 'date' && value.order ? within(value, inYear(fullYear(digits))) : undefined;
  const note = msgWithId('reading.short_year', 'Reading {digits} as the year.', { digits: digits ?? '' });
  return match.isBeforeNoun() ? match.guess(dated, note) : dated;
}

const orderOf = (value: Day | undefined): DateOrder | undefined => {
  if (value?.kind === 'checked') return orderOf(value.day);
  if (value?.kind === 'range') return orderOf(value.last) ?? orderOf(value.first);
  return value?.kind === 'date' ? value.order : undefined;
};

const dayNumberOf = (value: Day): number =>
  value.kind === 'checked' ? dayNumberOf(value.day) : value.kind === 'date' ? value.day : 0;

function listed(a: List<Day>, b: List<Day>, match: Match): List<Day> | undefined {
  const [last, next] = [a.items.at(-1) as Day, b.items[0] as Day];
  // "Tuesday, 5 January" is one day, and "March, next year" one month.
  const isOne = !match.has('and') && !match.has('or') && combineDays(one(last), one(next)) !== undefined;
  const isMixed = (last.kind === 'period') !== (next.kind === 'period') && !match.has('or') && !match.has('and');
  // "The 31st or the last day" says what a short month gets.
  const isFallback =
    match.has('or') && last.kind === 'date' && next.kind === 'nth' && next.position === -1 && next.of === 'days';
  return isOne || isMixed || isFallback ? undefined : joinDays(a, b, match.has('or'));
}

/** A number beside a comma alone may as well be an hour. */
function listedNumber(a: List<Day>, b: List<Day>, match: Match): List<Day> | undefined {
  return match.weak(
    joinDays(a, b, match.has('or')),
    !match.has('and') && !match.has('or') && a.items.length + b.items.length < 3,
  );
}

const isPlural = (value: Day): boolean =>
  value.kind === 'range' ? isPlural(value.first) : value.kind === 'weekday' && value.isPlural === true;

/** "Mondays" repeats by itself. */
export const slotsOfDays = (list: List<Day>): Slots =>
  list.items.some(isPlural) ? { repeat: { days: list.items } } : { days: list };

export const lastDayOf = (value: Day): Day | undefined =>
  value.kind === 'named' && !value.isEnd && lastsSeveralDays(value.named.name) ? { ...value, isEnd: true } : undefined;

const DATES: readonly Rule[] = [
  ordinal('<number> nth', ({ value, digits }) => (digits && value > 0 ? value : undefined)),
  year('<number>', ({ value, digits }) => {
    // A year before 1900 that is a round time of day is taken for that time.
    const isTime = value < 1900 && value % 5 === 0 && value % 100 < 60 && value % 100 > 0;
    return digits?.length === 4 && value >= 1600 && value < 3000 && !isTime ? value : undefined;
  }),
  dayNumber('<number>', ({ value, digits = '' }) =>
    Number.isInteger(value) && value >= 1 && value <= 39 && digits.length <= 2 ? value : undefined,
  ),
  day('the? <ordinal>', (position, match) => {
    if (position === -1) return match.isBefore('of') ? match.weak({ kind: 'nth', position, of: 'days' }) : undefined;
    const isSure =
      /\d/.test(match.text) &&
      match.has('the') &&
      !match.isBeforeNoun() &&
      !match.isBefore('<month>') &&
      !(position <= 5 && match.isBefore('<weekday>'));
    return position > 0 && position <= 39 ? match.weak(date(position), !isSure || match.isBefore('of')) : undefined;
  }),
  day('the? <dayNumber> .? of|-|/? <month>', (number, month) => date(number, month, 'dmy')),
  day('the? <ordinal> -|/? <month>', (number, month) => (number > 0 ? date(number, month, 'dmy') : undefined)),
  day('<month> -|/? the? <dayNumber>', (month, number, { text }) =>
    text.includes(' -') ? undefined : date(number, month, 'mdy'),
  ),
  day('<month> -|/? the? <ordinal>', (month, number) => (number > 0 ? date(number, month, 'mdy') : undefined)),
  day('<year> -|/? <month> -|/? <dayNumber>', (value, month, number) => ({ ...date(number, month), year: value })),
  day('<dayNumber> -|/ <month> -|/ <number>', (number, month, { digits = '' }) =>
    digits.length === 2 || digits.length === 4 ? { ...date(number, month), year: fullYear(digits) } : undefined,
  ),
  day('<day> ,? <year>', (value, number) => (value.kind === 'period' ? undefined : within(value, inYear(number)))),
  day('<day> <number>', (value, { digits }, match) => withShortYear(value, digits, match)),
  day('<dayNumber> of? <otherMonth> <number?>', (number, month, inThatYear) =>
    inThatYear && inThatYear.value < 1000
      ? undefined
      : { kind: 'other_calendar', day: number, ...month, year: inThatYear?.value },
  ),
  day('the? <ordinal> of? <otherMonth>', (number, month) => ({ kind: 'other_calendar', day: number, ...month })),
  day('<otherMonth> <dayNumber>', (month, number) => ({ kind: 'other_calendar', day: number, ...month })),
  day('sol -? <number>', ({ value, digits }, match) =>
    digits ? { kind: 'number', day: match.has('-') ? -value : value, isSol: true } : undefined,
  ),
  day('<unit> -? <number>', ({ unit }, { value, digits }, match) =>
    unit === 'days' && digits && !match.isBefore('of')
      ? match.weak({ kind: 'number', day: match.has('-') ? -value : value, isSol: false })
      : undefined,
  ),
];

const PERIODS: readonly Rule[] = [
  period('the? <which> <unit>', (which, { unit, size }) =>
    size === 1 ? periodOf(unit, STEPS_AHEAD[which]) : undefined,
  ),
  period('<month>', (month, match) => match.weak({ kind: 'period', unit: 'months', month })),
  period('<month> ,? <year>', (month, value) => ({ kind: 'period', unit: 'months', month, year: value })),
  period('<which> <month>', (which, month) => ({ kind: 'period', unit: 'months', month, which })),
  period('<year>', (value, match) => match.weak(inYear(value))),
  period('quarterMark <number>', ({ value }, match) =>
    value >= 1 && value <= 4 ? match.weak({ kind: 'period', unit: 'quarters', month: 3 * value - 2 }) : undefined,
  ),
  period('the? <ordinal> <unit>', (position, { unit }, match) =>
    unit === 'quarters' && position >= 1 && position <= 4
      ? match.weak({ kind: 'period', unit, month: 3 * position - 2 })
      : undefined,
  ),
  period('<period> of? <period>', (inner, outer) => {
    const placed = within(inner, outer);
    return placed?.kind === 'period' ? placed : undefined;
  }),
  period('the? <unit> of <day>', ({ unit }, around) =>
    unit === 'weeks' && around.kind !== 'period' ? { kind: 'period', unit, around } : undefined,
  ),
  day('<period>', (value) => value),
  day('<day> ,? of|in? <period>', (value, of) => within(value, of)),
  day('<period> ,|possessive? on? <day>', (of, value) =>
    value.kind === 'period' || of.unit === 'years' || value.kind === 'date' ? undefined : within(value, of),
  ),
  day('<day> of|in the|a? <unit>', (value, { unit }, match) => {
    const any = anyPeriod(unit, match);
    return any && within(value, any);
  }),
  day('the? first|end of? <period>', (of, match) => edgeOf(match.has('end') ? -1 : 1, of)),
  day('the? first|end of the? <unit>', ({ unit }, match) => {
    const of = periodOf(unit, match.has('end') ? 0 : 1);
    return of && edgeOf(match.has('end') ? -1 : 1, of);
  }),
  day('the? middle of|-? the? <period>', (of, match) => {
    const position = { weeks: 3, months: 15, quarters: 46, years: 182 }[of.unit];
    const note = msgWithId('reading.middle', 'Reading “{words}” as its middle day.', { words: match.text });
    return match.guess({ kind: 'nth', position, of: 'days', period: of }, note);
  }),
];

const BUILT_DAYS: readonly Rule[] = [
  day('<weekday>', (value) => value),
  day('the? <which> <weekday>', (which, value) => ({ ...value, which, isPlural: false })),
  day('<named>', (value) => value),
  day('the? end of <day>', lastDayOf),
  day('the? <ordinal> <unit> of <day>', (position, { unit }, festival) => {
    const last = unit === 'days' ? lastDayOf(festival) : undefined;
    return last && (position < 0 ? offset({ days: position + 1 }, last) : offset({ days: position - 1 }, festival));
  }),
  day('the? <which> <day>', (which, value) =>
    (value.kind === 'named' || (value.kind === 'date' && value.month !== undefined)) && !value.which
      ? { ...value, which }
      : undefined,
  ),
  day('the? <which> <unit>', (which, { unit }) =>
    unit === 'workDays' || unit === 'weekdays'
      ? which === 'last'
        ? undefined
        : offset({ [unit]: STEPS_AHEAD[which] }, TODAY)
      : undefined,
  ),
  day('<day> ,? <day>', (first, second) =>
    first.kind === 'weekday' && second.kind !== 'period' ? combineDays(one(first), one(second))?.items[0] : undefined,
  ),
  day('<weekday> ,? the? <dayNumber>', ({ weekday, through }, number, match) =>
    through === undefined && (match.has('the') || number > 24 || (!match.has(',') && match.isBeforeTime()))
      ? { kind: 'checked', day: date(number), weekday }
      : undefined,
  ),
  day('the? <ordinal> <weekday>', (position, weekday, match) =>
    position === -1 ? undefined : match.weak(nthWeekday(position, weekday)),
  ),
  day('the? <ordinal> <unit>', (position, { unit }, match) => match.weak(nthOfUnit(position, unit))),
  day('<length> from|after <day>', offset),
  day('<length> before <day>', (by, from) => offset(scaled(by, -1), from)),
  day('the? <unit> after|before <day>', ({ unit, size }, from, match) =>
    offset({ [unit]: match.has('after') ? size : -size }, from),
  ),
  day('the? <ordinal?> <weekday> after|before <day>', (position = 1, weekday, from, match) =>
    weekday.isPlural ? undefined : { kind: 'beside', from, weekday, count: match.has('after') ? position : -position },
  ),
  day('in? <number> <weekday> from now', ({ value }, weekday) => ({
    kind: 'beside',
    from: TODAY,
    weekday,
    count: value,
  })),
  day('<number> <weekday> ago', ({ value }, weekday) => ({ kind: 'beside', from: TODAY, weekday, count: -value })),
  day('<number> <weekday> from|after <day>', ({ value }, weekday, from) =>
    weekday.isPlural ? { kind: 'beside', from, weekday, count: value } : undefined,
  ),
];

const LISTS: readonly Rule[] = [
  stretch('<day>', (value) => value),
  stretch('from? <day> -|to|until|through <day>', (first, last, match) => {
    const range = rangeOf(first, last);
    return range && { ...range, isByUntil: match.has('until') && !match.has('from') };
  }),
  stretch('between <day> and <day>', (first, last) => rangeOf(first, last)),
  stretch('<day> / <day>', (first, last, match) => (/^\d{4}-/.test(match.text) ? rangeOf(first, last) : undefined)),
  stretch('from|between? the? <dayNumber> .? -|to|until|through <day>', (first, last) =>
    last.kind === 'date' && last.order !== 'mdy' ? rangeOf(date(first), last) : undefined,
  ),
  stretch('<weekday> ,? <dayNumber> -|to <day>', ({ weekday }, first, last) =>
    orderOf(last) === 'dmy' ? rangeOf({ kind: 'checked', day: date(first), weekday }, last) : undefined,
  ),
  stretch('from? <day> -|to|until|through <weekday> ,? <dayNumber>', (first, { weekday }, last) =>
    first.kind === 'checked' ? rangeOf(first, { kind: 'checked', day: date(last), weekday }) : undefined,
  ),
  stretch('from? <weekday> <dayNumber> -|to|until|through <day>', ({ weekday }, first, last) =>
    last.kind === 'checked' ? rangeOf({ kind: 'checked', day: date(first), weekday }, last) : undefined,
  ),
  stretch('between <dayNumber> and <day>', (first, last) => (orderOf(last) ? rangeOf(date(first), last) : undefined)),
  stretch('from? <day> -|to|until|through <dayNumber>', (first, last) =>
    orderOf(first) === 'mdy' && last > dayNumberOf(first)
      ? rangeOf(first, date(last, monthOf(first)?.month))
      : undefined,
  ),
  stretch('between <day> and <dayNumber>', (first, last) =>
    orderOf(first) === 'mdy' ? rangeOf(first, date(last)) : undefined,
  ),
  days('<stretch>', one),
  days('<days> ,? and|or on|in? <stretch>', (list, next, match) => listed(list, one(next), match)),
  days('<days> , <stretch>', (list, next, match) => listed(list, one(next), match)),
  days('<days> /|+? <stretch>', (list, next) =>
    weekdaysOf([...list.items, next]) ? joinDays(list, one(next), false) : undefined,
  ),
  days('<days> ,? and|or? <dayNumber>', (list, number, match) =>
    orderOf(list.items[0]) === 'mdy' &&
    /[,&]|\p{L}\s+\d+$/u.test(match.text) &&
    (match.has(',') || match.has('and') || match.has('or'))
      ? listedNumber(list, one(date(number)), match)
      : undefined,
  ),
  days('<dayNumber> ,|and|or <days>', (number, list, match) =>
    orderOf(list.items[0]) === 'dmy' ? listedNumber(one(date(number)), list, match) : undefined,
  ),
  // "The 15th of March, June and September" is the 15th of each.
  days('<days> ,? and? <month>', (list, month, match) => {
    const last = list.items.at(-1) as Day;
    const isListed =
      (match.has(',') || match.has('and')) &&
      last.kind === 'date' &&
      last.month !== undefined &&
      last.year === undefined &&
      last.order !== 'mdy';
    const isAlone =
      (match.isBeforeTime() || !match.isBefore('<dayNumber>')) &&
      !match.isBefore('<ordinal>') &&
      !match.isBefore('the');
    return isListed && isAlone && (list.items.length > 1 || match.isBefore(',') || match.isBefore('and'))
      ? joinDays(list, one({ ...last, month }), false)
      : undefined;
  }),
  days('<days> ,? of|in? <period>', (list, of) =>
    list.items.length > 1 || list.items[0]?.kind === 'range' ? allWithin(list, of) : undefined,
  ),
  days('<days> of|in the|a? <unit>', (list, { unit }, match) => {
    const any = anyPeriod(unit, match);
    return any && allWithin(list, any);
  }),
  ordinals('the? <ordinal>', (position) => [position]),
  ordinals('<ordinals> ,? and|/? the? <ordinal>', (list, position, match) =>
    list.length < 5 && (match.has(',') || match.has('and') || match.has('/')) ? [...list, position] : undefined,
  ),
  days('<ordinals> <weekday>', (list, weekday) => eachOf(list, (position) => nthWeekday(position, weekday))),
  days('<ordinals> <unit>', (list, { unit }) => eachOf(list, (position) => nthOfUnit(position, unit))),
];

/** Nobody says "on tomorrow", so in "turn the heating on tomorrow" the word belongs to the task. */
const takesOn = ({ items: [first] }: List<Day>): boolean =>
  first?.kind !== 'relative' && !(first?.kind === 'period' && !isAnyPeriod(first));

const PARTS: readonly Rule[] = [
  part('<days>', slotsOfDays),
  part('on the|a? <days>', (list, match) => {
    const isDoubtful = list.items[0]?.kind === 'date' && !/\d/.test(match.text) && match.isBeforeNoun();
    return takesOn(list)
      ? match.weak(slotsOfDays(list), isDoubtful && list.items[0]?.kind === 'date' && !list.items[0].month)
      : undefined;
  }),
  part('by|around <days>', (list) => ({ days: list })),
  part('at the? <days>', (list) =>
    list.items.every((each) => each.kind === 'named' || each.kind === 'nth' || (isPlainWeekday(each) && each.through))
      ? slotsOfDays(list)
      : undefined,
  ),
  part('in|during the? <days>', (list) =>
    list.items.every(
      (each) =>
        each.kind === 'period' || each.kind === 'nth' || (each.kind === 'weekday' && each.through && !each.isPlural),
    )
      ? { days: list }
      : undefined,
  ),
  part('the? end of <day>', (value, { text }) =>
    value.kind === 'period' || lastDayOf(value)
      ? undefined
      : { days: one(value), partsOfDay: one({ hour: 17, words: text }) },
  ),
  part('on|in? the? <partOfDay> of|before|after <day>', (partOfDay, from, match) => ({
    days: one(match.has('of') ? from : { kind: 'offset', from, by: { days: match.has('before') ? -1 : 1 } }),
    partsOfDay: one(partOfDay),
  })),
  part('in|of|by|on? the? <calendar> calendarWord', (calendar) => ({ calendar })),
  part('from|starting on|in|from? <day>', (value) => ({ firstDay: { value, side: 'from' } })),
  part('starting on|in|from? <stretch>', (value) =>
    value.kind === 'range'
      ? { firstDay: { value: value.first, side: 'from' }, lastDay: { value: value.last, side: 'through' } }
      : undefined,
  ),
  part('after <day>', (value) => ({ firstDay: { value, side: 'after' } })),
  part('until|through|before on|in? <day>', (value, match) => {
    const side = (['through', 'before'] as const).find((role) => match.has(role)) ?? 'until';
    return { lastDay: { value, side } };
  }),
];

export const DAY_RULES: readonly Rule[] = [...DATES, ...PERIODS, ...BUILT_DAYS, ...LISTS, ...PARTS];
