// Replaces all of the user's data with that of a backup.
import { msg } from '../../../shared/message.ts';
import type { Feed } from '../../store/feeds.ts';
import type { UserData } from '../../store/user-data.ts';
import { inField, InputError, unlessRefused } from '../../util/errors.ts';
import { findZone } from '../../engine/time/zones.ts';
import type { Context } from '../context.ts';
import { putFeed, readFeed, requireRoom, type FeedReading } from '../feeds/content.ts';
import { followSystemZone } from '../home.ts';
import { LIMITS } from '../limits.ts';
import { addressIdOf } from './backup.ts';
import { restoredSettings, type Backup } from './format.ts';
import { unpackText } from './packed-text.ts';

/** Reminders grow a little as they fire, which no quota stops. */
const MAX_RESTORED_BYTES = 1.25 * LIMITS.savedBytes;

type BackedUpFeed = NonNullable<Backup['feeds']>[number];

export interface Restored {
  /** This file keeps what was there. A dry run has none. */
  readonly previousData: string | null;
  /** These are names of calendars: connected ones that the backup lacks, and those in it that have no address here. */
  readonly feedsDisconnected: string[];
  readonly feedsNeedingAddress: string[];
}

function requireRestorableSize(data: Backup): void {
  const rows = [...data.locations, ...data.deletedLocations, ...data.groups, ...data.reminders];
  if (
    Buffer.byteLength(JSON.stringify(rows, (key, value: unknown) => (key === 'id' ? undefined : value))) >
    MAX_RESTORED_BYTES
  )
    throw new InputError(
      'too_many',
      msg('The backup holds more than the {limit} MiB that can be saved.', { limit: LIMITS.savedBytes / 2 ** 20 }),
      'text',
    );
}

/** Finds the connected calendars that come back. An older backup, or a calendar that was connected again, goes by its name. */
function connectionsOf(feeds: readonly BackedUpFeed[], connected: readonly Feed[]): Map<BackedUpFeed, Feed> {
  const matches = new Map<BackedUpFeed, Feed>();
  const tests: ((feed: BackedUpFeed, own: Feed) => boolean)[] = [
    ({ addressId }, { secret }) => secret !== undefined && addressId === addressIdOf(secret),
    ({ kind, host, name }, own) => kind === own.kind && host === own.host && name === own.name,
  ];
  for (const isSame of tests) {
    for (const feed of feeds.filter((each) => !matches.has(each))) {
      const own = connected.find((each) => isSame(feed, each) && ![...matches.values()].includes(each));
      if (own) matches.set(feed, own);
    }
  }
  return matches;
}

/** Should the zone turn out to be another once the places are restored, the calendar is simply read again. */
function zoneIn({ locations, settings }: Backup, { locationId }: BackedUpFeed, context: Context): string {
  const tz = locations.find(({ id }) => id === (locationId ?? settings.homeId))?.tz ?? context.systemZone() ?? 'UTC';
  return unlessRefused(() => findZone(tz)) ? tz : 'UTC';
}

export async function restoreData(context: Context, data: Backup, isDryRun: boolean): Promise<Restored> {
  const { store } = context;
  requireRestorableSize(data);
  const backedUp = data.feeds ?? [];
  const connected = store.feeds.list().filter(({ secret }) => secret);
  const connections = connectionsOf(backedUp, connected);
  const dropped = connected.filter((own) => ![...connections.values()].includes(own));
  const feeds = backedUp.map((each): { feed: Feed; reading: FeedReading | undefined } => {
    const { gzipBase64, addressId, ...fields } = each;
    const own = connections.get(each);
    const feed = { ...own, email: undefined, content: undefined, ...fields };
    const text = own ? store.feeds.text(own.id) : gzipBase64 && inField('text', () => unpackText(gzipBase64));
    const tz = zoneIn(data, each, context);
    return { feed, reading: text ? inField('text', () => readFeed(feed, text, tz, context.nowMs())) : undefined };
  });
  const told = {
    feedsDisconnected: dropped.map(({ name }) => name),
    feedsNeedingAddress: feeds.flatMap(({ feed }) => (feed.kind === 'file' || feed.secret ? [] : feed.name)),
  };
  if (isDryRun) return { previousData: null, ...told };

  const previousData = store.writeAfterCopy('before-restore', context.nowMs(), () => {
    store.userData.replace(data as UserData, context.nowMs());
    // The places that an undo would have changed are gone.
    store.settings.change({ ...restoredSettings(data.settings), adoptedLocalWork: [] });
    followSystemZone(context);
    store.feeds.clear();
    for (const { feed, reading } of feeds) {
      inField('text', () => requireRoom(context, feed, reading?.content.packedBytes ?? 0));
      if (reading) putFeed(feed, reading, context);
      else store.feeds.put(feed);
    }
  });
  for (const { secret } of dropped) if (secret) await context.keyStore.remove(secret);
  return { previousData, ...told };
}
