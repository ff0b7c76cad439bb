// astronomy-engine's short series puts these three up to 100,000 km out, which winds a Parker spiral 0.03° too far.
// The whole of VSOP87 is large and slow, so it is loaded only for footpoints.
import neptune from 'astronomia/data/vsop87Bneptune';
import saturn from 'astronomia/data/vsop87Bsaturn';
import uranus from 'astronomia/data/vsop87Buranus';
import { Planet } from 'astronomia/planetposition';
import { RAD_PER_DEG } from '../math/angles.ts';
import { fromSpherical, outOfFrame, scale } from '../math/vectors.ts';
import { J2000_MS, julianDay, utcMsToTtDays } from '../time/scales.ts';
import { ECLIPTIC } from './frames.ts';
import type { Track } from './light.ts';

const SERIES = { saturn, uranus, neptune };

export function fullVsopTrack(body: keyof typeof SERIES): Track {
  const planet = new Planet({ ...SERIES[body], type: 'B' });
  return (utcMs) => {
    const { lon, lat, range } = planet.position2000(julianDay(J2000_MS) + utcMsToTtDays(utcMs));
    return outOfFrame(ECLIPTIC, scale(fromSpherical(lon / RAD_PER_DEG, lat / RAD_PER_DEG), range));
  };
}
