import { expect, test } from 'vitest';
import { startDesktop } from '../support/desktop.ts';
import { reference, withElectron, withReference } from '../support/needs.ts';
import { postTo } from '../support/process.ts';
import { startService, tempDir } from '../support/service.ts';

const byCalendar = ({ dates }) => Object.fromEntries(dates.map((date) => [date.calendar, date]));
const LINEAR = [
  'gregorian',
  'julian',
  'iso',
  'jd',
  'mjd',
  'unix',
  'mayan_long_count',
  'hebrew',
  'islamic',
  'persian',
  'coptic',
  'ethiopic',
];

async function checkSampleDates(call) {
  const { dates } = reference('calendar-dates.json');
  let persianCount = 0;
  expect(dates).toHaveLength(33);
  for (const sample of dates) {
    const ours = byCalendar(await call('calendar_convert', { calendar: 'rata_die', values: [sample.rd] }));
    for (const calendar of [...LINEAR, 'mayan_haab', 'mayan_tzolkin', 'bali_pawukon']) {
      if (calendar === 'persian' && (sample.gregorian[0] < 1700 || sample.gregorian[0] > 2090)) continue;
      const values = [sample[calendar]].flat().map(Number);
      // The book's Julian calendar has no year 0.
      if (calendar === 'julian' && values[0] < 0) values[0]++;
      expect(ours[calendar].values, `${calendar} at ${sample.rd}`).toEqual(values);
      if (LINEAR.includes(calendar))
        expect((await call('calendar_convert', { calendar, values, to: [] })).rataDie).toBe(sample.rd);
      if (calendar === 'persian') persianCount++;
    }
  }
  expect(persianCount).toBe(12);
}

withReference('calendars according to their sources', () => {
  test('the 33 sample dates of Calendrical Calculations, both ways', () => checkSampleDates(startService().call));

  withElectron("with Electron's ICU", () => {
    test('the same 33 dates, and the Indian era', async () => {
      const url = await (await startDesktop(tempDir())).address();
      await checkSampleDates((action, input) => postTo(url, action, input));
      expect(byCalendar(await postTo(url, 'calendar_convert', { date: '1957-03-22' })).indian.values).toEqual([
        1879, 1, 1,
      ]);
    });
  });

  test('Maya monuments under each correlation, published days, and every spelling', async () => {
    const { call } = startService();
    const { monuments, published_tzolkin, day_names, haab_months } = reference('maya.json');
    expect([monuments.length, day_names.length, haab_months.length]).toEqual([13, 20, 19]);
    for (const { long_count, computed } of monuments) {
      for (const correlation of [584_283, 584_285, 584_286]) {
        expect(byCalendar(await call('calendar_convert', { date: long_count, correlation }))).toMatchObject({
          gregorian: { values: computed[correlation].gregorian },
          julian: { values: computed[correlation].julian },
          mayan_calendar_round: { text: computed.calendar_round },
          mayan_lord_of_night: { values: [computed.lord_of_night] },
        });
      }
    }
    for (const [from, to] of Object.entries(published_tzolkin.dates))
      expect((await call('calendar_difference', { from, to })).days).toBe(0);
    const read = async (name) => (await call('calendar_add', { date: `1 ${name}`, days: 0 })).date.text;
    for (const { modern, colonial, kiche = [] } of [...day_names, ...haab_months]) {
      for (const name of [modern, colonial, kiche.filter((each) => each !== 'Kan')].flat())
        expect(await read(name)).toBe(`1 ${modern}`);
    }
  });

  test("the Pawukon's 210 days, full dates and published holidays", async () => {
    const { call } = startService();
    const { cycle, full_dates, published_dates, holiday_cycle_day } = reference('pawukon.json');
    expect([cycle.length, full_dates.dates.length, published_dates.length]).toEqual([210, 17, 59]);
    for (const { date, wuku, names, book } of [...cycle, ...full_dates.dates]) {
      const { parts, values } = byCalendar(await call('calendar_convert', { date })).bali_pawukon;
      expect(
        parts.slice(0, 11).map(({ name }) => name),
        date,
      ).toEqual([...names, wuku]);
      if (book) expect(values).toEqual(book.map(Number));
    }
    const others = Object.entries(holiday_cycle_day).map(([holiday, day]) => ({ holiday, date: cycle[day].date }));
    for (const { date, holiday } of [...published_dates, ...others]) {
      const { holidays } = await call('calendar_holidays', { year: Number(date.slice(0, 4)) });
      expect(
        holidays.filter((each) => each.date === date).flatMap(({ name, aliases }) => [name, ...aliases]),
      ).toContain(holiday);
    }
  });

  test('Darian check dates', () => {
    const { call } = startService();
    const { checks } = reference('darian.json');
    expect(checks).toHaveLength(10);
    for (const { utc, darian, msd } of checks) {
      expect(call('darian_convert', { darian }).marsSolDate).toBe(msd);
      expect(call('darian_convert', utc ? { date: utc } : { marsSolDate: msd }).text).toBe(darian);
    }
  });

  test("PlanetaryTime's table and examples", () => {
    const { call } = startService();
    const { bodies, examples, instant } = reference('epoch-clocks.json');
    expect([Object.keys(bodies).length, examples.length]).toEqual([21, 4]);
    for (const [
      body,
      { documented_hours_per_sol, documented_sols_per_year, planet, documented_index },
    ] of Object.entries(bodies)) {
      const reading = call('epoch_time', { body: planet ? `${planet}[${documented_index}]` : body });
      expect(reading).toMatchObject({
        body,
        hoursPerSol: documented_hours_per_sol,
        solsPerYear: documented_sols_per_year,
      });
    }
    for (const { body, epoch, text } of examples)
      expect(call('epoch_time', { body, epoch, date: instant }).formatted).toContain(text);
  });
});
