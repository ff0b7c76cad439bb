import { msg } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import type { BodyId } from '../bodies/catalog.ts';
import { rotate, type FrameId } from '../bodies/frames.ts';
import { dot, fromSpherical, length, outOfFrame, scale, subtract, unit, type Vector } from '../math/vectors.ts';
import { emissionMs } from './ephemeris.ts';
import { horizonFrame, type Station } from './stations.ts';

/** Where a ray from the observer meets a sphere, measured from the sphere's centre; null for a miss. */
export function hitSphere(
  ray: Vector,
  centre: Vector,
  radius: number,
  side: 'near' | 'far',
): { point: Vector; range: number } | null {
  const direction = unit(ray);
  const along = dot(centre, direction);
  // Working from the closest approach keeps the precision that a difference of two huge squares would lose.
  const closest = subtract(scale(direction, along), centre);
  const halfChord = Math.sqrt(radius ** 2 - dot(closest, closest));
  const beyond = side === 'near' && along > halfChord ? -halfChord : halfChord;
  if (!(along + beyond > 0)) return null;
  return { point: subtract(closest, scale(direction, -beyond)), range: along + beyond };
}

export type Pointing = Readonly<Record<string, unknown>>;

/** Each pair of angles that a row may hold, in order of preference. */
const ANGLE_COLUMNS = [
  ['ra', 'dec'],
  ['ra_app_icrf', 'dec_app_icrf'],
  ['az', 'alt'],
] as const;

function numberIn(row: Pointing, column: string): number | undefined {
  const cell = row[column];
  if (cell === undefined || cell === null || cell === '') return undefined;
  const value = typeof cell === 'string' || typeof cell === 'number' ? Number(cell) : NaN;
  if (Math.abs(value) < 1e20) return value;
  throw new InputError('invalid_value', msg('{column} must be a number.', { column }), column);
}

/** A row's direction in J2000, with its `dist` as its length if it has one. x, y and z are in `frame`. */
export function pointingVector(row: Pointing, origin: Station, frame: FrameId, utcMs: number): Vector {
  for (const [first, second] of ANGLE_COLUMNS) {
    const longitude = numberIn(row, first);
    const latitude = numberIn(row, second);
    if (longitude === undefined || latitude === undefined) continue;
    if (Math.abs(latitude) > 90)
      throw new InputError('out_of_range', msg('{column} must be from -90 to 90.', { column: second }), second);
    const vector = scale(fromSpherical(longitude, latitude), Math.abs(numberIn(row, 'dist') ?? 1) || 1);
    if (first !== 'az') return vector;
    const horizon = horizonFrame(origin, utcMs);
    if (horizon) return outOfFrame(horizon, vector);
    throw new InputError(
      'missing_field',
      msg('Azimuth and altitude need an origin on a surface, with lon and lat.'),
      'az',
    );
  }
  const [x, y, z] = ['x', 'y', 'z'].map((column) => numberIn(row, column));
  if (x !== undefined && y !== undefined && z !== undefined && length({ x, y, z }) > 0)
    return rotate({ x, y, z }, frame, 'j2000', utcMs);
  throw new InputError('missing_field', msg('A row needs ra and dec, az and alt, or x, y and z that are not all 0.'));
}

/** Turns a vector into the frame of a body as it stood when the light left it, `range` metres away. */
export function toBodyFixed(vector: Vector, body: BodyId, range: number, utcMs: number): Vector {
  return rotate(vector, 'j2000', body, emissionMs(range, utcMs));
}
