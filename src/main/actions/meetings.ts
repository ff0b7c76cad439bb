import { z } from 'zod';
import { findWorld } from '../engine/bodies/catalog.ts';
import { groupLink } from '../engine/bodies/light.ts';
import { ZoneClock } from '../engine/clocks/zone-clock.ts';
import { CELL_MINUTES, heatMap } from '../engine/meetings/heat-map.ts';
import { findSlots } from '../engine/meetings/overlap.ts';
import { isWorking } from '../engine/meetings/schedule.ts';
import { toPlace, type Place } from '../engine/places/place.ts';
import { shortLocalTime } from '../engine/places/reading.ts';
import { isoDate } from '../engine/time/civil-date.ts';
import { formatHourMinute, formatWallTime } from '../engine/time/format.ts';
import type { Interval } from '../engine/time/units.ts';
import { accuracyNotes } from '../engine/time/validity.ts';
import type { BundledZone } from '../engine/time/zones.ts';
import { defineAction } from './core/action.ts';
import { parsedText } from './core/issues.ts';
import { daysFrom, instantOrNow, LIMITS, notes, searchDays, span, toSpan, zone } from './fields.ts';
import { locationList, resolvePlaces } from './location-fields.ts';

const WINDOW_RULES = { stepMinutes: 15, minDurationMinutes: 15, maxOptions: Infinity };

export const meetingWindows = defineAction({
  name: 'meeting_windows',
  description: "When the usual work hours of two bodies overlap, on a 15-minute grid. Earth's are those of UTC.",
  input: z.object({
    from: parsedText(findWorld).describe('One body, such as earth.'),
    to: parsedText(findWorld).describe('The other, such as mars.'),
    days: searchDays(7),
    start: instantOrNow,
  }),
  output: z.object({
    from: z.string(),
    to: z.string(),
    found: z.boolean(),
    windows: z.array(span.meta({ title: 'MeetingWindow' })),
    notes,
  }),
  example: { from: 'earth', to: 'mars', days: 14 },
  run({ from, to, days, start }, context) {
    const schedules = [from, to].map((planet) => toPlace({ type: 'planet', planet }).schedule);
    const window = daysFrom(start ?? context.nowMs(), days);
    const windows = findSlots(schedules, window, WINDOW_RULES).map(toSpan);
    return { from, to, found: windows.length > 0, windows, notes: accuracyNotes(window.startMs) };
  },
});

const localTime = z
  .object({
    label: z.string(),
    timeStr: z.string().describe('The start: Mon 09:00 on Earth, 12:34 Thursday elsewhere.'),
    startTime: z.string(),
    endTime: z.string(),
    isWorkHour: z.boolean(),
  })
  .meta({ title: 'LocalTime' });

const slot = span
  .extend({
    startLocal: z.string().optional().describe('The start as a wall time in tz, if that was given.'),
    endLocal: z.string().optional(),
    oneWayLightSeconds: z.number().describe('The longest delay between any two of the places.'),
    inConjunction: z.boolean().describe('Whether the Sun blocks the link between any two of them.'),
    localTimes: z.array(localTime),
  })
  .meta({ title: 'MeetingSlot' });

function describeSlot(interval: Interval, places: readonly Place[], shownIn?: BundledZone): z.output<typeof slot> {
  const { startMs, endMs } = interval;
  const light = groupLink(new Set(places.map((place) => place.site.world)), startMs);
  const wallTime = (utcMs: number): string | undefined => shownIn && formatWallTime(utcMs + shownIn.offsetMs(utcMs));
  return {
    ...toSpan(interval),
    startLocal: wallTime(startMs),
    endLocal: wallTime(endMs),
    oneWayLightSeconds: light.oneWaySeconds,
    inConjunction: light.inConjunction,
    localTimes: places.map((place) => ({
      label: place.label,
      timeStr: shortLocalTime(place, startMs),
      startTime: formatHourMinute(place.clock.localMs(startMs)),
      endTime: formatHourMinute(place.clock.localMs(endMs)),
      isWorkHour: isWorking(place.schedule, startMs),
    })),
  };
}

const MINUTES_PER_DAY = 24 * 60;

export const nextMeetingSlot = defineAction({
  name: 'next_meeting_slot',
  description: 'The next times at which people in all of the given places are at work.',
  input: z.object({
    locations: locationList,
    from: instantOrNow,
    maxDays: searchDays(14),
    stepMinutes: z.int().min(1).max(MINUTES_PER_DAY).default(30).describe('Slots start and end on multiples of this.'),
    minDurationMinutes: z
      .int()
      .min(0)
      .max(LIMITS.days * MINUTES_PER_DAY)
      .default(30)
      .describe('The shortest slot of use.'),
    maxOptions: z.int().min(1).max(LIMITS.options).default(3).describe('How many slots to give.'),
    tz: zone.optional().describe('A zone in which to give each slot as well.'),
  }),
  output: z.object({ found: z.boolean(), message: z.string(), searchedDays: z.int32(), slots: z.array(slot), notes }),
  example: {
    locations: [
      { type: 'earth', tz: 'America/Chicago', label: 'Houston' },
      { type: 'earth', tz: 'Europe/Berlin' },
      { type: 'planet', planet: 'mars' },
    ],
    minDurationMinutes: 60,
    maxDays: 60,
  },
  run({ locations, from, maxDays, tz, ...rules }, context) {
    const places = resolvePlaces(context.store, locations);
    const window = daysFrom(from ?? context.nowMs(), maxDays);
    const slots = findSlots(
      places.map((place) => place.schedule),
      window,
      rules,
    );
    return {
      found: slots.length > 0,
      message:
        slots.length > 0
          ? `Found ${slots.length} option(s) within ${maxDays} days.`
          : `No overlap of ≥${rules.minDurationMinutes} min found within ${maxDays} days.`,
      searchedDays: maxDays,
      slots: slots.map((interval) => describeSlot(interval, places, tz)),
      notes: accuracyNotes(window.startMs),
    };
  },
});

const HEAT_MAP_DAYS = 93;

export const meetingHeatMap = defineAction({
  name: 'meeting_heat_map',
  description: 'Who is at work in each half hour of the coming days.',
  input: z.object({
    locations: locationList,
    from: instantOrNow,
    days: z.int().min(1).max(HEAT_MAP_DAYS).default(14).describe('How many days, starting with that of from.'),
    tz: zone.prefault('UTC').describe('The zone whose days are the rows.'),
  }),
  output: z.object({
    labels: z.array(z.string()),
    cellMinutes: z.int32(),
    days: z.array(
      z.object({
        date: z.string(),
        cells: z.array(
          z
            .object({
              startMs: z.number(),
              working: z.array(z.int32()).describe('Positions in labels of those who work through the cell.'),
            })
            .nullable()
            .describe('Null where the clocks skip the time.'),
        ),
      }),
    ),
  }),
  example: { locations: [{ type: 'earth', tz: 'Asia/Kathmandu' }], days: 1 },
  run({ locations, from, days, tz }, context) {
    const places = resolvePlaces(context.store, locations);
    const rows = heatMap(
      places.map((place) => place.schedule),
      new ZoneClock(tz),
      from ?? context.nowMs(),
      days,
    );
    return {
      labels: places.map((place) => place.label),
      cellMinutes: CELL_MINUTES,
      days: rows.map(({ day, cells }) => ({ date: isoDate(day), cells })),
    };
  },
});
