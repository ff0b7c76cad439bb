import { InputError } from '../../src/main/util/errors.ts';
import { inProcess, median, mediansOf, ms, report, timeOf } from './measure.ts';

const TIMES = [
  '3pm',
  '5 Jan 9am',
  '3-4pm ET',
  'a week from Friday 10am London time',
  'Wed, 15 Jul 2026 14:00:00 -0700',
  'could we do tues or weds around 4 London time?',
  'Hi all, the Berlin Team Sync moves to Thursday at 3pm, so please tell Support in good time',
];

const REMINDERS = [
  'tea in 20 min',
  'pills at 8am and 8pm daily except on weekends until November',
  'stretch every hour on weekdays 9-5',
  'close the books on the last business day of each month at 4pm',
];

/** Each of these is repeated to 1,000 characters, to make as many phrases, slips or look-ups as can be. */
const WORST = [
  '1 ',
  '1,',
  '1-',
  '1.',
  '1st ',
  '1 or ',
  '3pm ',
  'mon ',
  'mon-fri ',
  '5 Jan, ',
  '2 days after ',
  'day after ',
  '1h ',
  'every ',
  'not ',
  'wensday ',
  '3pm in Paris, ',
  'ABC ',
  'Easter ',
  'eclipse or ',
  'Diwali 2090, ',
  'a',
  '(',
  '3pm ET or ',
  'Thanks for all of that, and see you in Lisbon. ',
];

export async function reading() {
  const { call } = inProcess();
  const measure = (name, text) => () =>
    timeOf(() =>
      call(name, { text }).catch((error) => {
        if (!(error instanceof InputError)) throw error;
      }),
    );
  const sentences = [
    ...TIMES.map((text) => measure('convert_time', text)),
    ...REMINDERS.map((text) => measure('preview_reminder', text)),
  ];
  // A sentence is warm once the compiler has seen the reader at work.
  await mediansOf(30, ...sentences);
  const each = await mediansOf(15, ...sentences);
  report(
    `A typed sentence, the slowest of ${each.length}`,
    `${ms(Math.max(...each))}; median ${ms(median(each))}`,
    '',
    '5 ms',
    Math.max(...each) < 5,
  );

  const boxed = await mediansOf(15, ...[...TIMES, ...REMINDERS].map((text) => measure('read_text', text)));
  report(
    'The same in the one box, with every reading',
    `${ms(Math.max(...boxed))}; median ${ms(median(boxed))}`,
    '',
    'none',
    true,
  );

  const texts = WORST.map((piece) => `${piece.repeat(1000).slice(0, 990)} tomorrow`);
  const worst = await mediansOf(
    5,
    ...texts.flatMap((text) => [measure('convert_time', text), measure('read_text', text)]),
  );
  if (process.env.BENCH_VERBOSE)
    console.error(WORST.map((piece, at) => `${piece}: ${ms(worst[2 * at])}, ${ms(worst[2 * at + 1])}`).join('\n'));
  report(
    `The worst of ${texts.length} texts of 1,000 characters`,
    ms(Math.max(...worst)),
    '',
    '50 ms',
    Math.max(...worst) < 50,
  );
}
