import { readdirSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { databaseFile } from '../../src/main/store/database.ts';
import { InputError } from '../../src/main/util/errors.ts';
import { calendar, meeting } from '../support/ics.ts';
import { startStandIn } from '../support/process.ts';
import { startServer, startService } from '../support/service.ts';

const TEXT = calendar(meeting('Review', '20260318T1000', '20260318T1100'));

test('a restore keeps the address of a calendar that comes back, and the dry run tells of the others', async () => {
  const { url } = await startStandIn((_request, response) => response.end(TEXT));
  const { call } = startService();
  await call('save_feed', { url: `${url}/work`, name: 'Work' });
  await call('save_feed', { url: `${url}/club`, name: 'Club' });
  const text = JSON.stringify(await call('export_backup'));
  await call('save_feed', { id: 1, name: 'Renamed' });
  await call('delete_feed', { id: 2 });
  await call('save_feed', { url: `${url}/family`, name: 'Family' });

  expect(await call('restore_backup', { text, dryRun: true })).toMatchObject({
    feedsDisconnected: ['Family'],
    feedsNeedingAddress: ['Club'],
  });
  await call('restore_backup', { text });
  expect((await call('refresh_feeds')).feeds).toMatchObject([
    { name: 'Work', needsAddress: false, problem: null, eventCount: 1 },
    { name: 'Club', needsAddress: true },
  ]);
});

test('the last three copies from before a restore are kept', async () => {
  const { call, world, dataDir } = startService();
  const text = JSON.stringify(await call('export_backup'));
  const copies = [];
  for (let count = 0; count < 5; count++, world.nowMs += 60_000)
    copies.push((await call('restore_backup', { text })).previousData);
  const kept = readdirSync(dataDir).filter((name) => name.includes('before-restore'));
  expect(copies.map((path) => kept.some((name) => path.endsWith(name)))).toEqual([false, false, true, true, true]);
});

test('while a restore holds the lock, a write waits its turn and other callers are answered', async () => {
  const { call, send, service, dataDir, world, events } = await startServer({ isDesktop: true });
  call('save_reminder', { text: 'tea in 1 min' });
  const headers = { authorization: `Bearer ${call('create_token', { name: 'Script' }).token}` };
  await call('save_access', { tokensOn: true });
  // Only this thread can let the lock go, so a write that held the thread up would fail.
  const restore = new Sqlite(databaseFile(dataDir));
  onTestFinished(() => void restore.close());
  restore.exec('BEGIN IMMEDIATE');
  world.nowMs += 60_000;
  service.tick();
  const write = send('/api/save_settings', { method: 'POST', headers, body: '{"theme": "dark"}' });
  for (let count = 0; count < 3; count++)
    expect((await send('/api/get_settings', { headers })).body.theme).toBe('system');
  restore.exec('COMMIT');
  expect(await write).toMatchObject({ status: 200, body: { theme: 'dark' } });
  await expect.poll(() => call('list_tokens').tokens[0].usedToday).toBe(4);
  service.tick();
  expect(events.filter(({ type }) => type === 'reminder_due')).toHaveLength(1);
});

test('an undo cannot pass the limit of calendars, and can be tried again', async () => {
  const { call } = startService();
  for (let count = 0; count < 50; count++) await call('save_feed', { text: TEXT });
  await call('delete_feed', { id: 1 });
  await call('save_feed', { text: TEXT });
  await expect(call('restore_feed', { id: 1 })).rejects.toThrow('limit');
  await call('delete_feed', { id: 2 });
  expect(await call('restore_feed', { id: 1 })).toMatchObject({ id: 1, eventCount: 1 });
});

const id = fc.integer({ min: 1, max: 7 });
const name = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.constantFrom('x'.repeat(200), ' a ', '"'));
const groupName = fc.constantFrom('Launch', '"Ops", 夜勤');
const step = (action, fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys }).map((input) => [action, input]);
const WHENS = [
  'in 5 min',
  'every weekday at 9am and 5pm',
  'every 15 Nisan',
  'every hour on weekdays 9-5',
  'monthly on the 31st until June',
];
const anyStep = fc.oneof(
  step(
    'save_location',
    { type: fc.constant('earth'), tz: fc.constantFrom('Asia/Tokyo', 'UTC+5:30'), label: name, id },
    ['type', 'tz'],
  ),
  step('save_location', { type: fc.constant('planet'), planet: fc.constantFrom('mars', 'titan'), id }, [
    'type',
    'planet',
  ]),
  step('save_group', {
    name: groupName,
    locations: fc
      .uniqueArray(id, { minLength: 1, maxLength: 3 })
      .map((ids) => ids.map((saved) => ({ type: 'saved', id: saved }))),
  }),
  step('delete_group', { name: groupName }),
  step('save_reminder', { text: fc.constantFrom(...WHENS).map((when) => `stretch ${when}`) }),
  step('save_reminder', {
    title: name,
    time: fc.constant('09:00'),
    repeat: fc.constant(true),
    location: id.map((saved) => ({ type: 'saved', id: saved })),
  }),
  step('save_feed', { text: fc.constantFrom(TEXT, calendar()), name, locationId: id, email: name }, ['text']),
  step(
    'save_settings',
    { homeId: id, pinnedIds: fc.uniqueArray(id, { maxLength: 2 }), skipTentativeEvents: fc.boolean() },
    [],
  ),
  ...['location', 'reminder', 'feed'].flatMap((kind) => [
    step(`delete_${kind}`, { id }),
    step(`restore_${kind}`, { id }),
  ]),
  ...['snooze_reminder', 'skip_reminder'].map((action) => step(action, { id })),
  step('wait', { days: fc.constantFrom(0.01, 2, 40) }),
);

/** Firings are numbered afresh, since pages notify of each number once. */
const withoutFiringIds = (backup) => ({ ...backup, fired: backup.fired.map((each) => ({ ...each, id: 0 })) });

test('any state that actions reach survives export and restore', async () => {
  const target = startService();
  const accepted = new Set();
  const survives = fc.asyncProperty(fc.array(anyStep, { minLength: 40, maxLength: 80 }), async (steps) => {
    const { call, world, service } = startService();
    for (const [action, input] of steps) {
      try {
        if (action === 'wait') world.nowMs += input.days * 86_400_000;
        else await call(action, input);
        accepted.add(action);
      } catch (error) {
        if (!(error instanceof InputError) || error.code === 'unknown_action') throw error;
      }
      service.tick();
    }
    const backup = await call('export_backup');
    target.world.nowMs = world.nowMs;
    await target.call('restore_backup', { text: JSON.stringify(backup) });
    expect(withoutFiringIds(await target.call('export_backup'))).toEqual(withoutFiringIds(backup));
  });
  await fc.assert(survives, { numRuns: 15 });
  expect(accepted.size).toBe(15);
});
