import { describe, expect, test } from 'vitest';
import { refusal, startService } from '../support/service.ts';

describe('planet_time', () => {
  test('is about Mars, now, unless told otherwise', () => {
    expect(startService().call('planet_time')).toMatchObject({
      planet: 'mars',
      utcIso: '2026-03-16T15:12:07.000Z',
      notes: [],
    });
  });

  test('reads a zone by the bundled rules', () => {
    expect(startService().call('planet_time', { tz: 'America/Vancouver', date: '2026-12-20T20:00Z' })).toMatchObject({
      utcOffset: '-07:00',
      timeString: '13:00',
      localDate: '2026-12-20',
      dayInYear: 354,
      dowName: 'Sunday',
      isWorkPeriod: false,
      season: 'autumn',
    });
  });

  test('takes earth alone as UTC, and a saved location by its id', () => {
    const { call } = startService();
    expect(call('planet_time', { planet: 'Earth' })).toMatchObject({
      zoneId: 'UTC',
      timeString: '15:12',
      isWorkHour: true,
    });
    expect(call('planet_time', { location: { type: 'saved', id: 1 } })).toMatchObject({
      label: 'Chicago',
      timeString: '10:12',
    });
  });

  test('marks a far date as approximate, and refuses one beyond the models', () => {
    const { call } = startService();
    expect(call('planet_time', { date: '1700-01-01' }).notes).toEqual([expect.stringContaining('Approximate')]);
    expect(refusal(() => call('planet_time', { date: '9999-01-01' }))).toMatchObject({
      code: 'date_out_of_range',
      field: 'date',
    });
  });

  test.each([
    [{ planet: 'sun' }, 'planet'],
    [{ planet: 'venus', mission: 'Curiosity' }, 'mission'],
    [{ planet: 'mars', tz: 'UTC' }, 'tz'],
    [{ longitude: 10, tzOffset: 1 }, 'tzOffset'],
    [{ mission: 'Curiosty' }, 'mission'],
    [{ workStart: 9, workEnd: 9 }, 'workEnd'],
  ])('refuses %j, naming %s', (input, field) => {
    expect(refusal(() => startService().call('planet_time', input)).field).toBe(field);
  });
});

describe('local_to_utc', () => {
  const newYork = (time) => startService().call('local_to_utc', { tz: 'America/New_York', time });

  test('01:30 occurs twice in New York on 2026-11-01', () => {
    const { occurs, instants } = newYork('2026-11-01 01:30');
    expect([occurs, ...instants.map(({ iso }) => iso)]).toEqual([
      'twice',
      '2026-11-01T05:30:00.000Z',
      '2026-11-01T06:30:00.000Z',
    ]);
  });

  test('02:30 does not occur in New York on 2026-03-08', () => {
    expect(newYork('2026-03-08 02:30')).toMatchObject({
      occurs: 'skipped',
      instants: [],
      jumpIso: '2026-03-08T07:00:00.000Z',
    });
  });

  // It is Monday, 11:12, in New York.
  test.each([
    ['15:30', '2026-03-16T19:30'],
    ['9', '2026-03-17T13:00'],
    ['3 PM', '2026-03-16T19:00'],
    ['12am', '2026-03-17T04:00'],
    ['tomorrow at noon', '2026-03-17T16:00'],
    ['9.30 friday', '2026-03-20T13:30'],
    ['Mon 16 Mar 2026, 10:12', '2026-03-16T14:12'],
    ['July 4th 9pm', '2026-07-05T01:00'],
    ['23.05.2014 08:00', '2014-05-23T12:00'],
    ['2026-12-24T18:00', '2026-12-24T23:00'],
  ])('"%s" in New York is %s UTC', (time, utc) => {
    expect(newYork(time).instants).toMatchObject([{ iso: `${utc}:00.000Z` }]);
  });

  test.each([
    ['25:00', 'impossible_time'],
    ['30 Feb 2026 10:00', 'impossible_date'],
    ['03/04/2026 10:00', 'ambiguous_date'],
    ['teatime', 'invalid_time'],
    ['day 999999999', 'date_out_of_range'],
  ])('"%s" is refused as %s', (time, code) => {
    expect(refusal(() => newYork(time))).toMatchObject({ code, field: 'time' });
  });

  test("finds Curiosity's sol 1664 at 12:20:10, which its PDS label puts at 2017-04-11T20:23:54Z", () => {
    const [found] = startService().call('local_to_utc', { mission: 'Curiosity', time: 'sol 1664 12:20:10' }).instants;
    expect(Math.abs(found.ms - Date.parse('2017-04-11T20:23:54Z'))).toBeLessThan(4000);
  });

  test.each(['mars', 'venus', 'titan'])('the next 09:00 on %s lies within one of its days', (planet) => {
    const { call, world } = startService();
    const [found] = call('local_to_utc', { planet, longitude: 40, time: '09:00' }).instants;
    const reading = call('planet_time', { planet, longitude: 40, date: found.iso });
    expect(reading.timeStringFull).toBe('09:00:00');
    expect(found.ms).toBeGreaterThan(world.nowMs);
    expect(found.ms - world.nowMs).toBeLessThan(reading.solarDayMs);
  });
});

test('light_travel says when a moon is only placed roughly', () => {
  const { call } = startService();
  expect(call('light_travel', { from: 'earth', to: 'triton' }).notes).toEqual([
    expect.stringMatching(/3\.5°.* 22,000 km/),
  ]);
  expect(call('light_travel', { from: 'earth', to: 'titan' }).notes).toEqual([]);
  expect(call('light_travel', { from: 'earth', to: 'europa' }).notes).toEqual([]);
});

test.each([
  ['this monday 5pm', '2026-03-16T17:00:00.000Z'],
  ['next monday 5pm', '2026-03-23T17:00:00.000Z'],
  ['9am next fri', '2026-03-20T09:00:00.000Z'],
])('on a Monday afternoon, %s', (time, iso) => {
  expect(startService().call('local_to_utc', { tz: 'UTC', time }).instants[0].iso).toBe(iso);
});
