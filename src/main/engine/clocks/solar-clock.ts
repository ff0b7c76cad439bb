import { DAY_MS } from '../../../shared/units.ts';
import { bodyName, type WorldId } from '../bodies/catalog.ts';
import { mod, roundTo } from '../math/numbers.ts';
import { ttDaysToUtcMs, utcMsToTtDays } from '../time/scales.ts';
import type { Clock, Run, WallTime } from './clock.ts';
import { meanDaysAtJ2000, solarDayDays } from './mean-sun.ts';

/** Where a day is too short to sleep by, one weekday spans several. */
const DAYS_PER_WEEKDAY: Partial<Record<WorldId, number>> = { jupiter: 2.5, saturn: 2.25 };

/** Local mean solar time off Earth: uniform in TT, and so without any jump. */
export class SolarClock implements Clock, Run {
  readonly id: string;
  readonly dayMs: number;
  readonly endMs = Infinity;
  readonly #daysAtJ2000: number;
  readonly #weekdayMs: number;

  /** `offsetHours` are local hours ahead of the prime meridian. */
  constructor(world: WorldId, offsetHours: number, id?: string) {
    // Airy Mean Time, after the crater that marks the prime meridian of Mars.
    const prefix = world === 'mars' ? 'AMT' : bodyName(world);
    this.id = id ?? `${prefix}${offsetHours < 0 ? '-' : '+'}${roundTo(Math.abs(offsetHours), 3)}`;
    this.dayMs = solarDayDays(world) * DAY_MS;
    this.#daysAtJ2000 = meanDaysAtJ2000(world) + offsetHours / 24;
    this.#weekdayMs = (DAYS_PER_WEEKDAY[world] ?? 1) * DAY_MS;
  }

  localMs(utcMs: number): number {
    return (this.#daysAtJ2000 + (utcMsToTtDays(utcMs) * DAY_MS) / this.dayMs) * DAY_MS;
  }

  toUtcMs(localMs: number): number {
    const utcMs = Math.round(this.estimateUtcMs(localMs));
    return this.localMs(utcMs) < localMs ? utcMs + 1 : utcMs;
  }

  /** The inverse of `localMs`, to well under a millisecond. */
  protected estimateUtcMs(localMs: number): number {
    return ttDaysToUtcMs(((localMs / DAY_MS - this.#daysAtJ2000) * this.dayMs) / DAY_MS);
  }

  weekday(localMs: number): number {
    return mod(Math.floor(localMs / this.#weekdayMs), 7);
  }

  runAt(): Run {
    return this;
  }

  resolve(localMs: number): WallTime {
    return { kind: 'once', utcMs: this.toUtcMs(localMs) };
  }
}
