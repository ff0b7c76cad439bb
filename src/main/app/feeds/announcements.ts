// Tells of each event on home's calendars shortly before it starts, exactly once.
import { msg, type Message } from '../../../shared/message.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import type { EventOccurrence } from '../../engine/ical/series.ts';
import { durationInWords, timeUntil } from '../../engine/time/format.ts';
import type { Context } from '../context.ts';
import { homePlace } from '../home.ts';
import { notificationBody, type NotificationBody } from '../notification-body.ts';
import { say } from '../say.ts';
import { homeFeeds } from './places.ts';

export interface DueEvent extends NotificationBody {
  readonly key: string;
  readonly title: string;
  readonly startMs: number;
  readonly joinUrl: string | undefined;
}

/** After sleep, an event is still worth joining for this long. */
const LATE_MS = 10 * MINUTE_MS;
/** serve holds back for this long, so that the tray app wins where both run. */
const PATIENCE_MS = 5000;
/** A clock that is set back by less than this cannot bring an event twice. */
const REMEMBERED_MS = 30 * DAY_MS;

/** An event that moves gets a new key, and so is told of at its new time. One in two calendars has a single key. */
const keyOf = ({ uid, title, startMs }: EventOccurrence): string => `${startMs} ${uid || title}`;

function leadOf(aheadMs: number): Message {
  if (Math.abs(aheadMs) < MINUTE_MS / 2) return msg('Now');
  return aheadMs > 0 ? timeUntil(aheadMs) : msg('Began {length} ago', { length: durationInWords(-aheadMs) });
}

function describe(event: EventOccurrence, context: Context): DueEvent {
  const { title, startMs, endMs, where, joinUrl } = event;
  const { clock } = homePlace(context);
  const when = leadOf(startMs - context.nowMs());
  const write = (style: TimeStyle): string => {
    const what = [startMs, endMs].map((utcMs) => formatClockTime(clock.localMs(utcMs), style)).join('–');
    return [say(msg('{when}: {what}.', { when, what }), style), where ?? []].flat().join('\n');
  };
  return { key: keyOf(event), title, ...notificationBody(write, context), startMs, joinUrl };
}

/** Returns the events that it is now this process's turn to tell of. */
export function takeDueEvents(context: Context): DueEvent[] {
  const { store } = context;
  const leadMinutes = store.settings.get('eventLeadMinutes');
  if (leadMinutes === null) return [];
  const nowMs = context.nowMs();
  const window = {
    startMs: nowMs - LATE_MS,
    endMs: nowMs + leadMinutes * MINUTE_MS + 1 - (context.isDesktop ? 0 : PATIENCE_MS),
  };
  const skipsTentative = store.settings.get('skipTentativeEvents');
  const isNew = (event: EventOccurrence): boolean => !store.feeds.wasAnnounced(keyOf(event));
  const due = homeFeeds(context)
    .flatMap((feed) => store.feeds.occurrences(feed, window))
    .filter(
      ({ startMs, endMs, startDate, declined }) =>
        !startDate && !declined && startMs >= window.startMs && Math.max(endMs, startMs + MINUTE_MS) > nowMs,
    )
    .filter((event) => isNew(event) && !(skipsTentative && event.tentative));
  if (due.length === 0) return [];
  // Asking again under the write lock is what lets only one process have each.
  return store.write(() =>
    due.flatMap((event) => {
      if (!isNew(event)) return [];
      store.feeds.markAnnounced(keyOf(event), event.startMs, nowMs - REMEMBERED_MS);
      return describe(event, context);
    }),
  );
}
