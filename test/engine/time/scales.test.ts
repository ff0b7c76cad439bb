import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ttDaysToUtcMs, ttMinusUtcSeconds, utcMsToTtDays } from '../../../src/main/engine/time/scales.ts';

// NAIF naif0012.tls.
test.each([
  ['1972-01-01T00:00:00Z', 42.184],
  ['2000-01-06T00:00:00Z', 64.184],
  ['2016-12-31T23:59:59Z', 68.184],
  ['2017-01-01T00:00:00Z', 69.184],
  ['2100-01-01T00:00:00Z', 69.184],
])('at %s, TT is %d s ahead of UTC', (utc, seconds) => {
  expect(ttMinusUtcSeconds(Date.parse(utc))).toBeCloseTo(seconds, 9);
});

test('before 1972 the offset is ΔT, which the Astronomical Almanac gives as 29.15 s for 1950', () => {
  expect(Math.abs(ttMinusUtcSeconds(Date.parse('1950-01-01')) - 29.15)).toBeLessThan(0.2);
});

test('J2000 is 11:58:55.816 UTC', () => {
  expect(utcMsToTtDays(Date.parse('2000-01-01T11:58:55.816Z'))).toBeCloseTo(0, 10);
});

test('a time inside a leap second gives the midnight that ends it', () => {
  const midnightMs = Date.parse('2017-01-01');
  expect(ttDaysToUtcMs(utcMsToTtDays(midnightMs) - 0.5 / 86_400)).toBe(midnightMs);
  expect(ttDaysToUtcMs(utcMsToTtDays(midnightMs) - 1.5 / 86_400)).toBeCloseTo(midnightMs - 500, 2);
});

test('UTC comes back from TT', () => {
  const anywhere = fc.integer({ min: Date.parse('1600-01-01'), max: Date.parse('2400-01-01') });
  const nearLeap = fc.integer({ min: -80_000, max: 80_000 }).map((ms) => Date.parse('2015-07-01') + ms);
  fc.assert(
    fc.property(
      fc.oneof(anywhere, nearLeap),
      (utcMs) => void expect(ttDaysToUtcMs(utcMsToTtDays(utcMs))).toBeCloseTo(utcMs, 1),
    ),
  );
});
