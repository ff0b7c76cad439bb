import { msgWithId } from '../../../../../shared/message.ts';
import { HOUR_MS } from '../../../../../shared/units.ts';
import { isPlainWeekday, one, rangeOf, scaled, STEPS_AHEAD, TODAY, weekdaysOf } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { asWritten, clockAt, movedBy, withPartOfDay } from '../../hour-algebra.ts';
import { offset, slotsOfDays } from '../../rules/days.ts';
import { hourOf } from '../../rules/hours.ts';
import { fromNow, lengthOf, mayBeTimeOfDay } from '../../rules/lengths.ts';
import type { Day, Slots, WeekDay } from '../../values.ts';
import { MORNING, NIGHT, weekday as weekdayAt } from '../common-entries.ts';
import {
  aFew,
  comingWeekdays,
  dottedDate,
  ifMonthHasIt,
  isoWeek,
  mayBeDay,
  onDayNumber,
  SHARED_PHRASES,
  stretchFromNow,
  weekOfYear,
} from '../common-phrases.ts';

const ordinal = rulesFor('ordinal');
const weekday = rulesFor('weekday');
const length = rulesFor('length');
const clock = rulesFor('clock');
const period = rulesFor('period');
const day = rulesFor('day');
const stretch = rulesFor('stretch');
const repeat = rulesFor('repeat');
const part = rulesFor('part');

const SUNDAY = weekdayAt(6);

/** "So" is far more often "thus", and is Sunday only where a date or a time follows. */
function sunday(match: Match): WeekDay | undefined {
  const isWritten = match.text.startsWith('S');
  const isBeforeFigure = /^\d/.test(match.following);
  if (
    isWritten &&
    (match.endsText ||
      isBeforeFigure ||
      ['at', 'from', 'starting', 'until', 'and', 'or', '-', '/', '<partOfDay>'].some((next) => match.isBefore(next)))
  )
    return match.weak(SUNDAY);
  return isBeforeFigure && match.startsText ? mayBeDay(SUNDAY, match) : undefined;
}

/** Returns the weekday of a word such as "Montagabend". */
function compoundDay({ days, partsOfDay, times }: Slots, { text }: Match): WeekDay | undefined {
  const [first, second] = days?.items ?? [];
  const isCompound = /(?:tag|woch)\p{L}{4,}$/u.test(text) && partsOfDay && !times;
  return isCompound && first && !second && isPlainWeekday(first) ? first : undefined;
}

const isDate = ({ kind }: Day): boolean => kind === 'date';

const hourRules = (): Rule[] => [
  // "Halb vier" is half an hour before four, "viertel vier" a quarter past three, and "dreiviertel vier" a quarter to four.
  clock('<fraction> <number>', (fraction, hour, match) => {
    const time = hour.value >= 1 && hour.value <= 12 && !match.isBefore('<unit>') ? hourOf(hour, 0, match) : undefined;
    return time && movedBy(time, 60 * (fraction - 1), match);
  }),
  clock('<clock> oclock', (time, { text }) =>
    /^\d/.test(text) ? asWritten({ ...time, isBare: false }, 7) : undefined,
  ),
  clock('<clock> oclock <number> <unit?>', (time, { value, digits }, unit, match) => {
    const isMinute = unit
      ? unit.unit === 'minutes' && !digits
      : !match.isBefore('<unit>') && !(digits && (digits.length < 2 || (value % 5 !== 0 && match.isBeforeNoun())));
    return isMinute && value < 60 && time.isBare && time.ms % HOUR_MS === 0 ? movedBy(time, value, match) : undefined;
  }),
  clock('<number> oclock', ({ value, digits }, match) =>
    digits?.length === 2 && value > 24 ? clockAt(digits, 0, undefined, match) : undefined,
  ),
  clock('a oclock <number?>', (minute, match) =>
    /^ein /i.test(match.text) ? hourOf({ value: 1 }, minute?.value ?? 0, match) : undefined,
  ),
  // "Fünf vor halb drei" is 2:25.
  clock('<number> before|after <clock>', ({ value }, time, match) =>
    value > 0 && value < 30 && time.ms % (HOUR_MS / 2) === 0
      ? movedBy(time, match.has('after') ? value : -value, match)
      : undefined,
  ),
  // Austrians say "viertel über drei", and the Swiss "viertel ab drei".
  clock('<fraction> de:past <clock>', (fraction, time, match) =>
    fraction === 1 / 4 ? movedBy(time, 15, match) : undefined,
  ),
  clock('<minutes> before|after <partOfDay>', (count, { hour, isOccasion }, match) =>
    hour === 12 && !isOccasion
      ? movedBy({ ms: 12 * HOUR_MS, hasHalf: true, words: '' }, match.has('after') ? count : -count, match)
      : undefined,
  ),
  clock('de:shortly before|after <clock>', (time, match) => {
    const moved = movedBy(time, match.has('after') ? 5 : -5, match);
    return match.guess(
      moved,
      msgWithId('reading.rough_time', 'Reading “{words}” as {time}.', {
        words: match.text,
        time: { timeOfDayMs: moved.ms },
      }),
    );
  }),
  // A lecture "cum tempore" starts a quarter of an hour late.
  clock('<clock> de:ct', (time, match) =>
    time.ms % HOUR_MS === 0 ? movedBy({ ...time, isBare: false }, 15, match) : undefined,
  ),
  clock('<clock> <partOfDay>', (time, partOfDay) =>
    partOfDay.isOccasion ? undefined : withPartOfDay(time, partOfDay),
  ),
  part('at|around de:shortly? around? <times> sharp', (times) => ({ times })),
  // A full stop makes no date of the hour in "von 9 bis 11." or in "morgen ab 9.".
  part('from? <clock> -|until <clock> .', (start, end, match) =>
    start.isBare && end.isBare && !/^vom/i.test(match.text) && !match.isBefore('<month>')
      ? { times: one({ start, end }) }
      : undefined,
  ),
  part('on? <days> starting <clock> .', (days, value, match) =>
    value.isBare && match.endsText && !days.items.some((each) => each.kind === 'weekday' && each.isPlural)
      ? { days, firstTime: { value, side: 'from' } }
      : undefined,
  ),
  part('starting around <clock>', (value) => ({ firstTime: { value, side: 'from' } })),
  part('on? <days> de:morgen', (days) =>
    days.items.every(({ kind }) => kind !== 'period') ? { ...slotsOfDays(days), partsOfDay: one(MORNING) } : undefined,
  ),
  part('<repeat> de:morgen', (value) => (value.days ? { repeat: value, partsOfDay: one(MORNING) } : undefined)),
  part('<which> <partOfDay>', (which, partOfDay) =>
    partOfDay.isOccasion || which === 'next'
      ? undefined
      : { days: one({ kind: 'relative', days: STEPS_AHEAD[which] }), partsOfDay: one(partOfDay) },
  ),
  // "Die Nacht auf Sonntag" starts on Saturday.
  part('in? the? <partOfDay> to|on|at <day>', ({ isNight }, from, { text }) =>
    isNight && / (?:auf|zum?) /.test(text)
      ? { days: one({ kind: 'offset', from, by: { days: -1 } }), partsOfDay: one(NIGHT) }
      : undefined,
  ),
];

const dayRules = (): Rule[] => [
  ordinal('<number> .', ({ value, digits }) => (digits && value >= 1 && value <= 31 ? value : undefined)),
  ordinal('<number> . nth', ({ value, digits }) => (digits && value >= 1 && value <= 31 ? value : undefined)),
  ordinal('<ordinal> - <ordinal>', (count, last) => (count > 1 && last === -1 ? -count : undefined)),
  day('the? <ordinal> <unit> of <ordinal> <unit>', (number, small, month, large) =>
    small.unit === 'days' && large.unit === 'months' && number > 0 && month > 0 && month <= 12
      ? { kind: 'date', day: number, month, order: 'dmy' }
      : undefined,
  ),
  day('<number>', (_number, match) => dottedDate(match.text, match)),
  day('<ordinal> <ordinal>', (first, month, { text }) =>
    first > 0 && month > 0 && month <= 12 && /^\d+\. \d+\.$|^\p{L}+ \p{L}+$/u.test(text)
      ? { kind: 'date', day: first, month, order: 'dmy' }
      : undefined,
  ),
  weekday('de:so', sunday),
  day('de:so ,? the? <day>', (value) => (isDate(value) ? { kind: 'checked', day: value, weekday: 6 } : undefined)),
  stretch('from? <weekday> -|until de:so', (first) => rangeOf(first, SUNDAY)),
  rulesFor('days')('<days> and|or|/|+|, de:so', ({ items }, match) =>
    weekdaysOf(items) &&
    !match.isBefore('around') &&
    (!match.has(',') || match.text.endsWith('So')) &&
    items.length < 7 &&
    /(?:^|\W)\w\w\.? ?\S+ ?so\.?$/i.test(match.text)
      ? { items: [...items, SUNDAY], isChoice: match.has('or') }
      : undefined,
  ),
  day('the <day>', (value) => (isDate(value) && value.kind === 'date' && value.month ? value : undefined)),
  day('<day> ,? on <day>', (first, second) =>
    first.kind === 'weekday' && !first.isPlural && first.through === undefined && isDate(second)
      ? { kind: 'checked', day: second, weekday: first.weekday }
      : undefined,
  ),
  // "Heute in einer Woche" counts from that day, and "Montag in acht Tagen" is a week after Monday.
  day('<day> in|before <length>', (from, by, match) => {
    const isWeek = from.kind === 'weekday' && by.days === 8;
    return from.kind === 'relative' || isWeek
      ? offset(scaled(isWeek ? { weeks: 1 } : by, match.has('in') ? 1 : -1), from)
      : undefined;
  }),
  stretch('from? <ordinal> / <day>', (first, last) =>
    last.kind === 'date' && last.day === first + 1 ? rangeOf({ kind: 'date', day: first }, last) : undefined,
  ),
  period('the? de:week <number>', ({ value }, match) => isoWeek(value, match)),
  period('the? de:week <number> ,|/? <year>', ({ value }, year) => weekOfYear(value, { year })),
  period('the? <ordinal> de:week', isoWeek),
  period('the? <unit> from <day>', ({ unit }, around) =>
    unit === 'weeks' && isDate(around) ? { kind: 'period', unit, around } : undefined,
  ),
  day('first|end <unit>', ({ unit }, match) =>
    unit === 'months' || unit === 'years'
      ? { kind: 'nth', position: match.has('end') ? -1 : 1, of: 'days', period: { kind: 'period', unit } }
      : undefined,
  ),
  part('on? the? <which?> <part>', (which, slots, match) => {
    const value = compoundDay(slots, match);
    return value && { ...slots, days: one({ ...value, which }) };
  }),
  part('every <ordinal?> <part>', (interval, slots, match) => {
    const value = compoundDay(slots, match);
    return value && (interval ?? 2) === 2
      ? { repeat: { days: [value], interval }, partsOfDay: slots.partsOfDay }
      : undefined;
  }),
  part('by|starting <part>', (slots, match) => (compoundDay(slots, match) ? slots : undefined)),
  part('until <part>', (slots, match) => {
    const value = compoundDay(slots, match);
    return value && { lastDay: { value, side: 'until' }, partsOfDay: slots.partsOfDay };
  }),
  // People leave out the dot of "am 22.".
  part('beforeDate <dayNumber>', onDayNumber),
];

const otherRules = (): Rule[] => [
  // A quarter of an hour is a word of its own, and "eine Stunde" is never the "a second" of "a second look".
  length('a <unit>', (unit) => (unit.unit === 'hours' || unit.unit === 'minutes' ? lengthOf(1, unit) : undefined)),
  length('de:few <unit>', aFew),
  // "Vor 16h" and "nach 16h" count no hours from now.
  part('before <length>', (by, { text }) =>
    mayBeTimeOfDay(by) && /\d ?h\d*$/.test(text) ? undefined : fromNow(scaled(by, -1)),
  ),
  part('after <clock>', (value) =>
    value.isBare || value.ms < 5 * HOUR_MS ? undefined : { firstTime: { value, side: 'after' } },
  ),
  part('the? <which> <length>', stretchFromNow),
  part('for? <length> long', (value) => ({ length: value })),
  part('for? the <which> <length> long?', (which, by, match) =>
    which === 'next' && !(match.startsText && match.endsText) ? { lengthAhead: by } : undefined,
  ),
  part('a? <unit> before', (unit, match) =>
    /vorher$|davor$|zuvor$/i.test(match.text) ? { lead: lengthOf(1, unit) } : undefined,
  ),
  // Fourteen days are two weeks, which lets the repeat have a weekday.
  repeat('every <number> <unit>', ({ value }, { unit }) =>
    value === 14 && unit === 'days' ? { unit: 'weeks', interval: 2 } : undefined,
  ),
  part('de:always <part>', (slots) => ((slots.repeat ?? slots.times ?? slots.partsOfDay) ? slots : undefined)),
  part('de:always <days>', ({ items }) => (weekdaysOf(items) ? { repeat: { days: items } } : undefined)),
  part('on? <days> de:always <part>', ({ items }, slots, { text }) =>
    weekdaysOf(items) && / immer /i.test(text) && (slots.times ?? slots.partsOfDay) && !slots.days && !slots.repeat
      ? { ...slots, repeat: { days: items } }
      : undefined,
  ),
  part('<day> ,? de:eachTime|de:nextTime', (value, match) =>
    value.kind !== 'named'
      ? undefined
      : match.has('de:eachTime')
        ? { repeat: { days: [value] } }
        : { days: one(value) },
  ),
  part('(? de:ifAny )?', ifMonthHasIt),
  part('de:according the? <calendar> calendarWord', (calendar) => ({ calendar })),
  part('de:according the? rule <part>', (slots) => (slots.rrule ? slots : undefined)),
  part('on|at? first|end <repeat>', (value, match) => ({
    repeat: value,
    days: one({ kind: 'nth', position: match.has('end') ? -1 : 1, of: value.unit === 'weeks' ? 'weekdays' : 'days' }),
  })),
  part('on|for? the? <which> <number> <weekday>', comingWeekdays),
  day('the? <which> <unit>', (which, { unit }, match) =>
    unit === 'days' && which === 'next' ? mayBeDay(offset({ days: 1 }, TODAY), match) : undefined,
  ),
  part('de:without <days>', ({ items }) => ({ except: items })),
  part('de:without holidays', () => ({ exceptsHolidays: true })),
  part('but? not on? holidays', () => ({ exceptsHolidays: true })),
];

export const germanRules = (): Rule[] => [...hourRules(), ...dayRules(), ...otherRules(), ...SHARED_PHRASES];
