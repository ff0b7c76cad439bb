import { readFileSync } from 'node:fs';
import type { Language } from '../../shared/languages.ts';
import type { ZoneNames } from '../engine/ical/zones.ts';
import { Gazetteer } from '../engine/places/gazetteer.ts';
import { withLocalNames } from '../engine/places/local-index.ts';
import { PlaceIndex, type RegionList } from '../engine/places/place-index.ts';
import { lazy, memoize } from '../util/memo.ts';
import { catalogOf } from './catalogs.ts';
import { resourceFile } from './paths.ts';
import { publicHolidays } from './public-holidays.ts';

const read = (name: string): string => readFileSync(resourceFile(name), 'utf8');

const readRegions = (): RegionList => JSON.parse(read('regions.json')) as RegionList;

const englishIndex = lazy(() => new PlaceIndex(read('cities.tsv'), readRegions()));

const gazetteerOf = memoize((language: Language) => {
  const index = language === 'en' ? englishIndex() : withLocalNames(englishIndex(), catalogOf(language).names());
  return new Gazetteer(index, publicHolidays);
});

/** Reads and indexes the lists of places on first use. English names are known in every language. */
export const loadGazetteer = (language: Language = 'en'): Gazetteer => gazetteerOf(language);

const zonesByName = lazy(
  () => new Map(Object.entries(readRegions().zoneNames).map(([name, tz]) => [name.toLowerCase(), tz])),
);

export const calendarZoneNames: ZoneNames = {
  exact: (name) => zonesByName().get(name.toLowerCase()),
  likely(name) {
    const reading = loadGazetteer().read(name);
    return reading?.isPartial ? undefined : reading?.place.location.tz;
  },
};
