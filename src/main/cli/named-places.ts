import { oneLine } from '../../shared/text.ts';
import type { Context } from '../app/context.ts';
import { knownPlaces } from '../app/readers.ts';
import { say } from '../app/say.ts';
import { timeStyle } from '../app/time-style.ts';
import { describeGuess } from '../engine/places/found-place.ts';
import { requireNamedPlace } from '../engine/places/named-place.ts';
import type { Location } from '../engine/places/place.ts';

/** Reads the places that a command names. Each guess is told on standard error. */
export function placesNamed(names: readonly string[], context: Context): Location[] {
  const known = knownPlaces(context);
  return names.map((name) => {
    const reading = requireNamedPlace(name, known);
    if (reading.isGuess) console.error(oneLine(say(describeGuess(name, reading), timeStyle(context))));
    return reading.place.location;
  });
}
