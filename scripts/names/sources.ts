import { createRequire } from 'node:module';
import { join } from 'node:path';
import { GEONAMES_PACKAGES, installSources } from '../source-packages.ts';

export const folder = installSources(
  `${GEONAMES_PACKAGES} iso3166-2-db@2.3.11 cldr-dates-full@48.2.0 gettext-parser@7 opencc-js@1`,
);
export const load = createRequire(join(folder, 'index.js'));

const { Converter } = load('opencc-js') as { Converter: (way: object) => (text: string) => string };
/** The sources mix traditional Chinese characters with simplified ones. */
export const simplified = Converter({ from: 't', to: 'cn' });
