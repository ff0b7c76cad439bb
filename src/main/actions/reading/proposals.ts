// The times that a message proposes, set against the reader's own hours and calendars.
import { z } from 'zod';
import { holidayNamed, msg } from '../../../shared/message.ts';
import { formatDate, formatDateTime } from '../../../shared/time-style.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { formatClockTime, formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { eventsOf, feedNotes } from '../../app/feeds/events.ts';
import { homeFeeds } from '../../app/feeds/places.ts';
import { homePlace } from '../../app/home.ts';
import { speakerFor } from '../../app/say.ts';
import { dayOf, firstReachedMs } from '../../engine/clocks/clock.ts';
import { eventTitle } from '../../engine/ical/event-title.ts';
import {
  AVAILABILITIES,
  availabilityOf,
  isWholeDays,
  nearestFree,
  REACH_MS,
  USUAL_MEETING_MS,
} from '../../engine/meetings/availability.ts';
import { BusyTime } from '../../engine/meetings/busy.ts';
import type { Place } from '../../engine/places/place.ts';
import { isNear, timeThere, whereOf, type Writing } from '../../engine/reading/placing/describe.ts';
import type { TimeReading } from '../../engine/reading/placing/moments.ts';
import type { Feed } from '../../store/feeds.ts';
import { seesCalendars } from '../framework/roles.ts';

const slot = z
  .object({
    startIso: z.string(),
    endIso: z.string(),
    here: z.string().describe("The time by home's clock, in words."),
    there: z.string().optional().describe('The time by the clock that the text names, where that differs.'),
  })
  .meta({ title: 'ProposedSlot' });

export const proposalCheck = z.object({
  busyWith: z.array(z.string()).describe("The titles of home's events then. Empty for a clocks token."),
  availability: z
    .enum(AVAILABILITIES)
    .describe("By home's hours and calendars. With no calendar to go by, in_hours stands for free."),
  dayOff: z.string().optional().describe("The name of home's holiday or leave on that day."),
  isWholeDay: z.boolean().describe('The text gives a day or more, and no hour.'),
  slot: slot.describe('The stretch that was checked. A time with no end is taken to last 30 minutes.'),
  nearestFree: slot
    .optional()
    .describe('Where that cannot be taken: the nearest free time in working hours, up to 14 days away.'),
});

export function windowOf({ place: { clock }, utcMs, endMs, isDayAlone }: TimeReading): Interval {
  if (endMs !== undefined || !isDayAlone) return { startMs: utcMs, endMs: endMs ?? utcMs + USUAL_MEETING_MS };
  return { startMs: utcMs, endMs: firstReachedMs(clock, clock.localMs(utcMs) + DAY_MS) };
}

/** The calendars are read for this stretch around a window. */
const reachOf = ({ startMs, endMs }: Interval): Interval => ({
  startMs: startMs - REACH_MS,
  endMs: Math.max(endMs, startMs + REACH_MS),
});

function toSlot(window: Interval, home: Place, sender: Place, writing: Writing): z.output<typeof slot> {
  const { startMs, endMs } = window;
  const { style, say } = writing;
  const times = { startIso: formatInstant(startMs), endIso: formatInstant(endMs) };
  const [hereMs, thereMs] = [home.clock.localMs(startMs), sender.clock.localMs(startMs)];
  const isOnEarth = sender.site.world === 'earth';
  const where = whereOf(sender, startMs, writing);
  if (isOnEarth && isWholeDays(window) && thereMs % DAY_MS === 0) {
    const [start, end] = [formatDate(thereMs, style), formatDate(sender.clock.localMs(endMs - 1), style)];
    const there = where.kind === 'zone' ? where.place : msg('in {city}', { city: where.place });
    return {
      ...times,
      here: start === end ? start : say(msg('{start} to {end}', { start, end })),
      there: hereMs === thereMs ? undefined : say(there),
    };
  }
  const weekday = isOnEarth && dayOf(hereMs) !== dayOf(thereMs) ? `${formatDate(thereMs, style, 'shortWeekday')} ` : '';
  const end = endMs - startMs === USUAL_MEETING_MS ? '' : `–${formatClockTime(home.clock.localMs(endMs), style)}`;
  return {
    ...times,
    here: formatDateTime(hereMs, style, isNear(startMs, writing.nowMs) ? 'short' : 'withYear') + end,
    there: hereMs === thereMs ? undefined : say(timeThere(weekday + formatClockTime(thereMs, style), where)),
  };
}

export const calendarsSeen = (context: Context): Feed[] => (seesCalendars(context) ? homeFeeds(context) : []);

/** Says what keeps `free` from being the whole truth. */
export function calendarNotes(context: Context): string[] {
  const say = speakerFor(context);
  if (!seesCalendars(context)) return [say(msg('This token sees no calendars, so only working hours are checked.'))];
  const feeds = homeFeeds(context);
  return feeds.length > 0
    ? feedNotes(feeds, context.nowMs()).map(say)
    : [say(msg('No calendar is connected, so only your working hours are checked.'))];
}

export function checkProposal(
  sender: Place,
  window: Interval,
  writing: Writing,
  context: Context,
): z.output<typeof proposalCheck> {
  const feeds = calendarsSeen(context);
  const events = feeds.flatMap((feed) => eventsOf(feed, reachOf(window), context)).filter(({ busy }) => busy);
  const home = { ...homePlace(context), busy: feeds.length > 0 ? new BusyTime(() => events) : undefined };
  const clashing = events.filter(({ startMs, endMs }) => startMs < window.endMs && endMs > window.startMs);
  const availability = availabilityOf(home, window, writing.nowMs);
  const canTake = availability === 'free' || availability === 'in_hours';
  const nearest = canTake ? undefined : nearestFree(home, sender, window, writing.nowMs);
  const dayOff = home.schedule.dayOff(home.clock.localMs(window.startMs));
  return {
    busyWith: [
      ...new Set(
        clashing
          .sort((a, b) => a.startMs - b.startMs)
          .map(eventTitle)
          .map(speakerFor(context)),
      ),
    ],
    availability,
    dayOff: dayOff && writing.say(holidayNamed(dayOff.name)),
    isWholeDay: isWholeDays(window),
    slot: toSlot(window, home, sender, writing),
    nearestFree: nearest && toSlot(nearest, home, sender, writing),
  };
}
