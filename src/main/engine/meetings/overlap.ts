import { MINUTE_MS, type Interval } from '../../../shared/units.ts';
import type { Schedule } from './schedule.ts';

const QUESTIONS_PER_PAUSE = 500;

/**
 * The maximal intervals of `window` in which everyone works, in order, with a null now and then at which the caller may
 * pause. Each schedule pushes the start on to its own next work, until all of them agree.
 */
function* sweep(schedules: readonly Schedule[], window: Interval): Generator<Interval | null, void> {
  const order = [...schedules];
  let found: Interval | null = null;
  let startMs = window.startMs;
  let endMs = window.endMs;
  for (let turn = 0, asked = 1; ; asked++) {
    const schedule = order[turn] as Schedule;
    const work = schedule.nextWork(startMs, window.endMs);
    if (work === null) break;
    if (work.startMs > startMs) {
      if (found) yield found;
      found = null;
      startMs = work.startMs;
      endMs = window.endMs;
      // Those that were in the way last time most often are again, so they are asked first.
      for (; turn > 0; turn--) order[turn] = order[turn - 1] as Schedule;
      order[0] = schedule;
    }
    endMs = Math.min(endMs, work.endMs);
    if (++turn === order.length) {
      // Work may go on without a break, so this is not given out yet.
      const firstMs: number = found?.startMs ?? startMs;
      found = { startMs: firstMs, endMs };
      startMs = endMs;
      endMs = window.endMs;
      turn = 0;
    }
    if (asked % QUESTIONS_PER_PAUSE === 0) yield null;
  }
  if (found) yield found;
}

/** The same without pauses. Nothing is computed before it is asked for. */
export function* commonWork(schedules: readonly Schedule[], window: Interval): Generator<Interval, void> {
  for (const common of sweep(schedules, window)) if (common) yield common;
}

export interface SlotRules {
  readonly stepMinutes: number;
  readonly minDurationMinutes: number;
}

/**
 * Common work, shrunk to multiples of the step from the Unix epoch, so that no slot runs past anyone's day. A null is a
 * point at which the caller may pause.
 */
export function* slotsIn(
  schedules: readonly Schedule[],
  window: Interval,
  rules: SlotRules,
): Generator<Interval | null, void> {
  const stepMs = rules.stepMinutes * MINUTE_MS;
  const shortestMs = Math.max(stepMs, rules.minDurationMinutes * MINUTE_MS);
  for (const common of sweep(schedules, window)) {
    if (common === null) {
      yield null;
      continue;
    }
    const startMs = Math.ceil(common.startMs / stepMs) * stepMs;
    const endMs = Math.floor(common.endMs / stepMs) * stepMs;
    if (endMs - startMs >= shortestMs) yield { startMs, endMs };
  }
}
