import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { databaseFile } from '../../src/main/store/database.ts';
import { MIGRATIONS } from '../../src/main/store/migrations.ts';
import { earth } from '../support/places.ts';
import { cleanEnv, LAUNCHER, postTo, startOrrery } from '../support/process.ts';
import { startService, tempDir } from '../support/service.ts';

const labelsIn = (dataDir) =>
  startService({ dataDir })
    .call('list_locations')
    .locations.map(({ label }) => label);
const serve = (dataDir) => startOrrery(['serve', '--port', '0'], { ORRERY_DATA_DIR: dataDir });
const besideData = (dataDir, reason) =>
  readdirSync(dataDir)
    .filter((name) => name.includes(reason) && name.endsWith('.db'))
    .map((name) => join(dataDir, name));

function closedData() {
  const { call, service, dataDir } = startService();
  call('save_location', earth('Asia/Tokyo'));
  service.close();
  return dataDir;
}

test('50 kills in the middle of writes lose nothing that was acknowledged', async () => {
  const dataDir = tempDir();
  const acknowledged = [];
  for (let round = 0; round < 50; round++) {
    const orrery = serve(dataDir);
    const url = await orrery.address();
    const write = async (label) =>
      acknowledged.push((await postTo(url, 'save_location', earth('UTC', { label }))).label);
    // However slow the machine is, each round has some writes to lose.
    await Promise.all(['a', 'b', 'c'].map((first) => write(`${round} ${first}`)));
    const writers = [0, 1, 2].map(async (writer) => {
      for (let count = 0; ; count++) await write(`${round} ${writer} ${count}`);
    });
    const ended = Promise.allSettled(writers);
    await delay(3 + ((round * 7) % 30));
    await orrery.stop('SIGKILL');
    await ended;
  }
  const saved = new Set(labelsIn(dataDir));
  expect(acknowledged.length).toBeGreaterThan(100);
  expect(acknowledged.filter((label) => !saved.has(label))).toEqual([]);
  expect(besideData(dataDir, 'damaged')).toEqual([]);
}, 180_000);

test('two processes that start and write at once both succeed', async () => {
  const dataDir = tempDir();
  const urls = await Promise.all([serve(dataDir).address(), serve(dataDir).address()]);
  const replies = await Promise.all(
    Array.from({ length: 120 }, (_, index) =>
      postTo(urls[index % 2], 'save_location', earth('UTC', { label: `#${index}` })),
    ),
  );
  expect(new Set(replies.map(({ id }) => id)).size).toBe(120);
  const labels = labelsIn(dataDir);
  expect([
    labels.filter((label) => label.startsWith('#')).length,
    labels.filter((label) => label.startsWith('Jezero')).length,
  ]).toEqual([120, 1]);
});

test.skipIf(process.platform === 'win32')(
  'when the disk takes no more, a write fails with the reason and the data stays whole (needs ulimit)',
  async () => {
    const dataDir = closedData();
    // A limit on the size of files makes writes fail as a full disk does.
    const child = spawn(
      'bash',
      ['-c', 'ulimit -f 160; exec "$@"', '-', process.execPath, LAUNCHER, 'serve', '--port', '0'],
      { env: cleanEnv({ ORRERY_DATA_DIR: dataDir }) },
    );
    onTestFinished(() => void child.kill('SIGKILL'));
    const [url] = /http:\S+/.exec(String(await once(child.stdout, 'data')));
    const replies = [];
    for (let count = 0; count < 60; count++)
      replies.push(await postTo(url, 'save_location', earth('UTC', { label: `#${count}` })));
    expect(replies.at(-1)).toMatchObject({
      code: 'storage_failed',
      error: expect.stringContaining('Nothing was saved'),
    });
    expect((await postTo(url, 'planet_time')).planet).toBe('mars');
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(labelsIn(dataDir).slice(4)).toEqual(['Tokyo', ...replies.flatMap(({ label }) => label ?? [])]);
  },
);

test('a read-only file is read, and refuses a write with the reason', async () => {
  const dataDir = closedData();
  chmodSync(databaseFile(dataDir), 0o444);
  const before = readFileSync(databaseFile(dataDir));
  // Root writes to any file, unless it gives that power up.
  const [command, ...prefix] =
    process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', process.execPath] : [process.execPath];
  const run = async (...args) => {
    const child = spawn(command, [...prefix, LAUNCHER, ...args], { env: cleanEnv({ ORRERY_DATA_DIR: dataDir }) });
    return (await Promise.all([child.stdout.toArray(), child.stderr.toArray()])).flat().join('');
  };
  expect(await run('now')).toContain('Tokyo');
  expect(await run('delete-location', '--id', '5')).toMatch(/Nothing was saved.*readonly/);
  expect(readFileSync(databaseFile(dataDir))).toEqual(before);
});

test.each([
  ['its header', (bytes) => bytes.fill(0x55, 0, 100)],
  [
    'a table',
    (bytes) => bytes.fill(0x55, 4096 * Math.floor(bytes.indexOf('Asia/Tokyo') / 4096), bytes.indexOf('Asia/Tokyo')),
  ],
  ['its end', (bytes) => bytes.subarray(0, 10_000)],
])('a file that is damaged in %s is set aside as it is, and the user is told', async (_where, damage) => {
  const dataDir = closedData();
  const damaged = damage(readFileSync(databaseFile(dataDir)));
  for (const count of [1, 2]) {
    writeFileSync(databaseFile(dataDir), damaged);
    const { code, stderr } = await startOrrery(['now'], { ORRERY_DATA_DIR: dataDir }).finished;
    expect([code, stderr]).toEqual([0, expect.stringContaining('was damaged')]);
    expect(besideData(dataDir, 'damaged').map((file) => readFileSync(file).equals(damaged))).toEqual(
      Array(count).fill(true),
    );
  }
  const { call } = startService({ dataDir });
  expect(call('app_status').dataNotice).toContain(besideData(dataDir, 'damaged').sort().at(-1));
  call('dismiss_data_notice');
  expect(call('app_status').dataNotice).toBeNull();
});

test.each([...MIGRATIONS.keys()].slice(1))('a file of format %d is copied, and then migrated', (format) => {
  const dataDir = tempDir();
  const old = new Sqlite(databaseFile(dataDir)).exec(
    `${MIGRATIONS.slice(0, format).join('')}; PRAGMA user_version = ${format}`,
  );
  old
    .prepare('INSERT INTO locations (position, json) VALUES (0, ?)')
    .run(JSON.stringify(earth('Asia/Tokyo', { label: 'Tokyo' })));
  old.close();
  expect(labelsIn(dataDir)).toContain('Tokyo');
  const copy = new Sqlite(besideData(dataDir, `format-${format}`)[0], { readonly: true });
  expect([
    copy.pragma('user_version', { simple: true }),
    copy.prepare('SELECT json FROM locations').all().length,
  ]).toEqual([format, 1]);
  copy.close();
});
