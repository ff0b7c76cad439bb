// Finds whom a text such as "Design lead is off on Friday" is about.
import { endsAt } from './cell.ts';
import type { Chart } from './chart.ts';
import { usualLanguages } from './language-choice.ts';
import { chartOf, type ScanOptions } from './scan.ts';
import { isUnspaced, tokenize, type Token } from './tokens.ts';

export interface Subject<Person> {
  /** These fit equally well. */
  readonly people: readonly Person[];
  /** The rest of the text starts here. */
  readonly end: number;
}

const wordsOf = (text: string): Token[] => tokenize(text).tokens.filter(({ type }) => type !== 'mark');

/** A text starts with a whole label, or with its first words, or with "I" for `self`. */
export function subjectOf<Person extends { readonly label: string }>(
  typed: string,
  people: readonly Person[],
  self: Person | undefined,
  options: ScanOptions,
): Subject<Person> | undefined {
  const words = wordsOf(typed);
  const first = words[0]?.key ?? '';
  const matches = people
    // Most labels are ruled out without being cut into words.
    .filter(({ label }) => /\P{ASCII}/u.test(label) || label.toLowerCase().includes(first))
    .map((person) => {
      const own = wordsOf(person.label);
      const differsAt = own.findIndex(({ key }, at) => key !== words[at]?.key);
      // The first characters of a name are no word of it.
      const isInWord = own[differsAt]?.isJoined === true && isUnspaced(own[differsAt].text);
      const count = differsAt < 0 ? own.length : isInWord ? 0 : differsAt;
      return { person, count, score: count === 0 ? 0 : 2 * count + Number(differsAt < 0) };
    });
  const best = Math.max(0, ...matches.map(({ score }) => score));
  const found = matches.filter(({ score }) => score === best);
  if (best > 0) return { people: found.map(({ person }) => person), end: words[(found[0]?.count ?? 0) - 1]?.end ?? 0 };

  // The longest word for oneself, such as "I'm", has three tokens.
  const text = tokenize(typed.slice(0, words[2]?.end));
  const word = usualLanguages(options.language)
    .map((language) => chartOf(text, language, options, true).at(0, 'self').at(-1))
    .find(Boolean);
  return self && word && { people: [self], end: text.tokens[word.to - 1]?.end ?? 0 };
}

/** Where the verb comes last, the words open with the subject's mark or the days. With an hour they may be a task. */
function endsWithTravel(chart: Chart): boolean {
  const { tokens } = chart.text;
  const end = tokens.findLastIndex(({ type }) => type !== 'mark') + 1;
  return (
    ['subjectMark', '<days>', '<part>'].some((symbol) => chart.at(0, symbol).length > 0) &&
    endsAt(chart, end, 'travels') &&
    tokens.every((_, at) => chart.at(at, '<clock>').every(({ isWeak }) => isWeak))
  );
}

/** Tells whether the words after a subject say "is off", "is in" or the like, and so cannot be a task. */
export function statesAbsence(rest: string, options: ScanOptions): boolean {
  return usualLanguages(options.language).some((language) => {
    const chart = chartOf(tokenize(rest), language, options, true);
    if (endsWithTravel(chart)) return true;
    return chart
      .at(0, 'is')
      .some(({ to }) => ['absent', 'visits', 'in', 'inPlace'].some((role) => chart.at(to, role).length > 0));
  });
}
