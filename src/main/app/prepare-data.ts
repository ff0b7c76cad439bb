import type { Location } from '../engine/places/place.ts';
import { ZONE_RULES_VERSION } from '../engine/time/zone-rules.ts';
import { logError } from '../host/log.ts';
import { normalizeLocation } from '../host/places.ts';
import { StorageError } from '../store/database.ts';
import type { Context } from './context.ts';
import { localWorkAt } from './local-work.ts';
import { movedByTrajectories, reschedule } from './reminders/reschedule.ts';

/** Gives a new data file something to show: home, UTC, Perseverance and the Moon. */
function seed(context: Context): void {
  const { locations, settings } = context.store;
  const add = (location: Location): number => locations.add(normalizeLocation(location)).id;
  const tz = context.systemZone() ?? 'UTC';
  const homeId = add({ type: 'earth', tz, ...localWorkAt({ type: 'earth', tz }) });
  if (tz !== 'UTC') add({ type: 'earth', tz: 'UTC' });
  const marsId = add({ type: 'planet', mission: 'Perseverance' });
  add({ type: 'planet', planet: 'moon', latitude: 0.674, longitude: 23.473, label: 'Moon · Tranquility Base' });
  settings.change({
    seeded: true,
    showWelcome: true,
    localWorkOffered: true,
    homeId,
    systemLocationId: homeId,
    pinnedIds: [marsId],
  });
}

/** Readies the data for this version: seeds a new file, and moves reminders that newer zone rules or trajectories affect. */
export function prepareData(context: Context): void {
  const { store } = context;
  const hasNewRules = store.settings.get('zoneRulesVersion') !== ZONE_RULES_VERSION;
  if (!hasNewRules && movedByTrajectories(store, context.nowMs()).length === 0) return;
  try {
    store.write(() => {
      if (!store.settings.get('seeded')) seed(context);
      reschedule(store, store.reminders.list(), context.nowMs());
      store.settings.change({ zoneRulesVersion: ZONE_RULES_VERSION });
    });
  } catch (error) {
    // On a full disk the time can still be told, and the next start does this.
    if (!(error instanceof StorageError)) throw error;
    logError(error);
  }
}
