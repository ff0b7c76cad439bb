// Expands an RRULE in wall time. The library is given UTC, so that the runtime's zone rules play no part.
import { RRuleTemporal } from 'rrule-temporal';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { InputError, quote } from '../../util/errors.ts';
import { brokenEvent, parseWallValue } from './values.ts';

export const MAX_OCCURRENCES = 100_000;
const YEAR_DAYS = 366;
const PARTS = /\b(FREQ|INTERVAL|COUNT|UNTIL|WKST|RSCALE|SKIP|BY[A-Z]+)=([^;]+)/g;
const STEPS_MS: Partial<Record<string, number>> = { SECONDLY: SECOND_MS, MINUTELY: MINUTE_MS, HOURLY: HOUR_MS };

export interface Recurrence {
  /** Returns the wall times of the starts within a stretch of wall time. */
  startsIn(window: Interval): number[];
}

export function tooManyOccurrences(what: string): InputError {
  return new InputError(
    'too_many',
    `${what} over ${MAX_OCCURRENCES.toLocaleString('en')} occurrences, which is the limit.`,
  );
}

/** Returns the most occurrences that a rule can have in a day. */
function perDay(parts: Map<string, string>): number {
  const stepMs = STEPS_MS[parts.get('FREQ') ?? ''];
  const sizeOf = (name: string, unitMs: number, all: number): number =>
    parts.get(name)?.split(',').length ?? (stepMs !== undefined && stepMs <= unitMs ? all : 1);
  const times = sizeOf('BYHOUR', HOUR_MS, 24) * sizeOf('BYMINUTE', MINUTE_MS, 60) * sizeOf('BYSECOND', SECOND_MS, 60);
  return stepMs === undefined ? times : times / Number(parts.get('INTERVAL') ?? 1);
}

const stamp = (localMs: number): string => wallClock(localMs).toFormat("yyyyLLdd'T'HHmmss'Z'");

/** `toLocalMs` turns an UNTIL that is in UTC into wall time. */
export function readRecurrence(text: string, startMs: number, toLocalMs: (utcMs: number) => number): Recurrence {
  const parts = new Map(
    [...text.toUpperCase().replace(/\s/g, '').matchAll(PARTS)].map(([, name = '', value = '']) => [name, value]),
  );
  const until = parts.has('UNTIL') ? parseWallValue(parts.get('UNTIL') ?? '') : undefined;
  const lastMs = until
    ? until.isUtc
      ? toLocalMs(until.localMs)
      : until.localMs + (until.isDate ? DAY_MS - 1 : 0)
    : Infinity;
  parts.delete('UNTIL');
  const unusable = (): InputError => brokenEvent(`Its rule ${quote(text)} cannot be used.`);
  if (!/^(?:SECOND|MINUTE|HOUR|DAI|WEEK|MONTH|YEAR)LY$/.test(parts.get('FREQ') ?? '') || parts.get('INTERVAL') === '0')
    throw unusable();
  const inFirstYear = Math.min(
    Number(parts.get('COUNT') ?? Infinity),
    perDay(parts) * Math.min(YEAR_DAYS, (lastMs - startMs) / DAY_MS),
  );
  if (inFirstYear > MAX_OCCURRENCES) throw tooManyOccurrences('its rule gives, in a year,');

  const rruleString = `DTSTART:${stamp(startMs)}\nRRULE:${[...parts].map((part) => part.join('=')).join(';')}`;
  return {
    startsIn(window) {
      const [fromMs, untilMs] = [Math.max(window.startMs, startMs), Math.min(window.endMs, lastMs)];
      if (fromMs > untilMs) return [];
      try {
        const rule = new RRuleTemporal({ rruleString, maxIterations: 2 * MAX_OCCURRENCES });
        return rule
          .between(new Date(fromMs), new Date(untilMs), true)
          .map(({ epochMilliseconds }) => epochMilliseconds);
      } catch {
        throw unusable();
      }
    },
  };
}
