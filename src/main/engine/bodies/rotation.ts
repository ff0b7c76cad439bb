import { Rotation_EQJ_EQD, SiderealTime } from 'astronomy-engine';
import { CENTURY_DAYS } from '../../../shared/units.ts';
import { cosDeg, sinDeg } from '../math/angles.ts';
import { add, cross, fromSpherical, scale, type Frame, type Vector } from '../math/vectors.ts';
import { utcMsToTtDays } from '../time/scales.ts';
import { astroTime } from './astro-time.ts';
import type { BodyId } from './catalog.ts';
import { ROTATION_ELEMENTS, type RotationElements } from './rotation-elements.ts';

const EARTH_SPIN_DEG_PER_DAY = 360.9856123;

/** Sidereal rotation; negative where a body turns backward about its IAU pole. */
export function spinDegPerDay(body: BodyId): number {
  return body === 'earth' ? EARTH_SPIN_DEG_PER_DAY : ROTATION_ELEMENTS[body].meridian[1];
}

/** The frame whose prime meridian lies `meridianDeg` east of `node`, a point on its equator. */
function turnedFrame(pole: Vector, node: Vector, meridianDeg: number): Frame {
  const x = add(scale(node, cosDeg(meridianDeg)), scale(cross(pole, node), sinDeg(meridianDeg)));
  return { x, y: cross(pole, x), z: pole };
}

function iauFrame({ poleRa, poleDec, meridian, terms }: RotationElements, ttDays: number): Frame {
  const centuries = ttDays / CENTURY_DAYS;
  let raDeg = poleRa[0] + poleRa[1] * centuries;
  let decDeg = poleDec[0] + poleDec[1] * centuries;
  let meridianDeg = meridian[0] + (meridian[1] + meridian[2] * ttDays) * ttDays;
  for (const [angle, rate, acceleration, ra, dec, w] of terms) {
    const angleDeg = angle + (rate + acceleration * centuries) * centuries;
    const sine = sinDeg(angleDeg);
    raDeg += ra * sine;
    decDeg += dec * cosDeg(angleDeg);
    meridianDeg += w * sine;
  }
  return turnedFrame(fromSpherical(raDeg, decDeg), fromSpherical(raDeg + 90, 0), meridianDeg);
}

function earthFrame(utcMs: number): Frame {
  const time = astroTime(utcMs);
  const { rot } = Rotation_EQJ_EQD(time);
  const axis = (index: number): Vector => {
    const [x = 0, y = 0, z = 0] = rot.map((row) => row[index]);
    return { x, y, z };
  };
  return turnedFrame(axis(2), axis(0), SiderealTime(time) * 15);
}

/** A body's own axes in J2000 equatorial coordinates: x through the prime meridian, z through the north pole. */
export function bodyFrame(body: BodyId, utcMs: number): Frame {
  return body === 'earth' ? earthFrame(utcMs) : iauFrame(ROTATION_ELEMENTS[body], utcMsToTtDays(utcMs));
}
