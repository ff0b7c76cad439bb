// The names of public holidays, from the data of date-holidays.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { NameRow } from '../../src/main/host/local-names.ts';
import { PACKAGE_ROOT, resourceFile } from '../../src/main/host/paths.ts';
import type { CountryHolidays } from '../../src/main/host/public-holidays.ts';
import { nameKey } from '../../src/main/util/names.ts';
import type { Language } from '../../src/shared/languages.ts';
import { isRecord } from '../../src/shared/records.ts';
import { simplified } from './sources.ts';

type Names = Partial<Record<string, string>>;

const data = JSON.parse(
  readFileSync(join(PACKAGE_ROOT, 'node_modules/date-holidays/data/holidays.json'), 'utf8'),
) as Record<'names' | 'holidays', Record<string, { name?: Names }>>;

/** Where countries of one language differ on a name, this one's is taken. */
const MAIN_COUNTRIES = { en: 'US', de: 'DE', fr: 'FR', es: 'ES', pt: 'BR', ja: 'JP', zh: 'CN' };
const SUBSTITUTE = / \((?:substitute day|substitutes)\)$/;

function namesIn(node: unknown): Names[] {
  if (!isRecord(node)) return [];
  return [...(isRecord(node.name) ? [node.name as Names] : []), ...Object.values(node).flatMap(namesIn)];
}

const usedNames = new Set(
  readFileSync(resourceFile('holidays.tsv'), 'utf8')
    .split('\n')
    .flatMap((line) => line.split('\t')[1] ?? [])
    .flatMap((json) => (JSON.parse(json) as CountryHolidays).holidays.map(([{ name }]) => name)),
);

export function holidayRows(language: Language): NameRow[] {
  // The library calls Japanese after its country.
  const own = (names: Names | undefined): string | undefined => names?.[language === 'ja' ? 'jp' : language];
  const byEnglish = new Map<string, string>();
  for (const names of [data.holidays[MAIN_COUNTRIES[language]], data.names, data.holidays].flatMap(namesIn)) {
    const [key, name] = [nameKey(names.en ?? ''), own(names)];
    if (name && !byEnglish.has(key)) byEnglish.set(key, language === 'zh' ? simplified(name) : name);
  }
  return [...usedNames].sort().flatMap((english): NameRow[] => {
    const name = byEnglish.get(nameKey(english.replace(SUBSTITUTE, '')));
    if (!name || name === english) return [];
    if (!SUBSTITUTE.test(english)) return [['holiday', english, '', name]];
    const substitute = own(data.names.substitutes?.name);
    return substitute ? [['holiday', english, '', `${name} (${substitute})`]] : [];
  });
}
