import { msgWithId, type Note } from '../../../shared/message.ts';
import { quote } from '../../util/errors.ts';
import type { Area } from './area.ts';
import type { Location } from './place.ts';

export type PlaceKind = 'saved' | 'body' | 'offset' | 'zone' | 'country' | 'state' | 'city';

export interface FoundPlace {
  readonly label: string;
  readonly region: string;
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

export function fullName({ label, region }: FoundPlace): string {
  // A label such as "Mexico (Tijuana)" names its zone already.
  return region === ''
    ? label
    : `${label}, ${region}`.replace(/(?:,| ·) Time zone (\S+)$/, label.endsWith(')') ? '' : ' ($1)');
}

export function describePlaceGuess(typed: string, { place, others }: PlaceReading): Note {
  const values = { typed, place: fullName(place), others: others.slice(0, 4).map(fullName).join('; ') };
  return others.length === 0
    ? msgWithId('reading.place', 'Reading “{typed}” as {place}.', values)
    : msgWithId('reading.place_among_others', 'Reading “{typed}” as {place}. It could also be {others}.', values);
}

export function describeGuess(text: string, { place, others }: PlaceReading): string {
  const rest = others.slice(0, 4).map(fullName).join('; ');
  return `${quote(text)} is taken to be ${fullName(place)}.${rest && ` It could also be ${rest}.`}`;
}
