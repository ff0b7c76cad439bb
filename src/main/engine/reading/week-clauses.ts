// Cuts a text about someone's week into clauses, each with the weekdays that it is for.
import type { Note } from '../../../shared/message.ts';
import { endsAt, readCell, weekdaysIn } from './cell.ts';
import type { Chart, Phrase } from './chart.ts';
import type { ScanOptions } from './scan.ts';
import { textOf, type Run } from './tokens.ts';
import type { ClockRange, Day, List } from './values.ts';

type Kind = 'work' | 'lunch' | 'pause' | 'noLunch' | 'off';

export interface Clause {
  readonly kind: Kind;
  readonly weekdays?: readonly number[];
  readonly ranges: readonly ClockRange[];
  readonly text: string;
}

/** A piece is a list of weekdays, or a clause that has not been given its weekdays yet. */
interface Piece extends Run {
  kind: Kind | 'days';
  to: number;
  weekdays?: readonly number[];
  readonly ranges: ClockRange[];
  /** The pieces between two semicolons or line ends share a number. */
  readonly line: number;
}

export interface ClauseOptions extends ScanOptions {
  /** The text is known to give a break, as it is under such a header, and so needs no word for one. */
  readonly isBreak?: boolean;
}

const KINDS: Record<string, Kind> = {
  lunch: 'lunch',
  pause: 'pause',
  absent: 'off',
  except: 'off',
  not: 'off',
  noLunch: 'noLunch',
};
const isBreak = (kind: Piece['kind'] | undefined): boolean =>
  kind === 'lunch' || kind === 'pause' || kind === 'noLunch';

/** Only lunch may have a time without an end. */
function fits(phrase: Phrase, chart: Chart): boolean {
  if (phrase.kind !== 'hours') return phrase.kind === 'role' || weekdaysIn(phrase) !== undefined;
  const from = phrase.from - Number(endsAt(chart, phrase.from, 'at'));
  return (phrase.value as ClockRange).end !== undefined || endsAt(chart, from, 'lunch');
}

/** Joins the ranges that follow one another, and gives a word such as "lunch" the range beside it. */
function piecesOf(phrases: readonly Phrase[], lineOf: (at: number) => number, startsWithBreak: boolean): Piece[] {
  const pieces: Piece[] = startsWithBreak ? [{ kind: 'pause', from: 0, to: 0, line: 0, ranges: [] }] : [];
  for (const [position, phrase] of phrases.entries()) {
    const { from, to, value } = phrase;
    const line = lineOf(from);
    const last = pieces.at(-1)?.line === line ? pieces.at(-1) : undefined;
    const [next, afterNext] = [phrases[position + 1], phrases[position + 2]];
    const weekdays = weekdaysIn(phrase);
    const kind = phrase.kind === 'role' ? KINDS[value as string] : undefined;
    if (weekdays && last?.kind === 'days') {
      Object.assign(last, { to, weekdays: [...(last.weekdays ?? []), ...weekdays] });
    } else if (weekdays) {
      pieces.push({ kind: 'days', from, to, line, weekdays, ranges: [] });
    } else if (kind) {
      // In "9-5, 12-1 lunch" the word comes after its range.
      const followsRange =
        isBreak(kind) &&
        last?.kind === 'work' &&
        last.to === from &&
        next?.kind !== 'hours' &&
        afterNext?.kind !== 'hours';
      const takesRange =
        followsRange && (last.ranges.length > 1 || pieces.every((piece) => piece === last || piece.kind === 'days'));
      pieces.push({ kind, from, to, line, ranges: takesRange ? last.ranges.splice(-1) : [] });
    } else if (
      last?.kind === 'days' &&
      isBreak(pieces.at(-2)?.kind) &&
      pieces.at(-2)?.ranges.length === 0 &&
      pieces.length === 2
    ) {
      // The days may stand between a break and its hours, as in "lunch Friday 12-1".
      pieces.at(-2)?.ranges.push(value as ClockRange);
    } else if (
      last &&
      (last.kind === 'work' || last.kind === 'pause' || (last.kind !== 'days' && last.ranges.length === 0))
    ) {
      // "Except 12-1" is a break.
      Object.assign(last, { to, kind: last.kind === 'off' ? 'pause' : last.kind, ranges: [...last.ranges, value] });
    } else {
      pieces.push({ kind: 'work', from, to, line, ranges: [value as ClockRange] });
    }
  }
  return pieces.filter(({ kind, ranges }) => kind !== 'work' || ranges.length > 0);
}

/** Gives each list of weekdays to the piece that it belongs to. A list that none takes is work with no hours named. */
function withWeekdays(line: readonly Piece[]): Piece[] {
  const free = new Set(line.filter(({ kind }) => kind === 'days'));
  const claim = (piece: Piece, ...lists: (Piece | undefined)[]): void => {
    const list = lists.find((each) => each && free.has(each));
    if (!list) return;
    free.delete(list);
    piece.weekdays = list.weekdays;
  };
  const each = (test: (kind: Piece['kind']) => boolean, act: (piece: Piece, at: number) => void): void =>
    line.forEach((piece, at) => test(piece.kind) && act(piece, at));

  each(
    (kind) => kind === 'off',
    (piece, at) =>
      claim(
        piece,
        line[at + 2]?.kind === 'work' && line[at - 1]?.kind === 'days' ? undefined : line[at + 1],
        line[at - 1],
      ),
  );
  // The days follow their hours in "9-5 Mon-Thu, 9-1 Fri", but not in "9-5, Fri 9-1".
  const ofWork = line.filter((piece) => piece.kind === 'work' || free.has(piece));
  const daysFollow = ofWork[0]?.kind === 'work' && ofWork.at(-1)?.kind === 'days';
  each(
    (kind) => kind === 'work',
    (piece, at) => claim(piece, line[daysFollow ? at + 1 : at - 1]),
  );
  each(isBreak, (piece, at) => claim(piece, line[at - 1], line[at + 1]));
  return line.flatMap((piece) => (piece.kind !== 'days' ? piece : free.has(piece) ? { ...piece, kind: 'work' } : []));
}

/** A break without days is for every day if it is the only one and comes first or last, and else for the hours before it. */
function scopeBreaks(pieces: readonly Piece[]): void {
  const work = pieces.filter(({ kind }) => kind === 'work');
  const isAmongWork = ({ from }: Piece): boolean =>
    work.some((each) => each.from < from) && work.some((each) => each.from > from);
  const breaks = pieces.filter(({ kind, weekdays }) => isBreak(kind) && !weekdays);
  if (breaks.some(isAmongWork))
    for (const piece of breaks) piece.weekdays = work.findLast(({ from }) => from < piece.from)?.weekdays;
}

/** "Fridays" and "every Friday" cannot mean one date. */
const isHabit = ({ kind, value }: Phrase): boolean =>
  kind === 'repeat' ||
  (kind === 'days' && (value as List<Day>).items.some((day) => day.kind === 'weekday' && day.isPlural));

export function weekClauses(
  typed: string,
  { isBreak: startsWithBreak = false, ...options }: ClauseOptions,
): { clauses: Clause[]; rest: readonly string[]; notes: Note[]; isAboutWeek: boolean } {
  const joiners = ['-', '&', 'works', 'is', 'with', 'a', 'at', 'from', 'for', 'but'];
  const symbols = ['<hours>', '<days>', '<repeat>', ...Object.keys(KINDS)];
  const { chart, phrases, rest } = readCell(typed, symbols, fits, { ...options, joiners });
  const { tokens } = chart.text;
  const lineOf = (at: number): number => tokens.slice(0, at).filter(({ key }) => key === ';' || key === '\n').length;
  const unplaced = piecesOf(phrases, lineOf, startsWithBreak);
  const lines = [...new Set(unplaced.map(({ line }) => line))];
  const pieces = lines.flatMap((line) => withWeekdays(unplaced.filter((piece) => piece.line === line)));
  scopeBreaks(pieces);
  const saysWork =
    tokens.some((_, at) => chart.at(at, 'works').length > 0) && pieces.some(({ kind }) => kind === 'work');
  const isRoutine = ({ kind, weekdays, ranges, from }: Piece): boolean => {
    if (kind === 'off') return phrases.some(isHabit);
    // "Lunch at 1" and "lunch Friday 12-1" are likelier to be appointments than "breaks for lunch" is.
    const isSpelledOut = phrases.some((word) => word.from === from && word.to > from + 1);
    if (isBreak(kind))
      return weekdays?.length === 1 ? phrases.some(isHabit) : isSpelledOut || ranges.some(({ end }) => end);
    return ranges.length > 0 && (weekdays?.length ?? 0) > 2;
  };
  return {
    clauses: pieces.map(({ kind, weekdays, ranges, ...run }) => ({
      kind: kind as Kind,
      weekdays,
      ranges,
      text: textOf(chart.text, run),
    })),
    rest,
    notes: phrases.flatMap(({ notes }) => notes),
    isAboutWeek: saysWork || pieces.some(isRoutine),
  };
}
