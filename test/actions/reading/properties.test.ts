import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/main/util/errors.ts';
import { earth, planet } from '../../support/places.ts';
import { startReading } from '../../support/reading.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 500);
const oneOf = (list: string) => fc.constantFrom(...list.split(' | '));

function orRefusal(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** None of these agrees with a time in the sentences below, so each must make a difference. */
const BEARING_WORDS = oneOf(
  'Saturday | saterday | Sundays | October | 17th | third | except | before | after | until | not | every | weekly | yesterday | 3 weeks | 40 minutes | Halloween | 11:20 | ago | fortnight',
);
const DAYS = oneOf(
  'tomorrow | on Thursday | next Monday | 5 January | Jan 5, 2027 | the last Friday of May | in 3 days',
);
const HOURS = oneOf('3pm | at 15:30 | at noon | at quarter past ten in the morning | 9am ET | 2-4pm');

function withWord(sentence: string, word: string, position: number) {
  const words = sentence.split(' ');
  return words.toSpliced(position % (words.length + 1), 0, word).join(' ');
}

test('a word that bears on time changes the reading of a message, gains a note, or has it refused', () => {
  const { time } = startReading();
  const frames = oneOf("% | let's talk % | % works for me | Could we meet % please?");
  const meaning = ({ proposals }) => proposals.map(({ utcIso, endIso }) => [utcIso, endIso]);
  fc.assert(
    fc.property(frames, DAYS, HOURS, BEARING_WORDS, fc.nat(), (frame, day, hours, word, position) => {
      const sentence = frame.replace('%', `${day} ${hours}`);
      const before = time(sentence);
      expect(before.notes, sentence).toEqual([]);
      const changed = withWord(sentence, word, position);
      const after = orRefusal(() => time(changed));
      if (after?.notes.length === 0) expect(meaning(after), changed).not.toEqual(meaning(before));
    }),
    { seed: 20261221, numRuns: RUNS },
  );
});

test('in a reminder, such a word that joins its time does the same', () => {
  const { preview } = startReading();
  const days = fc.oneof(DAYS, oneOf('every Tuesday | on weekdays | every 2 days | on the 1st of every month'));
  fc.assert(
    fc.property(days, HOURS, BEARING_WORDS, fc.nat(), (day, hours, word, position) => {
      const before = preview(`call Ana ${day} ${hours}`, { count: 12 });
      // "Every" and "weekly" only agree with what repeats so already.
      const agrees = word === 'every' ? before.rrule : word === 'weekly' && before.rrule?.includes('WEEKLY');
      fc.pre(before.notes.length === 0 && !agrees);
      const changed = `call Ana ${withWord(`${day} ${hours}`, word, position)}`;
      const after = orRefusal(() => preview(changed, { count: 12 }));
      // A length may be that of the task, and then stays in the title, where it is seen.
      if (after?.notes.length === 0 && !(/^\d+ \w+s$/.test(word) && after.title.includes(word)))
        expect([after.upcomingIso, after.description], changed).not.toEqual([before.upcomingIso, before.description]);
    }),
    { seed: 20261221, numRuns: RUNS },
  );
});

const REPEATS = oneOf(
  [
    'tomorrow | on 5 March | today and Friday | daily | every work day | every 3 days | every 2 work days | every 3 weekdays | weekly',
    'every other Tuesday | mon wed fri | weekends | monthly | every 31st | on the 1st and 15th of each month | quarterly',
    'last Friday of the month | 2nd and 4th Wednesday of every month | last business day of every month | end of each quarter',
    'second to last day of each month | monthly on the 30th or else the last day | yearly | every 29 February',
    'every year on the 2nd Sunday of May | every 1 April and 1 October | every 15 Nisan | every 30 Kislev | every 14 Adar I',
    'every year on 30 May in the Chinese calendar | monthly on the 15th by the Islamic calendar | every 1 Farvardin',
  ].join(' | '),
);
const TIMES = oneOf('at 7am | at 11:30pm | at 8am and 8:30pm | at 12am | 3pm ET | 9:15 in Tokyo');
const STEPS = oneOf(
  'every hour | every 25 min | every 6 hours from 2pm | every 2 hours 9-5 | every hour 10pm-6am on weekends | hourly during work hours',
);
const CLAUSES = fc.subarray(
  [
    'except Friday',
    'except in August',
    'except 5-8 January 2027',
    'starting 10 February',
    'until 1 June 2028',
    '9 times',
    '15 min before',
  ],
  { maxLength: 2 },
);

const sentences = fc
  .tuple(
    fc.oneof({ arbitrary: fc.tuple(REPEATS, TIMES), weight: 4 }, { arbitrary: fc.tuple(STEPS), weight: 1 }),
    CLAUSES,
  )
  .map((pieces) => ({ text: `check ${pieces.flat().join(' ')}` }));

const fields = fc
  .tuple(
    fc.constantFrom(
      { time: '09:00', repeat: 'daily', location: planet('mars') },
      { time: '09:00', repeat: 'work_days', location: { type: 'saved', id: 3 }, lightDelay: true },
      { time: 'sol 2200 noon', location: { type: 'saved', id: 3 } },
      { time: '06:00', repeat: 'daily', location: planet('titan') },
      { event: 'sunrise', repeat: 'daily' },
      { event: 'sunset' },
      { event: 'work_end', repeat: 'work_days' },
      { event: 'conjunction', repeat: 'always', location: planet('mars') },
      { calendarDay: 'every 4 Ajaw' },
      { calendarDay: 'every 4 Ajaw', correlation: 584_285 },
      { calendarDay: 'Buda Kliwon', time: '18:00' },
      { calendarDay: 'every Passover' },
      { calendarDay: 'Halloween' },
      { calendarDay: 'every full moon' },
      { calendarDay: 'solar eclipse' },
      { at: '2027-03-01T10:00Z' },
      { time: '10:00', rrule: 'FREQ=YEARLY;BYYEARDAY=100,200', location: earth('Australia/Sydney') },
      { time: '10:00', rrule: 'FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13;COUNT=3' },
      { time: '10:00', rrule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,TU;WKST=SU' },
      { time: '10:00', rrule: 'FREQ=MONTHLY;BYDAY=MO' },
      { rrule: 'FREQ=HOURLY;INTERVAL=2;BYHOUR=9,11,13;BYMINUTE=30', time: '09:30' },
      { rrule: 'RSCALE=HEBREW;FREQ=MONTHLY;BYMONTHDAY=30;SKIP=FORWARD' },
    ),
    fc.constantFrom(undefined, 0, 10, 1440, 3000),
  )
  .map(([timing, leadMinutes]) => ({ title: 'check', ...timing, leadMinutes }));

test("every reminder's own description reads back to the same dates", async () => {
  const { call, preview } = startReading();
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(sentences, sentences, fields),
      fc.constantFrom(12, 24),
      fc.constantFrom('dmy', 'mdy'),
      async (given, hours, dateOrder) => {
        await call('save_settings', { hours, dateOrder });
        const first = orRefusal(() => call('preview_reminder', { ...given, count: 10 }));
        if (!first) return;
        checked++;
        const again = orRefusal(() => preview(first.description, { count: 10 }));
        expect(again?.upcomingIso, `${JSON.stringify(given)}: ${first.description}`).toEqual(first.upcomingIso);
      },
    ),
    { seed: 20261221, numRuns: RUNS / 2 },
  );
  expect(checked).toBeGreaterThan(RUNS / 3);
});
