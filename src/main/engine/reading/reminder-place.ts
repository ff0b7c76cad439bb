// Tells whether a place in a reminder's sentence gives its clock, or belongs to its title.
import { msgWithId } from '../../../shared/message.ts';
import { isWithinDay } from './day-algebra.ts';
import { groupOf, joinGroups } from './groups.ts';
import { touches } from './leftovers.ts';
import { wordAsPlace, type PlacePart } from './places.ts';
import { type Scan } from './scan.ts';
import { areNeighbours, isBeforeNoun, roleAt, roleBefore } from './surroundings.ts';
import { type Choice } from './reminder-choice.ts';

/** "Book a hotel in Paris tomorrow" is at home's time. A place counts after the time, or where it is plainly a zone. */
export function withPlace(scan: Scan, choice: Choice, places: readonly PlacePart[]): Choice {
  const { group, notes } = choice;
  const isZone = ({ slots, from, to }: PlacePart): boolean =>
    slots.place?.reading.place.kind === 'zone' ||
    (roleBefore(scan, to, 'zone') ?? roleAt(scan, from, 'zoneOf')) !== undefined;
  const followsTime = (place: PlacePart): boolean =>
    !place.isVenue && group.parts.some((part) => part.to <= place.from && areNeighbours(scan, part, place));
  const leadsTime = (place: PlacePart): boolean =>
    place.from === 0 && place.isAnnounced && touches(scan, place, group.parts);
  const isSure = (place: PlacePart): boolean =>
    isZone(place) && (place.isAnnounced || touches(scan, place, group.parts));
  const isFromNow = group.slots.shift !== undefined && isWithinDay(group.slots.shift);
  const place =
    places.find(isSure) ??
    places.find((each) => (followsTime(each) && (each.isAnnounced || !isFromNow)) || leadsTime(each));
  const joined = place && joinGroups(group, groupOf(place));
  if (!place || !joined) {
    const named = group.slots.times && !group.slots.place ? places.find(({ isAnnounced }) => isAnnounced) : undefined;
    const note =
      named &&
      msgWithId('reading.place_in_title', '“{place}” stays in the title. For its clocks, write “{place} time”.', {
        place: named.slots.place?.text ?? '',
      });
    return note ? { ...choice, notes: [...notes, note] } : choice;
  }
  const isOwnClock = place.slots.place?.reading.place.kind !== 'city' && roleAt(scan, place.from, 'at') !== undefined;
  const name = place.slots.place?.text ?? '';
  const isAfterAt = roleAt(scan, place.from, 'at') !== undefined;
  // "Physio 4pm PT session", "lunch 1pm at Central" and "call at 3pm Jordan" may name no clock.
  const isInTitle = isZone(place)
    ? (group.from > 0 && name.length <= 2 && isBeforeNoun(scan, place)) || (isAfterAt && name !== name.toUpperCase())
    : !isOwnClock && (isBeforeNoun(scan, place) || isAfterAt);
  const isDoubtful = isInTitle && !place.isAnnounced && place.notes.length === 0;
  return { ...choice, group: joined, notes: isDoubtful ? [...notes, wordAsPlace(name)] : notes };
}
