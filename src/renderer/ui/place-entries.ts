import type { FoundPlace } from '../lib/api.svelte.ts';
import { bodyLook } from '../lib/body-look.ts';
import type { Entry } from './SearchBox.svelte';

export const PERSON_TIP = 'For a person, type “Ana, London”.';

export function placeEntry(place: FoundPlace, onpick: (place: FoundPlace) => void): Entry {
  const { colour } = bodyLook(place.location.planet ?? 'earth');
  return { label: place.label, detail: place.region, colour, run: () => onpick(place) };
}
