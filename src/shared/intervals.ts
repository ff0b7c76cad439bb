import type { Interval } from './units.ts';

/** Joins the intervals that touch, and puts them in order. */
export function merged(intervals: readonly Interval[]): Interval[] {
  const result: { startMs: number; endMs: number }[] = [];
  for (const { startMs, endMs } of intervals.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = result.at(-1);
    if (last && startMs <= last.endMs) last.endMs = Math.max(last.endMs, endMs);
    else result.push({ startMs, endMs });
  }
  return result;
}
