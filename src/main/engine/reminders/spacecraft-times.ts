// The times of a reminder of a spacecraft's conjunctions. The last is the end of its trajectory, so that it never just stops.
import { DAY_MS } from '../../../shared/units.ts';
import { spacecraftConjunctions } from '../bodies/conjunctions.ts';
import { coverageOf, type Placing } from '../bodies/whereabouts.ts';

export interface WatchedSpacecraft {
  readonly horizonsId: string;
  /** The English name is kept for the day on which its trajectory is gone. */
  readonly name: string;
}

/** What keeps to a planet has no end, and passes behind the Sun within this if it ever does. */
const STATION_SEARCH_MS = 900 * DAY_MS;

/** This is Infinity for one that keeps to a planet, and -Infinity for one that has no trajectory. */
export const trajectoryEndMs = (placings: readonly Placing[]): number =>
  Math.floor(coverageOf(placings)?.endMs ?? -Infinity);

export function* spacecraftTimes(placings: readonly Placing[], afterMs: number): Generator<number, void, void> {
  const endMs = trajectoryEndMs(placings);
  const window = { startMs: afterMs, endMs: endMs === Infinity ? afterMs + STATION_SEARCH_MS : endMs };
  for (const { startMs } of spacecraftConjunctions(placings, window)) yield startMs;
  if (Number.isFinite(endMs)) yield endMs;
}
