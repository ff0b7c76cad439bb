// Each language's catalogue is read when that language is first spoken.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePo, type PoItem } from 'pofile-ts';
import { ENGLISH_CATALOG, type Catalog } from '../../shared/format-message.ts';
import { LANGUAGES, type Language } from '../../shared/languages.ts';
import { keyOf } from '../../shared/message.ts';
import { LocalNames } from '../engine/places/local-names.ts';
import { boundedCache, lazy } from '../util/memo.ts';
import { readLocalNames } from './local-names.ts';
import { resourceFile } from './paths.ts';

/** A translator tries a corrected catalogue by naming its folder in ORRERY_MESSAGES. */
export function catalogFile(language: Language): string {
  return join(process.env.ORRERY_MESSAGES || resourceFile('messages'), `${language}.po`);
}

export interface FullCatalog extends Catalog {
  readonly names: () => LocalNames;
}

export const keyOfItem = ({ msgctxt, msgid }: PoItem): string => keyOf({ id: msgctxt ?? undefined, english: msgid });

function readPatterns(file: string): Map<string, string> {
  const patterns = new Map<string, string>();
  for (const item of parsePo(readFileSync(file, 'utf8')).items) {
    const [pattern] = item.msgstr;
    if (pattern && !item.obsolete && !item.flags.fuzzy) patterns.set(keyOfItem(item), pattern);
  }
  return patterns;
}

const ENGLISH: FullCatalog = { ...ENGLISH_CATALOG, names: lazy(() => new LocalNames([])) };
const catalogs = boundedCache<FullCatalog>(LANGUAGES.length);

export function catalogOf(language: Language): FullCatalog {
  if (language === 'en') return ENGLISH;
  return catalogs(`${process.env.ORRERY_MESSAGES} ${language}`, () => {
    const patterns = readPatterns(catalogFile(language));
    const names = lazy(() => readLocalNames(language, patterns));
    return { patterns, names, nameOf: (kind, english, tz) => names().find(kind, english, tz)?.names[0] };
  });
}
