// The quotas on saved data. Within them, any list is quick to read, and any backup can be restored.
import { msg, sentences, type Message } from '../../shared/message.ts';
import type { Store } from '../store/store.ts';
import { InputError } from '../util/errors.ts';
import { LIMITS } from './limits.ts';

const QUOTAS: readonly { used: (store: Store) => number; max: number; rule: Message }[] = [
  {
    used: (store) => store.locations.count(),
    max: LIMITS.savedLocations,
    rule: msg('At most {limit} locations can be saved.', { limit: LIMITS.savedLocations }),
  },
  {
    used: (store) => store.groups.count(),
    max: LIMITS.groups,
    rule: msg('At most {limit} groups can be saved.', { limit: LIMITS.groups }),
  },
  {
    used: (store) => store.reminders.countComing(),
    max: LIMITS.reminders,
    rule: msg('At most {limit} reminders can be to come.', { limit: LIMITS.reminders }),
  },
  {
    used: (store) => store.userData.bytesBeyond(LIMITS.savedBytes),
    max: 0,
    rule: msg('Places, groups and reminders can take {limit} MiB together.', { limit: LIMITS.savedBytes / 2 ** 20 }),
  },
];

/** Writes, unless that adds to what is over a quota. A snooze or a restore may have passed one already. */
export function writeWithinQuota<T>(store: Store, work: () => T): T {
  return store.write(() => {
    const allowed = QUOTAS.map(({ used, max }) => Math.max(max, used(store)));
    const result = work();
    const full = QUOTAS.find(({ used }, index) => used(store) > (allowed[index] as number));
    if (full) throw new InputError('too_many', sentences(full.rule, msg('Delete some first.')));
    return result;
  });
}
