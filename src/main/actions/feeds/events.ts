import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { formatInstant, formatWallTime, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { eventsOf, feedNotes } from '../../app/feeds/events.ts';
import { covers, feedLocationId, feedsByLocation, homeFeeds, requireFeed } from '../../app/feeds/places.ts';
import { homePlace } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { id } from '../../app/schemas.ts';
import { eventTitle } from '../../engine/ical/event-title.ts';
import { MAX_OCCURRENCES } from '../../engine/ical/recurrence.ts';
import type { EventOccurrence } from '../../engine/ical/series.ts';
import type { Feed } from '../../store/feeds.ts';
import { InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instant, instantOrNow } from '../framework/fields.ts';

const DEFAULT_DAYS = 7;
/** More days than this may hold many thousands of events. */
const LIGHT_DAYS = 45;

const event = z
  .object({
    feedId: id,
    title: z.string(),
    allDay: z.boolean(),
    busy: z.boolean().describe('False if it is marked as free, or was declined.'),
    declined: z.boolean(),
    tentative: z.boolean().describe('True if it is only pencilled in, or the invitation has no answer.'),
    passedOver: z.boolean().describe('True if it is not shown or announced as the next event.'),
    where: z.string().nullable(),
    joinUrl: z.string().nullable().describe('An https link to its call.'),
    startIso: z.string().optional().describe('For an event that has a time.'),
    endIso: z.string().optional(),
    startLocal: z.string().optional().describe("The same, as home's wall time."),
    endLocal: z.string().optional(),
    startDate: z.string().optional().describe('For an all-day event.'),
    endDate: z.string().optional().describe('The day after its last.'),
  })
  .meta({ title: 'CalendarEvent' });

function windowOf({ from, to }: { from?: number; to?: number }, context: Context): Interval {
  const startMs = from ?? context.nowMs();
  const endMs = to ?? startMs + DEFAULT_DAYS * DAY_MS;
  if (endMs < startMs) throw new InputError('out_of_range', msg('to must not be before from.'), 'to');
  if (endMs - startMs > LIMITS.days * DAY_MS)
    throw new InputError(
      'out_of_range',
      msg('from and to may be {limit} days apart at most.', { limit: LIMITS.days }),
      'to',
    );
  return { startMs, endMs };
}

function chosenFeeds({ feedId, homeOnly }: { feedId?: number; homeOnly: boolean }, context: Context): Feed[] {
  if (feedId !== undefined) return [requireFeed(context, feedId, 'feedId')];
  return homeOnly ? homeFeeds(context) : [...feedsByLocation(context).values()].flat();
}

type FoundEvent = EventOccurrence & { feedId: number };

/** An event in two of a place's calendars is one event. If they disagree, the copy that is busy counts. */
function withoutCopies(found: readonly FoundEvent[], feeds: readonly Feed[], context: Context): FoundEvent[] {
  const placeIds = new Map(feeds.map((feed) => [feed.id, feedLocationId(feed, context)]));
  const keyOf = ({ feedId, uid, title, startMs, endMs }: FoundEvent): string =>
    `${placeIds.get(feedId)} ${startMs} ${endMs} ${uid || title}`;
  const kept = new Map<string, FoundEvent>();
  for (const each of found)
    if (!kept.has(keyOf(each)) || (each.busy && !kept.get(keyOf(each))?.busy)) kept.set(keyOf(each), each);
  return found.filter((each) => kept.get(keyOf(each))?.feedId === each.feedId);
}

export const listEvents = defineAction({
  name: 'list_events',
  description: "The events in people's own calendars, in order, without cancelled ones.",
  input: z.object({
    from: instantOrNow,
    to: instant.optional().describe(`The end of the window. Default: ${DEFAULT_DAYS} days after from.`),
    feedId: id.optional().describe('Default: every feed.'),
    homeOnly: z.boolean().default(false).describe('Leave out the calendars of other places.'),
  }),
  output: z.object({
    events: z.array(event),
    notes: z.array(z.string()).describe('Which calendars may be out of date.'),
  }),
  example: {},
  isHeavy(input, context) {
    const window = windowOf(input, context);
    const isLong = window.endMs - window.startMs > LIGHT_DAYS * DAY_MS;
    return chosenFeeds(input, context).some((feed) => feed.content && (isLong || !covers(feed, window, context)));
  },
  run(input, context) {
    const window = windowOf(input, context);
    const feeds = chosenFeeds(input, context);
    const found: FoundEvent[] = [];
    for (const feed of feeds.filter(({ content }) => content)) {
      for (const each of eventsOf(feed, window, context)) found.push({ ...each, feedId: feed.id });
      if (found.length > MAX_OCCURRENCES)
        throw new InputError(
          'too_many',
          msg('In these days, the calendars have over {limit, number} occurrences, which is the limit.', {
            limit: MAX_OCCURRENCES,
          }),
        );
    }
    const { clock } = homePlace(context);
    const local = (utcMs: number): string => formatWallTime(wallClock(clock.localMs(utcMs)));
    const say = speakerFor(context);
    const skipsTentative = context.store.settings.get('skipTentativeEvents');
    const events = withoutCopies(found, feeds, context)
      .sort((a, b) => a.startMs - b.startMs || a.endMs - b.endMs)
      .map(
        ({
          feedId,
          title,
          isUntitled,
          busy,
          declined = false,
          tentative = false,
          where = null,
          joinUrl = null,
          startMs,
          endMs,
          startDate,
          endDate,
        }) => ({
          ...{
            feedId,
            title: say(eventTitle({ title, isUntitled })),
            allDay: startDate !== undefined,
            busy,
            declined,
            tentative,
            where,
            joinUrl,
          },
          passedOver: declined || (tentative && skipsTentative),
          ...(startDate === undefined
            ? {
                startIso: formatInstant(startMs),
                endIso: formatInstant(endMs),
                startLocal: local(startMs),
                endLocal: local(endMs),
              }
            : { startDate, endDate }),
        }),
      );
    const concerned =
      input.feedId === undefined
        ? context.store.feeds.list().filter((feed) => !input.homeOnly || feed.locationId === null)
        : feeds;
    return { events, notes: feedNotes(concerned, context.nowMs()).map(say) };
  },
});
