import {
  listOf,
  msg,
  msgWithId,
  placeNamed,
  quoted,
  sentences,
  type MessageValue,
  type Note,
} from '../../../shared/message.ts';
import type { Area } from './area.ts';
import type { Location } from './place.ts';

export type PlaceKind = 'saved' | 'body' | 'offset' | 'zone' | 'country' | 'state' | 'city';

export interface FoundPlace {
  readonly label: string;
  /** These say where or what it is, from the smallest to the largest. */
  readonly region: readonly MessageValue[];
  /** A place that stands for a whole zone has its name. */
  readonly zone?: string;
  readonly kind: PlaceKind;
  /** The weight is a population, or stands for one. It tells how likely this place is to be the one meant. */
  readonly weight: number;
  readonly area?: Area;
  /** A saved location has its id. */
  readonly location: Location & { id?: number };
}

export interface PlaceReading {
  readonly place: FoundPlace;
  /** These other candidates each keep another time. */
  readonly others: FoundPlace[];
  readonly isGuess: boolean;
  /** Some of the text was not understood, or speaks against the place. */
  readonly isPartial?: boolean;
}

/** A saved label stays as the user wrote it. */
export function foundName({ label, kind, location }: FoundPlace): MessageValue {
  if (kind === 'saved' || location.placeName !== undefined) return label;
  if (kind === 'body')
    return listOf(
      label.split(' · ').map((part) => placeNamed(part)),
      'dot',
    );
  const [, region, city] = /^(.+) \((.+)\)$/.exec(label) ?? [];
  if (kind === 'city' || region === undefined || city === undefined) return placeNamed(label, location.tz);
  return msg('{name} ({detail})', { name: placeNamed(region, location.tz), detail: placeNamed(city, location.tz) });
}

/** Returns what a list shows under a place's name: `Bavaria, Germany` or `Mexico · Time zone America/Tijuana`. */
export function foundRegion({ region, zone }: FoundPlace): MessageValue {
  return listOf([listOf(region, 'comma'), zone === undefined ? '' : msg('Time zone {zone}', { zone })], 'dot');
}

export function fullName(place: FoundPlace): MessageValue {
  const { label, region, zone } = place;
  const name = listOf([foundName(place), ...region], 'comma');
  // A label such as "Mexico (Tijuana)" names its zone already.
  return zone === undefined || label.endsWith(')') ? name : msg('{name} ({detail})', { name, detail: zone });
}

const rivalsOf = ({ others }: PlaceReading): MessageValue => listOf(others.slice(0, 4).map(fullName), 'semicolon');

export function describePlaceGuess(typed: string, reading: PlaceReading): Note {
  const values = { typed, place: fullName(reading.place), others: rivalsOf(reading) };
  return reading.others.length === 0
    ? msgWithId('reading.place', 'Reading “{typed}” as {place}.', values)
    : msgWithId('reading.place_among_others', 'Reading “{typed}” as {place}. It could also be {others}.', values);
}

export function describeGuess(text: string, reading: PlaceReading): MessageValue {
  return sentences(
    msg('{typed} is taken to be {place}.', { typed: quoted(text), place: fullName(reading.place) }),
    reading.others.length > 0 && msg('It could also be {others}.', { others: rivalsOf(reading) }),
  );
}
