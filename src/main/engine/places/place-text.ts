// Takes a typed place apart, and weighs its parts against each other.
import type { FoundPlace } from './found-place.ts';
import { placeKey, type Meaning, type PlaceNames } from './place-index.ts';
import { hasSameRules } from './zone-sites.ts';

/** These words stand around a place's name, and say nothing about where it is. */
const FILLER =
  /^(?:remote|remotely|hybrid|onsite|office|offices|hq|headquarters|campus|home|wfh|based|greater|metro|metropolitan|area|region|city|of|state|province|county|downtown|time|timezone|zone|tz|local|standard|daylight|summer|winter|\d{4,}|[a-z]{1,2}\d[a-z\d]?|\d[a-z][a-z\d])$/;
const SEPARATORS = /[,;/|()[\]·•:–—]|\s-\s/;
const MAX_NAME_WORDS = 6;

/** A term is a stretch of the text that names something, with all that it can mean. */
type Term = readonly Meaning[];

export const isRegionKind = ({ kind }: FoundPlace): boolean => kind === 'country' || kind === 'state';
const isZoneKind = ({ kind }: FoundPlace): boolean => kind === 'zone' || kind === 'offset';

export function keepsSameTime({ location: a }: FoundPlace, { location: b }: FoundPlace): boolean {
  return a.tz && b.tz
    ? hasSameRules(a.tz, b.tz)
    : a.planet === b.planet && a.mission === b.mission && a.longitude === b.longitude;
}

export function contains(region: FoundPlace, place: FoundPlace): boolean {
  if (region.kind === 'body')
    return (
      region.location.label !== place.label &&
      region.location.planet === place.location.planet &&
      region.location.latitude === undefined &&
      !region.location.mission
    );
  if (!isRegionKind(region) || region.area?.country !== place.area?.country) return false;
  if (region.kind === 'country') return place.kind !== 'country';
  return place.kind === 'city' && region.area?.province === place.area?.province;
}

/** Another term speaks for a place by holding it, or, where one of them is a zone, by keeping its time. */
function supports({ place: other, via }: Meaning, place: FoundPlace): boolean {
  if (isZoneKind(other)) return via !== 'alias' && keepsSameTime(other, place);
  return contains(other, place) && (!isZoneKind(place) || keepsSameTime(other, place));
}

/** Returns a key's meanings. A code that is not typed in capitals gives way to any name. */
export function meaningsOf(index: PlaceNames, key: string, typed: string): Meaning[] {
  const meanings = index.meanings(key);
  const isName = ({ via }: Meaning): boolean => via === 'name';
  if (typed.includes(key.toUpperCase()) || !meanings.some(isName)) return meanings;
  return meanings
    .map((meaning) => (meaning.via === 'code' ? { ...meaning, rank: 0, via: 'qualifier' as const } : meaning))
    .sort((a, b) => b.rank - a.rank);
}

/** Splits one part of the text into the longest names that it holds. Returns undefined if a word is left over. */
function termsOf(index: PlaceNames, part: string): Term[] | undefined {
  const words = placeKey(part).split(' ').filter(Boolean);
  const terms: Term[] = [];
  for (let start = 0; start < words.length;) {
    const word = words[start] as string;
    // A filler can start a name, as in "State College", but is none by itself.
    const shortest = FILLER.test(word) ? 2 : 1;
    let length = Math.min(MAX_NAME_WORDS, words.length - start);
    let term: Term = [];
    for (; length >= shortest && term.length === 0; length--)
      term = meaningsOf(index, words.slice(start, start + length).join(' '), part);
    if (term.length > 0) terms.push(term);
    else if (shortest === 1) return undefined;
    start += term.length > 0 ? length + 1 : 1;
  }
  return terms;
}

export interface Weighed {
  /** The most likely meaning comes first. */
  readonly meanings: Meaning[];
  /** Some of the text was not understood, or speaks against the first meaning. */
  readonly isDoubtful: boolean;
  /** The text has several names, and none speaks for the first meaning: `Florence, Berlin`. */
  readonly isLoose?: boolean;
}

function weigh(terms: readonly Term[]): { meaning: Meaning; score: number; isContested: boolean; isAlone: boolean }[] {
  const weighed = terms.flatMap((term, position) =>
    term.map((meaning) => {
      const others = terms.filter((other) => other !== term);
      const { place } = meaning;
      const backing = others.filter((other) => other.some((each) => supports(each, place)));
      const rivals = others.filter((other) => {
        const [{ place: likeliest, via }] = other as [Meaning];
        return (
          !backing.includes(other) &&
          via !== 'qualifier' &&
          (likeliest.kind === 'state' || !keepsSameTime(likeliest, place))
        );
      });
      // "Paris, Kentucky" is not the Paris in France, even if the list has none in Kentucky.
      const against = rivals.filter(
        (other) => terms.indexOf(other) > position && isRegionKind((other[0] as Meaning).place),
      );
      return {
        meaning,
        position,
        score: backing.length - against.length,
        isContested: rivals.length > 0,
        isAlone: backing.length === 0,
      };
    }),
  );
  const usable = weighed.filter(
    ({ meaning, isAlone }) => meaning.via !== 'qualifier' || (!isAlone && isZoneKind(meaning.place)),
  );
  const best = usable.sort(
    (a, b) =>
      b.score - a.score ||
      Number(isZoneKind(a.meaning.place)) - Number(isZoneKind(b.meaning.place)) ||
      a.position - b.position,
  )[0];
  return usable
    .filter(({ score, position }) => score === best?.score && position === best.position)
    .sort((a, b) => b.meaning.rank - a.meaning.rank);
}

/** Reads a name, or several that narrow each other down: `Perth, WA`, `paris tx`, `MST (Arizona)`, `Remote - US`. */
export function weighPlaceText(index: PlaceNames, text: string): Weighed {
  const whole =
    FILLER.test(placeKey(text)) && placeKey(text) !== 'tz'
      ? []
      : meaningsOf(index, placeKey(text), text).filter(({ via }) => via !== 'qualifier');
  // "London, Ontario" must not be taken for a place that has those two words as its alias.
  if (whole.length > 0 && (whole[0]?.via !== 'alias' || !SEPARATORS.test(text)))
    return { meanings: whole, isDoubtful: false };
  const parts = text.split(SEPARATORS).map((part) => {
    const terms = termsOf(index, part);
    // Words that stand together must also agree, or else "may be" would be two places.
    return terms && terms.length > 1 && weigh(terms)[0]?.isAlone !== false ? undefined : terms;
  });
  const terms = parts.flatMap((each) => each ?? []);
  const weighed = weigh(terms);
  return {
    meanings: weighed.map(({ meaning }) => meaning),
    isDoubtful: parts.includes(undefined) || weighed[0]?.isContested === true,
    isLoose: terms.length > 1 && weighed[0]?.isAlone === true,
  };
}
