import { Body, Observer, SearchHourAngle, Seasons } from 'astronomy-engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allCalendars, readText, readValues } from '../../src/main/engine/calendars/registry.ts';
import { inEnglish } from '../../src/shared/format-message.ts';
import { startService } from '../support/service.ts';

const convert = async (input) => {
  const reply = await startService().call('calendar_convert', input);
  return { ...reply, ...Object.fromEntries(reply.dates.map((date) => [date.calendar, date])) };
};
const refused = (action, input) =>
  startService()
    .call(action, input)
    .then(
      () => 'accepted',
      ({ code, field, message }) => ({ code, field, message }),
    );

describe('the examples of the Calendars library, about 11 September 2001', () => {
  const DAY = {
    rata_die: [730_739],
    gregorian: [2001, 9, 11],
    jd: [2_452_163.5],
    unix: [1_000_166_400],
    mayan_long_count: [12, 19, 8, 10, 1],
  };
  const CYCLES = { mayan_tzolkin: [6, 1], bali_pawukon: [1, 2, 2, 3, 5, 5, 3, 3, 2, 2] };

  test.each(Object.entries(DAY))('from %s to all the others', async (calendar, values) => {
    const reply = await convert({ calendar, values });
    for (const [id, expected] of Object.entries({ ...DAY, ...CYCLES })) expect(reply[id].values, id).toEqual(expected);
    expect(reply.mayan_tzolkin.text).toBe('6 Imix');
  });

  test.each([
    ['rata_die', '730739', '730839', '730639'],
    ['unix', '1000166400', '1008806400', '991526400'],
    ['mayan_long_count', '12.19.8.10.1', '12.19.8.15.1', '12.19.8.5.1'],
  ])('adding, subtracting, comparing and listing in %s', async (calendar, date, later, earlier) => {
    const { call } = startService();
    expect(await call('calendar_add', { calendar, date, days: 100 })).toMatchObject({
      rataDie: 730_839,
      date: { text: later },
    });
    expect(await call('calendar_add', { calendar, date, days: -100 })).toMatchObject({
      rataDie: 730_639,
      date: { text: earlier },
    });
    expect(await call('calendar_difference', { calendar, from: date, to: later })).toEqual({
      days: 100,
      order: 'before',
    });
    expect(await call('calendar_difference', { calendar, from: later, to: '730739', toCalendar: 'rata_die' })).toEqual({
      days: -100,
      order: 'after',
    });
    expect(await call('calendar_difference', { calendar, from: date, to: date })).toEqual({ days: 0, order: 'same' });
    const { days } = await call('calendar_range', { calendar, from: date, to: later });
    expect([days.length, days[0].rataDie, days.at(-1).date.text]).toEqual([101, 730_739, later]);
  });

  test('epochs, fields and the start of the day', async () => {
    const { calendars } = await startService().call('list_calendars');
    const byId = Object.fromEntries(calendars.map((each) => [each.calendar, each]));
    expect(byId).toMatchObject({
      mayan_tzolkin: { epochRataDie: -1_137_301, kind: 'cyclical' },
      bali_pawukon: { epochRataDie: -1_721_279, cycleDays: 210 },
      unix: { epochRataDie: 719_163, startOfDay: 'midnight', fields: [{ name: 'seconds' }] },
    });
    expect(byId.mayan_long_count.fields.slice(2)).toEqual([
      { name: 'tun', min: 0, max: 19 },
      { name: 'uinal', min: 0, max: 17 },
      { name: 'kin', min: 0, max: 19 },
    ]);
    for (const { calendar, epochRataDie } of calendars.filter(
      ({ fields, calendar }) =>
        fields[1]?.name === 'month' && !['persian', 'chinese', 'islamic_umalqura'].includes(calendar),
    )) {
      expect((await convert({ calendar, values: [1, calendar === 'hebrew' ? 7 : 1, 1] })).rataDie, calendar).toBe(
        epochRataDie,
      );
    }
  });

  test('the first Kajeng Keliwon and the first Tumpek of 2001', async () => {
    const first = async (name) =>
      (await startService().call('calendar_holidays', { calendar: 'bali_pawukon', year: 2001, name })).holidays[0].date;
    expect([await first('Kajeng Keliwon'), await first('Tumpek')]).toEqual(['2001-01-09', '2001-02-03']);
  });
});

describe('the examples of tzolkin-calendar, corrected where they are wrong', () => {
  test('a date in a stated format', async () => {
    expect((await convert({ date: '23.05.2014', format: '%d.%m.%Y' })).mayan_tzolkin.text).toBe('2 Etzʼnabʼ');
  });

  test.each([
    ['5 akbal', 'next', ['2021-04-21']],
    ['5 Akʼbʼal', 'next', ['2021-04-21']],
    ["3 Kab'an", 'previous', ['2021-01-05']],
    ['7 Ik’', 'next', ['2021-08-18', '2022-05-05']],
    ['7 IK', 'previous', ['2020-12-01', '2020-03-16']],
  ])('from 2021-03-25, %s going %s', async (date, direction, dates) => {
    const input = { calendar: 'mayan_tzolkin', date, direction, start: '2021-03-25', count: dates.length };
    expect((await startService().call('calendar_search', input)).dates).toEqual(dates);
  });

  test.each([
    ['4 Manikʼ', '3 Kawak', 12],
    ['8 Chuwen', '11 Imix', 250],
    ['8 Chuwen', '8 Chuen', 0],
  ])('from %s forward to %s is %d days', async (from, to, days) => {
    expect(await startService().call('calendar_difference', { from, to })).toEqual({ days, order: null });
  });

  test('the 260 days run from 1 Imix to 13 Ajaw, and adding goes round', async () => {
    const { call } = startService();
    const texts = (await call('calendar_cycle', { calendar: 'tzolkin' })).days.map(({ date }) => date.text);
    expect([new Set(texts).size, texts[0], texts[1], texts[258], texts[259]]).toEqual([
      260,
      '1 Imix',
      '2 Ikʼ',
      '12 Kawak',
      '13 Ajaw',
    ]);
    const { date } = await call('calendar_add', { date: '1 Imix', days: -1 });
    expect([date.text, date.parts.at(-1)]).toEqual(['13 Ajaw', { field: 'day_of_cycle', value: 260 }]);
  });
});

test("the first of Calendrical Calculations' sample dates, beyond the Persian range", async () => {
  expect(await convert({ calendar: 'rata_die', values: [-214_193] })).toMatchObject({
    julian: { values: [-586, 7, 30], text: '30 July 587 BCE' },
    iso: { values: [-586, 29, 7] },
    mjd: { values: [-892_769] },
    hebrew: { values: [3174, 5, 10], text: '10 Av 3174' },
    islamic: { values: [-1245, 12, 9] },
    coptic: { values: [-870, 12, 6] },
    ethiopic: { values: [-594, 12, 6] },
    mayan_haab: { values: [11, 12] },
    omitted: [
      { calendar: 'persian', reason: expect.stringContaining('1700') },
      { calendar: 'chinese' },
      { calendar: 'islamic_umalqura' },
    ],
  });
});

test('JD 1684958.5 is 2 March 100 BCE in the Julian calendar, and fractions carry over', async () => {
  expect((await convert({ calendar: 'jd', values: [1_684_958.5] })).julian).toMatchObject({
    values: [-99, 3, 2],
    text: '2 March 100 BCE',
  });
  expect(await convert({ date: '2000-01-01T18:00Z' })).toMatchObject({
    jd: { values: [2_451_545.25] },
    mjd: { values: [51_544.75] },
    unix: { values: [946_749_600] },
  });
});

test.each([
  [{ date: '9.12.11.5.18' }, '0683-08-29'],
  [{ date: '9.12.11.5.18', correlation: 584_286 }, '0683-09-01'],
  [{ date: '44 BCE' }, '-000043-01-01'],
  [{ date: 'March 15, 44 B.C.', calendar: 'Julian' }, '-000043-03-13'],
  [{ date: '-0043-03-15' }, '-000043-03-15'],
  [{ date: '23.05.2014' }, '2014-05-23'],
  [{ date: 'Friday, 23rd May 2014' }, '2014-05-23'],
  [{ date: '23-May-2014' }, '2014-05-23'],
  [{ date: '03/04/26', format: 'MM/DD/YY' }, '2026-03-04'],
  [{ date: '2020-W53-7' }, '2021-01-03'],
  [{ date: '14 adar ii 5784' }, '2024-03-24'],
  [{ date: '1 Farvardin 1404' }, '2025-03-21'],
  [{ date: '1 Chaitra 1879' }, '1957-03-22'],
  [{ date: 'MJD 0' }, '1858-11-17'],
  [{ tz: 'Pacific/Kiritimati' }, '2026-03-17'],
])('%j is %s', async (input, iso) => {
  expect((await startService().call('calendar_convert', input)).iso).toBe(iso);
});

test.each([
  [{ date: '5 akbal' }, 'cyclical_date', 'calendar_search'],
  [{ date: '4 Ahau 8 Cumku' }, 'cyclical_date', '18980 days'],
  [{ calendar: 'mayan_haab', values: [1, 0] }, 'cyclical_date', 'calendar_search'],
  [{ date: '9.12.11.18.0' }, 'out_of_range', 'uinal must be a whole number from 0 to 17'],
  [{ date: '14 Ajaw' }, 'out_of_range', 'from 1 to 13'],
  [{ date: '5 Wayeb' }, 'out_of_range', 'from 0 to 4'],
  [{ date: '4 Ahau 9 Cumku' }, 'impossible_date', '3, 8, 13, 18'],
  [{ date: '2026-02-30' }, 'out_of_range', 'from 1 to 28 in February 2026'],
  [{ date: '1 Adar II 5786' }, 'out_of_range', 'from 1 to 12 in 5786'],
  [{ date: '2021-W53-1' }, 'out_of_range', 'from 1 to 52'],
  [{ calendar: 'persian', values: [900, 1, 1] }, 'out_of_range', 'from 1079 to 1469'],
  [{ calendar: 'jd', values: [1e12] }, 'date_out_of_range', '9999'],
  [{ date: '03/04/2026' }, 'ambiguous_date', 'ambiguous'],
  [{ date: 'Sri' }, 'ambiguous_date', 'caturwara sri'],
  [{ values: [2026, 3] }, 'invalid_date', 'year, month, day'],
  [{ date: '1', format: '%Q' }, 'invalid_format', '%Q'],
])('%j is refused as %s', async (input, code, message) => {
  expect(await refused('calendar_convert', input)).toMatchObject({ code, message: expect.stringContaining(message) });
});

test('from −5000 to 5000, each calendar reads back its own values and its own text', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: -1_826_577, max: 1_826_212 }), fc.integer({ min: 620_700, max: 763_000 })),
      (day) => {
        for (const calendar of allCalendars(584_283)) {
          if (calendar.kind === 'linear' && (day < calendar.range.first || day > calendar.range.last)) continue;
          const { values, text } = calendar.dateAt(day);
          for (const read of [readValues(calendar, values), readText(inEnglish(text), calendar, 584_283)]) {
            if (calendar.kind === 'linear') expect(read.moment, `${calendar.id} ${text}`).toBe(day);
            else
              expect(read.recurrence.remainders, text).toEqual([
                ((day % calendar.cycleDays) + calendar.cycleDays) % calendar.cycleDays,
              ]);
          }
        }
      },
    ),
    { numRuns: 400 },
  );
});

test('within its range, each Persian year starts on the day whose noon in Tehran follows the equinox', () => {
  const persian = allCalendars(584_283).find(({ id }) => id === 'persian');
  const differing = [];
  for (let year = 1700; year <= 2090; year++) {
    const noon = SearchHourAngle(Body.Sun, new Observer(35.68, 51.42, 0), 0, Seasons(year).mar_equinox).time.date;
    if (persian.momentOf([year - 621, 1, 1]) !== Math.floor(noon.getTime() / 86_400_000) + 719_163)
      differing.push(year);
  }
  expect(differing).toEqual([]);
});

test.each([
  [
    { date: '4 Ahau 8 Cumku', start: '-3113-08-10' },
    ['-003113-08-11', new Date(Date.UTC(-3113, 7, 11 + 18_980)).toISOString().split('T')[0]],
  ],
  [{ calendar: 'mayan_haab', date: '3 Kankin', start: '2012-12-21' }, ['2013-12-21', '2014-12-21']],
  [{ calendar: 'bali_pawukon', date: 'Galungan', start: '2024-01-01' }, ['2024-02-28', '2024-09-25']],
  [{ date: 'Buda Keliwon wuku Dunggulan', start: '2024-01-01' }, ['2024-02-28', '2024-09-25']],
  [{ date: 'triwara 3 Kliwon', start: '2001-01-01' }, ['2001-01-09', '2001-01-24']],
])('searching %j', async (input, dates) => {
  const found = (await startService().call('calendar_search', { ...input, count: 1000 })).dates;
  expect([found.length, ...found.slice(0, 2)]).toEqual([1000, ...dates]);
});

test('a calendar day can be a reminder', () => {
  const { call } = startService({ now: '2024-01-01' });
  expect(call('save_reminder', { title: 'Penjor', calendarDay: 'each Galungan', time: '6am' })).toMatchObject({
    nextIso: '2024-02-28T12:00:00.000Z',
    description: 'Every Galungan at 06:00 in Chicago',
  });
  // 2012-12-21 was 4 Ajaw, and 16 cycles later is 2024-05-12.
  expect(call('save_reminder', { title: 'Ajaw', calendarDay: 'every 4 Ajaw' })).toMatchObject({
    nextIso: '2024-05-12T14:00:00.000Z',
    repeat: 'always',
  });
});

test('the Darian calendar goes both ways', () => {
  const { call } = startService();
  const sol = call('darian_convert', { darian: '13 rishabha 214' });
  expect(sol).toMatchObject({ marsSolDate: 49_269, weekday: 'Sol Veneris', solsInMonth: 27 });
  expect(sol.startIso < '2012-08-06T05:17' && '2012-08-06T05:17' < sol.endIso).toBe(true);
  fc.assert(
    fc.property(fc.integer({ min: -97_000, max: 187_000 }), (marsSolDate) => {
      expect(call('darian_convert', { darian: call('darian_convert', { marsSolDate }).text }).marsSolDate).toBe(
        marsSolDate,
      );
    }),
  );
  const leapSol = (year) => () => call('darian_convert', { darian: `28 Vrishika ${year}` });
  for (const year of [0, 211, 220]) expect(leapSol(year)).not.toThrow();
  for (const year of [200, 214]) expect(leapSol(year)).toThrow('from 1 to 27');
});

test.each([
  [{ date: '2026-12-20T20:00-06:00' }, '2026-12-20'],
  [{ date: '2026-12-21T03:00Z', tz: 'America/Chicago' }, '2026-12-20'],
  [{ date: '2026-12-21T03:00Z' }, '2026-12-21'],
  [{ date: '23/05/2014' }, '2014-05-23'],
  [{ date: '5/23/2014' }, '2014-05-23'],
])('%j is the day %s', async (input, iso) => {
  const reply = await startService().call('calendar_convert', { ...input, to: ['unix'] });
  expect(reply.iso).toBe(iso);
  expect(reply.dates[0].values).toEqual([Date.parse(input.date.includes('T') ? input.date : iso) / 1000]);
});
