// The words that no part of the reading used, and which of them could bear on the time.
import { Info } from 'luxon';
import { listOf, msg, type Sayable } from '../../../shared/message.ts';
import { lazy } from '../../util/memo.ts';
import { languagesOfShortWeekday } from './languages/short-weekdays.ts';
import type { Part, Scan } from './scan.ts';
import { areNeighbours, isAttribute, isBeforeNoun, isFiller, overlaps, roleBefore } from './surroundings.ts';
import { isUnspaced, textOf, tokenize, type Run } from './tokens.ts';
import type { Slots } from './values.ts';

export interface Leftover extends Run {
  /** This is a role, a kind such as `<unit>`, or `foreign` or `foreignShort` for a day in a language that is not being read. */
  readonly symbol: string;
  readonly isWeak: boolean;
  /** A whole part that was not used has its slots. */
  readonly slots?: Slots;
}

const BEARING = [
  ...[
    'otherZone',
    'zoneOf',
    'every',
    'except',
    'until',
    'before',
    'after',
    'not',
    'ruledOut',
    'ago',
    'starting',
    'vague',
  ],
  ...['eachMark', 'stopMark', 'exceptMark'],
  ...['<which>', '<unit>', '<ordinal>', '<fraction>', '<weekday>', '<month>', '<frequency>', '<number>'],
];

/** Some of these words are far more often something else, as "back" is in "I'll be back". */
const isAside = (scan: Scan, { from, to, symbol, isWeak }: Leftover): boolean =>
  (symbol === 'ago' && isWeak) ||
  (symbol === '<which>' && scan.chart.at(from, '<which>').every(({ value }) => value === 'this')) ||
  (symbol === 'otherZone' &&
    to - from === 1 &&
    scan.chart.at(from, 'filler').length > 0 &&
    !scan.chart.isUnknownWord(from - (scan.text.tokens[from - 1]?.key === '.' ? 2 : 1)));

const OTHER_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'pl', 'tr', 'ru'];

const keysOf = (words: readonly string[]): Set<string> =>
  new Set(words.flatMap((word) => (word.includes(' ') ? [] : (tokenize(word).tokens[0]?.key ?? []))));

const foreignWords = lazy(() => ({
  days: keysOf(
    OTHER_LANGUAGES.flatMap((locale) => {
      const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
      return [...Info.weekdays('long', { locale }), ...[-1, 1, 2].map((days) => relative.format(days, 'day'))];
    }),
  ),
  months: keysOf(OTHER_LANGUAGES.flatMap((locale) => Info.monthsFormat('long', { locale }))),
}));

/** A day that is named in another language must not be passed over, which would make it today. */
function isForeignDay({ text: { tokens }, chart }: Scan, at: number): boolean {
  const key = tokens[at]?.key ?? '';
  if (!chart.isUnknownWord(at) || key.length < 3) return false;
  const isBesideNumber = tokens.slice(Math.max(0, at - 2), at).some(({ type }) => type === 'digits');
  return foreignWords().days.has(key) || (isBesideNumber && foreignWords().months.has(key));
}

/** The language that is being read has had its say about its own short forms. */
function isShortWeekday({ text, language }: Scan, at: number): boolean {
  const languages = languagesOfShortWeekday(text, at);
  return languages.length > 0 && !languages.includes(language);
}

function leftoverAt(scan: Scan, from: number, limit: number): Leftover | undefined {
  const part = scan.parts.find((each: Part) => each.from === from && each.to <= limit);
  if (scan.chart.at(from, '<weekday>').length === 0 && (!part || part.isWeak) && isShortWeekday(scan, from))
    return { from, to: from + 1, symbol: 'foreignShort', isWeak: false };
  const words = BEARING.flatMap((symbol) =>
    scan.chart.at(from, symbol).flatMap(({ to, isWeak }) => (to <= limit ? { from, to, symbol, isWeak } : [])),
  );
  const word = words.find((each) => !isAside(scan, each));
  if (part) return { from, to: part.to, symbol: '<part>', isWeak: part.isWeak, slots: part.slots };
  return word ?? (isForeignDay(scan, from) ? { from, to: from + 1, symbol: 'foreign', isWeak: false } : undefined);
}

/** Returns the runs between those that were used. */
export function unusedRuns({ text }: Scan, used: readonly Run[]): Run[] {
  const runs: Run[] = [];
  let from = 0;
  for (const run of used.toSorted((a, b) => a.from - b.from)) {
    if (run.from > from) runs.push({ from, to: run.from });
    from = Math.max(from, run.to);
  }
  return from < text.tokens.length ? [...runs, { from, to: text.tokens.length }] : runs;
}

/** Returns the words that were not used, without the fillers. Characters that no space parts come as one word. */
export function unreadWords(scan: Scan, used: readonly Run[]): string[] {
  const { tokens } = scan.text;
  const continuesWord = (at: number): boolean =>
    tokens[at]?.isJoined === true && isUnspaced(tokens[at].text) && isUnspaced(tokens[at - 1]?.text);
  return unusedRuns(scan, used).flatMap(({ from, to }) => {
    const words: { from: number; to: number }[] = [];
    for (let at = from; at < to; at++) {
      const last = words.at(-1);
      if (last?.to === at && continuesWord(at)) last.to++;
      else if (!isFiller(scan, at)) words.push({ from: at, to: at + 1 });
    }
    return words.map((word) => textOf(scan.text, word));
  });
}

export function leftoversOf(scan: Scan, used: readonly Run[]): Leftover[] {
  const leftovers: Leftover[] = [];
  for (const { from, to } of unusedRuns(scan, [...used, ...scan.idioms])) {
    for (let at = from; at < to; at++) {
      const leftover = leftoverAt(scan, at, to);
      if (!leftover) continue;
      leftovers.push(leftover);
      at = leftover.to - 1;
    }
  }
  return leftovers;
}

export const touches = (scan: Scan, run: Run, used: readonly Run[]): boolean =>
  used.some((each) => !overlaps(each, run) && areNeighbours(scan, each, run));

export const namesDay = ({ days, shift, stampMs, repeat, rrule }: Slots): boolean =>
  (days ?? shift ?? stampMs ?? repeat ?? rrule) !== undefined;

export const namesTime = ({ times, shift, stampMs, partsOfDay, firstTime, event }: Slots): boolean =>
  (times ?? shift ?? stampMs ?? partsOfDay ?? firstTime ?? event) !== undefined;

/** Tells whether the reading has its own answer to the question that a leftover part would have answered. */
export const isOverruled = (left: Slots, read: Slots): boolean =>
  (!namesDay(left) || namesDay(read)) && (!namesTime(left) || namesTime(read) || left.shift !== undefined);

const isNumber = ({ symbol, slots, isWeak }: Leftover): boolean =>
  symbol === '<number>' || (isWeak && (slots?.times !== undefined || slots?.stampMs !== undefined));

/** Tells whether a leftover plainly belongs to the rest of the sentence, in a message and a reminder alike. */
export function isHarmless(scan: Scan, leftover: Leftover, read: Slots, used: readonly Run[]): boolean {
  const { slots, isWeak } = leftover;
  if (leftover.symbol === 'foreignShort') return namesDay(read);
  if (isNumber(leftover))
    return isBeforeNoun(scan, leftover)
      ? namesTime(read) || !touches(scan, leftover, used)
      : namesTime(read) && !touches(scan, leftover, used);
  if (leftover.symbol.startsWith('<') && isAttribute(scan, leftover))
    return (
      !slots ||
      isOverruled(slots, read) ||
      (isWeak && !/\d/.test(textOf(scan.text, leftover)) && !touches(scan, leftover, used))
    );
  const [day] = slots?.days?.items ?? [];
  // A month is also a person's name, and "may" and "march" are verbs.
  if (isWeak && day?.kind === 'period') {
    const words = textOf(scan.text, leftover);
    const isVerb =
      scan.chart.at(leftover.from, '<month>').some((month) => month.isWeak) &&
      (leftover.from === 0 || words === words.toLowerCase());
    return (
      isVerb ||
      roleBefore(scan, leftover.from, 'with') !== undefined ||
      (/^\d/.test(words) && isBeforeNoun(scan, leftover))
    );
  }
  if (isWeak && day?.kind === 'weekday') return namesDay(read);
  if (isWeak && slots?.partsOfDay) return namesTime(read) || slots.partsOfDay.items[0]?.isMeal === true;
  return (
    isWeak &&
    (!slots ||
      day?.kind === 'named' ||
      (slots.event !== undefined && namesTime(read)) ||
      Object.keys(slots).length === 0)
  );
}

/** Lists words of the text for a note, each in quotation marks of its own. */
export const citedWords = (list: readonly string[]): Sayable =>
  listOf(
    list.map((words) => msg('“{words}”', { words })),
    'comma',
  );
