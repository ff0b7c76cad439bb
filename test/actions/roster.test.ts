import { expect, test } from 'vitest';
import { findAction } from '../../src/main/actions/index.ts';
import { startService } from '../support/service.ts';

const SOL_MS = 88_775_244;
const CREW = { type: 'planet', mission: 'Perseverance', workStart: 14, workEnd: 23 };
const PASADENA = { tz: 'America/Los_Angeles', from: '2027-01-12T00:00Z' };
const EVERY_DAY = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const inPasadena = (ms, options) => new Date(ms).toLocaleString('en-GB', { timeZone: PASADENA.tz, ...options });

test('for a year, each shift is nine Mars hours long and comes one sol after the last', async () => {
  const { call } = startService();
  const { shifts } = await call('shift_roster', { location: { ...CREW, workDays: EVERY_DAY }, ...PASADENA, days: 366 });
  expect([356, 357]).toContain(shifts.length);
  expect(
    call('planet_time', { planet: 'mars', mission: 'Perseverance', date: shifts[0].startIso }).timeStringFull,
  ).toBe('14:00:00');
  for (const [index, { startMs, endMs, startLocal, isAtNight, isOnWeekend }] of shifts.entries()) {
    expect(Math.abs(startMs - shifts[0].startMs - index * SOL_MS)).toBeLessThan(1000);
    expect(Math.abs(endMs - startMs - (9 / 24) * SOL_MS)).toBeLessThan(5);
    expect(startLocal.slice(11, 16)).toBe(inPasadena(startMs, { timeStyle: 'short' }));
    // A shift is too short to hold a whole night or a whole weekend without its middle being in it.
    const samples = [startMs, (startMs + endMs) / 2, endMs - 1];
    const hours = samples.map((ms) => Number(inPasadena(ms, { hour: 'numeric' })));
    expect(isAtNight).toBe(hours.some((hour) => hour >= 22 || hour < 7));
    expect(isOnWeekend).toBe(samples.some((ms) => inPasadena(ms, { weekday: 'short' }).startsWith('S')));
  }
});

test("days off follow the sols, or Earth's week, and the reply says which", async () => {
  const { call } = startService();
  const rosterOf = (location) => call('shift_roster', { location, ...PASADENA, days: 280 });
  const weekdaysOf = ({ shifts }) => new Set(shifts.map(({ startMs }) => inPasadena(startMs, { weekday: 'short' })));
  const bySols = await rosterOf(CREW);
  const byEarth = await rosterOf({ ...CREW, weekZone: PASADENA.tz });
  expect([bySols.week, weekdaysOf(bySols).size]).toEqual(['Days off follow the week of sols.', 7]);
  expect(byEarth.week).toBe("Days off follow Earth's week in Los Angeles.");
  expect(weekdaysOf(byEarth)).toEqual(new Set(['Mon', 'Tue', 'Wed', 'Thu', 'Fri']));
});

test('weekZone survives an export and an import', async () => {
  const { call, service } = startService();
  call('save_location', { ...CREW, label: 'Crew', weekZone: PASADENA.tz });
  const other = startService();
  await other.call('import_locations', {
    text: await findAction('export_locations').callFormatted({}, service.context, 'csv'),
  });
  expect(other.call('list_locations').locations).toContainEqual(
    expect.objectContaining({ label: 'Crew', weekZone: PASADENA.tz }),
  );
});
