import { expect, test } from 'vitest';
import { groupLink, link, trackOf } from '../../../src/main/engine/bodies/light.ts';
import { lightTolerance } from '../../support/tolerances.ts';

const at = (from, to, utc) => link(trackOf(from), trackOf(to), Date.parse(utc));

test.each([
  ['earth', 'sun', '2021-05-04T23:45:55Z', 503.260449, 1006.522414],
  ['earth', 'moon', '2023-01-06T14:42:21Z', 1.352365, 2.704748],
  ['earth', 'mercury', '2020-12-24T01:03:32Z', 717.410926, 1434.826969],
  ['earth', 'mars', '2020-10-02T03:43:11Z', 207.79799, 415.585798],
  ['jupiter', 'earth', '2020-09-05T05:00:31Z', 2245.445292, 4490.849404],
  ['saturn', 'uranus', '2022-10-24T09:48:36Z', 10401.534033, 20802.45207],
  ['neptune', 'mercury', '2022-04-21T01:22:06Z', 15031.677496, 30063.346734],
  ['earth', 'pluto', '2022-12-02T08:25:33Z', 17627.87134, 35258.292011],
])('light from %s to %s at %s agrees with JPL DE405', (from, to, utc, oneWay, roundTrip) => {
  const { oneWaySeconds, roundTripSeconds } = at(from, to, utc);
  expect(Math.abs(oneWaySeconds - oneWay)).toBeLessThan(lightTolerance(from, to));
  expect(Math.abs(roundTripSeconds - roundTrip)).toBeLessThan(2 * lightTolerance(from, to));
});

test('Mars is in conjunction from 2026-01-02 to 2026-01-16, at least 0.941° from the Sun, as in DE405', () => {
  expect(at('earth', 'mars', '2026-01-09T09:38Z').sunSeparationDeg).toBeCloseTo(0.941, 2);
  const days = ['2026-01-02', '2026-01-03', '2026-01-16', '2026-01-17'];
  expect(days.map((day) => at('earth', 'mars', day).inConjunction)).toEqual([false, true, true, false]);
});

test('Venus in transit, in front of the Sun, is not in conjunction', () => {
  const transit = at('earth', 'venus', '2012-06-06T01:30Z');
  expect(transit.sunSeparationDeg).toBeLessThan(0.2);
  expect(transit.inConjunction).toBe(false);
});

test('a body is no distance from itself', () => {
  expect(at('mars', 'mars', '2026-01-01')).toMatchObject({
    oneWaySeconds: 0,
    sunSeparationDeg: null,
    inConjunction: false,
  });
});

test("a group's delay is that of its farthest pair, and its conjunctions are judged from Earth", () => {
  const group = groupLink(['neptune', 'moon', 'earth'], Date.parse('2020-12-26T22:15:40Z'));
  expect(Math.abs(group.oneWaySeconds - 15071.689)).toBeLessThan(0.5 + 1.4);
  expect(group.inConjunction).toBe(false);
});
