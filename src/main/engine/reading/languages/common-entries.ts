// Short ways to write the entries that every lexicon has.
import { one } from '../day-algebra.ts';
import { means, series, wordList, type Entry } from '../lexicon.ts';
import { requireNamedDate } from '../../sky/named-dates.ts';
import { inZone } from '../rules/figures.ts';
import type { Day, PartOfDay, Period, Unit, WeekDay } from '../values.ts';
import { HOUR_MS } from '../../../../shared/units.ts';

export const weekday = (position: number): WeekDay => ({ kind: 'weekday', weekday: position });
export const WEEKEND: WeekDay = { kind: 'weekday', weekday: 5, through: 6 };
export const WEEKDAYS: WeekDay = { kind: 'weekday', weekday: 0, through: 4, isPlural: true };

export const MORNING: PartOfDay = { hour: 9 };
export const MIDDAY: PartOfDay = { hour: 12 };
export const AFTERNOON: PartOfDay = { hour: 15 };
export const END_OF_WORK: PartOfDay = { hour: 17 };
export const EVENING: PartOfDay = { hour: 19 };
export const NIGHT: PartOfDay = { hour: 20, isNight: true };

export const unit = (name: Unit, words: string, size = 1): Entry => means('unit', { unit: name, size }, words);

export const relativeDay = (days: number, words: string): Entry => means('day', { kind: 'relative', days }, words);

export const every = (name: Unit, words: string, interval = 1): Entry =>
  means('repeat', { unit: name, interval }, words);

/** The lists start with Monday. */
export const weekdays = (lists: readonly string[], isWeak = false): Entry[] =>
  series('weekday', weekday, lists, { isWeak });

export const pluralWeekdays = (lists: readonly string[]): Entry[] =>
  series('weekday', (position) => ({ ...weekday(position), isPlural: true }), lists);

export const months = (lists: readonly string[], isWeak = false): Entry[] =>
  series('month', (position) => position + 1, lists, { isWeak });

export const noon = (words: string): Entry =>
  means('clock', { ms: 12 * HOUR_MS, hasHalf: true, words: '12:00' }, words);

export const midnight = (words: string): Entry =>
  means('clock', { ms: 0, hasHalf: true, isMidnight: true, words: '00:00' }, words);

/** One word such as "tonight" gives a day and a part of it. */
export function partOfRelativeDay(days: number, partOfDay: PartOfDay, words: string): Entry {
  return means('part', { days: one({ kind: 'relative', days }), partsOfDay: one(partOfDay) }, words);
}

export function everyPartOfDay(partOfDay: PartOfDay, words: string): Entry {
  return means('part', { repeat: {}, partsOfDay: one(partOfDay) }, words);
}

/** Gives a language's names for festivals and sky events, by their English ones. */
export function namedDays(table: Record<string, string>): Entry[] {
  return Object.entries(table).map(([name, words]) =>
    means('named', { kind: 'named', named: requireNamedDate(name), words: name }, words),
  );
}

export const occasion = (hour: number, words: string): Entry => means('partOfDay', { hour, isOccasion: true }, words);

export const festival = (name: string): Day => ({ kind: 'named', named: requireNamedDate(name), words: name });

/** Gives words for the first or the last day of whichever month, quarter or year fits. */
export const edgeDay = (position: 1 | -1, of: Period['unit'], words: string): Entry =>
  means('day', { kind: 'nth', position, of: 'days', period: { kind: 'period', unit: of } }, words);

/** Gives names of a zone that no list of places has. */
export const zone = (tz: string, words: string): Entry => means('part', inZone(wordList(words)[0] ?? tz, tz), words);

/** Returns each of the first words with each of the second. Either list may have an empty item. */
export const combined = (firsts: string, seconds: string, joint = ' '): string =>
  wordList(firsts)
    .flatMap((first) => wordList(seconds).map((second) => `${first}${joint}${second}`.trim()))
    .join(', ');
