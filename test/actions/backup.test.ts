import { existsSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { fillWithData } from '../support/filled.ts';
import { startService } from '../support/service.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('a backup brings everything back on another computer', async () => {
  const source = await fillWithData(startService());
  // A restore ends the first start.
  await source.call('save_settings', { showWelcome: false });
  const backup = await source.call('export_backup');
  const { call, world } = startService();
  world.nowMs = source.world.nowMs;
  call('save_reminder', { title: 'Replaced', at: '2030-01-01' });
  const { previousData } = await call('restore_backup', { text: `\ufeff${JSON.stringify(backup, null, 2)}` });
  for (const action of ['list_locations', 'list_groups', 'list_reminders', 'get_settings'])
    expect(await call(action)).toEqual(await source.call(action));
  expect(existsSync(previousData)).toBe(true);
});

test.each([
  ['a later version', (backup) => (backup.version = 99), 'newer'],
  ['another format', (backup) => delete backup.format, 'not an Orrery backup'],
  ['a place with no zone', (backup) => delete backup.locations[0].tz, 'needs tz'],
  ['a missing label', (backup) => delete backup.locations[0].label, 'locations[0].label is missing'],
  ['a missing place', (backup) => (backup.deletedLocations = []), 'does not hold'],
  [
    'too much',
    (backup) =>
      (backup.reminders = times(3000, (index) => ({ ...backup.reminders[0], id: index + 1, note: 'x'.repeat(2000) }))),
    '4 MiB',
  ],
  ['a broken reminder', (backup) => delete backup.reminders.at(-1).trigger, 'trigger'],
])('%s changes nothing', async (_name, damage, cause) => {
  const backup = await (await fillWithData(startService())).call('export_backup');
  damage(backup);
  const { call } = startService();
  const before = await call('export_backup');
  await expect(call('restore_backup', { text: JSON.stringify(backup) })).rejects.toThrow(cause);
  expect(await call('export_backup')).toEqual(before);
});

test('a restore is announced, and so is each change after it', async () => {
  const { call, events } = startService();
  await call('restore_backup', { text: JSON.stringify(await call('export_backup')) });
  expect(events.splice(0)).toContainEqual({ type: 'locations_changed' });
  call('save_location', { type: 'earth', tz: 'Asia/Tokyo' });
  expect(events).toEqual([{ type: 'locations_changed' }]);
});

test('data that has filled its room takes no more until some goes, and its backup restores', async () => {
  const { call } = startService();
  const daysOff = times(400, (index) => `${1600 + index}-01-01/${1600 + index}-01-02`);
  const locations = times(100, () => ({ type: 'earth', tz: 'UTC', daysOff }));
  for (const name of ['a', 'b', 'c', 'd']) await call('save_group', { name, locations });
  await expect(async () => call('save_group', { name: 'e', locations })).rejects.toThrow('4 MiB together');
  const list = ['Name,Zone,Days off', ...times(30, (index) => `${index},UTC,"${daysOff.join()}"`)].join('\n');
  await call('import_locations', { text: list });
  await expect(call('import_locations', { text: list.replaceAll('UTC', 'Asia/Tokyo'), dryRun: true })).rejects.toThrow(
    '4 MiB together',
  );
  const backup = await call('export_backup');
  expect(backup.groups).toHaveLength(4);

  const other = startService();
  await other.call('restore_backup', { text: JSON.stringify(backup, null, 2) });
  expect(await other.call('export_backup')).toEqual(backup);
  other.call('delete_group', { name: 'A' });
  expect((await other.call('save_group', { name: 'e', locations })).name).toBe('e');
});

test('whatever is saved during a restore is in the data or in the copy', async () => {
  const { call } = startService();
  const restores = Promise.all(
    times(2, async () => call('restore_backup', { text: JSON.stringify(await call('export_backup')) })),
  );
  let isOver = false;
  void restores.finally(() => (isOver = true));
  const labels = [];
  while (!isOver) {
    labels.push(call('save_location', { type: 'earth', tz: 'UTC', label: `#${labels.length}` }).label);
    await setImmediate();
  }
  const copies = (await restores).map(({ previousData }) => previousData);
  const inCopy = (file) => {
    const copy = new Sqlite(file);
    // Windows cannot delete a file that is open.
    onTestFinished(() => void copy.close());
    return copy.prepare("SELECT json ->> 'label' FROM locations").pluck().all();
  };
  const kept = [...copies.flatMap(inCopy), ...call('list_locations').locations.map(({ label }) => label)];
  expect([new Set(copies).size, labels.length > 2]).toEqual([2, true]);
  expect(labels.filter((label) => !kept.includes(label))).toEqual([]);
});

test('data that is over its room can still be made smaller', async () => {
  const { call } = await fillWithData(startService());
  const backup = await call('export_backup');
  backup.reminders = times(2000, (index) => ({ ...backup.reminders[0], id: index + 1, note: 'x'.repeat(2000) }));
  await call('restore_backup', { text: JSON.stringify(backup) });
  expect(call('save_reminder', { id: 5, note: '' }).note).toBe('');
  expect(() => call('save_reminder', { id: 5, note: 'More' })).toThrow('4 MiB together');
});
