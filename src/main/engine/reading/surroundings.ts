// What stands around a run of words, which tells whether it is meant as a time.
import type { Chart, Phrase } from './chart.ts';
import type { Role } from './lexicon.ts';
import type { Scan } from './scan.ts';
import type { Run } from './tokens.ts';
import type { PartOfDay } from './values.ts';

/** No entry of a lexicon with a role is longer than this many tokens. */
const LONGEST_ROLE = 16;

export const overlaps = (a: Run, b: Run): boolean => a.from < b.to && b.from < a.to;

/** Returns the longest word with a role that starts at a token. */
export function roleAt({ chart }: Scan, from: number, role: Role): Phrase | undefined {
  return chart
    .at(from, role)
    .reduce<Phrase | undefined>((best, each) => (best && best.to > each.to ? best : each), undefined);
}

export function roleBefore({ chart }: Scan, to: number, role: Role): Phrase | undefined {
  for (let from = Math.max(0, to - LONGEST_ROLE); from < to; from++) {
    const word = chart.at(from, role).find((each) => each.to === to);
    if (word) return word;
  }
  return undefined;
}

/** Returns the words with a role that lie wholly within a run, and in no idiom. */
export function rolesIn(scan: Scan, { from, to }: Run, role: Role): Phrase[] {
  const found: Phrase[] = [];
  for (let at = from; at < to; at++) {
    const word = scan.chart.at(at, role).findLast((each) => each.to <= to);
    if (!word || scan.idioms.some((idiom) => overlaps(idiom, word))) continue;
    found.push(word);
    at = word.to - 1;
  }
  return found;
}

export const wholeText = ({ text }: Scan): Run => ({ from: 0, to: text.tokens.length });

/** Returns the word with a role that opens a text, or one that its language lets stand anywhere, as "c'est quand" may. */
export function openerOf(scan: Scan, role: Role): Phrase | undefined {
  const mayStandThere = ({ from, to }: Run): boolean => scan.chart.at(from, 'anywhere').some((word) => word.to === to);
  return roleAt(scan, 0, role) ?? rolesIn(scan, wholeText(scan), role).find(mayStandThere);
}

export function endsSentence({ text: { tokens }, grammar }: Scan, at: number): boolean {
  const key = tokens[at]?.key ?? '';
  // The dots of "St. Louis" and "U.K." end none.
  const isFullStop =
    key === '.' &&
    !tokens[at + 1]?.isJoined &&
    (tokens[at - 1]?.text.length ?? 0) > 1 &&
    !grammar.abbreviations.has(tokens[at - 1]?.key ?? '');
  return isFullStop || /^[!?;\n。]$/.test(key);
}

function stretchAround(scan: Scan, run: Run, isEnd: (at: number) => boolean): Run {
  let { from, to } = run;
  while (from > 0 && !isEnd(from - 1)) from--;
  while (to < scan.text.tokens.length && !isEnd(to)) to++;
  return { from, to };
}

export const sentenceAround = (scan: Scan, run: Run): Run => stretchAround(scan, run, (at) => endsSentence(scan, at));

export function clauseAround(scan: Scan, run: Run): Run {
  const isBreak = (at: number): boolean =>
    /^[,:(-]$/.test(scan.text.tokens[at]?.key ?? '') || roleAt(scan, at, 'but') !== undefined;
  return stretchAround(scan, run, (at) => endsSentence(scan, at) || isBreak(at));
}

/** Within a sentence, an article with a capital belongs to a name. */
export function startsName(scan: Scan, at: number): boolean {
  const hasCapital = /^\p{Lu}\p{Ll}/u.test(scan.text.tokens[at]?.text ?? '') && at > 0 && !endsSentence(scan, at - 1);
  return (roleAt(scan, at, 'placeName') ?? (hasCapital ? roleAt(scan, at, 'the') : undefined)) !== undefined;
}

export const isFiller = (scan: Scan, at: number): boolean =>
  scan.text.tokens[at]?.type === 'mark' || scan.chart.at(at, 'filler').length > 0;

/** Two runs are neighbours if only commas, dashes and words such as "of" stand between them. */
export function areNeighbours(scan: Scan, a: Run, b: Run): boolean {
  const [first, second] = a.from < b.from ? [a, b] : [b, a];
  for (let at = first.to; at < second.from; at++)
    if (!isFiller(scan, at) || endsSentence(scan, at) || /^[·|/]$/.test(scan.text.tokens[at]?.key ?? '')) return false;
  return true;
}

/** A word that the lexicon lacks is taken for a noun, as are the few nouns that it has. */
const isNoun = (chart: Chart, at: number): boolean =>
  chart.isUnknownWord(at) ||
  ['label', 'eveningEvent', 'morningEvent', 'countdown', 'removal', 'addition', 'delay'].some(
    (role) => chart.at(at, role).length > 0,
  ) ||
  chart.at(at, '<partOfDay>').some(({ value }) => (value as PartOfDay).isMeal);

/** A particle that closes the run parts it from the next word, unless it means "of". */
export const isBeforeNoun = (scan: Scan, { to }: Run): boolean =>
  isNoun(scan.chart, to) && (!roleBefore(scan, to, 'particle') || roleBefore(scan, to, 'of') !== undefined);

export const isAfterNoun = ({ chart }: Scan, { from }: Run): boolean => isNoun(chart, from - 1);

const PREPOSITIONS: readonly Role[] = ['at', 'on', 'in', 'by', 'from', 'until', 'every', 'starting'];

export const hasPreposition = (scan: Scan, { from }: Run): boolean =>
  PREPOSITIONS.some((role) => scan.chart.at(from, role).length > 0);

/** In "the Sunday paper" and "Friday's notes" the time only says which thing is meant. */
export function isAttribute(scan: Scan, run: Run): boolean {
  if (roleAt(scan, run.to, 'possessive')) return true;
  if (scan.grammar.putsNounsFirst) {
    const link = roleBefore(scan, run.from, 'of');
    const isName = ['<named>', '<month>'].some((kind) => scan.chart.at(run.from, kind).some(({ to }) => to === run.to));
    if (link && isName && isAfterNoun(scan, link)) return true;
    // Here "el viernes comprar pan" is on Friday, and only a count stands before its noun.
    return roleBefore(scan, run.from, 'determiner') !== undefined && isBeforeNoun(scan, run);
  }
  // "The 3rd" takes three tokens, and a whole date more.
  const owner = isNoun(scan.chart, run.from - 2) ? roleBefore(scan, run.from, 'possessive') : undefined;
  const hasDeterminer =
    owner ??
    roleBefore(scan, run.from, 'determiner') ??
    (run.to - run.from <= 3 ? roleAt(scan, run.from, 'the') : undefined);
  return hasDeterminer !== undefined && isBeforeNoun(scan, run);
}
