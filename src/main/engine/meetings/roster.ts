import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { dayOf, type Clock } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { NIGHT } from './burden.ts';
import { commonWork } from './overlap.ts';
import { successors } from './team-shifts.ts';

interface Shift extends Interval {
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

/** One of the shifts that make up a roster, as a place with those hours. A lone shift has no name. */
export interface Crew {
  readonly name?: string;
  readonly place: Place;
}

export interface RosterEntry extends Shift {
  readonly name?: string;
  /** In a team, this is who takes over. */
  readonly next?: { readonly name?: string; readonly startMs: number };
}

/** Returns the whole shifts that overlap a window, in order, and how each falls for someone who lives by `earthClock`. */
export function roster(crews: readonly Crew[], window: Interval, earthClock: Clock): RosterEntry[] {
  const around = { startMs: window.startMs - MARGIN_MS, endMs: window.endMs + MARGIN_MS };
  const all = crews
    .flatMap(({ name, place }) => [...commonWork([place.schedule], around)].map((shift) => ({ ...shift, name })))
    .sort((a, b) => a.startMs - b.startMs || b.endMs - a.endMs);
  const next = successors(crews.length > 1 ? all : []);
  return all
    .filter(({ startMs, endMs }) => endMs > window.startMs && startMs < window.endMs)
    .map((shift) => ({ ...judged(shift, earthClock), name: shift.name, next: next.get(shift) }));
}
