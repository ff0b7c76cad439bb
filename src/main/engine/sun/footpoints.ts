import { msg } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { link, type Track } from '../bodies/light.ts';
import { wrap180 } from '../math/angles.ts';
import {
  backmappingDeg,
  solarRotationDegPerDay,
  SUN_RADIUS_AU,
  toHeliographic,
  wrapLongitude,
  type CoordinateSystem,
  type Heliographic,
} from './heliographic.ts';

export interface FootpointOptions {
  readonly coordSys: CoordinateSystem;
  readonly referenceLong?: number;
  readonly referenceLat?: number;
  readonly targetSolarRadius: number;
  readonly diffRot: boolean;
}

/** A body's place around the Sun and its magnetic footpoint, with the angles in degrees. */
export interface FootpointRow extends Heliographic {
  readonly earthLongitudeSeparation: number;
  readonly earthLatitudeSeparation: number;
  readonly footpointLongitude: number;
  readonly backmappingDeg: number;
  readonly referenceLongitudeSeparation: number | null;
  readonly referenceFootpointSeparation: number | null;
  readonly referenceLatitudeSeparation: number | null;
  readonly solarRotationDegPerDay: number;
  readonly lightSecondsFromEarth: number;
}

export function footpointRow(
  track: Track,
  earthTrack: Track,
  windKmPerSecond: number,
  utcMs: number,
  options: FootpointOptions,
): FootpointRow {
  const { coordSys, referenceLong, referenceLat, targetSolarRadius, diffRot } = options;
  const at = toHeliographic(track(utcMs), utcMs, coordSys);
  if (!Number.isFinite(at.latitude)) throw new InputError('invalid_value', msg('It is at the centre of the Sun.'));
  if (targetSolarRadius * SUN_RADIUS_AU > at.distanceAu)
    throw new InputError(
      'out_of_range',
      msg('It is nearer to the Sun than targetSolarRadius, so it has no footpoint there.'),
    );
  const earth = toHeliographic(earthTrack(utcMs), utcMs, coordSys);
  const backmapping = backmappingDeg(at, windKmPerSecond, targetSolarRadius, diffRot);
  const fromReference = (longitude: number): number | null =>
    referenceLong === undefined ? null : wrap180(longitude - referenceLong);
  return {
    ...at,
    earthLongitudeSeparation: wrap180(at.longitude - earth.longitude),
    earthLatitudeSeparation: at.latitude - earth.latitude,
    footpointLongitude: wrapLongitude(at.longitude + backmapping, coordSys),
    backmappingDeg: backmapping,
    referenceLongitudeSeparation: fromReference(at.longitude),
    referenceFootpointSeparation: fromReference(at.longitude + backmapping),
    referenceLatitudeSeparation: referenceLat === undefined ? null : at.latitude - referenceLat,
    solarRotationDegPerDay: solarRotationDegPerDay(diffRot ? at.latitude : 0),
    lightSecondsFromEarth: link(earthTrack, track, utcMs).oneWaySeconds,
  };
}
