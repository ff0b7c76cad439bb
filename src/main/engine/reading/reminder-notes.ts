// Points out the words of a reminder's sentence that could have been read another way.
import { msgWithId, type Note } from '../../../shared/message.ts';
import { guessedAs, isBareTime, type Group } from './groups.ts';
import {
  citedWords,
  isHarmless,
  isOverruled,
  leftoversOf,
  namesDay,
  namesTime,
  touches,
  type Leftover,
} from './leftovers.ts';
import { type Part, type Scan } from './scan.ts';
import { areNeighbours, hasPreposition, isAfterNoun, isBeforeNoun, roleAt, roleBefore } from './surroundings.ts';
import { textOf, type Run } from './tokens.ts';
import { repeatNotUnderstood } from './typed-rule.ts';
import type { Slots, Values } from './values.ts';
import { isIntroduced, isSubject } from './reminder-choice.ts';

const NEVER_IN_TITLE = [
  'every',
  'eachMark',
  'except',
  'exceptMark',
  'until',
  'stopMark',
  'otherZone',
  'zoneOf',
  'starting',
];

/** A title may hold any words. One that bears on the time is pointed out unless the reading plainly has no need of it. */
function belongsInTitle(scan: Scan, leftover: Leftover, read: Slots, used: readonly Run[]): boolean {
  const { slots, symbol, isWeak } = leftover;
  const isBeside = touches(scan, leftover, used);
  if (isHarmless(scan, leftover, read, used) || slots?.length || slots?.count) return true;
  if (symbol === 'foreign') return namesDay(read);
  // "The till" is a thing.
  if (symbol === 'until' && roleBefore(scan, leftover.from, 'the') && !roleBefore(scan, leftover.from - 1, 'in'))
    return true;
  if (slots) {
    const isName = roleAt(scan, leftover.from, 'personName') !== undefined;
    const isExplained =
      (isWeak && (isName || !isBeside || slots.times !== undefined)) ||
      isSubject(scan, { ...leftover, slots, notes: [] }) ||
      isIntroduced(scan, leftover) ||
      isBeforeNoun(scan, leftover) ||
      slots.partsOfDay !== undefined;
    return isExplained && (isOverruled(slots, read) || (isWeak && !isBeside && !slots.times));
  }
  if (symbol === 'before' || symbol === 'after') return !isBeside && namesTime(read);
  const isDay = scan.chart.at(leftover.from, '<unit>').some(({ value }) => (value as Values['unit']).unit === 'days');
  if (symbol === '<number>' || isDay) return !isBeside || isAfterNoun(scan, leftover);
  return !NEVER_IN_TITLE.includes(symbol) && !isBeside;
}

export function titleNotes(scan: Scan, typed: string, read: Slots, used: readonly Run[]): Note[] {
  const leftovers = leftoversOf(scan, used).filter((each) => !belongsInTitle(scan, each, read, used));
  const isLeft = (symbol: string): boolean => leftovers.some((each) => each.symbol === symbol);
  const repeats = (read.repeat ?? read.rrule) !== undefined;
  // A repeat or an exception that is not understood must not become a title beside a time that is wrong without it.
  if (repeats ? ['except', 'exceptMark', 'until'].some(isLeft) : ['every', 'eachMark'].some(isLeft) && !namesDay(read))
    throw repeatNotUnderstood(typed);
  const words = [...new Set(leftovers.map((each) => textOf(scan.text, each)))].slice(0, 4);
  return words.length === 0
    ? []
    : [
        msgWithId('reading.in_title', 'Reading {words} as part of the title, not of the time.', {
          words: citedWords(words),
        }),
      ];
}

/** With no day, "morgens um 8" may mean each morning. In "um 8 Uhr morgens" the word only settles the hour. */
export function habitNotes(scan: Scan, { slots, parts }: Group): Note[] {
  const word = parts.map(({ from }) => roleAt(scan, from, 'habitual')).find(Boolean);
  if (!word || namesDay(slots) || (slots.firstDay ?? slots.lastDay)) return [];
  return [msgWithId('reading.habit_once', 'It comes only once. For every day, add “daily”.')];
}

export function doubtsAbout(scan: Scan, part: Part, used: readonly Run[]): Note[] {
  const isOpenEnded = isBeforeNoun(scan, part) && !used.some(({ from }) => from === part.to);
  // In "pay 20 tomorrow" the number may belong to the task.
  const followsTask =
    !hasPreposition(scan, part) &&
    part.from > 0 &&
    !used.some((run) => run.to <= part.from && areNeighbours(scan, run, part));
  const isDoubtful = isBareTime(part.slots)
    ? isOpenEnded || followsTask
    : part.isWeak && isOpenEnded && part.slots.days !== undefined;
  return [...part.notes, ...(isDoubtful ? [guessedAs(scan, part, part.slots)] : [])];
}
