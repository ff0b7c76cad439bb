import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { isRecord } from '../../../shared/records.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { LIMITS } from '../../app/limits.ts';
import { FIGURES } from '../../engine/bodies/figures.ts';
import { findFrame } from '../../engine/bodies/frames.ts';
import { mod } from '../../engine/math/numbers.ts';
import { length, scale, toSpherical, type Vector } from '../../engine/math/vectors.ts';
import { sight } from '../../engine/surface/ephemeris.ts';
import { hitSphere, pointingVector, toBodyFixed, type Pointing } from '../../engine/surface/targeter.ts';
import { parseInstant } from '../../engine/time/instant.ts';
import { tdbToUtcMs } from '../../engine/time/scales.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { toCsv } from '../../util/csv.ts';
import { inField, InputError } from '../../util/errors.ts';
import { memoize } from '../../util/memo.ts';
import { because, parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow } from '../framework/fields.ts';
import { jobId } from '../system/jobs.ts';
import { offlineBody, toStation } from './ephemeris.ts';
import { nameOrSite } from './fields.ts';

const rows = z
  .array(
    z
      .unknown()
      .refine(isRecord, because(msg('A row must be an object.')))
      .meta({ type: 'object' }),
  )
  .min(1)
  .max(LIMITS.ephemerisRows);
const axis = z.array(z.number()).min(1).max(1000).optional();
const grid = z.object({ ra: axis, dec: axis, az: axis, alt: axis });

function gridRows({ ra, dec, az, alt }: z.output<typeof grid>): Pointing[] {
  const [first, second] = ra ? ['ra', 'dec'] : ['az', 'alt'];
  const [across, down] = ra ? [ra, dec] : [az, alt];
  if (!across || !down)
    throw new InputError('missing_field', msg('A grid needs two lists: ra and dec, or az and alt.'), 'grid');
  if (across.length * down.length > LIMITS.gridPoints)
    throw new InputError(
      'out_of_range',
      msg('A grid has at most {limit} points.', { limit: LIMITS.gridPoints }),
      'grid',
    );
  return down.flatMap((latitude) => across.map((longitude) => ({ [first]: longitude, [second]: latitude })));
}

function timeOf(row: Pointing | undefined): number | undefined {
  const time = row?.time ?? row?.time_tdb;
  if (time === undefined) return undefined;
  if (typeof time !== 'string') throw new InputError('invalid_value', msg('time must be an ISO 8601 instant.'), 'time');
  const ms = inField('time', () => requireSupported(parseInstant(time)));
  return row?.time === undefined ? tdbToUtcMs(ms) : ms;
}

const hit = z.object({
  time: z.string(),
  lon: z.number().nullable().describe('East, from 0 to 360. Null, like all that follow, for a miss.'),
  lat: z.number().nullable(),
  x: z.number().nullable().describe("Metres from the body's centre, in its own frame."),
  y: z.number().nullable(),
  z: z.number().nullable(),
  dist: z.number().nullable().describe('Metres from the origin.'),
});

function onSurface(fixed: Vector): { lon: number; lat: number } {
  const { longitudeDeg, latitudeDeg } = toSpherical(fixed);
  return { lon: mod(longitudeDeg, 360), lat: latitudeDeg };
}

export const surfaceTargets = defineAction({
  name: 'surface_targets',
  description: "Where pointings meet a body, taken as a sphere, in that body's own frame.",
  input: z.object({
    body: parsedText(offlineBody).prefault('moon').describe('The body pointed at.'),
    origin: nameOrSite.default('earth').describe('From where: a body, or {lon, lat, elevation, body}, east-positive.'),
    pointings: rows
      .optional()
      .describe(
        'Rows with apparent ra and dec (or ra_app_icrf and dec_app_icrf), az and alt, or x, y and z; and perhaps time.',
      ),
    grid: grid.optional().describe('In place of pointings: every pair from two lists of angles, at date.'),
    centers: rows
      .optional()
      .describe(
        "The body's centre, in rows like the pointings but with dist in metres: one, or one for each. Default: our own ephemeris.",
      ),
    date: instantOrNow,
    frame: parsedText(findFrame).prefault('j2000').describe('Of rows with x, y and z: j2000, ecliptic or a body.'),
    side: z.enum(['near', 'far']).default('near').describe('Where the ray enters, or where it leaves.'),
    radiusKm: z.number().positive().max(1e9).optional().describe("Default: the body's equatorial radius."),
    jobId,
  }),
  output: z.object({
    rows: z.array(hit),
    hits: z.int32(),
    subLon: z.number().describe('The point under the origin, at the first row.'),
    subLat: z.number(),
  }),
  files: { csv: (result) => toCsv(hit.keyof().options, result.rows) },
  example: { body: 'moon', date: '2021-06-01T02:00Z', pointings: [{ ra: 329.76314, dec: -17.76172 }] },
  isHeavy: (input) => (input.grid ? gridRows(input.grid) : (input.pointings ?? [])).length > 50,
  run(input, context) {
    const { body, centers, frame, side, radiusKm = FIGURES[input.body][1] } = input;
    const origin = inField('origin', () => toStation(input.origin));
    if (origin.body === body && !origin.site && !centers)
      throw new InputError('conflicting_fields', msg('The origin is at the centre of that body.'), 'origin');
    const pointings = input.grid ? gridRows(input.grid) : input.pointings;
    if (!pointings || (input.grid && input.pointings))
      throw new InputError('missing_field', msg('Give either pointings or grid.'), 'pointings');
    if (centers && centers.length !== 1 && centers.length !== pointings.length) {
      throw new InputError(
        'out_of_range',
        msg('There are {count} pointings, so give 1 or {count} centers.', { count: pointings.length }),
        'centers',
      );
    }
    const total = pointings.length;
    const defaultMs = input.date ?? context.nowMs();
    const centreAtTime = memoize((utcMs: number) => sight({ body }, origin, utcMs).apparent);

    function aim(pointing: Pointing, index: number): { utcMs: number; ray: Vector; centre: Vector } {
      const field = input.grid ? 'grid' : `pointings[${index}]`;
      const centreAt = centers?.length === 1 ? 0 : index;
      const given = centers?.[centreAt];
      const utcMs =
        inField(field, () => timeOf(pointing)) ?? inField(`centers[${centreAt}]`, () => timeOf(given)) ?? defaultMs;
      const ray = inField(field, () => pointingVector(pointing, origin, frame, utcMs));
      if (!given) return { utcMs, ray, centre: centreAtTime(utcMs) };
      if (given.dist === undefined && given.x === undefined)
        throw new InputError('missing_field', msg('A centre needs its dist.'), `centers[${centreAt}].dist`);
      return { utcMs, ray, centre: inField(`centers[${centreAt}]`, () => pointingVector(given, origin, frame, utcMs)) };
    }

    function toRow(pointing: Pointing, index: number): z.output<typeof hit> {
      context.reportProgress(index + 1, total);
      const { utcMs, ray, centre } = aim(pointing, index);
      const found = hitSphere(ray, centre, radiusKm * 1000, side);
      if (!found) return { time: formatInstant(utcMs), lon: null, lat: null, x: null, y: null, z: null, dist: null };
      const fixed = toBodyFixed(found.point, body, found.range, utcMs);
      return { time: formatInstant(utcMs), ...onSurface(fixed), ...fixed, dist: found.range };
    }

    const first = aim(pointings[0] as Pointing, 0);
    const below = onSurface(toBodyFixed(scale(first.centre, -1), body, length(first.centre), first.utcMs));
    const found = pointings.map(toRow);
    return {
      rows: found,
      hits: found.filter(({ lon }) => lon !== null).length,
      subLon: below.lon,
      subLat: below.lat,
    };
  },
});
