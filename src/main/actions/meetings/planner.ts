// What the planner shows: one day for everyone on a shared axis, and what any time in it would mean to them.
import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { placeNamed } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { homeLocation } from '../../app/home.ts';
import { resolveLocation } from '../../app/locations.ts';
import { placeNameBeside } from '../../app/place-names.ts';
import { speakerFor } from '../../app/say.ts';
import type { LocationInput } from '../../app/schemas.ts';
import { dayOf, firstReachedMs } from '../../engine/clocks/clock.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { nightsIn } from '../../engine/meetings/burden.ts';
import { commonWork } from '../../engine/meetings/overlap.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import type { Place } from '../../engine/places/place.ts';
import { whereAt } from '../../engine/places/trips.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { zoneCity } from '../../engine/time/zones.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, interval, zone } from '../framework/fields.ts';
import {
  avoidance,
  compromise,
  describeCompromise,
  isHeavySearch,
  MINUTES_PER_DAY,
  participantInputs,
  participantPlaces,
  participants,
  shownZone,
} from './fields.ts';

const hourMark = z.object({ atMs: z.number(), localMs: z.number().describe('The wall time, as if it were UTC.') });

function hourMarks({ clock }: Place, { startMs, endMs }: Interval): z.output<typeof hourMark>[] {
  const marks = new Map<number, number>();
  // Every quarter of an hour is looked at, so that an hour that the clocks repeat gets both of its marks.
  for (let fromMs = startMs; fromMs < endMs; fromMs += HOUR_MS / 4) {
    const localMs = clock.localMs(fromMs);
    const hourMs = Math.ceil(localMs / HOUR_MS) * HOUR_MS;
    const atMs = Math.round(fromMs + ((hourMs - localMs) * clock.dayMs) / DAY_MS);
    if (atMs < fromMs + HOUR_MS / 4) marks.set(atMs, hourMs);
  }
  return [...marks].map(([atMs, localMs]) => ({ atMs, localMs }));
}

const rowZone = z.object({
  tz: z.string(),
  city: z.string().describe('In English, as export_meeting takes it.'),
  cityTitle: z.string().describe("The same in the reader's language."),
});

function zoneAt(place: Place, ownCity: string | undefined, utcMs: number, say: Say): z.output<typeof rowZone> | null {
  const { clock, site, trip } = whereAt(place, utcMs);
  if (site.world !== 'earth') return null;
  const city = trip?.placeName ?? ownCity ?? zoneCity(clock.id);
  return { tz: clock.id, city, cityTitle: say(placeNamed(city, clock.id)) };
}

export const meetingTimeline = defineAction({
  name: 'meeting_timeline',
  description: "One day on a shared axis, with each place's hours and work time.",
  input: z.object({
    ...participants,
    ...avoidance,
    from: instantOrNow,
    tz: zone.prefault('UTC').describe('The zone whose day, the one that holds from, is the axis.'),
  }),
  output: z.object({
    startMs: z.number(),
    endMs: z.number(),
    rows: z.array(
      z.object({
        label: z.string(),
        placeName: z.string().nullable().describe('Where it is at from, unless its label says so.'),
        zone: rowZone
          .nullable()
          .describe('The zone that it keeps at from, and the city to call that after. Null off Earth.'),
        planet: z.string().describe('The world that it is on.'),
        isHome: z.boolean().describe('Whether it is the saved location that is home.'),
        busy: z.array(interval).describe('When its own calendars have events.'),
        night: z.array(interval).describe('From 22:00 to 07:00, on the clock that its work follows.'),
        work: z.array(z.object({ startMs: z.number(), endMs: z.number() })),
        hours: z.array(hourMark),
      }),
    ),
  }),
  example: { locations: [{ type: 'earth', tz: 'Asia/Kathmandu' }] },
  isHeavy: (input, context) => isHeavySearch(input, context, 20),
  run(input, context) {
    const clock = new ZoneClock(input.tz);
    const fromMs = input.from ?? context.nowMs();
    const day = dayOf(clock.localMs(fromMs));
    const axis = { startMs: firstReachedMs(clock, day * DAY_MS), endMs: firstReachedMs(clock, (day + 1) * DAY_MS) };
    const inputs = participantInputs(context.store, input);
    const homeId = homeLocation(context).id;
    const say = speakerFor(context);
    const rows = participantPlaces(input, context).places.map((place, index) => ({
      label: say(shownLabel(place)),
      placeName: placeNameBeside(whereAt(place, fromMs), say),
      zone: zoneAt(place, resolveLocation(context.store, inputs[index] as LocationInput).placeName, fromMs, say),
      planet: place.site.world,
      isHome: inputs[index]?.type === 'saved' && inputs[index].id === homeId,
      busy: place.busy?.within(axis) ?? [],
      night: nightsIn(place.schedule, axis),
      work: [...commonWork([place.schedule], axis)],
      hours: hourMarks(place, axis),
    }));
    return { ...axis, rows };
  },
});

export const checkMeeting = defineAction({
  name: 'check_meeting',
  description: 'What a meeting at any time would mean for each place: the local times, and who gives up what.',
  input: z.object({
    ...participants,
    ...avoidance,
    from: instantOrNow,
    minutes: z
      .int()
      .min(1)
      .max(MINUTES_PER_DAY)
      .default(30)
      .describe('The length of the meeting, which starts at from.'),
    tz: shownZone,
  }),
  output: compromise,
  example: { locations: [{ type: 'earth', tz: 'Europe/Berlin' }], minutes: 45 },
  isHeavy: (input, context) => isHeavySearch(input, context, 2),
  run(input, context) {
    const startMs = input.from ?? context.nowMs();
    const endMs = requireSupported(startMs + input.minutes * MINUTE_MS);
    return describeCompromise(
      { startMs, endMs },
      participantPlaces(input, context).places,
      speakerFor(context),
      input.tz,
    );
  },
});
