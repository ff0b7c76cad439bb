// A track as points that straight lines can join: few where it runs straight, and many where it turns.
import { DAY_MS, HOUR_MS, type Interval } from '../../../shared/units.ts';
import { add, length, scale, subtract, type Vector } from '../math/vectors.ts';
import type { Track } from './light.ts';

export interface Waypoint {
  readonly atMs: number;
  readonly positionAu: Vector;
}

/** A line strays from the track by at most this share of the distance from the Sun, so a circle turns under 3° a point. */
const TOLERANCE = 0.0003;
const SHORTEST_STEP_MS = HOUR_MS / 4;
/** A step is judged by its middle, so it must be too short to hide an orbit. */
const LONGEST_STEP_MS = 32 * DAY_MS;

/** The first and the last point lie on the ends of the interval. */
export function waypoints(track: Track, { startMs, endMs }: Interval, longestStepMs = LONGEST_STEP_MS): Waypoint[] {
  const at = (atMs: number): Waypoint => ({ atMs, positionAu: track(atMs) });
  const points = [at(startMs)];
  const reach = (to: Waypoint): void => {
    const from = points.at(-1) as Waypoint;
    const middle = at(Math.round((from.atMs + to.atMs) / 2));
    const strayAu = length(subtract(middle.positionAu, scale(add(from.positionAu, to.positionAu), 0.5)));
    if (to.atMs - from.atMs > SHORTEST_STEP_MS && strayAu > TOLERANCE * length(middle.positionAu)) {
      reach(middle);
      reach(to);
    } else points.push(to);
  };
  for (let atMs = startMs; atMs < endMs; atMs += longestStepMs) reach(at(Math.min(endMs, atMs + longestStepMs)));
  return points;
}
