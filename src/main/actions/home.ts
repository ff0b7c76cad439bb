import { normalizeLocation, type Location } from '../engine/places/place.ts';
import type { Context } from './core/context.ts';

const FIRST_START: readonly Location[] = [
  { type: 'earth', tz: 'UTC' },
  { type: 'planet', mission: 'Perseverance' },
  { type: 'planet', planet: 'moon', latitude: 0.674, longitude: 23.473, label: 'Moon · Tranquility Base' },
];

/** Gives a new data file something to show: home, UTC, Perseverance and the Moon. */
export function seedFirstStart(context: Context): void {
  const { store } = context;
  if (store.settings.read().seeded) return;
  store.write(() => {
    if (store.settings.read().seeded) return;
    const tz = context.systemZone() ?? 'UTC';
    const home = store.locations.add(normalizeLocation({ type: 'earth', tz }));
    for (const other of FIRST_START) if (other.tz !== tz) store.locations.add(normalizeLocation(other));
    store.settings.change({ seeded: true, homeId: home.id });
  });
}

/** Home is a saved location on Earth. Without one, the system's zone stands in. */
export function homeLocation(context: Context): Location & { id?: number } {
  const { homeId } = context.store.settings.read();
  const saved = homeId === null ? undefined : context.store.locations.get(homeId);
  return saved?.type === 'earth' ? saved : { type: 'earth', tz: context.systemZone() ?? 'UTC' };
}
