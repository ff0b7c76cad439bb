import { msg, sentences, type MessageValue } from '../../../shared/message.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import type { EventOccurrence } from '../../engine/ical/series.ts';
import { BusyTime } from '../../engine/meetings/busy.ts';
import { timeSince } from '../../engine/time/format.ts';
import type { Feed } from '../../store/feeds.ts';
import type { Context } from '../context.ts';
import { expandFeed } from './content.ts';
import { covers, feedsByLocation } from './places.ts';

/** Busy time is loaded in blocks, which reach this far beyond the window of a search. */
const BLOCK_MARGIN_MS = 18 * DAY_MS;

export function eventsOf(feed: Feed, window: Interval, context: Context): EventOccurrence[] {
  return covers(feed, window, context)
    ? context.store.feeds.occurrences(feed, window)
    : expandFeed(feed, window, context);
}

export function busyTimeOf(feeds: readonly Feed[], gapMs: number, context: Context): BusyTime | undefined {
  const busyTimes = (feed: Feed, window: Interval): Interval[] =>
    covers(feed, window, context)
      ? context.store.feeds.busyTimes(feed, window)
      : expandFeed(feed, window, context).filter(({ busy }) => busy);
  const filled = feeds.filter(({ content }) => content);
  return filled.length > 0
    ? new BusyTime((window) => filled.flatMap((feed) => busyTimes(feed, window)), gapMs)
    : undefined;
}

/** Tells whether some calendar would have to be read again to answer for a window, which is heavy. */
export function needsExpanding({ startMs, endMs }: Interval, context: Context): boolean {
  const wide = { startMs: startMs - BLOCK_MARGIN_MS, endMs: endMs + BLOCK_MARGIN_MS };
  return [...feedsByLocation(context).values()].flat().some((feed) => !covers(feed, wide, context));
}

/** Says of each feed that may be out of date why that is so. */
export function feedNotes(feeds: readonly Feed[], nowMs: number): MessageValue[] {
  return feeds.flatMap(({ name, kind, secret, problem, refreshedMs }) => {
    if (kind !== 'file' && !secret) return msg('The calendar {name} needs its address again.', { name });
    return problem
      ? sentences(
          msg('The calendar {name} is as of {timeAgo}.', {
            name,
            timeAgo: timeSince(nowMs - (refreshedMs ?? nowMs)),
          }),
          problem,
        )
      : [];
  });
}
