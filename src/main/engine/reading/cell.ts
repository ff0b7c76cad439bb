// A cell is a text whose subject is known, such as a field for work hours. It may use words that a sentence could not.
import type { Chart, Phrase } from './chart.ts';
import { bestCover } from './cover.ts';
import { weekdaysOf } from './day-algebra.ts';
import { usualLanguages, worthiest } from './language-choice.ts';
import { chartOf, type ScanOptions } from './scan.ts';
import { textOf, tokenize, type Run } from './tokens.ts';
import type { Day, List, Repeat } from './values.ts';

export interface Cell {
  readonly chart: Chart;
  readonly phrases: readonly Phrase[];
  /** These are the stretches of words that are no part of any phrase. */
  readonly gaps: readonly Run[];
  /** This is the text of each gap. */
  readonly rest: readonly string[];
}

interface CellOptions extends ScanOptions {
  /** Words with these roles only join the phrases, as commas do. */
  readonly joiners?: readonly string[];
}

const SEPARATORS = [',', ';', ':', '(', ')', '.', '/', '+', '\n', 'and', 'on'];

function gapsBetween(chart: Chart, phrases: readonly Phrase[], joiners: readonly string[]): Run[] {
  const joinersAt = (at: number): Phrase[] => joiners.flatMap((role) => chart.at(at, role));
  return [...phrases, { from: chart.text.tokens.length }].flatMap(({ from: end }, position) => {
    let [from, to] = [phrases[position - 1]?.to ?? 0, end];
    while (from < to && joinersAt(from).some((word) => word.to <= to))
      from = Math.max(...joinersAt(from).flatMap((word) => (word.to <= to ? word.to : [])));
    const lastJoiner = (): Phrase | undefined =>
      Array.from({ length: to - from }, (_, at) => joinersAt(from + at))
        .flat()
        .find((word) => word.to === to);
    for (let word; (word = lastJoiner());) to = word.from;
    return from < to ? { from, to } : [];
  });
}

export const endsAt = (chart: Chart, to: number, role: string): boolean =>
  chart.text.tokens.slice(0, to).some((_, from) => chart.at(from, role).some((word) => word.to === to));

/** `symbols` are kinds of phrase, such as `<days>`, and roles. English is always understood too. */
export function readCell(
  typed: string,
  symbols: readonly string[],
  fits: (phrase: Phrase, chart: Chart) => boolean,
  { joiners = [], ...options }: CellOptions = {},
): Cell {
  const text = tokenize(typed);
  const covers = usualLanguages(options.language).map((language) => {
    const chart = chartOf(text, language, options, true);
    return { chart, ...bestCover(chart, symbols, (phrase) => fits(phrase, chart)) };
  });
  const { chart, phrases } = worthiest(covers);
  for (const { problem } of phrases) if (problem) throw problem;
  const gaps = gapsBetween(chart, phrases, [...SEPARATORS, ...joiners]);
  return { chart, phrases, gaps, rest: gaps.map((gap) => textOf(text, gap)) };
}

export function weekdaysIn({ kind, value }: Phrase): number[] | undefined {
  if (kind === 'days') return weekdaysOf((value as List<Day>).items);
  const { unit, interval = 1, days } = value as Repeat;
  if (kind !== 'repeat' || interval !== 1) return undefined;
  return days
    ? weekdaysOf(days)
    : unit === 'days'
      ? [0, 1, 2, 3, 4, 5, 6]
      : unit === 'weekdays'
        ? [0, 1, 2, 3, 4]
        : undefined;
}
