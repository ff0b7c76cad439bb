import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { placeNamed } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { DAY_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import type { Context } from '../../app/context.ts';
import { eventsOf, needsExpanding } from '../../app/feeds/events.ts';
import { feedsByLocation } from '../../app/feeds/places.ts';
import { homeLocation, homePlace } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { requireSaved } from '../../app/locations.ts';
import { placeNameBeside, tripCityNames } from '../../app/place-names.ts';
import { speakerFor } from '../../app/say.ts';
import { id, savedLocation, trip } from '../../app/schemas.ts';
import { openStoredPlace, type StoredPlace } from '../../app/stored-places.ts';
import { groupLink } from '../../engine/bodies/light.ts';
import { daylightIntervals } from '../../engine/clocks/daylight.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { merged } from '../../../shared/intervals.ts';
import { commonWork } from '../../engine/meetings/overlap.ts';
import { isSomeoneThere, shownLabel, shownPlaceName, titleOf } from '../../engine/places/appearance.ts';
import { asOneShift } from '../../engine/meetings/work-hours.ts';
import { nextGapShift } from '../../engine/places/gap-shift.ts';
import { clockRuns, nextSunEvent, nextWorkChangeMs } from '../../engine/places/outlook.ts';
import { worksByUtc, type Place } from '../../engine/places/place.ts';
import { staysIn, whereAt } from '../../engine/places/trips.ts';
import { moonPhaseName } from '../../engine/sky/moon-phase.ts';
import { isInHolidayTable } from '../../host/public-holidays.ts';
import type { Feed } from '../../store/feeds.ts';
import type { SavedLocation } from '../../store/locations.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, interval } from '../framework/fields.ts';
import { seesCalendars } from '../framework/roles.ts';
import { reading, readingAt } from './time.ts';

const ticking = z.object({
  localMs: z.number().describe('What the clock shows, in local milliseconds since its day 0.'),
  rate: z.number().describe('Local milliseconds per real millisecond.'),
  clockChange: z
    .object({ atMs: z.number(), shiftMinutes: z.number() })
    .meta({ title: 'ClockChange' })
    .nullable()
    .describe('When the clock is next put forward, or back if the shift is negative.'),
});

function tick(place: Place, utcMs: number): z.output<typeof ticking> {
  const { clock } = whereAt(place, utcMs);
  const change = clock instanceof ZoneClock ? clock.nextChange(utcMs) : null;
  return {
    localMs: clock.localMs(utcMs),
    rate: DAY_MS / clock.dayMs,
    clockChange: change && { atMs: change.atMs, shiftMinutes: change.shiftMs / MINUTE_MS },
  };
}

const clockRow = z
  .object({
    location: savedLocation,
    title: z.string().describe("Its label as people are shown it, in which a mission's site gives way to Mars."),
    isHome: z.boolean(),
    meetingUntilLocalMs: z
      .number()
      .nullable()
      .describe('If its calendars have it in a meeting: when that ends, on its own clock. Null for a clocks token.'),
    placeName: z.string().nullable().describe('Where it is when not on a trip, unless its label says so.'),
    cityName: z.string().nullable().describe("Its location's placeName, in the reply's language."),
    tripCityNames: z.array(z.string()).describe("The same for each of its location's trips."),
    weekday: z.int32().describe('On its own clock, from 0, Monday.'),
    trip: trip
      .required({ placeName: true })
      .meta({ title: 'CurrentTrip' })
      .nullable()
      .describe('The trip that it is on.'),
    gapShift: z
      .object({
        atMs: z.number(),
        homeLocalMs: z.number().describe("The same, on home's clock."),
        aheadMinutes: z.number().describe('How far ahead of home it is from then on.'),
        untilMs: z.number().nullable().describe('When the gap changes again, if within a year.'),
      })
      .nullable()
      .describe('The next change in its gap to home, be it through its own clocks or those at home.'),
    reading: reading.meta({ title: 'Reading' }),
    ...ticking.shape,
    work: z.object({
      isStaffed: z.boolean().describe('False for UTC, unless it has been given a name or hours.'),
      isSomeoneThere: z
        .boolean()
        .describe('As isStaffed, but also false beyond Earth and Mars until the place has a name or hours of its own.'),
      week: z.string(),
      days: z.array(z.enum(WEEKDAY_IDS)),
      startHour: z.number(),
      endHour: z.number(),
      stretches: z
        .array(z.array(interval))
        .describe("Each weekday's work, from Monday, in milliseconds after its midnight."),
      followsUtc: z.boolean().describe('True where the local day does not suit sleep.'),
      changeMs: z.number().nullable().describe('When work next starts or stops.'),
      changeLocalMs: z.number().nullable().describe('The same, on the clock that work follows.'),
      changeWeekday: z.int32().nullable().describe('From 0, Monday.'),
    }),
    light: z.object({ oneWaySeconds: z.number(), inConjunction: z.boolean() }).nullable().describe('From Earth.'),
    moonPhase: z.string().nullable().describe('For a place on the Moon: its phase as Earth sees it.'),
    nextSun: z.object({ kind: z.enum(['sunrise', 'sunset']), atMs: z.number() }).nullable(),
  })
  .meta({ title: 'Clock' });

/** This is about clock changes, so it goes by where the two are now. */
function gapShiftOf(place: Place, traveller: Place, utcMs: number): z.output<typeof clockRow>['gapShift'] {
  const [{ clock }, home] = [whereAt(place, utcMs), whereAt(traveller, utcMs)];
  const shift = clock instanceof ZoneClock && home.clock instanceof ZoneClock && nextGapShift(clock, home.clock, utcMs);
  if (!shift) return null;
  const { atMs, aheadMs, untilMs } = shift;
  return { atMs, homeLocalMs: home.clock.localMs(atMs), aheadMinutes: aheadMs / MINUTE_MS, untilMs };
}

/** Meetings that follow one another without a break count as one. A whole day that is taken is no meeting. */
function meetingsIn(window: Interval, feeds: Feed[] | undefined, context: Context): Interval[] {
  const events = feeds?.flatMap((feed) => eventsOf(feed, window, context)) ?? [];
  return merged(
    events.flatMap(({ busy, startDate, startMs, endMs }) => (busy && !startDate ? { startMs, endMs } : [])),
  );
}

function meetingUntil({ clock }: Place, feeds: Feed[] | undefined, utcMs: number, context: Context): number | null {
  const [taken] = meetingsIn(daysFrom(utcMs, 1), feeds, context);
  return taken && taken.startMs <= utcMs && taken.endMs > utcMs ? clock.localMs(taken.endMs) : null;
}

function readClock(
  location: SavedLocation,
  place: Place,
  utcMs: number,
  say: Say,
): Omit<z.output<typeof clockRow>, 'isHome' | 'gapShift' | 'meetingUntilLocalMs'> {
  const { schedule, site } = place;
  const away = whereAt(place, utcMs).trip;
  const shift = asOneShift(schedule.hours);
  const changeMs = nextWorkChangeMs(place, utcMs);
  const changeLocalMs = changeMs === null ? null : schedule.clock.localMs(changeMs);
  return {
    location,
    title: say(titleOf(place)),
    placeName: placeNameBeside(place, say),
    cityName: location.placeName === undefined ? null : say(placeNamed(location.placeName, location.tz)),
    tripCityNames: tripCityNames(location, say),
    weekday: place.clock.weekday(place.clock.localMs(utcMs)),
    trip: away ? { ...away, placeName: say(placeNamed(away.placeName, away.tz)) } : null,
    reading: readingAt(place, utcMs, say),
    ...tick(place, utcMs),
    work: {
      isStaffed: place.isStaffed,
      isSomeoneThere: isSomeoneThere(place, location),
      week: schedule.week.name,
      days: shift.workDays,
      startHour: location.workStart ?? shift.workStart,
      endHour: location.workEnd ?? shift.workEnd,
      stretches: schedule.hours.map((day) => [...day]),
      followsUtc: worksByUtc(place),
      changeMs,
      changeLocalMs,
      changeWeekday: changeLocalMs === null ? null : schedule.clock.weekday(changeLocalMs),
    },
    light: site.world === 'earth' ? null : groupLink(['earth', site.world], utcMs),
    moonPhase: site.world === 'moon' ? say(moonPhaseName(utcMs)) : null,
    nextSun: nextSunEvent(place, utcMs),
  };
}

const savedIds = z
  .array(id)
  .max(LIMITS.places)
  .optional()
  .describe(`Which saved locations. Default: the first ${LIMITS.places}.`);

function chosen({ store }: Context, ids: readonly number[] | undefined): (StoredPlace & { location: SavedLocation })[] {
  const locations =
    ids?.map((savedId, index) => requireSaved(store, savedId, `ids[${index}]`)) ?? store.locations.list(LIMITS.places);
  return locations.map((location) => ({ location, ...openStoredPlace(location) }));
}

/** Outside the years of the holiday table, each place's holidays have to be worked out. */
function isHeavy({ store, nowMs }: Context, ids: readonly number[] | undefined, atMs = nowMs()): boolean {
  return (ids?.length ?? store.locations.count()) > 40 || !isInHolidayTable(atMs);
}

export const listClocks = defineAction({
  name: 'list_clocks',
  description: 'The saved locations as clocks: time, work status, light delay and what comes next.',
  input: z.object({ date: instantOrNow, ids: savedIds }),
  output: z.object({
    atMs: z.number(),
    home: ticking.extend({
      label: z.string(),
      tz: z.string(),
      placeName: z.string().describe('Where home is at that time, which a trip changes.'),
    }),
    clocks: z.array(clockRow),
    savedCount: z.int32().describe('How many locations are saved in all.'),
    notices: z
      .array(z.object({ id, text: z.string(), hasClock: z.boolean() }).meta({ title: 'ClockNotice' }))
      .describe('Saved locations that no longer resolve in full. One with no clock is left out of clocks.'),
  }),
  files: {
    txt: ({ clocks, notices }) =>
      replyLines([...clocks.map(({ reading: { formatted } }) => formatted), ...notices.map(({ text }) => text)]),
  },
  example: {},
  isHeavy: ({ date, ids }, context) =>
    isHeavy(context, ids, date) || needsExpanding(daysFrom(date ?? context.nowMs(), 1), context),
  run({ date, ids }, context) {
    const atMs = date ?? context.nowMs();
    const homeId = homeLocation(context).id;
    const feeds = seesCalendars(context) ? feedsByLocation(context) : undefined;
    const home = homePlace(context);
    const here = whereAt(home, atMs);
    const say = speakerFor(context);
    const saved = chosen(context, ids);
    return {
      atMs,
      home: {
        label: say(shownLabel(home)),
        tz: here.clock.id,
        placeName: say(shownPlaceName(here) ?? shownLabel(home)),
        ...tick(home, atMs),
      },
      clocks: saved.flatMap(({ location, place }) =>
        place
          ? {
              ...readClock(location, place, atMs, say),
              isHome: location.id === homeId,
              meetingUntilLocalMs: meetingUntil(place, feeds?.get(location.id), atMs, context),
              gapShift: gapShiftOf(place, home, atMs),
            }
          : [],
      ),
      savedCount: context.store.locations.count(),
      notices: saved.flatMap(({ location, place, notice }) =>
        notice ? { id: location.id, text: say(notice), hasClock: place !== undefined } : [],
      ),
    };
  },
});

export const clockTimelines = defineAction({
  name: 'clock_timelines',
  description: 'Daylight and work hours of the saved locations over a few days, on one axis of UTC.',
  input: z.object({
    from: instantOrNow,
    days: z.int().min(1).max(5).default(1).describe('How many Earth days.'),
    ids: savedIds,
  }),
  output: z.object({
    ...interval.shape,
    timelines: z.array(
      z.object({
        id,
        daylight: z.array(interval),
        work: z.array(interval),
        busy: z.array(interval).describe('When its calendars have it in meetings. Empty for a clocks token.'),
        runs: z
          .array(z.object({ ...interval.shape, localMs: z.number(), rate: z.number() }))
          .describe('Stretches in which the clock does not jump, with what it shows at the start of each.'),
      }),
    ),
  }),
  example: { days: 2 },
  isHeavy: ({ from, days, ids }, context) =>
    isHeavy(context, ids, from) || needsExpanding(daysFrom(from ?? context.nowMs(), days), context),
  run({ from, days, ids }, context) {
    const window = daysFrom(from ?? context.nowMs(), days);
    const feeds = seesCalendars(context) ? feedsByLocation(context) : undefined;
    const timelines = chosen(context, ids).flatMap(({ location, place }) => {
      if (!place) return [];
      const { schedule, clock } = place;
      return {
        id: location.id,
        daylight: staysIn(place, window).flatMap((stay) => daylightIntervals(stay.place.site, stay.window)),
        work: [...commonWork([schedule], window)],
        busy: meetingsIn(window, feeds?.get(location.id), context),
        runs: clockRuns(clock, window),
      };
    });
    return { ...window, timelines };
  },
});
