import { recentResults } from '../engine/memo.ts';
import type { Location, Place } from '../engine/places/place.ts';
import { dueTimeMs, nextOccurrence } from '../engine/reminders/trigger.ts';
import { firstReachedMs } from '../engine/clocks/clock.ts';
import { DAY_MS } from '../engine/time/units.ts';
import { toPlace } from '../host/places.ts';
import type { NewReminder, Reminder } from '../store/reminders.ts';
import type { Store } from '../store/store.ts';

/** A reminder goes on following its saved location after that is deleted. */
export function placeOfReminder(
  store: Store,
  { locationId, location }: Pick<NewReminder, 'locationId' | 'location'>,
): Place {
  const followedId = locationId ?? (location ? null : store.settings.get('homeId'));
  const saved: Location | undefined = followedId === null ? undefined : store.locations.getEvenIfDeleted(followedId);
  return toPlace(saved ?? location ?? { type: 'earth', tz: 'UTC' });
}

/** Works out the coming reminders' times again, after their place or the zone rules have changed. */
export function reschedule(store: Store, reminders: readonly Reminder[], nowMs: number): void {
  const places = recentResults<Place>(1);
  for (const reminder of reminders.toSorted((a, b) => a.trigger.leadMinutes - b.trigger.leadMinutes)) {
    const { trigger, next, lastEventMs } = reminder;
    // One that is due already fires as it stands.
    if (next === null || next.dueMs <= nowMs) continue;
    const place = places(JSON.stringify([reminder.locationId, reminder.location]), () =>
      placeOfReminder(store, reminder),
    );
    const { occasion } = trigger;
    if (trigger.repeat === 'once' && occasion.kind === 'time' && occasion.firstDay.world === place.site.world) {
      // It keeps its day, and fires at once if the change has put that in the past.
      const eventMs = firstReachedMs(place.clock, occasion.firstDay.day * DAY_MS + occasion.timeOfDayMs);
      store.reminders.put({ ...reminder, next: { eventMs, dueMs: dueTimeMs(trigger, place, eventMs) } });
    } else {
      store.reminders.put({ ...reminder, next: nextOccurrence(trigger, place, nowMs, lastEventMs) ?? next });
    }
  }
}
