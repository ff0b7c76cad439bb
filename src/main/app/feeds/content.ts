// Reads a feed's text, and stores it with its occurrences. This is heavy, and runs on a worker thread.
import { msg, msgWithId, quoted, sentences } from '../../../shared/message.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { occurrencesIn, readCalendar, type ReadCalendar } from '../../engine/ical/calendar.ts';
import type { EventOccurrence } from '../../engine/ical/series.ts';
import { findZone } from '../../engine/time/zones.ts';
import { calendarZoneNames } from '../../host/city-list.ts';
import { sha256 } from '../../host/secrets.ts';
import type { Feed, FeedContent, NewFeed } from '../../store/feeds.ts';
import { InputError } from '../../util/errors.ts';
import { boundedCache } from '../../util/memo.ts';
import { packText } from '../backup/packed-text.ts';
import type { Context } from '../context.ts';
import { LIMITS } from '../limits.ts';
import { COVERED, feedZone, READING_VERSION, requireFeed } from './places.ts';

const MAX_REMARKS = 50;

function read(text: string, { email }: NewFeed, tz: string): ReadCalendar {
  return readCalendar(text, { clock: new ZoneClock(findZone(tz)), zoneNames: calendarZoneNames, owner: email });
}

const calendarsByContent = boundedCache<ReadCalendar>(LIMITS.feeds);

/** Works out occurrences from the feed's text, for a window that the stored ones do not cover. */
export function expandFeed(feed: Feed, window: Interval, context: Context): EventOccurrence[] {
  const tz = feedZone(feed, context);
  const calendar = calendarsByContent(`${feed.content?.hash} ${tz} ${feed.email}`, () =>
    read(context.store.feeds.text(feed.id) ?? '', feed, tz),
  );
  const { occurrences, skipped } = occurrencesIn(calendar, window);
  // Only the events that the feed lists as skipped may be missing.
  const lost = skipped.find(
    ({ title, isTooFrequent }) => isTooFrequent && !feed.content?.skipped.some((each) => each.title === title),
  );
  if (lost)
    throw new InputError(
      'too_many',
      sentences(msg('Ask for fewer days, because of the event {title}.', { title: quoted(lost.title) }), lost.reason),
    );
  return occurrences;
}

/** A backup holds the calendars that came from files, and must stay small enough to be restored. */
export function requireRoom({ store }: Context, { id }: Pick<NewFeed, 'id'>, packedBytes: number): void {
  const others = store.feeds.list().filter((other) => other.id !== id);
  if (others.length >= LIMITS.feeds)
    throw new InputError(
      'too_many',
      msgWithId('calendar.too_many', 'There are {limit} calendars, which is the limit. Delete one first.', {
        limit: LIMITS.feeds,
      }),
    );
  if (others.reduce((sum, { content }) => sum + (content?.packedBytes ?? 0), packedBytes) > LIMITS.packedCalendarBytes)
    throw new InputError(
      'too_large',
      msgWithId(
        'calendar.no_room',
        'With this file, the calendars would no longer fit in a backup. Connect it by its address, or delete another.',
      ),
      'text',
    );
}

export interface FeedReading {
  readonly text: string;
  readonly name: string;
  readonly content: FeedContent;
  readonly occurrences: readonly EventOccurrence[];
}

/** This can take seconds, so it is done before the write lock is taken. */
export function readFeed(feed: NewFeed, text: string, tz: string, nowMs: number): FeedReading {
  if (Buffer.byteLength(text) > LIMITS.calendarBytes)
    throw new InputError(
      'too_large',
      msgWithId('calendar.too_large', 'The calendar is over the limit of {limit} MB.', {
        limit: LIMITS.calendarBytes / 2 ** 20,
      }),
      'text',
    );
  const calendar = read(text, feed, tz);
  const window = { startMs: nowMs - COVERED.pastDays * DAY_MS, endMs: nowMs + COVERED.futureDays * DAY_MS };
  const { occurrences, skipped } = occurrencesIn(calendar, window);
  const longestMs = occurrences.reduce((most, { startMs, endMs }) => Math.max(most, endMs - startMs), 0);
  const allSkipped = [...calendar.skipped, ...skipped];
  const content: FeedContent = {
    packedBytes: feed.kind === 'file' ? packText(text).length : 0,
    hash: sha256(text).toString('hex'),
    coverage: { ...window, tz, rulesVersion: READING_VERSION, longestMs },
    eventCount: calendar.series.length - skipped.length,
    owner: calendar.owner,
    skipped: allSkipped.slice(0, MAX_REMARKS),
    notes: [
      ...calendar.notes.slice(0, MAX_REMARKS),
      ...(allSkipped.length > MAX_REMARKS
        ? [msgWithId('calendar.skipped_in_all', '{count} events are skipped in all.', { count: allSkipped.length })]
        : []),
    ],
  };
  return { text, name: calendar.name, content, occurrences };
}

/** Call this within a write. */
export function putFeed(feed: NewFeed, { text, name, content, occurrences }: FeedReading, { store }: Context): Feed {
  const stored = store.feeds.put({
    ...feed,
    name: (feed.name || name || feed.host || 'Calendar').slice(0, LIMITS.text),
    content,
  });
  store.feeds.setContent(stored.id, text, occurrences);
  return stored;
}

/**
 * Stores `changes` to a feed, or a new feed, with this text or else the one that it has. A name that is empty becomes the
 * calendar's own. Nothing is stored if the text is no calendar, or if `secretId` shows that its address has been replaced.
 */
export function storeFeed(
  { changes, text: given, secretId }: { changes: Partial<Feed>; text?: string; secretId?: string },
  context: Context,
): Feed {
  const { store } = context;
  const changed = (): NewFeed => {
    const stored = changes.id === undefined ? undefined : requireFeed(context, changes.id);
    if (secretId !== undefined && stored?.secret?.id !== secretId)
      throw new InputError('not_found', msgWithId('calendar.changed_meanwhile', 'The calendar was changed meanwhile.'));
    return { name: '', kind: 'file', locationId: null, ...stored, ...changes };
  };
  const draft = changed();
  const text = given ?? store.feeds.text(draft.id ?? 0);
  if (text === undefined) return store.write(() => store.feeds.put(changed()));
  requireRoom(context, draft, 0);
  const reading = readFeed(draft, text, feedZone(draft, context), context.nowMs());
  const [{ eventCount, skipped }, hadEvents] = [reading.content, (draft.content?.eventCount ?? 0) > 0];
  if (secretId !== undefined && hadEvents && eventCount === 0 && skipped[0])
    throw new InputError(
      'unreadable_file',
      sentences(
        msgWithId('calendar.nothing_readable', "No event in the server's calendar can be read any more."),
        skipped[0].reason,
      ),
    );
  const stored = store.write(() => {
    const feed = changed();
    // A restore may have replaced the text while it was being read again.
    if (given === undefined && store.feeds.text(feed.id ?? 0) !== text) return undefined;
    requireRoom(context, feed, reading.content.packedBytes);
    return putFeed(feed, reading, context);
  });
  return stored ?? storeFeed({ changes, secretId }, context);
}
