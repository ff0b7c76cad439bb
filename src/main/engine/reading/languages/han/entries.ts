// The entries that Japanese and Chinese share, and short ways to write their own.
import { one } from '../../day-algebra.ts';
import { means, roles, series, wordList, type Entry, type Role } from '../../lexicon.ts';
import { date } from '../../rules/days.ts';
import type { Period, Unit } from '../../values.ts';
import { unit, weekday } from '../common-entries.ts';

const DIGITS = [...'〇一二三四五六七八九'];

/** Returns the ways to write a number below 100, such as 二十三 and 廿三. */
export function inCharacters(value: number): string[] {
  const [tens, ones] = [Math.floor(value / 10), value % 10];
  if (tens === 0) return value === 0 ? ['〇', '零'] : [DIGITS[ones] as string];
  const starts = [`${tens > 1 ? DIGITS[tens] : ''}十`, ...(tens === 2 ? ['廿'] : tens === 3 ? ['卅'] : [])];
  return starts.map((start) => start + (ones > 0 ? DIGITS[ones] : ''));
}

/** Returns each word of the first list with each of the next after it. An empty word makes its list optional. */
export const joined = (...lists: readonly string[]): string =>
  lists
    .map(wordList)
    .reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)))
    .filter(Boolean)
    .join();

/** The lists run from two periods ago to two ahead. */
export const periods = (name: Period['unit'], lists: readonly string[]): Entry[] =>
  series('period', (position) => ({ kind: 'period', unit: name, ahead: position - 2 }), lists);

/** The lists run from three days ago to three ahead. */
export const nearDays = (lists: readonly string[]): Entry[] =>
  series('day', (position) => ({ kind: 'relative', days: position - 3 }), lists);

/** The lists start with Monday. */
export const daySigns = (lists: readonly string[]): Entry[] =>
  series('daySigns', (position) => one(weekday(position)), lists);

/** A unit of one character is in many ordinary words too, and so is not missed where it is left over. */
export const shortUnit = (name: Unit, words: string): Entry => ({ ...unit(name, words), isWeak: true });

/** Gives the names of days that have a set date, by month and day. */
export const setDates = (table: readonly [month: number, day: number, words: string][]): Entry[] =>
  table.map(([month, day, words]) => means('day', date(day, month), words));

/** Gives words all of some roles. */
export const inRoles = (names: readonly Role[], words: string): Entry[] =>
  names.map((role) => means('role', role, words));

/** These are the first, the second and the last ten days of a month. */
const thirdsOfMonth = (): Entry[] => [
  means('stretch', { kind: 'range', first: date(1), last: date(10) }, '上旬, 初旬'),
  means('stretch', { kind: 'range', first: date(11), last: date(20) }, '中旬'),
  means('stretch', { kind: 'range', first: date(21), last: { kind: 'nth', position: -1, of: 'days' } }, '下旬'),
];

const inEveryOtherMonth = (firstLeftOut: number, words: string): Entry =>
  means(
    'part',
    {
      repeat: { unit: 'months' },
      except: Array.from({ length: 6 }, (_, at): Period => ({
        kind: 'period',
        unit: 'months',
        month: firstLeftOut + 2 * at,
      })),
    },
    words,
  );

export const sharedEntries = (): Entry[] => [
  ...series(
    'numeral',
    (value) => ({ value }),
    Array.from({ length: 100 }, (_, value) => inCharacters(value).join()),
  ),
  means('numeral', { value: 0 }, '○'),
  { ...means('fraction', 1 / 2, '半'), isWeak: true },
  means('meridiem', 'am', 'am, a.m.'),
  means('meridiem', 'pm', 'pm, p.m.'),
  ...thirdsOfMonth(),
  inEveryOtherMonth(1, '偶数月, 偶数月份'),
  inEveryOtherMonth(2, '奇数月, 奇数月份'),
  ...roles({
    hundredMark: '百',
    yearMark: '年',
    monthMark: '月',
    minuteMark: '分',
    secondMark: '秒',
    ordinalMark: '第',
    quarterMark: 'q',
    sol: 'sol',
  }),
];
