// Short ways to write the entries that Spanish and Portuguese both have. The roles that they share start with `es:`.
import { nameKey } from '../../../../util/names.ts';
import { zonePlace } from '../../../places/place-index.ts';
import { requireNamedDate } from '../../../sky/named-dates.ts';
import { figure, type Figure } from '../../grammar.ts';
import { means, series, wordList, type Entry } from '../../lexicon.ts';
import { fullYear } from '../../rules/figures.ts';
import type { Day, PartOfDay } from '../../values.ts';

export const SMALL_HOURS: PartOfDay = { hour: 3 };

/** The words are those for `first`, `first + step` and so on. Other spellings follow a word after slashes. */
export const numbersFrom = (first: number, step: number, words: string): Entry[] =>
  series(
    'number',
    (position) => ({ value: first + step * position }),
    wordList(words).map((each) => each.replaceAll('/', ',')),
  );

export const ORDINAL_ROLES = ['es:first', 'es:second', 'es:third', 'es:fourth', 'es:fifth'] as const;

/** These are a room, an adverb and a unit too, so a rule makes them ordinals only before what they can count. */
export const ordinalWords = (lists: readonly string[]): Entry[] =>
  series('role', (position) => ORDINAL_ROLES[position] as string, lists);

/** The first of a month keeps its ordinal sign among figures, as in 1º/02. */
export const FIRST_OF_MONTH: Figure = figure(
  'day',
  '1º/mm',
  /0?1\.?[o°]\/(?<month>1[0-2]|0?[1-9])(?:\/(?<year>\d{4}|\d\d))?(?![:/]\d)/,
  ({ month, year }) => ({
    kind: 'date',
    day: 1,
    month: Number(month),
    year: year ? fullYear(year) : undefined,
    order: 'dmy',
  }),
);

export const occasion = (hour: number, words: string): Entry => means('partOfDay', { hour, isOccasion: true }, words);

export const meal = (hour: number, words: string): Entry =>
  means('partOfDay', { hour, isOccasion: true, isMeal: true }, words, { isWeak: true });

const festival = (name: string): Day => ({ kind: 'named', named: requireNamedDate(name), words: name });

export const holyWeek = (words: string): Entry =>
  means('stretch', { kind: 'range', first: festival('Palm Sunday'), last: festival('Easter') }, words);

export const weak = (entries: readonly Entry[]): Entry[] => entries.map((entry) => ({ ...entry, isWeak: true }));

/** A day such as "depois de amanhã" is a part too, or it would be read as any time after tomorrow. */
export const wholeDay = (days: number, words: string): Entry[] => [
  means('day', { kind: 'relative', days }, words),
  means('part', { days: { items: [{ kind: 'relative', days }] } }, words),
];

/** Each name follows each of the words for "time", as in "hora del este". The keys are zones, with any rival after a space. */
export function zonesAfter(leads: string, table: Record<string, string>): Entry[] {
  return Object.entries(table).map(([zones, names]) => {
    const words = wordList(leads).flatMap((lead) => wordList(names).map((name) => `${lead} ${name}`));
    const [tz = '', ...rivals] = zones.split(' ');
    const reading = { place: zonePlace(tz), others: rivals.map((each) => zonePlace(each)), isGuess: rivals.length > 0 };
    return means('part', { place: { text: words[0] as string, reading } }, words.join());
  });
}

/** Returns the look-up of a language's short names for places. The keys of the table are names that the gazetteer has. */
export function namesFrom(table: Record<string, string>): (words: string) => string[] {
  const names = new Map(
    Object.entries(table).flatMap(([name, list]) => wordList(list).map((each) => [nameKey(each), name] as const)),
  );
  return (words) => [names.get(nameKey(words)) ?? words];
}
