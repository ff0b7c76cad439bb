// What Japanese needs beyond the rules that it shares with Chinese.
import { isWithinDay, minutesIn, one, allWithin } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { movedBy } from '../../hour-algebra.ts';
import { inYear, nthWeekday, offset } from '../../rules/days.ts';
import { lengthOf } from '../../rules/lengths.ts';
import { onlyInMonths, repeatBy } from '../../rules/repeats.ts';
import type { Day, List, Period } from '../../values.ts';
import { WEEKEND } from '../common-entries.ts';
import {
  endsClause,
  HAN_RULES,
  isBeforeAny,
  isBeforeWhen,
  isWithin,
  onlyOf,
  pastMidnight,
  timeAt,
  weeklyOn,
  withGapsOf,
} from '../han/rules.ts';
import { BEFORE_ERA } from './figures.ts';

const role = rulesFor('role');
const ordinals = rulesFor('ordinals');
const length = rulesFor('length');
const period = rulesFor('period');
const weekdayRule = rulesFor('weekday');
const day = rulesFor('day');
const days = rulesFor('days');
const clock = rulesFor('clock');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

const ERAS = { 'ja:reiwa': BEFORE_ERA.R, 'ja:heisei': BEFORE_ERA.H, 'ja:showa': BEFORE_ERA.S };

function inEra(year: number, match: Match): Period | undefined {
  const start = Object.entries(ERAS).find(([era]) => match.has(era))?.[1];
  return start === undefined || year < 1 || year > 99 ? undefined : inYear(start + year);
}

/** One sign such as 金 is a weekday only where no word goes on from it. */
const standsAlone = (match: Match): boolean =>
  endsClause(match) || isBeforeAny(match, ['<clock>', ':', 'particle', 'absent', 'exceptMark', 'ja:weekday']);

const isSeveral = ({ items: [first, second] }: List<Day>): boolean => second !== undefined || first?.kind === 'range';

/** 土日 by itself is the word for the weekend, and no list of two days. */
const isWeekend = ({ text }: Match): boolean => /(?<![月火水木金])土日$/.test(text);

/** A particle is the first sound of many words too, as the で of できる and the は of はがき are. */
const particles = (['ni', 'no', 'wa', 'de'] as const).map((name) =>
  role(`ja:${name}`, (match) => (match.isBefore(`ja:after-${name}`) ? undefined : 'particle')),
);

export const japaneseRules = (): Rule[] => [
  clock('<numeral> hourMark', (hour, match) => pastMidnight(hour, 0, match) ?? timeAt(hour, 0, match)),
  clock('<numeral> hourMark <fraction>', (hour, fraction, match) => pastMidnight(hour, 60 * fraction, match)),
  clock('<numeral> hourMark <numeral> minuteMark', (hour, { value }, match) => pastMidnight(hour, value, match)),
  clock('<numeral> hourMark <length> ago', (hour, by, match) => {
    const time = isWithinDay(by) && !by.hours ? timeAt(hour, 0, match) : undefined;
    return time && movedBy(time, -minutesIn(by), match);
  }),
  part('<day> of? ja:nextDay <clock>', (from, time) => ({
    days: one({ kind: 'offset', from, by: { days: 1 } }),
    times: one({ start: time }),
  })),
  part('<clock> ja:orLater', (value) => ({ firstTime: { value, side: 'after' } })),
  clock('ja:nextDay <clock>', (time) => ({ ...time, isOpen: false, hasHalf: true })),

  period('ja:reiwa|ja:heisei|ja:showa <numeral> yearMark', ({ value }, match) => inEra(value, match)),
  period('ja:reiwa|ja:heisei|ja:showa ja:firstYear', (match) => inEra(1, match)),
  ordinals('<numeral> ja:nth', (position) => (isWithin(position, 1, 5) ? [position.value] : undefined)),
  ordinals('fromEndMark <numeral> ja:nth', (position) => (isWithin(position, 1, 31) ? [-position.value] : undefined)),
  // 土日 alone is the coming weekend, and 土日の9時 is each of its days.
  weekdayRule('ja:saturdayAndSunday', (match) =>
    /^(?:[のはに] )?(?:\d|[朝昼夜午])/.test(match.following) ? { ...WEEKEND, isPlural: true } : WEEKEND,
  ),
  day('<day> ( <daySigns> ・|,|/? holidays )', (value, signs) => {
    const weekday = onlyOf(signs);
    return weekday?.kind === 'weekday' ? { kind: 'checked', day: value, weekday: weekday.weekday } : undefined;
  }),
  day('<day> of? ja:dayBefore|ja:dayAfter', (from, match) => offset({ days: match.has('ja:dayAfter') ? 1 : -1 }, from)),
  day('<day> ja:sameDay', (value, match) => (value.kind === 'named' && !match.isBeforeNoun() ? value : undefined)),
  day('<ordinals> of? <daySigns>', ([position = 0, other], signs, match) => {
    const weekday = onlyOf(signs);
    // 2番目の日 is the second day, and no Sunday.
    const isDay = match.text.endsWith('の日');
    return weekday?.kind === 'weekday' && !other && !isDay && standsAlone(match)
      ? nthWeekday(position, weekday)
      : undefined;
  }),
  days('<daySigns> ja:weekday?', (signs, match) => {
    if (isWeekend(match)) return undefined;
    if (isSeveral(signs))
      return match.has('ja:weekday') || !match.isBeforeNoun() || !match.followsLetter ? signs : undefined;
    const isPlaced =
      isBeforeAny(match, ['<clock>', 'absent', 'exceptMark']) || (match.isBefore('particle') && match.isBefore('is'));
    return !match.followsLetter && !match.has('ja:weekday') && isPlaced ? signs : undefined;
  }),
  days('<period> of? <daySigns>', (of, signs, match) =>
    of.unit === 'weeks' && !isWeekend(match) && (isSeveral(signs) || standsAlone(match))
      ? allWithin(signs, of)
      : undefined,
  ),

  length('<length> ja:about', (value) => value),
  role('<length>', (_value, { text }) => (/(?:[日週年]|[かヶヵカケ箇]月)間$/.test(text) ? 'long' : undefined)),
  repeat('<length> ja:apart', withGapsOf),
  repeat('<repeat> of? <daySigns>', (value, signs, match) =>
    isSeveral(signs) || standsAlone(match) ? weeklyOn(value, signs) : undefined,
  ),
  repeat('<days> eachMark', ({ items }) =>
    items.every(({ kind }) => kind === 'weekday' || kind === 'named') ? { days: items } : undefined,
  ),
  repeat('<unit> particle? <frequency>', (unit, count, match) =>
    match.followsLetter ? undefined : { ...repeatBy(lengthOf(1, unit)), timesEach: count > 1 ? count : undefined },
  ),
  repeat('monthMark particle? <frequency>', (count, match) =>
    match.followsLetter ? undefined : { unit: 'months', timesEach: count > 1 ? count : undefined },
  ),
  repeat('<weekday> <length> eachMark', ({ weekday, through }, { days: interval }) =>
    weekday === 0 && through === 4 && interval ? { unit: 'weekdays', interval } : undefined,
  ),
  part('<days> ja:only', onlyInMonths),
  // A reminder's description gives the lead time after its place.
  part(', <length> ago', (lead, match) => (match.preceding === ')' && endsClause(match) ? { lead } : undefined)),
  part('ja:remaining <length>', (shift) => ({ shift })),
  part('of? <length> ago particle?', (lead, match) =>
    match.has('of') || match.isBefore('remind') ? { lead } : undefined,
  ),

  ...particles,
  role('ja:no', (match) => (match.isBefore('ja:after-no') ? undefined : 'of')),
  role('ja:notBut', (match) => (isBeforeWhen(match) || match.isBefore(',') ? 'ruledOut' : undefined)),
  role('ja:hard', (match) => (match.isBeforeNoun() ? undefined : 'ruledOut')),
  idiom('<numeral> minuteMark of <numeral>', (_whole, _part, match) =>
    match.isBefore('<unit>') || match.isBefore('hourMark') ? undefined : true,
  ),
  idiom('<numeral> ja:notTime', () => true),
  ...HAN_RULES,
];
