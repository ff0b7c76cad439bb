// Records what later versions must keep: the API as it is, and a filled data file for a format that has none yet.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { findAction } from '../../src/main/actions/index.ts';
import { HttpService } from '../../src/main/api/http-service.ts';
import { resolveOptions } from '../../src/main/host/options.ts';
import { databaseFile } from '../../src/main/store/database.ts';
import { MIGRATIONS } from '../../src/main/store/migrations.ts';
import { fillWithData } from '../support/filled.ts';
import { apiPromises, fixture, RECORDED_AT, storedViews } from './promises.ts';

function dump(database) {
  // Carriage returns are written as char(13), because Git would strip them from the file.
  const literal = (value) =>
    Buffer.isBuffer(value)
      ? `X'${value.toString('hex')}'`
      : typeof value === 'string'
        ? `'${value.replaceAll("'", "''").replaceAll('\r', "' || char(13) || '")}'`
        : String(value);
  const objects = database.prepare('SELECT type, name, sql FROM sqlite_schema WHERE sql IS NOT NULL').all();
  const rowsOf = (name) =>
    database
      .prepare(`SELECT * FROM ${name}`)
      .raw()
      .all()
      .map((row) => `INSERT INTO ${name} VALUES (${row.map(literal).join(', ')})`);
  const tables = objects.filter(({ type, name }) => type === 'table' && name !== 'sqlite_sequence');
  return [
    ...tables.flatMap(({ name, sql }) => [sql, ...rowsOf(name)]),
    ...objects.filter(({ type }) => type !== 'table').map(({ sql }) => sql),
    `PRAGMA user_version = ${MIGRATIONS.length};\n`,
  ].join(';\n');
}

const dataDir = mkdtempSync(join(tmpdir(), 'orrery-record-'));
const world = { nowMs: Date.parse(RECORDED_AT) };
const service = new HttpService(resolveOptions({ dataDir }, {}), {
  nowMs: () => world.nowMs,
  systemZone: () => 'America/Chicago',
  isDesktop: true,
});
const call = (name, input = {}) => findAction(name).callInThisThread(input, service.context);

const name = `format-${MIGRATIONS.length}`;
if (!existsSync(fixture(`${name}.sql`))) {
  await fillWithData({ call, world, service });
  call('skip_reminder', { id: call('save_reminder', { text: 'Review every second Tuesday 10:00, 8 times' }).id });
  call('pause_reminder', { id: call('save_reminder', { text: 'Invoice last Friday of the month 4pm' }).id });
  for (const text of [
    'Pills at 8am and 8:30pm daily except 24 Dec 2026',
    'Stretch every hour on weekdays 9-5',
    'Invoices last business day of every month',
    'Call every 15 Nisan',
  ])
    call('save_reminder', { text });
  call('save_location', {
    type: 'earth',
    tz: 'Europe/London',
    workHours: { mon: ['09:00-12:30', '13:30-17:00'] },
    trips: [{ from: '2026-04-06', to: '2026-04-10', tz: 'Asia/Tokyo' }],
  });
  call('save_spacecraft', { spacecraft: 'Voyager 1' });
  call('save_settings', { showWelcome: false, language: 'de' });
  call('save_group', {
    name: 'Guests',
    locations: [
      { type: 'saved', id: 1 },
      { type: 'saved', id: 2, optional: true },
    ],
  });
  call('create_token', { name: 'Script', role: 'read' });
  call('save_access', { tokensOn: true, allowedOrigins: ['http://localhost:5173'] });
  writeFileSync(fixture(`${name}.json`), `${JSON.stringify(await storedViews(call), null, 2)}\n`);
  writeFileSync(fixture(`${name}.sql`), dump(new Sqlite(databaseFile(dataDir), { readonly: true })));
}
for (const [file, lines] of Object.entries(await apiPromises())) {
  // What was promised stays promised, so this only ever adds.
  const earlier = existsSync(fixture(file)) ? readFileSync(fixture(file), 'utf8').trimEnd().split('\n') : [];
  writeFileSync(fixture(file), `${[...new Set([...earlier, ...lines])].sort().join('\n')}\n`);
}
service.close();
rmSync(dataDir, { recursive: true });
