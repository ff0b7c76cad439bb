// Writes resources/names: what each language calls places and public holidays. Run it after the other lists are written.
import { mkdirSync, writeFileSync } from 'node:fs';
import { resourceFile } from '../../src/main/host/paths.ts';
import { LANGUAGES } from '../../src/shared/languages.ts';
import { joinLines } from '../../src/shared/text.ts';
import { holidayRows } from './holidays.ts';
import { placeRows } from './places.ts';

const HEADER = [
  '# From GeoNames (CC BY 4.0), Unicode CLDR, iso3166-2-db (MIT) and date-holidays (CC BY-SA 4.0), written by `npm run data:names`.',
  '# kind, English name, the zone of a lesser namesake, name, another spelling',
];

mkdirSync(resourceFile('names'), { recursive: true });
for (const language of LANGUAGES.filter((each) => each !== 'en')) {
  const lines = [...placeRows(language), ...holidayRows(language)].map((row) => row.join('\t').trimEnd());
  writeFileSync(resourceFile(`names/${language}.tsv`), joinLines([...HEADER, ...lines]));
  console.log(`Wrote ${lines.length} names in ${language}.`);
}
