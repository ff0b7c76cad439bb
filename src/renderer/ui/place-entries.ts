import { msg, msgWithId } from '../../shared/message.ts';
import type { FoundPlace } from '../lib/api.svelte.ts';
import { bodyLook } from '../lib/body-look.ts';
import type { Entry } from './SearchBox.svelte';

export const PERSON_TIP = msgWithId('person_tip.example', 'For a person, type “Ana, London”.');
export const NO_SUCH_PLACE = msg('Nothing by that name. Try a larger city nearby, or an offset such as UTC+5:45.');

export function placeEntry(place: FoundPlace, onpick: (place: FoundPlace) => void): Entry {
  const { colour } = bodyLook(place.location.planet ?? 'earth');
  return { label: place.label, detail: place.region, colour, run: () => onpick(place) };
}
