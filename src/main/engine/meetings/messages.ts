import { DAY_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { departureMs, oneWaySeconds } from '../bodies/light.ts';
import type { Place } from '../places/place.ts';
import { freeTime } from './busy.ts';
import { commonWork } from './overlap.ts';

const PATIENCE_MS = 366 * DAY_MS;

export function arrivalMs(from: Place, to: Place, sentMs: number): number {
  return Math.round(sentMs + oneWaySeconds(from.site.world, to.site.world, sentMs) * SECOND_MS);
}

/** Yields the whole seconds in which the sender is at work, and a signal sent then finds the receiver at work. */
export function* sendWindows(from: Place, to: Place, window: Interval): Generator<Interval, void> {
  const arrivals = {
    startMs: arrivalMs(from, to, window.startMs) - SECOND_MS,
    endMs: arrivalMs(from, to, window.endMs) + SECOND_MS,
  };
  const departureSeconds = (utcMs: number): number => departureMs(from.site.world, to.site.world, utcMs) / SECOND_MS;
  for (const work of commonWork([freeTime(to)], arrivals)) {
    const startMs = Math.max(window.startMs, Math.ceil(departureSeconds(work.startMs)) * SECOND_MS);
    const endMs = Math.min(window.endMs, Math.floor(departureSeconds(work.endMs)) * SECOND_MS);
    if (startMs < endMs) yield* commonWork([freeTime(from)], { startMs, endMs });
  }
}

/** Returns when the place is next at work, which may be now, or null if that is not within a year. */
export function nextAtWorkMs(place: Place, utcMs: number): number | null {
  return freeTime(place).nextWork(utcMs, utcMs + PATIENCE_MS)?.startMs ?? null;
}

export interface Exchange {
  readonly sentMs: number;
  readonly arrivalMs: number;
  readonly readMs: number | null;
  readonly replyMs: number | null;
  readonly replyReadMs: number | null;
}

/** A message that is read in the receiver's hours and answered at once. */
export function exchange(from: Place, to: Place, sentMs: number): Exchange {
  const arrival = arrivalMs(from, to, sentMs);
  const readMs = nextAtWorkMs(to, arrival);
  const replyMs = readMs === null ? null : arrivalMs(to, from, readMs);
  return {
    sentMs,
    arrivalMs: arrival,
    readMs,
    replyMs,
    replyReadMs: replyMs === null ? null : nextAtWorkMs(from, replyMs),
  };
}
