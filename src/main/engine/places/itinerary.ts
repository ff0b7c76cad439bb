// Turns a location's trips into the legs of its year: where it is from one instant to the next.
import { msg, placeNamed } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { inField, InputError } from '../../util/errors.ts';
import { dayOf, firstReachedMs } from '../clocks/clock.ts';
import type { Site } from '../clocks/daylight.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { parseInstant } from '../time/instant.ts';
import { findZone, zoneCity } from '../time/zones.ts';
import { earthSite } from './earth-site.ts';

/** A trip is whole days by the clock there, and includes both of its dates. */
export interface Trip {
  from: string;
  to: string;
  tz: string;
  placeName?: string;
  latitude?: number;
  longitude?: number;
}

export type NamedTrip = Trip & { placeName: string };

/** A leg lasts from the end of the one before it. One without a trip is spent at home. */
export interface Leg {
  readonly endMs: number;
  readonly clock: ZoneClock;
  readonly site: Site;
  readonly trip?: NamedTrip;
}

export const dayOfDate = (date: string): number => dayOf(parseInstant(date));

function normalizeTrip(trip: Trip): NamedTrip {
  const [first, last] = (['from', 'to'] as const).map((end) => inField(end, () => dayOfDate(trip[end]))) as [
    number,
    number,
  ];
  const tz = inField('tz', () => findZone(trip.tz).name);
  const placeName = trip.placeName || zoneCity(tz);
  if (last < first)
    throw new InputError(
      'out_of_range',
      msg('The trip to {place} ends before it starts.', { place: placeNamed(placeName, tz) }),
      'to',
    );
  return { ...trip, from: isoDate(first), to: isoDate(last), tz, placeName };
}

const byDates = (a: Trip, b: Trip): number => a.from.localeCompare(b.from) || a.to.localeCompare(b.to);

/** One trip may start on the last day of another, which is the day of travel. */
export function tripsOverlap(a: Trip, b: Trip): boolean {
  const [first, second] = [a, b].sort(byDates) as [Trip, Trip];
  return second.from < first.to || second.from === first.from;
}

/** Returns the trips in order, with ISO dates, official zone names and a name for each place. */
export function normalizeTrips(trips: readonly Trip[]): NamedTrip[] {
  const sorted = trips.map((trip, index) => inField(`trips[${index}]`, () => normalizeTrip(trip))).sort(byDates);
  for (const [index, trip] of sorted.entries()) {
    const before = sorted[index - 1];
    if (before && tripsOverlap(before, trip)) {
      const sentence = msg('The trips to {first} and {second} overlap. Shorten or remove one of them.', {
        first: placeNamed(before.placeName, before.tz),
        second: placeNamed(trip.placeName, trip.tz),
      });
      throw new InputError('conflicting_fields', sentence, 'trips');
    }
  }
  return sorted;
}

/** Where the days of two trips meet, as they can across the date line, the later trip takes over when it starts. */
export function legsOf(home: Omit<Leg, 'endMs'>, trips: readonly Trip[]): Leg[] {
  const legs: Leg[] = [];
  let nextStartMs = Infinity;
  for (const trip of normalizeTrips(trips).reverse()) {
    const zone = findZone(trip.tz);
    const clock = new ZoneClock(zone);
    const startMs = firstReachedMs(clock, dayOfDate(trip.from) * DAY_MS);
    const endMs = Math.min(nextStartMs, firstReachedMs(clock, (dayOfDate(trip.to) + 1) * DAY_MS));
    if (endMs <= startMs) continue;
    if (endMs < nextStartMs) legs.push({ ...home, endMs: nextStartMs });
    legs.push({ clock, site: earthSite(zone, trip), trip, endMs });
    nextStartMs = startMs;
  }
  return [{ ...home, endMs: nextStartMs }, ...legs.reverse()];
}
