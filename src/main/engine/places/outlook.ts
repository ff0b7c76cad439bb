import { DAY_MS, type Interval } from '../../../shared/units.ts';
import type { Clock } from '../clocks/clock.ts';
import type { SunEvent } from '../clocks/daylight.ts';
import { commonWork } from '../meetings/overlap.ts';
import type { Place } from './place.ts';
import { sunEventsOf } from './trips.ts';

const WORK_OUTLOOK_MS = 60 * DAY_MS;
const SUN_OUTLOOK_LOCAL_DAYS = 2;

/** When work next starts or stops; null if it does neither within two months. */
export function nextWorkChangeMs({ schedule }: Place, utcMs: number): number | null {
  const endMs = utcMs + WORK_OUTLOOK_MS;
  const [work] = commonWork([schedule], { startMs: utcMs, endMs });
  const changeMs = work && (work.startMs > utcMs ? work.startMs : work.endMs);
  return changeMs === undefined || changeMs === endMs ? null : changeMs;
}

/** The next sunrise or sunset; null in a polar day or night. */
export function nextSunEvent(place: Place, utcMs: number): SunEvent | null {
  const [event] = sunEventsOf(place, { startMs: utcMs, endMs: utcMs + SUN_OUTLOOK_LOCAL_DAYS * place.clock.dayMs });
  return event ?? null;
}

/** A run lets a page tick a clock by itself: the clock shows `localMs` at the start, and gains `rate` each millisecond. */
export interface ClockRun extends Interval {
  readonly localMs: number;
  readonly rate: number;
}

export function clockRuns(clock: Clock, window: Interval): ClockRun[] {
  const runs: ClockRun[] = [];
  for (let startMs = window.startMs; startMs < window.endMs;) {
    const endMs = Math.min(window.endMs, clock.runAt(startMs).endMs);
    runs.push({ startMs, endMs, localMs: clock.localMs(startMs), rate: DAY_MS / clock.dayMs });
    startMs = endMs;
  }
  return runs;
}
