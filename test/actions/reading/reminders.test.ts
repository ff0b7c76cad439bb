import { expect, test } from 'vitest';
import { startReading } from '../../support/reading.ts';
import { refusal } from '../../support/service.ts';

const shown = ({ upcomingLocal }) => upcomingLocal.map((each) => each.slice(5).replace('T09:00', '')).join(' ');

// A time that is left out is 09:00.
test.each([
  ['pills at 8am and 8pm daily', 'pills', '12-21T20:00 12-22T08:00 12-22T20:00 12-23T08:00'],
  [
    'drops at 8:00, 13:15 and 19:30 every day, 3 times a day',
    'drops',
    '12-21T13:15 12-21T19:30 12-22T08:00 12-22T13:15',
  ],
  ['pills at 8am and 8pm', 'pills', '12-21T20:00 12-22T08:00'],
  ['call today and Friday at 5pm', 'call', '12-21T17:00 12-25T17:00'],
  ['gym daily except on weekends at 9am', 'gym', '12-22 12-23 12-24 12-25'],
  ['gym every day but Wednesday at 9am', 'gym', '12-22 12-24 12-25 12-26'],
  ['gym daily at 9am, not on 23-25 Dec 2026', 'gym', '12-22 12-26 12-27 12-28'],
  ['swim mon wed fri 9am', 'swim', '12-23 12-25 12-28 12-30'],
  ['choir on alternate Wednesdays 9am', 'choir', '12-23 01-06 01-20 02-03'],
  ['payroll on the 1st and the 15th of each month 9am', 'payroll', '01-01 01-15 02-01 02-15'],
  ['bins every Thursday 9am until February', 'bins', '12-24 12-31 01-07 01-14'],
  ['bins every Thursday 9am for the rest of the year', 'bins', '12-24 12-31'],
  ['meter daily 9am starting 3 March', 'meter', '03-03 03-04 03-05 03-06'],
  ['report every Monday 9am except the first Monday of the month', 'report', '12-28 01-11 01-18 01-25'],
  ['report at the end of each quarter 9am', 'report', '12-31 03-31 06-30 09-30'],
  // New Year's Day is a holiday, and 1 May a Saturday.
  ['invoices first business day of every month 9am', 'invoices', '01-04 02-01 03-01 04-01'],
  ['timesheet every 3 weekdays 9am', 'timesheet', '12-22 12-25 12-30 01-04'],
  ['rent on the 31st, or else the last day, 9am', 'rent', '12-31 01-31 02-28 03-31'],
  ['rent monthly on the 30th or else the last day 9am', 'rent', '12-30 01-30 02-28 03-30'],
  ['stretch every hour on weekdays 9-12', 'stretch', '12-21T11:00 12-21T12:00 12-22 12-22T10:00'],
  ['water every 45 min', 'water', '12-21T10:45 12-21T11:30 12-21T12:15 12-21T13:00'],
  ['water every 20 min for an hour', 'water', '12-21T10:20 12-21T10:40 12-21T11:00'],
  ['water every hour until noon', 'water', '12-21T11:00 12-21T12:00'],
  ['rounds every 4 hours from 10pm to 6am', 'rounds', '12-21T22:00 12-22T02:00 12-22T06:00 12-22T22:00'],
  // These are the first days of Passover, and of the Mid-Autumn Festival, from 2027 to 2030.
  ['call home every 15 Nisan 9am', 'call home', '04-22 04-11 03-31 04-18'],
  ['birthday every year on 15 August in the Chinese calendar 9am', 'birthday', '09-15 10-03 09-22 09-12'],
  ['birthday every year on 25 Sep 2026 by the lunar calendar 9am', 'birthday', '09-15 10-03 09-22 09-12'],
  ['call the bank in 20 min about the weekly sync', 'call the bank about the weekly sync', '12-21T10:20'],
  ['weekly sync tomorrow 9am', 'weekly sync', '12-22'],
  ['buy the Sunday paper on Saturday at 9am', 'buy the Sunday paper', '12-26'],
  ['"every day counts" tomorrow at 9am', 'every day counts', '12-22'],
  ['turn the heating on tomorrow at 9am', 'turn the heating on', '12-22'],
  ['run for 20 min every Sunday at 9am', 'run for 20 min', '12-27 01-03 01-10 01-17'],
  ['pls remind me to book room 101 for Friday at 9am, not Thursday', 'book room 101', '12-25'],
  ['meeting at 3pm remind me 15 minutes before', 'meeting', '12-21T14:45'],
  ['25 min', 'Timer', '12-21T10:25'],
  ['pizza 2h', 'pizza', '12-21T12:00'],
])('%j', (text, title, times) => {
  const preview = startReading().preview(text, { count: 4 });
  expect([preview.title, shown(preview), preview.notes]).toEqual([title, times, []]);
});

test.each([
  ['daily standup 9:15', 'reading.word_as_repeat'],
  ['buy Christmas presents at 5pm', 'reading.in_title'],
  ['Zahnarzt morgen 15:00', 'reading.language'],
  ['dentista domani 15:00', 'reading.in_title'],
  ['book hotel in Paris tomorrow 9am', 'reading.place_in_title'],
  ['pay 20 tomorrow', 'reading.number_as_time'],
  ['call mum at 8', 'reading.open_hour'],
  ['dentist next Friday 3pm', 'reading.next_weekday'],
  ['rent every 31st 9am', 'reading.short_months'],
  ['call Ana Tuesday or Wednesday 9am', 'reading.choice'],
  ['gym daily 9am except Christmas', 'reading.exception_once'],
])('%j has the note %s', (text, id) => {
  expect(startReading().preview(text).noteIds).toEqual([id]);
});

test.each([
  'pills twice a day',
  'laps on Mondays at 6pm and Fridays at 7am',
  'gym daily except when it rains',
  'gym every Monday until I get bored',
  'stretch every so often at 3pm',
  'blink every 30 seconds',
  'meet monthly on Friday',
])('%j is refused, and not saved as a part of itself', (text) => {
  expect(refusal(() => startReading().preview(text))).toMatchObject({ code: 'invalid_rule', field: 'text' });
});

test('a preview takes its own present, a count and an order of dates', () => {
  const { preview } = startReading();
  expect(preview('tea daily 8am', { from: '2030-01-01T12:00Z', count: 400 }).upcomingLocal).toHaveLength(400);
  expect(preview('tea daily 8am, 7 times', { count: 400 }).upcomingLocal).toHaveLength(7);
  expect(['dmy', 'mdy'].map((dateOrder) => shown(preview('tea 03/04 9am', { dateOrder })))).toEqual(['04-03', '03-04']);
});

test('"today at 8", said at ten, is this evening, and another reading can be chosen by its number', () => {
  const { preview } = startReading();
  expect(shown(preview('call today at 8'))).toBe('12-21T20:00');
  expect([0, 1].map((alternative) => shown(preview('call tomorrow at 4', { alternative })))).toEqual([
    '12-22T16:00',
    '12-22T04:00',
  ]);
  expect(refusal(() => preview('call tomorrow at 4pm', { alternative: 1 })).field).toBe('alternative');
});

test("a holiday of home's comes each year", () => {
  const { call, preview } = startReading({ zone: 'America/Toronto' });
  call('save_location', { id: 1, holidays: 'CA-ON' });
  expect(shown(preview('turkey every Thanksgiving', { count: 3 }))).toBe('10-11 10-09 10-08');
});
