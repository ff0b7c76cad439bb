import type { MessageValue } from '../../shared/message.ts';
import { shownPlaceName } from '../engine/places/appearance.ts';
import type { Place } from '../engine/places/place.ts';

/** Says where a place is. It is null if the label does that, in English or in the reader's language. */
export function placeNameBeside(place: Place, say: (value: MessageValue) => string): string | null {
  const name = say(shownPlaceName(place) ?? '');
  return place.label.includes(name) ? null : name;
}
