import type { WorldId } from '../bodies/catalog.ts';
import { positionAu } from '../bodies/positions.ts';
import { bodyFrame } from '../bodies/rotation.ts';
import { wrap180 } from '../math/angles.ts';
import { intoFrame, scale, toSpherical } from '../math/vectors.ts';
import { utcMsToTtDays } from '../time/scales.ts';
import { marsOrbit, marsSolDate } from './mars24.ts';

/** Where on a body the Sun stands overhead. */
export interface SubSolarPoint {
  readonly eastLongitudeDeg: number;
  readonly latitudeDeg: number;
  readonly distanceAu: number;
}

/** Almanacs use Earth's apparent Sun, which stands where the geometric one did a light time earlier. */
const EARTH_ABERRATION_MS = 499_000;

export function subSolarPoint(world: WorldId, utcMs: number): SubSolarPoint {
  if (world === 'mars') {
    const ttDays = utcMsToTtDays(utcMs);
    const { equationOfTimeDeg, declinationDeg, distanceAu } = marsOrbit(ttDays);
    const eastLongitudeDeg = wrap180(180 - marsSolDate(ttDays) * 360 - equationOfTimeDeg);
    return { eastLongitudeDeg, latitudeDeg: declinationDeg, distanceAu };
  }
  const toSun = scale(positionAu(world, world === 'earth' ? utcMs - EARTH_ABERRATION_MS : utcMs), -1);
  const { longitudeDeg, latitudeDeg, radius } = toSpherical(intoFrame(bodyFrame(world, utcMs), toSun));
  return { eastLongitudeDeg: longitudeDeg, latitudeDeg, distanceAu: radius };
}
