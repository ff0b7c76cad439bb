import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { findTraveller } from '../../src/main/engine/bodies/travellers.ts';
import { lastLines } from '../../src/main/remote/horizons/envelope.ts';
import { parseList } from '../../src/main/remote/horizons/lists.ts';
import { parseFeed, parseHapi } from '../../src/main/remote/wind-replies.ts';
import { reference, referenceText, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';
import { degreesApart } from '../support/tolerances.ts';

const csv = (name) => parse(referenceText(`horizons/${name}`), { columns: true });
const parseFile = (call, file) => call('horizons_parse', { text: referenceText(`horizons/${file}`) });

withReference('Solar-MACH and sunpy', () => {
  test('the 32 sunpy rows, to 0.02°', async () => {
    const { call } = startService();
    const { rows } = reference('heliographic.json');
    expect(rows).toHaveLength(32);
    for (const row of rows) {
      const ours = async (coordSys) =>
        (await call('solar_configuration', { date: row.utc, bodies: [row.body], coordSys })).rows[0];
      const [carrington, stonyhurst] = [await ours('Carrington'), await ours('Stonyhurst')];
      const errors = [
        degreesApart(carrington.longitude, row.carrington_lon_observer_sun_deg),
        degreesApart(stonyhurst.longitude, row.stonyhurst_lon_deg),
        degreesApart(carrington.latitude, row.latitude_deg),
      ];
      expect(Math.max(...errors), `${row.body} ${row.utc}`).toBeLessThan(0.02);
      expect(
        degreesApart(carrington.footpointLongitude, row.footpoint_carrington_deg_400kms),
        `${row.body} footpoint`,
      ).toBeLessThan(0.02);
    }
  });

  test('the planets in the saved tables, and every body under each of its keys', async () => {
    const { call } = startService();
    const { saved_coord_tables, bodies } = reference('heliographic.json');
    const FIELDS =
      'longitude latitude distanceAu earthLongitudeSeparation earthLatitudeSeparation vsw footpointLongitude referenceLongitudeSeparation referenceFootpointSeparation referenceLatitudeSeparation';
    let compared = 0;
    for (const { utc, reference_long, reference_lat, columns, rows } of saved_coord_tables) {
      for (const [body, ...values] of rows.filter(([name]) => /^(Mercury|Venus|Earth|Mars)$/.test(name))) {
        const input = {
          date: utc,
          bodies: [body],
          vsw: [values[5]],
          coordSys: columns[1].split(' ')[0],
          referenceLong: reference_long,
          referenceLat: reference_lat,
        };
        const [ours] = (await call('solar_configuration', input)).rows;
        values.forEach((value, index) =>
          expect(degreesApart(ours[FIELDS.split(' ')[index]], value)).toBeLessThan(0.02),
        );
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(7);
    for (const { keys, name, horizons_id } of bodies)
      for (const key of keys)
        expect(findTraveller(String(key))).toMatchObject({ name, horizonsId: String(horizons_id) });
  });

  test('recorded solar wind replies', () => {
    expect(parseFeed(referenceText('solar-wind/swpc_rtsw_wind_1m.json'))[0]).toMatchObject({
      utcMs: Date.parse('2026-09-25T16:21Z'),
      kmPerSecond: 468.6,
    });
    expect(parseHapi(referenceText('solar-wind/hapi_cdaweb_ace_mag.csv'))[1]).toEqual({
      utcMs: Date.parse('1997-09-02T01:00Z'),
      kmPerSecond: 3.701,
    });
  });
});

withReference('recorded Horizons replies', () => {
  test('each table has its rows, and each refusal its reason', async () => {
    const { call } = startService();
    const index = reference('horizons/index.json');
    const tables = index.filter(({ rows }) => rows !== undefined);
    expect(tables).toHaveLength(33);
    for (const { file, rows, target } of tables) {
      const ours = await parseFile(call, file);
      expect([ours.rows.length, ours.target], file).toEqual([rows, target]);
      const measured = ours.columns.filter((name) => /^(ra_|dec_|az$|alt$|dist$|v?[xyz]$|jd$)/.test(name));
      expect(
        ours.rows.flatMap((row) => measured.map((name) => row[name])).filter((cell) => typeof cell === 'string'),
        file,
      ).toEqual([]);
    }
    const REASONS = {
      'error_missing_operator.json': 'Missing operator in "301 CAP"',
      'aq_tlist_error.txt': 'no TLIST values found',
      'ambiguous_target_mars.txt': 'target: Mars Barycenter (4), Mars (499)',
      'ambiguous_center.txt': 'origin: Earth-Moon Barycenter (3), Earth (399)',
      'small_body_matches_2025.txt': 'Hebe (6)',
      'site_list_l2.txt': 'Ostrov Observatory, Constanta (L21)',
    };
    for (const [file, reason] of Object.entries(REASONS)) await expect(parseFile(call, file)).rejects.toThrow(reason);
    expect(parseList(lastLines(referenceText('horizons/major_bodies_2025.txt')))).toHaveLength(773);
  });

  test.each(
    ['ceres_2000', 'cydonia_palmsprings_1959', 'phobos_from_sun_1991'].flatMap((name) => [
      `${name}_observer`,
      `${name}_vectors`,
    ]),
  )("lhorizon's table for %s", async (name) => {
    const { rows } = await parseFile(startService().call, `${name}.json`);
    const expected = csv(`${name}.table.csv`);
    expect(rows).toHaveLength(expected.length);
    expected.forEach((row, index) => {
      for (const [column, cell] of Object.entries(row)) {
        const ours = rows[index][column];
        // lhorizon's light time is 1,000 times too large, and its Cydonia vectors come from another reply.
        const value = column === 'light_time' ? cell / 1000 : Number(cell);
        if (column.startsWith('time')) expect(ours).toContain(cell.replace(' ', 'T'));
        else if (typeof ours === 'string') expect(ours).toBe(cell.trim());
        else
          expect(Math.abs(ours - value), column).toBeLessThanOrEqual(
            Math.abs(value) * (name === 'cydonia_palmsprings_1959_vectors' ? 1e-5 : 1e-12),
          );
      }
    });
  });

  test('8.5°N 31.4°E is recovered from all 27 Tranquility pointings to 0.01°', async () => {
    const { rows } = await startService().call('surface_targets', {
      centers: csv('tranquility_2021_center.csv'),
      pointings: csv('tranquility_2021_target.csv'),
    });
    expect(rows).toHaveLength(27);
    for (const { lon, lat } of rows) expect(Math.max(Math.abs(lon - 31.4), Math.abs(lat - 8.5))).toBeLessThan(0.01);
  });

  test("the Sun's altitude at Jezero, over three years, to 0.01°", async () => {
    const expected = csv('mars_sun_angle_jezero.csv');
    const { rows } = await startService().call('ephemeris', {
      target: 'sun',
      origin: { body: 499, lon: 77.5, lat: 18.4 },
      epochs: expected.map(({ time }) => time),
    });
    expect(rows).toHaveLength(226);
    rows.forEach(({ alt }, index) => expect(Math.abs(alt - expected[index].alt)).toBeLessThan(0.01));
  });

  test('the offline ephemeris follows Horizons from Earth to Cydonia', async () => {
    const { call } = startService();
    const where = { target: { body: 'mars', lon: 9.46, lat: 40.75 }, origin: { lon: 116.54, lat: 33.8 } };
    const [seen] = (await parseFile(call, 'cydonia_palmsprings_1959_observer.json')).rows;
    const [ours] = (await call('ephemeris', { ...where, epochs: seen.time })).rows;
    for (const column of [
      'ra_ast',
      'dec_ast',
      'ra_app',
      'dec_app',
      'ra_app_icrf',
      'az',
      'alt',
      'ill',
      'sub_lat',
      'sun_sub_lat',
    ])
      expect(degreesApart(ours[column], seen[column]), column).toBeLessThan(0.02);
    for (const column of ['sub_lon', 'sun_sub_lon'])
      expect(degreesApart(-ours[column], seen[column]), column).toBeLessThan(0.02);

    const [state] = (await parseFile(call, 'cydonia_palmsprings_1959_vectors.json')).rows;
    // ΔT was 32.7 s in 1959.
    const [moved] = (await call('ephemeris', { ...where, epochs: '1958-12-31T23:59:27.3Z' })).rows;
    expect(Math.hypot(moved.x - state.x, moved.y - state.y, moved.z - state.z)).toBeLessThan(0.03 * 299_792_458);
    expect(Math.hypot(moved.vx - state.vx, moved.vy - state.vy, moved.vz - state.vz)).toBeLessThan(5);
  });
});
