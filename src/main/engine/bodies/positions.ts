import { GeoMoon, HelioState, HelioVector, JupiterMoons, KM_PER_AU, type Body } from 'astronomy-engine';
import { add, scale, type Vector } from '../math/vectors.ts';
import { astroTime } from './astro-time.ts';
import { bodyName, isMoon, planetOf, type BodyId, type MoonId, type PlanetId } from './catalog.ts';
import { bodyFrame } from './rotation.ts';

/** Moons that astronomy-engine has no theory for, with their semi-major axes (JPL mean elements). */
const ORBIT_RADIUS_KM = {
  phobos: 9376,
  deimos: 23_458,
  enceladus: 238_042,
  titan: 1_221_865,
  miranda: 129_900,
  ariel: 190_900,
  umbriel: 266_000,
  titania: 436_300,
  oberon: 583_500,
  triton: 354_759,
} as const;

export function hasApproximateOrbit(body: BodyId): body is keyof typeof ORBIT_RADIUS_KM {
  return body in ORBIT_RADIUS_KM;
}

function moonFromPlanetAu(moon: MoonId, utcMs: number): Vector {
  // A tidally locked moon turns its prime meridian to its planet, so it lies along its own −x axis.
  if (hasApproximateOrbit(moon)) return scale(bodyFrame(moon, utcMs).x, -ORBIT_RADIUS_KM[moon] / KM_PER_AU);
  return moon === 'moon' ? GeoMoon(astroTime(utcMs)) : JupiterMoons(astroTime(utcMs))[moon];
}

/** Geometric position from the Sun, in J2000 equatorial coordinates. */
export function positionAu(body: BodyId, utcMs: number): Vector {
  if (isMoon(body)) return add(positionAu(planetOf(body), utcMs), moonFromPlanetAu(body, utcMs));
  return HelioVector(bodyName(body) as Body, astroTime(utcMs));
}

export function planetVelocityAuPerDay(planet: PlanetId, utcMs: number): Vector {
  const { vx, vy, vz } = HelioState(bodyName(planet) as Body, astroTime(utcMs));
  return { x: vx, y: vy, z: vz };
}
