import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { dayOf, type Clock } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { NIGHT } from './burden.ts';
import { commonWork } from './overlap.ts';

export interface Shift extends Interval {
  /** Some of it falls between 22:00 and 07:00 on Earth. */
  readonly isAtNight: boolean;
  /** Some of it falls on a Saturday or a Sunday there. */
  readonly isOnWeekend: boolean;
}

/** Round-the-clock shifts run into one another, and this is long enough to hold a week of them whole. */
const MARGIN_MS = 8 * DAY_MS;
const SATURDAY = 5;

function judged(shift: Interval, earthClock: Clock): Shift {
  const [fromMs, untilMs] = [earthClock.localMs(shift.startMs), earthClock.localMs(shift.endMs)];
  let [isAtNight, isOnWeekend] = [false, false];
  for (let dayMs = dayOf(fromMs) * DAY_MS; dayMs < untilMs; dayMs += DAY_MS) {
    isAtNight ||= fromMs < dayMs + NIGHT.endMs || untilMs > dayMs + NIGHT.startMs;
    isOnWeekend ||= earthClock.weekday(dayMs) >= SATURDAY;
  }
  return { ...shift, isAtNight, isOnWeekend };
}

/** Returns the whole shifts that overlap a window, and how each falls for someone who lives by `earthClock`. */
export function roster({ schedule }: Place, window: Interval, earthClock: Clock): Shift[] {
  return [...commonWork([schedule], { startMs: window.startMs - MARGIN_MS, endMs: window.endMs + MARGIN_MS })]
    .filter(({ startMs, endMs }) => endMs > window.startMs && startMs < window.endMs)
    .map((shift) => judged(shift, earthClock));
}
