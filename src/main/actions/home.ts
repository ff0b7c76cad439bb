import { memoize } from '../engine/memo.ts';
import { whenReady } from '../engine/pending.ts';
import type { Location } from '../engine/places/place.ts';
import { mapSteps, type Steps } from '../engine/steps.ts';
import { ZONE_RULES_VERSION } from '../engine/time/zone-rules.ts';
import { zoneCity } from '../engine/time/zones.ts';
import { normalizeLocation, toPlace } from '../host/places.ts';
import { inSlices } from '../host/slices.ts';
import { nextTimesAt, ownNextTimes, reschedule } from '../reminders/reschedule.ts';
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
    reschedule(store, store.reminders.list(), ownNextTimes(store, context.nowMs()));
    store.settings.change({ zoneRulesVersion: ZONE_RULES_VERSION });
  });
}

/** Home is a saved location on Earth. Without one, the system's zone stands in. */
export function homeLocation(context: Context): Location & { id?: number } {
  const { homeId } = context.store.settings.read();
  const saved = homeId === null ? undefined : context.store.locations.get(homeId);
  return saved?.type === 'earth' ? saved : { type: 'earth', tz: context.systemZone() ?? 'UTC' };
}

/**
 * Changes a saved location, and with it the times of its reminders. `change` is asked twice: ahead, so that those times
 * can be worked out in slices, and again within the write, in case the location has changed meanwhile.
 */
export function* changeLocation<T>(
  context: Context,
  id: number,
  change: () => Location,
  write: (replace: () => SavedLocation) => T,
): Steps<T> {
  const { store } = context;
  const timesAt = memoize((json: string) => nextTimesAt(toPlace(JSON.parse(json) as Location), context.nowMs()));
  const coming = store.reminders.comingAt(id).sort((a, b) => a.trigger.leadMinutes - b.trigger.leadMinutes);
  yield* mapSteps(coming, timesAt(JSON.stringify(normalizeLocation(change()))));
  return write(() => {
    const location = normalizeLocation(change());
    reschedule(store, store.reminders.comingAt(id), timesAt(JSON.stringify(location)));
    return store.locations.replace(id, location);
  });
}

/** Moves home to the system's zone, if it is set to follow that. A name that the user gave it stays. */
export function followSystemZone(context: Context): void | Promise<void> {
  const { store } = context;
  const tz = context.systemZone();
  const moved = (): Location => {
    const { label, ...home } = homeLocation(context);
    return {
      ...home,
      tz,
      latitude: undefined,
      longitude: undefined,
      label: label === zoneCity(home.tz ?? '') ? undefined : label,
    };
  };
  return whenReady(() =>
    inSlices(function* () {
      const { id, tz: homeTz } = homeLocation(context);
      if (id === undefined || id !== store.settings.get('systemLocationId') || tz === undefined || homeTz === tz)
        return;
      yield* changeLocation(context, id, moved, (replace) =>
        store.write(() => (homeLocation(context).id === id ? replace() : undefined)),
      );
    }),
  );
}
