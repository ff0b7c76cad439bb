// How much can be saved. Within it, any list can be read without a pause, and any backup can be restored.
import { InputError } from '../engine/errors.ts';
import type { Store } from '../store/store.ts';
import { LIMITS } from './fields.ts';

function requireAtMost(count: number, most: number, what: string): void {
  if (count > most) throw new InputError('too_many', `At most ${most} ${what}. Delete some first.`);
}

export function requireRoom(store: Store, moreLocations = 0): void {
  requireAtMost(store.locations.count() + moreLocations, LIMITS.savedLocations, 'locations can be saved');
  requireAtMost(store.groups.count(), LIMITS.groups, 'groups can be saved');
  requireAtMost(store.reminders.countComing(), LIMITS.reminders, 'reminders can be to come');
  if (store.userData.holdsMoreThan(LIMITS.savedBytes))
    throw new InputError(
      'too_many',
      `Places, groups and reminders can take ${LIMITS.savedBytes / 2 ** 20} MiB together. Delete some first.`,
    );
}

/** A write that adds something, and is undone if there is no room for it. */
export function writeIfRoom<T>(store: Store, work: () => T): T {
  return store.write(() => {
    const result = work();
    requireRoom(store);
    return result;
  });
}
