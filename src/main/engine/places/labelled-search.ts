// A search that may also say who is at the place, as in "Design lead, London".
import { foundName, type FoundPlace } from './found-place.ts';
import type { Gazetteer } from './gazetteer.ts';

const MARK = /\s*[,:@(|、，：（]\s*|\s+[-–—]\s+/g;
const SPACE = /\s+/g;
/** Each split costs a search. */
const MAX_SPLITS = 6;

interface Split {
  readonly label: string;
  readonly place: string;
}

interface Separator {
  readonly start: number;
  readonly end: number;
}

const matchesOf = (pattern: RegExp, text: string): Separator[] =>
  [...text.matchAll(pattern)].map(({ index, 0: mark }) => ({ start: index, end: index + mark.length }));

function splitsAt(separators: readonly Separator[], text: string): Split[] {
  return separators
    .toSorted((a, b) => a.start - b.start)
    .slice(0, MAX_SPLITS)
    .map(({ start, end }) => ({
      label: text.slice(0, start).trim(),
      place: text
        .slice(end)
        .replace(/^([^(（]*)[)）]$/, '$1')
        .trim(),
    }))
    .filter(({ label, place }) => label !== '' && place !== '');
}

/**
 * Finds places as `Gazetteer.search` does. Words that are no part of the place's name become its label. `links` are the
 * words, such as "in", that may stand between the two.
 */
export function searchWithLabel(
  gazetteer: Gazetteer,
  text: string,
  limit: number,
  links: readonly Separator[],
): FoundPlace[] {
  const isPlace = (name: string): boolean => gazetteer.read(name)?.isPartial === false;
  const asTyped = gazetteer.search(text, limit);
  const marked = splitsAt([...matchesOf(MARK, text), ...links], text);
  // Many first names are also a town or a code. A region after a town, as in "Paris, KY", is still meant as its address.
  const namesPerson = ({ label, place }: Split): boolean =>
    !isPlace(label) || !isPlace(place) || gazetteer.read(place)?.place.kind === 'city';
  const isOnePlace = isPlace(text) && !(gazetteer.isLoose(text) && marked.some(namesPerson));
  // "Portland, Mai" is a place half typed.
  if (isOnePlace || gazetteer.startsName(text)) return asTyped;
  const split =
    marked.find(({ place }) => isPlace(place)) ??
    marked
      .map(({ label, place }) => ({ label: place, place: label }))
      .find(({ place }) => isPlace(place) && gazetteer.isPlainName(place)) ??
    splitsAt(matchesOf(SPACE, text), text).find(({ place }) => isPlace(place) && gazetteer.isPlainName(place)) ??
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
