// Adds trips and leave to those that a location has.
import { isoDate } from '../../../shared/wall-clock.ts';
import type { Absence } from '../reading/absences.ts';
import { normalizeTrips, tripsOverlap, type Trip } from './itinerary.ts';
import type { Location } from './place.ts';

type Absences = Pick<Location, 'trips' | 'daysOff'>;

/** A trip that ended this many days ago makes room, so that the list never fills up. */
const KEPT_DAYS = 366;

function tripOf({ first, last, place }: Absence): Trip[] {
  if (place?.location.tz === undefined) return [];
  const { tz, latitude, longitude } = place.location;
  return [{ from: isoDate(first), to: isoDate(last), tz, placeName: place.label, latitude, longitude }];
}

/** Returns the lists that change. New dates for a trip to the same place replace the old ones that they overlap. */
export function withAbsences(
  { trips = [], daysOff = [] }: Absences,
  absences: readonly Absence[],
  today: number,
): Absences {
  const added = absences.flatMap(tripOf);
  const isKept = (old: Trip): boolean =>
    old.to >= isoDate(today - KEPT_DAYS) &&
    !added.some((trip) => trip.placeName === old.placeName && tripsOverlap(trip, old));
  const leave = absences.flatMap(({ first, last, isOff }) =>
    isOff ? [...new Set([first, last])].map(isoDate).join('/') : [],
  );
  return {
    ...(added.length > 0 && { trips: normalizeTrips([...trips.filter(isKept), ...added]) }),
    ...(leave.length > 0 && { daysOff: [...new Set([...daysOff, ...leave])].sort() }),
  };
}
