import { MINUTE_MS, type Interval } from '../time/units.ts';
import type { Schedule } from './schedule.ts';

/** Goes round the schedules, each pushing the start on to its own next work, until all of them agree. */
function nextCommonStretch(schedules: readonly Schedule[], fromMs: number, untilMs: number): Interval | null {
  let [startMs, endMs] = [fromMs, untilMs];
  for (let turn = 0, agreed = 0; agreed < schedules.length; turn++, agreed++) {
    const work = (schedules[turn % schedules.length] as Schedule).nextWork(startMs, untilMs);
    if (work === null) return null;
    if (work.startMs > startMs) {
      startMs = work.startMs;
      endMs = untilMs;
      agreed = 0;
    }
    endMs = Math.min(endMs, work.endMs);
  }
  return { startMs, endMs };
}

/** The maximal intervals of `window` in which everyone works, in order. Nothing is computed before it is asked for. */
export function* commonWork(schedules: readonly Schedule[], window: Interval): Generator<Interval, void> {
  let next = nextCommonStretch(schedules, window.startMs, window.endMs);
  while (next !== null) {
    const { startMs } = next;
    let endMs = startMs;
    while (next?.startMs === endMs) {
      endMs = next.endMs;
      next = nextCommonStretch(schedules, endMs, window.endMs);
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
