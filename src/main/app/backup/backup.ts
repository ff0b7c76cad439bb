import { formatInstant } from '../../../shared/wall-clock.ts';
import { isObservance } from '../../engine/calendars/observances.ts';
import { isFrequent } from '../../engine/reminders/rule-times.ts';
import type { Trigger } from '../../engine/reminders/trigger.ts';
import type { Settings } from '../../store/settings.ts';
import type { UserData } from '../../store/user-data.ts';
import { inField, InputError } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { storeFeed } from '../feeds/content.ts';
import { followSystemZone } from '../home.ts';
import { LIMITS } from '../limits.ts';
import { backedUpSettings, BACKUP_FORMAT, BACKUP_VERSION, restoredSettings, type Backup } from './format.ts';
import { packText, unpackText } from './packed-text.ts';

/** An older release would refuse these, or restore them with other days off. */
function hasNewKinds({ locations, reminders }: UserData, { calendars }: Settings): boolean {
  return (
    locations.some(({ weekZone }) => weekZone) ||
    reminders.some(({ trigger }) => ['festival', 'sky'].includes(trigger.occasion.kind)) ||
    calendars.some((id) => id === 'chinese' || id === 'islamic_umalqura')
  );
}

function needsVersion4({ occasion }: Trigger): boolean {
  if (occasion.kind === 'festival') return isObservance(occasion.name);
  if (occasion.kind !== 'rule') return occasion.kind === 'holiday';
  return (
    isFrequent(occasion) || occasion.rrule.includes('RSCALE') || (occasion.exceptDays ?? occasion.counted) !== undefined
  );
}

export function takeBackup(context: Context): Backup {
  const { store } = context;
  return store.read(() => {
    const data = store.userData.snapshot();
    const packed = (text: string | undefined): string | undefined => text && packText(text);
    const feeds = store.feeds.list().map(({ id, name, kind, locationId, email, host }) => ({
      id,
      name,
      kind,
      locationId,
      email,
      host,
      gzipBase64: kind === 'file' ? packed(store.feeds.text(id)) : undefined,
    }));
    const hasRules = data.reminders.some(
      ({ trigger }) => trigger.occasion.kind === 'rule' || (trigger.isPaused ?? trigger.skippedEventMs),
    );
    const olderVersion = feeds.length > 0 || hasNewKinds(data, store.settings.read()) ? 3 : hasRules ? 2 : 1;
    return {
      format: BACKUP_FORMAT,
      version: data.reminders.some(({ trigger }) => needsVersion4(trigger)) ? BACKUP_VERSION : olderVersion,
      exportedIso: formatInstant(context.nowMs()),
      settings: backedUpSettings(store.settings.read()),
      ...data,
      feeds: feeds.length > 0 ? feeds : undefined,
    };
  });
}

/** Reminders grow a little as they fire, which no quota stops. */
const MAX_RESTORED_BYTES = 1.25 * LIMITS.savedBytes;

/** Replaces all of the user's data. Returns the file that keeps what was there, or null for a dry run. */
export async function restoreData(context: Context, data: Backup, isDryRun: boolean): Promise<string | null> {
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
  const secrets = store.feeds.list().flatMap(({ secret }) => secret ?? []);
  const copy = store.writeAfterCopy('before-restore', context.nowMs(), () => {
    store.userData.replace(data as UserData, context.nowMs());
    // The places that an undo would have changed are gone.
    store.settings.change({ ...restoredSettings(data.settings), adoptedLocalWork: [] });
    followSystemZone(context);
    store.feeds.clear();
    for (const { gzipBase64, ...feed } of data.feeds ?? []) {
      store.feeds.put(feed);
      inField('text', () =>
        storeFeed({ changes: { id: feed.id }, text: gzipBase64 && unpackText(gzipBase64) }, context),
      );
    }
  });
  for (const secret of secrets) await context.keyStore.remove(secret);
  return copy;
}
