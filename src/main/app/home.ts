import type { Location, Place } from '../engine/places/place.ts';
import { tripExplains } from '../engine/places/trips.ts';
import { findZone, zoneCity } from '../engine/time/zones.ts';
import type { Context } from './context.ts';
import { localWorkAt, swapLocalWork } from './local-work.ts';
import { changeLocation } from './locations.ts';
import { openStoredPlace } from './stored-places.ts';

/** Home is a saved location on Earth. Without one that has a clock, the system's zone stands in. */
export function homeLocation(context: Context): Location & { id?: number } {
  const homeId = context.store.settings.get('homeId');
  const saved = homeId === null ? undefined : context.store.locations.get(homeId);
  return saved?.type === 'earth' && openStoredPlace(saved).place
    ? saved
    : { type: 'earth', tz: context.systemZone() ?? 'UTC' };
}

export function homePlace(context: Context): Place {
  return openStoredPlace(homeLocation(context)).place as Place;
}

/**
 * Moves home to the system's zone, if it is set to follow that. A name, work days or holidays that the user gave it stay.
 * Someone from Munich who comes back to its zone is in Munich again, and not in Berlin. A trip of the user's own moves nothing.
 */
export function followSystemZone(context: Context): 'settled' | 'travelling' {
  const { store } = context;
  const tz = context.systemZone();
  const home = homeLocation(context);
  const { id, tz: homeTz } = home;
  if (id === undefined || id !== store.settings.get('systemLocationId') || tz === undefined || homeTz === tz)
    return 'settled';
  if (tripExplains(homePlace(context), findZone(tz), context.nowMs())) return 'travelling';
  const left = store.settings.get('homeCity');
  const site = left?.tz === tz ? left : { tz };
  const work = swapLocalWork(home, localWorkAt(home), localWorkAt({ type: 'earth', ...site }));
  const { label, placeName, latitude, longitude } = home;
  const city = left?.tz === tz ? left.placeName : undefined;
  // A label that only names the place goes with it.
  const isNamed = label !== placeName && label !== zoneCity(homeTz ?? tz);
  store.write(() => {
    if (latitude !== undefined) store.settings.change({ homeCity: { tz: homeTz, placeName, latitude, longitude } });
    changeLocation(context, id, { ...site, ...work, ...(!isNamed && { label: city ?? null }) });
  });
  return 'settled';
}
