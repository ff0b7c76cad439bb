import { expect, test } from 'vitest';
import { placedConjunctions, spacecraftConjunctions } from '../../../src/main/engine/bodies/conjunctions.ts';
import { link, trackOf } from '../../../src/main/engine/bodies/light.ts';
import { findTraveller } from '../../../src/main/engine/bodies/travellers.ts';
import { placingAt, placingsOf, type Placing } from '../../../src/main/engine/bodies/whereabouts.ts';
import { bundledTrajectories } from '../../../src/main/host/trajectories.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../src/shared/units.ts';

function placed(name: string): Placing[] {
  const who = findTraveller(name);
  return placingsOf(
    who,
    bundledTrajectories().find(({ horizonsId }) => horizonsId === who.horizonsId),
  );
}

const days = (from: string, count: number) => ({ startMs: Date.parse(from), endMs: Date.parse(from) + count * DAY_MS });

test.each([
  ['earth', 'Parker Solar Probe', '2025-01-01', 730],
  ['Parker Solar Probe', 'earth', '2025-01-01', 200],
  ['earth', 'Juno', '2026-06-01', 120],
])('from %s, the conjunctions of %s are those of an hour-by-hour scan', (from, to, start, count) => {
  const [near, far, window] = [placed(from), placed(to), days(start, count)];
  const found = [...placedConjunctions(near, far, window)];
  expect(found.length).toBeGreaterThan(0);
  const wrong: string[] = [];
  for (let atMs = window.startMs; atMs < window.endMs; atMs += HOUR_MS) {
    const seen = link(placingAt(near, atMs)!.track, placingAt(far, atMs)!.track, atMs);
    const within = (marginMs: number) =>
      found.find(({ startMs, endMs }) => atMs >= startMs - marginMs && atMs <= endMs + marginMs);
    const isRight = seen.inConjunction
      ? (within(MINUTE_MS)?.closestDeg ?? Infinity) < seen.sunSeparationDeg! + 0.01
      : !within(-MINUTE_MS);
    if (!isRight) wrong.push(new Date(atMs).toISOString());
  }
  expect(wrong).toEqual([]);
});

test('a conjunction is cut short at the ends of the span, and none lies outside it', () => {
  // Mars was behind the Sun on 18 November 2023.
  const span = days('2023-11-17', 2);
  const mars = [{ ...span, track: trackOf('mars') }];
  expect([...spacecraftConjunctions(mars, days('2020-01-01', 3660))]).toMatchObject([span]);
  expect([...spacecraftConjunctions(mars, days('2023-11-20', 3660))]).toEqual([]);
  expect([...spacecraftConjunctions([], span)]).toEqual([]);
});
