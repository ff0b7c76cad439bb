// Two places rarely change their clocks on the same day, and meanwhile the hours between them differ.
import { DAY_MS } from '../../../shared/units.ts';
import type { ZoneClock } from '../clocks/zone-clock.ts';

const OUTLOOK_MS = 400 * DAY_MS;
/** Zones that each change at their own 02:00 are out of step for a few hours, which is no news. */
const SAME_NIGHT_MS = DAY_MS / 2;

export interface GapShift {
  readonly atMs: number;
  /** How far the clock is ahead of home from then on. */
  readonly aheadMs: number;
  /** When the gap changes again; null if it stays for over a year. */
  readonly untilMs: number | null;
}

const aheadAt = (clock: ZoneClock, home: ZoneClock, utcMs: number): number =>
  clock.localMs(utcMs) - home.localMs(utcMs);

function nextShiftMs(clock: ZoneClock, home: ZoneClock, fromMs: number): number | null {
  const aheadMs = aheadAt(clock, home, fromMs);
  const following = (utcMs: number): number => Math.min(clock.runAt(utcMs).endMs, home.runAt(utcMs).endMs);
  for (let atMs = following(fromMs); atMs < fromMs + OUTLOOK_MS; atMs = following(atMs))
    if ([atMs, atMs + SAME_NIGHT_MS].every((laterMs) => aheadAt(clock, home, laterMs) !== aheadMs)) return atMs;
  return null;
}

/** Returns the next change in the gap between a clock and home's, whichever of the two is put forward or back. */
export function nextGapShift(clock: ZoneClock, home: ZoneClock, utcMs: number): GapShift | null {
  const atMs = nextShiftMs(clock, home, Math.floor(utcMs));
  return atMs === null ? null : { atMs, aheadMs: aheadAt(clock, home, atMs), untilMs: nextShiftMs(clock, home, atMs) };
}
