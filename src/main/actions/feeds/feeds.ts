import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { requireRoom } from '../../app/feeds/content.ts';
import { feedLocationId, requireFeed } from '../../app/feeds/places.ts';
import { connectFeed, refreshFeed, storeOnWorker } from '../../app/feeds/sync.ts';
import { homeLocation } from '../../app/home.ts';
import { requireSaved } from '../../app/locations.ts';
import { speakerFor } from '../../app/say.ts';
import { id, shortText } from '../../app/schemas.ts';
import { eventTitle } from '../../engine/ical/event-title.ts';
import { SECRET_STORES } from '../../host/key-store.ts';
import { FEED_KINDS, type Feed } from '../../store/feeds.ts';
import { InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';

const feed = z
  .object({
    id,
    name: z.string(),
    kind: z.enum(FEED_KINDS),
    locationId: id.nullable().describe('The saved location whose calendar it is.'),
    host: z.string().nullable().describe('The server. The rest of the address is never given out.'),
    secretStore: z
      .enum(SECRET_STORES)
      .nullable()
      .describe("Where the address is kept: the system's key store, or a file that only you can read."),
    needsAddress: z.boolean().describe('True after a restore, until url is given again.'),
    email: z
      .string()
      .nullable()
      .describe('Whose refusals free the time of an event: as given, or as the calendar suggests.'),
    eventCount: z.int32().describe('A repeating event counts once.'),
    refreshedIso: z.string().nullable().describe('When the copy was last known to be good.'),
    problem: z.string().nullable().describe('Why the last refresh failed.'),
    skipped: z.array(z.object({ title: z.string(), reason: z.string() }).meta({ title: 'SkippedEvent' })),
    notes: z.array(z.string()).describe('What had to be assumed.'),
  })
  .meta({ title: 'Feed' });

const feedList = z.object({ feeds: z.array(feed) }).meta({ title: 'Feeds' });

function present(stored: Feed, context: Context): z.output<typeof feed> {
  const { name, kind, host = null, secret, content, refreshedMs, problem } = stored;
  const say = speakerFor(context);
  return {
    id: stored.id,
    name,
    kind,
    locationId: feedLocationId(stored, context),
    host,
    secretStore: secret?.store ?? null,
    needsAddress: kind !== 'file' && !secret,
    email: stored.email ?? content?.owner ?? null,
    eventCount: content?.eventCount ?? 0,
    refreshedIso: refreshedMs === undefined ? null : formatInstant(refreshedMs),
    problem: problem === undefined ? null : say(problem),
    skipped: content?.skipped.map((each) => ({ title: say(eventTitle(each)), reason: say(each.reason) })) ?? [],
    notes: content?.notes.map(say) ?? [],
  };
}

const listAll = (context: Context): z.output<typeof feedList> => ({
  feeds: context.store.feeds.list().map((each) => present(each, context)),
});

/** A feed that is given to home goes with home when that changes. */
function ownerId(locationId: number, context: Context): number | null {
  return requireSaved(context.store, locationId, 'locationId').id === homeLocation(context).id ? null : locationId;
}

const WITHOUT_SERVER = {
  kind: 'file',
  host: undefined,
  secret: undefined,
  validators: undefined,
  problem: undefined,
} as const;

export const saveFeed = defineAction({
  name: 'save_feed',
  description:
    "Adds someone's own calendar, from an .ics text, a subscription address or a CalDAV account. With id, changes one.",
  writes: true,
  upload: 'text',
  uploadBytes: 'base64',
  adminFields: ['url', 'username', 'password'],
  secretFields: ['url', 'password'],
  input: z
    .object({
      id: id.describe('The feed to change.'),
      name: shortText.trim().min(1).describe("Default: the calendar's own."),
      locationId: id.describe('The saved location whose calendar it is. Default: home.'),
      text: z.string().describe('The text of an .ics file.'),
      base64: z.string().describe("The file's bytes, in place of text. It may be a .zip of calendars."),
      url: z.string().describe('An https or webcal address, or that of a CalDAV server. Needs the admin role.'),
      username: z.string().describe('For a CalDAV account.'),
      password: z.string().describe('For a CalDAV account.'),
      calendar: shortText.describe('Which calendar of the account, if it has several. The refusal lists them.'),
      email: shortText.trim().nullable().describe("The owner's address, by which declined events are known."),
    })
    .partial(),
  output: feed,
  example: {
    name: 'Work',
    text: 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Review\nDTSTART:20260317T150000Z\nDURATION:PT1H\nEND:VEVENT\nEND:VCALENDAR',
  },
  async run({ id: feedId, name, locationId, email, text: typed, base64, url, ...login }, context) {
    const old = feedId === undefined ? undefined : requireFeed(context, feedId);
    const text =
      base64 === undefined
        ? typed
        : (await import('../../host/calendar-bytes.ts')).decodeCalendar(Buffer.from(base64, 'base64'));
    if ([typed, base64, url].filter((each) => each !== undefined).length > 1)
      throw new InputError('conflicting_fields', msg('Give one of text, base64 and url.'), 'url');
    if (url === undefined && ((!old && text === undefined) || Object.keys(login).length > 0))
      throw new InputError(
        'missing_field',
        old ? msg('A new login needs url again too.') : msg("Give the calendar's address as url, or its file as text."),
        'url',
      );
    const changes: Partial<Feed> = {
      id: feedId,
      ...(name !== undefined && { name }),
      ...(locationId !== undefined && { locationId: ownerId(locationId, context) }),
      ...(email !== undefined && { email: email || undefined }),
      ...(text !== undefined && { ...WITHOUT_SERVER, refreshedMs: context.nowMs() }),
    };
    const saved = await (url === undefined
      ? storeOnWorker({ changes, text }, context)
      : connectFeed(changes, { url, ...login }, context));
    if (old?.secret && old.secret.id !== saved.secret?.id) await context.keyStore.remove(old.secret);
    return present(saved, context);
  },
});

export const listFeeds = defineAction({
  name: 'list_feeds',
  description: "People's own calendars, each with its age and any trouble.",
  input: z.object({}),
  output: feedList,
  example: {},
  run: (_input, context) => listAll(context),
});

export const refreshFeeds = defineAction({
  name: 'refresh_feeds',
  description:
    "Asks the calendars' servers again now. Where that fails, the last good copy stays, and problem says why.",
  writes: 'adds',
  input: z.object({ id: id.optional().describe('Default: all.') }),
  output: feedList,
  example: {},
  async run({ id: feedId }, context) {
    const feeds = feedId === undefined ? context.store.feeds.list() : [requireFeed(context, feedId)];
    await Promise.all(feeds.map((each) => refreshFeed(each, context)));
    return listAll(context);
  },
});

/** A deleted feed's address leaves the key store at once. It stays here for a short while, for an undo. */
const deletedAddresses = new Map<string, string>();
const UNDO_MS = 5 * MINUTE_MS;
const addressKey = (feedId: number, { dataDir }: Context): string => `${feedId} ${dataDir}`;

export const deleteFeed = defineAction({
  name: 'delete_feed',
  description: 'Deletes a calendar from Orrery, and its address from the key store. restore_feed brings it back.',
  writes: true,
  input: z.object({ id: id.describe('The feed to delete.') }),
  output: feed,
  example: { id: 1 },
  async run({ id: feedId }, context) {
    const { store, keyStore } = context;
    const stored = requireFeed(context, feedId);
    store.write(() => {
      store.feeds.purge(context.nowMs() - HOUR_MS);
      store.feeds.put({ ...stored, secret: undefined });
      store.feeds.markDeleted(feedId, context.nowMs());
    });
    const address = stored.secret && (await keyStore.read(stored.secret));
    if (address) deletedAddresses.set(addressKey(feedId, context), address);
    setTimeout(() => deletedAddresses.delete(addressKey(feedId, context)), UNDO_MS).unref();
    if (stored.secret) await keyStore.remove(stored.secret);
    return present(stored, context);
  },
});

export const restoreFeed = defineAction({
  name: 'restore_feed',
  description:
    'Brings back a calendar that was just deleted. After five minutes, or from another process, it needs its address again.',
  writes: 'adds',
  input: z.object({ id: id.describe('The id that the feed had.') }),
  output: feed,
  example: { id: 1 },
  async run({ id: feedId }, context) {
    const { store } = context;
    // The address is taken only once there is room, so that a refusal loses nothing.
    const restored = store.write(() => {
      store.feeds.markDeleted(feedId, null);
      const stored = requireFeed(context, feedId);
      requireRoom(context, stored, stored.content?.packedBytes ?? 0);
      return stored;
    });
    const address = deletedAddresses.get(addressKey(feedId, context));
    deletedAddresses.delete(addressKey(feedId, context));
    if (address !== undefined && !restored.secret) {
      const secret = await context.keyStore.save(address);
      return present(
        store.write(() => store.feeds.put({ ...requireFeed(context, feedId), secret })),
        context,
      );
    }
    return present(restored, context);
  },
});
