import { expect, test } from 'vitest';
import { earth } from '../support/places.ts';
import { startService } from '../support/service.ts';

async function workOn(location, from, maxDays) {
  const { slots } = await startService().call('next_meeting_slot', {
    locations: [location],
    from,
    maxDays,
    maxOptions: 400,
    tz: location.tz,
  });
  return slots.map(({ startLocal, endLocal }) => `${startLocal.slice(5, 16)}/${endLocal.slice(11, 16)}`);
}
const workDates = async (...args) => (await workOn(...args)).map((text) => text.slice(0, 5));

test.each([
  ['US', 'America/Chicago', '2026-11-25', ['11-25', '11-27']],
  // 4 July 2026 is a Saturday, so the Friday is off.
  ['usa', 'America/Chicago', '2026-07-01', ['07-01', '07-02']],
  ['DE-BY', 'Europe/Berlin', '2026-01-05', ['01-05', '01-07']],
  ['DE', 'Europe/Berlin', '2026-01-05', ['01-05', '01-06', '01-07']],
  // Seollal lasts three days.
  ['KR', 'Asia/Seoul', '2026-02-16', []],
])('%s in %s, from %s', async (holidays, tz, from, dates) => {
  expect(await workDates(earth(tz, { holidays }), from, 3)).toEqual(dates);
});

test('a half holiday ends the shift early', async () => {
  // Icelandic law makes Christmas Eve a holiday from 13:00.
  expect(await workOn(earth('Atlantic/Reykjavik', { holidays: 'IS' }), '2026-12-24', 2)).toEqual(['12-24T09:00/13:00']);
});

test("one's own work days and days off", async () => {
  const location = earth('UTC', { workDays: ['mon', 'wed', 'sat'], daysOff: ['2026-03-18', '2026-03-22/2026-03-25'] });
  expect(await workDates(location, '2026-03-16', 14)).toEqual(['03-16', '03-21', '03-28']);
});

test('the clocks and the heat map name the holiday, and a city suggests its country', async () => {
  const { call } = startService({ now: '2026-11-26T18:00Z' });
  await call('save_location', { id: 1, holidays: 'US' });
  expect((await call('list_clocks')).clocks[0].reading).toMatchObject({
    holiday: 'Thanksgiving Day',
    isWorkHour: false,
  });
  const { days } = await call('meeting_heat_map', { locations: [{ type: 'saved', id: 1 }], days: 2 });
  expect(days.map(({ holidays }) => holidays)).toEqual([[{ label: 'Chicago', name: 'Thanksgiving Day' }], []]);
  const [{ location }] = (await call('search_places', { query: 'hanoi' })).places;
  expect((await call('holiday_regions', { location })).suggested).toBe('VN');
});

test.each(['CN', 'IL', 'IR', 'SA', 'JP', 'VN', 'BD', 'GR'])('the calendar of %s gives holidays', async (holidays) => {
  const everyDay = earth('UTC', { holidays, workDays: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] });
  const daysOff = 365 - (await workOn(everyDay, '2026-01-01', 365)).length;
  expect(daysOff).toBeGreaterThan(5);
  expect(daysOff).toBeLessThan(40);
});

test('an unknown region is refused with those that exist', async () => {
  await expect(async () =>
    startService().call('save_location', earth('UTC', { holidays: 'DE-XX' })),
  ).rejects.toMatchObject({
    field: 'holidays',
    message: expect.stringContaining('DE-BY'),
  });
});

// The dates are those of vacanza/holidays 0.102, unless a comment says otherwise.
test.each([
  ['Midsummer Eve', 'SE', '2026-06-18', 2, ['06-18']],
  // date-holidays has 31 December to 3 January as Japan's bank holidays.
  ["Japan's New Year", 'JP', '2029-12-31', 5, ['01-04']],
  ["China's Children's Day", 'CN', '2026-06-01', 1, ['06-01']],
  ['the end of the Sacrifice Feast', 'TR', '2027-05-17', 5, ['05-20', '05-21']],
  ['Diwali', 'IN-KA', '2027-10-28', 2, ['10-28']],
  ['Dashain', 'NP', '2027-10-05', 8, ['10-05', '10-12']],
  ['one day in lieu of a whole weekend', 'TH', '2029-04-12', 6, ['04-12', '04-17']],
  ["Children's Day on Tomb Sweeping Day", 'TW', '2028-04-03', 3, ['04-05']],
  ['Christmas on a weekend', 'CA-ON', '2027-12-27', 3, ['12-29']],
  ['Christmas under martial law', 'UA', '2026-12-25', 1, ['12-25']],
  ['a year beyond the table', 'SE', '2060-12-23', 2, ['12-23']],
])('%s in %s', async (_, holidays, from, days, dates) => {
  expect(await workDates(earth('UTC', { holidays }), from, days)).toEqual(dates);
});

test("Turkey's feast begins at 13:00 on its eve, and Brazil's Ash Wednesday ends at noon", async () => {
  expect(await workOn(earth('UTC', { holidays: 'TR' }), '2027-03-08', 5)).toEqual([
    '03-08T09:00/13:00',
    '03-12T09:00/17:00',
  ]);
  // Valor Econômico, 6 February 2023.
  expect(await workOn(earth('UTC', { holidays: 'BR' }), '2023-02-20', 3)).toEqual(['02-22T12:00/17:00']);
});

test("China's worked weekends are for those who work the whole week, and are not on leave", async () => {
  // The State Council's notice for 2026 gives 1 to 7 October off, and has Saturday the 10th worked.
  const inOctober = (fields) => workDates(earth('UTC', { holidays: 'CN', ...fields }), '2026-10-01', 11);
  expect(await inOctober({})).toEqual(['10-08', '10-09', '10-10']);
  expect(await inOctober({ workDays: ['mon', 'thu'] })).toEqual(['10-08']);
  expect(await inOctober({ daysOff: ['2026-10-10'] })).toEqual(['10-08', '10-09']);
});

test('a day that waits for a sighting is marked as expected, and a fixed one is not', async () => {
  const { call } = startService();
  const dubai = earth('Asia/Dubai', { holidays: 'AE' });
  const readOn = (date) => call('planet_time', { location: dubai, date });
  expect(readOn('2027-03-09T08:00Z').isHolidayExpected).toBe(true);
  expect(readOn('2026-12-02T08:00Z')).toMatchObject({ holiday: 'National Day', isHolidayExpected: false });
  const search = { locations: [dubai], from: '2027-03-08' };
  expect(call('meeting_heat_map', { ...search, days: 2 }).days[1].holidays[0].isExpected).toBe(true);
  // The one slot is on the eve, which an early sighting would take.
  expect(call('next_meeting_slot', { ...search, maxOptions: 1 }).notes).toEqual([
    expect.stringMatching(/^Dubai: A sighting or a decree may yet move .*Eid al-Fitr.* on 9 Mar 2027\.$/),
  ]);
});

test.each([
  // Boxing Day 2026 is a Saturday, and Nigeria has given the Monday for such a day since 2010.
  ['NG', '2026-12-28', []],
  // 1 May 2027 is a Saturday. The State Council picks the days in its place, but the feast stays where it is.
  ['CN', '2027-05-03', [expect.stringMatching(/Time off is expected, but not confirmed, for Labour Day \(substitute/)]],
  ['TT', '2028-10-17', [expect.stringMatching(/not confirmed, for Deepavali on 17 Oct 2028/)]],
])('a holiday in %s near %s is not said to move', (holidays, from, notes) => {
  const reply = startService().call('meeting_heat_map', { locations: [earth('UTC', { holidays })], from, days: 1 });
  expect(reply.notes.filter((note) => !note.includes('are not known'))).toEqual(notes);
});

test.each(['SG', 'MY'])("Deepavali 2028 in %s is expected in the month of India's Diwali", (holidays) => {
  const { call } = startService();
  const readOn = (date) => call('planet_time', { location: earth('UTC', { holidays }), date });
  // vacanza/holidays has India's Diwali on 17 October, as in 2009, when Singapore kept that day too.
  expect(readOn('2028-10-17T08:00Z')).toMatchObject({ holiday: 'Deepavali', isHolidayExpected: true });
  expect(readOn('2028-11-15T08:00Z').holiday).toBeFalsy();
});

test.each([
  ['Kabul', '2026-12-01', /^Kabul: No public holidays are known for Afghanistan/],
  ['Shanghai', '2027-07-01', /^Shanghai: The bridge days and worked weekends are not known for China after 2026/],
  ['Riyadh', '2090-01-10', /^Riyadh: Holidays before 2020 and after 2050 are not fully known/],
])('replies say what is not known about %s on %s', (query, from, note) => {
  const { call } = startService();
  const [{ location }] = call('search_places', { query }).places;
  const replies = [
    call('next_meeting_slot', { locations: [location], from }),
    call('meeting_heat_map', { locations: [location], from }),
    call('meeting_series', { locations: [location], from, weeks: 2 }),
    call('send_windows', { from: earth('UTC'), to: location, start: from }),
  ];
  for (const { notes } of replies) expect(notes).toContainEqual(expect.stringMatching(note));
  const { holidayGap, notes } = call('planet_time', { location, date: from });
  expect(`${query}: ${holidayGap}`).toMatch(note);
  expect(notes).toContain(holidayGap);
});

test('a bare zone works on Christmas Day, and known holidays need no note', () => {
  const { call } = startService();
  const search = (location) => call('next_meeting_slot', { locations: [location], from: '2026-12-25', maxOptions: 1 });
  expect(search(earth('Asia/Jerusalem'))).toMatchObject({
    slots: [{ startIso: '2026-12-25T07:00:00.000Z' }],
    notes: [],
  });
  expect(search(earth('Europe/London', { holidays: 'GB-ENG' }))).toMatchObject({
    slots: [{ startIso: '2026-12-29T09:00:00.000Z' }],
    notes: [],
  });
});
