// What the Horizons actions and the offline ephemeris have in common.
import { z } from 'zod';
import type { Language } from '../../../shared/languages.ts';
import { formatDelay } from '../../../shared/lengths.ts';
import { msg } from '../../../shared/message.ts';
import { LIMITS } from '../../app/limits.ts';
import { shortText } from '../../app/schemas.ts';
import { epochCount, parseStep, type Epochs } from '../../engine/time/epoch-range.ts';
import { formatLightTime } from '../../engine/time/format.ts';
import { parseInstant } from '../../engine/time/instant.ts';
import { julianDayToMs } from '../../engine/time/scales.ts';
import { toCsv } from '../../util/csv.ts';
import { inField, InputError } from '../../util/errors.ts';
import { because } from '../../util/schema-errors.ts';

/** Quotes and line breaks would end a value in Horizons' batch language, and start another setting. */
export const horizonsText = shortText
  .trim()
  .min(1)

  // As a pattern this would go into the JSON Schemas, where some MCP clients refuse \p.
  .refine(
    (text) => !/['"\p{Cc}\p{Cs}]/u.test(text),
    because(msg('A name must have no quotes, line breaks or broken characters.')),
  );

/** A name that is looked up when the action runs, since it may be of a body that the user has added. */
export const bodyText = z.string().max(200);

export const nameOrSite = z.union([
  horizonsText,
  z.int().transform(String),
  z.strictObject({
    lon: z.number().min(-360).max(360),
    lat: z.number().min(-90).max(90),
    elevation: z.number().min(-100).max(1e6).default(0),
    body: z.union([horizonsText, z.int()]).default(399),
  }),
]);

export const epoch = z.union([shortText, z.number()]);

/** The years 1 to 9999. */
const JD_RANGE = [1_721_425.5, 5_373_484.5] as const;

/** A number is a Julian Day. */
export function epochMs(given: z.output<typeof epoch>): number {
  const jd = typeof given === 'number' ? given : Number(/^(?:JD ?)?(\d{7}(?:\.\d*)?)$/i.exec(given.trim())?.[1]);
  if (typeof given === 'string' && Number.isNaN(jd)) return parseInstant(given);
  if (jd >= JD_RANGE[0] && jd < JD_RANGE[1]) return julianDayToMs(jd);
  throw new InputError('date_out_of_range', msg('The Julian Day {jd} is outside the years 1 to 9999.', { jd }));
}

export const epochs = z
  .union([
    epoch,
    z.array(epoch).min(1).max(LIMITS.ephemerisRows),
    z.strictObject({ start: epoch, stop: epoch, step: z.union([shortText, z.int()]) }),
  ])
  .optional()
  .describe(
    'One time or Julian Day, a list, or {start, stop, step} with a step such as 10m, 6h, 1d or a number of intervals. Default: now.',
  );

function toEpochs(given: NonNullable<z.output<typeof epochs>>): Epochs {
  if (typeof given !== 'object' || Array.isArray(given)) return [given].flat().map(epochMs);
  const startMs = inField('start', () => epochMs(given.start));
  const stopMs = inField('stop', () => epochMs(given.stop));
  if (stopMs <= startMs) throw new InputError('out_of_range', msg('stop must be later than start.'), 'stop');
  return { startMs, stopMs, step: inField('step', () => parseStep(String(given.step))) };
}

export function readEpochs(given: z.output<typeof epochs>, nowMs: number, maxRows: number): Epochs {
  const read = given === undefined ? [nowMs] : inField('epochs', () => toEpochs(given));
  if (epochCount(read) <= maxRows) return read;
  throw new InputError(
    'out_of_range',
    msg('That is {count} epochs; the limit is {limit}. Take a longer step.', {
      count: epochCount(read),
      limit: maxRows,
    }),
    'epochs',
  );
}

export const ephemerisTable = z.object({
  columns: z.array(z.string()),
  rows: z
    .array(z.record(z.string(), z.union([z.string(), z.number(), z.null()])))
    .describe('Objects, keyed by column.'),
  target: z.string().nullable(),
  origin: z.string().nullable(),
  timeScale: z.string(),
  frame: z.string().nullable(),
  conventions: z.array(z.string()).describe('The time scale, the sense of longitudes and the units, in words.'),
  notices: z.array(z.string()),
});

export const TABLE_FILES = {
  csv: ({ columns, rows }: { columns: string[]; rows: Record<string, unknown>[] }): string => toCsv(columns, rows),
};

/** English keeps the released form, whose units other languages do not share. */
export function lightTimeIn(language: Language, seconds: number): string {
  return language === 'en' ? formatLightTime(seconds) : formatDelay(seconds, language);
}
