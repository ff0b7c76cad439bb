import { GeoMoon, HelioState, HelioVector, JupiterMoons, KM_PER_AU, type Body } from 'astronomy-engine';
import { add, scale, type Vector } from '../math/vectors.ts';
import { astroTime } from './astro-time.ts';
import { bodyName, isMoon, planetOf, type BodyId, type MoonId, type PlanetId } from './catalog.ts';
import { bodyFrame } from './rotation.ts';
import { saturnMoonAu } from './saturn-moons.ts';

/**
 * No theory of these moons is at hand. Each has its semi-major axis, from JPL's mean elements, and how far along its
 * orbit it can be from its true place. That is the difference from JPL Horizons in 2014, rounded up; Phobos and
 * Triton reach the larger figure at other times.
 */
export const CIRCULAR_ORBITS = {
  phobos: { radiusKm: 9376, errorDeg: 3.5 },
  deimos: { radiusKm: 23_458, errorDeg: 0.1 },
  miranda: { radiusKm: 129_900, errorDeg: 0.6 },
  ariel: { radiusKm: 190_900, errorDeg: 0.8 },
  umbriel: { radiusKm: 266_000, errorDeg: 1.3 },
  titania: { radiusKm: 436_300, errorDeg: 1.1 },
  oberon: { radiusKm: 583_500, errorDeg: 0.7 },
  triton: { radiusKm: 354_759, errorDeg: 3.5 },
} as const;

export function hasApproximateOrbit(body: BodyId): body is keyof typeof CIRCULAR_ORBITS {
  return body in CIRCULAR_ORBITS;
}

function moonFromPlanetAu(moon: MoonId, utcMs: number): Vector {
  // A tidally locked moon turns its prime meridian to its planet, so it lies along its own −x axis.
  if (hasApproximateOrbit(moon)) return scale(bodyFrame(moon, utcMs).x, -CIRCULAR_ORBITS[moon].radiusKm / KM_PER_AU);
  if (moon === 'titan' || moon === 'enceladus') return saturnMoonAu(moon, utcMs);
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
