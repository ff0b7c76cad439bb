import { DAY_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { RAD_PER_DEG } from '../math/angles.ts';
import { planetOf, type WorldId } from './catalog.ts';
import { CONJUNCTION_DEG, FASTEST_DEG_PER_DAY, sunAngleAt, sightOf, trackOf, type SunAngle } from './light.ts';
import { coverageOf, placingAt, trackThrough, type Placing } from './whereabouts.ts';

export interface Conjunction extends Interval {
  readonly closestMs: number;
  readonly closestDeg: number;
}

/** What is seen at an instant, and how far a search may go on from it without passing over a conjunction. */
type Look = (utcMs: number) => SunAngle & { readonly stepMs: number };

const MIN_STEP_MS = DAY_MS / 4;
/** Parker Solar Probe can pass behind the Sun within hours. */
const MIN_SPACECRAFT_STEP_MS = 20 * MINUTE_MS;
/** This is 240 km/s. Parker Solar Probe reaches 192, and Earth adds 30. */
const FASTEST_AU_PER_DAY = 0.14;
/** Seen from the outer planets, an inner one stays behind the Sun for up to half of its orbit. */
const MAX_DURATION_MS = 800 * DAY_MS;

/** The minute at which `isAfter` turns true. */
function bisect(isAfter: (utcMs: number) => boolean, fromMs: number, toMs: number): number {
  let before = fromMs;
  let after = toMs;
  while (after - before > MINUTE_MS / 4) {
    const middle = (before + after) / 2;
    if (isAfter(middle)) after = middle;
    else before = middle;
  }
  return Math.round(after / MINUTE_MS) * MINUTE_MS;
}

function* search(look: Look, window: Interval): Generator<Conjunction, void> {
  const separationDeg = (utcMs: number): number => look(utcMs).sunSeparationDeg ?? 180;
  const isInside = (utcMs: number): boolean => look(utcMs).inConjunction;
  const isReceding = (utcMs: number): boolean => separationDeg(utcMs + MINUTE_MS) > separationDeg(utcMs - MINUTE_MS);

  let atMs = window.startMs;
  let seen = look(atMs);
  /** Takes one step, and returns the instant that it left. */
  const advance = (direction: 1 | -1): number => {
    const leftMs = atMs;
    atMs += direction * seen.stepMs;
    seen = look(atMs);
    return leftMs;
  };

  while (seen.inConjunction && atMs > window.startMs - MAX_DURATION_MS) advance(-1);
  while (atMs < window.endMs) {
    const outsideMs = advance(1);
    if (!seen.inConjunction) continue;
    const startMs = bisect(isInside, outsideMs, atMs);
    let insideMs: number;
    let nearest = { atMs, deg: Infinity, stepMs: 0 };
    do {
      const deg = seen.sunSeparationDeg ?? 180;
      if (deg < nearest.deg) nearest = { atMs, deg, stepMs: seen.stepMs };
      insideMs = advance(1);
    } while (seen.inConjunction && atMs < startMs + MAX_DURATION_MS);
    const endMs = bisect((utcMs) => !isInside(utcMs), insideMs, atMs);
    let closestMs = bisect(isReceding, startMs, endMs);
    // What turns back while it is behind the Sun comes close more than once, and that may not have been the closest.
    if (separationDeg(closestMs) > nearest.deg) {
      const reachMs = 2 * nearest.stepMs;
      closestMs = bisect(
        isReceding,
        Math.max(startMs, nearest.atMs - reachMs),
        Math.min(endMs, nearest.atMs + reachMs),
      );
    }
    if (startMs < window.endMs) yield { startMs, endMs, closestMs, closestDeg: separationDeg(closestMs) };
  }
}

/** The conjunctions of `to`, seen from `from`, that overlap the window. Each is given whole. */
export function* conjunctions(from: WorldId, to: WorldId, window: Interval): Generator<Conjunction, void> {
  if (planetOf(from) === planetOf(to)) return;
  yield* search((utcMs) => {
    const angle = sunAngleAt(from, to, utcMs);
    const gapDeg = Math.max(0, (angle.sunSeparationDeg ?? 180) - CONJUNCTION_DEG);
    return { ...angle, stepMs: Math.max(MIN_STEP_MS, (gapDeg / FASTEST_DEG_PER_DAY) * DAY_MS) };
  }, window);
}

/**
 * The same for ends that are given by their placings, such as spacecraft. Only the time for which both are placed is
 * searched, so a conjunction is cut short where a trajectory starts or ends.
 */
export function* placedConjunctions(
  from: readonly Placing[],
  to: readonly Placing[],
  window: Interval,
): Generator<Conjunction, void> {
  const [nearSpan, farSpan] = [coverageOf(from), coverageOf(to)];
  if (!nearSpan || !farSpan) return;
  const startMs = Math.max(window.startMs, nearSpan.startMs, farSpan.startMs);
  const endMs = Math.min(window.endMs, nearSpan.endMs, farSpan.endMs);
  if (startMs >= endMs) return;
  const [nearTrack, farTrack] = [trackThrough(from), trackThrough(to)];

  // No bound on degrees a day holds for what can fly past the observer, so a step goes by the distance to the edge of
  // the cone behind the Sun. That cone sweeps round as the observer moves.
  const look: Look = (utcMs) => {
    const { sunSeparationDeg, inConjunction, sunAu, rangeAu } = sightOf(nearTrack, farTrack, utcMs);
    const offEdgeDeg = Math.min(90, (sunSeparationDeg ?? 180) - CONJUNCTION_DEG);
    const gapAu = Math.abs(Math.max(sunAu - rangeAu, rangeAu * Math.sin(offEdgeDeg * RAD_PER_DEG)));
    const days = (gapAu * sunAu) / (FASTEST_AU_PER_DAY * (sunAu + rangeAu));
    return {
      sunSeparationDeg,
      inConjunction: inConjunction && [from, to].every((placings) => placingAt(placings, utcMs)),
      stepMs: Math.max(MIN_SPACECRAFT_STEP_MS, days * DAY_MS || 0),
    };
  };
  yield* search(look, { startMs, endMs });
}

/** When the Sun blocks the link from Earth to a spacecraft, within the span of its placings. */
export function spacecraftConjunctions(placings: readonly Placing[], window: Interval): Generator<Conjunction, void> {
  return placedConjunctions([{ startMs: -Infinity, endMs: Infinity, track: trackOf('earth') }], placings, window);
}
