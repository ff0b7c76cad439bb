import { expect, test } from 'vitest';
import { inBerlin, startReading } from '../../support/reading.ts';

const DAY_MS = 86_400_000;

const dayOfMonth = (day) => new Date(day * DAY_MS).getUTCDate();
const weekdayOf = (day) => new Date(day * DAY_MS).getUTCDay();
const isNth = (day, position, weekday) => weekdayOf(day) === weekday && Math.ceil(dayOfMonth(day) / 7) === position;
const anyOfWeek = (from, fits) => [0, 1, 2, 3, 4, 5, 6].some((step) => fits(from + step));

test.each([
  ['2 days after the second Tuesday of every month', (day) => isNth(day - 2, 2, 2)],
  ['3 days before the first Monday of every month', (day) => isNth(day + 3, 1, 1)],
  ['the Monday after the first Sunday of every month', (day) => isNth(day - 1, 1, 0)],
  ['the day before the last Friday of every month', (day) => weekdayOf(day) === 4 && dayOfMonth(day + 8) <= 7],
  ['2 days before the 1st of every month', (day) => dayOfMonth(day + 2) === 1],
  [
    'the Friday after the 15th of every month',
    (day) => weekdayOf(day) === 5 && anyOfWeek(day - 7, (each) => dayOfMonth(each) === 15),
  ],
  [
    'the Monday before the 1st every month',
    (day) => weekdayOf(day) === 1 && anyOfWeek(day + 1, (each) => dayOfMonth(each) === 1),
  ],
])('%j is counted anew in each month, and its description reads back', (words, fits) => {
  const { preview } = startReading();
  const days = Array.from({ length: 1200 }, (_, step) => Date.UTC(2026, 11, 21) / DAY_MS + step).filter(fits);
  const times = days.slice(0, 36).map((day) => `${new Date(day * DAY_MS).toISOString().slice(0, 10)}T21:00`);
  const { upcomingLocal, description, notes } = preview(`patch ${words} at 9pm`, { count: 36 });
  expect([upcomingLocal, notes]).toEqual([times, []]);
  expect(preview(`patch ${description}`, { count: 36 }).upcomingLocal).toEqual(times);
});

test.each([
  ['inhaler every morning and evening at 8', '12-21T20:00 12-22T08:00 12-22T20:00', undefined],
  ['pills 8 am and pm daily', '12-21T20:00 12-22T08:00 12-22T20:00', undefined],
  ['pills morning and night daily at 10pm', '12-21T22:00 12-22T09:00 12-22T22:00', 'reading.part_of_day'],
  ['pills morning, noon and night every day', '12-21T12:00 12-21T20:00 12-22T09:00', 'reading.part_of_day'],
  ['gym daily at 6pm or 7pm', '12-21T18:00 12-22T18:00 12-23T18:00', 'reading.choice'],
  ['gym every monday or tuesday 6pm', '12-21T18:00 12-22T18:00 12-28T18:00', 'reading.choice_of_days'],
  ['gym every weekday and saturday 7am starting friday', '12-25T07:00 12-26T07:00 12-28T07:00', undefined],
  ['backup every friday night at 1am', '12-26T01:00 01-02T01:00 01-09T01:00', undefined],
  ['stretch every hour tomorrow 9-10', '12-22T09:00 12-22T10:00', undefined],
  ['stretch every 5 hours today', '12-21T15:00 12-21T20:00', undefined],
  ['pills every 8 hours tomorrow 2pm', '12-22T14:00 12-22T22:00 12-23T06:00', undefined],
  ['payroll on the 5th and 20th at 10am', '01-05T10:00 01-20T10:00', 'reading.days_once'],
  ['review every end of month 4pm', '12-31T16:00 01-31T16:00 02-28T16:00', undefined],
  ['rent every day 0900 UTC starting tomorrow', '12-22T10:00 12-23T10:00 12-24T10:00', undefined],
  // Easter falls on 28 March 2027, 16 April 2028 and 1 April 2029.
  ['eggs 2 days before easter every year', '03-26 04-14 03-30', undefined],
  ['shop the day after thanksgiving every year 9am', '11-26 11-26 11-26', 'reading.counted_once'],
  ['remind me 10 minutes before my 3pm meeting', '12-21T14:50', undefined],
  ['remind me the day before my flight on june 5 at 6pm', '06-04T18:00', undefined],
  ['renew in a year and a half', '06-21T10:00', undefined],
])('the reminder %j starts with %s, with the note %s', (text, times, noteId) => {
  const { upcomingLocal, noteIds } = startReading().preview(text, { count: 3 });
  const shown = upcomingLocal.map((each) => each.slice(5, times.includes('T') ? 16 : 10));
  expect([shown.join(' '), noteIds[0]]).toEqual([times, noteId]);
});

test.each([
  ['card monthly on the 30th, or the last day if there is none', 'card'],
  ['rent every 31st (or last day of month)', 'rent'],
  ['gym every mon 7am until further notice', 'gym'],
  ['buy 2 PT sessions tomorrow', 'buy 2 PT sessions'],
  ['movie night in Paris friday', 'movie night in Paris'],
])('%j has the title %j', (text, title) => {
  expect(startReading().preview(text).title).toBe(title);
});

test.each([
  ['gym every monday and every other friday', 'different intervals'],
  ['pay 3 business days before the 15th every month', 'cannot be counted'],
  ['pay semi-monthly', 'every 1st and 15th'],
])('%j is refused', (text, cause) => {
  expect(() => startReading().preview(text)).toThrow(cause);
});

test.each([
  ['0900 PST tomorrow', '2026-12-22 18:00', []],
  ['1400 UTC friday', '2026-12-25 15:00', []],
  ['9 Tokyo tomorrow', '2026-12-22 01:00', []],
  ['call 1530 London tomorrow', '2026-12-22 16:30', []],
  ['evening in Tokyo tomorrow', '2026-12-22 11:00', ['reading.part_of_day']],
  ['not 3pm, 5pm', '2026-12-21 17:00', []],
  ['monday of week 52', '2026-12-21 00:00', ['reading.week_number']],
  ['fifth friday of june', '2028-06-30 00:00', ['reading.later_year']],
])('%j is at %s, with the notes %j', (text, local, noteIds) => {
  const reply = startReading().time(text);
  expect([inBerlin(reply.utcIso), reply.noteIds]).toEqual([local, noteIds]);
});

test('a parameter can have its place between the hour and the day', () => {
  const { instants } = startReading().call('local_to_utc', { tz: 'Asia/Tokyo', time: '0900 in London 25.12.2027' });
  expect(instants.map(({ ms }) => ms)).toEqual([Date.UTC(2027, 11, 25, 9)]);
});

test.each([
  'Starts: 14 June 2027 09:00\nEnds: 14 June 2027 17:00',
  'Start time: 9am\nEnd time: 5pm\nDate: June 14',
  'starts at 9am and ends at 5pm on 14 June',
])('%j has an end', (text) => {
  const { utcIso, endIso, notes } = startReading().time(text);
  expect([inBerlin(utcIso), inBerlin(endIso), notes]).toEqual(['2027-06-14 09:00', '2027-06-14 17:00', []]);
});

test.each(['sunrise', 'sunset tomorrow'])('a time can lie before %s', (event) => {
  const { time } = startReading();
  const leadMs = Date.parse(time(`at ${event}`).utcIso) - Date.parse(time(`30 min before ${event}`).utcIso);
  expect(leadMs / 60_000).toBeCloseTo(30, 1);
});

test('the day after "any day but" is not the answer', () => {
  expect(() => startReading().time('any day but friday at 3pm')).toThrow('only says when it is not');
});

test('an eclipse that cannot be seen from home is followed by the next that can', async () => {
  // The annular eclipse of 6 February crosses South America, and the penumbral one of 20 February is seen in Europe.
  const [{ detail }] = await startReading().readings('next eclipse');
  expect(detail).toContain('The next one to be seen there: Penumbral lunar eclipse, Sun 21 Feb 2027.');
});
