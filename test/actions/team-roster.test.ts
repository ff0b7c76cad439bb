import { expect, test } from 'vitest';
import { findAction } from '../../src/main/actions/index.ts';
import { earth } from '../support/places.ts';
import { startServer, startService } from '../support/service.ts';

const SOL_MS = 88_775_244;
const MARS_HOUR_MS = SOL_MS / 24;
const ROVER = { type: 'planet', mission: 'Perseverance', workDays: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] };
const shift = (name, workStart, workEnd) => ({ name, workStart, workEnd });
const TEAM = [shift('Early', 6, 14.5), shift('Late', 14, 22), shift('Owl', 22, 4)];
const REQUEST = { location: ROVER, shifts: TEAM, tz: 'America/Los_Angeles', from: '2027-01-12T00:00Z' };
const uids = ({ ics }) => ics.match(/^UID:.*/gm);

test('for a year, every start, end, overlap and gap is a sum of Mars hours', async () => {
  const { call } = startService();
  const { shifts } = await call('shift_roster', { ...REQUEST, days: 366 });
  const fromEarly = shifts.slice(shifts.findIndex(({ name }) => name === 'Early'));
  const firstMs = fromEarly[0].startMs;
  const date = new Date(firstMs + 500).toISOString();
  expect(call('planet_time', { planet: 'mars', mission: 'Perseverance', date }).timeStringFull).toBe('06:00:00');
  expect(Math.abs(shifts.length - (3 * 366 * 86_400_000) / SOL_MS)).toBeLessThan(2);
  // These are the name, the next name, and the Mars hours after 06:00 of the start, then of length, overlap and gap.
  const sol = [
    ['Early', 'Late', 0, 8.5, 0.5, 0],
    ['Late', 'Owl', 8, 8, 0, 0],
    ['Owl', 'Early', 16, 6, 0, 2],
  ] as const;
  for (const [index, { name, startMs, endMs, handover }] of fromEarly.entries()) {
    const [own, next, after, length, overlap, gap] = sol[index % 3];
    expect([name, handover.to]).toEqual([own, next]);
    expect(Math.abs(startMs - firstMs - Math.floor(index / 3) * SOL_MS - after * MARS_HOUR_MS)).toBeLessThan(1000);
    expect(Math.abs(endMs - startMs - length * MARS_HOUR_MS)).toBeLessThan(5);
    expect(Math.abs(handover.overlapMinutes * 60_000 - overlap * MARS_HOUR_MS)).toBeLessThan(5);
    expect(Math.abs(handover.gapMinutes * 60_000 - gap * MARS_HOUR_MS)).toBeLessThan(5);
  }
  expect(new Set(shifts.map(({ handover }) => handover.text))).toEqual(
    new Set([
      'Hands over to Late, with an overlap of 31 min.',
      'Hands over to Owl.',
      'Uncovered for 2 h 03, until Early starts.',
    ]),
  );
});

test('a shift within another opens no gap, and a weekend with a clock change is one', async () => {
  const { shifts } = await startService().call('shift_roster', {
    location: earth('Europe/Berlin', { workHours: { mon: ['09:00-10:00'], fri: ['09:00-12:00', '13:00-17:00'] } }),
    shifts: [shift('Day', 8, 20), shift('Noon', 11, 13), shift('Evening', 20, 23)],
    from: '2026-03-27T00:00Z',
    days: 1,
  });
  // From Friday 23:00 to Monday 08:00 is 57 hours, less the one that summer time takes.
  expect(shifts.map(({ name, handover }) => [name, handover?.to, handover?.gapMinutes])).toEqual([
    ['Day', 'Evening', 0],
    ['Noon', undefined, undefined],
    ['Evening', 'Day', 56 * 60],
  ]);
});

test('one shift has the same events alone as among all, and the files name the handovers', async () => {
  const { call, service } = startService();
  const all = await call('shift_roster', REQUEST);
  const late = await call('shift_roster', { ...REQUEST, only: 'late' });
  expect(late.shifts).toEqual(all.shifts.filter(({ name }) => name === 'Late'));
  expect(uids(late)).toEqual(uids(all).filter((_, index) => all.shifts[index].name === 'Late'));
  expect(new Set(uids(all)).size).toBe(all.shifts.length);
  expect(late.ics.replaceAll('\r\n ', '')).toMatch(/SUMMARY:Late: .*\r\nDESCRIPTION:.*\\nHands over to Owl\./);
  const file = (format, input = REQUEST) => findAction('shift_roster').callFormatted(input, service.context, format);
  expect(await file('txt')).toMatch(/sol \d+ {2}Early.* {2}Hands over to Late, with an overlap of 31 min\./);
  expect(await file('csv')).toMatch(/,name,handoverTo,overlapMinutes,gapMinutes\r\n[^]*,Owl,Early,0,123\.29/);
  expect(await file('csv', { ...REQUEST, shifts: undefined })).toMatch(/,isOnWeekend\r\n/);
});

test('a shift that a repeated hour cuts in two has two UIDs', async () => {
  const reply = await startService().call('shift_roster', {
    location: earth('Europe/Berlin', { workDays: ['sun'] }),
    shifts: [shift('Owl', 2.5, 9), shift('Day', 9, 17)],
    from: '2026-10-24T12:00Z',
    days: 2,
  });
  expect([reply.shifts.length, new Set(uids(reply)).size]).toEqual([3, 3]);
});

test.each([
  [{ shifts: [TEAM[0], shift(' early', 1, 2)] }, 'shifts[1].name'],
  [{ shifts: [TEAM[0], shift(' ', 1, 2)] }, 'shifts[1].name'],
  [{ shifts: [TEAM[0], shift('None', 2, 2)] }, 'shifts[1].workEnd'],
  [{ shifts: [...TEAM, shift('Fourth', 1, 2)] }, 'shifts'],
  [{ only: 'Nobody' }, 'only'],
  [{ shifts: undefined, only: 'Late' }, 'only'],
])('%j is refused', async (changes, field) => {
  const { post } = await startServer();
  expect((await post({ action: 'shift_roster', ...REQUEST, ...changes })).body.field).toBe(field);
});

test('the roster outlasts a restart, and a backup carries it or its absence', async () => {
  const { call, dataDir } = startService();
  const before = JSON.stringify(await call('export_backup'));
  const roster = { locationId: 3, earth: { placeName: 'Pasadena', tz: REQUEST.tz }, days: 28, shifts: TEAM };
  await call('save_settings', { roster });
  await expect(call('save_settings', { roster: { ...roster, shifts: [TEAM[0], TEAM[0]] } })).rejects.toThrow(
    'Two shifts',
  );
  expect(startService({ dataDir }).call('get_settings').roster).toEqual(roster);
  const other = startService();
  await other.call('restore_backup', { text: JSON.stringify(await call('export_backup')) });
  expect(other.call('get_settings').roster).toEqual(roster);
  await other.call('restore_backup', { text: before });
  expect(other.call('get_settings').roster).toBeNull();
});
