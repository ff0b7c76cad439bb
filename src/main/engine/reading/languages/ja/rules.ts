// Japanese goes from the larger to the smaller, and puts after a word what English puts before it.
import { allWithin, one, rangeOf, within } from '../../day-algebra.ts';
import { rulesFor, type Rule } from '../../grammar.ts';
import { clockAt, withMeridiem, withPartOfDay } from '../../hour-algebra.ts';
import { date, edgeOf, inYear } from '../../rules/days.ts';
import { hourOf } from '../../rules/hours.ts';
import { fromNow } from '../../rules/lengths.ts';
import { repeatBy } from '../../rules/repeats.ts';

const ordinal = rulesFor('ordinal');
const length = rulesFor('length');
const period = rulesFor('period');
const day = rulesFor('day');
const stretch = rulesFor('stretch');
const days = rulesFor('days');
const clock = rulesFor('clock');
const hours = rulesFor('hours');
const repeat = rulesFor('repeat');
const part = rulesFor('part');

export const japaneseRules = (): Rule[] => [
  ordinal('ordinalMark <number>', ({ value }) => value),
  length('<length> <fraction>', ({ hours: count }, fraction) => (count ? { hours: count + fraction } : undefined)),
  period('<year> yearMark', inYear),
  period('<number> monthMark', ({ value }) =>
    value >= 1 && value <= 12 ? { kind: 'period', unit: 'months', month: value } : undefined,
  ),
  day('<dayNumber> dayMark', (number) => date(number)),
  day('<period> of? <day>', (of, value) => within(value, of)),
  day('<period> of? endMark', (of) => edgeOf(-1, of)),
  day('<day> startMark <length> later', (from, by) => ({ kind: 'offset', from, by })),
  day('<day> <weekday>', (value, { weekday }, { text }) =>
    value.kind === 'date' && !text.includes('第') ? { kind: 'checked', day: value, weekday } : undefined,
  ),
  stretch('<day> startMark <day> stopMark?', (first, last) => rangeOf(first, last)),
  days('<period> of? <days>', (of, list) => allWithin(list, of)),

  clock('<number> hourMark', (hour, match) => hourOf(hour, 0, match)),
  clock('<number> hourMark <fraction>', (hour, fraction, match) => hourOf(hour, 60 * fraction, match)),
  clock('<number> hourMark <number> minuteMark', (hour, { value }, match) => hourOf(hour, value, match)),
  clock('<number> hourMark <number> minuteMark <number> secondMark', (hour, minute, second, match) =>
    clockAt(String(hour.value), minute.value, second.value, match),
  ),
  clock('<meridiem> <clock>', (meridiem, time, match) => withMeridiem(time, meridiem, match)),
  clock('<partOfDay> of? <clock>', (partOfDay, time) => withPartOfDay(time, partOfDay)),
  hours('<clock> startMark <clock> stopMark?', (start, end) => ({ start, end })),

  repeat('<length> eachMark', repeatBy),
  part('<repeat> endMark', (value) => ({ repeat: value, days: one({ kind: 'nth', position: -1, of: 'days' }) })),
  part('now startMark <length> later', fromNow),
  part('<day> startMark', (value) => ({ firstDay: { value, side: 'from' } })),
  part('<day> stopMark', (value) => ({ lastDay: { value, side: 'through' } })),
  part('<clock> startMark', (value) => ({ firstTime: { value, side: 'from' } })),
  part('<days> exceptMark', ({ items }) => ({ except: items })),
  part('<part> particle', (slots) => slots),
];
