import { expect, test } from 'vitest';
import { earth } from '../support/places.ts';
import { startService } from '../support/service.ts';

// These are the days on which the festivals were kept.
test.each([
  ['hebrew', { Purim: '2024-03-24', Passover: '2024-04-23', 'Rosh Hashanah': '2024-10-03', Hanukkah: '2024-12-26' }],
  ['hebrew', { Purim: '2022-03-17', 'Tisha BʼAv': '2022-08-07', 'Yom Kippur': '2022-10-05' }],
  ['islamic_umalqura', { Ramadan: '2024-03-11', 'Eid al-Fitr': '2024-04-10', 'Eid al-Adha': '2024-06-16' }],
  ['chinese', { 'Chinese New Year': '2023-01-22', Qingming: '2023-04-05', 'Mid-Autumn Festival': '2023-09-29' }],
  ['persian', { Nowruz: '2025-03-21', 'Chaharshanbe Suri': '2025-03-18', Yalda: '2025-12-21' }],
  ['christian', { Easter: '2024-03-31', 'Orthodox Easter': '2024-05-05', 'Advent Sunday': '2024-12-01' }],
  ['julian', { 'Orthodox Christmas': '2023-01-07', 'Orthodox Easter': '2023-04-16' }],
  ['indian', { Holi: '2024-03-25', Diwali: '2024-10-31' }],
])('%s: %j', async (calendar, dates) => {
  const year = Number(Object.values(dates)[0].slice(0, 4));
  const { holidays } = await startService().call('calendar_holidays', { calendar, year });
  expect(Object.fromEntries(holidays.map(({ name, date }) => [name, date]))).toMatchObject(dates);
});

test('a year can have a festival twice, and the reply tells of eves and sightings', async () => {
  const { call } = startService();
  const { holidays } = await call('calendar_holidays', { calendar: 'umm al-qura', year: 2030, name: 'ramazan' });
  expect(holidays.map(({ date }) => date.slice(0, 7))).toEqual(['2030-01', '2030-12']);
  expect(holidays[0].note).toMatch(/sunset on the day before.*sighting/);
  await expect(call('calendar_holidays', { calendar: 'chinese', year: 1700 })).rejects.toThrow('1900-01-31');
  await expect(call('calendar_holidays', { calendar: 'hebrew', name: 'Purin' })).rejects.toThrow('Did you mean Purim?');
  await expect(call('calendar_holidays', { calendar: 'coptic' })).rejects.toThrow('Use one of');
});

test("Umm al-Qura agrees with the runtime's ICU, both ways", async () => {
  const { call } = startService();
  const icu = new Intl.DateTimeFormat('en-u-ca-islamic-umalqura', {
    timeZone: 'UTC',
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
  });
  for (let utcMs = Date.UTC(1950, 0); utcMs < Date.UTC(2075, 0); utcMs += 97 * 86_400_000) {
    const date = new Date(utcMs).toISOString().slice(0, 10);
    const [month, day, year] = icu.format(utcMs).match(/\d+/g).map(Number);
    expect((await call('calendar_convert', { date, to: ['islamic_umalqura'] })).dates[0].values).toEqual([
      year,
      month,
      day,
    ]);
    expect(
      (await call('calendar_convert', { calendar: 'islamic_umalqura', values: [year, month, day], to: [] })).iso,
    ).toBe(date);
  }
});

// The Hong Kong Observatory's tables give these first days of leap months.
test.each([
  ['2020-05-23', 'Day 1 of leap month 4, 2020 (Metal Rat)'],
  ['2023-03-22', 'Day 1 of leap month 2, 2023 (Water Rabbit)'],
  ['2025-07-25', 'Day 1 of leap month 6, 2025 (Wood Snake)'],
  ['2033-12-22', 'Day 1 of leap month 11, 2033 (Water Ox)'],
])('%s is %s, which reads back', async (date, text) => {
  const { call } = startService();
  expect((await call('calendar_convert', { date, to: ['chinese'] })).dates[0].text).toBe(text);
  expect((await call('calendar_convert', { date: text })).iso).toBe(date);
});

test('a Chinese date that does not exist is refused, and the new calendars come last', async () => {
  const { call } = startService();
  await expect(call('calendar_convert', { calendar: 'chinese', values: [2025, 5, true, 1] })).rejects.toThrow(
    'follows month 6',
  );
  const { dates } = await call('calendar_convert');
  expect(dates.slice(-3).map(({ calendar }) => calendar)).toEqual(['indian', 'chinese', 'islamic_umalqura']);
});

test("a place's days off are listed for a year", () => {
  const { call } = startService();
  const location = earth('Europe/Berlin', { holidays: 'DE-BY', daysOff: ['2027-08-02'] });
  const dates = call('list_days_off', { location, year: 2027 }).days.map(({ date }) => date);
  expect(dates).toEqual(expect.arrayContaining(['2027-01-06', '2027-05-27', '2027-08-02']));
  expect(call('list_days_off', { location: earth('UTC') })).toEqual({
    days: [],
    notes: ['This place follows no public holidays.'],
  });
});

// Python's strptime gives these.
test.each([
  ['2024 060', '%Y %j', '2024-02-29'],
  ['2021-366', '%Y-%j', undefined],
  ['2020-W53-7', '%G-W%V-%u', '2021-01-03'],
  ['2026 11 1', '%Y %W %w', '2026-03-16'],
  ['2026 11 0', '%Y %U %w', '2026-03-15'],
  ['2026 00 Fri', '%Y %U %a', '2026-01-02'],
  ['2024 01 Monday', '%Y %W %A', '2024-01-01'],
])('%s in the format %s is %s', async (date, format, iso) => {
  const converting = startService().call('calendar_convert', { date, format, to: [] });
  if (iso) expect((await converting).iso).toBe(iso);
  else await expect(converting).rejects.toThrow('1 to 365');
});

test('luang may be true or false', async () => {
  const { call } = startService();
  for (const date of ['2026-03-16', '2026-03-17', '2026-03-18']) {
    const [luang, ...rest] = (await call('calendar_convert', { date, to: ['bali_pawukon'] })).dates[0].values;
    const sought = { calendar: 'bali_pawukon', values: [luang === 1, ...rest], start: '2026-03-01', count: 1 };
    expect((await call('calendar_search', sought)).dates).toEqual([date]);
  }
});
