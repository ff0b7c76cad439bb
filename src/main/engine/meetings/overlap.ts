import { MINUTE_MS, type Interval } from '../time/units.ts';
import type { Schedule } from './schedule.ts';

/**
 * Each schedule pushes the start on to its own next work, until all of them agree. One that pushes is moved to the front
 * of `order`, since those that were in the way last time most often are again.
 */
function nextCommonStretch(order: Schedule[], fromMs: number, untilMs: number): Interval | null {
  let startMs = fromMs;
  let endMs = untilMs;
  for (let turn = 0; turn < order.length; turn++) {
    const schedule = order[turn] as Schedule;
    const work = schedule.nextWork(startMs, untilMs);
    if (work === null) return null;
    if (work.startMs > startMs) {
      startMs = work.startMs;
      endMs = untilMs;
      for (; turn > 0; turn--) order[turn] = order[turn - 1] as Schedule;
      order[0] = schedule;
    }
    endMs = Math.min(endMs, work.endMs);
  }
  return { startMs, endMs };
}

/** The maximal intervals of `window` in which everyone works, in order. Nothing is computed before it is asked for. */
export function* commonWork(schedules: readonly Schedule[], window: Interval): Generator<Interval, void> {
  const order = [...schedules];
  let next = nextCommonStretch(order, window.startMs, window.endMs);
  while (next !== null) {
    const { startMs } = next;
    let endMs = startMs;
    while (next?.startMs === endMs) {
      endMs = next.endMs;
      next = nextCommonStretch(order, endMs, window.endMs);
    }
    yield { startMs, endMs };
  }
}

export interface SlotRules {
  readonly stepMinutes: number;
  readonly minDurationMinutes: number;
}

/**
 * Common work, shrunk to multiples of the step from the Unix epoch, so that no slot runs past anyone's day. One that is
 * then too short gives null, so that the caller has its turn however few are found.
 */
export function* slotsIn(
  schedules: readonly Schedule[],
  window: Interval,
  rules: SlotRules,
): Generator<Interval | null, void> {
  const stepMs = rules.stepMinutes * MINUTE_MS;
  const shortestMs = Math.max(stepMs, rules.minDurationMinutes * MINUTE_MS);
  for (const common of commonWork(schedules, window)) {
    const startMs = Math.ceil(common.startMs / stepMs) * stepMs;
    const endMs = Math.floor(common.endMs / stepMs) * stepMs;
    yield endMs - startMs >= shortestMs ? { startMs, endMs } : null;
  }
}
