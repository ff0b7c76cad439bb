import { z } from 'zod';
import { msg, quoted } from '../../../shared/message.ts';
import { SECOND_MS } from '../../../shared/units.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import { epochAt } from '../../engine/time/epoch-range.ts';
import { tdbMinusUtcSeconds } from '../../engine/time/scales.ts';
import { readFetched } from '../../remote/horizons/client.ts';
import { QUANTITIES } from '../../remote/horizons/quantities.ts';
import { toResult, type Result } from '../../remote/horizons/result.ts';
import { readTable } from '../../remote/horizons/table.ts';
import { inField, InputError } from '../../util/errors.ts';
import { because } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { HEAVY_TEXT_LENGTH, refetch } from '../framework/fields.ts';
import { jobId } from '../system/jobs.ts';
import { ephemerisTable, epochs, horizonsText, nameOrSite, readEpochs, TABLE_FILES } from './fields.ts';

const QUANTITY_CODES = /^ *([A-F]|\d+( *, *\d+)*) *$/i;

const options = z
  .object({
    quantities: shortText
      .superRefine((text, context) => {
        if (QUANTITY_CODES.test(text)) return;
        const reason = msg('options.quantities cannot be {given}: it must be codes between commas, or A for all.', {
          given: quoted(text),
        });
        context.addIssue({ code: 'custom', ...because(reason) });
      })
      .meta({ pattern: QUANTITY_CODES.source })
      .describe('See horizons_quantities.'),
    airmassLessthan: z.number().min(1).describe('Leave out times with a higher airmass.'),
    solarElongation: z
      .array(z.number().min(0).max(180))
      .length(2)
      .describe('Keep only times between these elongations.'),
    maxHourAngle: z.number().min(0).max(12).describe('Leave out times with a larger hour angle.'),
    rateCutoff: z.number().min(0).max(100_000).describe('Leave out times with faster motion, in arcseconds an hour.'),
    skipDaylight: z.boolean().describe('Leave out daytime.'),
    refraction: z.boolean().describe('Correct for the air, on Earth.'),
    extraPrecision: z.boolean().describe('More digits of RA and Dec.'),
    refsystem: z.enum(['J2000', 'ICRF', 'B1950']),
    refPlane: z.enum(['ECLIPTIC', 'FRAME', 'BODY EQUATOR']).describe('For vectors and elements. Default: ECLIPTIC.'),
    vecCorr: z.enum(['NONE', 'LT', 'LT+S']).describe('Correct vectors for light time, and aberration.'),
    vecTable: z.int().min(1).max(6).describe('Which vectors. Default: 3, with light time and range.'),
    closestApparition: z
      .union([z.boolean(), z.string().regex(/^[<>=]? ?[\d.]{1,16}$/)])
      .describe("A comet's apparition: the nearest, or such as <2004."),
    noFragments: z.boolean().describe("Leave out a comet's fragments."),
    allowLongQueries: z.boolean().describe('Send a URL of over 2,000 characters, at the risk that it is cut.'),
  })
  .partial();

const presentation = {
  normalise: z
    .boolean()
    .default(true)
    .describe("lhorizon's names, in metres, seconds and degrees. If false, the columns as sent."),
  raw: z.boolean().default(false).describe("Give Horizons' own text too."),
};
const table = ephemerisTable.extend({ raw: z.string().optional() }).meta({ title: 'HorizonsTable' });

function inWords(result: Result, context: Context): z.output<typeof ephemerisTable> {
  const say = speakerFor(context);
  return { ...result, conventions: result.conventions.map(say), notices: [...new Set(result.notices.map(say))] };
}

const MIN_STEP_MS = 500;

export const horizonsQuery = defineAction({
  name: 'horizons_query',
  description:
    'Asks JPL Horizons, over the network, for an ephemeris. Longitudes are west-positive on most prograde bodies, and vectors are in TDB.',
  online: true,
  input: z.object({
    target: nameOrSite
      .default('301')
      .describe('A name, an id, or {lon, lat, elevation, body} with the elevation in km.'),
    origin: nameOrSite
      .default('500@399')
      .describe("A body's name, a site code such as 568 or 500@599, or coordinates like the target's."),
    epochs: epochs.describe(`${epochs.description} Rows come in the order of time.`),
    queryType: z.enum(['OBSERVER', 'VECTORS', 'ELEMENTS']).default('OBSERVER').describe('The kind of table.'),
    options: options.default({}).describe("Cut-offs, frames and quantities. lhorizon's own spellings work too."),
    ...presentation,
    refetch,
    jobId,
  }),
  output: table,
  files: TABLE_FILES,
  example: { target: 'Ceres', epochs: '2000-01-01' },
  isHeavy: () => true,
  async fetch(input, context, task) {
    const nowMs = context.nowMs();
    const scaleMs = input.queryType === 'OBSERVER' ? 0 : tdbMinusUtcSeconds(nowMs) * SECOND_MS;
    const query = { ...input, epochs: readEpochs(input.epochs, nowMs + scaleMs, LIMITS.horizonsRows) };
    if ('step' in query.epochs && epochAt(query.epochs, 1) - query.epochs.startMs < MIN_STEP_MS)
      throw new InputError(
        'out_of_range',
        msg('Horizons takes no step under half a second. Ask for fewer intervals.'),
        'epochs.step',
      );
    const { horizons } = await context.remotes();
    return horizons.fetchTables(query, input.refetch, task);
  },
  run: ({ normalise, raw }, context, tables) => ({
    ...inWords(readFetched(tables, normalise), context),
    raw: raw ? tables.join('\n') : undefined,
  }),
});

const SAMPLE_REPLY = `Target body name: Mars (499)
*****
JDTDB, Calendar Date (TDB), X, Y, Z,
*****
$$SOE
2451545.0, A.D. 2000-Jan-01 12:00:00.0000, 2.08E+08, -2.0E+06, -5.2E+06,
$$EOE`;

export const horizonsParse = defineAction({
  name: 'horizons_parse',
  description: 'Reads a saved Horizons reply: JSON or text, CSV or fixed width.',
  upload: 'text',
  input: z.object({ text: z.string().describe('The reply.'), ...presentation, jobId }),
  output: table,
  files: TABLE_FILES,
  example: { text: SAMPLE_REPLY },
  isHeavy: ({ text }) => text.length > HEAVY_TEXT_LENGTH,
  run: ({ text, normalise, raw }, context) =>
    inField('text', () => {
      const read = readTable(text);
      return { ...inWords(toResult([read], normalise), context), raw: raw ? read.text : undefined };
    }),
});

const listed = z.array(
  z
    .object({ id: z.string(), name: z.string(), details: z.record(z.string(), z.string()) })
    .meta({ title: 'HorizonsEntry' }),
);

export const horizonsBodies = defineAction({
  name: 'horizons_bodies',
  description: 'Asks JPL Horizons for its major bodies and spacecraft.',
  online: true,
  input: z.object({ refetch }),
  output: z.object({ bodies: listed }),
  example: {},
  run: (input, context) =>
    context.jobs.run(undefined, context.request, async ({ signal }) => ({
      bodies: await (await context.remotes()).horizons.majorBodies(input.refetch, signal),
    })),
});

export const horizonsSites = defineAction({
  name: 'horizons_sites',
  description: 'Asks JPL Horizons for the named sites on a body.',
  online: true,
  input: z.object({ body: horizonsText.default('399').describe("The body's id."), refetch }),
  output: z.object({ sites: listed }),
  example: { body: '399' },
  run: (input, context) =>
    context.jobs.run(undefined, context.request, async ({ signal }) => ({
      sites: await (await context.remotes()).horizons.sites(input.body, input.refetch, signal),
    })),
});

export const horizonsQuantities = defineAction({
  name: 'horizons_quantities',
  description: "The codes of an observer table's quantities. This needs no network.",
  input: z.object({}),
  output: z.object({ quantities: z.array(z.object({ code: z.int32(), name: z.string() })) }),
  example: {},
  run: () => ({ quantities: QUANTITIES.map((name, index) => ({ code: index + 1, name })) }),
});
