import { expect, test } from 'vitest';
import { earth } from '../support/places.ts';
import { startService } from '../support/service.ts';

async function workOn(location, from, maxDays) {
  const { slots } = await startService().call('next_meeting_slot', {
    locations: [location],
    from,
    maxDays,
    maxOptions: 400,
    tz: location.tz,
  });
  return slots.map(({ startLocal, endLocal }) => `${startLocal.slice(5, 16)}/${endLocal.slice(11, 16)}`);
}
const workDates = async (...args) => (await workOn(...args)).map((text) => text.slice(0, 5));

test.each([
  ['US', 'America/Chicago', '2026-11-25', ['11-25', '11-27']],
  // 4 July 2026 is a Saturday, so the Friday is off.
  ['usa', 'America/Chicago', '2026-07-01', ['07-01', '07-02']],
  ['DE-BY', 'Europe/Berlin', '2026-01-05', ['01-05', '01-07']],
  ['DE', 'Europe/Berlin', '2026-01-05', ['01-05', '01-06', '01-07']],
  // Seollal lasts three days.
  ['KR', 'Asia/Seoul', '2026-02-16', []],
])('%s in %s, from %s', async (holidays, tz, from, dates) => {
  expect(await workDates(earth(tz, { holidays }), from, 3)).toEqual(dates);
});

test('a half holiday ends the shift early', async () => {
  // Icelandic law makes Christmas Eve a holiday from 13:00.
  expect(await workOn(earth('Atlantic/Reykjavik', { holidays: 'IS' }), '2026-12-24', 2)).toEqual(['12-24T09:00/13:00']);
});

test("one's own work days and days off", async () => {
  const location = earth('UTC', { workDays: ['mon', 'wed', 'sat'], daysOff: ['2026-03-18', '2026-03-22/2026-03-25'] });
  expect(await workDates(location, '2026-03-16', 14)).toEqual(['03-16', '03-21', '03-28']);
});

test('the clocks and the heat map name the holiday, and a city suggests its country', async () => {
  const { call } = startService({ now: '2026-11-26T18:00Z' });
  await call('save_location', { id: 1, holidays: 'US' });
  expect((await call('list_clocks')).clocks[0].reading).toMatchObject({
    holiday: 'Thanksgiving Day',
    isWorkHour: false,
  });
  const { days } = await call('meeting_heat_map', { locations: [{ type: 'saved', id: 1 }], days: 2 });
  expect(days.map(({ holidays }) => holidays)).toEqual([[{ label: 'Chicago', name: 'Thanksgiving Day' }], []]);
  const [{ location }] = (await call('search_places', { query: 'hanoi' })).places;
  expect((await call('holiday_regions', { location })).suggested).toBe('VN');
});

test.each(['CN', 'IL', 'IR', 'SA', 'JP', 'VN', 'BD', 'GR'])('the calendar of %s gives holidays', async (holidays) => {
  const everyDay = earth('UTC', { holidays, workDays: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] });
  const daysOff = 365 - (await workOn(everyDay, '2026-01-01', 365)).length;
  expect(daysOff).toBeGreaterThan(5);
  expect(daysOff).toBeLessThan(40);
});

test('an unknown region is refused with those that exist', async () => {
  await expect(async () =>
    startService().call('save_location', earth('UTC', { holidays: 'DE-XX' })),
  ).rejects.toMatchObject({
    field: 'holidays',
    message: expect.stringContaining('DE-BY'),
  });
});
