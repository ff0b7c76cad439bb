import { expect, test } from 'vitest';
import { exportLocations } from '../../src/main/actions/locations/import.ts';
import { timeLocale } from '../../src/main/desktop/platform/locale.ts';
import { styleOfLocale } from '../../src/shared/time-style.ts';
import { earth } from '../support/places.ts';
import { startService } from '../support/service.ts';

test.each([
  ['Design lead, London', 'Design lead', 'London'],
  ['Ana (Lisbon)', 'Ana', 'Lisbon'],
  ['Ravi - Pune', 'Ravi', 'Pune'],
  ['Tokyo: Kenji', 'Kenji', 'Tokyo'],
  ['Mum Sydney', 'Mum', 'Sydney'],
  ['Head of design is in New York', 'Head of design', 'New York City'],
  ['Sam, Portland, Maine', 'Sam', 'Portland'],
  ['Paris, London', 'Paris', 'London'],
  ['Tom, New York', 'Tom', 'New York City'],
  ['Tom (Berlin)', 'Tom', 'Berlin'],
  ['Berlin: Tom', 'Tom', 'Berlin'],
  ['Ed, India', 'Ed', 'India'],
  ['Mia, New York', 'Mia', 'New York City'],
  ['Florence, Berlin', 'Florence', 'Berlin'],
  ['HR, Berlin', 'HR', 'Berlin'],
  ['Tom lives in Berlin', 'Tom', 'Berlin'],
  ['Tom is based in Berlin', 'Tom', 'Berlin'],
  ['Florence, Italy', 'Florence', undefined],
  ['Perth, WA', 'Perth', undefined],
  ['Remote, Berlin', 'Berlin', undefined],
  ['Ops, Singap', 'Ops', 'Singapore'],
  ['Portland, Maine', 'Portland', undefined],
  ['Portland, Mai', 'Portland', undefined],
  ['Frankfurt am Main', 'Frankfurt am Main', undefined],
  ['Sydeny', 'Sydney', undefined],
])('the search reads %s', (query, label, placeName) => {
  const [{ location }] = startService().call('search_places', { query, withLabel: true }).places;
  expect([location.label, location.placeName]).toEqual([label, placeName]);
});

test("a place's name outlasts a new label and an export, but not a move", async () => {
  const { call, service } = startService();
  const { id } = call('save_location', call('search_places', { query: 'Bangalore' }).places[0].location);
  const shown = () => call('list_clocks', { ids: [id] }).clocks[0].placeName;
  expect(shown()).toBe('Kolkata time');
  call('save_location', { id, label: 'Support' });
  call('save_location', { id, label: 'Asha' });
  expect(shown()).toBe('Bengaluru');

  const other = startService();
  await other.call('import_locations', { text: await exportLocations.callFormatted({}, service.context, 'csv') });
  expect(other.call('list_locations').locations.at(-1)).toMatchObject({ label: 'Asha', placeName: 'Bengaluru' });

  call('save_location', { id, tz: 'Asia/Dubai' });
  expect(shown()).toBe('Dubai time');
});

test('in a series, someone optional moves no one else out of their hours, and comes where that costs nothing', () => {
  const { call } = startService({ now: '2026-01-12T00:00Z' });
  const starts = (guest: string) =>
    call('meeting_series', {
      locations: [earth('Europe/London'), { ...earth(guest), optional: true }],
      weeks: 2,
    }).meetings.map(({ startIso, burdens }) => [startIso.slice(11, 16), burdens.map(({ pain }) => pain > 0)]);
  expect(starts('America/New_York')).toEqual(Array(2).fill(['14:00', [false, false]]));
  expect(starts('Asia/Tokyo')).toEqual(Array(2).fill(['09:00', [false, true]]));
});

// The expected styles are CLDR's.
test.each([
  ['linux', { LANG: 'en_US.UTF-8' }, { regionalFormat: 'en-US' }, '12 mdy sun'],
  ['linux', { LANG: 'en_US.UTF-8', LC_TIME: 'de_DE.UTF-8@euro' }, { regionalFormat: 'en-US' }, '24 dmy mon'],
  ['linux', { LANG: 'C.UTF-8' }, { regionalFormat: 'en-US' }, '24 dmy mon'],
  ['linux', { LANG: 'not a locale' }, { regionalFormat: 'en-US' }, '24 dmy mon'],
  ['win32', { LANG: 'en_US' }, { regionalFormat: 'ar-EG' }, '12 dmy sat'],
  ['win32', {}, { regionalFormat: 'ja-JP' }, '24 mdy sun'],
  ['darwin', {}, { regionalFormat: 'en-US', forcedHours: 24 }, '24 mdy sun'],
  ['darwin', {}, { regionalFormat: 'en-US@rg=gbzzzz' }, '24 dmy mon'],
] as const)('on %s with %j and %j, times are written as %s', (platform, env, system, expected) => {
  const { hours, dateOrder, firstWeekday } = styleOfLocale(timeLocale(platform, env, system));
  expect(`${hours} ${dateOrder} ${firstWeekday}`).toBe(expected);
});

test('a backup keeps what was chosen and what follows the system', async () => {
  const [first, second] = [startService(), startService()];
  await first.call('save_settings', { dateOrder: 'mdy' });
  await second.call('save_settings', { hours: 12, firstWeekday: 'sun' });
  await second.call('restore_backup', { text: JSON.stringify(first.call('export_backup')) });
  expect(second.call('get_settings')).toMatchObject({ dateOrder: 'mdy', followingSystem: ['hours', 'firstWeekday'] });
});
