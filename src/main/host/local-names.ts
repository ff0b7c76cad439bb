import { readFileSync } from 'node:fs';
import type { Language } from '../../shared/languages.ts';
import { NAME_KINDS, spellingsIn, type NameKind } from '../../shared/message.ts';
import { LocalNames, type LocalName } from '../engine/places/local-names.ts';
import { withNicknames } from '../engine/places/local-nicknames.ts';
import { resourceFile } from './paths.ts';

/** This is a line of a file in resources/names. */
export type NameRow = [kind: NameKind, english: string, tz: string, ...names: string[]];

function listedNames(language: Language): LocalName[] {
  const lines = readFileSync(resourceFile(`names/${language}.tsv`), 'utf8').split('\n');
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t') as NameRow)
    .map(([kind, english, tz, ...names]) => ({ kind, english, tz, names }));
}

/** No source lists planets or festivals, so the catalogue has them, under keys such as `place:Mars`. */
function translatedNames(patterns: ReadonlyMap<string, string>): LocalName[] {
  return [...patterns].flatMap(([key, names]) => {
    const kind = NAME_KINDS.find((each) => key.startsWith(`${each}:`));
    return kind ? { kind, english: key.slice(kind.length + 1), names: spellingsIn(names) } : [];
  });
}

export function readLocalNames(language: Language, patterns: ReadonlyMap<string, string>): LocalNames {
  return new LocalNames([...withNicknames(listedNames(language), language), ...translatedNames(patterns)]);
}
