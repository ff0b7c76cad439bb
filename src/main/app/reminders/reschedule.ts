// The times of coming reminders, after their place, the zone rules or a trajectory have changed.
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { firstReachedMs } from '../../engine/clocks/clock.ts';
import type { Place } from '../../engine/places/place.ts';
import { dueTimeMs, nextOccurrence, type Occurrence } from '../../engine/reminders/trigger.ts';
import type { Reminder } from '../../store/reminders.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../context.ts';
import { unlessFaulty } from './faults.ts';
import { placeOfReminder } from './places.ts';

/** Returns null where the reminder's time stays as it is. */
function nextTime({ trigger, next, lastEventMs }: Reminder, place: Place, nowMs: number): Occurrence | null {
  // A reminder that is due already fires as it stands. A repeating one has no next time if its place was unusable.
  if (next === null ? trigger.repeat === 'once' : next.dueMs <= nowMs) return null;
  const { occasion } = trigger;
  if (trigger.repeat !== 'once' || occasion.kind !== 'time' || occasion.firstDay.world !== place.site.world)
    return nextOccurrence(trigger, place, nowMs, lastEventMs);
  // It keeps its day, and fires at once if the change has put that in the past.
  const eventMs = firstReachedMs(place.clock, occasion.firstDay.day * DAY_MS + occasion.timeOfDayMs);
  return { eventMs, dueMs: dueTimeMs(trigger, place, eventMs) };
}

function newTime(store: Store, reminder: Reminder, nowMs: number): Occurrence | null | undefined {
  return unlessFaulty(reminder, () => {
    const { place } = placeOfReminder(store, reminder);
    return place && nextTime(reminder, place, nowMs);
  });
}

/** Returns the reminders of spacecraft that another trajectory has moved, or has given more to tell of. */
export function movedByTrajectories(store: Store, nowMs: number): Reminder[] {
  return store.reminders.aboutSpacecraft().flatMap((reminder) => {
    const next = newTime(store, reminder, nowMs);
    // Two searches for one conjunction can differ by a minute.
    const isMoved = next && Math.abs(next.dueMs - (reminder.next?.dueMs ?? Infinity)) > MINUTE_MS;
    return isMoved ? { ...reminder, next } : [];
  });
}

/** Changes the stored trajectories, and with them the reminders that follow one. */
export function writeTrajectories<Result>({ store, nowMs }: Context, work: () => Result): Result {
  return store.write(() => {
    const result = work();
    for (const reminder of movedByTrajectories(store, nowMs())) store.reminders.put(reminder);
    return result;
  });
}

/** Call this within a write. */
export function reschedule(store: Store, reminders: readonly Reminder[], nowMs: number): void {
  for (const reminder of reminders) {
    const next = newTime(store, reminder, nowMs);
    if (next) store.reminders.put({ ...reminder, next });
  }
}
