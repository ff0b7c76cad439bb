import { placeNamed } from '../../shared/message.ts';
import { capitalize } from '../../shared/text.ts';
import { say, voice } from './say.svelte.ts';

export interface BodyLook {
  readonly colour: string;
  readonly surface: 'continents' | 'bands' | 'craters' | 'haze';
}

const LOOKS: Partial<Record<string, BodyLook>> = {
  sun: { colour: '#f4c35a', surface: 'haze' },
  mercury: { colour: '#a89f96', surface: 'craters' },
  venus: { colour: '#d9b877', surface: 'haze' },
  earth: { colour: '#4a9cf5', surface: 'continents' },
  mars: { colour: '#ee7b42', surface: 'craters' },
  jupiter: { colour: '#d2ab70', surface: 'bands' },
  saturn: { colour: '#cdb97e', surface: 'bands' },
  uranus: { colour: '#6cc0cb', surface: 'haze' },
  neptune: { colour: '#5b82ee', surface: 'bands' },
  pluto: { colour: '#c2a68c', surface: 'craters' },
  io: { colour: '#cdbb4e', surface: 'craters' },
  europa: { colour: '#c4b297', surface: 'craters' },
  titan: { colour: '#d9a046', surface: 'haze' },
  enceladus: { colour: '#a9bfd2', surface: 'craters' },
  triton: { colour: '#c4a9ad', surface: 'craters' },
};

export function bodyLook(body: string): BodyLook {
  return LOOKS[body] ?? { colour: '#989fab', surface: 'craters' };
}

/** Names a body in the page's language. The catalogue keeps it under its English name, which is its id with a capital. */
export const bodyTitle = (body: string): string => say(placeNamed(capitalize(body)));

/** Returns the English name of a body that was typed in the page's language. Any other text stays as it is. */
export function bodyInEnglish(typed: string): string {
  const wanted = typed.trim().toLowerCase();
  for (const [key, names] of voice.catalog.patterns)
    if (
      key.startsWith('place:') &&
      names
        .toLowerCase()
        .split(/\s*\|\s*/)
        .includes(wanted)
    )
      return key.slice('place:'.length);
  return typed;
}
