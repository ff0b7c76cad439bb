// Titan and Enceladus by Dourneau's theory, as astronomia has it from Meeus, Astronomical Algorithms, chapter 46.
import { Qs } from 'astronomia/saturnmoons';
import { KM_PER_AU, RotateVector, Rotation_ECT_EQJ, Vector as TimedVector } from 'astronomy-engine';
import { cosDeg, RAD_PER_DEG, sinDeg } from '../math/angles.ts';
import type { Vector } from '../math/vectors.ts';
import { J2000_MS, julianDay, utcMsToTtDays } from '../time/scales.ts';
import { astroTime } from './astro-time.ts';

type Moon = 'titan' | 'enceladus';
/** The library's types leave out what this constructor makes. The angles are in radians. */
const Theory = Qs as unknown as new (jde: number) => Record<Moon, () => Record<'λ' | 'Ω' | 'γ' | 'r', number>>;

/** The theory counts distances in this radius of Saturn. */
const SATURN_RADIUS_KM = 60_330;
/** These place Saturn's equator on the ecliptic of B1950. */
const [EQUATOR_NODE_DEG, EQUATOR_TILT_DEG] = [168.8112, 28.0817];
const B1950 = astroTime(Date.UTC(1949, 11, 31, 22, 9));
const TO_J2000 = Rotation_ECT_EQJ(B1950);

/** Tilts a vector out of an orbit's plane, whose x axis is its ascending node, into the plane that it is measured in. */
function outOfPlane({ x, y, z }: Vector, nodeDeg: number, tiltDeg: number): Vector {
  const level = y * cosDeg(tiltDeg) - z * sinDeg(tiltDeg);
  return {
    x: x * cosDeg(nodeDeg) - level * sinDeg(nodeDeg),
    y: x * sinDeg(nodeDeg) + level * cosDeg(nodeDeg),
    z: y * sinDeg(tiltDeg) + z * cosDeg(tiltDeg),
  };
}

/** Returns the position from Saturn, in J2000 equatorial coordinates. */
export function saturnMoonAu(moon: Moon, utcMs: number): Vector {
  const { λ: longitude, Ω: node, γ: tilt, r } = new Theory(julianDay(J2000_MS) + utcMsToTtDays(utcMs))[moon]();
  const radiusAu = (r * SATURN_RADIUS_KM) / KM_PER_AU;
  const inOrbit = { x: radiusAu * Math.cos(longitude - node), y: radiusAu * Math.sin(longitude - node), z: 0 };
  const overEquator = outOfPlane(inOrbit, node / RAD_PER_DEG - EQUATOR_NODE_DEG, tilt / RAD_PER_DEG);
  const { x, y, z } = outOfPlane(overEquator, EQUATOR_NODE_DEG, EQUATOR_TILT_DEG);
  return RotateVector(TO_J2000, new TimedVector(x, y, z, B1950));
}
