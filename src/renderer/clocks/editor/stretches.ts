// What the plain controls do to one day's stretches of work.
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';

type Day = readonly Interval[];

const STEP_MS = 30 * MINUTE_MS;
const LUNCH_MS = 12 * HOUR_MS;

/** Lists the times that an end can have without passing its neighbours, and the one that it has. */
export function halfHoursAround(day: Day, index: number, end: keyof Interval): number[] {
  const own = day[index] as Interval;
  const [afterMs, beforeMs] =
    end === 'startMs'
      ? [day[index - 1]?.endMs ?? -1, index === day.length - 1 ? DAY_MS : own.endMs]
      : [own.startMs, day[index + 1]?.startMs ?? Math.max(own.startMs + DAY_MS, DAY_MS + 1)];
  const steps = Array.from({ length: (2 * DAY_MS) / STEP_MS }, (_, count) => count * STEP_MS);
  return [...new Set([own[end], ...steps.filter((ms) => ms > afterMs && ms < beforeMs)])].sort((a, b) => a - b);
}

/** A start that is moved past its end takes the end along. */
export function withEnd(day: Day, index: number, end: keyof Interval, ms: number): Day {
  const { startMs, endMs } = day[index] as Interval;
  const isPastEnd = end === 'startMs' && (ms >= endMs || endMs - ms >= DAY_MS);
  return day.with(index, isPastEnd ? { startMs: ms, endMs: ms + endMs - startMs } : { startMs, endMs, [end]: ms });
}

/** Takes an hour out of the longest stretch: at noon if that lies within it, and else in its middle. */
export function withBreak(day: Day): Day {
  const longest = day.reduce((best, each) => (each.endMs - each.startMs > best.endMs - best.startMs ? each : best));
  const { startMs, endMs } = longest;
  const middleMs = Math.floor((startMs + endMs - HOUR_MS) / 2 / STEP_MS) * STEP_MS;
  const breakMs = startMs < LUNCH_MS && LUNCH_MS + HOUR_MS < endMs ? LUNCH_MS : middleMs;
  return day.flatMap((each) =>
    each === longest
      ? [
          { startMs, endMs: breakMs },
          { startMs: breakMs + HOUR_MS, endMs },
        ]
      : each,
  );
}

/** Joins a stretch to the one before it. */
export function withoutBreak(day: Day, index: number): Day {
  const [before, own] = day.slice(index - 1) as [Interval, Interval];
  return day.toSpliced(index - 1, 2, { startMs: before.startMs, endMs: own.endMs });
}
