import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/shared/units.ts';
import { startService } from '../support/service.ts';

const iso = (utcMs: number) => new Date(utcMs).toISOString();

test('Voyager 1 passes one light-day from Earth in November 2026', () => {
  const { points, notes } = startService().call('light_delays', { to: 'voyager 1', start: '2026-10-01', days: 90 });
  expect(iso(points.find(({ oneWaySeconds }) => oneWaySeconds >= 86_400).atMs)).toMatch(/^2026-11/);
  expect(notes).toEqual([]);
});

test('delays and conjunctions stop where the table does, and name the date', () => {
  const { call } = startService();
  const asked = { to: 'PSP', start: '2029-01-01', days: 730 };
  const { trajectory } = call('list_bodies').bodies.find(({ name }) => name === 'Parker Solar Probe');
  const endMs = Date.parse(trajectory.endIso);
  const [delays, blocked] = [call('light_delays', asked), call('list_conjunctions', asked)];
  expect(Math.floor((endMs - delays.points.at(-1).atMs) / DAY_MS)).toBe(0);
  expect(blocked.conjunctions.length).toBeGreaterThan(0);
  expect(blocked.conjunctions.at(-1).endMs).toBeLessThanOrEqual(endMs + 60_000);
  for (const { notes } of [delays, blocked]) expect(notes.join()).toMatch(/Parker Solar Probe ends on .*2030/);
});

test.each(['light_delays', 'list_conjunctions'])('%s refuses what it cannot place at all', (name) => {
  const { call } = startService();
  expect(() => call(name, { to: 'PSP', start: '2035-01-01' })).toThrow(/ends on .*2030/);
  expect(() => call(name, { to: 'Lucy', start: '2010-01-01', days: 9 })).toThrow(/starts on .*2021/);
  expect(() => call(name, { to: 'Cassini' })).toThrow('no trajectory of Cassini');
  expect(() => call(name, { to: 'sun' })).toThrow('The Sun');
  expect(call(name, { to: 'MRO', days: 9 }).notes.join()).toContain('is placed at Mars');
});

test('list_bodies tells what is computed from what has a table', () => {
  const { bodies } = startService().call('list_bodies');
  const named = (name: string) => bodies.find((body) => body.name === name);
  expect(named('Mars')).toMatchObject({ isOffline: true, trajectory: null, offlineSpan: { endMs: null } });
  expect(named('Lucy')).toMatchObject({
    isOffline: false,
    trajectory: { startIso: expect.stringMatching(/^2021-10/) },
  });
  expect(named('Juno')).toMatchObject({ trajectory: null, offlineSpan: { startMs: Date.parse('2016-07-05') } });
  expect(named('Cassini')).toMatchObject({ isOffline: false, trajectory: null, offlineSpan: null });
});

test("planet_tracks gives spacecraft only when asked, within their spans, and smooth at Parker's perihelion", () => {
  const { call } = startService();
  const asked = { from: '2024-12-01', stepDays: 4, count: 12 };
  expect(call('planet_tracks', asked)).not.toHaveProperty('spacecraft');
  const [{ track, path }] = call('planet_tracks', { ...asked, spacecraft: ['PSP'], withPaths: true }).spacecraft;
  // NASA gave 6.1 million km from the surface, which is 0.046 AU from the centre, at 11:53 UTC on 24 December 2024.
  const radii = track.x.map((x, index) => Math.hypot(x, track.y[index], track.z[index]));
  const nearest = radii.indexOf(Math.min(...radii));
  expect(radii[nearest]).toBeCloseTo(0.046, 3);
  expect(Math.abs(track.atMs[nearest] - Date.parse('2024-12-24T11:53Z'))).toBeLessThan(HOUR_MS);
  const headings = path.x.slice(1).map((x, index) => Math.atan2(path.y[index + 1] - path.y[index], x - path.x[index]));
  const cosines = headings.slice(1).map((heading, index) => Math.cos(heading - headings[index]));
  expect(Math.min(...cosines)).toBeGreaterThan(Math.cos((15 * Math.PI) / 180));

  const [late] = call('planet_tracks', { from: '2031-01-01', count: 2, spacecraft: ['PSP'] }).spacecraft;
  expect(late).toEqual({ name: 'Parker Solar Probe', track: { atMs: [], x: [], y: [], z: [] }, oneWaySeconds: [] });
});

test('the plot is drawn offline, with its notes', async () => {
  const bodies = ['Parker Solar Probe', 'Solar Orbiter', 'STEREO A'];
  const plot = await startService().call('solar_plot', { bodies, date: '2027-06-01', offline: true });
  expect(plot.unavailable).toEqual([]);
  for (const name of bodies) expect(plot.svg).toContain(name);
  expect(plot.notes).toEqual([expect.stringContaining('The table of STEREO A ends on')]);
});
