import { expect, test } from 'vitest';
import { calendar, meeting } from '../../support/ics.ts';
import { earth } from '../../support/places.ts';
import { eachText, inBerlin, startReading } from '../../support/reading.ts';
import { refusal } from '../../support/service.ts';

test('each of these is read for certain', () => {
  const { time } = startReading();
  const rows = eachText([
    [
      '2027-01-01 15:00',
      'a week from Friday 3pm | Friday week at 15:00 | Friday after next, three pm | 3pm on New Year’s Day',
    ],
    [
      '2027-01-13 00:00',
      '2 days before 15 January | the second Wednesday of next month | Galungan | the Wednesday after 10 Jan',
    ],
    [
      '2027-01-29 00:00',
      'last Friday of January | final Friday in Jan | the last business day of next month | January twenty-ninth',
    ],
    ['2026-12-31 00:00', "end of the month | EOM | New Year's Eve | the day before 1 Jan | Thu 31st"],
    ['2027-02-01 10:00', 'first monday of feb 10am | 1st Mon in February at ten in the morning | 2027 02 01 10:00'],
    [
      '2026-12-21 11:45',
      'quarter to noon | fifteen minutes before midday | eleven forty-five am | 1145 hrs | in an hour and three quarters',
    ],
    ['2026-12-21 19:30', '730 in the evening | half past seven tonight | seven thirty p.m. | this evening at 7.30'],
    ['2026-12-24 18:00', 'christmas eve 6pm | the evening before Christmas at 6 | Thursday the 24th at 18h'],
    ['2026-12-22 10:00', 'same time tomorrow | 2moro 10am | tomorrow morning at 10'],
    [
      '2026-12-23 15:30',
      'Date: Wednesday at 3.30pm | Date: 23 Dec\nTime: 15:30\nRoom: 4.12 | Reading group on Wed at 3:30pm',
    ],
    [
      '2026-12-23 15:00',
      "not Tuesday but Wednesday 3pm | Not Tuesday, Wednesday at 3pm | Wednesday 3pm instead of Tuesday | Tuesday doesn't work. Wed 15:00? | moved from Tuesday to Wednesday 3pm | Wednesday 2pm is out, how about 3pm?",
    ],
    ['2027-11-25 00:00', 'Thanksgiving | the day before Black Friday | fourth Thursday of November'],
    ['2027-10-31 00:00', 'Halloween | next halloween | 31.10.'],
    ['2027-02-14 00:00', "Valentine's Day | valentines day 2027"],
    ['2027-03-08 00:00', 'Nyepi'],
    ['2027-04-22 00:00', '15 Nisan | Passover | Nisan 15'],
    ['2026-12-21 21:00', '3pm ET / 12pm PT | 15:00 -05:00 | 3pm ET, New York'],
    ['1974-10-31 00:00', '10-31-74 | 31/Oct/1974 | October thirty-first, nineteen seventy-four'],
  ]);
  const read = rows.map(([text]) => [
    text,
    inBerlin(time(text).utcIso),
    time(text).noteIds.filter((id) => id !== 'reading.kept_elsewhere'),
  ]);
  expect(read).toEqual(rows.map(([text, expected]) => [text, expected, []]));
});

test.each([
  ['Monday 9am to Tuesday 5pm', '2026-12-28 09:00', '2026-12-29 17:00'],
  ['Wed 9am ET to 5pm PT', '2026-12-23 15:00', '2026-12-24 02:00'],
  ['Friday 14:00 CET to 15:30 CET', '2026-12-25 14:00', '2026-12-25 15:30'],
  ['from the 13th to the 15th of July', '2027-07-13 00:00', '2027-07-16 00:00'],
  ['Mon 5 - Fri 9 July', '2027-07-05 00:00', '2027-07-10 00:00'],
  ['28 Dec - 2 Jan 2028', '2027-12-28 00:00', '2028-01-03 00:00'],
  ['this weekend', '2026-12-26 00:00', '2026-12-28 00:00'],
  ['tomorrow 6-2', '2026-12-22 06:00', '2026-12-22 14:00'],
  ['Start: 28 Jan 2:00 PM\nEnd: 28 Jan 3:30 PM', '2027-01-28 14:00', '2027-01-28 15:30'],
])('%j is a range', (text, ...ends) => {
  const { utcIso, endIso, notes } = startReading().time(text);
  expect([inBerlin(utcIso), inBerlin(endIso), notes]).toEqual([...ends, []]);
});

test.each([
  ['wensday 10am', '2026-12-23 10:00', 'Reading “wensday” as “wednesday”.'],
  ['Thursday around 4', '2026-12-24 16:00', 'Reading 4 as 16:00, not 04:00.'],
  ['dinner at 8', '2026-12-21 20:00', 'Reading 8 as 20:00, not 08:00.'],
  ['the day after the launch at 3pm', '2026-12-21 15:00', 'Leaving out “day”, “after”, which may change the time.'],
  ['3pm your time', '2026-12-21 15:00', 'Leaving out “your time”, which may change the time.'],
  ['3pm Xyzzy', '2026-12-21 15:00', 'Leaving out “Xyzzy”, which may change the time.'],
  ['Christmas party at 5pm', '2026-12-21 17:00', 'Leaving out “Christmas”, which may change the time.'],
  ["Thanks for today. Let's talk at 3pm Friday", '2026-12-25 15:00', 'Leaving out “today”, which may change the time.'],
  ['before Friday', '2026-12-25 00:00', '“before Friday” gives only a limit. Showing that limit.'],
  ['every Friday 3pm', '2026-12-25 15:00', '“every Friday” repeats. Showing the next time only.'],
  ['next month', '2027-01-01 00:00', 'No one day is named, so using 1 January 2027.'],
  ['3pm ET in Tokyo', '2026-12-21 21:00', 'The text names Tokyo too, whose clocks differ.'],
])('%j says what it assumed', (text, local, note) => {
  const { utcIso, notes } = startReading().time(text);
  expect([inBerlin(utcIso), notes]).toEqual([local, [note]]);
});

test('a note has an id, and follows the hours that the user has chosen', async () => {
  const { call, time } = startReading();
  await call('save_settings', { hours: 12 });
  expect(time('at 4')).toMatchObject({ notes: ['Reading 4 as 4:00 PM, not 4:00 AM.'], noteIds: ['reading.open_hour'] });
});

test.each([
  'not tomorrow',
  "I can't do Friday at 3pm",
  'in a while',
  'see "Friday 3pm" in the notes',
  'I may have 2',
  'x'.repeat(1001),
])('%j is refused', (text) => expect(refusal(() => startReading().time(text)).field).toBe('text'));

test("business days and named holidays are home's own", () => {
  const { call, time } = startReading({ zone: 'America/Toronto' });
  call('save_location', { id: 1, holidays: 'CA-ON' });
  const date = (text) => time(text).localTimes[0].date;
  // Friday is Christmas Day, and Boxing Day is made up for on Monday.
  expect(['3 business days from now', '4 business days from now', 'in 4 weekdays'].map(date)).toEqual([
    '2026-12-24',
    '2026-12-29',
    '2026-12-25',
  ]);
  expect(['Thanksgiving', 'Victoria Day', 'the day after Family Day'].map(date)).toEqual([
    '2027-10-11',
    '2027-05-24',
    '2027-02-16',
  ]);
});

test('a festival that is under way says so', () => {
  // Ramadan 1448 runs from 8 February to 8 March 2027 by the Umm al-Qura calendar.
  const { call, time } = startReading({ now: '2027-02-20T09:00Z' });
  expect(time('Ramadan').notes).toEqual([expect.stringContaining('under way, from 8 February 2027 to 8 March 2027')]);
  expect(call('find_date', { name: 'Ramadan' }).underWay).toEqual({ firstDate: '2027-02-08', lastDate: '2027-03-08' });
  expect(call('find_date', { name: 'Passover' }).underWay).toBeUndefined();
});

test("each proposed time comes with home's events then", async () => {
  const { call, time } = startReading();
  await call('save_feed', { name: 'Work', text: calendar(meeting('Dentist', '20261222T1600', '20261222T1700')) });
  const { proposals, noteIds } = time('could we do tues or weds around 4 London time?', { locations: [earth('UTC')] });
  expect(proposals.map(({ utcIso, busyWith }) => [utcIso, busyWith])).toEqual([
    ['2026-12-22T16:00:00.000Z', ['Dentist']],
    ['2026-12-23T16:00:00.000Z', []],
  ]);
  expect(noteIds).toContain('reading.several_times');
});

test.each([
  ['tomorrow at 2 or 4pm', '12-22 14:00, 12-22 16:00'],
  ['March 16, 18 or 23 at noon', '03-16 12:00, 03-18 12:00, 03-23 12:00'],
  ['Tue 10am, or else Wed 2pm, but not Thursday', '12-22 10:00, 12-23 14:00'],
  ['next week Tuesday or Thursday at 9am', '12-29 09:00, 12-31 09:00'],
])('%j proposes %s', (text, times) => {
  expect(
    startReading()
      .time(text)
      .proposals.map(({ utcIso }) => inBerlin(utcIso).slice(5))
      .join(', '),
  ).toBe(times);
});

test('an imported cell is read as the box reads it', async () => {
  const { call, time } = startReading();
  const { locations, warnings } = await call('import_locations', {
    text: 'Name,Zone,Hours\nDesk,Europe/Rome,2-6',
    dryRun: true,
  });
  const { utcIso, endIso } = time('2-6');
  expect([utcIso, endIso].map(inBerlin)).toEqual(['2026-12-21 14:00', '2026-12-21 18:00']);
  expect([locations[0].workStart, locations[0].workEnd, warnings.length]).toEqual([14, 18, 1]);
});
