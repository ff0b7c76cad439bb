import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { LIMITS } from '../../app/limits.ts';
import { findFrame, rotate } from '../../engine/bodies/frames.ts';
import { RAD_PER_DEG, wrap180 } from '../../engine/math/angles.ts';
import { mod } from '../../engine/math/numbers.ts';
import { fromSpherical, length, scale, toSpherical, unit, type Vector } from '../../engine/math/vectors.ts';
import { InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { instant, instantOrNow } from '../framework/fields.ts';

const coordinate = z.number().min(-1e30).max(1e30).optional();
const point = z.object({
  x: coordinate,
  y: coordinate,
  z: coordinate,
  lon: coordinate,
  lat: coordinate,
  radius: coordinate,
  time: instant.optional(),
});

function toVector(
  { x, y, z: up, lon, lat, radius = 1 }: z.output<typeof point>,
  degreesEach: number,
  field: string,
): Vector {
  if (x !== undefined && y !== undefined && up !== undefined) return { x, y, z: up };
  if (lon !== undefined && lat !== undefined) return scale(fromSpherical(lon * degreesEach, lat * degreesEach), radius);
  throw new InputError('missing_field', msg('A point needs x, y and z, or lon and lat.'), field);
}

export const convertCoordinates = defineAction({
  name: 'convert_coordinates',
  description:
    'Gives points both as Cartesian and as spherical coordinates, and turns them from one frame into another.',
  input: z.object({
    points: z
      .array(point)
      .min(1)
      .max(LIMITS.listedPoints)
      .describe('Each {x, y, z} or {lon, lat, radius}, and perhaps with its own time.'),
    from: parsedText(findFrame)
      .prefault('j2000')
      .describe('j2000, ecliptic, carrington, stonyhurst, or a body for the frame that turns with it.'),
    to: parsedText(findFrame).optional().describe('Default: the same.'),
    date: instantOrNow,
    unit: z.enum(['degrees', 'radians']).default('degrees').describe('Of the angles, both ways.'),
    toUnitLength: z.boolean().default(false).describe('Scale each point to length 1.'),
  }),
  output: z.object({
    points: z.array(
      z.object({ x: z.number(), y: z.number(), z: z.number(), lon: z.number(), lat: z.number(), radius: z.number() }),
    ),
  }),
  example: { points: [{ lon: 77.45, lat: 18.44, radius: 3396 }], from: 'mars', to: 'ecliptic' },
  run({ points, from, to = from, date, unit: angleUnit, toUnitLength }, context) {
    const degreesEach = angleUnit === 'degrees' ? 1 : 1 / RAD_PER_DEG;
    const defaultMs = date ?? context.nowMs();
    return {
      points: points.map((given, index) => {
        const turned = rotate(toVector(given, degreesEach, `points[${index}]`), from, to, given.time ?? defaultMs);
        if (length(turned) === 0) return { x: 0, y: 0, z: 0, lon: 0, lat: 0, radius: 0 };
        const vector = toUnitLength ? unit(turned) : turned;
        const { longitudeDeg, latitudeDeg, radius } = toSpherical(vector);
        const eastDeg = to === 'stonyhurst' ? wrap180(longitudeDeg) : mod(longitudeDeg, 360);
        return { ...vector, lon: eastDeg / degreesEach, lat: latitudeDeg / degreesEach, radius };
      }),
    };
  },
});
