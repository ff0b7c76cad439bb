import { describe, expect, test } from 'vitest';
import { startHorizons } from '../support/horizons.ts';
import { startStandIn } from '../support/process.ts';
import { startServer, startService } from '../support/service.ts';

const near = (value) => expect.toSatisfy((ours) => Math.abs(ours - value) < 0.02);

describe('solar_configuration', () => {
  test("agrees with Solar-MACH's own table for 2021-06-01", async () => {
    const { rows } = await startService().call('solar_configuration', {
      date: '2021-06-01T12:00Z',
      bodies: ['Venus', 499],
      vsw: [350, 350],
      referenceLong: 0,
      referenceLat: 0,
    });
    expect(rows).toMatchObject([
      {
        ...{
          longitude: near(304.308841),
          latitude: near(-2.40523),
          distanceAu: expect.closeTo(0.718663, 4),
          footpointLongitude: near(355.463238),
          vswSource: 'given',
        },
        ...{
          earthLongitudeSeparation: near(-137.424553),
          earthLatitudeSeparation: near(-1.797654),
          referenceLatitudeSeparation: near(-2.40523),
        },
        ...{ referenceLongitudeSeparation: near(-55.691159), referenceFootpointSeparation: near(-4.536762) },
      },
      { body: 'Mars', footpointLongitude: near(86.72292) },
    ]);
  });

  test('Stonyhurst counts from Earth, and the source surface shortens the spiral', async () => {
    const earth = async (more) =>
      (
        await startService().call('solar_configuration', {
          date: '2022-06-01T12:00Z',
          bodies: 'Earth',
          coordSys: 'stonyhurst',
          ...more,
        })
      ).rows[0];
    expect(await earth()).toMatchObject({ longitude: 0, footpointLongitude: near(63.349329), vswSource: 'default' });
    // 1.5 solar radii at 400 km/s take 2,609 s, in which the Sun turns 0.438°.
    expect(await earth({ targetSolarRadius: 2.5, diffRot: false })).toMatchObject({
      footpointLongitude: near(63.349329 - 0.438),
      solarRotationDegPerDay: 14.5,
    });
  });

  test('comes as CSV', async () => {
    const response = await fetch(`${(await startServer()).url}/api/solar_configuration.csv?bodies=Earth,Mars`);
    expect((await response.text()).split('\r\n').map((line) => line.split(',')[0])).toEqual([
      'body',
      'Earth',
      'Mars',
      '',
    ]);
  });
});

describe('solar wind', () => {
  const feed = JSON.stringify([
    { time_tag: '2026-03-16T15:05:00', active: true, proton_speed: 500 },
    { time_tag: '2026-03-16T15:05:00', active: false, source: 'ACE', proton_speed: 900 },
    { time_tag: '2026-03-16T15:04:00', active: true, proton_speed: null },
    { time_tag: '2026-03-16T15:03:00', active: true, proton_speed: 520 },
    { time_tag: '2026-03-16T14:59:00', active: true, proton_speed: 300 },
  ]).replace('null', 'NaN');
  const header = '#{"status": {"code": 1200},\r\n#"parameters": [{"fill": null}, {"fill": "999.9"}]}\r\n';
  const hapi = `${header}2023-02-28T14:30:00Z,700\r\n2023-02-28T15:00:00Z,610\r\n2023-02-28T15:10:00Z,999.9\r\n2023-02-28T15:20:00Z,-1.0E31\r\n2023-02-28T15:40:00Z,620\r\n`;

  async function winds(input) {
    const paths = [];
    const { url } = await startStandIn((request, response) => {
      paths.push(request.url);
      if (request.url.includes('STB_'))
        return response.writeHead(400).end('{"status": {"code": 1405, "message": "time outside valid range"}}');
      response.end(request.url.startsWith('/hapi/data?') ? hapi : feed);
    });
    const { options } = await startHorizons();
    const { rows } = await startService({
      env: { ...options.env, ORRERY_SWPC_URL: url, ORRERY_HAPI_URL: `${url}/hapi` },
    }).call('solar_configuration', input);
    return { paths, rows: rows.map(({ vsw, vswSource, vswNote }) => [vsw, vswSource, vswNote]) };
  }

  test('is not measured unless asked for', async () => {
    expect(await winds({ bodies: ['Earth'] })).toEqual({
      paths: [],
      rows: [[400, 'default', expect.stringContaining('no measurement was asked for')]],
    });
  });

  test("today's comes from NOAA's active spacecraft, as the nearest hour's mean", async () => {
    expect((await winds({ bodies: ['Earth', 'Mars'], measureVsw: true, defaultVsw: 380 })).rows).toEqual([
      [510, 'measured', expect.stringContaining('NOAA')],
      [380, 'default', 'No solar wind is measured at Mars.'],
    ]);
  });

  test('ACE gets its own speed, from the same one request', async () => {
    const { paths, rows } = await winds({ bodies: ['Earth', 'ACE'], measureVsw: true });
    expect([paths.length, rows.map(([speed]) => speed)]).toEqual([1, [510, 900]]);
  });

  test('late in an hour, the mean is still that of this hour', async () => {
    const { rows } = await winds({ bodies: ['Earth'], measureVsw: true, date: '2023-02-28T14:45Z' });
    expect(rows[0][0]).toBe(700);
  });

  test('an older one comes from CDAWeb without its fill values, and a gap gives the default', async () => {
    const { paths, rows } = await winds({ bodies: ['Earth'], measureVsw: true, date: '2023-02-28T15:00Z' });
    expect(rows).toEqual([[615, 'measured', expect.stringContaining('OMNI2_H0_MRG1HR')]]);
    expect(paths).toEqual([
      expect.stringContaining('id=OMNI2_H0_MRG1HR&parameters=V1800&time.min=2023-02-28T14:00:00Z'),
    ]);
    expect((await winds({ bodies: ['Earth'], measureVsw: true, date: '2020-01-01' })).rows).toEqual([
      [400, 'default', expect.stringContaining('no measurement then')],
    ]);
  });
});

describe('solar_plot', () => {
  const draw = async (options) =>
    (await startService().call('solar_plot', { bodies: ['Earth', 'Mars'], ...options })).svg;
  const count = (svg, name) => svg.split(`class="${name}"`).length - 1;

  test.each([
    [{}, { spiral: 2, 'sun-line': 0, page: 1, reference: 0, sector: 0 }],
    [
      { plotSpirals: false, plotSunBodyLine: true, delayLines: true, transparent: true },
      { spiral: 0, 'sun-line': 2, delay: 1, page: 0 },
    ],
    [
      { referenceLong: 30, longSector: [350, 20], backgroundSpirals: { count: 12 } },
      { reference: 2, sector: 1, background: 12 },
    ],
  ])('%j draws %j', async (options, marks) => {
    const svg = await draw(options);
    expect(Object.fromEntries(Object.keys(marks).map((name) => [name, count(svg, name)]))).toEqual(marks);
    expect(svg).not.toContain('NaN');
  });

  test('Earth lies at the offset, and its spiral passes through it', async () => {
    for (const [longOffset, direction] of [
      [270, [0, 1]],
      [0, [1, 0]],
    ]) {
      const svg = await draw({ longOffset, bodies: ['Earth'] });
      const [x, y] = /class="marker" cx="(.+?)" cy="(.+?)"/.exec(svg).slice(1).map(Number);
      expect([Math.sign(Math.round(x - 320)), Math.sign(Math.round(y - 335))].map(Math.abs)).toEqual(direction);
      const points = /d="M([^"]+)"[^>]*class="spiral"/
        .exec(svg)[1]
        .split('L')
        .map((point) => point.split(' '));
      expect(Math.min(...points.map(([px, py]) => Math.hypot(px - x, py - y)))).toBeLessThan(7);
    }
  });

  test('markers, colours and size are as asked, and a sector can bend', async () => {
    const svg = await draw({
      markers: 'letters',
      longSector: [0, 30],
      longSectorColor: '#00ff00',
      longSectorAlpha: 0.25,
      width: 500,
      height: 700,
    });
    expect(svg).toMatch(/^<svg [^>]*width="500" height="700".*fill="#00ff00" fill-opacity="0.25".*>B<\/text>/);
    expect(await draw({ longSector: [0, 30], longSectorVsw: [300, 600] })).not.toBe(
      await draw({ longSector: [0, 30] }),
    );
  });
});

describe('offline ephemeris and targeting', () => {
  test('the Sun from Jezero agrees with Horizons', async () => {
    const { rows } = await startService().call('ephemeris', {
      target: 'sun',
      origin: { body: 'mars', lon: 77.5, lat: 18.4 },
      epochs: '2020-01-01',
    });
    expect(Math.max(Math.abs(rows[0].az - 320.528245), Math.abs(rows[0].alt + 42.121465))).toBeLessThan(0.01);
  });

  // Horizons: the Moon's centre, and 8.5°N 31.4°E, from Earth's centre.
  const date = '2021-06-01T02:00Z';
  const centre = { ra: 329.87021, dec: -17.7353, dist: 383_315_925.3 };
  const site = { ra: 329.76314, dec: -17.76172 };

  test('a pointing finds Mare Tranquillitatis, the far side lies behind it, and a miss is null', async () => {
    const aim = async (more) =>
      (
        await startService().call('surface_targets', {
          date,
          centers: [centre],
          pointings: [site, { ra: 0, dec: 0 }, { ra: 149.87021, dec: 17.7353 }],
          ...more,
        })
      ).rows;
    const [[hit, ...misses], [far]] = [await aim(), await aim({ side: 'far' })];
    expect(Math.max(Math.abs(hit.lon - 31.4), Math.abs(hit.lat - 8.5))).toBeLessThan(0.01);
    expect(misses).toMatchObject([{ lon: null, x: null }, { lon: null }]);
    expect(Math.hypot(far.x - hit.x, far.y - hit.y, far.z - hit.z)).toBeCloseTo(far.dist - hit.dist, -2);
    expect((await aim({ radiusKm: 100 }))[0].lon).toBeNull();
  });

  test('a grid in azimuth and altitude finds the site that it was aimed at', async () => {
    const { call } = startService();
    const origin = { lon: 13.4, lat: 52.5 };
    const [{ az, alt }] = (
      await call('ephemeris', { target: { body: 'moon', lon: 31.4, lat: 8.5 }, origin, epochs: date })
    ).rows;
    const { rows, hits } = await call('surface_targets', {
      origin,
      date,
      grid: { az: [az, az + 2], alt: [alt, alt + 2] },
    });
    expect([hits, rows.length, rows[0].lon, rows[0].lat]).toEqual([1, 4, near(31.4), near(8.5)]);
  });

  test("frames turn: the ecliptic's pole, and that of Mars by Horizons", async () => {
    const pole = async (from) =>
      (
        await startService().call('convert_coordinates', {
          points: [{ lon: 0, lat: 90, radius: 2 }],
          from,
          to: 'J2000',
          date: '1970-01-01',
        })
      ).points[0];
    expect(await pole('ECLIPJ2000')).toMatchObject({
      lon: expect.closeTo(270, 6),
      lat: expect.closeTo(66.560709, 5),
      radius: expect.closeTo(2, 9),
    });
    expect(await pole('IAU_MARS')).toMatchObject({
      lon: expect.closeTo(317.71326, 2),
      lat: expect.closeTo(52.90477, 2),
    });
  });

  test('TDB agrees with Horizons, and ET with SPICE', () => {
    const { times } = startService().call('time_scales', { dates: ['2020-11-27T15:34Z', '2000-01-01T12:00Z'] });
    expect(times).toMatchObject([
      { tdbMinusUtcSeconds: expect.closeTo(69.182975, 4) },
      { jd: 2_451_545, et: expect.closeTo(64.183927, 5), tt: '2000-01-01T12:01:04.184' },
    ]);
  });
});

test('a body that cannot be placed is named in the files too, and its markup stays text', async () => {
  const { url } = await startServer();
  const fileOf = async (name) =>
    (await fetch(`${url}/api/${name}?bodies=${encodeURIComponent('["Earth","=<b>&;"]')}`)).text();
  expect(await fileOf('solar_configuration.csv')).toMatch(/reason\r\n.*\r\n"'=<b>&;",.*JPL cannot be reached/);
  const svg = await fileOf('solar_plot.svg');
  expect([svg.includes('without ='), svg.includes('<b>')]).toEqual([true, false]);
});
