// Time that is taken by events in someone's calendars.
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { memoize } from '../../util/memo.ts';
import { merged } from '../../../shared/intervals.ts';
import type { Place } from '../places/place.ts';
import type { Schedule } from './schedule.ts';

/** Events are loaded for this long at a time, since most searches end within their first days. */
const BLOCK_MS = 16 * DAY_MS;

export class BusyTime {
  readonly #block: (index: number) => Interval[];

  /** `load` gives the events that overlap a window. Each is taken to be `gapMs` longer at both ends. */
  constructor(load: (window: Interval) => Interval[], gapMs = 0) {
    this.#block = memoize((index: number) => {
      const events = load({ startMs: index * BLOCK_MS - gapMs, endMs: (index + 1) * BLOCK_MS + gapMs });
      return merged(
        events.flatMap(({ startMs, endMs }) =>
          endMs > startMs ? { startMs: startMs - gapMs, endMs: endMs + gapMs } : [],
        ),
      );
    });
  }

  /** Returns the stretches that overlap a window, in order. They are not cut to it. */
  within({ startMs, endMs }: Interval): Interval[] {
    const found: Interval[] = [];
    for (let index = Math.floor(startMs / BLOCK_MS); index * BLOCK_MS < endMs; index++)
      for (const each of this.#block(index)) if (each.startMs < endMs && each.endMs > startMs) found.push(each);
    return merged(found);
  }
}

export function isBusy({ busy }: Place, window: Interval): boolean {
  return busy !== undefined && busy.within(window).length > 0;
}

/** Returns a place's work time without its busy time. */
export function freeTime({ schedule, busy }: Place): Schedule {
  if (!busy) return schedule;
  return {
    nextWork(fromMs, untilMs) {
      for (let work = schedule.nextWork(fromMs, untilMs); work;) {
        const [taken] = busy.within(work);
        if (!taken) return work;
        if (taken.startMs > work.startMs) return { startMs: work.startMs, endMs: taken.startMs };
        work = schedule.nextWork(taken.endMs, untilMs);
      }
      return null;
    },
  };
}
