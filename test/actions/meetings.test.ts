import { expect, test } from 'vitest';
import { bruteForceSlots } from '../support/brute-force.ts';
import { earth, HOUSTON_BERLIN_MARS, planet } from '../support/places.ts';
import { startService } from '../support/service.ts';

test('Houston, Berlin and Mars first share an hour on 2026-03-16, from 14:00 to 16:00 UTC', async () => {
  const reply = await startService().call('next_meeting_slot', {
    locations: HOUSTON_BERLIN_MARS,
    minDurationMinutes: 60,
    from: '2026-02-20',
    maxDays: 60,
    tz: 'Asia/Kathmandu',
  });
  expect(reply).toMatchObject({ found: true, message: 'Found 3 option(s) within 60 days.', searchedDays: 60 });
  expect(reply.slots[0]).toMatchObject({
    startIso: '2026-03-16T14:00:00.000Z',
    endIso: '2026-03-16T16:00:00.000Z',
    startLocal: '2026-03-16T19:45',
    durationMinutes: 120,
    inConjunction: false,
    localTimes: [
      { label: 'Houston', timeStr: 'Mon 09:00', isWorkHour: true },
      { label: 'Berlin', timeStr: 'Mon 15:00', isWorkHour: true },
      { label: 'Mars', timeStr: expect.stringMatching(/^\d\d:\d\d Thursday$/), isWorkHour: true },
    ],
  });
});

test('with no overlap, the message says what was looked for', async () => {
  const reply = await startService().call('next_meeting_slot', {
    locations: [earth('America/Los_Angeles'), earth('Asia/Kolkata')],
  });
  expect(reply).toMatchObject({ found: false, slots: [], message: 'No overlap of ≥30 min found within 14 days.' });
});

test("Kathmandu's slots never run past 17:00", async () => {
  const { slots } = await startService().call('next_meeting_slot', {
    locations: [earth('Asia/Kathmandu')],
    maxOptions: 10,
  });
  expect(slots).toHaveLength(10);
  for (const slot of slots) expect(slot.localTimes[0]).toMatchObject({ startTime: '09:15', endTime: '16:45' });
});

test('a slot during conjunction is flagged', async () => {
  const locations = [planet('mars'), earth('UTC', { workStart: 0, workEnd: 24 })];
  const [slot] = (await startService().call('next_meeting_slot', { locations, from: '2026-01-05' })).slots;
  expect(slot.inConjunction).toBe(true);
  expect(slot.oneWayLightSeconds / 60).toBeCloseTo(20, 0);
});

test('3,660 days, 100 places and 1,000 options are allowed', async () => {
  const locations = Array.from({ length: 100 }, (_, index) =>
    earth(['Europe/Berlin', 'Europe/London', 'Africa/Cairo'][index % 3]),
  );
  expect(
    (await startService().call('next_meeting_slot', { locations, maxDays: 3660, maxOptions: 1000 })).slots,
  ).toHaveLength(1000);
});

test('meeting_windows searches the usual hours of two bodies on a 15-minute grid', async () => {
  const expected = bruteForceSlots({
    locations: [earth('UTC'), planet('mars')],
    from: '2026-03-01',
    maxDays: 30,
    stepMinutes: 15,
    minDurationMinutes: 15,
  });
  expect(expected.length).toBeGreaterThan(3);
  const reply = await startService().call('meeting_windows', {
    from: 'earth',
    to: 'mars',
    start: '2026-03-01',
    days: 30,
  });
  expect(reply).toMatchObject({ found: true, windows: expected });
});

test('the heat map has a gap where the clocks skip, and says who works when', async () => {
  const locations = [earth('America/New_York'), earth('Europe/Berlin')];
  const { days } = await startService().call('meeting_heat_map', {
    locations,
    tz: 'America/New_York',
    from: '2026-03-08T12:00Z',
    days: 2,
  });
  expect(days.map(({ date }) => date)).toEqual(['2026-03-08', '2026-03-09']);
  expect(days[0].cells.slice(3, 7).map(Boolean)).toEqual([true, false, false, true]);
  expect([3.5, 4, 9, 11.5, 12, 17].map((hour) => days[1].cells[hour * 2].working)).toEqual([
    [],
    [1],
    [0, 1],
    [0, 1],
    [0],
    [],
  ]);
});
