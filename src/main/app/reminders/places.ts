import type { Location } from '../../engine/places/place.ts';
import { spacecraftIn } from '../../engine/reminders/trigger.ts';
import type { NewReminder } from '../../store/reminders.ts';
import type { Store } from '../../store/store.ts';
import { openStoredPlace, type StoredPlace } from '../stored-places.ts';
import { placingsFor } from '../trajectories.ts';

export type Where = Pick<NewReminder, 'locationId' | 'location'>;

/** A reminder goes on following its saved location after that is deleted. */
export function locationOfReminder(store: Store, { locationId, location }: Where): Location {
  const followedId = locationId ?? (location ? null : store.settings.get('homeId'));
  const saved = followedId === null ? undefined : store.locations.getEvenIfDeleted(followedId);
  return saved ?? location ?? { type: 'earth', tz: 'UTC' };
}

export function placeOfReminder(
  store: Store,
  reminder: Where & Partial<Pick<NewReminder, 'trigger'>>,
  spacecraft = spacecraftIn(reminder.trigger?.occasion),
): StoredPlace {
  const { place, notice } = openStoredPlace(locationOfReminder(store, reminder));
  if (!place || !spacecraft) return { place, notice };
  return { place: { ...place, watched: placingsFor({ ...spacecraft, aliases: [] }, { store }) }, notice };
}
