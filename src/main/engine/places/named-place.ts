// A name as it is typed into a command or beside a time, where the user's own labels count too.
import type { Language } from '../../../shared/languages.ts';
import { msg, quoted, sentences } from '../../../shared/message.ts';
import { InputError, unlessRefused } from '../../util/errors.ts';
import { foldName, nameKey } from '../../util/names.ts';
import { bodyName, findWorld } from '../bodies/catalog.ts';
import { fullName, type FoundPlace, type PlaceReading } from './found-place.ts';
import { Gazetteer } from './gazetteer.ts';
import { keepsSameTime } from './place-text.ts';
import type { LabelledLocation } from './place.ts';

export interface KnownPlaces {
  readonly saved: () => readonly (LabelledLocation & { id: number })[];
  /** The gazetteer takes a third of a second to load, so it is asked last. It is the user's unless a language is given. */
  readonly gazetteer: (language?: Language) => Gazetteer;
}

export const knownIn = (language: Language, known: KnownPlaces): KnownPlaces => ({
  ...known,
  gazetteer: () => known.gazetteer(language),
});

function savedPlace(location: LabelledLocation & { id: number }): FoundPlace {
  return { label: location.label, region: [location.tz ?? location.planet ?? ''], kind: 'saved', weight: 0, location };
}

function amongSaved(matches: readonly (LabelledLocation & { id: number })[]): PlaceReading | undefined {
  const [place, ...others] = matches.map(savedPlace);
  const rivals = others.filter((other) => place && !keepsSameTime(other, place));
  return place && { place, others: rivals, isGuess: rivals.length > 0 };
}

/** Reads a saved label, or else an exact name, or else a whole word of a saved label. */
export function readNamedPlace(text: string, { saved, gazetteer }: KnownPlaces): PlaceReading | undefined {
  const key = nameKey(text);
  if (key === '' && text.trim() === '') return undefined;
  const locations = saved();
  const world = unlessRefused(() => findWorld(text));
  const isOffset = /[+−-]\s?\d/.test(text);
  // The Moon is the Moon, even if a label such as "Moon · Tranquility Base" starts with it.
  const isLabel = (label: string): boolean =>
    label === text ||
    (key !== '' &&
      !isOffset &&
      (world ? [label] : [label, ...label.split(' · ')]).some((part) => nameKey(part) === key));
  const labelled = amongSaved(locations.filter(({ label }) => isLabel(label)));
  if (labelled) return labelled;
  if (world) {
    const place: FoundPlace = {
      label: bodyName(world),
      region: [],
      kind: 'body',
      weight: 0,
      location: { type: 'planet', planet: world },
    };
    return { place, others: [], isGuess: false };
  }
  const reading = gazetteer().read(text);
  const worded = amongSaved(
    locations.filter(({ label }) => key !== '' && ` ${foldName(label)} `.includes(` ${foldName(text)} `)),
  );
  // A colleague's first name beats a small town that happens to have it.
  return worded && !(reading && gazetteer().isPlainName(text)) ? worded : reading;
}

/** A name that only starts like that of a smaller city is likelier a town that the list lacks: Aspen is not Aspen Hill. */
const MIN_GUESSED_CITY = 300_000;

/** Reads a name as `readNamedPlace` does, and failing that guesses from its start or its spelling. */
export function requireNamedPlace(text: string, known: KnownPlaces): PlaceReading {
  const reading = readNamedPlace(text, known);
  if (reading) return reading;
  const [place, ...others] = known.gazetteer().search(text, 4);
  if (place && (place.kind !== 'city' || place.weight >= MIN_GUESSED_CITY))
    return { place, others: others.filter((other) => !keepsSameTime(other, place)), isGuess: true };
  const hint = place && msg('Did you mean {name}?', { name: fullName(place) });
  throw new InputError(
    'unknown_place',
    sentences(
      msg('No place is called {name}.', { name: quoted(text) }),
      hint,
      msg('Try a larger city nearby, or a zone such as UTC+5:45.'),
    ),
  );
}
