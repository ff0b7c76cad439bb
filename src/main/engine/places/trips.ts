// A place's clock follows its trips by itself. Its zone, its sky and its name are asked for here.
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { sunEvents, type SunEvent } from '../clocks/daylight.ts';
import type { BundledZone } from '../time/zones.ts';
import type { NamedTrip } from './itinerary.ts';
import type { Place } from './place.ts';

/** Returns the place as it is at an instant, with the plain clock of that zone. Its schedule still follows every trip. */
export function whereAt(place: Place, utcMs: number): Place & { trip?: NamedTrip } {
  const leg = place.legs?.find(({ endMs }) => utcMs < endMs);
  if (!leg) return place;
  const { clock, site, trip } = leg;
  return {
    ...place,
    clock,
    site,
    legs: undefined,
    trip,
    ...(trip && { placeName: trip.placeName, isOnlyZoneKnown: false, siteName: trip.placeName }),
  };
}

/** Cuts a window wherever a trip starts or ends. */
export function staysIn(place: Place, window: Interval): { place: Place; window: Interval }[] {
  const cutsMs = (place.legs ?? [])
    .map(({ endMs }) => endMs)
    .filter((atMs) => atMs > window.startMs && atMs < window.endMs);
  return [window.startMs, ...cutsMs].map((startMs, index) => ({
    place: whereAt(place, startMs),
    window: { startMs, endMs: cutsMs[index] ?? window.endMs },
  }));
}

export function* sunEventsOf(place: Place, window: Interval): Generator<SunEvent, void> {
  for (const stay of staysIn(place, window)) yield* sunEvents(stay.place.site, stay.window);
}

/** People arrive before a trip's first day, and leave after its last. */
const TRAVEL_MS = 3 * DAY_MS;

/** Tells whether a trip explains why a computer is in a zone. During one, it explains any zone on the way. */
export function tripExplains(place: Place, zone: BundledZone, nowMs: number): boolean {
  const near = staysIn(place, { startMs: nowMs - TRAVEL_MS, endMs: nowMs + TRAVEL_MS });
  const keepsThatTime = (stay: ReturnType<typeof whereAt>): boolean =>
    stay.trip !== undefined && stay.clock.localMs(nowMs) === nowMs + zone.periodAt(nowMs).offsetMs;
  return whereAt(place, nowMs).trip !== undefined || near.some((stay) => keepsThatTime(stay.place));
}
