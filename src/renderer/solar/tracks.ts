// The API gives the planets in batches, some days apart. The page fills in between them.
import { DAY_MS } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';
import type { InputOf, OutputOf } from '../lib/api.svelte.ts';

export type Batch = OutputOf<'planet_tracks'>;

export interface BodyAt {
  /** This is a planet's id, or a spacecraft's name. */
  readonly id: string;
  /** These are AU from the Sun, in the plane of the ecliptic. */
  readonly x: number;
  readonly y: number;
  readonly oneWaySeconds: number;
}

export interface PlanetAt extends BodyAt {
  readonly isBlocked: boolean;
}

const STEP_DAYS = 4;
const STEPS_PER_BATCH = 128;
const BATCH_MS = STEPS_PER_BATCH * STEP_DAYS * DAY_MS;

export const FIRST_MS = Date.UTC(1602, 0);
export const LAST_MS = Date.UTC(2398, 0);

export const batchNumber = (utcMs: number): number => Math.floor(utcMs / BATCH_MS);

/** A batch reaches a step past each of its ends, since a cubic needs two positions on either side. */
export function batchRequest(number: number, spacecraft: string[] | undefined): InputOf<'planet_tracks'> {
  return {
    from: formatInstant(number * BATCH_MS - STEP_DAYS * DAY_MS),
    stepDays: STEP_DAYS,
    count: STEPS_PER_BATCH + 3,
    spacecraft,
  };
}

/** Follows Lagrange's cubic through the four values around a position. */
function valueAt(values: readonly number[], position: number): number {
  const index = Math.floor(position);
  const t = position - index;
  const [a = 0, b = 0, c = 0, d = 0] = values.slice(index - 1, index + 3);
  return (t * (t - 1) * ((t + 1) * d - (t - 2) * a)) / 6 + ((t + 1) * (t - 2) * ((t - 1) * b - t * c)) / 2;
}

export function planetsAt({ startMs, stepMs, planets }: Batch, utcMs: number): PlanetAt[] {
  const position = (utcMs - startMs) / stepMs;
  return planets.map(({ planet, track, oneWaySeconds, blackouts }) => ({
    id: planet,
    x: valueAt(track.x, position),
    y: valueAt(track.y, position),
    oneWaySeconds: valueAt(oneWaySeconds, position),
    isBlocked: blackouts.some((blackout) => utcMs >= blackout.startMs && utcMs < blackout.endMs),
  }));
}
