import { expect, test } from 'vitest';
import { eachText, startReading } from '../../support/reading.ts';

test('what Enter would do comes first', async () => {
  const { readings } = startReading();
  const rows = eachText([
    [
      'add_place',
      'Tokyo | Ana, London | Support in Bangalore | Pacific time | UTC+5:45 | Mon | Sun Valley | Christmas Island | Apollo 17 | May, Boston | Night shift, Manila | Team 2, Oslo | Mars',
    ],
    [
      'show_time',
      "3pm | now | Friday | in 20 min | let's talk Thursday 3pm CET | tues or weds around 4? | Date: Wednesday at 3.30pm | I'll be there at 5pm | 1784116800",
    ],
    [
      'reminder',
      '25 min | 2h | tea in 20 min | call Bob 3pm ET | every full moon | stretch every hour on weekdays 9-5 | I need to call mum at 5pm | remind me at 5pm, will you? | see Dr. Lee Friday 3pm',
    ],
    ['find_date', 'Easter | easter 2030 | when is the next full moon? | Galungan | chinese new year | Mars opposition'],
    [
      'answer',
      'what time is it on Mars | time in Tokyo | light delay to Mars | next eclipse visible from here | hijri date | what day is 5 March | 3pm ET in Tokyo',
    ],
  ]);
  const kinds = [];
  for (const [text] of rows) kinds.push([text, (await readings(text))[0]?.kind]);
  expect(kinds).toEqual(rows);
});

test.each([
  ['what time is it in Tokyo?', 'It is 18:00 in Tokyo'],
  ["what's the time in New York right now", 'It is 04:00 in New York City'],
  ['3pm ET in Tokyo', 'Tuesday 22 December 2026, 05:00 in Tokyo (JST)'],
  ['how many days until Christmas', 'Friday 25 December 2026. That is in 4 days.'],
  // Light crosses an astronomical unit in 499 s, and in December the Sun is 0.984 of one away.
  ['how long does light take from the Sun to Earth?', 'A signal takes 8 min 11 s from the Sun to Earth'],
  ['22 April 2027 in the Hebrew calendar', '15 Nisan 5787'],
  ['15 Nisan 5787', 'Thursday 22 April 2027'],
  // The annular eclipse of 6 February crosses South America, and the penumbral one of 20 February is seen in Europe.
  ['when is the next eclipse', 'Annular solar eclipse: Sat 6 Feb 2027'],
  ['when is the next eclipse I can see?', 'Penumbral lunar eclipse: Sun 21 Feb 2027'],
])('%j is answered', async (text, answer) => {
  const [first] = await startReading().readings(text);
  expect([first.understood.slice(0, answer.length), first.notes]).toEqual([answer, []]);
});

test.each([
  ['what is the meaning of life', 'cannot answer'],
  ['what time is it in Xyzzy', "No place is called 'Xyzzy'"],
  ['remind me to buy milk', 'does not say when'],
  ['pills twice a day', 'Say which 2 times'],
  ['call yesterday 3pm', 'has passed'],
  ['30 Feb', 'impossible'],
])('%j has no reading, and says why', async (text, cause) => {
  expect(await startReading().call('read_text', { text })).toEqual({
    readings: [],
    problem: expect.stringContaining(cause),
  });
});

test('a reading has the words that it used, counted as JavaScript counts them', async () => {
  const text = '🙂 could we do tues or weds around ４ London time?';
  const [first, second] = await startReading().readings(text);
  expect(first.spans.map(({ start, end }) => text.slice(start, end))).toEqual([
    'tues or weds',
    'around ４',
    'London time',
  ]);
  expect([first.utcIso, second.utcIso]).toEqual(['2026-12-22T16:00:00.000Z', '2026-12-23T16:00:00.000Z']);
});

test('the other readings of a reminder are offered, and each can be saved', async () => {
  const { call, readings } = startReading();
  const text = 'call Ana tomorrow at 4';
  const offered = (await readings(text)).filter(({ kind }) => kind === 'reminder');
  expect(call('list_reminders').reminders).toEqual([]);
  expect(offered.map(({ alternative }) => call('save_reminder', { text, alternative }).nextLocal)).toEqual([
    '2026-12-22T16:00',
    '2026-12-22T04:00',
  ]);
});

test("a question for someone's time is answered, and a time for something is none", async () => {
  const { call, readings } = startReading();
  call('save_location', { type: 'earth', tz: 'Asia/Tokyo', label: 'Design lead' });
  const [answer] = await readings('what time is it for Design lead?');
  expect([answer.kind, answer.title]).toEqual(['answer', expect.stringContaining('18:00')]);
  expect((await readings('time for tea in 20 min'))[0].kind).toBe('reminder');
});
