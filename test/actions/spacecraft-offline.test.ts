import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { placingsFor, travellerNamed } from '../../src/main/app/trajectories.ts';
import { placingAt, placingsOf } from '../../src/main/engine/bodies/whereabouts.ts';
import { julianDayToMs, tdbToUtcMs } from '../../src/main/engine/time/scales.ts';
import { resourceFile } from '../../src/main/host/paths.ts';
import { startHorizons } from '../support/horizons.ts';
import { apartKm, AU_KM, LIGHT_SECOND_KM } from '../support/orbits.ts';
import { refusal, startService } from '../support/service.ts';

/**
 * These are JPL Horizons' positions, in km from the Sun in the ICRF, as saved in the GitHub repositories MikeBertin/orrery
 * (July 2026) and, for Ceres, shotif/starman-reborn (October 2026). None of them is a state of the bundled table.
 */
const ROWS = [
  ['Voyager 1', 2461272.5, -4_804_007_638, -24_610_998_206, 5_432_372_324],
  ['Parker Solar Probe', 2460669.5, -8_093_083, -3_475_714, -1_051_566],
  ['Solar Orbiter', 2460898.5, -72_921_313, 63_392_562, 30_173_257],
  ['James Webb Space Telescope', 2461098.5, -138_308_523, 51_571_532, 22_565_008],
  ['Lucy', 2461704.5, -436_526_029, -663_135_783, -312_963_000],
  ['Ceres', 2461580.5, -319_472_284, 154_892_312, 138_077_131],
] as const;

const fromEarth = (call, to, date) => call('light_travel', { from: 'earth', to, date, offline: true });

function endOf(call, name) {
  const endMs = Date.parse(call('list_trajectories').trajectories.find((each) => each.name === name).endIso);
  return (days: number) => new Date(endMs + days * 86_400_000).toISOString();
}

test.each(ROWS)("%s is within 0.15 light-seconds of JPL's position", (name, jd, ...position) => {
  const { context } = startService().service;
  const utcMs = tdbToUtcMs(julianDayToMs(jd));
  const { track, note } = placingAt(placingsFor(travellerNamed(name, context), context), utcMs);
  expect(note).toBeUndefined();
  expect(apartKm(track(utcMs), position) / LIGHT_SECOND_KM).toBeLessThan(0.15);
});

test('Voyager 1 passes one light-day from Earth on 18 November 2026', () => {
  const { call } = startService();
  const lightDays = (date) => fromEarth(call, 'Voyager 1', date).distanceKm / LIGHT_SECOND_KM / 86_400;
  expect(lightDays('2026-11-18')).toBeLessThan(1);
  expect(lightDays('2026-11-19')).toBeGreaterThan(1);
});

test('offline asks nobody, and without it Horizons is asked first', async () => {
  const { options, requests } = await startHorizons();
  const { call } = startService(options);
  expect(fromEarth(call, 'Voyager 2').notes).toEqual([]);
  const { rows } = await call('solar_configuration', { bodies: ['PSP', 'SolO', 'STEREO A'], offline: true });
  expect(rows.map((row) => row.positionSource)).toEqual(['offline', 'offline', 'offline']);
  expect(requests).toEqual([]);

  expect((await call('light_travel', { from: 'sun', to: 'Voyager 2' })).distanceAu).toBeCloseTo(2, 3);
  expect(requests).toHaveLength(1);
});

test('if JPL cannot be reached the table serves, with a note', async () => {
  const { options, close } = await startHorizons();
  close();
  const { call } = startService(options);
  expect(await call('light_travel', { from: 'earth', to: 'Voyager 1' })).toEqual({
    ...fromEarth(call, 'Voyager 1'),
    notes: ['JPL cannot be reached, so Voyager 1 is placed by what Orrery has stored.'],
  });
  await expect(call('light_travel', { from: 'earth', to: 'Hera', date: '2045-01-01' })).rejects.toThrow(
    /^JPL cannot be reached\. Check the network\. The trajectory of Hera ends on /,
  );
});

test.each([
  ['BepiColombo', '29 October 2026'],
  ['Hera', '2 November 2026'],
])('%s is refused past its end, with the date', (name, date) => {
  const { call } = startService();
  expect(fromEarth(call, name, '2026-10-28').notes).toEqual([]);
  expect(refusal(() => fromEarth(call, name, '2026-12-25'))).toEqual({
    code: 'no_trajectory',
    field: 'to',
    message: `The trajectory of ${name} ends on ${date}. “Update trajectories” in Solar system fetches it from JPL.`,
  });
});

test('a date before a table starts is refused, and so is a body that has none', () => {
  const { call } = startService();
  expect(refusal(() => fromEarth(call, 'Lucy', '2020-01-01')).message).toMatch(/starts on 17 October 2021/);
  expect(refusal(() => fromEarth(call, 'Ulysses')).message).toMatch(/^Orrery has no trajectory of Ulysses/);
});

test('STEREO A is carried on for five years, with an error that grows', () => {
  const { call } = startService();
  const afterEnd = endOf(call, 'STEREO A');
  const notes = (days) => fromEarth(call, 'STEREO A', afterEnd(days)).notes;
  expect(notes(-1)).toEqual([]);
  expect(notes(1)).toEqual([expect.stringMatching(/^The table of STEREO A ends on .* off by 0\.5 s of light time/)]);
  expect(notes(400)).toEqual([expect.stringContaining('off by 2 s')]);
  expect(refusal(() => notes(5 * 366)).code).toBe('no_trajectory');
});

test.each([
  ['SOHO', 'L1', -1],
  ['JWST', 'L2', 1],
])('%s is placed at %s, 1.5 million km from Earth on the line from the Sun', (to, point, side) => {
  const { call } = startService();
  const date = '2045-04-03';
  const fromSun = (body) => call('light_travel', { from: 'sun', to: body, date, offline: true }).distanceKm;
  const { distanceKm, notes } = fromEarth(call, to, date);
  expect(notes).toEqual([expect.stringMatching(new RegExp(`is placed at ${point}, and may be [\\d,]+ km from there`))]);
  expect(distanceKm / 1e6).toBeCloseTo(1.5, 1);
  expect((fromSun(to) - fromSun('earth')) / 1e6).toBeCloseTo(1.5 * side, 1);
});

test('Webb, placed at L2, is as near to its table as the note says', () => {
  const { context } = startService().service;
  const who = travellerNamed('JWST', context);
  const [[table], [station]] = [placingsFor(who, context), placingsOf(who, undefined)];
  for (let utcMs = table.startMs; utcMs < table.endMs; utcMs += 5 * 86_400_000) {
    const { x, y, z } = table.track(utcMs);
    expect(apartKm(station.track(utcMs), [x * AU_KM, y * AU_KM, z * AU_KM])).toBeLessThan(station.note.values.km);
  }
});

test('an orbiter is placed at its planet from its arrival on', () => {
  const { call } = startService();
  expect(fromEarth(call, 'Juno')).toMatchObject({
    oneWaySeconds: fromEarth(call, 'jupiter').oneWaySeconds,
    notes: ['Juno is placed at Jupiter, and may be 8,200,000 km from there, or 30 s of light time.'],
  });
  expect(fromEarth(call, 'MRO').oneWaySeconds).toBe(fromEarth(call, 'mars').oneWaySeconds);
  expect(refusal(() => fromEarth(call, 'Juno', '2015-01-01')).message).toMatch(/starts on 5 July 2016/);
});

test('the bundled table is under 100 KB', () => {
  expect(statSync(resourceFile('trajectories.tsv')).size).toBeLessThan(100_000);
});
