import fc from 'fast-check';
import { expect, test } from 'vitest';
import { burdenOf } from '../../../src/main/engine/meetings/burden.ts';
import { slotsIn } from '../../../src/main/engine/meetings/overlap.ts';
import { normalizeLocation, toPlace } from '../../../src/main/host/places.ts';
import { bruteForcePain, bruteForceSlots } from '../../support/brute-force.ts';

const DAY_MS = 86_400_000;
const zone = fc.constantFrom(
  'America/New_York',
  'Europe/London',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'America/Santiago',
  'Pacific/Auckland',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'Pacific/Honolulu',
);
// Each start lies shortly before a clock change in one of the zones.
const start = fc.constantFrom('2026-03-04', '2026-03-25', '2026-04-01', '2026-09-02', '2026-09-23', '2026-10-28');

const time = (halves) => `${String(Math.floor(halves / 2)).padStart(2, '0')}:${halves % 2 ? '30' : '00'}`;
const range = fc.uniqueArray(fc.nat(47), { minLength: 2, maxLength: 2 }).map((ends) => ends.map(time).join('-'));
const ranges = fc.array(range, { minLength: 1, maxLength: 3 });
const workHours = fc.record(
  { mon: ranges, tue: ranges, wed: ranges, thu: ranges, fri: ranges, sat: ranges, sun: ranges },
  { requiredKeys: ['tue'] },
);

function traveller(from) {
  const date = (days) => new Date(Date.parse(from) + days * DAY_MS).toISOString().slice(0, 10);
  // The second trip starts on the last day of the first, or up to two days later.
  const trips = fc
    .tuple(zone, zone, fc.nat(3), fc.nat(2), fc.nat(2), fc.nat(2))
    .map(([there, then, first, days, gap, more]) => [
      { tz: there, from: date(first), to: date(first + 1 + days) },
      { tz: then, from: date(first + 1 + days + gap), to: date(first + 1 + days + gap + more) },
    ]);
  const daysOff = fc.array(fc.nat(9).map(date), { maxLength: 2 });
  return fc.record({ type: fc.constant('earth'), tz: zone, workHours, trips, daysOff });
}

test('slots with breaks and trips are those of a minute-by-minute search, across clock changes and the date line', () => {
  const requests = start.chain((from) =>
    fc.record({
      locations: fc.array(traveller(from), { minLength: 1, maxLength: 3 }),
      from: fc.constant(from),
      maxDays: fc.constant(10),
      stepMinutes: fc.constantFrom(15, 30),
      minDurationMinutes: fc.constantFrom(0, 60),
    }),
  );
  let compared = 0;
  fc.assert(
    fc.property(requests, (request) => {
      // A location is normalised when it is saved, which must not change its meaning.
      const schedules = request.locations.map((location) => toPlace(normalizeLocation(location)).schedule);
      const window = { startMs: Date.parse(request.from), endMs: Date.parse(request.from) + 10 * DAY_MS };
      const expected = bruteForceSlots(request);
      expect([...slotsIn(schedules, window, request)]).toEqual(expected);
      compared += expected.length;
    }),
    { numRuns: 80 },
  );
  expect(compared).toBeGreaterThan(300);
});

test('night and days off follow a traveller', () => {
  const cases = start.chain((from) => fc.tuple(fc.constant(from), traveller(from), fc.nat(7)));
  fc.assert(
    fc.property(cases, ([from, location, days]) => {
      const startMs = Date.parse(from) + days * DAY_MS;
      const { pain } = burdenOf(toPlace(location).schedule, { startMs, endMs: startMs + 2 * DAY_MS });
      expect(pain).toBe(bruteForcePain(location, startMs, 2 * 24 * 60));
    }),
    { numRuns: 80 },
  );
});
