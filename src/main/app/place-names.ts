import { placeNamed, type MessageValue } from '../../shared/message.ts';
import { shownPlaceName, titleOf } from '../engine/places/appearance.ts';
import type { Location, Place } from '../engine/places/place.ts';
import { zoneCity } from '../engine/time/zones.ts';
import { openStoredPlace } from './stored-places.ts';

/** Says where a place is. It is null if the label does that, in English or in the reader's language. */
export function placeNameBeside(place: Place, say: (value: MessageValue) => string): string | null {
  const name = say(shownPlaceName(place) ?? '');
  return place.label.includes(name) ? null : name;
}

/** Returns a location's title. Opening thousands of places is slow, and on Earth only a zone's own city is translated. */
export function storedTitle(location: Location): MessageValue {
  const { type, tz, label } = location;
  if (type === 'earth' && typeof tz === 'string' && label && label !== zoneCity(tz)) return label;
  const { place } = openStoredPlace(location);
  return place ? titleOf(place) : (label ?? '');
}

/** Names the city of each of a location's trips. */
export function tripCityNames({ trips = [] }: Location, say: (value: MessageValue) => string): string[] {
  return trips.map(({ placeName, tz }) => say(placeNamed(placeName ?? tz, tz)));
}
