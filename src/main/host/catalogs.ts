// Each language's catalogue is read when that language is first spoken.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePo } from 'pofile-ts';
import { ENGLISH_CATALOG, type Catalog } from '../../shared/format-message.ts';
import type { Language } from '../../shared/languages.ts';
import { keyOf } from '../../shared/message.ts';
import { memoize } from '../util/memo.ts';
import { resourceFile } from './paths.ts';

/** A translator tries a corrected catalogue by naming its folder in ORRERY_MESSAGES. */
export function catalogFile(language: Language): string {
  return join(process.env.ORRERY_MESSAGES || resourceFile('messages'), `${language}.po`);
}

const readCatalog = memoize((file: string): Catalog => {
  const patterns = new Map<string, string>();
  for (const { msgctxt, msgid, msgstr, obsolete, flags } of parsePo(readFileSync(file, 'utf8')).items) {
    const [pattern] = msgstr;
    if (pattern && !obsolete && !flags.fuzzy)
      patterns.set(keyOf({ id: msgctxt ?? undefined, english: msgid }), pattern);
  }
  return { patterns };
});

export function catalogOf(language: Language): Catalog {
  return language === 'en' ? ENGLISH_CATALOG : readCatalog(catalogFile(language));
}
