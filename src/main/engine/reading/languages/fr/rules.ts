import { msgWithId } from '../../../../../shared/message.ts';
import { HOUR_MS } from '../../../../../shared/units.ts';
import {
  isPlainWeekday,
  isWithinDay,
  joinDays,
  minutesIn,
  one,
  rangeOf,
  scaled,
  STEPS_AHEAD,
  TODAY,
  weekdaysOf,
  within,
} from '../../day-algebra.ts';
import { figure, rulesFor, type Match, type Rule } from '../../grammar.ts';
import { asWritten, clockAt, impossibleTime, movedBy, withPartOfDay } from '../../hour-algebra.ts';
import { date, offset, periodOf, slotsOfDays } from '../../rules/days.ts';
import { hourOf } from '../../rules/hours.ts';
import { fromNow, lengthOf, mayBeTimeOfDay } from '../../rules/lengths.ts';
import { repeatBy } from '../../rules/repeats.ts';
import type { ClockTime, Day, Numeral, Slots, WeekDay } from '../../values.ts';
import { weekday as weekdayAt } from '../common-entries.ts';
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
} from '../common-phrases.ts';

const year = rulesFor('year');
const weekday = rulesFor('weekday');
const length = rulesFor('length');
const clock = rulesFor('clock');
const hours = rulesFor('hours');
const partsOfDay = rulesFor('partsOfDay');
const period = rulesFor('period');
const day = rulesFor('day');
const stretch = rulesFor('stretch');
const days = rulesFor('days');
const repeat = rulesFor('repeat');
const part = rulesFor('part');

/** "À 3h" is likelier the afternoon, but "à 6h" is the morning. */
const FIRST_HOUR_AS_WRITTEN = 5;

/** Reads "15h", "15h30" and "15 h 30". */
export const HOUR_FIGURE = figure(
  'clock',
  'hh h mm in French',
  /(?<![$€£¥#]|\d[.:,/])(?<hour>\d\d?)(?:h(?<minute>\d\d?)| ?h(?: ?(?<spaced>[0-5][05]))?)(?![:./]\d|%| ?h\b)/i,
  ({ hour = '', minute, spaced }, match) => {
    // "48h" is a length, and in "9h 15 mars" the number is a date's.
    if (Number(hour) > 24 || (spaced && (match.isBefore('<month>') || match.isBefore('<unit>')))) return undefined;
    return asWritten(clockAt(hour, Number(minute ?? spaced ?? 0), undefined, match), FIRST_HOUR_AS_WRITTEN);
  },
);

const isFullHour = ({ ms, isBare, partOfDay }: ClockTime): boolean => ms % HOUR_MS === 0 && !isBare && !partOfDay;

/** In "15h 3 personnes" and "8h et 20h" the number is no count of minutes. */
function withMinutes(
  time: ClockTime,
  { value, digits }: Numeral,
  hasUnit: boolean,
  match: Match,
): ClockTime | undefined {
  const isLoose =
    match.has('and') ||
    match.isBefore('<unit>') ||
    match.isBefore('<month>') ||
    (digits !== undefined && (digits.length < 2 || match.isBeforeNoun()));
  const isMinute = hasUnit ? !digits || match.has('and') || /heures? /.test(match.text) : !isLoose;
  return isMinute && isFullHour(time) && value > 0 && value < 60 ? movedBy(time, value, match) : undefined;
}

const hourRules = (): Rule[] => [
  clock('<number> fr:heures', (hour, match) => {
    const time = hourOf(hour, 0, match);
    return time && asWritten(time, hour.digits ? FIRST_HOUR_AS_WRITTEN : 12);
  }),
  clock('<clock> fr:heures', (time, { text }) =>
    /\d[:.]\d\d heures$/.test(text) ? { ...time, isBare: false } : undefined,
  ),
  // Without a word before or after it, "une heure" is a length.
  clock('at|around a fr:heures', (match) => hourOf({ value: 1 }, 0, match)),
  clock('a fr:heures of the? <partOfDay>', (partOfDay, match) =>
    withPartOfDay(clockAt('1', 0, undefined, match), partOfDay),
  ),
  clock('<clock> and? <number> <unit?>', (time, minute, unit, match) =>
    !unit || unit.unit === 'minutes' ? withMinutes(time, minute, unit !== undefined, match) : undefined,
  ),
  clock('<clock> and? a? <fraction>', (time, fraction, match) =>
    isFullHour(time) && !match.isBefore('of') && !match.isBefore('-') ? movedBy(time, 60 * fraction, match) : undefined,
  ),
  clock('<clock> and? a? <fraction> of the? <partOfDay>', (time, fraction, partOfDay, match) =>
    isFullHour(time) ? withPartOfDay(movedBy(time, 60 * fraction, match), partOfDay) : undefined,
  ),
  clock('<clock> fr:moins the|a? <fraction>', (time, fraction, match) =>
    isFullHour(time) ? movedBy(time, -60 * fraction, match) : undefined,
  ),
  clock('<clock> fr:moins <number> <unit?>', (time, { value }, unit, match) =>
    isFullHour(time) && value < 30 && (unit?.unit ?? 'minutes') === 'minutes'
      ? movedBy(time, -value, match)
      : undefined,
  ),
  clock('<clock> of the? <partOfDay>', withPartOfDay),
  clock('<clock> the <partOfDay>', (time, partOfDay) => (time.isBare ? undefined : withPartOfDay(time, partOfDay))),
  part('at <length>', ({ hours: count = 0 }, match) =>
    count > 24
      ? match.refuse({ times: one({ start: { ms: 0, words: match.text } }) }, impossibleTime(match.text))
      : undefined,
  ),
  // "Demain 25h" is an impossible time, and no stretch of 25 hours.
  part('<days> <length>', (list, { hours: count = 0 }, match) =>
    count > 24 && /\d ?h\d*$/i.test(match.text) && !['of', 'before', 'after'].some((next) => match.isBefore(next))
      ? match.refuse({ days: list, times: one({ start: { ms: 0, words: match.text } }) }, impossibleTime(match.text))
      : undefined,
  ),
  // An hour has its "h", so "pour 4 demain" counts people.
  rulesFor('idiom')('fr:pour <number>', (_count, match) =>
    (match.isBefore('<part>') || match.isBefore(',')) &&
    !['<unit>', '<month>', '<meridiem>', 'of', '-'].some((next) => match.isBefore(next))
      ? true
      : undefined,
  ),
  // "Après 16h" counts no hours from now.
  part('after <clock>', (value) => (value.isBare ? undefined : { firstTime: { value, side: 'after' } })),
  hours('fr:de <hours>', (value) => (value.end ? value : undefined)),
  partsOfDay('the <partOfDay>', (value) => (value.isOccasion ? undefined : one(value))),
  partsOfDay('<partOfDay> ,? <clock> ,? and <partOfDay>', (first, { words }, last) =>
    words === '12:00' ? { items: [first, { hour: 12 }, last] } : undefined,
  ),
  part('<which> <partOfDay>', (which, partOfDay) =>
    which === 'this' ? { days: one(TODAY), partsOfDay: one(partOfDay) } : undefined,
  ),
  part('<which> <clock>', (which, start) =>
    which === 'this' && start.words === '12:00' ? { days: one(TODAY), times: one({ start }) } : undefined,
  ),
  part('by|until|starting <part>', (slots, match) =>
    slots.days && slots.partsOfDay && !slots.times && !match.has('until') ? slots : undefined,
  ),
  part('<days> <partOfDay>', (list, partOfDay, { text }) =>
    partOfDay.isOccasion || /soir[ée]e$/i.test(text) || list.items[0]?.kind === 'period'
      ? undefined
      : { ...slotsOfDays(list), partsOfDay: one(partOfDay) },
  ),
  part('<repeat> <partOfDay>', (value, partOfDay) =>
    value.days ? { repeat: value, partsOfDay: one(partOfDay) } : undefined,
  ),
];

/** An hour has its "h" in French, so a plain number after "le" or a weekday is a date. */
const isDayOfMonth = (number: number, match: Match): boolean =>
  number <= 31 &&
  !['<unit>', '<meridiem>', '<weekday>', 'times', 'nth', 'fr:heures'].some((next) => match.isBefore(next));

const SHORT_WEEKDAYS: Partial<Record<string, number>> = { mer: 2, jeu: 3, sam: 5 };

const shortWeekdayAtEndOf = ({ text }: Match): WeekDay =>
  weekdayAt(SHORT_WEEKDAYS[text.replace(/\.$/, '').slice(-3).toLowerCase()] ?? 0);

/** "Mer" is the sea too, "jeu" a game and Sam a name, so what follows must speak for the day. */
function shortWeekday(match: Match): WeekDay | undefined {
  const value = shortWeekdayAtEndOf(match);
  const isBeforeFigure = /^\d/.test(match.following);
  const isBeforeTime = isBeforeFigure || ['<partOfDay>', '<which>', 'at'].some((next) => match.isBefore(next));
  const isListed = /^(?:[-,/]|et) (?:lun|mar|mer|jeu|ven|sam|dim)\b/.test(match.following);
  if (
    isListed ||
    (match.startsText && (isBeforeFigure || match.endsText)) ||
    (match.text.endsWith('.') && isBeforeTime)
  )
    return value;
  return isBeforeFigure || (match.text === 'sam' && isBeforeTime) ? match.weak(mayBeDay(value, match)) : undefined;
}

const isDated = (value: Day): boolean =>
  value.kind === 'checked' || (value.kind === 'date' && value.month !== undefined);

const dayRules = (): Rule[] => [
  year('fr:thousand <number?>', (rest) =>
    (rest?.value ?? 0) < 100 && !rest?.digits ? 2000 + (rest?.value ?? 0) : undefined,
  ),
  rulesFor('ordinal')('<ordinal> <ordinal>', (count, last) => (count > 1 && last === -1 ? -count : undefined)),
  weekday('fr:short', shortWeekday),
  stretch('<weekday> -|to fr:short', (first, match) => rangeOf(first, shortWeekdayAtEndOf(match))),
  days('<days> and|or|,|/ fr:short', ({ items }, match) =>
    weekdaysOf(items) && /(?:^|\W)\w{3}\.? ?\S+ ?\w{3}\.?$/.test(match.text)
      ? joinDays({ items }, one(shortWeekdayAtEndOf(match)), match.has('or'))
      : undefined,
  ),
  day('fr:le? <dayNumber> <number> <year?>', (number, { value, digits }, inYear, match) =>
    digits && value >= 1 && value <= 12 && (inYear ?? (match.endsText && (match.has('fr:le') || match.startsText)))
      ? { ...date(number, value, 'dmy'), year: inYear }
      : undefined,
  ),
  // France moves the day when it falls on Pentecost, and other countries have their own.
  day('the? fr:mothers', (match) =>
    mayBeDay(
      { kind: 'nth', position: -1, of: weekdayAt(6), period: { kind: 'period', unit: 'months', month: 5 } },
      match,
    ),
  ),
  day('fr:le <dayNumber>', (number, match) => (isDayOfMonth(number, match) ? date(number) : undefined)),
  day('<weekday> <dayNumber>', ({ weekday: position, through, isPlural }, number, match) =>
    through === undefined && !isPlural && isDayOfMonth(number, match) && !match.isBefore('-')
      ? { kind: 'checked', day: date(number), weekday: position }
      : undefined,
  ),
  day('fr:le <number>', (_number, match) => dottedDate(match.text.slice('le '.length), match)),
  day('the <day>', (value) =>
    isDated(value) || value.kind === 'weekday' || value.kind === 'named' ? value : undefined,
  ),
  day('<dayNumber> of <unit>', (number, { unit }) =>
    unit === 'months' ? within(date(number), { kind: 'period', unit }) : undefined,
  ),
  day('<day> <which>', (value, which, match) =>
    which !== 'this' &&
    (value.kind === 'weekday' || value.kind === 'named' || (value.kind === 'date' && value.month !== undefined)) &&
    !value.which &&
    !match.isBefore('<unit>')
      ? { ...value, which, ...(value.kind === 'weekday' && { isPlural: false }) }
      : undefined,
  ),
  day('<day> <which>', (value, which) =>
    value.kind === 'weekday' && value.which === 'this' && which === 'next' ? value : undefined,
  ),
  day('<weekday> fr:following', (value, match) => mayBeDay({ ...value, which: 'next' as const }, match)),
  // "Mardi en huit" is a week after Tuesday, and "en quinze" two weeks.
  day('<day> in <number>', (from, { value }, match) =>
    (from.kind === 'weekday' || from.kind === 'relative') &&
    (value === 8 || value === 15) &&
    !match.isBefore('<unit>') &&
    / en /.test(match.text)
      ? offset({ weeks: (value - 1) / 7 }, from)
      : undefined,
  ),
  day('the? fr:eve|fr:morrow of <day>', (from, match) => offset({ days: match.has('fr:eve') ? -1 : 1 }, from)),
  day('the fr:morrow|fr:surlendemain', (match) =>
    match.startsText ? mayBeDay(offset({ days: match.has('fr:morrow') ? 1 : 2 }, TODAY), match) : undefined,
  ),
  period('the? <unit> <which>', ({ unit, size }, which) =>
    which !== 'this' && size === 1 ? periodOf(unit, STEPS_AHEAD[which]) : undefined,
  ),
  period('the? <unit> fr:current', ({ unit }) => periodOf(unit, 0)),
  period('the? <unit> fr:following', ({ unit }, match) => {
    const value = periodOf(unit, 1);
    return value && mayBeDay(value, match);
  }),
  period('<period> fr:current', (value) => (value.ahead === 0 ? value : undefined)),
  period('<month> <which>', (month, which) =>
    which === 'this' ? undefined : { kind: 'period', unit: 'months', month, which },
  ),
  period('the? <unit> of <period>', ({ unit }, value) =>
    unit === 'months' && value.unit === unit && value.month ? value : undefined,
  ),
  period('the? <unit> <number>', ({ unit }, { value, digits }, match) =>
    unit === 'weeks' && digits && !match.isBefore('<unit>') && !match.isBefore('times')
      ? isoWeek(value, match)
      : undefined,
  ),
  day('the? <unit> <which>', ({ unit }, which) =>
    unit === 'workDays' && which === 'next' ? offset({ workDays: 1 }, TODAY) : undefined,
  ),
  day('the? middle of the? <unit>', ({ unit }, match) => {
    const of = unit === 'weeks' || unit === 'months' ? periodOf(unit) : undefined;
    return of && mayBeDay({ kind: 'nth', position: unit === 'weeks' ? 3 : 15, of: 'days', period: of }, match);
  }),
  stretch('fr:de <stretch>', (value) => (value.kind === 'range' ? { ...value, isByUntil: false } : undefined)),
  stretch('fr:de <dayNumber> to|until <dayNumber>', (first, last, match) =>
    /^du /i.test(match.text) && isDayOfMonth(last, match) ? rangeOf(date(first), date(last)) : undefined,
  ),
  stretch('between the <dayNumber> and the? <day>', (first, last) =>
    last.kind === 'date' ? rangeOf(date(first), last) : undefined,
  ),
  days('the <days>', (list, { text }) =>
    /^les /i.test(text) && list.items.length > 1 && list.items.every(isDated) ? list : undefined,
  ),
  days('the <dayNumber> and the? <dayNumber>', (first, second, match) =>
    isDayOfMonth(second, match) && !match.isBefore('<month>') ? { items: [date(first), date(second)] } : undefined,
  ),
  days('the? <ordinal> and the? <dayNumber>', (first, second, match) =>
    first === 1 && isDayOfMonth(second, match) ? { items: [date(first), date(second)] } : undefined,
  ),
  // "Le 16 à 18h" is no range of hours.
  part('fr:le <dayNumber> at <times>', (number, times) => ({ days: one(date(number)), times })),
  part('beforeDate <dayNumber>', (number, match) => (match.alsoHas('at') ? undefined : onDayNumber(number, match))),
  part('in|of|by|fr:according? the? calendarWord <calendar>', (calendar) => ({ calendar })),
  part('fr:according the rule <part>', (slots) => (slots.rrule ? slots : undefined)),
  // As whole parts, these go before the last day of a week, and before a 3rd that was last Friday.
  part('the? <ordinal> <unit>', (position, { unit }, { text }) =>
    unit === 'weekdays' && / de semaine$/i.test(text) ? { days: one({ kind: 'nth', position, of: unit }) } : undefined,
  ),
  part('the? <ordinal> <weekday>', (position, of) =>
    position < -2 && isSingleWeekday(of) ? { days: one({ kind: 'nth', position, of }) } : undefined,
  ),
  part('(? fr:ifAny )?', ifMonthHasIt),
  day('fr:le <unit> <dayNumber> of <unit> <number>', (small, number, large, { value }) =>
    small.unit === 'days' && large.unit === 'months' && value >= 1 && value <= 12
      ? date(number, value, 'dmy')
      : undefined,
  ),
  part('<part> fr:inclus', (slots) =>
    slots.lastDay
      ? { ...slots, lastDay: { ...slots.lastDay, side: 'through' } }
      : slots.days?.items[0]?.kind === 'range'
        ? slots
        : undefined,
  ),
];

const isSingleWeekday = (value: Day): boolean => isPlainWeekday(value) && value.through === undefined;

/** "Le lundi" is each Monday, though people say it of one too. */
function habit(items: readonly Day[], match: Match): Slots {
  const note = msgWithId('reading.word_as_repeat', 'Reading “{words}” as a repeat.', { words: match.text });
  return match.guess({ repeat: { days: items } }, note);
}

const otherRules = (): Rule[] => [
  length('a <unit>', (unit) => (unit.unit === 'hours' || unit.unit === 'minutes' ? lengthOf(1, unit) : undefined)),
  length('a fr:heures <number>', ({ value }) => (value < 60 ? { hours: 1, minutes: value } : undefined)),
  length('<length> <number>', ({ hours: count, ...rest }, { value, digits }, match) =>
    count && Object.keys(rest).length === 0 && !digits && value < 60 && !match.isBefore('<unit>')
      ? { hours: count, minutes: value }
      : undefined,
  ),
  length('fr:few <unit>', aFew),
  part('fr:ilya <length>', (by) => fromNow(scaled(by, -1))),
  part('in the <length>', fromNow),
  part('fr:de|for <length>', (by, match) =>
    !mayBeTimeOfDay(by) && (match.has('for') || (isWithinDay(by) && minutesIn(by) > 0)) ? { length: by } : undefined,
  ),
  part('for|during? the <number> <which> <unit>', ({ value }, which, unit, match) =>
    which === 'next' && !(match.startsText && match.endsText) ? { lengthAhead: lengthOf(value, unit) } : undefined,
  ),
  part('the? <number> <which> <unit>', ({ value }, which, unit, match) =>
    stretchFromNow(which, lengthOf(value, unit), match),
  ),
  part('for? the? <number> <which> <weekday>', (count, which, value) => comingWeekdays(which, count, value)),
  day('the <unit> fr:following', ({ unit }, match) =>
    unit === 'days' && match.startsText ? mayBeDay(offset({ days: 1 }, TODAY), match) : undefined,
  ),
  part('the fr:eve', (match) => {
    if (match.startsText && match.endsText) return mayBeDay({ days: one<Day>({ kind: 'relative', days: -1 }) }, match);
    return match.isBefore('of') ? undefined : { lead: { days: 1 } };
  }),
  repeat('a <unit> fr:sur <number>', (unit, { value }) => repeatBy(lengthOf(value, unit))),
  repeat('a <weekday> fr:sur <number>', (value, interval) => ({
    unit: 'weeks',
    interval: interval.value,
    days: [value],
  })),
  // The French count both ends, so fifteen days are two weeks.
  repeat('every <number> <unit>', ({ value }, { unit }, match) =>
    value === 15 && unit === 'days'
      ? match.guess(
          { unit: 'weeks', interval: 2 },
          msgWithId('reading.fortnight', 'Reading “{words}” as every two weeks.', { words: match.text }),
        )
      : undefined,
  ),
  part('every <clock>', (start) =>
    start.words === '12:00' ? { repeat: { unit: 'days' }, times: one({ start }) } : undefined,
  ),
  part('fr:le <days>', ({ items }, match) => (items.every(isSingleWeekday) ? habit(items, match) : undefined)),
  part('fr:le <days> <partOfDay>', ({ items }, partOfDay, match) =>
    items.every(isSingleWeekday) ? { ...habit(items, match), partsOfDay: one(partOfDay) } : undefined,
  ),
  part('<repeat> ,? fr:le <days>', (value, { items }) =>
    weekdaysOf(items) && !value.days ? { repeat: { ...value, days: items } } : undefined,
  ),
];

export const frenchRules = (): Rule[] => [...hourRules(), ...dayRules(), ...otherRules(), ...SHARED_PHRASES];
