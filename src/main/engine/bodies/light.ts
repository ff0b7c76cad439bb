import { KM_PER_AU } from 'astronomy-engine';
import { msg, type Message } from '../../../shared/message.ts';
import { DAY_MS, SECOND_MS } from '../../../shared/units.ts';
import { RAD_PER_DEG } from '../math/angles.ts';
import { angleBetweenDeg, length, scale, subtract, type Vector } from '../math/vectors.ts';
import { bodyNamed, planetOf, type BodyId, type WorldId } from './catalog.ts';
import { CIRCULAR_ORBITS, hasApproximateOrbit, positionAu } from './positions.ts';

export const LIGHT_KM_PER_SECOND = 299_792.458;
const LIGHT_SECONDS_PER_AU = KM_PER_AU / LIGHT_KM_PER_SECOND;
export const CONJUNCTION_DEG = 2;
/** No angle from the Sun changes faster than this, even seen from Mercury at perihelion. */
export const FASTEST_DEG_PER_DAY = 8;

/** How far a body can be seen from where it is: v/c, for Mercury at its fastest. */
const MAX_LIGHT_LAG_DEG = 0.02;

/** Where something is at any instant, in AU from the Sun. */
export type Track = (utcMs: number) => Vector;

export function trackOf(body: BodyId): Track {
  return (utcMs) => positionAu(body, utcMs);
}

interface Endpoint {
  readonly track: Track;
  readonly positionAu: Vector;
}

function endpoint(track: Track, utcMs: number): Endpoint {
  return { track, positionAu: track(utcMs) };
}

function distanceAu(from: Endpoint, to: Endpoint): number {
  return length(subtract(to.positionAu, from.positionAu));
}

function travelSeconds(from: Endpoint, to: Endpoint, utcMs: number): number {
  // Each pass shrinks the error by v/c, at most 2e-4, so one pass leaves under a millisecond.
  const arrivalMs = utcMs + distanceAu(from, to) * LIGHT_SECONDS_PER_AU * SECOND_MS;
  return distanceAu(from, endpoint(to.track, arrivalMs)) * LIGHT_SECONDS_PER_AU;
}

/** Light time of a signal that leaves at `utcMs` and meets the receiver where that has moved by then. */
export function secondsBetween(sender: Track, receiver: Track, utcMs: number): number {
  return travelSeconds(endpoint(sender, utcMs), endpoint(receiver, utcMs), utcMs);
}

export function oneWaySeconds(from: BodyId, to: BodyId, utcMs: number): number {
  return from === to ? 0 : secondsBetween(trackOf(from), trackOf(to), utcMs);
}

/** When a signal must leave `from` in order to reach `to` at `arrivalMs`. */
export function departureMs(from: BodyId, to: BodyId, arrivalMs: number): number {
  const roughMs = arrivalMs - oneWaySeconds(from, to, arrivalMs) * SECOND_MS;
  return arrivalMs - oneWaySeconds(from, to, roughMs) * SECOND_MS;
}

export interface SunAngle {
  /** The angle between the Sun and the far body is seen from the near one. It is null where there is none. */
  readonly sunSeparationDeg: number | null;
  readonly inConjunction: boolean;
}

function geometricAngle(from: Endpoint, to: Endpoint): SunAngle {
  const toSun = scale(from.positionAu, -1);
  const toTarget = subtract(to.positionAu, from.positionAu);
  if (length(toSun) === 0 || length(toTarget) === 0) return { sunSeparationDeg: null, inConjunction: false };
  const sunSeparationDeg = angleBetweenDeg(toSun, toTarget);
  return { sunSeparationDeg, inConjunction: sunSeparationDeg < CONJUNCTION_DEG && length(toTarget) > length(toSun) };
}

/** To where the far body is seen, which is where it was when the signal left it. */
function sunAngle(from: Endpoint, to: Endpoint, utcMs: number): SunAngle {
  return geometricAngle(from, endpoint(to.track, utcMs - distanceAu(from, to) * LIGHT_SECONDS_PER_AU * SECOND_MS));
}

export function sunAngleAt(from: BodyId, to: BodyId, utcMs: number): SunAngle {
  return sunAngle(endpoint(trackOf(from), utcMs), endpoint(trackOf(to), utcMs), utcMs);
}

export interface Sight extends SunAngle {
  /** Both distances are from the observer. */
  readonly sunAu: number;
  readonly rangeAu: number;
}

export function sightOf(observer: Track, target: Track, utcMs: number): Sight {
  const [from, to] = [endpoint(observer, utcMs), endpoint(target, utcMs)];
  return { ...sunAngle(from, to, utcMs), sunAu: length(from.positionAu), rangeAu: distanceAu(from, to) };
}

export interface Link extends SunAngle {
  readonly oneWaySeconds: number;
  /** The round trip assumes an immediate reply. */
  readonly roundTripSeconds: number;
  /** Centre to centre, at the instant of sending. */
  readonly distanceAu: number;
  readonly distanceKm: number;
}

export function link(sender: Track, receiver: Track, utcMs: number): Link {
  const from = endpoint(sender, utcMs);
  const to = endpoint(receiver, utcMs);
  const outSeconds = travelSeconds(from, to, utcMs);
  const replyMs = utcMs + outSeconds * SECOND_MS;
  return {
    oneWaySeconds: outSeconds,
    roundTripSeconds: outSeconds + travelSeconds(endpoint(receiver, replyMs), endpoint(sender, replyMs), replyMs),
    distanceAu: distanceAu(from, to),
    distanceKm: distanceAu(from, to) * KM_PER_AU,
    ...sunAngle(from, to, utcMs),
  };
}

export interface GroupLink {
  readonly oneWaySeconds: number;
  readonly inConjunction: boolean;
}

/**
 * The longest delay within a group at the start, and whether the Sun blocks any of its links then or at the end. Each
 * link is judged from its end at Earth, or else from the end nearer the Sun: from Neptune, Earth never strays 2° from it.
 */
export function groupLink(worlds: readonly WorldId[], startMs: number, endMs = startMs): GroupLink {
  const distinct = worlds.filter((world, index) => worlds.indexOf(world) === index);
  if (distinct.length < 2) return { oneWaySeconds: 0, inConjunction: false };
  const ends = distinct.map((world) => ({ world, track: trackOf(world), positionAu: positionAu(world, startMs) }));
  type End = (typeof ends)[number];
  const rank = (end: End): number => (planetOf(end.world) === 'earth' ? 0 : length(end.positionAu));
  const reachDeg = CONJUNCTION_DEG + MAX_LIGHT_LAG_DEG + (FASTEST_DEG_PER_DAY * (endMs - startMs)) / DAY_MS;
  const isBlocked = (near: End, far: End): boolean =>
    (geometricAngle(near, far).sunSeparationDeg ?? Infinity) < reachDeg &&
    (sunAngle(near, far, startMs).inConjunction || sunAngleAt(near.world, far.world, endMs).inConjunction);

  let longest: [near: End, far: End] | undefined;
  let inConjunction = false;
  for (const [index, one] of ends.entries()) {
    for (const other of ends.slice(index + 1)) {
      const pair: [End, End] = rank(one) <= rank(other) ? [one, other] : [other, one];
      if (!longest || distanceAu(...pair) > distanceAu(...longest)) longest = pair;
      inConjunction ||= isBlocked(...pair);
    }
  }
  return { oneWaySeconds: longest ? travelSeconds(...longest, startMs) : 0, inConjunction };
}

export function orbitNotes(bodies: readonly BodyId[]): Message[] {
  return [...new Set(bodies)].filter(hasApproximateOrbit).map((moon) => {
    const { radiusKm, errorDeg } = CIRCULAR_ORBITS[moon];
    const errorKm = Number((radiusKm * errorDeg * RAD_PER_DEG).toPrecision(2));
    return msg(
      '{moon} is placed on a circular orbit by its rotation. It is off by about {degrees, number}° along that orbit, which is {km, number} km, or under 0.1 s of light time.',
      { moon: bodyNamed(moon), degrees: errorDeg, km: errorKm },
    );
  });
}
