import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SCRIPT_STYLE } from '../../../src/shared/time-style.ts';
import { describeWeekHours } from '../../../src/shared/work-hours.ts';
import { addColleagues, JOURNEY_START } from '../../support/journey.ts';
import { startService } from '../../support/service.ts';

// Today is Tuesday 12 January 2027. The design lead is in London, and works from nine to five.
function start() {
  const { call } = startService(JOURNEY_START);
  addColleagues(call);
  const { id } = call('list_locations').locations.find(({ label }) => label === 'Design lead');
  return { call, id, read: (about, text) => call('read_schedule', { id, about, text, dateOrder: 'dmy' }) };
}

describe('hours', () => {
  test.each([
    ['Mon–Thu 9–12:30, 13:30–17; Fri 9–13', 'Mon–Thu 09:00–12:30, 13:30–17:00; Fri 09:00–13:00'],
    ['9-12,13-17', 'Mon–Fri 09:00–12:00, 13:00–17:00'],
    ['9-12 and 1-5', 'Mon–Fri 09:00–12:00, 13:00–17:00'],
    ['9-5 with 12-1 lunch', 'Mon–Fri 09:00–12:00, 13:00–17:00'],
    ['9-5 except 12-1', 'Mon–Fri 09:00–12:00, 13:00–17:00'],
    ['lunch 1-2', 'Mon–Fri 09:00–13:00, 14:00–17:00'],
    ['8.30-17.00', 'Mon–Fri 08:30–17:00'],
    ['2-10', 'Mon–Fri 14:00–22:00'],
    ['9-5 Mon-Thu, 9-1 Fri', 'Mon–Thu 09:00–17:00; Fri 09:00–13:00'],
    ['9-5, Tue and Thu 10-6', 'Mon, Wed, Fri 09:00–17:00; Tue, Thu 10:00–18:00'],
    ['Mon-Thu 9-17 lunch 12-13, Fri 9-14', 'Mon–Thu 09:00–12:00, 13:00–17:00; Fri 09:00–14:00'],
    ['9-5 lunch 12-1 on Fridays', 'Mon–Thu 09:00–17:00; Fri 09:00–12:00, 13:00–17:00'],
    ['Fridays off', 'Mon–Thu 09:00–17:00'],
    ['9-5 Mon-Fri except Wed', 'Mon, Tue, Thu, Fri 09:00–17:00'],
    ['Sun-Thu', 'Sun–Thu 09:00–17:00'],
    ['22-6, break 2-3', 'Mon 22:00–02:00; Tue–Fri 03:00–06:00, 22:00–02:00; Sat 03:00–06:00'],
  ])('%s', (text, week) => {
    expect(start().read('hours', text)).toMatchObject({ summary: week, notes: [] });
  });

  test.each([
    ['9-5 CET', "'CET' was not understood"],
    ['9-5 Mon-Thu, Fri 9-1', "which days '9-5' is for"],
    ['lunch 6-7', 'does not lie within the work hours'],
    ['9am to 5pm, 1h lunch', "'1h' was not understood"],
    ['Mon-Fri off', 'no work day'],
    ['flexible', 'No hours were found'],
  ])('%s is refused', (text, cause) => {
    expect(() => start().read('hours', text)).toThrow(cause);
  });

  test('what is assumed is said, and a new lunch replaces the old one', () => {
    const { call, read } = start();
    const usual = read('hours', 'breaks for lunch');
    expect(usual.noteIds).toEqual(['reading.usual_lunch']);
    expect(call('save_location', usual.changes).workHours.wed).toEqual(['09:00-12:00', '13:00-17:00']);
    expect(read('hours', 'lunch 1-1:30').summary).toBe('Mon–Fri 09:00–13:00, 13:30–17:00');
    expect(read('hours', 'no lunch').changes).toMatchObject({ workHours: null, workStart: 9, workEnd: 17 });
  });

  test('any week that the editor writes reads back the same', () => {
    const { call, id, read } = start();
    const time = (quarters) => `${Math.floor(quarters / 4)}:${String((quarters % 4) * 15).padStart(2, '0')}`;
    const day = fc
      .uniqueArray(fc.nat(95), { minLength: 6, maxLength: 6 })
      .chain((ends) => fc.integer({ min: 1, max: 3 }).map((count) => ends.sort((a, b) => a - b).slice(0, 2 * count)))
      .map((ends) => ends.flatMap((end, at) => (at % 2 ? `${time(ends[at - 1])}-${time(end)}` : [])));
    const weeks = fc.record({ mon: day, tue: day, thu: day, sun: day }, { requiredKeys: ['thu'] });
    const stretches = () => call('list_clocks', { ids: [id] }).clocks[0].work.stretches;
    fc.assert(
      fc.property(weeks, fc.constantFrom(12, 24), (workHours, hours) => {
        call('save_location', { id, workHours });
        const before = stretches();
        call('save_location', { id, workHours: { wed: ['1-2'] } });
        call('save_location', read('hours', describeWeekHours(before, { ...SCRIPT_STYLE, hours })).changes);
        expect(stretches()).toEqual(before);
      }),
      { numRuns: 40 },
    );
  });
});

describe('trips and leave', () => {
  const listed = ({ changes: { trips = [], daysOff = [] } }) =>
    [...trips.map(({ tz, from, to }) => `${tz} ${from}/${to}`), ...daysOff].join('; ').replaceAll('2027-', '');

  test.each([
    ['22-24 Feb', '02-22/02-24'],
    ['off from 22 to 24 February', '02-22/02-24'],
    ['off tomorrow and Friday', '01-13; 01-15'],
    ['off this week', '01-12/01-17'],
    ['off for 2 weeks from 3 May', '05-03/05-16'],
    ['off for a month from 1 March', '03-01/03-31'],
    ['in Lisbon next week', 'Europe/Lisbon 01-18/01-24'],
    ['Tokyo 11-15 Jan', 'Asia/Tokyo 01-11/01-15'],
    ['in Tokyo until Friday', 'Asia/Tokyo 01-12/01-15'],
    ['in Portland, Maine in May', 'America/New_York 05-01/05-31'],
    ['on holiday in Crete 3-10 July', 'Europe/Athens 07-03/07-10; 07-03/07-10'],
    ['in Tokyo next week and off 22-24 Feb', 'Asia/Tokyo 01-18/01-24; 02-22/02-24'],
    ['in Tokyo 18-20 Jan, then Seoul 20-22 Jan', 'Asia/Tokyo 01-18/01-20; Asia/Seoul 01-20/01-22'],
  ])('%s', (text, days) => {
    const read = start().read('away', text);
    expect([listed(read), read.notes]).toEqual([days, []]);
  });

  test.each([
    ['Dec 22-24', '12-22/12-24', 'reading.days_next_year'],
    ['off next Friday', '01-15', 'reading.one_of_days'],
    ['off a week from Friday', '01-22', 'reading.one_day_off'],
    ['off Friday for a wedding', '01-15', 'reading.left_out'],
    ['in Portland next week', 'America/Los_Angeles 01-18/01-24', 'reading.place_among_others'],
  ])('%s has a note', (text, days, note) => {
    const read = start().read('away', text);
    expect([listed(read), read.noteIds]).toEqual([days, [note]]);
  });

  test.each([
    ['in Tokyo', 'Say on which days'],
    ['off from 3 May', 'Say when it ends'],
    ['off Friday afternoon', 'whole days'],
    ['off next week except Friday', "'except Friday' was not understood"],
    ['not off Friday', "'not' was not understood"],
    ['off 30 Feb', 'impossible'],
    ['on Mars next week', 'on Earth'],
  ])('%s is refused', (text, cause) => {
    expect(() => start().read('away', text)).toThrow(cause);
  });

  test('new dates lengthen a trip, and a clash with another is refused', () => {
    const { call, read } = start();
    call('save_location', read('away', 'in Tokyo until Friday').changes);
    expect(listed(read('away', 'in Tokyo until Sunday'))).toBe('Asia/Tokyo 01-12/01-17');
    expect(() => read('away', 'in Oslo tomorrow')).toThrow('The trips to Tokyo and Oslo overlap');
  });

  test('daysOff takes plain dates, but no guess', () => {
    const { call, id } = start();
    expect(call('save_location', { id, daysOff: ['Feb 22-24'] }).daysOff).toEqual(['2027-02-22/2027-02-24']);
    expect(() => call('save_location', { id, daysOff: ['03/04'] })).toThrow('03/04');
  });
});

describe('the one box', () => {
  test.each([
    ['Design lead is in Tokyo next week', 'Design lead', 'In Tokyo, Mon 18 Jan – Sun 24 Jan 2027.'],
    ['design off Friday', 'Design lead', 'Off, Fri 15 Jan 2027.'],
    ["Design lead's hours are 8-4", 'Design lead', 'Mon–Fri 08:00–16:00.'],
    ['Design lead works Fridays 9-1', 'Design lead', 'Mon–Thu 09:00–17:00; Fri 09:00–13:00.'],
    ["Sales doesn't work Fridays", 'Sales', 'Mon–Thu 09:00–17:00.'],
    ["I'm in Tokyo next week", 'You', 'In Tokyo, Mon 18 Jan – Sun 24 Jan 2027.'],
  ])('%s is a change that can be undone', async (text, title, detail) => {
    const { call } = start();
    const before = call('list_locations');
    const [first] = (await call('read_text', { text })).readings;
    expect(first).toMatchObject({ kind: 'change_place', title, detail });
    call('save_location', first.changes);
    expect(call('list_locations')).not.toEqual(before);
    call('save_location', first.undo);
    expect(call('list_locations')).toEqual(before);
  });

  test.each([
    'Design lead lunch Friday 12-1',
    'Sales lunch at 1',
    'Sales holiday party Friday',
    'Sales meeting in Paris next week',
    'Support every Friday',
    "I'm off Friday, could we do Monday 3pm?",
    'remind me Sales is off Friday',
  ])('%s is no change', async (text) => {
    const { readings } = await start().call('read_text', { text });
    expect(readings.length).toBeGreaterThan(0);
    expect(readings.map(({ kind }) => kind)).not.toContain('change_place');
  });

  test('a trip that cannot be read does not become a reminder', async () => {
    expect(await start().call('read_text', { text: 'Design lead is in Xqzzy next week' })).toEqual({
      readings: [],
      problem: expect.stringContaining("No place is called 'Xqzzy'"),
    });
  });
});
