// Allison & McEwen (2000), with the revised constants of NASA GISS's Mars24. Times are days of TT since J2000.
import { asinDeg, cosDeg, sinDeg } from '../math/angles.ts';

export const SOL_DAYS = 1.0274912517;

/** Pulls of the other planets: amplitude in degrees, period in Julian years, phase in degrees. */
const PERTURBATIONS = [
  [0.0071, 2.2353, 49.409],
  [0.0057, 2.7543, 168.173],
  [0.0039, 1.1177, 191.837],
  [0.0037, 15.7866, 21.736],
  [0.0021, 2.1354, 15.704],
  [0.002, 2.4694, 95.528],
  [0.0018, 32.8493, 49.095],
] as const;

export function marsSolDate(ttDays: number): number {
  return (ttDays - 4.5) / SOL_DAYS + 44_796 - 0.0009626;
}

export interface MarsOrbit {
  /** Ls, not wrapped: it gains 360° each Mars Year, and lies between 0 and 360 at J2000. */
  readonly solarLongitudeDeg: number;
  /** True minus mean solar time. */
  readonly equationOfTimeDeg: number;
  readonly declinationDeg: number;
  readonly distanceAu: number;
}

export function marsOrbit(ttDays: number): MarsOrbit {
  const anomaly = 19.3871 + 0.52402073 * ttDays;
  let centre =
    (10.691 + 3e-7 * ttDays) * sinDeg(anomaly) +
    0.623 * sinDeg(2 * anomaly) +
    0.05 * sinDeg(3 * anomaly) +
    0.005 * sinDeg(4 * anomaly) +
    0.0005 * sinDeg(5 * anomaly);
  for (const [amplitude, years, phase] of PERTURBATIONS) {
    centre += amplitude * cosDeg((0.985626 * ttDays) / years + phase);
  }
  const ls = 270.3871 + 0.524038496 * ttDays + centre;
  return {
    solarLongitudeDeg: ls,
    equationOfTimeDeg: 2.861 * sinDeg(2 * ls) - 0.071 * sinDeg(4 * ls) + 0.002 * sinDeg(6 * ls) - centre,
    declinationDeg: asinDeg(0.42565 * sinDeg(ls)) + 0.25 * sinDeg(ls),
    distanceAu:
      1.52367934 *
      (1.00436 - 0.09309 * cosDeg(anomaly) - 0.004336 * cosDeg(2 * anomaly) - 0.00031 * cosDeg(3 * anomaly)),
  };
}
