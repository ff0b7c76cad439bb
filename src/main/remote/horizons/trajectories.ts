// Fetches a body's path from Horizons and makes a table of it. The app and the script that builds the bundled table share this.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { DAY_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { isRoughBetween, thinned, type State, type Trajectory } from '../../engine/bodies/trajectory.ts';
import type { EpochRange } from '../../engine/time/epoch-range.ts';
import { julianDayToMs } from '../../engine/time/scales.ts';
import type { Horizons } from './client.ts';
import { partialTable, type OutOfSpan, type States } from './states.ts';

const YEARS_AHEAD = 6;
const AHEAD_MS = Math.round(YEARS_AHEAD * 365.25) * DAY_MS;
/** A body that has no table yet gets this much of its past. */
const BEHIND_MS = 365 * DAY_MS;

const HOURS_A_DAY = 24;
/** Rough days this close together come in one request, which holds at most so many. */
const JOINED_DAYS = 10;
const DAYS_PER_REQUEST = 100;
/** An orbiter of a planet has only rough days. Its table ends when this many have been fetched by the hour. */
const MAX_HOURLY_DAYS = 800;

/** The requests for one body. */
interface Source {
  readonly horizons: Pick<Horizons, 'states'>;
  readonly command: string;
  readonly signal: AbortSignal;
}

const tdbMsOf = ([jd]: State): number => Math.round(julianDayToMs(jd) / SECOND_MS) * SECOND_MS;
const dayStart = (ms: number): number => Math.floor(ms / DAY_MS) * DAY_MS;

/** Equal intervals put the last row on the very end. */
const inIntervals = (startMs: number, stopMs: number, count: number): EpochRange => ({
  startMs,
  stopMs,
  step: { count, unit: '' },
});

/** Returns the time to ask for: from the last state that lies in the past, so that no gap is left, to some years ahead. */
export function comingSpan(old: Trajectory | undefined, nowMs: number): Interval {
  const times = old?.states.map(tdbMsOf) ?? [];
  const lastPastMs = times.findLast((ms) => ms <= nowMs);
  return {
    startMs: lastPastMs === undefined ? dayStart(nowMs) - BEHIND_MS : dayStart(lastPastMs) + DAY_MS,
    endMs: Math.max(dayStart(nowMs) + AHEAD_MS, times.at(-1) ?? -Infinity),
  };
}

/** Narrows the span to what Horizons has. With `mayLookBack`, a mission that ended before it gives its last years. */
async function dailyStates(source: Source, wanted: Interval, mayLookBack: boolean): Promise<States> {
  let span = wanted;
  for (let refusals = 0; ; refusals++) {
    const range = inIntervals(span.startMs, span.endMs, Math.ceil((span.endMs - span.startMs) / DAY_MS));
    const reply: States | OutOfSpan = await source.horizons.states(source.command, range, source.signal);
    if ('states' in reply) return reply;
    const { startMs = -Infinity, endMs = Infinity } = reply.limit;
    const earliestMs = mayLookBack && endMs <= span.startMs ? endMs - AHEAD_MS : span.startMs;
    span = { startMs: Math.max(earliestMs, startMs), endMs: Math.min(span.endMs, endMs) };
    if (refusals === 2 || span.startMs >= span.endMs) throw reply.refusal;
  }
}

/** Returns the first and last index of each run of days on which the Sun alone does not explain the motion. */
function roughStretches(daily: readonly State[]): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  for (let day = 1; day < daily.length; day++) {
    if (!isRoughBetween(daily[day - 1] as State, daily[day] as State)) continue;
    const open = stretches.at(-1);
    if (open && day - open[1] <= JOINED_DAYS && day - open[0] <= DAYS_PER_REQUEST) open[1] = day;
    else stretches.push([day - 1, day]);
  }
  return stretches;
}

/** A day is too long a step to follow a flyby, a burn or an orbit round a planet. */
async function withHourlyStates(source: Source, daily: readonly State[]): Promise<State[]> {
  const parts: State[][] = [];
  let [taken, hourlyDays] = [0, 0];
  for (const [first, last] of roughStretches(daily)) {
    parts.push(daily.slice(taken, first + 1));
    hourlyDays += last - first;
    if (hourlyDays > MAX_HOURLY_DAYS) return parts.flat();
    const [startMs, stopMs] = [tdbMsOf(daily[first] as State), tdbMsOf(daily[last] as State)];
    const range = inIntervals(startMs, stopMs, (last - first) * HOURS_A_DAY);
    const reply = await source.horizons.states(source.command, range, source.signal);
    if (!('states' in reply)) throw partialTable();
    parts.push(reply.states.slice(1));
    taken = last + 1;
  }
  return [...parts.flat(), ...daily.slice(taken)];
}

/** Returns every state that is needed to follow a body through as much of `span`, which is in TDB, as Horizons has. */
export async function fetchStates(source: Source, span: Interval, mayLookBack: boolean): Promise<States> {
  const { target, states } = await dailyStates(source, span, mayLookBack);
  return { target, states: await withHourlyStates(source, states) };
}

/** Makes a table of fetched states, after those of `past` that come before them. It lets others have the thread meanwhile. */
export async function tableOf(
  { horizonsId, name }: Pick<Trajectory, 'horizonsId' | 'name'>,
  past: readonly State[],
  fetched: readonly State[],
  nowMs: number,
): Promise<Trajectory> {
  const startMs = tdbMsOf(fetched[0] as State);
  const lastKnown = past.at(-1);
  // A table has no way to mark a gap, so it would be bridged in silence.
  if (lastKnown && startMs - tdbMsOf(lastKnown) > 2 * DAY_MS) throw partialTable();
  const kept = past.filter((state) => tdbMsOf(state) < startMs);
  const states = kept.slice(0, -1);
  for (const state of thinned([...kept.slice(-1), ...fetched])) {
    states.push(state);
    await nextTurn();
  }
  return { horizonsId, name, source: 'JPL Horizons', predictedOn: isoDate(Math.floor(nowMs / DAY_MS)), states };
}

/**
 * Returns the name in Horizons' heading, and an id that will find the same body again. A major body's heading ends in
 * its id, as in `Gaia (spacecraft) (-139479)`, and a numbered asteroid's starts with it, as in `433 Eros (A898 PA)`.
 */
export function identityOf(target: string, command: string): Pick<Trajectory, 'horizonsId' | 'name'> {
  const heading = target.replace(/[\s\p{Cc}]+/gu, ' ').replaceAll(/['"]/g, '’');
  const [, major, id] = /^(.+?)(?: \(spacecraft\))? \((-?\d+)\)$/i.exec(heading) ?? [];
  if (major !== undefined && id !== undefined) return { horizonsId: id, name: major };
  const [numbered, number] = /^(\d+) [^(]*[^( ]|^(\d+) \(.+\)/.exec(heading) ?? [];
  if (numbered !== undefined) return { horizonsId: `${number ?? Number.parseInt(numbered)};`, name: numbered };
  return { horizonsId: /^\d+$|;$/.test(command) ? command : `${command};`, name: heading.replace(/^\((.+)\)$/, '$1') };
}
