import { symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { systemZone } from '../../src/main/host/system-zone.ts';
import { earth } from '../support/places.ts';
import { freePort, postTo, startStandIn } from '../support/process.ts';
import { startServer, startService, tempDir } from '../support/service.ts';

async function travel({ world, service, call }, zone) {
  world.zone = zone;
  for (let tick = 0; tick < 10; tick++) service.tick();
  return (await call('list_clocks')).home;
}

test('settings are stored', async () => {
  const { call, dataDir } = startService();
  const changes = { hours: 12, showSeconds: false, theme: 'dark', pinnedIds: [2, 1], startAtLogin: true };
  expect(call('get_settings')).toMatchObject({ hours: 24, theme: 'system', port: 3001, homeFollowsSystem: true });
  await call('save_settings', changes);
  expect(startService({ dataDir }).call('get_settings')).toMatchObject(changes);
});

test('a backup carries Earth only, and restoring it ends the first start', async () => {
  const [old, fresh] = [startService(), startService()];
  await old.call('save_settings', { earthOnly: true });
  expect(fresh.call('get_settings')).toMatchObject({ earthOnly: false, showWelcome: true });
  await fresh.call('restore_backup', { text: JSON.stringify(await old.call('export_backup')) });
  expect(fresh.call('get_settings')).toMatchObject({ earthOnly: true, showWelcome: false });
  expect((await fresh.call('list_clocks')).clocks).toHaveLength(4);
});

test.each([
  [{ hours: 13 }, 'hours'],
  [{ pinnedIds: [1, 99] }, 'pinnedIds[1]'],
  [{ homeId: 3 }, 'homeId'],
])('%j is refused, and nothing else is changed', async (changes, field) => {
  const { post, call } = await startServer();
  expect((await post({ action: 'save_settings', theme: 'dark', ...changes })).body.field).toBe(field);
  expect(call('get_settings').theme).toBe('system');
});

test("home follows the system's zone, with its reminders, until another is chosen", async () => {
  const started = startService();
  const { call } = started;
  call('save_reminder', { title: 'Stand-up', time: '09:00', repeat: 'daily' });
  await expect.poll(() => travel(started, 'Asia/Tokyo')).toMatchObject({ label: 'Tokyo', tz: 'Asia/Tokyo' });
  expect(call('list_reminders').reminders[0].nextIso).toBe('2026-03-17T00:00:00.000Z');

  const berlin = call('save_location', earth('Europe/Berlin'));
  await call('save_settings', { homeId: berlin.id });
  expect((await travel(started, 'Africa/Lagos')).label).toBe('Berlin');
  await call('save_settings', { homeFollowsSystem: true });
  expect((await call('list_clocks')).home.label).toBe('Lagos');
  expect(call('list_locations').locations).toContainEqual(berlin);
});

// Windows has no such link, and would turn the slashes in one round.
test.skipIf(process.platform === 'win32')(
  "the system's zone is read afresh each time, and TZ wins (needs POSIX links)",
  () => {
    const link = join(tempDir(), 'localtime');
    symlinkSync('/usr/share/zoneinfo/America/Coyhaique', link);
    expect(systemZone('', link)).toBe('America/Coyhaique');
    unlinkSync(link);
    symlinkSync('../zoneinfo/Asia/Calcutta', link);
    expect([systemZone('', link), systemZone(':Europe/Oslo', link)]).toEqual(['Asia/Kolkata', 'Europe/Oslo']);
  },
);

test('a zone that TZ names is taken, and an unknown one is not guessed', () => {
  expect([systemZone('Asia/Calcutta'), systemZone('Atlantis/Capital')]).toEqual(['Asia/Kolkata', undefined]);
});

test('the API moves to a new port at once, and stays put if that is in use', async () => {
  const { post, url, call } = await startServer();
  const taken = await startStandIn(() => undefined);
  expect(await post({ action: 'save_settings', port: taken.port })).toMatchObject({
    status: 400,
    body: { code: 'port_in_use', field: 'port' },
  });
  expect(call('get_settings').port).toBe(3001);

  const port = await freePort();
  expect((await post({ action: 'save_settings', port })).body.port).toBe(port);
  expect((await postTo(`http://localhost:${port}`, 'app_status')).apiUrl).toBe(`http://localhost:${port}/api`);
  await expect
    .poll(() =>
      fetch(url).then(
        () => 'open',
        () => 'closed',
      ),
    )
    .toBe('closed');
});
