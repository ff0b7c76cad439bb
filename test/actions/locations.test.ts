import { expect, test } from 'vitest';
import { earth, planet } from '../support/places.ts';
import { refusal, startService } from '../support/service.ts';

const labels = (call) => call('list_locations').locations.map(({ label }) => label);
const FIRST_START = ['Chicago', 'UTC', 'Jezero · Perseverance', 'Moon · Tranquility Base'];

test('a first start shows home, UTC, Perseverance and the Moon, and only the first', () => {
  const { call, dataDir } = startService();
  expect(labels(call)).toEqual(FIRST_START);
  for (const { id } of call('list_locations').locations) call('delete_location', { id });
  expect(labels(startService({ dataDir }).call)).toEqual([]);
});

test('a home in UTC is not listed twice', () => {
  expect(labels(startService({ zone: 'UTC' }).call)).toEqual(FIRST_START.slice(1));
});

test('a location is saved in its official spelling, with its label as typed', () => {
  const label = `<b>Zoë's</b> "office"; DROP TABLE locations; 🪐`;
  const { call } = startService();
  const saved = call('save_location', { type: 'EARTH', tz: 'europe/berlin', workWeek: 'SUN-THU', label });
  expect(saved).toEqual({ id: 5, type: 'earth', tz: 'Europe/Berlin', workWeek: 'sun-thu', label });
  expect(call('list_locations').locations.at(-1)).toEqual(saved);
});

test('a change keeps the other fields, and null resets one', async () => {
  const { call } = startService();
  const { id } = call('save_location', earth('Europe/Berlin', { workStart: 7, workEnd: 15, latitude: 52 }));
  expect(await call('save_location', { id, label: 'Office', workEnd: null })).toEqual({
    id,
    ...earth('Europe/Berlin'),
    label: 'Office',
    workStart: 7,
    latitude: 52,
  });
});

test('moving a location drops the coordinates of where it was', async () => {
  const { call } = startService();
  const { id } = call('save_location', earth('Europe/Berlin', { latitude: 52, longitude: 13, label: 'Base' }));
  expect(await call('save_location', { id, tz: 'Asia/Tokyo' })).toEqual({ id, ...earth('Asia/Tokyo'), label: 'Base' });
  expect(await call('save_location', { id, ...planet('mars') })).toEqual({ id, ...planet('mars'), label: 'Base' });
});

test('a refused change leaves the location as it was', () => {
  const { call } = startService();
  expect(refusal(() => call('save_location', { id: 1, label: 'Gone', tz: 'Nowhere/Land' })).field).toBe('tz');
  expect(refusal(() => call('save_location', { id: 99, label: 'Gone' })).code).toBe('not_found');
  expect(labels(call)).toEqual(FIRST_START);
});

test('a deleted location comes back in its place', async () => {
  const { call } = startService();
  await call('reorder_locations', { ids: [3, 2] });
  call('delete_location', { id: 2 });
  expect(refusal(() => call('next_meeting_slot', { locations: [{ type: 'saved', id: 2 }] })).field).toBe(
    'locations[0].id',
  );
  call('restore_location', { id: 2 });
  expect(call('list_locations').locations.map(({ id }) => id)).toEqual([3, 2, 1, 4]);
});

test('what search_places and list_locations give can be passed on as it is', async () => {
  const { call } = startService();
  const [{ location }] = (await call('search_places', { query: 'Berlin' })).places;
  const locations = [location, call('save_location', location), call('list_locations').locations[0]];
  const [slot] = (await call('next_meeting_slot', { locations })).slots;
  expect(slot.localTimes.map(({ timeStr }) => timeStr)).toEqual(['Mon 16:30', 'Mon 16:30', 'Mon 10:30']);
});

test('list_clocks tells of the end of work and of a coming clock change', async () => {
  const { call } = startService();
  const { id } = call('save_location', earth('Europe/Berlin'));
  expect((await call('list_clocks', { ids: [id] })).clocks).toMatchObject([
    {
      isHome: false,
      work: { changeMs: Date.parse('2026-03-16T16:00Z') },
      clockChange: { atMs: Date.parse('2026-03-29T01:00Z'), shiftMinutes: 60 },
    },
  ]);
});

test('clock_timelines breaks a run where the clock jumps', async () => {
  const [timeline] = (await startService().call('clock_timelines', { ids: [1], from: '2026-03-08', days: 2 }))
    .timelines;
  expect(timeline.runs).toMatchObject([
    { endMs: Date.parse('2026-03-08T08:00Z') },
    { localMs: Date.parse('2026-03-08T03:00Z'), rate: 1 },
  ]);
  expect(timeline.work).toEqual([{ startMs: Date.parse('2026-03-09T14:00Z'), endMs: Date.parse('2026-03-09T22:00Z') }]);
});

test('a name that the user never gave follows the place', async () => {
  const { call } = startService();
  const { id } = call('save_location', earth('Europe/Berlin'));
  expect((await call('save_location', { id, workStart: 8 })).label).toBe('Berlin');
  expect((await call('save_location', { id, tz: 'Asia/Tokyo' })).label).toBe('Tokyo');
});
