// Motion around the Sun alone, on an orbit of any shape. This is the method of universal variables (Bate, Mueller and White, 4.4).
import { add, dot, length, scale, type Vector } from '../math/vectors.ts';

/** JPL's DE440. */
const SUN_GM_KM3_PER_S2 = 132_712_440_041.279;
const ROOT_GM = Math.sqrt(SUN_GM_KM3_PER_S2);

const MAX_STEPS = 60;
const RELATIVE_TOLERANCE = 1e-13;

/** These are from the Sun, in J2000 equatorial coordinates. */
export interface Motion {
  readonly positionKm: Vector;
  readonly velocityKmPerSecond: Vector;
}

/** Returns Stumpff's functions C and S. Near a parabola their closed forms lose digits, and the series takes over. */
function stumpff(z: number): { c: number; s: number } {
  if (Math.abs(z) < 1e-3) return { c: 1 / 2 - z / 24 + (z * z) / 720, s: 1 / 6 - z / 120 + (z * z) / 5040 };
  const root = Math.sqrt(Math.abs(z));
  return z > 0
    ? { c: (1 - Math.cos(root)) / z, s: (root - Math.sin(root)) / root ** 3 }
    : { c: (1 - Math.cosh(root)) / z, s: (Math.sinh(root) - root) / root ** 3 };
}

/** Returns where a body is after `seconds`, which may be negative. */
export function coastedKm({ positionKm, velocityKmPerSecond }: Motion, seconds: number): Vector {
  const radius = length(positionKm);
  const outward = dot(positionKm, velocityKmPerSecond) / ROOT_GM;
  const inverseAxis = 2 / radius - dot(velocityKmPerSecond, velocityKmPerSecond) / SUN_GM_KM3_PER_S2;
  const stretch = 1 - inverseAxis * radius;

  // Laguerre's method finds the universal anomaly from any first guess, where Newton's overshoots near the Sun.
  let anomaly = ROOT_GM * seconds * (inverseAxis > 0 ? inverseAxis : 1 / radius);
  for (let step = 0; step < MAX_STEPS; step++) {
    const z = inverseAxis * anomaly ** 2;
    const { c, s } = stumpff(z);
    const miss = outward * anomaly ** 2 * c + stretch * anomaly ** 3 * s + radius * anomaly - ROOT_GM * seconds;
    const slope = outward * anomaly * (1 - z * s) + stretch * anomaly ** 2 * c + radius;
    const bend = outward * (1 - z * c) + stretch * anomaly * (1 - z * s);
    const change = (5 * miss) / (slope + Math.sqrt(Math.abs(16 * slope ** 2 - 20 * miss * bend)));
    anomaly -= change;
    if (Math.abs(change) <= RELATIVE_TOLERANCE * Math.abs(anomaly)) break;
  }
  const { c, s } = stumpff(inverseAxis * anomaly ** 2);
  const alongPosition = 1 - (anomaly ** 2 * c) / radius;
  const alongVelocity = seconds - (anomaly ** 3 * s) / ROOT_GM;
  return add(scale(positionKm, alongPosition), scale(velocityKmPerSecond, alongVelocity));
}
