import { KM_PER_AU } from 'astronomy-engine';
import { angleBetweenDeg, length, scale, subtract, type Vector } from '../math/vectors.ts';
import { SECOND_MS } from '../time/units.ts';
import { bodyName, planetOf, type BodyId, type WorldId } from './catalog.ts';
import { hasApproximateOrbit, positionAu } from './positions.ts';

const LIGHT_KM_PER_SECOND = 299_792.458;
const LIGHT_SECONDS_PER_AU = KM_PER_AU / LIGHT_KM_PER_SECOND;
export const CONJUNCTION_DEG = 2;

interface Endpoint<Id extends BodyId = BodyId> {
  readonly body: Id;
  readonly positionAu: Vector;
}

function endpoint<Id extends BodyId>(body: Id, utcMs: number): Endpoint<Id> {
  return { body, positionAu: positionAu(body, utcMs) };
}

function distanceAu(from: Endpoint, to: Endpoint): number {
  return length(subtract(to.positionAu, from.positionAu));
}

function travelSeconds(from: Endpoint, to: Endpoint, utcMs: number): number {
  // Each pass shrinks the error by v/c, at most 2e-4, so one pass leaves under a millisecond.
  const arrivalMs = utcMs + distanceAu(from, to) * LIGHT_SECONDS_PER_AU * SECOND_MS;
  return distanceAu(from, endpoint(to.body, arrivalMs)) * LIGHT_SECONDS_PER_AU;
}

/** Light time of a signal that leaves `from` at `utcMs` and meets `to` where that has moved by then. */
export function oneWaySeconds(from: BodyId, to: BodyId, utcMs: number): number {
  return from === to ? 0 : travelSeconds(endpoint(from, utcMs), endpoint(to, utcMs), utcMs);
}

/** When a signal must leave `from` in order to reach `to` at `arrivalMs`. */
export function departureMs(from: BodyId, to: BodyId, arrivalMs: number): number {
  const roughMs = arrivalMs - oneWaySeconds(from, to, arrivalMs) * SECOND_MS;
  return arrivalMs - oneWaySeconds(from, to, roughMs) * SECOND_MS;
}

export interface SunAngle {
  /** Between the Sun and the far body, seen from the near one; null where there is no such angle. */
  readonly sunSeparationDeg: number | null;
  readonly inConjunction: boolean;
}

function sunAngle(from: Endpoint, to: Endpoint): SunAngle {
  if (from.body === 'sun' || from.body === to.body) return { sunSeparationDeg: null, inConjunction: false };
  const [toSun, toTarget] = [scale(from.positionAu, -1), subtract(to.positionAu, from.positionAu)];
  const sunSeparationDeg = angleBetweenDeg(toSun, toTarget);
  return { sunSeparationDeg, inConjunction: sunSeparationDeg < CONJUNCTION_DEG && length(toTarget) > length(toSun) };
}

export function sunAngleAt(from: BodyId, to: BodyId, utcMs: number): SunAngle {
  return sunAngle(endpoint(from, utcMs), endpoint(to, utcMs));
}

export interface Link extends SunAngle {
  readonly oneWaySeconds: number;
  /** With an immediate reply. */
  readonly roundTripSeconds: number;
  /** Centre to centre, at the instant of sending. */
  readonly distanceAu: number;
  readonly distanceKm: number;
}

export function link(fromBody: BodyId, toBody: BodyId, utcMs: number): Link {
  const [from, to] = [endpoint(fromBody, utcMs), endpoint(toBody, utcMs)];
  const outSeconds = travelSeconds(from, to, utcMs);
  return {
    oneWaySeconds: outSeconds,
    roundTripSeconds: outSeconds + oneWaySeconds(toBody, fromBody, utcMs + outSeconds * SECOND_MS),
    distanceAu: distanceAu(from, to),
    distanceKm: distanceAu(from, to) * KM_PER_AU,
    ...sunAngle(from, to),
  };
}

/**
 * The longest delay within a group, and whether the Sun blocks any of its links. Each link is judged from its end at
 * Earth, or else from the end nearer the Sun: from Neptune, Earth never strays 2° from the Sun.
 */
export function groupLink(
  worlds: ReadonlySet<WorldId>,
  utcMs: number,
): { oneWaySeconds: number; inConjunction: boolean } {
  if (worlds.size < 2) return { oneWaySeconds: 0, inConjunction: false };
  const rank = (end: Endpoint<WorldId>): number => (planetOf(end.body) === 'earth' ? 0 : length(end.positionAu));
  const ends = [...worlds].map((world) => endpoint(world, utcMs)).sort((a, b) => rank(a) - rank(b));
  const pairs = ends.flatMap((near, index) => ends.slice(index + 1).map((far) => [near, far] as const));
  const longest = pairs.reduce((best, pair) => (distanceAu(...pair) > distanceAu(...best) ? pair : best));
  return {
    oneWaySeconds: travelSeconds(...longest, utcMs),
    inConjunction: pairs.some((pair) => sunAngle(...pair).inConjunction),
  };
}

export function orbitNotes(bodies: readonly BodyId[]): string[] {
  return [...new Set(bodies)]
    .filter(hasApproximateOrbit)
    .map((moon) => `${bodyName(moon)} is placed on a circular orbit by its rotation, which is good to 0.3 s.`);
}
