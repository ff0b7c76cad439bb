import ICAL from 'ical.js';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { databaseFile } from '../../src/main/store/database.ts';
import { calendar, meeting } from '../support/ics.ts';
import { startStandIn } from '../support/process.ts';
import { startReminders } from '../support/reminders.ts';
import { startServer, startService } from '../support/service.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];

const noticesOf = async (call) => (await call('list_notices')).notices.map(({ text }) => text);

/** Makes each transaction fail as SQLite does, until the function that it returns is called. */
function failWrites(code) {
  const spy = vi.spyOn(Sqlite.prototype, 'transaction').mockImplementation(() => {
    throw new Sqlite.SqliteError('no', code);
  });
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

test('on a full disk each time still fires once, the user is told, and it is recorded when there is room', async () => {
  const { save, runFor, dueTimes, call, fired } = startReminders();
  save({ title: 'Pills', time: '11:00', repeat: 'daily' });
  save({ title: 'Call', at: '2026-03-16T17:00Z' });
  const makeRoom = failWrites('SQLITE_FULL');
  runFor(DAY + HOUR);
  expect(dueTimes()).toEqual(['03-16T16:00', '03-16T17:00', '03-17T16:00']);
  expect(fired[0].body).toContain('cannot save');
  expect(await noticesOf(call)).toEqual([expect.stringMatching(/the disk is full.*'Pills', 'Call'/)]);
  makeRoom();
  runFor(DAY);
  expect(dueTimes().slice(3)).toEqual(['03-18T16:00']);
  expect(call('list_reminders').fired.map(({ title }) => title)).toEqual(['Pills', 'Call', 'Pills']);
  expect(await noticesOf(call)).toEqual([]);
});

test('a change that is made once there is room is not undone by a firing that waited to be recorded', () => {
  const { save, runFor, dueTimes, call } = startReminders();
  const { id } = save({ time: '11:00', repeat: 'daily' });
  const makeRoom = failWrites('SQLITE_FULL');
  runFor(HOUR);
  makeRoom();
  call('save_reminder', { id, time: '12:00' });
  runFor(DAY);
  expect(dueTimes()).toEqual(['03-16T16:00', '03-16T17:00']);
});

test('a calendar that cannot be refreshed on a full disk is told of until there is room', async () => {
  const { service, call, world } = startService();
  const text = calendar(meeting('Review', '20260320T1600', '20260320T1700'));
  const server = await startStandIn((_request, response) => response.end(text));
  await call('save_feed', { url: `${server.url}/work.ics` });
  const noticesLater = () => {
    world.nowMs += HOUR;
    service.tick();
    return noticesOf(call);
  };
  const before = await noticesOf(call);
  const makeRoom = failWrites('SQLITE_FULL');
  await expect.poll(noticesLater).toEqual([expect.stringMatching(/cannot be refreshed.*the disk is full/), ...before]);
  makeRoom();
  await expect.poll(noticesLater, { timeout: 30_000 }).toEqual(before);
});

test('while another process holds the lock, a reminder waits, since that process may be firing it', async () => {
  const { service, call, world, events } = startService({ isDesktop: true });
  call('save_reminder', { title: 'Call', at: '2026-03-16T16:00Z' });
  world.nowMs += HOUR;
  const dueCount = () => events.filter(({ type }) => type === 'reminder_due').length;
  const unlock = failWrites('SQLITE_BUSY');
  service.tick();
  expect([dueCount(), await noticesOf(call)]).toEqual([0, []]);
  unlock();
  service.tick();
  expect(dueCount()).toBe(1);
});

test.each([
  { kind: 'festival', name: 'No such feast', timeOfDayMs: 0 },
  { kind: 'rule', rrule: 'FREQ=NEVER', startDay: 0, timeOfDayMs: 0 },
  { kind: 'calendar', name: '4 Ajaw', timeOfDayMs: 0 },
])('a reminder of %j, which throws, is told of and stops nothing else', async (occasion) => {
  const before = startService();
  const { id } = before.call('save_reminder', { title: 'Faulty', time: '11:00', repeat: 'daily' });
  before.call('save_reminder', { title: 'Sound', time: '11:00', repeat: 'daily' });
  before.service.close();
  const file = new Sqlite(databaseFile(before.dataDir));
  file
    .prepare("UPDATE reminders SET json = json_set(json, '$.trigger.occasion', json(?)) WHERE id = ?")
    .run(JSON.stringify(occasion), id);
  // New zone rules make the next start work out every reminder again.
  file.exec("DELETE FROM settings WHERE name = 'zoneRulesVersion'").close();

  const { runFor, fired, call } = startReminders({ dataDir: before.dataDir });
  expect((await call('export_reminders')).ics).toContain('SUMMARY:Sound');
  runFor(2 * DAY);
  expect(fired.map(({ title }) => title)).toEqual(['Faulty', 'Sound', 'Sound']);
  expect(fired[0].body).toContain('cannot work out');
  expect(await noticesOf(call)).toEqual([expect.stringContaining("'Faulty' has stopped")]);
  expect(call('list_reminders').reminders).toHaveLength(2);
  call('save_reminder', { id, time: '2026-04-01 09:00', rrule: null, calendarDay: null });
  expect(await noticesOf(call)).toEqual([]);
});

test('a feed with no reminders has a component, as RFC 5545 (3.6) requires, and no event', async () => {
  const { url } = await startServer();
  const text = await (await fetch(`${url}/feeds/reminders.ics`)).text();
  const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents();
  expect(components.map(({ name }) => name)).toEqual(['vtimezone']);
  expect(new ICAL.Timezone(components[0]).utcOffset(ICAL.Time.fromDateTimeString('2026-07-01T00:00:00'))).toBe(0);
  expect(text).toMatch(/^(?:[^\r\n]+\r\n)+$/);
});
