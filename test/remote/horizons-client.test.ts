import { expect, test } from 'vitest';
import { openDatabase } from '../../src/main/store/database.ts';
import { ReplyCache } from '../../src/main/store/reply-cache.ts';
import { startHorizons, wrapReply } from '../support/horizons.ts';
import { startServer, tempDir } from '../support/service.ts';

async function start(...faults) {
  const horizons = await startHorizons(...faults);
  const server = await startServer(horizons.options);
  const query = (input = {}) =>
    server.post({ action: 'horizons_query', target: -1, queryType: 'VECTORS', epochs: '2026-01-01', ...input });
  return { ...server, ...horizons, query };
}

const status =
  (code, headers = {}) =>
  (response) =>
    response.writeHead(code, headers).end();
const stall = () => undefined;

test("every option reaches Horizons under its own name, and lhorizon's spellings work", async () => {
  const { query, requests } = await start();
  await query({
    target: { lon: -9.46, lat: 40.75, body: 499 },
    origin: { lon: -116.54, lat: 33.8, elevation: 0.15 },
    queryType: 'observer',
    epochs: [2_451_544.5, '2000-01-01 12:00'],
    options: {
      airmass_lessthan: 2,
      solar_elongation: [30, 60],
      max_hour_angle: 3,
      rate_cutoff: 50,
      skip_daylight: true,
      refraction: true,
      refsystem: 'B1950',
      quantities: '1,9',
      extra_precision: true,
    },
  });
  await query({
    target: '1P',
    epochs: { start: '2026-01-01', stop: '2026-01-02', step: '6 hours' },
    options: { closestApparition: true, noFragments: true, vecCorr: 'lt+s', vecTable: 2, refPlane: 'frame' },
  });
  expect(requests).toMatchObject([
    {
      ...{
        COMMAND: 'g:-9.46,40.75,0@499',
        CENTER: 'coord@399',
        SITE_COORD: '-116.54,33.8,0.15',
        EPHEM_TYPE: 'OBSERVER',
        TLIST: '2451544.5 2451545',
      },
      ...{
        AIRMASS: '2',
        SOLAR_ELONG: '30,60',
        LHA_CUTOFF: '3',
        ANG_RATE_CUTOFF: '50',
        SKIP_DAYLT: 'YES',
        APPARENT: 'REFRACTED',
      },
      ...{
        REF_SYSTEM: 'B1950',
        QUANTITIES: '1,9',
        EXTRA_PREC: 'YES',
        userAgent: expect.stringMatching(/^Orrery\/\d+\.\d+/),
      },
    },
    {
      COMMAND: '1P; CAP; NOFRAG;',
      START_TIME: '2026-01-01 00:00:00',
      STEP_SIZE: '6h',
      VEC_CORR: 'LT+S',
      VEC_TABLE: '2',
      REF_PLANE: 'FRAME',
    },
  ]);
});

test.each([['1m'], [100_800]])(
  'a range of 100,801 rows with the step %j is split with none lost or doubled',
  async (step) => {
    const { query, requests, events } = await start();
    const { rows } = (await query({ epochs: { start: '2026-01-01', stop: '2026-03-12', step }, jobId: 'long' })).body;
    expect([rows.length, requests.length]).toEqual([100_801, 6]);
    expect(
      rows.filter(({ time_tdb }, minute) => Date.parse(`${time_tdb}Z`) !== Date.parse('2026-01-01') + minute * 60_000),
    ).toEqual([]);
    expect(events.findLast(({ type }) => type === 'progress')).toMatchObject({ jobId: 'long', done: 6, total: 6 });
  },
);

test('requests go one at a time, and are cached until refetch', async () => {
  const { query, requests, seen } = await start();
  await Promise.all(['2026-01-01', '2026-01-02', '2026-01-03'].map((epochs) => query({ epochs })));
  await query();
  expect([requests.length, seen.mostAtOnce]).toEqual([3, 1]);
  await query({ refetch: true });
  expect(requests).toHaveLength(4);
});

test('the cache drops its oldest replies, and those over a week old', () => {
  const { database } = openDatabase(tempDir());
  const cache = new ReplyCache(database, 10);
  for (const url of ['a', 'b', 'c']) cache.put(url, 'four', 0);
  expect([cache.get('a', 0), cache.get('b', 0), cache.get('c', 8 * 86_400_000)]).toEqual([
    undefined,
    'four',
    undefined,
  ]);
  database.close();
});

test.each([
  ['fails', status(503)],
  ['throttles', status(429, { 'retry-after': '1' })],
  ['drops the connection', (response, reply) => response.write(reply.slice(0, 400), () => response.destroy())],
  ['cuts its JSON short', (response, reply) => response.end(reply.slice(0, 400))],
  ['cuts its table short', (response, reply) => response.end(wrapReply(JSON.parse(reply).result.split('$$EOE')[0]))],
])('a server that %s is asked again', async (_name, fault) => {
  const { query, requests } = await start(fault);
  expect((await query()).body.rows).toHaveLength(1);
  expect(requests).toHaveLength(2);
});

test.each([
  ['keeps failing', Array(9).fill(status(500)), 502, 'answered 500', 4],
  ['stalls', [stall], 504, 'fell silent', 1],
  ['has moved on to version 2', [(response) => response.end(wrapReply('', '2.0'))], 502, 'version 2.0', 1],
  ['is a captive portal', [(response) => response.end('<html>Sign in</html>')], 502, 'no Horizons reply', 1],
])('a server that %s is given up on, and nothing is cached', async (_name, faults, code, reason, attempts) => {
  const { query, requests, call } = await start(...faults);
  expect(await query()).toMatchObject({ status: code, body: { error: expect.stringContaining(reason) } });
  expect([requests.length, call('list_jobs').jobs]).toEqual([attempts, []]);
  await query();
  expect(requests.length).toBeGreaterThan(attempts);
});

test('a server that asks for an hour of quiet is left alone', async () => {
  const { query, requests } = await start(status(429, { 'retry-after': '3600' }));
  expect(await query()).toMatchObject({ status: 502, body: { error: expect.stringContaining('Try again later') } });
  expect((await query()).body.error).toContain('Try again in 1 h');
  expect(requests).toHaveLength(1);
});

test('an origin is found by its other names, and the User-Agent says whom to contact', async () => {
  const { options, requests } = await startHorizons();
  const { call } = await startServer({ env: { ...options.env, ORRERY_CONTACT: 'ops@example.org\n' } });
  for (const origin of ['PSP', 'ceres', 'L2']) await call('horizons_query', { origin });
  expect(requests.map(({ CENTER }) => CENTER)).toEqual(['500@-96', '500@2000001', 'L2']);
  expect(requests[0]).toMatchObject({
    TIME_DIGITS: 'FRACSEC',
    userAgent: expect.stringMatching(/ \(ops@example\.org\)$/),
  });
});

test('with no network it says so, and the planets still come', async () => {
  const { query, close, post } = await start();
  close();
  expect(await query()).toMatchObject({
    status: 502,
    body: { code: 'remote_unreachable', error: 'JPL cannot be reached. Check the network.' },
  });
  expect((await post({ action: 'solar_configuration', bodies: ['PSP', 'Ulysses', 'Mars'] })).body).toMatchObject({
    rows: [{ body: 'Parker Solar Probe', positionSource: 'offline' }, { body: 'Mars' }],
    unavailable: [{ body: 'Ulysses', reason: expect.stringContaining('cannot be reached') }],
  });
});

test('a query is cancelled by its id, also while it waits, and by hanging up', async () => {
  const { query, call, url, requests } = await start(stall);
  const caller = new AbortController();
  const first = fetch(`${url}/api/horizons_query`, { signal: caller.signal }).catch(() => 'gone');
  await expect.poll(() => requests).toHaveLength(1);
  const second = query({ jobId: 'mine' });
  await expect.poll(() => call('cancel_job', { jobId: 'mine' }).wasRunning, { interval: 5 }).toBe(true);
  expect((await second).body.code).toBe('cancelled');
  caller.abort();
  await first;
  await expect.poll(() => call('list_jobs').jobs).toEqual([]);
  expect(requests).toHaveLength(1);
});

test.each([
  [
    { target: 'Io' },
    {
      code: 'ambiguous_target',
      field: 'target',
      candidates: [
        { id: '501', name: 'Io' },
        { id: '524', name: 'Iocaste' },
      ],
    },
  ],
  [{ target: 'Nonesuch' }, { code: 'unknown_target', field: 'target' }],
  [{ target: "1'\nCENTER='2" }, { field: 'target' }],
  [{ origin: { lon: 0, lat: 91 } }, { field: 'origin.lat' }],
  [{ epochs: Array.from({ length: 150 }, (_, day) => 2_451_545.123 + day) }, { code: 'url_too_long', field: 'epochs' }],
  [{ epochs: { start: '2026-01-02', stop: '2026-01-01', step: '1d' } }, { field: 'epochs.stop' }],
  [{ epochs: { start: '2026-01-01', stop: '2026-01-01 00:01', step: 121 } }, { field: 'epochs.step' }],
  [{ epochs: { start: '2020-01-01', stop: '2026-01-01', step: '1m' } }, { code: 'out_of_range', field: 'epochs' }],
])('bad input %# is refused', async (input, body) => {
  expect(await (await start()).query(input)).toMatchObject({ status: 400, body });
});

test('spacecraft work in solar_configuration and light_travel, and planets cause no request', async () => {
  const { call, requests } = await start();
  expect((await call('light_travel', { from: 'sun', to: 'Voyager 1' })).distanceAu).toBeCloseTo(2, 6);
  expect(
    await call('solar_configuration', { bodies: ['Earth', 'JUICE', 'stereo-a'], date: '2021-10-28' }),
  ).toMatchObject({
    rows: [{ body: 'Earth' }, { body: 'STEREO A', distanceAu: expect.closeTo(2, 6), positionSource: 'horizons' }],
    unavailable: [{ body: 'JUICE', reason: expect.stringContaining('No ephemeris') }],
  });
  expect(requests.map(({ COMMAND }) => COMMAND)).toEqual(['-31', '-28', '-234']);
  // Vectors are asked for in TDB.
  expect((requests[2].TLIST - 2_459_515.5) * 86_400).toBeCloseTo(69.18, 1);
});
