import { msg, placeNamed, type Sayable } from '../../../shared/message.ts';
import { capitalize } from '../../../shared/text.ts';
import { InputError } from '../../util/errors.ts';
import { nameLookup } from '../../util/names.ts';

/** Mean motions in degrees per Julian century: JPL's Keplerian elements for 1800 to 2050 (Standish). */
const PLANET_DEG_PER_CENTURY = {
  mercury: 149472.67411175,
  venus: 58517.81538729,
  earth: 35999.37244981,
  mars: 19140.30268499,
  jupiter: 3034.74612775,
  saturn: 1222.49362201,
  uranus: 428.48202785,
  neptune: 218.45945325,
  pluto: 145.20780515,
} as const;

/** Whatever orbits the Sun directly, so Pluto too. */
export type PlanetId = keyof typeof PLANET_DEG_PER_CENTURY;

const MOON_PLANETS = {
  moon: 'earth',
  phobos: 'mars',
  deimos: 'mars',
  io: 'jupiter',
  europa: 'jupiter',
  ganymede: 'jupiter',
  callisto: 'jupiter',
  titan: 'saturn',
  enceladus: 'saturn',
  miranda: 'uranus',
  ariel: 'uranus',
  umbriel: 'uranus',
  titania: 'uranus',
  oberon: 'uranus',
  triton: 'neptune',
} as const satisfies Record<string, PlanetId>;

export type MoonId = keyof typeof MOON_PLANETS;
/** A body that has days and nights: any but the Sun. */
export type WorldId = PlanetId | MoonId;
export type BodyId = WorldId | 'sun';

export const WORLD_IDS = [...Object.keys(PLANET_DEG_PER_CENTURY), ...Object.keys(MOON_PLANETS)] as readonly WorldId[];

export const BODY_IDS: readonly BodyId[] = ['sun', ...WORLD_IDS];

export function isMoon(body: BodyId): body is MoonId {
  return body in MOON_PLANETS;
}

/** The planet with which a body goes round the Sun: itself, unless it is a moon. */
export function planetOf(world: WorldId): PlanetId {
  return isMoon(world) ? MOON_PLANETS[world] : world;
}

export function orbitDegPerCentury(world: WorldId): number {
  return PLANET_DEG_PER_CENTURY[planetOf(world)];
}

export function bodyName(body: BodyId): string {
  return capitalize(body);
}

export const bodyNamed = (body: BodyId): Sayable => placeNamed(bodyName(body));

export const findBody = nameLookup<BodyId>(
  'body',
  BODY_IDS.map((id) => [id, id]),
  [
    ['luna', 'moon'],
    ['the moon', 'moon'],
    ['the sun', 'sun'],
  ],
);

export function findWorld(name: string): WorldId {
  const body = findBody(name);
  if (body === 'sun') throw new InputError('no_clock', msg('The Sun has no time of day. Choose a planet or a moon.'));
  return body;
}
