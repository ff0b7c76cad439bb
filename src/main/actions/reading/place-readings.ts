// The places that a text in the one box can mean, each with what is doubtful about it.
import type { Language } from '../../../shared/languages.ts';
import { msgWithId, type Note } from '../../../shared/message.ts';
import type { FoundPlace } from '../../engine/places/found-place.ts';
import type { Gazetteer } from '../../engine/places/gazetteer.ts';
import { searchWithLabel } from '../../engine/places/labelled-search.ts';
import { placeLinksIn } from '../../engine/reading/place-links.ts';
import { foldName } from '../../util/names.ts';

const MAX_PLACES = 8;

function doubtAbout({ label, location }: FoundPlace, text: string, gazetteer: Gazetteer): Note | undefined {
  if (location.placeName === undefined) {
    const isNamed =
      gazetteer.read(text) !== undefined || foldName(label).startsWith(foldName(text.split(',')[0] ?? ''));
    return isNamed ? undefined : msgWithId('reading.nearest_place', 'No place has that name. This one is the nearest.');
  }
  const [firstWord = ''] = label.split(/,| and\b| &/);
  if (gazetteer.read(firstWord)?.isPartial === false && gazetteer.isPlainName(firstWord))
    return msgWithId(
      'reading.place_as_label',
      'Reading “{label}” as who is there. For several clocks, add one place at a time.',
      { label },
    );
  // "Ana, Paris" is plainly a person, and "weather in Paris" is not.
  const isPlainlyName = label !== label.toLowerCase() || [...',、，'].some((comma) => text.startsWith(label + comma));
  return isPlainlyName
    ? undefined
    : msgWithId('reading.words_as_label', 'Reading “{label}” as who is there.', { label });
}

/** Only the first has a note, since Enter takes that one unseen. */
export function placesFor(text: string, gazetteer: Gazetteer, language: Language): (FoundPlace & { notes: Note[] })[] {
  return searchWithLabel(gazetteer, text, MAX_PLACES, placeLinksIn(text, language)).map((place, position) => ({
    ...place,
    notes: position === 0 ? [doubtAbout(place, text.trim(), gazetteer) ?? []].flat() : [],
  }));
}
