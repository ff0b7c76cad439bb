import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { trajectoriesOf } from '../../src/main/app/trajectories.ts';
import { parseTrajectories, trajectoriesText } from '../../src/main/engine/bodies/trajectory-table.ts';
import { spanOf, trajectoryTrack } from '../../src/main/engine/bodies/trajectory.ts';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { identityOf } from '../../src/main/remote/horizons/trajectories.ts';
import { startHorizons } from '../support/horizons.ts';
import { apartKm, circling, ellipse, jdOf, LIGHT_SECOND_KM, startMovingHorizons } from '../support/orbits.ts';
import { cleanEnv } from '../support/process.ts';
import { refusal, startService, tempDir } from '../support/service.ts';

const NOW = '2026-12-25T12:00:00Z';
const TDB_AHEAD_MS = 69_184;
const EROS = { heading: '433 Eros (A898 PA)', path: ellipse(1.458, 0.223) };
const HERA = { heading: 'Hera (spacecraft) (-91)', path: ellipse(1.64, 0.38), to: '2028-03-01T06:30:15Z' };

async function start(bodies, options = {}) {
  const horizons = await startMovingHorizons(bodies);
  const started = startService({ ...horizons.options, now: NOW, ...options });
  return {
    ...horizons,
    ...started,
    update: async (...names) => (await started.call('update_trajectories', { bodies: names })).results,
    table: (id) => trajectoriesOf(started.service.context).find(({ horizonsId }) => horizonsId === id),
  };
}

/** The times of this check are not those of the fetched rows. */
function worstLightSeconds(table, path, fromMs = spanOf(table).startMs) {
  const [track, { endMs }] = [trajectoryTrack(table), spanOf(table)];
  let worstKm = 0;
  for (let utcMs = fromMs; utcMs < endMs; utcMs += 7.3 * 3_600_000)
    worstKm = Math.max(worstKm, apartKm(track(utcMs), path(utcMs + TDB_AHEAD_MS)));
  return worstKm / LIGHT_SECOND_KM;
}

test('an update runs to the end of what Horizons has, and keeps the past', async () => {
  const { update, table, call, events } = await start({ '-91': HERA });
  const before = table('-91').states;
  expect(call('list_trajectories').trajectories).toContainEqual(
    expect.objectContaining({ name: 'Hera', hasEnded: true, origin: 'bundled', predictedOn: '2026-07-24' }),
  );
  expect(await update('hera')).toMatchObject([
    {
      name: 'Hera',
      outcome: 'updated',
      trajectory: {
        endIso: expect.stringMatching(/^2028-03-01T06:2/),
        hasEnded: false,
        origin: 'updated',
        source: 'JPL Horizons',
        predictedOn: '2026-12-25',
      },
    },
  ]);
  expect(table('-91').states.slice(0, before.length)).toEqual(before);
  expect(worstLightSeconds(table('-91'), HERA.path, Date.parse('2026-11-03'))).toBeLessThan(0.001);
  expect(events).toContainEqual({ type: 'trajectories_changed' });

  expect(call('delete_trajectory', { body: 'Hera' }).wasDeleted).toBe(true);
  expect(table('-91').states).toEqual(before);
});

test('the box and the clocks know a body that was added, and an update takes up its reminder again', async () => {
  const { update, call, service } = await start({ Eros: EROS, '433;': EROS });
  const { reminders } = service.context.store;
  const occasion = { kind: 'conjunction', spacecraft: { horizonsId: '433;', name: '433 Eros' } };
  const { id } = call('save_reminder', { title: 'Blackout', time: '09:00', repeat: 'always' });
  const stored = reminders.get(id);
  reminders.put({ ...stored, trigger: { ...stored.trigger, occasion }, next: null });
  await update('Eros');
  expect(reminders.get(id).next).not.toBeNull();

  const { readings } = await call('read_text', { text: 'Eros' });
  expect(readings).toContainEqual(expect.objectContaining({ title: '433 Eros', spacecraft: '433;' }));
  expect((await call('read_text', { text: 'how far is Eros?' })).readings[0].title).toMatch(/to 433 Eros$/);
  call('save_spacecraft', { spacecraft: 'Eros' });
  expect(call('list_spacecraft').spacecraft).toMatchObject([{ name: '433 Eros', problem: null }]);
});

test("a body is added under Horizons' name, outlasts a restart, and can be removed and brought back", async () => {
  const { update, table, dataDir, service } = await start({ Eros: EROS, '433;': EROS });
  expect(await update('Eros')).toMatchObject([
    { name: '433 Eros', outcome: 'added', trajectory: { horizonsId: '433;', origin: 'added' } },
  ]);
  expect(await update('eros')).toMatchObject([{ name: '433 Eros', outcome: 'updated' }]);
  expect(table('433;').states.length).toBeLessThan(12);
  expect(worstLightSeconds(table('433;'), EROS.path)).toBeLessThan(0.001);
  await service.close();

  const { call } = startService({ dataDir, now: NOW });
  const fromSun = () => call('light_travel', { from: 'sun', to: 'Eros', offline: true });
  const expectedKm = Math.hypot(...EROS.path(Date.parse(NOW) + TDB_AHEAD_MS).slice(0, 3));
  expect(fromSun()).toMatchObject({ to: '433 Eros', distanceKm: expect.closeTo(expectedKm, -3) });
  expect((await call('solar_configuration', { bodies: ['433 Eros'] })).rows).toMatchObject([{ body: '433 Eros' }]);
  expect(call('list_bodies').bodies.at(-1)).toMatchObject({ name: '433 Eros', aliases: ['Eros'] });

  expect(call('delete_trajectory', { body: 'Eros' })).toEqual({ horizonsId: '433;', wasDeleted: true });
  expect(refusal(fromSun)).toMatchObject({ code: 'unknown_body', field: 'to' });
  expect(call('restore_trajectory', { horizonsId: '433;' }).wasRestored).toBe(true);
  expect(fromSun().to).toBe('433 Eros');
});

test.each([
  ['Gaia (spacecraft) (-139479)', 'Gaia', '-139479', 'Gaia'],
  ['Pluto Barycenter (9)', '9', '9', 'Pluto Barycenter'],
  ['1 Ceres (A801 AA)', 'Ceres;', '1;', '1 Ceres'],
  ['163693 (2003 CP20)', '2003 CP20', '163693;', '163693 (2003 CP20)'],
  ['(1935 UZ)', '1935 UZ', '1935 UZ;', '1935 UZ'],
  ['2P/Encke', 'DES=2P;CAP;', 'DES=2P;CAP;', '2P/Encke'],
])('the heading %s gives a name and an id', (heading, command, horizonsId, name) => {
  expect(identityOf(heading, command)).toEqual({ horizonsId, name });
});

test('a new body never takes the name of a known one, and a known one is not added twice', async () => {
  const { update } = await start({
    '-7': { ...EROS, heading: 'Lucy (spacecraft) (-7)' },
    'Ceres;': { ...EROS, heading: '1 Ceres (A801 AA)' },
  });
  expect(await update('-7', 'Ceres;')).toMatchObject([
    { name: 'Lucy (-7)', outcome: 'added' },
    { name: 'Ceres', outcome: 'updated' },
  ]);
});

test('a mission that is over gives what Horizons has of it', async () => {
  const { update } = await start({
    '-5': { ...EROS, heading: 'Probe (-5)', from: '2014-05-06T07:08:09Z', to: '2017-09-15' },
  });
  expect((await update('-5'))[0].trajectory).toMatchObject({
    startIso: expect.stringMatching(/^2014-05-06/),
    endIso: expect.stringMatching(/^2017-09-14/),
    hasEnded: true,
  });
});

test('an orbit round a planet is followed by the hour, and the table ends where that stops', async () => {
  const path = circling(ellipse(5.2, 0.05), 600_000, 85, '2027-02-01T09:00Z');
  const { update, table } = await start({ '-5': { heading: 'Probe (-5)', path } });
  expect((await update('-5'))[0].trajectory.endIso).toMatch(/^2029-0[1-4]/);
  expect(worstLightSeconds(table('-5'), path)).toBeLessThan(0.15);
});

test('a reply in the ecliptic is turned into the ICRF', async () => {
  const { options } = await startHorizons();
  const { call, service } = startService({ ...options, now: NOW });
  await call('update_trajectories', { bodies: ['-1'] });
  const [, , y, z] = service.context.store.trajectories.list()[0].states.find((state) => state[2] > 500);
  expect((Math.atan2(z, y) * 180) / Math.PI).toBeCloseTo(23.44, 0);
});

const withoutRow = (index) => (text) => {
  const lines = text.split('\n');
  lines.splice(index < 0 ? lines.indexOf('$$EOE') + index : lines.indexOf('$$SOE') + index, 1);
  return lines.join('\n');
};

test.each([
  ['is cut off', (text) => text.slice(0, text.length / 2)],
  ['lacks its last row', withoutRow(-1)],
  ['lacks a row within', withoutRow(40)],
  ['has a cell that is no number', (text) => text.replace(/-?\d\.\d{15}E\+8/, 'n.a.')],
  ['is from another centre', (text) => text.replace('Sun (10)', 'Earth (399)')],
  ['is a web page', () => '<html>Sign in</html>'],
])('a reply that %s keeps what was there, and the other bodies still come', async (_name, spoil) => {
  const { update, table } = await start({ '-91': { ...HERA, to: undefined, spoil }, Eros: EROS });
  const before = table('-91');
  expect(await update('Hera', 'Eros')).toMatchObject([
    { outcome: 'failed', reason: expect.stringContaining('Horizons'), trajectory: { origin: 'bundled' } },
    { outcome: 'added', reason: null },
  ]);
  expect(table('-91')).toBe(before);
});

test('each body that gets no table has its reason', async () => {
  const { update, requests } = await start({
    '-91': { ...HERA, to: '2026-11-02' },
    '-121': { ...HERA, from: '2027-06-01' },
  });
  expect(await update('Hera', 'Bepi', 'Nonesuch', 'Mars')).toMatchObject([
    { outcome: 'unchanged', reason: expect.stringContaining('after A.D. 2026-NOV-02') },
    { outcome: 'failed', reason: 'JPL Horizons did not send the whole trajectory.' },
    { outcome: 'failed', reason: 'Horizons says: No matches found.', trajectory: null },
    { outcome: 'failed', reason: 'Mars needs no trajectory.' },
  ]);
  expect(requests.map(({ COMMAND }) => COMMAND)).not.toContain('499');
});

test('with no network the update says so, and changes nothing', async () => {
  const { call, close } = await start({});
  close();
  const before = call('list_trajectories');
  await expect(call('update_trajectories')).rejects.toThrow(/^JPL cannot be reached\. Check the network\.$/);
  expect(call('list_trajectories')).toEqual(before);
});

test('an update shows progress, and cancelling keeps the bodies that are done', async () => {
  const { call, requests, table } = await start({ Eros: EROS, '-91': { ...HERA, spoil: () => undefined } });
  const before = table('-91');
  const updating = call('update_trajectories', { bodies: ['Eros', 'Hera'], jobId: 'mine' }).catch((error) => error);
  await expect.poll(() => requests).toHaveLength(2);
  expect(call('list_jobs').jobs).toMatchObject([{ jobId: 'mine', total: 2 }]);
  call('cancel_job', { jobId: 'mine' });
  expect((await updating).code).toBe('cancelled');
  expect(table('433;').name).toBe('433 Eros');
  expect(table('-91')).toBe(before);
});

test('a newer bundled table wins over an older stored one', async () => {
  const { update, world, table } = await start({ '-91': HERA }, { now: '2026-07-23T12:00:00Z' });
  await update('Hera');
  expect(table('-91').predictedOn).toBe('2026-07-24');
  world.nowMs = Date.parse('2026-07-25');
  await update('Hera');
  expect(table('-91').predictedOn).toBe('2026-07-25');
});

describe('the script that rebuilds the bundled table', () => {
  const oldTable = (horizonsId, name) => ({
    horizonsId,
    name,
    source: 'JPL Horizons',
    predictedOn: '2020-01-01',
    states: ['2025-01-01', '2025-06-01'].map((iso) => [jdOf(Date.parse(iso)), 1e8, 0, 0, 0, 30, 0]),
  });
  const OLD_TEXT = trajectoriesText([oldTable('433;', 'Eros'), oldTable('-5', 'Probe')]);

  async function build(bodies) {
    const { options } = await startMovingHorizons(bodies);
    const file = join(tempDir(), 'trajectories.tsv');
    writeFileSync(file, OLD_TEXT);
    const args = [join(PACKAGE_ROOT, 'scripts/build-trajectories.ts'), '--file', file];
    const [error, stderr] = await new Promise((resolve) =>
      execFile(process.execPath, args, { env: cleanEnv(options.env) }, (failure, _out, said) =>
        resolve([failure, said]),
      ),
    );
    expect(readdirSync(dirname(file))).toEqual(['trajectories.tsv']);
    return { code: error?.code ?? 0, stderr, text: readFileSync(file, 'utf8') };
  }

  test('it follows known orbits from the old start on, and shortens an orbiter to stay under 100 KB', async () => {
    const arrival = new Date(Date.now() + 30 * 86_400_000).toISOString();
    const orbiter = circling(ellipse(5.2, 0.05), 600_000, 40, arrival);
    const to = new Date(Date.now() + 530 * 86_400_000).toISOString();
    const { code, stderr, text } = await build({ '433;': EROS, '-5': { heading: 'Probe (-5)', path: orbiter, to } });
    expect(code, stderr).toBe(0);
    const [eros, probe] = parseTrajectories(text);
    expect([eros.name, eros.states[0][0]]).toEqual(['Eros', jdOf(Date.parse('2025-01-01'))]);
    expect(spanOf(eros).endMs).toBeGreaterThan(Date.now() + 5.9 * 365.25 * 86_400_000);
    expect(spanOf(probe).endMs).toBeLessThan(Date.parse(to) - 86_400_000);
    expect(worstLightSeconds(eros, EROS.path)).toBeLessThan(0.001);
    expect(worstLightSeconds(probe, orbiter)).toBeLessThan(0.15);
    expect(text.length).toBeLessThan(100_000);
  }, 60_000);

  test('it writes nothing if one body fails', async () => {
    expect(await build({ '433;': EROS })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No matches found.\nNothing was written.'),
      text: OLD_TEXT,
    });
  });
});
