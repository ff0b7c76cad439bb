import { readFileSync } from 'node:fs';
import type { ZoneNames } from '../engine/ical/zones.ts';
import { Gazetteer } from '../engine/places/gazetteer.ts';
import type { RegionList } from '../engine/places/place-index.ts';
import { lazy } from '../util/memo.ts';
import { resourceFile } from './paths.ts';
import { publicHolidays } from './public-holidays.ts';

const read = (name: string): string => readFileSync(resourceFile(name), 'utf8');

const readRegions = (): RegionList => JSON.parse(read('regions.json')) as RegionList;

/** Reads and indexes the lists of places on first use. */
export const loadGazetteer = lazy(() => new Gazetteer(read('cities.tsv'), readRegions(), publicHolidays));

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
