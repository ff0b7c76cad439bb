import { expect, test } from 'vitest';
import { readPlace } from '../../../src/main/engine/places/reading.ts';
import { toPlace } from '../../../src/main/host/places.ts';
import { planet } from '../../support/places.ts';
import { secondsFrom } from '../../support/tolerances.ts';

const read = (utc, fields = {}) => readPlace(toPlace(planet('mars', fields)), Date.parse(utc));

test("Mars24's first worked example", () => {
  const reading = read('2000-01-06T00:00Z');
  expect(reading).toMatchObject({ hour: 23, minute: 59, second: 39, timeString: '23:59', timeStringFull: '23:59:39' });
  expect(reading.localHour).toBeCloseTo(23.99425, 5);
  expect(reading.trueSolarHour).toBeCloseTo(23.6484, 4);
  expect(reading.solarLongitude).toBeCloseTo(277.18758, 4);
  expect(90 - reading.sunElevationDeg).toBeCloseTo(154.26182, 3);
  expect(reading.sunAzimuthDeg).toBeCloseTo(191.03905, 3);
  expect(reading).toMatchObject({ season: 'winter', yearNumber: 24, dayNumber: 44_795, dowName: 'Wednesday' });
});

test("Mars24's second worked example, at Spirit's site", () => {
  expect(read('2004-01-03T13:46:31Z').localHour).toBeCloseTo(13.16537, 5);
  const reading = read('2004-01-03T13:46:31Z', { longitude: -184.702, latitude: -14.64 });
  expect(reading.localHour).toBeCloseTo(0.8519, 4);
  expect(Math.abs(reading.trueSolarHour - 0.00025)).toBeLessThan(1e-4);
  expect(reading.solarLongitude).toBeCloseTo(327.32416, 4);
  expect(Math.abs(90 - reading.sunElevationDeg - 151.93895)).toBeLessThan(1e-3);
  expect(reading.season).toBe('summer');
});

// PDS labels, and the timetables of the PDS Analyst's Notebook.
test.each([
  ['Curiosity', '2017-04-11T20:23:54.397Z', 1664, '12:20:10.483'],
  ['Perseverance', '2021-05-03T15:24:36.516Z', 72, '11:11:35.372'],
  ['Spirit', '2006-10-27T12:34:07Z', 1001, '10:52:33'],
  ['Opportunity', '2017-11-06T19:33:48Z', 4901, '11:08:15'],
])("%s's clock at %s agrees with its own record to 4 s", (mission, utc, sol, time) => {
  const reading = read(utc, { mission });
  expect(reading.missionSol).toBe(sol);
  expect(secondsFrom(reading.localHour, time)).toBeLessThan(4);
});

test('Pathfinder lands on sol 1 and keeps true solar time', () => {
  const reading = read('1997-07-04T16:56:55Z', { mission: 'pathfinder' });
  expect(reading.missionSol).toBe(1);
  expect(reading.localHour).toBeCloseTo(reading.trueSolarHour, 6);
});

test('Mars Year 39 begins on 2026-09-30 (Piqueux et al. 2015)', () => {
  expect(read('2026-09-30T07:00Z')).toMatchObject({ yearNumber: 38, season: 'winter' });
  expect(read('2026-09-30T09:00Z')).toMatchObject({ yearNumber: 39, dayInYear: 0, season: 'spring' });
});

// Gangale's table of landings.
test.each([
  ['1976-07-20T11:53Z', '14 Mina 195'],
  ['2012-08-06T05:17Z', '13 Rishabha 214'],
  ['2021-02-18T20:55Z', '13 Sagittarius 219'],
])('%s is %s in the Darian calendar', (utc, darian) => {
  expect(read(utc).darian).toBe(darian);
});
