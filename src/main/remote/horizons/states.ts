// Reads Horizons' reply to a request for a body's states, and takes nothing but the whole of what was asked for.
import { msg } from '../../../shared/message.ts';
import { MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { rotate } from '../../engine/bodies/frames.ts';
import type { State } from '../../engine/bodies/trajectory.ts';
import { scale, type Vector } from '../../engine/math/vectors.ts';
import { epochAt, epochCount, type EpochRange } from '../../engine/time/epoch-range.ts';
import { J2000_MS, julianDayToMs } from '../../engine/time/scales.ts';
import type { InputError } from '../../util/errors.ts';
import { RemoteError } from '../errors.ts';
import { refusalIn, unwrap } from './envelope.ts';
import { toResult, type Row } from './result.ts';
import { readTable } from './table.ts';

export interface States {
  /** This is Horizons' own heading, such as `Gaia (spacecraft) (-139479)`. */
  readonly target: string;
  readonly states: State[];
}

/** Horizons refuses a range that runs past either end of what it has, and names one end at a time, in TDB. */
export interface OutOfSpan {
  readonly limit: Partial<Interval>;
  readonly refusal: InputError;
}

const LIMIT = /^ *No ephemeris for target .{0,200} (prior to|after) A\.D\. (\d{4})-([A-Z]{3})-(\d\d) (\d\d:\d\d)/im;

function outOfSpan(text: string): OutOfSpan | undefined {
  const [, side, year, month, day, time] = (text.includes('$$SOE') ? null : LIMIT.exec(text)) ?? [];
  const minuteMs = Date.parse(`${day} ${month} ${year} ${time} GMT`);
  if (side === undefined || Number.isNaN(minuteMs)) return undefined;
  // A minute's margin keeps the next request inside, however Horizons has rounded.
  const limit = side === 'after' ? { endMs: minuteMs - MINUTE_MS } : { startMs: minuteMs + 2 * MINUTE_MS };
  return { limit, refusal: refusalIn(text) };
}

/** Returns a row's position, or with the prefix `v` its velocity, in km and km/s in the ICRF. */
export function vectorIn(row: Row | undefined, prefix: '' | 'v', frame: string | null): Vector {
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => row?.[prefix + axis]);
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number')
    throw new RemoteError('remote_failed', msg('JPL Horizons sent no position and velocity.'));
  const from = /ecliptic/i.test(frame ?? 'ecliptic') ? 'ecliptic' : 'j2000';
  return scale(rotate({ x, y, z }, from, 'j2000', J2000_MS), 1 / 1000);
}

export const partialTable = (): RemoteError =>
  new RemoteError('remote_failed', msg('JPL Horizons did not send the whole trajectory.'));

export function readStates(reply: string, range: EpochRange): States | OutOfSpan {
  const refused = outOfSpan(unwrap(reply));
  if (refused) return refused;
  const { rows, frame, target, origin } = toResult([readTable(reply)], true);
  const states = rows.map((row): State => {
    const [position, velocity] = [vectorIn(row, '', frame), vectorIn(row, 'v', frame)];
    return [Number(row.jd), position.x, position.y, position.z, velocity.x, velocity.y, velocity.z];
  });
  const isWhole =
    states.length === epochCount(range) &&
    states.every(([jd], index) => Math.abs(julianDayToMs(jd) - epochAt(range, index)) < MINUTE_MS / 4);
  if (!isWhole || !target || !origin?.startsWith('Sun (10)')) throw partialTable();
  return { target, states };
}
