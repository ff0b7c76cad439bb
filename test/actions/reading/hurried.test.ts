import { expect, test } from 'vitest';
import { inBerlin, startReading } from '../../support/reading.ts';

test.each([
  ['dentist moved from 2pm to 4pm tomorrow', ['12-22T16:00'], 'reading.moved'],
  ['standup changed from monday to thursday 10am', ['12-24T10:00'], 'reading.moved'],
  ['text Sam 31 Dec 5 to midnight', ['12-31T23:55'], 'reading.minutes_to'],
  ['leave at 10 to noon tomorrow', ['12-22T11:50'], 'reading.minutes_to'],
  ['physio 4pm PT session', ['12-22T01:00'], 'reading.word_as_place'],
  ['call at 3pm Jordan', ['12-21T13:00'], 'reading.word_as_place'],
  ['call Jo tomorrow at 7', ['12-22T07:00'], 'reading.open_hour'],
  ['wake me at 6 30', ['12-22T06:30'], 'reading.open_hour'],
  ['paracetamol at 4 and again at 8', ['12-21T16:00', '12-21T20:00'], 'reading.open_hour'],
  ['timer 45', ['12-21T10:45'], 'reading.minutes'],
  ['poke Sam every 3 days at 10am starting tomorrow, stop after 2 times', ['12-22T10:00', '12-25T10:00'], undefined],
  ['tax on the 15th of March, June and September 9am', ['03-15T09:00', '06-15T09:00', '09-15T09:00'], undefined],
  ['from 4 January onwards, rota every Monday 8.30am, 2 times', ['01-04T08:30', '01-11T08:30'], undefined],
  ['oil once in 3 weeks on Saturday 9am, 2 times', ['12-26T09:00', '01-16T09:00'], 'reading.word_as_repeat'],
  ['call the day after next 3pm', ['12-23T15:00'], undefined],
  ['buy eggs good friday 10am', ['03-26T10:00'], undefined],
  ['pills every 12 hours for 2 days from 9pm', ['12-21T21:00', '12-22T09:00', '12-22T21:00', '12-23T09:00'], undefined],
])('the reminder %j comes on %j, with the note %s', (text, times, noteId) => {
  const { upcomingLocal, noteIds } = startReading().preview(text);
  expect([upcomingLocal.map((each) => each.slice(5)), noteIds[0]]).toEqual([times, noteId]);
});

test.each([
  ["[10:42] Sam: let's sync at 4pm tomorrow", '2026-12-22 16:00'],
  ['On Mon, 14 Dec 2026 at 09:12, Sam wrote: shall we say Friday 8 Jan 2pm?', '2027-01-08 14:00'],
  ['weekdays at 8.15am', '2026-12-22 08:15'],
  ['have a good friday, see you monday 9am', '2026-12-28 09:00'],
  // Passover begins on 22 April 2027, and is kept for eight days.
  ['last day of Passover 6pm', '2027-04-29 18:00'],
  ['3rd day of Passover 6pm', '2027-04-24 18:00'],
])('%j is at %s', (text, local) => {
  expect(inBerlin(startReading().time(text).utcIso)).toBe(local);
});

test.each(['4pm Sam', '4pm Anna', '4pm George', '4pm Jordan'])('%j may name a person, and says so', (text) => {
  expect(startReading().time(text).notes).not.toEqual([]);
});

test('a festival that is under way ends this time, and not next year', async () => {
  // Hanukkah 2026 runs from 5 to 12 December.
  const [first] = await startReading({ now: '2026-12-08T09:00Z' }).readings('when does Hanukkah end');
  expect(first.title).toBe('Saturday 12 December 2026');
});

test.each([
  ['9am tokyo to berlin', 'answer', 'Tuesday 22 December 2026, 01:00 in Berlin', []],
  ['sunrise in Oslo tomorrow', 'answer', 'Tuesday 22 December 2026, 09:1', []],
  ['light delay to Mars on 1 June 2027', 'answer', 'from Earth to Mars on Tue 1 Jun 2027', []],
  ['when does Lent end', 'answer', 'Leaving out “end”', ['reading.word_as_day', 'reading.left_out']],
  ['mothers day', 'find_date', 'as the United States keeps it', ['reading.kept_elsewhere']],
  ['any of 9am, 11am or 2pm SGT on the 5th', 'show_time', '5 January 2027, 09:00', ['reading.several_times']],
  ['add Kenji tokyo', 'add_place', 'Kenji, Tokyo', []],
  ['Sunset, Florida', 'add_place', 'Sunset, Florida', []],
  ['London and Paris', 'add_place', 'one place at a time', ['reading.place_as_label']],
  ['weather in Paris', 'add_place', 'Reading “weather” as who is there', ['reading.words_as_label']],
  ['lunch', 'add_place', 'No place has that name', ['reading.nearest_place']],
  ['cancel gym friday 3pm', 'reminder', 'cancel gym', []],
  ['2 min 30', 'reminder', 'In 2 min 30 s', []],
])('the box takes %j as %s', async (text, kind, words, noteIds) => {
  const [first] = await startReading().readings(text);
  expect(first).toMatchObject({ kind, understood: expect.stringContaining(words), noteIds });
});

test.each(['remove Tokyo', 'cancel my 3pm reminder', 'no alarm tomorrow 7am', "don't remind me at 5pm", 'stop timer'])(
  '%j adds nothing',
  async (text) => {
    const reply = await startReading().call('read_text', { text });
    expect(reply).toEqual({ readings: [], problem: expect.stringContaining('deletes nothing') });
  },
);

test('a row of figures is refused, and of many eclipses the rest are pointed out', async () => {
  const { call, time } = startReading();
  expect((await call('read_text', { text: '3pm; '.repeat(70) })).problem).toContain('too many times');
  expect(time('Easter, Diwali, Halloween or Christmas').noteIds).toContain('reading.unplaced');
});
