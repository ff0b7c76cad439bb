// Parameters and reply fields that several actions share.
import { z } from 'zod';
import { LANGUAGES } from '../../../shared/languages.ts';
import { DAY_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { LIMITS } from '../../app/limits.ts';
import { parseInstant } from '../../engine/time/instant.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { findZone } from '../../engine/time/zones.ts';
import { parsedText } from '../../util/schema-errors.ts';

export const instant = parsedText((text) => requireSupported(parseInstant(text))).meta({ title: 'Instant' });
export const instantOrNow = instant
  .optional()
  .describe('An ISO 8601 instant, in UTC unless it has an offset, or words such as next monday 9am. Default: now.');
export const zone = parsedText(findZone).meta({ title: 'Zone' });
export const refetch = z.boolean().default(false).describe('Ask JPL again, even if its reply is in the cache.');
/** Each action that reads words takes this. The handler finds it in its context, as it does the header's. */
export const replyLanguage = z
  .enum(LANGUAGES)
  .optional()
  .describe('What the words and the reply are written in. English is always understood too.');
export const notes = z.array(z.string()).describe('Limits to the accuracy of this reply.');

export function searchDays(usual: number): z.ZodDefault<z.ZodNumber> {
  return z.int().min(1).max(LIMITS.days).default(usual).describe('Earth days to search.');
}

export function daysFrom(startMs: number, days: number): Interval {
  return { startMs, endMs: startMs + days * DAY_MS };
}

export const interval = z.object({ startMs: z.number(), endMs: z.number() }).meta({ title: 'Interval' });

export const span = z.object({
  startIso: z.string(),
  endIso: z.string(),
  startMs: z.number(),
  endMs: z.number(),
  durationMinutes: z.number(),
});

export function toSpan({ startMs, endMs }: Interval): z.output<typeof span> {
  return {
    startIso: formatInstant(startMs),
    endIso: formatInstant(endMs),
    startMs,
    endMs,
    durationMinutes: (endMs - startMs) / MINUTE_MS,
  };
}

/** A file longer than this is read on a worker thread. */
export const HEAVY_TEXT_LENGTH = 20_000;
