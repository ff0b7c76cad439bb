import { oneLine } from '../../shared/text.ts';
import { presentPlace } from '../actions/locations/found-places.ts';
import type { Context } from '../app/context.ts';
import { knownPlaces } from '../app/readers.ts';
import { say, speakerFor } from '../app/say.ts';
import { timeStyle } from '../app/time-style.ts';
import { describeGuess, type FoundPlace } from '../engine/places/found-place.ts';
import { requireNamedPlace } from '../engine/places/named-place.ts';
import type { Location } from '../engine/places/place.ts';

/** Reads the places that a command names. Each guess is told on standard error. */
function findPlaces(names: readonly string[], context: Context): FoundPlace[] {
  const known = knownPlaces(context);
  return names.map((name) => {
    const reading = requireNamedPlace(name, known);
    if (reading.isGuess) console.error(oneLine(say(describeGuess(name, reading), timeStyle(context))));
    return reading.place;
  });
}

/** These have their English labels, so that what an action stores or identifies by them is the same in every language. */
export function placesNamed(names: readonly string[], context: Context): Location[] {
  return findPlaces(names, context).map(({ location }) => location);
}

/** These are only shown, and so are labelled in the reader's language. */
export function placesToShow(names: readonly string[], context: Context): Location[] {
  return findPlaces(names, context).map((found) => presentPlace(found, speakerFor(context)).location);
}
