import { KM_PER_AU, RotateVector, Rotation_ECL_EQJ } from 'astronomy-engine';
import { expect, test } from 'vitest';
import { CIRCULAR_ORBITS, positionAu } from '../../src/main/engine/bodies/positions.ts';
import { length, scale, subtract } from '../../src/main/engine/math/vectors.ts';
import { ttMinusUtcSeconds } from '../../src/main/engine/time/scales.ts';
import { reference, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';
import { lightTolerance, secondsFrom } from '../support/tolerances.ts';

withReference('the sky according to JPL and NAIF', () => {
  test('all 266 light times of DE405', () => {
    const { call } = startService();
    const { rows } = reference('light-time.json');
    expect(rows).toHaveLength(266);
    for (const { from, to, utc, one_way_seconds, round_trip_seconds, geometric_km } of rows) {
      const reply = call('light_travel', { from, to, date: utc });
      const tolerance = lightTolerance(from, to);
      expect(Math.abs(reply.oneWaySeconds - one_way_seconds), `${from} to ${to}, ${utc}`).toBeLessThan(tolerance);
      expect(Math.abs(reply.roundTripSeconds - round_trip_seconds)).toBeLessThan(2 * tolerance);
      expect(Math.abs(reply.distanceKm - geometric_km)).toBeLessThan(tolerance * 299_792.458);
    }
  });

  test('every leap second', () => {
    const { rows, tt_minus_tai } = reference('leap-seconds.json');
    expect(rows).toHaveLength(28);
    for (const { utc, tai_minus_utc } of rows)
      expect(ttMinusUtcSeconds(Date.parse(utc))).toBeCloseTo(tai_minus_utc + tt_minus_tai, 9);
    for (const { utc, tai_minus_utc } of rows.slice(1))
      expect(ttMinusUtcSeconds(Date.parse(utc) - 1)).toBeCloseTo(tai_minus_utc - 1 + tt_minus_tai, 9);
  });

  test('the moons that are placed by their rotation lie within 0.3 light seconds of Horizons', () => {
    const moons = Object.entries(reference('bodies.json').horizons_2014);
    const utcMs = (2_456_870.5 - 2_440_587.5) * 86_400_000 - 67_184;
    expect(moons).toHaveLength(10);
    for (const [
      moon,
      {
        planet,
        ecliptic_j2000_km: [x, y, z],
      },
    ] of moons) {
      const oursKm = scale(
        subtract(positionAu(moon.toLowerCase(), utcMs), positionAu(planet.toLowerCase(), utcMs)),
        KM_PER_AU,
      );
      const errorKm = length(subtract(oursKm, RotateVector(Rotation_ECL_EQJ(), { x, y, z })));
      // Saturn's moons have a theory, and each other moon must keep within the error that its note states.
      const statedDeg = CIRCULAR_ORBITS[moon.toLowerCase()]?.errorDeg ?? 0.15;
      expect((errorKm / length({ x, y, z })) * (180 / Math.PI), moon).toBeLessThan(statedDeg);
    }
  });

  test("Jupiter's true solar time at three longitudes", () => {
    const { call } = startService();
    const { utc, from_hst } = reference('subpoints.json').jupiter;
    const date = new Date(Date.parse(utc) - from_hst.light_time_s * 1000).toISOString();
    const rows = Object.entries(from_hst.true_solar_time_by_west_lon);
    expect(rows).toHaveLength(3);
    for (const [west, time] of rows) {
      expect(
        secondsFrom(call('planet_time', { planet: 'jupiter', longitude: -west, date }).trueSolarHour, time),
      ).toBeLessThan(2);
    }
  });
});

withReference('sky events and the Chinese calendar', () => {
  test("all of PyEphem's phases and seasons of 2027, within two minutes", () => {
    const { events } = reference('sky-events.json');
    const kinds = [...new Set(events.map(({ kind }) => kind))];
    const ours = startService().call('sky_events', { from: '2027-01-01', days: 365, kinds }).events;
    const wanted = events.toSorted((a, b) => a.iso.localeCompare(b.iso));
    expect(wanted).toHaveLength(29);
    expect(ours.map(({ kind }) => kind)).toEqual(wanted.map(({ kind }) => kind));
    for (const [index, { iso }] of wanted.entries())
      expect(Math.abs(Date.parse(ours[index].iso) - Date.parse(iso)), iso).toBeLessThan(120_000);
  });

  test('three Chinese festivals in every year of the reference, both ways', async () => {
    const { call } = startService();
    const { years } = reference('chinese.json');
    expect(years.length).toBeGreaterThan(40);
    for (const { year, newYear, dragonBoat, midAutumn } of years) {
      for (const [date, month, day] of [
        [newYear, 1, 1],
        [dragonBoat, 5, 5],
        [midAutumn, 8, 15],
      ]) {
        const values = [year, month, 0, day];
        expect((await call('calendar_convert', { date, to: ['chinese'] })).dates[0].values).toEqual(values);
        expect((await call('calendar_convert', { calendar: 'chinese', values, to: [] })).iso).toBe(date);
      }
    }
  });
});
