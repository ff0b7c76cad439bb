import { formatInstant } from '../../../shared/wall-clock.ts';
import type { UserData } from '../../store/user-data.ts';
import { InputError } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { followSystemZone } from '../home.ts';
import { LIMITS } from '../limits.ts';
import { backedUpSettings, BACKUP_FORMAT, BACKUP_VERSION, restoredSettings, type Backup } from './format.ts';

export function takeBackup(context: Context): Backup {
  const { store } = context;
  return store.read(() => {
    const data = store.userData.snapshot();
    const needsLatest = data.reminders.some(
      ({ trigger }) => trigger.occasion.kind === 'rule' || (trigger.isPaused ?? trigger.skippedEventMs),
    );
    return {
      format: BACKUP_FORMAT,
      version: needsLatest ? BACKUP_VERSION : 1,
      exportedIso: formatInstant(context.nowMs()),
      settings: backedUpSettings(store.settings.read()),
      ...data,
    };
  });
}

/** Reminders grow a little as they fire, which no quota stops. */
const MAX_RESTORED_BYTES = 1.25 * LIMITS.savedBytes;

/** Replaces all of the user's data. Returns the file that keeps what was there, or null for a dry run. */
export function restoreData(context: Context, data: Backup, isDryRun: boolean): string | null {
  const { store } = context;
  const rows = [...data.locations, ...data.deletedLocations, ...data.groups, ...data.reminders];
  if (
    Buffer.byteLength(JSON.stringify(rows, (key, value: unknown) => (key === 'id' ? undefined : value))) >
    MAX_RESTORED_BYTES
  )
    throw new InputError(
      'too_many',
      `The backup holds more than the ${LIMITS.savedBytes / 2 ** 20} MiB that can be saved.`,
      'text',
    );
  if (isDryRun) return null;
  return store.writeAfterCopy('before-restore', context.nowMs(), () => {
    store.userData.replace(data as UserData, context.nowMs());
    // The places that an undo would have changed are gone.
    store.settings.change({ ...restoredSettings(data.settings), adoptedLocalWork: [] });
    followSystemZone(context);
  });
}
