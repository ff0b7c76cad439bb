// A body's path as a few of JPL's states, with two-body motion between them.
import { KM_PER_AU } from 'astronomy-engine';
import { DAY_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { countUpTo } from '../math/numbers.ts';
import { add, length, scale, subtract, type Vector } from '../math/vectors.ts';
import { julianDay, julianDayToMs, tdbMinusUtcSeconds, tdbToUtcMs } from '../time/scales.ts';
import { LIGHT_KM_PER_SECOND, type Track } from './light.ts';
import { coastedKm } from './two-body.ts';

/** The Julian Day is in TDB. The rest is in km and km/s from the Sun, in the ICRF. */
export type State = readonly [jd: number, x: number, y: number, z: number, vx: number, vy: number, vz: number];

export interface Trajectory {
  readonly horizonsId: string;
  readonly name: string;
  readonly source: string;
  /** States after this ISO date are JPL's predictions of that day. */
  readonly predictedOn: string;
  /** There are at least two, in order. */
  readonly states: readonly State[];
}

function coastedFrom([startJd, x, y, z, vx, vy, vz]: State, jd: number): Vector {
  const motion = { positionKm: { x, y, z }, velocityKmPerSecond: { x: vx, y: vy, z: vz } };
  return coastedKm(motion, ((jd - startJd) * DAY_MS) / SECOND_MS);
}

/** Each state is followed towards the other, and counts for more near its own time, so that the path has no corners. */
function betweenKm(before: State, after: State, jd: number): Vector {
  const share = (jd - before[0]) / (after[0] - before[0]);
  const weight = share * share * (3 - 2 * share);
  return add(scale(coastedFrom(before, jd), 1 - weight), scale(coastedFrom(after, jd), weight));
}

export function spanOf({ states }: Trajectory): Interval {
  const utcMsOf = (state: State | undefined): number => tdbToUtcMs(julianDayToMs((state as State)[0]));
  return { startMs: utcMsOf(states[0]), endMs: utcMsOf(states.at(-1)) };
}

/** Beyond its span the track coasts on from the nearest state. Callers check the span, and say so. */
export function trajectoryTrack({ states }: Trajectory): Track {
  const days = states.map(([jd]) => jd);
  return (utcMs) => {
    const jd = julianDay(utcMs + tdbMinusUtcSeconds(utcMs) * SECOND_MS);
    const passed = countUpTo(days, jd);
    const [before, after] = [states[passed - 1], states[passed]];
    const positionKm = before && after ? betweenKm(before, after, jd) : coastedFrom((before ?? after) as State, jd);
    return scale(positionKm, 1 / KM_PER_AU);
  };
}

/** A state that is left out lies within a tenth of a light-second of the path through the others, and 0.01° as the Sun sees it. */
const TOLERANCE_KM = LIGHT_KM_PER_SECOND / 10;
const TOLERANCE_RADIANS = (0.01 * Math.PI) / 180;
/** Far from the Sun any arc fits, and this keeps the work of checking one small. */
const MAX_STATES_PER_ARC = 400;

function isNear(positionKm: Vector, [, x, y, z]: State): boolean {
  const allowedKm = Math.min(TOLERANCE_KM, TOLERANCE_RADIANS * length({ x, y, z }));
  return length(subtract(positionKm, { x, y, z })) <= allowedKm;
}

/** Tells whether something other than the Sun moves a body so far between two states that more are needed there. */
export function isRoughBetween(before: State, after: State): boolean {
  return !isNear(coastedFrom(before, after[0]), after) || !isNear(coastedFrom(after, before[0]), before);
}

/** Yields the few states that stand for all of the given ones. Finding each is a short piece of work. */
export function* thinned(states: readonly State[]): Generator<State> {
  const spans = (first: number, last: number): boolean =>
    states
      .slice(first + 1, last)
      .every((state) => isNear(betweenKm(states[first] as State, states[last] as State, state[0]), state));
  yield* states.slice(0, 1);
  for (let first = 0; first < states.length - 1;) {
    let [fits, fails] = [first + 1, Math.min(first + MAX_STATES_PER_ARC, states.length)];
    while (fails - fits > 1) {
      const middle = Math.floor((fits + fails) / 2);
      if (spans(first, middle)) fits = middle;
      else fails = middle;
    }
    yield states[fits] as State;
    first = fits;
  }
}
