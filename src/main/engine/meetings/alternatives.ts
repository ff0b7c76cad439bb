import { HOUR_MS, type Interval } from '../../../shared/units.ts';
import type { Candidates } from './burden.ts';
import { commonWork } from './overlap.ts';
import type { Schedule } from './schedule.ts';

/** Alternatives lie at least this far apart, so that they are real choices and not one time shifted a little. */
const APART_MS = 3 * HOUR_MS;

/** The candidates that cost least in all, the least first. `pains` has one list for each place. */
export function leastPainful(
  candidates: Candidates,
  pains: readonly Float64Array[],
  count: number,
  isAllowed: (meeting: Interval) => boolean,
): Interval[] {
  const totals = new Float64Array(candidates.count);
  for (const ofPlace of pains)
    for (let index = 0; index < totals.length; index++)
      totals[index] = (totals[index] as number) + (ofPlace[index] as number);

  const chosen: Interval[] = [];
  while (chosen.length < count) {
    let best = 0;
    for (let index = 1; index < totals.length; index++)
      if ((totals[index] as number) < (totals[best] as number) - 1e-9) best = index;
    if ((totals[best] ?? Infinity) === Infinity) break;
    const meeting = candidates.at(best);
    const reachMs = Math.max(APART_MS, meeting.endMs - meeting.startMs);
    if (isAllowed(meeting)) chosen.push(meeting);
    totals.fill(
      Infinity,
      candidates.indexFrom(meeting.startMs - reachMs + 1),
      candidates.indexFrom(meeting.startMs + reachMs),
    );
  }
  return chosen;
}

/** How long the others would all be at work, if the one at `index` were left out. */
export function commonMsWithout(schedules: readonly Schedule[], index: number, window: Interval): number {
  const others = schedules.filter((_, other) => other !== index);
  let totalMs = 0;
  if (others.length > 0) for (const { startMs, endMs } of commonWork(others, window)) totalMs += endMs - startMs;
  return totalMs;
}
