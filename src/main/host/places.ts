// The engine's places, with real public holidays.
import { buildPlace, normalizeWith, type Location, type Place } from '../engine/places/place.ts';
import { publicHolidays } from './public-holidays.ts';

export function toPlace(location: Location): Place {
  return buildPlace(location, publicHolidays);
}

/** The same location with a label, and with every name in its official spelling. */
export function normalizeLocation(location: Location): Location & { label: string } {
  return normalizeWith(location, publicHolidays);
}
