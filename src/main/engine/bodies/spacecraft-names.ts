// Finds spacecraft and small bodies by what people call them.
import { hanSpellings } from '../../util/han.ts';
import { foldName, nameKey } from '../../util/names.ts';
import type { LocalNames } from '../places/local-names.ts';
import { TRAVELLERS, type Traveller } from './travellers.ts';

/** These have names of their own in other languages, which the catalogues hold. */
export const TRANSLATED_SPACECRAFT = [
  'BepiColombo',
  'Europa Clipper',
  "Halley's Comet",
  'James Webb Space Telescope',
  'New Horizons',
  'Parker Solar Probe',
  'Pioneer 10',
  'Pioneer 11',
  'Solar Orbiter',
  'Voyager 1',
  'Voyager 2',
];

/** These are too loose for a script, and are what people type. Each is under its Horizons id. */
const NICKNAMES: Partial<Record<string, readonly string[]>> = { '-31': ['Voyager'], '-96': ['Parker'] };

/** Any other name of one word may as well be a person, a town, an airport or something to buy. */
const UNMISTAKABLE = new Set(['voyager', 'webb', 'jwst', 'psp', 'bepicolombo', 'apophis']);

const MIN_START_LENGTH = 4;

export interface SpacecraftName {
  readonly who: Traveller;
  /** The name is folded, with its spaces. */
  readonly words: string;
  readonly key: string;
  /** An everyday name never goes before a person, a city or a reminder. */
  readonly isEveryday: boolean;
}

/** Horizons gives names such as `433 Eros (A898 PA)`, of which people type only `Eros`. */
function shortForms(name: string): string[] {
  const bare = name.replace(/\s*\(.*$/, '');
  return [bare, bare.replace(/^\d+[A-Z]?[ /]/, '')];
}

export function spacecraftNames(known: readonly Traveller[], languages: readonly LocalNames[]): SpacecraftName[] {
  return known.flatMap((who) => {
    const isAdded = !TRAVELLERS.includes(who);
    const own = [
      who.name,
      ...who.aliases,
      ...(NICKNAMES[who.horizonsId] ?? []),
      ...(isAdded ? shortForms(who.name) : []),
    ];
    const local = TRANSLATED_SPACECRAFT.includes(who.name)
      ? languages.flatMap((names) => names.find('place', who.name)?.names.flatMap(hanSpellings) ?? [])
      : [];
    return [...new Set([...own, ...local].map(foldName))].filter(Boolean).map((words) => ({
      who,
      words,
      key: nameKey(words),
      isEveryday: !UNMISTAKABLE.has(words) && (/^[a-z\d]+$/.test(words) || words.length <= 3),
    }));
  });
}

export interface SpacecraftMatch {
  readonly who: Traveller;
  /** The text is its whole name, and means nothing else. */
  readonly isSure: boolean;
}

/** Returns those whose name is the text, and then those whose name starts with it. */
export function matchSpacecraft(text: string, names: readonly SpacecraftName[]): SpacecraftMatch[] {
  const [words, key] = [foldName(text), nameKey(text)];
  // "Solar 1" is a name, and "solar 1:00" is not.
  if (/[,:@]/.test(text)) return [];
  const whole = names.filter((name) => name.key === key);
  const begun = key.length < MIN_START_LENGTH ? [] : names.filter((name) => name.words.startsWith(words));
  return [...new Set([...whole, ...begun].map(({ who }) => who))].map((who) => ({
    who,
    isSure: whole.some((name) => name.who === who && !name.isEveryday),
  }));
}
