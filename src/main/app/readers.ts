// The readers of places and times, with the user's saved places and home.
import { listOf, msg, quoted, sentences } from '../../shared/message.ts';
import { formatInstant, isoDate } from '../../shared/wall-clock.ts';
import { dayOf } from '../engine/clocks/clock.ts';
import { parseDays } from '../engine/meetings/days-off.ts';
import { fullName, type FoundPlace, type PlaceReading } from '../engine/places/found-place.ts';
import { requireNamedPlace, type KnownPlaces } from '../engine/places/named-place.ts';
import type { Location, Place } from '../engine/places/place.ts';
import { readAbsences } from '../engine/reading/absences.ts';
import { WordIndex } from '../engine/reading/lexicon.ts';
import { localEntries } from '../engine/reading/names.ts';
import { placeTime } from '../engine/reading/placing/moments.ts';
import { readOneTime, type ReadingOptions } from '../engine/reading/times-in-text.ts';
import type { TypedTime } from '../engine/reading/typed-time.ts';
import { lineStyleOfSymbol } from '../engine/sun/plot-styles.ts';
import { withIsoDate } from '../engine/time/instant.ts';
import { lookUpZone } from '../engine/time/zones.ts';
import { catalogOf } from '../host/catalogs.ts';
import { loadGazetteer } from '../host/city-list.ts';
import { toPlace } from '../host/places.ts';
import { InputError, unlessRefused } from '../util/errors.ts';
import { boundedCache, lazy } from '../util/memo.ts';
import type { Context } from './context.ts';
import { homeLocation, homePlace } from './home.ts';
import { speakerFor } from './say.ts';
import type { LocationInput } from './schemas.ts';
import { openStoredPlace } from './stored-places.ts';

export function knownPlaces({ store, language }: Context): KnownPlaces {
  return { saved: lazy(() => store.locations.list()), gazetteer: (other = language) => loadGazetteer(other) };
}

/** A saved place whose holidays are no longer known still has its clock. */
export function placeForClock(location: Location): Place {
  return openStoredPlace(location).place ?? toPlace(location);
}

export type ReadingChoices = Pick<ReadingOptions, 'language' | 'dateOrder'>;

const holidayWords = boundedCache<WordIndex>(8);

export function readingOptions(context: Context, choices: ReadingChoices = {}): ReadingOptions {
  const { holidays } = homePlace(context);
  const today = dayOf(context.nowMs());
  const language = choices.language ?? context.language;
  const key = `${homeLocation(context).holidays} ${today}`;
  return {
    ...choices,
    language,
    known: knownPlaces({ ...context, language }),
    localNames: (each) =>
      holidayWords(`${key} ${each}`, () => new WordIndex(localEntries(holidays, today, catalogOf(each).names()))),
  };
}

/** Reads a parameter that holds a time and nothing else. */
export function parseTimeParameter(text: string, context: Context): TypedTime {
  return readOneTime(text, readingOptions(context));
}

/** Returns a location as an action takes it, so that a saved one is followed. */
export function toLocationInput(location: FoundPlace['location']): LocationInput {
  return location.id === undefined ? location : { type: 'saved', id: location.id };
}

function refuseGuess(text: string, reading: PlaceReading | undefined, context: Context): void {
  if (!reading?.isGuess) return;
  const candidates = [reading.place, ...reading.others].slice(0, 5);
  const error = new InputError(
    'ambiguous_place',
    msg('{typed} could be {places}. Write which, or give its zone.', {
      typed: quoted(text),
      places: listOf(candidates.map(fullName), 'semicolon'),
    }),
  );
  const say = speakerFor(context);
  error.candidates = candidates.map((place) => ({ id: place.location.tz ?? place.label, name: say(fullName(place)) }));
  throw error;
}

/**
 * Each of these reads words in place of a parameter's usual form. A reply cannot show a guess for every parameter, so a
 * guess is refused. Text that is not understood is returned as it is, for the parameter's schema to read or refuse.
 */
export const WORD_READERS: Partial<Record<string, (text: string, context: Context) => unknown>> = {
  Instant(text, context) {
    // ISO 8601 is in UTC unless it has an offset, and a mistake in it must not be read as something else.
    if (/^\s*\d{4}-?\d\d-?\d\d(?:[T ][\d:.,+ Z−-]*(?:UTC|GMT)?)?\s*$/i.test(withIsoDate(text))) return text;
    const typed = unlessRefused(() => parseTimeParameter(text, context));
    if (!typed) return text;
    refuseGuess(typed.place?.text ?? '', typed.place?.reading, context);
    const reading = placeTime(typed, { nowMs: context.nowMs(), home: homePlace(context), toPlace: placeForClock });
    const [doubt] = reading.others.length > 0 ? reading.notes : [];
    if (doubt === undefined) return formatInstant(reading.utcMs);
    throw new InputError(
      'ambiguous_date',
      sentences(
        msg('{typed} can be read in more than one way, as convert_time shows.', { typed: quoted(text) }),
        doubt,
      ),
    );
  },
  Days(text, context) {
    if (unlessRefused(() => parseDays(text))) return text;
    const today = dayOf(homePlace(context).clock.localMs(context.nowMs()));
    const { absences: [only, other] = [], notes = [] } =
      unlessRefused(() => readAbsences(text, today, loadGazetteer(context.language), { language: context.language })) ??
      {};
    if (!only || only.place || other || notes.some(({ id }) => id !== 'reading.days_next_year')) return text;
    return `${isoDate(only.first)}/${isoDate(only.last)}`;
  },
  LineStyle: lineStyleOfSymbol,
  Zone(text, context) {
    if (unlessRefused(() => lookUpZone(text))) return text;
    const reading = loadGazetteer(context.language).read(text);
    if (!reading || reading.isPartial) return text;
    refuseGuess(text, reading, context);
    return reading.place.location.tz ?? text;
  },
  Location(text, context) {
    const reading = requireNamedPlace(text, knownPlaces(context));
    refuseGuess(text, reading, context);
    return toLocationInput(reading.place.location);
  },
};
