// A search that may also say who is at the place, as in "Design lead, London".
import { foundName, type FoundPlace } from './found-place.ts';
import type { Gazetteer } from './gazetteer.ts';

const MARK = /\s*[,:@(|]\s*|\s+(?:[-–—]|(?:is )?(?:in|on|at|from))\s+/g;
const SPACE = /\s+/g;
/** Each split costs a search. */
const MAX_SPLITS = 6;

interface Split {
  readonly label: string;
  readonly place: string;
}

function splitsAt(separator: RegExp, text: string): Split[] {
  return [...text.matchAll(separator)]
    .slice(0, MAX_SPLITS)
    .map(({ index, 0: mark }) => ({
      label: text.slice(0, index).trim(),
      place: text
        .slice(index + mark.length)
        .replace(/^([^(]*)\)$/, '$1')
        .trim(),
    }))
    .filter(({ label, place }) => label !== '' && place !== '');
}

/** Finds places as `Gazetteer.search` does. Words that are no part of the place's name become its label. */
export function searchWithLabel(gazetteer: Gazetteer, text: string, limit: number): FoundPlace[] {
  const isPlace = (name: string): boolean => gazetteer.read(name)?.isPartial === false;
  const asTyped = gazetteer.search(text, limit);
  // "Portland, Mai" is a place half typed.
  if (isPlace(text) || gazetteer.startsName(text)) return asTyped;
  const marked = splitsAt(MARK, text);
  const split =
    marked.find(({ place }) => isPlace(place)) ??
    marked
      .map(({ label, place }) => ({ label: place, place: label }))
      .find(({ place }) => isPlace(place) && gazetteer.isPlainName(place)) ??
    splitsAt(SPACE, text).find(({ place }) => isPlace(place) && gazetteer.isPlainName(place)) ??
    marked.at(-1);
  if (!split) return asTyped;
  const labelled = gazetteer.search(split.place, limit).map((found) => ({
    ...found,
    label: split.label,
    region: [foundName(found), ...found.region],
    location: { ...found.location, label: split.label, placeName: found.label },
  }));
  return [...labelled, ...asTyped].slice(0, limit);
}
