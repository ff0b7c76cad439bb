import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { localWork } from '../../../src/main/engine/meetings/local-work.ts';
import { loadGazetteer } from '../../../src/main/host/city-list.ts';
import { resourceFile } from '../../../src/main/host/paths.ts';
import { publicHolidays } from '../../../src/main/host/public-holidays.ts';

// The regions are those of ISO 3166-2.
test.each([
  ['London', 'GB-ENG', 'mon-fri'],
  ['Belfast', 'GB-NIR', 'mon-fri'],
  ['Munich', 'DE-BY', 'mon-fri'],
  ['Hamburg', 'DE-HH', 'mon-fri'],
  ['Dresden', 'DE-SN', 'mon-fri'],
  ['Magdeburg', 'DE-ST', 'mon-fri'],
  ['Toronto', 'CA-ON', 'mon-fri'],
  ['Geneva', 'CH-GE', 'mon-fri'],
  ['Seville', 'ES-AN', 'mon-fri'],
  ['Strasbourg', 'FR-67', 'mon-fri'],
  ['Nancy', 'FR', 'mon-fri'],
  ['Kazan', 'RU-TA', 'mon-fri'],
  ['Houston', 'US', 'mon-fri'],
  ['Chennai', 'IN-TN', 'mon-fri'],
  ['Tel Aviv', 'IL', 'sun-thu'],
  ['Dhaka', 'BD', 'sun-thu'],
  ['Dubai', 'AE', 'mon-fri'],
  ['Hong Kong', 'HK', 'mon-fri'],
  ['Tehran', 'IR', 'sat-thu'],
  ['Kuala Lumpur', 'MY-14', 'mon-fri'],
  ['Kota Bharu', 'MY-03', 'sun-thu'],
])('%s keeps the holidays of %s and works %s', (name, holidays, workWeek) => {
  expect(loadGazetteer().read(name).place.location).toMatchObject({ holidays, workWeek });
});

test('a week that has no name is given as its days', () => {
  expect(localWork({ country: 'BN' }, publicHolidays)).toEqual({
    workDays: ['mon', 'tue', 'wed', 'thu', 'sat'],
    holidays: 'BN',
  });
});

test('every country of the city list has holidays, or a notice that it has none', () => {
  const lines = readFileSync(resourceFile('cities.tsv'), 'utf8').trim().split('\n');
  const countries = new Set(lines.filter((line) => !line.startsWith('#')).map((line) => line.split('\t')[3]));
  const daysOf2027 = Array.from({ length: 365 }, (_, index) => Date.UTC(2027, 0, 1 + index) / 86_400_000);
  const isSilent = (country) => {
    const { holidays } = localWork({ country }, publicHolidays);
    return !holidays || !(daysOf2027.some(publicHolidays.of(holidays)) || publicHolidays.gapIn(holidays, 2027));
  };
  expect([...countries].filter(isSilent)).toEqual([]);
});
