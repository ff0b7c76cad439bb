// What Chinese needs beyond the rules that it shares with Japanese.
import { msgWithId } from '../../../../../shared/message.ts';
import { HOUR_MS } from '../../../../../shared/units.ts';
import { allWithin, one } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { movedBy, withPartOfDay } from '../../hour-algebra.ts';
import { date, inYear, nthWeekday, offset } from '../../rules/days.ts';
import { fromNow, lengthOf } from '../../rules/lengths.ts';
import { onlyInMonths, repeatBy } from '../../rules/repeats.ts';
import type { ClockTime, Numeral, PartOfDay } from '../../values.ts';
import { MORNING, NIGHT } from '../common-entries.ts';
import {
  endsClause,
  HAN_RULES,
  inPartOfDay,
  isBeforeAny,
  isBeforeWhen,
  isWithin,
  marked,
  onlyOf,
  timeAt,
  weeklyOn,
  withGapsOf,
  withHalf,
} from '../han/rules.ts';

const role = rulesFor('role');
const length = rulesFor('length');
const period = rulesFor('period');
const otherMonth = rulesFor('otherMonth');
const day = rulesFor('day');
const days = rulesFor('days');
const minutes = rulesFor('minutes');
const clock = rulesFor('clock');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

/** The Republic of China counts its years from 1912. */
const BEFORE_REPUBLIC = 1911;

/** 一点 is "a little" far more often than one o'clock, so it needs a day or a part of one beside it. */
function wholeHour(hour: Numeral, match: Match): ClockTime | undefined {
  const time = timeAt(hour, 0, match);
  const mayBeLittle = /^一[点點]$/.test(match.text) && !(match.startsText && match.endsText);
  return time && mayBeLittle ? match.weak({ ...time, isBare: true }) : time;
}

const shortPartOfDay = (match: Match): PartOfDay => (match.has('zh:early') ? MORNING : NIGHT);

function before(time: ClockTime, count: number, match: Match): ClockTime | undefined {
  return count > 0 && count < 30 && time.ms % HOUR_MS === 0 ? movedBy(time, -count, match) : undefined;
}

export const chineseRules = (): Rule[] => [
  length('<numeral> zh:piece <unit>', ({ value }, unit) => lengthOf(value, unit)),
  length('<numeral> zh:piece monthMark', ({ value }) => ({ months: value })),
  length('<numeral> zh:piece <fraction> <unit>', ({ value }, fraction, { unit }) =>
    fraction === 0.5 ? withHalf(unit, value) : undefined,
  ),
  length('<numeral> zh:piece <fraction> monthMark', ({ value }) => withHalf('months', value)),
  length('<fraction> zh:piece? <unit>', (fraction, { unit }) => (fraction === 0.5 ? withHalf(unit, 0) : undefined)),
  length('<fraction> zh:piece? monthMark', (fraction) => (fraction === 0.5 ? withHalf('months', 0) : undefined)),
  // 十分 is "very" unless more says that it is ten minutes, and 三日 is a date unless "later" follows.
  length('<numeral> minuteMark', ({ value, digits }, match) =>
    digits || isBeforeAny(match, ['later', 'ago', '<length>', '<fraction>'])
      ? match.unlikely({ minutes: value })
      : undefined,
  ),
  length('<numeral> zh:day', ({ value }, match) =>
    isBeforeAny(match, ['later', 'withinMark', '<frequency>']) ? { days: value } : undefined,
  ),
  length('<length> zh:zero <length>', (larger, smaller) => ({ ...larger, ...smaller })),
  length('<length> zh:about', (value) => value),

  clock('<numeral> hourMark', wholeHour),
  clock('<numeral> hourMark zh:zero <numeral> minuteMark?', (hour, { value }, match) =>
    value < 10 ? timeAt(hour, value, match) : undefined,
  ),
  clock('<numeral> hourMark zh:past <minutes>', (hour, count, match) => timeAt(hour, count, match)),
  minutes('<numeral> minuteMark', ({ value }) => value),
  clock('zh:short <minutes> <clock>', (count, time, match) => before(time, count, match)),
  clock('<clock> zh:short <minutes>', (time, count, match) => before(time, count, match)),
  clock('zh:early|zh:late <clock>', (time, match) =>
    time.isBare && !/\d/.test(time.words) ? undefined : inPartOfDay(shortPartOfDay(match), time, match),
  ),
  clock('zh:nextDay <clock>', (time) => (time.hasHalf ? time : { ...time, isOpen: false, hasHalf: true })),
  part('<days> zh:early|zh:late', (list, match) =>
    endsClause(match) || match.isBefore('zh:verb') ? { days: list, partsOfDay: one(shortPartOfDay(match)) } : undefined,
  ),
  part('<repeat> zh:early zh:late', (value) => ({ repeat: value, partsOfDay: { items: [MORNING, NIGHT] } })),
  part('<event> zh:when', (event) => ({ event })),
  part('zh:ahead <length>', (lead) => ({ lead })),
  part('zh:inAnother <length> later?', fromNow),
  part('from now onwardsMark? <length> later', fromNow),

  period('zh:republic <numeral> yearMark', (year) =>
    isWithin(year, 1, 300) ? inYear(BEFORE_REPUBLIC + year.value) : undefined,
  ),
  period('<numeral> <unit>', (position, { unit }, match) =>
    unit === 'quarters' && isWithin(position, 1, 4) && !isBeforeAny(match, ['later', 'ago'])
      ? { kind: 'period', unit, month: 3 * position.value - 2 }
      : undefined,
  ),
  day('<period> <daySigns>', (of, signs) => {
    const placed = of.unit === 'weeks' ? allWithin(signs, of) : undefined;
    return placed && onlyOf(placed)?.kind === 'nth' ? onlyOf(placed) : undefined;
  }),
  days('<period> <daySigns>', (of, signs) => (of.unit === 'weeks' ? allWithin(signs, of) : undefined)),
  days('zh:week <daySigns>', (signs) => signs),
  day('<ordinals> zh:week <daySigns>', ([position = 0, other], signs) => {
    const weekday = onlyOf(signs);
    return weekday?.kind === 'weekday' && !other ? nthWeekday(position, weekday) : undefined;
  }),
  day('<day> of? zh:dayAfter', (from) => offset({ days: 1 }, from)),
  day('<day> zh:sameDay', (value) => value),

  otherMonth('lunarMark <otherMonth>', (month) => month),
  day('<otherMonth> zh:lunarDay <numeral>', (month, number) =>
    isWithin(number, 1, 10) ? { kind: 'other_calendar', ...month, day: number.value } : undefined,
  ),
  // Only the lunar calendar calls a day 初五 or 廿三.
  otherMonth('leapMark? <numeral> monthMark', (month, match) => {
    const isLunar = match.has('leapMark') || match.isBefore('zh:lunarDate');
    return isLunar && isWithin(month, 1, 12)
      ? { calendar: 'chinese', month: `${month.value}${match.has('leapMark') ? 'L' : ''}` }
      : undefined;
  }),
  day('lunarMark <period> <day>', (of, value) =>
    of.year && value.kind === 'other_calendar' ? { ...value, year: of.year } : undefined,
  ),
  day('lunarMark <period> <numeral> dayMark?', ({ year, month }, { value }) =>
    year && month ? { kind: 'other_calendar', calendar: 'chinese', year, month: String(month), day: value } : undefined,
  ),
  part(
    'lunarMark? <repeat> of? lunarMark? zh:lunarDay? <numeral> and|,|mayBeAnd? <numeral?>',
    (value, first, second, match) => {
      const isLunar = match.has('lunarMark') || match.has('zh:lunarDay');
      // 十五 is fifteen, and not ten and five.
      if (second && !['and', ',', 'mayBeAnd'].some((link) => match.has(link))) return undefined;
      const numbers = [first, second ?? []].flat();
      const isWhole = !isBeforeAny(match, ['hourMark', 'monthMark']) && !/[和与跟及,、]$/.test(match.text);
      return isLunar && isWhole && value.unit === 'months' && numbers.every((each) => isWithin(each, 1, 30))
        ? { repeat: value, calendar: 'chinese', days: { items: numbers.map((each) => date(each.value)) } }
        : undefined;
    },
  ),

  repeat('every zh:piece <unit>', (unit) => repeatBy(lengthOf(1, unit))),
  repeat('zh:eachTime <day> zh:when?', (value) => (value.kind === 'named' ? { days: [value] } : undefined)),
  repeat('zh:apart <length>', (gap, match) => (match.isBefore('later') ? undefined : withGapsOf(gap, match))),
  repeat('<repeat> <daySigns>', (value, signs, match) =>
    match.isBefore('times') ? undefined : weeklyOn(value, signs),
  ),
  part('zh:only <days>', onlyInMonths),
  part('zh:only <frequency>', (count) => (count === 1 ? {} : { count })),
  part('except <days> zh:outside', ({ items }) => ({ except: items })),
  part('except holidays zh:outside', () => ({ exceptsHolidays: true })),
  part('zh:coming <length> withinMark?', (lengthAhead) => ({ lengthAhead })),
  // 下周一起 is "from next Monday", and also "together next week".
  part('<day> onwardsMark', (value, match) => {
    const note = msgWithId('reading.word_as_day', 'Reading “{words}” as a day.', { words: match.text });
    const isDoubtful = match.text.endsWith('一起') && !match.isBefore('<repeat>');
    return isDoubtful ? match.guess({ firstDay: { value, side: 'from' } }, note) : undefined;
  }),
  part('from <day> onwardsMark', (value) => ({ firstDay: { value, side: 'from' } })),
  part('from <clock> onwardsMark', (value) => ({ firstTime: { value, side: 'from' } })),
  part('until <clock> stopMark', (value) => ({ lastTime: { value, side: 'until' } })),
  part('in|around <part>', marked),

  // These words are verbs too, unless a time follows.
  role('zh:to', (match) => (isBeforeWhen(match) || match.isBefore('<numeral>') ? 'to' : undefined)),
  role('zh:to', (match) => (isBeforeAny(match, ['<day>', '<clock>']) ? 'until' : undefined)),
  role('zh:lasting', (match) => (match.isBefore('<length>') ? 'for' : undefined)),
  role('zh:except', (match) => (isBeforeWhen(match) || match.isBefore('holidays') ? 'except' : undefined)),
  role('zh:rise', (match) => (match.isBefore('zh:afterRise') ? undefined : 'onwardsMark')),
  role('zh:roughly', (match) => (match.followsLetter ? undefined : 'around')),
  role('zh:not', (match) => (isBeforeWhen(match) ? 'not' : undefined)),
  role('zh:movedTo', (match) => (match.isBefore('<day>') ? 'ruledOut' : undefined)),
  part('from <part>', (slots, match) => (match.isBefore('zh:movedTo') ? slots : undefined)),
  part('from? <clock> zh:movedTo <clock>', (old, time) => {
    const start = time.isOpen && old.partOfDay ? withPartOfDay(time, old.partOfDay) : time;
    return start && { times: one({ start }) };
  }),
  part('zh:movedTo <clock>', (start) => (start.isBare ? undefined : { times: one({ start }) })),
  idiom('<numeral> dayMark zh:numbered', () => true),
  idiom('<numeral> hourMark zh:pointOf', () => true),
  ...HAN_RULES,
];
