// Connects feeds to their servers, and keeps them fresh.
import { msgWithId } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import type { CalendarAddress } from '../../remote/calendars/address.ts';
import { RemoteError } from '../../remote/errors.ts';
import type { Feed } from '../../store/feeds.ts';
import { InputError } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { explained } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import type { storeFeed } from './content.ts';
import { COVERED, covers, READING_VERSION } from './places.ts';

const REFRESH_MS = 15 * MINUTE_MS;
/** The first retry comes soon, since the usual cause is a network that is not up yet. */
const BACK_OFF_MS = { first: MINUTE_MS, longest: 2 * HOUR_MS };
/** The stored occurrences are worked out again when their window is this old. */
const COVERAGE_DAYS = 7;

export type StoreFeedCall = Parameters<typeof storeFeed>[0] & { nowMs: number; systemZone: string | undefined };

export async function storeOnWorker(input: Parameters<typeof storeFeed>[0], context: Context): Promise<Feed> {
  await context.store.whenUnlocked();
  const call: StoreFeedCall = { ...input, nowMs: context.nowMs(), systemZone: context.systemZone() };
  return context.workers.run<Feed>('storeFeed', call).finally(() => context.store.announceChanges());
}

function succeeded(nowMs: number): Partial<Feed> {
  return { refreshedMs: nowMs, nextRefreshMs: nowMs + REFRESH_MS, failures: 0, problem: undefined };
}

/** Reads a calendar from a new address. If that fails, nothing is stored or changed. */
export async function connectFeed(
  changes: Partial<Feed>,
  given: CalendarAddress & { calendar?: string },
  context: Context,
): Promise<Feed> {
  const { calendars } = await context.remotes();
  const source = await calendars.locate(given, given.calendar);
  const { text = '', validators } = await calendars.download(source);
  const { kind, address, name } = source;
  const secret = await context.keyStore.save(JSON.stringify(address));
  const own = changes.id === undefined && {
    name: changes.name ?? name ?? '',
    email: changes.email ?? (address.username?.includes('@') ? address.username.slice(0, LIMITS.text) : undefined),
  };
  const connected = {
    ...changes,
    ...own,
    ...succeeded(context.nowMs()),
    kind,
    host: new URL(address.url).hostname,
    secret,
    validators,
  };
  return storeOnWorker({ changes: connected, text }, context).catch(async (error: unknown) => {
    await context.keyStore.remove(secret);
    throw error;
  });
}

/** Changes a feed, unless it has been deleted or given another address since it was read. */
async function update({ id, secret }: Feed, changes: Partial<Feed>, { store }: Context): Promise<void> {
  await store.whenUnlocked();
  store.write(() => {
    const feed = store.feeds.get(id);
    if (feed && feed.secret?.id === secret?.id) store.feeds.put({ ...feed, ...changes });
  });
}

function isCoverageOld(feed: Feed, context: Context): boolean {
  const startMs = context.nowMs();
  return (
    feed.content !== undefined &&
    !covers(feed, { startMs, endMs: startMs + (COVERED.futureDays - COVERAGE_DAYS) * DAY_MS }, context)
  );
}

async function download(feed: Feed, context: Context): Promise<void> {
  const { id, kind, secret } = feed;
  if (kind === 'file' || !secret) return;
  const address = await context.keyStore.read(secret);
  if (address === undefined)
    throw new InputError(
      'no_secret',
      msgWithId(
        'calendar.no_secret',
        'Its address cannot be read from the key store. Unlock that, or give the address again.',
      ),
    );
  const { calendars } = await context.remotes();
  const { text, validators } = await calendars.download(
    { kind, address: JSON.parse(address) as CalendarAddress },
    // A copy that an older release stored is fetched again, as it may have been cut off.
    feed.content?.coverage.rulesVersion === READING_VERSION ? feed.validators : {},
  );
  const changes = { ...succeeded(context.nowMs()), validators };
  if (text === undefined) await update(feed, changes, context);
  else await storeOnWorker({ changes: { ...changes, id }, text, secretId: secret.id }, context);
}

function noteFailure(feed: Feed, error: unknown, context: Context): Promise<void> {
  const failures = (feed.failures ?? 0) + 1;
  const askedMs = error instanceof RemoteError ? Math.min(DAY_MS, error.retryAfterMs ?? 0) : 0;
  const waitMs = Math.max(askedMs, Math.min(BACK_OFF_MS.longest, BACK_OFF_MS.first * 2 ** (failures - 1)));
  return update(feed, { failures, problem: explained(error).reason, nextRefreshMs: context.nowMs() + waitMs }, context);
}

/** On a failure the last good copy stays, and the feed keeps the reason. */
export async function refreshFeed(feed: Feed, context: Context): Promise<void> {
  await download(feed, context).catch((error: unknown) => noteFailure(feed, error, context));
  const current = context.store.feeds.get(feed.id);
  if (current && isCoverageOld(current, context))
    await storeOnWorker(
      { changes: { id: feed.id, ...(feed.kind === 'file' && { problem: undefined }) } },
      context,
    ).catch((error: unknown) => noteFailure(current, error, context));
}

function isDue(feed: Feed, hasWoken: boolean, context: Context): boolean {
  const waitMs = (feed.nextRefreshMs ?? 0) - context.nowMs();
  // A wait of over a day can only come from a clock that was set back.
  const isTime = waitMs <= 0 || waitMs > DAY_MS || hasWoken;
  return feed.secret
    ? isTime || (!feed.problem && isCoverageOld(feed, context))
    : isTime && isCoverageOld(feed, context);
}

/** Refreshes what is due. Each feed is first claimed, so that of two processes only one asks its server. */
export async function refreshDue(hasWoken: boolean, context: Context): Promise<void> {
  const { store } = context;
  for (const { id } of store.feeds.list().filter((feed) => isDue(feed, hasWoken, context))) {
    if (store.isLocked()) await store.whenUnlocked();
    const claimed = store.write(() => {
      const feed = store.feeds.get(id);
      if (!feed || !isDue(feed, hasWoken, context)) return undefined;
      return store.feeds.put({ ...feed, nextRefreshMs: feed.secret && context.nowMs() + REFRESH_MS });
    });
    if (claimed) await refreshFeed(claimed, context);
  }
}
