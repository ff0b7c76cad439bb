// The engine's places, with real public holidays. They throw Pending while what they need is being made ready.
import { positionAu } from '../engine/bodies/positions.ts';
import { meanDaysAtJ2000 } from '../engine/clocks/mean-sun.ts';
import { loadedOnce } from '../engine/pending.ts';
import {
  buildPlace,
  normalizeWith,
  worldOf,
  type LabelledLocation,
  type Location,
  type Place,
} from '../engine/places/place.ts';
import { publicHolidays } from './public-holidays.ts';
import { mapInSlices, nextTurn } from './slices.ts';

/** astronomy-engine integrates Pluto's path 80 years at a time, and its clock is set by a whole orbit: 0.1 s in all. */
const awaitPluto = loadedOnce(async () => {
  await mapInSlices([1880, 1960, 2040, 2120], (year) => positionAu('pluto', Date.UTC(year, 0)));
  await mapInSlices(['pluto'] as const, meanDaysAtJ2000);
  await nextTurn();
});

function ready(location: Location): Location {
  if (worldOf(location) === 'pluto') awaitPluto();
  return location;
}

export function toPlace(location: Location): Place {
  return buildPlace(ready(location), publicHolidays);
}

/** The same location with a label, and with every name in its official spelling. */
export function normalizeLocation(location: Location): LabelledLocation {
  return normalizeWith(ready(location), publicHolidays);
}
