import { z } from 'zod';
import { msg, type MessageValue } from '../../../shared/message.ts';
import { HOUR_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { trackOf, type Track } from '../../engine/bodies/light.ts';
import type { Traveller } from '../../engine/bodies/travellers.ts';
import { footpointRow } from '../../engine/sun/footpoints.ts';
import { COORDINATE_SYSTEMS } from '../../engine/sun/heliographic.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import type { Task } from '../../host/worker-pool.ts';
import { RemoteError } from '../../remote/errors.ts';
import { toCsv } from '../../util/csv.ts';
import { InputError } from '../../util/errors.ts';
import { horizonsText } from '../ephemeris/fields.ts';
import { positionSource, TrackFinder, travellerIn } from '../ephemeris/tracks.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, notes } from '../framework/fields.ts';
import { jobId } from '../system/jobs.ts';

export const windSpeed = z.number().min(50).max(5000);

export const configurationInput = z.object({
  date: instantOrNow,
  bodies: z
    .array(horizonsText)
    .min(1)
    .max(LIMITS.solarBodies)
    .prefault(['Mercury', 'Venus', 'Earth', 'Mars'])
    .describe('Names from list_bodies, or Horizons ids.'),
  vsw: z
    .array(windSpeed.nullable())
    .max(LIMITS.solarBodies)
    .optional()
    .describe("Each body's solar wind speed in km/s, or null for none."),
  defaultVsw: windSpeed.default(400).describe('Where no speed is given or measured.'),
  measureVsw: z.boolean().default(false).describe('Fetch the speeds that are not given from NOAA and CDAWeb.'),
  vswWindowHours: z.number().positive().max(24).default(1).describe('How far from date a measurement may lie.'),
  coordSys: z.enum(COORDINATE_SYSTEMS).default('Carrington').describe('Stonyhurst longitudes count from Earth.'),
  referenceLong: z.number().min(-360).max(360).optional().describe('A longitude on the Sun, such as that of a flare.'),
  referenceLat: z.number().min(-90).max(90).optional().describe('Its latitude.'),
  targetSolarRadius: z
    .number()
    .min(0)
    .max(1000)
    .default(1)
    .describe('Where footpoints lie, in solar radii; 2.5 is the source surface.'),
  diffRot: z.boolean().default(true).describe('Let the Sun turn more slowly at higher latitudes.'),
  ...positionSource,
  storedPositions: z.boolean().default(false).describe('Place bodies as offline does, but allow measureVsw.'),
  jobId,
});

type Input = z.output<typeof configurationInput>;

const row = z.object({
  body: z.string(),
  longitude: z.number(),
  latitude: z.number(),
  distanceAu: z.number(),
  earthLongitudeSeparation: z.number().describe('Like all the separations, from -180 to 180.'),
  earthLatitudeSeparation: z.number(),
  vsw: z.number(),
  vswSource: z.enum(['given', 'measured', 'default']),
  vswNote: z.string().describe('Where the speed is from, or why it is the default.'),
  footpointLongitude: z.number(),
  backmappingDeg: z.number().describe('From the body to its footpoint, not wrapped.'),
  referenceLongitudeSeparation: z.number().nullable(),
  referenceFootpointSeparation: z.number().nullable(),
  referenceLatitudeSeparation: z.number().nullable(),
  solarRotationDegPerDay: z.number().describe("Sidereal, at the body's latitude."),
  lightSecondsFromEarth: z.number(),
  positionSource: z.enum(['offline', 'horizons']),
});

type Row = z.output<typeof row>;
type Wind = Pick<Row, 'vsw' | 'vswSource' | 'vswNote'>;

export const unavailable = z
  .array(z.object({ body: z.string(), reason: z.string() }).meta({ title: 'UnavailableBody' }))
  .describe('Bodies that could not be placed.');

const configuration = z.object({
  utcIso: z.string(),
  coordSys: z.enum(COORDINATE_SYSTEMS),
  rows: z.array(row.meta({ title: 'SolarRow' })),
  unavailable,
  notes,
});

async function windAt(
  { name }: Traveller,
  index: number,
  utcMs: number,
  input: Input,
  context: Context,
  { signal }: Task,
): Promise<Wind> {
  const say = speakerFor(context);
  const given = input.vsw?.[index] ?? undefined;
  if (given !== undefined) return { vsw: given, vswSource: 'given', vswNote: say(msg('Given with the request.')) };
  const { kmPerSecond, note } = input.measureVsw
    ? await (
        await context.remotes()
      ).solarWind.measure(name, utcMs, input.vswWindowHours * HOUR_MS, context.nowMs(), signal)
    : { kmPerSecond: null, note: msg('No speed was given, and no measurement was asked for.') };
  return {
    vsw: kmPerSecond ?? input.defaultVsw,
    vswSource: kmPerSecond === null ? 'default' : 'measured',
    vswNote: say(note),
  };
}

async function finerTrack({ body }: Traveller): Promise<Track | undefined> {
  if (body !== 'saturn' && body !== 'uranus' && body !== 'neptune') return undefined;
  return (await import('../../engine/bodies/full-vsop.ts')).fullVsopTrack(body);
}

function check(bodies: readonly Traveller[], { vsw, offline, measureVsw }: Input): void {
  if (offline && measureVsw)
    throw new InputError('conflicting_fields', msg('offline asks nobody, so leave measureVsw out.'), 'measureVsw');
  if (vsw?.length && vsw.length !== bodies.length) {
    throw new InputError(
      'out_of_range',
      msg('vsw has {speeds} speeds for {bodies} bodies. Give one for each.', {
        speeds: vsw.length,
        bodies: bodies.length,
      }),
      'vsw',
    );
  }
  const sunAt = bodies.findIndex(({ body }) => body === 'sun');
  if (sunAt >= 0)
    throw new InputError(
      'invalid_value',
      msg('The Sun is the centre, and has no longitude of its own. Leave it out.'),
      `bodies[${sunAt}]`,
    );
}

/** A body that cannot be placed is named, and the others still come. */
export function configure(input: Input, context: Context): Promise<z.output<typeof configuration>> {
  const bodies = input.bodies.map((name, index) => travellerIn(`bodies[${index}]`, name, context));
  check(bodies, input);
  const say = speakerFor(context);
  const utcMs = input.date ?? context.nowMs();
  return context.jobs.run(input.jobId, context.request, async (task) => {
    const result = { rows: [] as Row[], unavailable: [] as z.output<typeof unavailable> };
    const finder = new TrackFinder({ ...input, offline: input.offline || input.storedPositions }, utcMs, context);
    const remarks: MessageValue[] = [];
    for (const [index, who] of bodies.entries()) {
      const isRemote = finder.asksHorizons(who);
      if (isRemote || input.measureVsw) task.report(index, bodies.length);
      try {
        const found = await finder.find(who, task.signal);
        const track = (isRemote ? undefined : await finerTrack(who)) ?? found.track;
        remarks.push(...found.notes);
        const wind = await windAt(who, index, utcMs, input, context, task);
        const earthTrack = who.body === 'earth' ? track : trackOf('earth');
        const footpoint = footpointRow(track, earthTrack, wind.vsw, utcMs, input);
        result.rows.push({ body: who.name, ...footpoint, ...wind, positionSource: found.source });
      } catch (error) {
        if (!(error instanceof InputError || error instanceof RemoteError)) throw error;
        result.unavailable.push({ body: who.name, reason: say(error.reason) });
      }
    }
    if (finder.outage && result.rows.length === 0) throw finder.outage;
    return {
      utcIso: formatInstant(utcMs),
      coordSys: input.coordSys,
      ...result,
      notes: [...remarks, ...accuracyWarnings(utcMs)].map(say),
    };
  });
}

export const solarConfiguration = defineAction({
  name: 'solar_configuration',
  description: 'Heliographic positions of bodies and spacecraft, and their magnetic footpoints on the Sun.',
  input: configurationInput,
  output: configuration,
  files: {
    csv: ({ rows, unavailable: missing }) =>
      toCsv<Record<string, unknown>>(
        [...row.keyof().options, ...(missing.length > 0 ? ['reason'] : [])],
        [...rows, ...missing],
      ),
  },
  example: { date: '2021-10-28T15:15Z', bodies: ['Earth', 'Mars'], referenceLong: 273, referenceLat: 9 },
  run: configure,
});
