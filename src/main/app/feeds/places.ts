// Which place a feed belongs to, and whether its stored occurrences answer a question.
import { msg } from '../../../shared/message.ts';
import type { Interval } from '../../../shared/units.ts';
import { ZONE_RULES_VERSION } from '../../engine/time/zone-rules.ts';
import type { Feed } from '../../store/feeds.ts';
import { InputError } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { homeLocation } from '../home.ts';

/** A search looks a year ahead, and the month grid a little back. */
export const COVERED = { pastDays: 45, futureDays: 420 };

/** Stored occurrences are worked out again when the zone rules change, or the number of the way of reading. */
export const READING_VERSION = `${ZONE_RULES_VERSION}/3`;

export function requireFeed({ store }: Context, id: number, field = 'id'): Feed {
  const feed = store.feeds.get(id);
  if (feed) return feed;
  throw new InputError('not_found', msg('No calendar has the id {id}. list_feeds gives the ids.', { id }), field);
}

export function feedLocationId({ locationId }: Pick<Feed, 'locationId'>, context: Context): number | null {
  return locationId ?? homeLocation(context).id ?? null;
}

/** Whole days and floating times are those of the feed's place, or of home if that is not on Earth. */
export function feedZone({ locationId }: Pick<Feed, 'locationId'>, context: Context): string {
  return (
    (locationId === null ? undefined : context.store.locations.get(locationId)?.tz) ?? homeLocation(context).tz ?? 'UTC'
  );
}

/** Returns the feeds that have something to show, by their places. Without a saved home, that of home is under null. */
export function feedsByLocation(context: Context): Map<number | null, Feed[]> {
  const feeds = new Map<number | null, Feed[]>();
  for (const feed of context.store.feeds.list()) {
    const id = feedLocationId(feed, context);
    if (feed.content && (id === null || context.store.locations.get(id)))
      feeds.set(id, [...(feeds.get(id) ?? []), feed]);
  }
  return feeds;
}

export function homeFeeds(context: Context): Feed[] {
  const feeds = feedsByLocation(context);
  return feeds.size === 0 ? [] : (feeds.get(homeLocation(context).id ?? null) ?? []);
}

export function covers(feed: Feed, { startMs, endMs }: Interval, context: Context): boolean {
  const coverage = feed.content?.coverage;
  return (
    coverage !== undefined &&
    coverage.startMs <= startMs &&
    coverage.endMs >= endMs &&
    coverage.rulesVersion === READING_VERSION &&
    coverage.tz === feedZone(feed, context)
  );
}
