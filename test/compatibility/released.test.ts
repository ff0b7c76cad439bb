import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { databaseFile } from '../../src/main/store/database.ts';
import { MIGRATIONS } from '../../src/main/store/migrations.ts';
import { startService, tempDir } from '../support/service.ts';
import { apiPromises, fixture, storedViews } from './promises.ts';

const read = (name) => readFileSync(fixture(name), 'utf8');
const FORMATS = readdirSync(fixture()).filter((name) => name.endsWith('.sql'));

/** The bytes that gzip writes depend on the system, so the text within them is compared. */
const unzipped = (reply) =>
  JSON.parse(JSON.stringify(reply), (key, value) =>
    key === 'gzipBase64' && value ? String(gunzipSync(Buffer.from(value, 'base64'))) : value,
  );

test('the current format has its fixture (npm run record)', () => {
  expect(FORMATS).toContain(`format-${MIGRATIONS.length}.sql`);
});

test.each(FORMATS)('%s opens whole, and its backup restores', async (name) => {
  const recorded = JSON.parse(read(name.replace('.sql', '.json')));
  const now = recorded.export_backup.exportedIso;
  const dataDir = tempDir();
  new Sqlite(databaseFile(dataDir)).exec(`PRAGMA foreign_keys = OFF; ${read(name)}`).close();
  const { call } = startService({ dataDir, now });
  expect(unzipped(await storedViews(call))).toMatchObject(unzipped(recorded));
  expect((await call('list_reminders')).reminders.length).toBeGreaterThan(2);
  // Someone who upgrades is not asked the questions of the first start, and keeps the planets.
  expect(call('get_settings')).toMatchObject({ showWelcome: false, earthOnly: false });

  const fresh = startService({ now });
  await fresh.call('restore_backup', { text: JSON.stringify(recorded.export_backup) });
  expect(unzipped(await fresh.call('export_backup'))).toMatchObject(unzipped(recorded.export_backup));
});

const members = (lines) =>
  new Set(lines.flatMap((line) => line.split(' ').map((member, _index, [owner]) => `${owner} ${member}`)));
/** A parameter that is required may stop being so, but a new one may not be. */
const isDemand = (member) => /^\w+_input .*!$/.test(member);

test.each(['openapi.txt', 'graphql.txt'])('nothing in %s is removed, retyped or newly required', async (file) => {
  const [promised, current] = [members(read(file).trimEnd().split('\n')), members((await apiPromises())[file])];
  expect(promised.size).toBeGreaterThan(500);
  expect([...promised].filter((member) => !current.has(member) && !isDemand(member))).toEqual([]);
  const wasThere = (member) => promised.has(`${member.split(' ')[0]} ${member.split(' ')[0]}`);
  expect(
    [...current].filter((member) => /^\w+_input \.\w+!$/.test(member) && wasThere(member) && !promised.has(member)),
  ).toEqual([]);
});
