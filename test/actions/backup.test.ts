import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fillWithData } from '../support/filled.ts';
import { startService } from '../support/service.ts';

test('a backup brings everything back on another computer', async () => {
  const source = await fillWithData(startService());
  const backup = source.call('export_backup');
  const { call, world } = startService();
  world.nowMs = source.world.nowMs;
  call('save_reminder', { title: 'Replaced', at: '2030-01-01' });
  const { previousData } = await call('restore_backup', { text: `\ufeff${JSON.stringify(backup, null, 2)}` });
  for (const action of ['list_locations', 'list_groups', 'list_reminders', 'get_settings'])
    expect(await call(action)).toEqual(await source.call(action));
  expect(existsSync(previousData)).toBe(true);
});

test.each([
  ['a later version', (backup) => (backup.version += 1), 'newer'],
  ['another format', (backup) => delete backup.format, 'not an Orrery backup'],
  ['an unknown zone', (backup) => (backup.locations[0].tz = 'Nowhere/Land'), 'Nowhere/Land'],
  ['a missing place', (backup) => (backup.deletedLocations = []), 'does not hold'],
  ['a broken reminder', (backup) => delete backup.reminders.at(-1).trigger, 'trigger'],
])('%s changes nothing', async (_name, damage, cause) => {
  const backup = (await fillWithData(startService())).call('export_backup');
  damage(backup);
  const { call } = startService();
  const before = call('export_backup');
  await expect(call('restore_backup', { text: JSON.stringify(backup) })).rejects.toThrow(cause);
  expect(call('export_backup')).toEqual(before);
});
