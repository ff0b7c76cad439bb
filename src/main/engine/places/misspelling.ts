// Tells a slip of the fingers from the name of a place that the lists lack.
import { distance } from 'fastest-levenshtein';
import type { FoundPlace } from './found-place.ts';
import type { PlaceNames } from './place-index.ts';

/** Misspellings are looked for only among the names of places of this size. */
const WELL_KNOWN_WEIGHT = 150_000;
const FAMOUS_CITY_WEIGHT = 1_000_000;
/** Short names lie so close together that one letter's change gives another real one: Maui and Mali, Kauai and Kasai. */
const MIN_LENGTH = { any: 4, famous: 5, oneEdit: 7, twoEdits: 9 };

const withoutDoubles = (name: string): string => name.replace(/(.)\1/gu, '$1');

function isNearEnough(key: string, edits: number, { kind, weight }: FoundPlace): boolean {
  if (edits > 1) return edits === 2 && key.length >= MIN_LENGTH.twoEdits;
  const isFamous = kind === 'body' || kind === 'country' || (kind === 'city' && weight >= FAMOUS_CITY_WEIGHT);
  return key.length >= (isFamous ? MIN_LENGTH.famous : MIN_LENGTH.oneEdit);
}

/** Returns the places whose name the key may be a slip of, the likeliest first. */
export function misspeltPlaces(index: PlaceNames, key: string): FoundPlace[] {
  if (key.length < MIN_LENGTH.any || /\d/.test(key)) return [];
  const swaps = Array.from(
    key.slice(1),
    (letter, at) => key.slice(0, at) + letter + key.charAt(at) + key.slice(at + 2),
  );
  const single = withoutDoubles(key);
  const near: { place: FoundPlace; edits: number }[] = [];
  for (const [name, meanings] of index.byName) {
    if (Math.abs(name.length - key.length) > 2 || name[0] !== key[0]) continue;
    // Swapped neighbours and doubled letters seldom make another name, so they count as a slip at any length.
    const isSlip = swaps.includes(name) || withoutDoubles(name) === single;
    const edits = isSlip ? 1 : distance(key, name);
    for (const { place, via } of meanings)
      if (via === 'name' && place.weight >= WELL_KNOWN_WEIGHT && (isSlip || isNearEnough(key, edits, place)))
        near.push({ place, edits });
  }
  return near.sort((a, b) => a.edits - b.edits || b.place.weight - a.place.weight).map(({ place }) => place);
}
