import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { DAY_MS, SECOND_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { LIMITS } from '../../app/limits.ts';
import { roundTo } from '../../engine/math/numbers.ts';
import {
  J2000_MS,
  julianDay,
  julianDayToMs,
  tdbMinusUtcSeconds,
  ttDaysToUtcMs,
  ttMinusUtcSeconds,
} from '../../engine/time/scales.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instant } from '../framework/fields.ts';

const SCALES = ['UTC', 'TT', 'TDB'] as const;

/** Takes milliseconds since 1970 on one scale, and returns the same instant on all three. */
function onEveryScale(ms: number, scale: (typeof SCALES)[number]): { utcMs: number; ttMs: number; tdbMs: number } {
  // TDB and TT differ by under 2 ms, and that hardly changes in the minute by which they differ from UTC.
  const tdbMinusTtMs = (tdbMinusUtcSeconds(ms) - ttMinusUtcSeconds(ms)) * SECOND_MS;
  const ttMs = { UTC: ms + ttMinusUtcSeconds(ms) * SECOND_MS, TT: ms, TDB: ms - tdbMinusTtMs }[scale];
  const utcMs = scale === 'UTC' ? ms : Math.round(ttDaysToUtcMs((ttMs - J2000_MS) / DAY_MS));
  return { utcMs, ttMs, tdbMs: ttMs + tdbMinusTtMs };
}

const numbers = z.array(z.number()).min(1).max(LIMITS.listedPoints).optional();
const withoutZone = (ms: number): string => formatInstant(Math.round(ms)).slice(0, -1);

export const timeScales = defineAction({
  name: 'time_scales',
  description: 'Converts between UTC, Julian Days, Terrestrial Time, Barycentric Dynamical Time and ephemeris time.',
  input: z.object({
    dates: z.array(instant).min(1).max(LIMITS.listedPoints).optional().describe('ISO 8601 instants. Default: now.'),
    jd: numbers.describe('In place of dates: Julian Days.'),
    et: numbers.describe('In place of dates: TDB seconds since J2000, as SPICE counts.'),
    scale: z.enum(SCALES).default('UTC').describe('The scale of dates or jd.'),
  }),
  output: z.object({
    times: z.array(
      z.object({
        utc: z.string(),
        tt: z.string(),
        tdb: z.string(),
        jd: z.number(),
        jdTt: z.number(),
        jdTdb: z.number(),
        et: z.number().describe('TDB seconds since J2000, as SPICE counts.'),
        ttMinusUtcSeconds: z.number(),
        tdbMinusUtcSeconds: z.number(),
      }),
    ),
  }),
  example: { dates: ['2000-01-01T12:00:00Z'] },
  run({ dates, jd, et, scale }, context) {
    if ([dates, jd, et].filter(Boolean).length > 1)
      throw new InputError('conflicting_fields', msg('Give only one of dates, jd and et.'), et ? 'et' : 'jd');
    const supported = (field: string, ms: number): number => inField(field, () => requireSupported(ms));
    const instants =
      et?.map((seconds) => onEveryScale(supported('et', J2000_MS + seconds * SECOND_MS), 'TDB')) ??
      (dates ?? jd?.map((day) => supported('jd', julianDayToMs(day))))?.map((ms) => onEveryScale(ms, scale));
    return {
      times: (instants ?? [onEveryScale(context.nowMs(), 'UTC')]).map(({ utcMs, ttMs, tdbMs }) => ({
        utc: formatInstant(utcMs),
        tt: withoutZone(ttMs),
        tdb: withoutZone(tdbMs),
        jd: julianDay(utcMs),
        jdTt: julianDay(ttMs),
        jdTdb: julianDay(tdbMs),
        et: roundTo((tdbMs - J2000_MS) / SECOND_MS, 6),
        ttMinusUtcSeconds: roundTo(ttMinusUtcSeconds(utcMs), 6),
        tdbMinusUtcSeconds: roundTo(tdbMinusUtcSeconds(utcMs), 6),
      })),
    };
  },
});
