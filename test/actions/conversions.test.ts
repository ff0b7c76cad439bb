import { expect, test } from 'vitest';
import { startOrrery } from '../support/process.ts';
import { refusal, startServer, startService, tempDir } from '../support/service.ts';

// SPICE's zero of ephemeris time is 2000-01-01 12:00 TDB, which is 11:58:55.816 UTC.
test.each([
  { et: [0] },
  { dates: ['2000-01-01T12:00:00'], scale: 'tdb' },
  { dates: ['2000-01-01T12:00:00'], scale: 'TT' },
  { jd: [2_451_545], scale: 'TDB' },
  { jd: [2_451_545 - 64.184 / 86_400] },
])('time_scales reads %j', (input) => {
  const [time] = startService().call('time_scales', input).times;
  expect(time).toMatchObject({
    utc: '2000-01-01T11:58:55.816Z',
    tdb: '2000-01-01T12:00:00.000',
    et: expect.closeTo(0, 3),
  });
});

test('TDB turns into ephemeris time exactly, even inside a leap second', () => {
  const { call } = startService();
  const tdb = '2017-01-01T00:01:08.700';
  const [time] = call('time_scales', { dates: [tdb], scale: 'TDB' }).times;
  expect(time.et).toBeCloseTo((Date.parse(`${tdb}Z`) - Date.UTC(2000, 0, 1, 12)) / 1000, 5);
  expect(refusal(() => call('time_scales', { jd: [1] }))).toMatchObject({ code: 'date_out_of_range', field: 'jd' });
  expect(refusal(() => call('time_scales', { jd: [2_451_545], et: [0] })).code).toBe('conflicting_fields');
});

test.each([
  ['2020/12/12', '2020-12-12T00:00:00.000Z'],
  ['2021-4-1 1:00:00', '2021-04-01T01:00:00.000Z'],
  ['2021/4/1 23:15', '2021-04-01T23:15:00.000Z'],
])('%s is an instant in UTC wherever one is taken', async (date, iso) => {
  const { call } = startService();
  expect((await call('solar_configuration', { bodies: ['Earth'], date })).utcIso).toBe(iso);
  expect(call('time_scales', { dates: [date] }).times[0].utc).toBe(iso);
  expect(refusal(() => call('planet_time', { planet: 'mars', date: '2021/2/30' })).code).toBe('impossible_date');
});

test('a point goes from Stonyhurst to Carrington and back', () => {
  const { call } = startService();
  // By Meeus's example, Carrington rotation 1699 began at this time, so the centre of the disc was at longitude 0.
  const date = '1980-08-29T05:20Z';
  const convert = (point, from, to) => call('convert_coordinates', { points: [point], from, to, date }).points[0];
  const there = convert({ lon: -40, lat: 15 }, 'Stonyhurst', 'Carrington');
  expect([there.lon, there.lat]).toEqual([expect.closeTo(320, 0), expect.closeTo(15, 8)]);
  expect(convert({ lon: there.lon, lat: there.lat }, 'carrington', 'stonyhurst').lon).toBeCloseTo(-40, 8);
});

test("a plot takes matplotlib's colours and line styles", async () => {
  const { call } = startService();
  const backgroundSpirals = { count: 2, style: '-.', color: 'C1' };
  const { svg } = await call('solar_plot', {
    bodies: ['Earth'],
    longSector: [0, 20],
    longSectorColor: 'r',
    backgroundSpirals,
  });
  for (const part of ['#ff0000', '#ff7f0e', '7 3 1.5 3']) expect(svg).toContain(part);
  expect(refusal(() => call('solar_plot', { longSectorColor: '"><script>' })).field).toBe('longSectorColor');
});

test('a plot comes as a PNG over HTTP and from the command line', async () => {
  const { url } = await startServer();
  const response = await fetch(`${url}/api/solar_plot.png?bodies=Earth,Mars&width=500&height=400`);
  const png = Buffer.from(await response.arrayBuffer());
  expect(response.headers.get('content-type')).toBe('image/png');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 500, 400]);
  const { code, stdout } = await startOrrery([
    'solar-plot',
    '--bodies',
    'Earth',
    '--as',
    'png',
    '--data-dir',
    tempDir(),
  ]).finished;
  expect([code, stdout.slice(1, 4)]).toEqual([0, 'PNG']);
});
