import { msgWithId } from '../../../../../shared/message.ts';
import { HOUR_MS } from '../../../../../shared/units.ts';
import { one, STEPS_AHEAD, TODAY } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { HALF_DAY_MS, movedBy } from '../../hour-algebra.ts';
import { date, lastDayOf, offset, periodOf } from '../../rules/days.ts';
import { hourOf } from '../../rules/hours.ts';
import { fromNow, lengthOf } from '../../rules/lengths.ts';
import { repeatBy } from '../../rules/repeats.ts';
import type { ClockTime, Day, Numeral, Slots, WeekDay } from '../../values.ts';
import { MIDDAY, NIGHT } from '../common-entries.ts';

const number = rulesFor('number');
const ordinal = rulesFor('ordinal');
const year = rulesFor('year');
const length = rulesFor('length');
const clock = rulesFor('clock');
const hours = rulesFor('hours');
const times = rulesFor('times');
const partsOfDay = rulesFor('partsOfDay');
const period = rulesFor('period');
const day = rulesFor('day');
const part = rulesFor('part');

const isTens = ({ value, digits }: Numeral): boolean => !digits && value >= 20 && value % 10 === 0;
const isSpokenHour = ({ ms, words }: ClockTime): boolean =>
  ms % HOUR_MS === 0 && (ms < 13 * HOUR_MS || /\p{L}/u.test(words));

/** "Seven thirty" is a time by itself, and "7 30" only before AM or PM. */
function hourAndMinute(hour: Numeral, minute: Numeral, match: Match): ClockTime | undefined {
  const isMinute = minute.digits
    ? minute.digits.length === 2 && match.isBefore('<meridiem>') && !match.has('-') && minute.value > 12
    : minute.value >= 10 && !hour.digits;
  return isMinute && minute.value < 60 && hour.value > 0 ? hourOf(hour, minute.value, match) : undefined;
}

/** "Ten to six" and "15 to noon" are times, where "10 to 6" is a range. */
function minutesTo({ value, digits }: Numeral, time: ClockTime, match: Match): ClockTime | undefined {
  if (value % 5 !== 0 || value <= 0 || value >= 30 || !isSpokenHour(time)) return undefined;
  if (!digits || value > 12) return movedBy(time, -value, match);
  // "5 to midnight" and "at 10 to 6" could be either.
  const isOneTime = match.has('at') ? time.isBare === true || !/\d.* .*\d/.test(match.text) : time.isMidnight === true;
  const note = msgWithId('reading.minutes_to', 'Reading “{words}” as one time, not as a range.', { words: match.text });
  return isOneTime ? match.guess(movedBy(time, -value, match), note) : undefined;
}

const withoutAt = (time: ClockTime): ClockTime => ({ ...time, words: time.words.replace(/^\D+/, '') });

/** Beside the word "timer", 10 is ten minutes and 3:30 three and a half. */
function timerOf(_figure: unknown, match: Match): Slots | undefined {
  const [, words, minutes, seconds = 0] = /^\D*?((\d{1,3})(?::(\d\d))?)(?: timer| countdown)?$/i.exec(match.text) ?? [];
  if (!words || !match.endsText) return undefined;
  const note = msgWithId('reading.minutes', 'Reading “{words}” as minutes.', { words });
  return match.guess({ shift: { minutes: Number(minutes), seconds: Number(seconds) } }, note);
}

function inChineseMonth(dayOfMonth: number, month: number): Day | undefined {
  return dayOfMonth > 0 && month > 0 && month <= 12 ? { kind: 'date', day: dayOfMonth, month } : undefined;
}

const nearest = (weekday: WeekDay, near: Day): Day => ({
  kind: 'beside',
  from: { kind: 'offset', from: near, by: { days: -4 } },
  weekday,
  count: 1,
});

export const englishRules = (): Rule[] => [
  number('<number> -? <number>', (tens, { value, digits }) =>
    isTens(tens) && !digits && value > 0 && value < 10 ? { value: tens.value + value } : undefined,
  ),
  ordinal('<number> -? <ordinal>', (tens, position, { text }) =>
    isTens(tens) && position > 0 && position < 10 && !/\d/.test(text) ? tens.value + position : undefined,
  ),
  ordinal('<ordinal> -? to|from? -? the? <ordinal>', (position, last) =>
    position > 1 && position < 6 && last === -1 ? -position : undefined,
  ),
  number('<number> hundred and? <number?>', ({ value }, rest) =>
    value < 10 && (rest?.value ?? 0) < 100 ? { value: 100 * value + (rest?.value ?? 0) } : undefined,
  ),
  number('a hundred and? <number?>', (rest) =>
    (rest?.value ?? 0) < 100 ? { value: 100 + (rest?.value ?? 0) } : undefined,
  ),
  year('<number> <number>', (century, { value, digits }) =>
    !century.digits && !digits && (century.value === 19 || century.value === 20) && value >= 10 && value < 100
      ? 100 * century.value + value
      : undefined,
  ),
  year('<number> thousand and? <number?>', ({ value }, rest) =>
    value === 2 && (rest?.value ?? 0) < 400 ? 2000 + (rest?.value ?? 0) : undefined,
  ),
  length('a? couple <unit>', (unit) => lengthOf(2, unit)),
  length('a few <unit>', (unit, match) =>
    match.guess(lengthOf(3, unit), msgWithId('reading.a_few', 'Reading “a few” as 3.')),
  ),

  clock('<number> -? <number>', hourAndMinute),
  clock('oh? <number> hundred <unit?>', (hour, unit, match) => {
    const time = !unit || unit.unit === 'hours' ? hourOf(hour, 0, match) : undefined;
    return time && { ...time, isOpen: false, isBare: !unit };
  }),
  clock('<number> oh <number>', (hour, { value }, match) => (value < 10 ? hourOf(hour, value, match) : undefined)),
  clock('<number> to <clock>', minutesTo),
  hours('<number> to <clock>', (count, time, match) => {
    const start = minutesTo(count, time, match);
    return start && { start };
  }),
  part('at <number> to <clock>', (count, time, match) => {
    const start = count.digits && count.value <= 12 ? minutesTo(count, time, match) : undefined;
    return start && { times: one({ start: withoutAt(start) }) };
  }),
  part('at <number> <number>', (hour, { value, digits }, match) => {
    const isMinute = digits?.length === 2 && value >= 15 && value < 60 && value % 5 === 0;
    const start = isMinute && (match.endsText || match.isBefore('<weekday>')) ? hourOf(hour, value, match) : undefined;
    return start && { times: one({ start: withoutAt(start) }) };
  }),
  part('countdown for? <clock>', timerOf),
  part('countdown for? <number>', timerOf),
  part('<clock> countdown', timerOf),
  length('<length> <number>', (whole, { value, digits }, match) =>
    digits && value < 60 && match.endsText && Object.keys(whole).join() === 'minutes'
      ? { ...whole, seconds: value }
      : undefined,
  ),
  // In Britain "half three" is half past three.
  clock('<fraction> <number>', (fraction, hour, match) =>
    fraction === 0.5 && hour.value <= 12 && !match.isBefore('<unit>') ? hourOf(hour, 30, match) : undefined,
  ),
  clock('<clock> in the <meridiem>', (time, meridiem) =>
    time.isOpen
      ? { ms: time.ms + (meridiem === 'pm' ? 12 * HOUR_MS : 0), hasHalf: true, words: time.words }
      : undefined,
  ),
  part('early|late? <which> <partOfDay>', (which, partOfDay, { text }) =>
    partOfDay.isOccasion
      ? undefined
      : { days: one({ kind: 'relative', days: STEPS_AHEAD[which] }), partsOfDay: one({ ...partOfDay, words: text }) },
  ),
  part('on? <unit> <part>', ({ unit }, slots) =>
    unit === 'weekdays' && slots.partsOfDay && slots.repeat ? { ...slots, repeat: { unit } } : undefined,
  ),
  partsOfDay('<partOfDay> ,? <clock> ,? and <partOfDay>', (first, { ms, words }, last) =>
    ms === 12 * HOUR_MS && words === '12:00' ? { items: [first, MIDDAY, last] } : undefined,
  ),
  times('<clock> and <meridiem>', (start, meridiem) =>
    start.hasHalf && start.ms < HALF_DAY_MS && meridiem === 'pm'
      ? { items: [{ start }, { start: { ...start, ms: start.ms + HALF_DAY_MS } }] }
      : undefined,
  ),
  // In "the day before my flight on 5 June" the date is the flight's.
  part('the <unit> before', (unit, match) =>
    (unit.unit === 'days' || unit.unit === 'weeks') && (match.isBefore('determiner') || match.endsText)
      ? { lead: lengthOf(1, unit) }
      : undefined,
  ),
  part('<part> ,? inShortMonths', (slots) => (slots.shortMonths === 'last_day' ? slots : undefined)),
  part('<weekday> nights', (weekday) => ({ repeat: { days: [weekday] }, partsOfDay: one(NIGHT) })),
  part('for|during the? rest <period>', (value) => ({ lastDay: { value, side: 'through' } })),
  part('for|during the? rest the <unit>', ({ unit }) => {
    const value = periodOf(unit, 0);
    return value && { lastDay: { value, side: 'through' } };
  }),
  part('in <number>', ({ value }, match) => {
    const isMinutes = value > 0 && value <= 90 && value % 5 === 0 && !match.isBeforeNoun() && !match.isBefore('<unit>');
    const note = msgWithId('reading.minutes', 'Reading “{words}” as minutes.', { words: match.text });
    return isMinutes ? match.guess({ shift: { minutes: value } }, note) : undefined;
  }),
  part('on <dayNumber> - <dayNumber>', (month, dayOfMonth) =>
    month <= 12 && dayOfMonth > 12 ? { days: one(date(dayOfMonth, month)) } : undefined,
  ),
  // "Once in three weeks" is a repeat in Indian English, and one time elsewhere.
  part('<frequency> in <length>', (count, by, match) => {
    const repeat = count === 1 ? repeatBy(by) : undefined;
    const note = msgWithId('reading.word_as_repeat', 'Reading “{words}” as a repeat.', { words: match.text });
    return repeat && match.guess({ repeat }, note);
  }),
  part('in the <which> <length>', (which, by) => (which === 'next' ? fromNow(by) : undefined)),
  part('early|late <part>', (slots) => (slots.partsOfDay && slots.days ? slots : undefined)),
  part('by|around|until <part>', (slots, match) =>
    slots.partsOfDay && slots.days && !match.has('until') ? slots : undefined,
  ),
  part('<day> <meridiem>', (value, meridiem, { text }) =>
    value.kind === 'weekday' || value.kind === 'relative'
      ? { days: one(value), partsOfDay: one({ hour: meridiem === 'am' ? 9 : 15, words: text }) }
      : undefined,
  ),

  day('the? <weekday> after <which>', (weekday, which, match) =>
    which === 'next' && !match.isBefore('<unit>') ? { ...weekday, which: 'after_next' } : undefined,
  ),
  day('the? <weekday> before <which>', (weekday, which) =>
    which === 'last' ? { ...weekday, which: 'before_last' } : undefined,
  ),
  day('<weekday> <which>', (weekday, which, match) =>
    which !== 'this' && !match.isBeforeNoun() && !match.isBefore('<unit>') && !match.isBefore('<weekday>')
      ? { ...weekday, which }
      : undefined,
  ),
  day('<day> end', lastDayOf),
  day('<weekday> of|in <unit> <number>', ({ weekday }, { unit }, { value, digits }, match) => {
    if (unit !== 'weeks' || !digits || value < 1 || value > 53 || match.isBefore('<meridiem>')) return undefined;
    // The first ISO week is the one with 4 January.
    const around = { kind: 'offset', from: { ...date(4, 1), yearsAhead: 0 }, by: { weeks: value - 1 } } as const;
    const note = msgWithId('reading.week_number', 'Reading week {week} as that ISO week of this year.', {
      week: value,
    });
    const of = { kind: 'weekday', weekday } as const;
    return match.guess({ kind: 'nth', position: 1, of, period: { kind: 'period', unit, around } }, note);
  }),
  day('the? <unit> after <which>', ({ unit }, which, match) =>
    unit === 'days' &&
    which === 'next' &&
    !match.isBeforeNoun() &&
    !match.isBefore('<weekday>') &&
    !match.isBefore('<unit>')
      ? offset({ days: 2 }, TODAY)
      : undefined,
  ),
  day('the? nearest <weekday> to <day>', (weekday, near) => nearest(weekday, near)),
  day('the? <weekday> nearest to? <day>', (weekday, near) => nearest(weekday, near)),
  period('<month> after <which>', (month, which) =>
    which === 'next' ? { kind: 'period', unit: 'months', month, which: 'after_next' } : undefined,
  ),
  period('the? <unit> after <which>', ({ unit }, which) => (which === 'next' ? periodOf(unit, 2) : undefined)),
  period('the? <unit> before <which>', ({ unit }, which) => (which === 'last' ? periodOf(unit, -2) : undefined)),
  // These are British: "a week on Friday", "a week today" and "Friday week".
  day('<length> on? <day>', (by, from) =>
    by.weeks && (from.kind === 'weekday' || from.kind === 'relative') ? offset(by, from) : undefined,
  ),
  day('<unit> on|from <day>', (unit, from) => (unit.unit === 'weeks' ? offset(lengthOf(1, unit), from) : undefined)),
  day('<day> <unit>', (from, unit, match) =>
    unit.unit === 'weeks' &&
    (from.kind === 'weekday' || from.kind === 'relative') &&
    !match.isBefore('after') &&
    !match.isBefore('of')
      ? offset(lengthOf(1, unit), from)
      : undefined,
  ),
  day('<length> ago <day>', (by, from) =>
    from.kind === 'relative' && by.weeks ? offset({ weeks: -by.weeks }, from) : undefined,
  ),
  day('the? <which> <unit>', (which, { unit }, match) =>
    unit === 'days' && which === 'next' ? match.weak(offset({ days: 1 }, TODAY)) : undefined,
  ),
  day('the? <ordinal> <unit?> of the? <ordinal> <calendar?> <unit>', (position, _days, month, _calendar, { unit }) =>
    unit === 'months' && !_calendar ? inChineseMonth(position, month) : undefined,
  ),
  day('the? <ordinal> <unit?> of the? <ordinal> <calendar> <unit>', (position, _days, month, calendar, { unit }) =>
    unit === 'months' && month > 0 && month <= 12
      ? { kind: 'other_calendar', calendar, month: String(month), day: position }
      : undefined,
  ),
  day('<unit> <number> of <unit> <number>', (first, { value }, second, month) =>
    first.unit === 'days' && second.unit === 'months' ? inChineseMonth(value, month.value) : undefined,
  ),
];
