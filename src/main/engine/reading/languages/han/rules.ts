// Japanese and Chinese go from the larger to the smaller, and put after a word most of what English puts before it.
import { msgWithId } from '../../../../../shared/message.ts';
import { DAY_MS, HOUR_MS } from '../../../../../shared/units.ts';
import {
  allWithin,
  combineDays,
  isPlainWeekday,
  isWholeDays,
  isWithinDay,
  minutesIn,
  one,
  rangeOf,
  scaled,
  weekdaysOf,
  within,
} from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { clockAt, movedBy, withMeridiem, withPartOfDay } from '../../hour-algebra.ts';
import { date, edgeOf, inYear, nthWeekday, offset, periodOf } from '../../rules/days.ts';
import { fromNow, lengthOf } from '../../rules/lengths.ts';
import { repeatBy } from '../../rules/repeats.ts';
import type {
  ClockTime,
  Day,
  Length,
  List,
  Numeral,
  PartOfDay,
  Period,
  Repeat,
  Slots,
  Unit,
  WeekDay,
} from '../../values.ts';
import { NIGHT, WEEKEND } from '../common-entries.ts';

const role = rulesFor('role');
const numeral = rulesFor('numeral');
const ordinals = rulesFor('ordinals');
const length = rulesFor('length');
const period = rulesFor('period');
const otherMonth = rulesFor('otherMonth');
const daySigns = rulesFor('daySigns');
const day = rulesFor('day');
const stretch = rulesFor('stretch');
const days = rulesFor('days');
const clock = rulesFor('clock');
const hours = rulesFor('hours');
const times = rulesFor('times');
const frequency = rulesFor('frequency');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

export const isWithin = ({ value }: Numeral, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

export const isBeforeAny = (match: Match, symbols: readonly string[]): boolean =>
  symbols.some((symbol) => match.isBefore(symbol));

export const isBeforeWhen = (match: Match): boolean =>
  isBeforeAny(match, ['<days>', '<daySigns>', '<clock>', '<partOfDay>', '<repeat>', '<ordinals>', '<part>']);

/** A number that a counter or a unit follows is none of the time before it. */
const countsSomething = (match: Match): boolean =>
  isBeforeAny(match, ['counter', '<unit>', 'hourMark', 'monthMark', 'dayMark', 'times']);

export const endsClause = (match: Match): boolean => match.endsText || isBeforeAny(match, [',', '。', '!', ';', ')']);

const NUMBERS: readonly Rule[] = [
  numeral('<number>', (number) => number),
  numeral('<numeral?> hundredMark <numeral?>', (hundreds, rest) =>
    (hundreds?.value ?? 1) < 10 && !(hundreds?.digits ?? rest?.digits) && (rest?.value ?? 0) < 100
      ? { value: 100 * (hundreds?.value ?? 1) + (rest?.value ?? 0) }
      : undefined,
  ),
  length('<numeral> <unit>', ({ value }, unit) => lengthOf(value, unit)),
  length('<length> <fraction>', (whole, fraction) => {
    const [[unit, count] = [], other] = Object.entries(whole);
    if (!unit || other || !Number.isInteger(count)) return undefined;
    return fraction === 0.5 ? withHalf(unit as Unit, count as number) : undefined;
  }),
  frequency('<numeral> times', (count) => (isWithin(count, 1, 999) ? count.value : undefined)),
  ordinals('ordinalMark <numeral> counter?', (position) => (isWithin(position, 1, 31) ? [position.value] : undefined)),
  ordinals('fromEndMark <ordinals>', ([position = 0, other]) => (position > 0 && !other ? [-position] : undefined)),
  ordinals('<ordinals> and|,|・? <ordinals>', (list, next) =>
    list.length < 5 && next.length === 1 ? [...list, ...next] : undefined,
  ),
  ordinals('<ordinals> and|,|・ <numeral> counter?', (list, next) =>
    list.length < 5 && isWithin(next, 2, 5) ? [...list, next.value] : undefined,
  ),
  idiom('ordinalMark <numeral> times|hourMark|counter?', () => true),
  idiom('<number> counter', () => true),
];

/** Half a year is six months, and half a month fifteen days. */
export function withHalf(unit: Unit, count: number): Length {
  if (unit === 'years') return { months: 12 * count + 6 };
  if (unit === 'months') return count === 0 ? { days: 15 } : { months: count, days: 15 };
  return unit === 'days' ? { hours: 24 * count + 12 } : { [unit]: count + 0.5 };
}

/** A mistyped hour is still meant as one, and is refused. */
const HIGHEST_TYPED_HOUR = 30;
const END_OF_NIGHT_MS = 5 * HOUR_MS;

export function timeAt(hour: Numeral, minute: number, match: Match, second?: number): ClockTime | undefined {
  if (!isWithin(hour, 0, HIGHEST_TYPED_HOUR) || !Number.isInteger(minute)) return undefined;
  const time = clockAt(hour.digits ?? String(hour.value), minute, second, match);
  return second === undefined ? time : { ...time, isOpen: /^(?:[1-9]|1[01])$/.test(hour.digits ?? `${hour.value}`) };
}

/** Twelve o'clock in the forenoon is its end, where twelve in the small hours is midnight. */
export function inPartOfDay(partOfDay: PartOfDay, time: ClockTime, match: Match): ClockTime | undefined {
  const isCount = time.isBare && /^\d+$/.test(time.words) && (match.isBeforeNoun() || countsSomething(match));
  if (partOfDay.isOccasion || isCount) return undefined;
  const isNoon = partOfDay.hour > 6 && partOfDay.hour < 12 && Math.floor(time.ms / HOUR_MS) === 12;
  const settled = withPartOfDay(time, isNoon ? { hour: 12 } : partOfDay);
  return settled && { ...settled, words: match.text };
}

/** The hour of a range's start may go without its mark, as in 三到五点. */
const bareStart = (hour: Numeral, match: Match): ClockTime | undefined =>
  isWithin(hour, 0, 24) ? timeAt(hour, 0, match) : undefined;

const HOURS: readonly Rule[] = [
  clock('<numeral> hourMark <fraction>', (hour, fraction, match) => timeAt(hour, 60 * fraction, match)),
  clock('<numeral> hourMark <numeral> minuteMark', (hour, { value }, match) => timeAt(hour, value, match)),
  clock('<numeral> hourMark <numeral> minuteMark <numeral> secondMark', (hour, minute, second, match) =>
    timeAt(hour, minute.value, match, second.value),
  ),
  clock('<numeral> hourMark <numeral>', (hour, { value, digits }, match) => {
    const isMinute = digits ? digits.length === 2 : value >= 10;
    return isMinute && !countsSomething(match) && !/\s/.test(match.text) ? timeAt(hour, value, match) : undefined;
  }),
  clock('<meridiem> of? <clock>', (meridiem, time, match) =>
    time.isBare && countsSomething(match) ? undefined : withMeridiem(time, meridiem, match),
  ),
  clock('<partOfDay> of? <clock>', inPartOfDay),
  clock('<clock> of <length> ago|later', (time, by, match) =>
    isWithinDay(by) && !time.isBare ? movedBy(time, (match.has('ago') ? -1 : 1) * minutesIn(by), match) : undefined,
  ),
  hours('<clock> startMark ,? <clock>', (start, end, match) =>
    end.isBare && match.isBeforeNoun() ? undefined : { start, end },
  ),
  hours('from? <partOfDay?> <numeral> -|to <clock>', (partOfDay, hour, end, match) => {
    const start = hour.digits || end.isBare ? undefined : bareStart(hour, match);
    const settled = start && partOfDay ? withPartOfDay(start, partOfDay) : start;
    return settled && { start: { ...settled, words: match.text }, end };
  }),
  hours('<hours> stopMark|betweenMark', (range) => (range.end ? range : undefined)),
  times('<times> ・ <hours>', ({ items }, next) => (items.length < 8 ? { items: [...items, next] } : undefined)),
  // Two o'clock tonight is after midnight, whatever word stands before the hour.
  part('<part> of? <clock>', (slots, time) =>
    slots.partsOfDay?.items[0]?.isNight && time.partOfDay && time.ms < END_OF_NIGHT_MS && !slots.times
      ? { ...slots, partsOfDay: undefined, times: one({ start: { ...time, partOfDay: NIGHT } }) }
      : undefined,
  ),
  part('<clock> startMark|onwardsMark', (value, match) =>
    match.weak({ firstTime: { value, side: 'from' } }, value.isBare === true && /^\d+$/.test(value.words)),
  ),
  part('<clock> afterMark', (value) => (value.isBare ? undefined : { firstTime: { value, side: 'after' } })),
  part('<clock> stopMark|beforeMark', (value, match) =>
    value.isBare || match.isBefore('howLong')
      ? undefined
      : match.unlikely({ lastTime: { value, side: match.has('stopMark') ? 'until' : 'before' } }),
  ),
  part('<day> of? <clock> stopMark', (value, time, match) =>
    time.isBare || match.isBefore('howLong')
      ? undefined
      : { days: one(value), lastTime: { value: time, side: 'until' } },
  ),
  part('<event> of? <length> ago', (event, lead) => ({ event, lead })),
  part('<event> ago <length>', (event, lead) => ({ event, lead })),
];

/** Reads the hours past 24 with which a late night is written, as in 25時. */
export function pastMidnight(hour: Numeral, minute: number, { text }: Match): ClockTime | undefined {
  const ms = hour.value * HOUR_MS + minute * 60_000 - DAY_MS;
  const isOfNight = Number.isInteger(hour.value) && minute < 60 && ms > 0 && ms < END_OF_NIGHT_MS;
  return isOfNight ? { ms, words: text, hasHalf: true, partOfDay: NIGHT } : undefined;
}

const isMonth = (value: Period): boolean => value.unit === 'months';

function inPeriod(of: Period, value: Day): Day | undefined {
  if (value.kind !== 'other_calendar') return within(value, of);
  return of.unit === 'years' && of.year && !value.year ? { ...value, year: of.year } : undefined;
}

function nthOf(position: number, of: Unit): Day | undefined {
  const isCounted = of === 'days' || of === 'weekdays' || of === 'workDays' || of === 'weeks';
  return isCounted ? { kind: 'nth', position, of } : undefined;
}

/** The fifth of the days from Monday to Friday is not the fifth Monday. */
const nthOfWeekday = (position: number, weekday: WeekDay): Day | undefined =>
  weekday.weekday === 0 && weekday.through === 4 ? nthOf(position, 'weekdays') : nthWeekday(position, weekday);

function allOf(items: readonly (Day | undefined)[]): List<Day> | undefined {
  return items.every((each) => each !== undefined) ? { items } : undefined;
}

/** A date in brackets says which day the words before it mean. */
function restated(first: Day, second: Day): Day | undefined {
  if (first.kind === 'nth' && typeof first.of === 'object' && second.kind === 'date')
    return { kind: 'checked', day: second, weekday: first.of.weekday };
  if (first.kind === 'relative' && second.kind === 'date') return second;
  return first.kind === 'period' ? undefined : combineDays(one(first), one(second))?.items[0];
}

export const onlyOf = ({ items: [first, second] }: List<Day>): Day | undefined => (second ? undefined : first);

const DATES: readonly Rule[] = [
  period('<numeral> yearMark', (year) => (isWithin(year, 1000, 2999) ? inYear(year.value) : undefined)),
  period('<numeral> <numeral> <numeral> <numeral> yearMark', (a, b, c, d) => {
    const isSpelled = [a, b, c, d].every((each) => !each.digits && each.value < 10) && isWithin(a, 1, 2);
    return isSpelled ? inYear(Number([a, b, c, d].map(({ value }) => value).join(''))) : undefined;
  }),
  period('<numeral> yearMark <period>', ({ value, digits }, month) =>
    digits?.length === 2 && month.month && !month.year
      ? { ...month, year: value + (value < 70 ? 2000 : 1900) }
      : undefined,
  ),
  period('<numeral> monthMark', (month) =>
    isWithin(month, 1, 12) ? { kind: 'period', unit: 'months', month: month.value } : undefined,
  ),
  period('<period> of? <period>', (outer, inner) => {
    const placed = within(inner, outer);
    return placed?.kind === 'period' ? placed : undefined;
  }),
  period('<ordinals> <unit>', ([position = 0, other], { unit }) =>
    unit === 'quarters' && !other && position > 0 && position < 5
      ? { kind: 'period', unit, month: 3 * position - 2 }
      : undefined,
  ),
  period('<day> of <unit>', (around, { unit }, match) =>
    unit === 'weeks' &&
    around.kind !== 'period' &&
    !isBeforeAny(match, ['<daySigns>', 'endMark']) &&
    !match.isBeforeNoun()
      ? { kind: 'period', unit, around }
      : undefined,
  ),
  day('<numeral> dayMark', (number) => (isWithin(number, 1, 39) ? date(number.value) : undefined)),
  // A thirteenth month is a mistake, and no word to pass over.
  day('<numeral> monthMark <numeral> dayMark', (month, number) =>
    isWithin(month, 13, 19) ? date(number.value, month.value) : undefined,
  ),
  day('<period> <numeral>', (of, number, match) => {
    const isDate = of.month && isMonth(of) && isWithin(number, 1, 31) && (number.digits ?? number.value > 1);
    return isDate && !countsSomething(match) ? within(date(number.value), of) : undefined;
  }),
  day('<period> of? <day>', inPeriod),
  day('<period> of? <day>', ({ unit, ahead }, value) =>
    value.kind === 'relative' && value.days === 0 && ahead ? offset({ [unit]: ahead }, value) : undefined,
  ),
  day('<length> later of <day>', (by, from) =>
    from.kind === 'relative' && from.days === 0 ? offset(by, from) : undefined,
  ),
  day('<period> of? endMark', (of) => (of.unit === 'weeks' ? within(WEEKEND, of) : edgeOf(-1, of))),
  day('<period> of? beginningMark', (of) => edgeOf(1, of)),
  day('<day> of? <weekday>', (value, weekday, match) =>
    value.kind === 'period' || (match.has('of') && value.kind !== 'relative' && value.kind !== 'date')
      ? undefined
      : combineDays(one(value), one(weekday))?.items[0],
  ),
  day('<day> ( <day> )', restated),
  day('<day> ( <daySigns> )', (value, signs) => {
    const weekday = onlyOf(signs);
    return weekday && restated(value, weekday);
  }),
  day('<day> of|startMark? <length> later|ago', (from, by, match) =>
    from.kind === 'period' ? undefined : offset(scaled(by, match.has('ago') ? -1 : 1), from),
  ),
  day('<day> of? later|ago of? <length>', (from, by, match) =>
    from.kind === 'period' ? undefined : offset(scaled(by, match.has('ago') ? -1 : 1), from),
  ),
  day('<day> of? later|ago of? <ordinals?> <weekday>', (from, positions, weekday, match) => {
    const [position = 1, other] = positions ?? [];
    return from.kind === 'period' || other || position < 0 || weekday.isPlural
      ? undefined
      : { kind: 'beside', from, weekday, count: match.has('ago') ? -position : position };
  }),
  day('<ordinals> of? <weekday>', ([position = 0, other], weekday) =>
    other ? undefined : nthOfWeekday(position, weekday),
  ),
  day('<ordinals> of? <unit>', ([position = 0, other], { unit }, match) =>
    other ? undefined : match.weak(nthOf(position, unit), unit !== 'workDays' && unit !== 'weekdays'),
  ),
  day('<ordinals> <unit> of? <weekday>', ([position = 0, other], { unit }, weekday) =>
    unit === 'weeks' && !other ? nthWeekday(position, weekday) : undefined,
  ),
  days('<ordinals> of? <weekday>', (list, weekday) =>
    list.length > 1 ? allOf(list.map((position) => nthOfWeekday(position, weekday))) : undefined,
  ),
  // The other month of a range such as 3月28日から3日まで follows from its start.
  days('<period> of? <days>', (of, list) => (list.items.length > 1 ? allWithin(list, of) : undefined)),
  stretch('<period> of? <stretch>', (of, value, { text }) => {
    const isThird = value.kind === 'range' && text.endsWith('旬') && isMonth(of);
    const [first, last] = isThird ? [within(value.first, of), within(value.last, of)] : [];
    return first && last && { kind: 'range', first, last };
  }),
  stretch('<day> of? startMark ,? <day>', (first, last) => rangeOf(first, last)),
  stretch('<stretch> stopMark|betweenMark', (value) =>
    value.kind === 'range' ? { ...value, isByUntil: false } : undefined,
  ),
  stretch('from? <period?> <numeral> -|to <day>', (of, number, last) => {
    if (!isWithin(number, 1, 31) || last.kind !== 'date' || last.month) return undefined;
    const first = of ? within(date(number.value), of) : date(number.value);
    return first && rangeOf(first, last);
  }),
  stretch('from? <numeral> -|to <period>', (month, last) =>
    isWithin(month, 1, 12) && last.month && isMonth(last) ? rangeOf({ ...last, month: month.value }, last) : undefined,
  ),
  days('<numeral> ,|・|and|or <days>', (number, { items, isChoice }, match) =>
    isWithin(number, 1, 31) && items.length < 8 && items.every((each) => each.kind === 'date' && !each.month)
      ? { items: [date(number.value), ...items], isChoice: isChoice ?? (match.has('or') || undefined) }
      : undefined,
  ),
  days('<days> ・ <stretch>', ({ items }, next) => (items.length < 8 ? { items: [...items, next] } : undefined)),

  otherMonth('lunarMark of? leapMark? <numeral> monthMark', (month, match) =>
    isWithin(month, 1, 12)
      ? { calendar: 'chinese', month: `${month.value}${match.has('leapMark') ? 'L' : ''}` }
      : undefined,
  ),
  otherMonth('<calendar> of? <otherMonth>', (calendar, month) => (month.calendar === calendar ? month : undefined)),
  day('<otherMonth> <numeral> dayMark?', (month, number, match) =>
    isWithin(number, 1, 31) && !match.isBefore('hourMark')
      ? { kind: 'other_calendar', ...month, day: number.value }
      : undefined,
  ),

  // Signs that nothing parts stand in the order of the week, which the ends of other words seldom do.
  daySigns('<daySigns> and|,|・|/? <daySigns>', ({ items }, next, match) => {
    const [last, added] = [items.at(-1) as Day, onlyOf(next)];
    const isParted = ['and', ',', '・', '/'].some((mark) => match.has(mark));
    const isInOrder = added && Math.max(...(weekdaysOf([last]) ?? [])) < Math.min(...(weekdaysOf([added]) ?? []));
    return added && items.length < 7 && (isParted || isInOrder) ? { items: [...items, added] } : undefined;
  }),
  daySigns('<daySigns> -|to|startMark <daySigns> stopMark?', (start, end) => {
    const [first, last] = [start, end].map(onlyOf);
    return first && last && isPlainWeekday(first) && isPlainWeekday(last)
      ? one({ kind: 'range', first, last })
      : undefined;
  }),

  part('<day> startMark|onwardsMark', (value) => ({ firstDay: { value, side: 'from' } })),
  part('<day> afterMark', (value) => ({ firstDay: { value, side: 'after' } })),
  part('until? <day> stopMark|beforeMark', (value, match) =>
    match.isBefore('howLong') ? undefined : { lastDay: { value, side: match.has('stopMark') ? 'through' : 'before' } },
  ),
  part('<period> withinMark', (value) => ({ days: one(value) })),
  idiom('<day> of? festivalThing', (value) => (value.kind === 'named' || value.kind === 'date' ? true : undefined)),
];

/** Says what follows from "three times a day" and "once in two weeks". */
function timesIn(by: Length, count: number): Repeat | undefined {
  const each = repeatBy(by);
  return each && (count === 1 ? each : each.interval === 1 ? { ...each, timesEach: count } : undefined);
}

/** "With one day between" is every second day. With more days between, people count in either way. */
export function withGapsOf(gap: Length, match: Match): Repeat | undefined {
  const each = repeatBy(gap);
  if (!each || isWithinDay(gap)) return each;
  if (each.interval === 1) return { ...each, interval: 2 };
  const note = msgWithId('reading.gap_as_interval', 'Reading “{words}” as the time from each one to the next.', {
    words: match.text,
  });
  return match.guess(each, note);
}

export function weeklyOn({ unit, interval, days: own }: Repeat, { items }: List<Day>): Repeat | undefined {
  return unit === 'weeks' && !own && weekdaysOf(items) ? { unit, interval, days: items } : undefined;
}

function inMonthsOf(value: Repeat, calendar: Slots['calendar'], list: List<Day>): Slots | undefined {
  const isOfAnyMonth = list.items.every((each) => each.kind === 'nth' || (each.kind === 'date' && !each.month));
  return value.unit === 'months' && isOfAnyMonth ? { repeat: value, calendar, days: list } : undefined;
}

const REPEATS: readonly Rule[] = [
  repeat('<length> eachMark', repeatBy),
  repeat('<length> particle? <frequency>', timesIn),
  repeat('<repeat> particle? <frequency>', (value, count) => {
    if (value.timesEach || value.days) return undefined;
    return count === 1
      ? value
      : isWithinDay({ [value.unit ?? 'days']: 1 })
        ? undefined
        : { ...value, timesEach: count };
  }),
  repeat('<repeat> of? <days>', (value, list) => (list.isChoice ? undefined : weeklyOn(value, list))),
  part('<repeat> of? endMark|beginningMark', (value, match) => {
    const isEnd = match.has('endMark');
    if (value.unit === 'weeks') return isEnd ? { repeat: { ...value, days: [WEEKEND] } } : undefined;
    if (!value.unit || !periodOf(value.unit)) return undefined;
    return { repeat: value, days: one({ kind: 'nth', position: isEnd ? -1 : 1, of: 'days' }) };
  }),
  part('<repeat> of? ordinalMark? <numeral> minuteMark', ({ unit, interval = 1 }, minute) =>
    unit === 'hours' && interval === 1 && isWithin(minute, 1, 59)
      ? { rrule: `FREQ=HOURLY;BYMINUTE=${minute.value}` }
      : undefined,
  ),
  // Work days before a shorter repeat say on which days it runs.
  part('<repeat> of? <hours?> ,? <repeat>', ({ unit, interval = 1 }, range, value) =>
    unit === 'workDays' && interval === 1 && value.unit && isWithinDay({ [value.unit]: 1 })
      ? { repeat: value, isOnWorkDays: true, ...(range && { times: one(range) }) }
      : undefined,
  ),
  part('<repeat> of? <calendar> of? <days>', inMonthsOf),
  part('<calendar> of? <repeat> of? <days>', (calendar, value, list) => inMonthsOf(value, calendar, list)),
  part('( <part> )', (slots) => (slots.shortMonths ? slots : undefined)),
  part('ruleMark <part>', (slots) => (slots.rrule ? slots : undefined)),
  part('correlation <number>', ({ value }) => ({ correlation: value })),
  part('except? <days> exceptMark', ({ items }) => ({ except: items })),
  part('except? holidays exceptMark', () => ({ exceptsHolidays: true })),
  part('except? <days> and|,|・? holidays exceptMark', ({ items }) => ({ except: items, exceptsHolidays: true })),
];

/** A particle makes sure what it follows, which a plain number or the name of a meal must not become. */
export function marked(slots: Slots): Slots | undefined {
  const isNumber = slots.times?.items.every(({ start, end = start }) => start.isBare && end.isBare);
  const [first] = slots.days?.items ?? [];
  const isCounted = first?.kind === 'number' && !first.isSol;
  return isNumber || isCounted || slots.partsOfDay?.items[0]?.isMeal || Object.keys(slots).length === 0
    ? undefined
    : slots;
}

const SENTENCES: readonly Rule[] = [
  role('mayBeAnd', (match) => (isBeforeWhen(match) || match.isBefore('holidays') ? 'and' : undefined)),
  role('mayBeOr', (match) => (isBeforeWhen(match) ? 'or' : undefined)),
  // A question word asks only where it ends its sentence.
  role('whatTime|when|howLong|removal', (match) =>
    match.endsText || isBeforeAny(match, ['?', '。']) ? 'anywhere' : undefined,
  ),
  // The word for "time" may name a zone only after a name, and not as a heading.
  role('zone', (match) => (match.followsLetter && !match.isBefore(':') ? 'otherZone' : undefined)),
  role('<length>', (value, match) => (isWholeDays(value) && endsClause(match) ? 'long' : undefined)),
  part('now startMark <length> later|withinMark', fromNow),
  part('<length> withinMark', fromNow),
  part('<part> particle', marked),
  part('<part> byMark', marked),
  part('<part> startMark|onwardsMark', (slots) => (slots.partsOfDay && !slots.repeat ? marked(slots) : undefined)),
];

export const HAN_RULES: readonly Rule[] = [...NUMBERS, ...HOURS, ...DATES, ...REPEATS, ...SENTENCES];
