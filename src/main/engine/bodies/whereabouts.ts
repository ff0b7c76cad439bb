// Where a spacecraft or a small body is, without asking JPL. Any position that its table does not cover says so.
import { Body, LagrangePoint } from 'astronomy-engine';
import { msg, msgWithId, placeNamed, sentences, type Note, type Sayable } from '../../../shared/message.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { astroTime } from './astro-time.ts';
import { bodyNamed, type PlanetId } from './catalog.ts';
import { LIGHT_KM_PER_SECOND, trackOf, type Track } from './light.ts';
import { spanOf, trajectoryTrack, type Trajectory } from './trajectory.ts';
import type { Traveller } from './travellers.ts';

/** A placing is one way to tell where something is, with the time for which it holds. */
export interface Placing extends Interval {
  readonly track: Track;
  /** This says how far off it may be. A table needs none. */
  readonly note?: Note;
}

type LagrangeNumber = 1 | 2 | 4 | 5;

interface Station {
  readonly at: PlanetId | LagrangeNumber;
  /** This is the ISO date of its arrival. */
  readonly since: string;
  /** Its orbit takes it no farther than about this from there. */
  readonly withinKm: number;
}

/** These keep to a planet or to one of the Lagrange points of the Sun and Earth. Each is under its Horizons id. */
const STATIONS: Partial<Record<string, Station>> = {
  '-92': { at: 1, since: '1997-12-12', withinKm: 400_000 },
  '-21': { at: 1, since: '1996-02-14', withinKm: 800_000 },
  '-8': { at: 1, since: '2004-07-01', withinKm: 800_000 },
  '-231': { at: 1, since: '2026-01-23', withinKm: 800_000 },
  '-170': { at: 2, since: '2022-01-24', withinKm: 1_000_000 },
  '-61': { at: 'jupiter', since: '2016-07-05', withinKm: 8_200_000 },
  '-41': { at: 'mars', since: '2004-01-28', withinKm: 15_000 },
  '-74': { at: 'mars', since: '2006-09-12', withinKm: 4000 },
  '-202': { at: 'mars', since: '2014-11-16', withinKm: 10_000 },
};

const LAGRANGE_POINTS: Partial<Record<string, LagrangeNumber>> = { 31: 1, 32: 2, 34: 4, 35: 5 };

/**
 * STEREO A has no engine burns left to make. Carried on from its own earlier states, it missed JPL's position by 0.05
 * light-seconds after one year, and by 1.2 after two and a half. The stated error grows with the square of the time.
 */
const COASTING = { horizonsId: '-234', years: 5, secondsOffAfterOneYear: 0.5 };
const YEAR_MS = 365.25 * DAY_MS;

const lagrangeTrack =
  (point: LagrangeNumber): Track =>
  (utcMs) =>
    LagrangePoint(point, astroTime(utcMs), Body.Sun, Body.EMB);

const dateOf = (utcMs: number): Sayable => ({ day: Math.round(utcMs / DAY_MS) });

function stationPlacing({ name, horizonsId }: Traveller): Placing[] {
  const point = LAGRANGE_POINTS[horizonsId];
  if (point) return [{ startMs: -Infinity, endMs: Infinity, track: lagrangeTrack(point) }];
  const station = STATIONS[horizonsId];
  if (!station) return [];
  const { at, since, withinKm } = station;
  const note = msgWithId(
    'trajectory.stationed',
    '{name} is placed at {place}, and may be {km, number} km from there, or {seconds, number, ::@} s of light time.',
    {
      name: placeNamed(name),
      place: typeof at === 'number' ? `L${at}` : bodyNamed(at),
      km: withinKm,
      seconds: withinKm / LIGHT_KM_PER_SECOND,
    },
  );
  const track = typeof at === 'number' ? lagrangeTrack(at) : trackOf(at);
  return [{ startMs: Date.parse(since), endMs: Infinity, track, note }];
}

/** Each year past the table's end is a placing, with the error that it may have reached by its own end. */
function coastingPlacings({ name, horizonsId }: Traveller, table: Placing): Placing[] {
  if (horizonsId !== COASTING.horizonsId) return [];
  return Array.from({ length: COASTING.years }, (_, year) => ({
    startMs: table.endMs + year * YEAR_MS,
    endMs: table.endMs + (year + 1) * YEAR_MS,
    track: table.track,
    note: msgWithId(
      'trajectory.coasted',
      'The table of {name} ends on {date}. It is carried on from there, and may be off by {seconds, number} s of light time.',
      { name: placeNamed(name), date: dateOf(table.endMs), seconds: COASTING.secondsOffAfterOneYear * (year + 1) ** 2 },
    ),
  }));
}

/** Returns the ways to place something, the best first. `trajectory` is its table, if it has one. */
export function placingsOf(who: Traveller, trajectory: Trajectory | undefined): Placing[] {
  if (who.body) return [{ startMs: -Infinity, endMs: Infinity, track: trackOf(who.body) }];
  const table = trajectory && { ...spanOf(trajectory), track: trajectoryTrack(trajectory) };
  return [...(table ? [table, ...coastingPlacings(who, table)] : []), ...stationPlacing(who)];
}

export const placingAt = (placings: readonly Placing[], utcMs: number): Placing | undefined =>
  placings.find(({ startMs, endMs }) => utcMs >= startMs && utcMs <= endMs);

/** Follows the best placing at each instant, and else the nearest, since a light time can reach past a span's end. */
export function trackThrough(placings: readonly Placing[]): Track {
  return (utcMs) => {
    const gapMs = ({ startMs, endMs }: Placing): number => Math.max(0, startMs - utcMs, utcMs - endMs);
    return placings.reduce((best, each) => (gapMs(each) < gapMs(best) ? each : best)).track(utcMs);
  };
}

/** Returns the time for which there is any placing. */
export function coverageOf(placings: readonly Placing[]): Interval | undefined {
  if (placings.length === 0) return undefined;
  return {
    startMs: Math.min(...placings.map((placing) => placing.startMs)),
    endMs: Math.max(...placings.map((placing) => placing.endMs)),
  };
}

/** Says why there is no position at an instant, and names the date from or until which there is one. */
export function whyUnplaced(who: Traveller, placings: readonly Placing[], utcMs: number): Sayable {
  const name = placeNamed(who.name);
  const covered = coverageOf(placings);
  const remedy = msg('“Update trajectories” in Solar system fetches it from JPL.');
  if (!covered) return sentences(msg('Orrery has no trajectory of {name}.', { name }), remedy);
  if (utcMs < covered.startMs)
    return msg('The trajectory of {name} starts on {date}.', { name, date: dateOf(covered.startMs) });
  return sentences(msg('The trajectory of {name} ends on {date}.', { name, date: dateOf(covered.endMs) }), remedy);
}

export function requirePlacing(who: Traveller, placings: readonly Placing[], utcMs: number): Placing {
  const placing = placingAt(placings, utcMs);
  if (placing) return placing;
  throw new InputError('no_trajectory', whyUnplaced(who, placings, utcMs));
}

/** Says where a window passes the ends of the placings, and how far off they may be within it. Some must lie in it. */
export function placingNotes(who: Traveller, placings: readonly Placing[], { startMs, endMs }: Interval): Sayable[] {
  const covered = coverageOf(placings);
  if (!covered || covered.startMs > endMs || covered.endMs < startMs)
    throw new InputError('no_trajectory', whyUnplaced(who, placings, startMs));
  // An error only grows, so the later placing speaks for the earlier ones of its kind.
  const used = [Math.max(startMs, covered.startMs), Math.min(endMs, covered.endMs)].map(
    (utcMs) => placingAt(placings, utcMs)?.note,
  );
  return [
    ...used.filter((note) => note !== undefined).slice(-1),
    ...[startMs, endMs]
      .filter((utcMs) => !placingAt(placings, utcMs))
      .map((utcMs) => whyUnplaced(who, placings, utcMs)),
  ];
}
