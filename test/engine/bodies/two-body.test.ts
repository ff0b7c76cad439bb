import { expect, test } from 'vitest';
import { coastedKm } from '../../../src/main/engine/bodies/two-body.ts';
import { AU_KM, SUN_GM } from '../../support/orbits.ts';

const DAY_SECONDS = 86_400;

/** Steps through Newton's law by the classical Runge-Kutta method. */
function integrated(start: number[], seconds: number, steps = 40_000) {
  const slope = ([x, y, z, ...velocity]) => [
    ...velocity,
    ...[x, y, z].map((axis) => (-SUN_GM * axis) / Math.hypot(x, y, z) ** 3),
  ];
  const moved = (state, rates, by) => state.map((value, index) => value + rates[index] * by);
  const step = seconds / steps;
  let state = start;
  for (let count = 0; count < steps; count++) {
    const first = slope(state);
    const second = slope(moved(state, first, step / 2));
    const third = slope(moved(state, second, step / 2));
    const fourth = slope(moved(state, third, step));
    const mean = first.map((value, index) => (value + 2 * second[index] + 2 * third[index] + fourth[index]) / 6);
    state = moved(state, mean, step);
  }
  return state;
}

const ESCAPE_SPEED = Math.sqrt((2 * SUN_GM) / AU_KM);

test.each([
  ['an ellipse, for three turns', [AU_KM, 0, 0, 2, 28, 9], 1100],
  ['an ellipse, backwards', [AU_KM, 0, 0, 2, 28, 9], -500],
  ['an ellipse that passes within 0.05 au of the Sun', [0.73 * AU_KM, 0, 0, 0, 12, 1], 70],
  ['a hyperbola, past the Sun', [2 * AU_KM, 0, 0, -45, 15, 5], 400],
  ['a hyperbola, backwards past the Sun', [2 * AU_KM, 0, 0, 45, 15, 5], -400],
  ["a hyperbola as far out as Voyager 1's", [-4.7e9, -2.4e10, 5.4e9, -2.07, -16.4, 3.6], 3650],
  ['a parabola', [AU_KM, 0, 0, 0, ESCAPE_SPEED, 0], 300],
  ['no time at all', [AU_KM, 0, 0, 2, 28, 9], 0],
])('two-body motion agrees with numerical integration to a kilometre: %s', (_name, start, days) => {
  const [x, y, z, vx, vy, vz] = start;
  const ours = coastedKm({ positionKm: { x, y, z }, velocityKmPerSecond: { x: vx, y: vy, z: vz } }, days * DAY_SECONDS);
  const expected = integrated(start, days * DAY_SECONDS);
  expect(Math.hypot(ours.x - expected[0], ours.y - expected[1], ours.z - expected[2])).toBeLessThan(1);
});
