import type { Location } from '../engine/places/place.ts';
import { ZONE_RULES_VERSION } from '../engine/time/zone-rules.ts';
import { zoneCity } from '../engine/time/zones.ts';
import { normalizeLocation } from '../host/places.ts';
import { reschedule } from '../reminders/places.ts';
import type { SavedLocation } from '../store/locations.ts';
import type { Context } from './core/context.ts';

/** Gives a new data file something to show: home, UTC, Perseverance and the Moon. */
function seed(context: Context): void {
  const { locations, settings } = context.store;
  const add = (location: Location): number => locations.add(normalizeLocation(location)).id;
  const tz = context.systemZone() ?? 'UTC';
  const homeId = add({ type: 'earth', tz });
  if (tz !== 'UTC') add({ type: 'earth', tz: 'UTC' });
  const marsId = add({ type: 'planet', mission: 'Perseverance' });
  add({ type: 'planet', planet: 'moon', latitude: 0.674, longitude: 23.473, label: 'Moon · Tranquility Base' });
  settings.change({ seeded: true, homeId, systemLocationId: homeId, pinnedIds: [marsId] });
}

/** Readies the data for this version: seeds a new file, and moves reminders that newer zone rules affect. */
export function prepareData(context: Context): void {
  const { store } = context;
  if (store.settings.get('zoneRulesVersion') === ZONE_RULES_VERSION) return;
  store.write(() => {
    if (!store.settings.get('seeded')) seed(context);
    reschedule(store, store.reminders.list(), context.nowMs());
    store.settings.change({ zoneRulesVersion: ZONE_RULES_VERSION });
  });
}

/** Home is a saved location on Earth. Without one, the system's zone stands in. */
export function homeLocation(context: Context): Location & { id?: number } {
  const { homeId } = context.store.settings.read();
  const saved = homeId === null ? undefined : context.store.locations.get(homeId);
  return saved?.type === 'earth' ? saved : { type: 'earth', tz: context.systemZone() ?? 'UTC' };
}

/** Changes a saved location, and with it the times of its reminders. Call it within a write. */
export function replaceLocation(context: Context, id: number, location: Location): SavedLocation {
  const { store } = context;
  const saved = store.locations.replace(id, normalizeLocation(location));
  reschedule(store, store.reminders.comingAt(id), context.nowMs());
  return saved;
}

/** Moves home to the system's zone, if it is set to follow that. A name that the user gave it stays. */
export function followSystemZone(context: Context): void {
  const { store } = context;
  const tz = context.systemZone();
  const { id, label, ...home } = homeLocation(context);
  if (id === undefined || id !== store.settings.get('systemLocationId') || tz === undefined || home.tz === tz) return;
  const moved = {
    ...home,
    tz,
    latitude: undefined,
    longitude: undefined,
    label: label === zoneCity(home.tz ?? '') ? undefined : label,
  };
  store.write(() => replaceLocation(context, id, moved));
}
