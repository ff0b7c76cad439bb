import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExpectedError } from '../../src/main/util/errors.ts';
import { mangled, texts } from '../fuzz/values.ts';
import { earth, planet } from '../support/places.ts';
import { startOrrery } from '../support/process.ts';
import { refusal, startService } from '../support/service.ts';

/** It is Sunday, 10:00, in Berlin. The instants below are worked out from tzdata's offsets. */
const NOW = '2026-12-20T09:00:00Z';

function start() {
  const started = startService({ now: NOW, zone: 'Europe/Berlin' });
  return { ...started, read: (text, rest = {}) => started.call('convert_time', { text, ...rest }) };
}

const minute = (iso) => iso?.slice(0, 16);

test.each([
  [
    '2026-12-20T10:30',
    'in 90 minutes | in 1h30 | +1.5h | in an hour and a half | 90 min from now | 11:30 | half past 11',
  ],
  ['2026-12-20T08:15', '45 min ago | -45m'],
  ['2027-01-20T09:00', '+1mon | in a month'],
  [
    '2026-12-20T23:00',
    '3pm PST | 3 p.m. PT | PST 15:00 | 3pmPT | 3pm (Pacific Time) | 3pm LA time | 15:00 UTC-8 | 3pm America/Los_Angeles | tonight at midnight',
  ],
  [
    '2026-12-24T14:00',
    "Thursday 3pm CET | 3pm CET Thursday | let's talk Thursday 3pm CET | Thu 2pm London time | 24.12. 15:00 | 24/12 3pm | Dec 24 - 3pm | Thursday works, say 9am ET? | in 4 days at 3pm | the 24th at 15h",
  ],
  ['2026-12-21T06:00', 'Monday 3pm in Tokyo | tokyo monday 3pm | 3pm KST Monday | tomorrow 7am | 3pm Tokyo'],
  ['2026-12-20T14:00', 'call Jordan at 3pm | I may be free at 3pm | 3pm ok? | 3pm my time | 1500'],
  ['2027-01-05T08:00', '5 Jan 9am | Tuesday, January 5 at 9am | 5th of January 2027, 09:00 | 5 Jan 9'],
  ['2026-12-18T08:00', '18 Dec 9am | last friday 9am'],
  ['2028-02-29T08:00', '29 Feb 9am'],
  // Invitations give the winter offset in summer too.
  [
    '2027-07-13T19:00',
    'Tuesday, July 13, 2027 3:00 PM-4:00 PM (UTC-05:00) Eastern Time (US & Canada) | 9pm (UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna on 13 July 2027 | 13 Jul 2027 20:00 (UTC) Dublin, Edinburgh, Lisbon, London',
  ],
  ['2026-12-25T23:00', 'friday 24:00'],
  ['2027-01-16T11:59', '15 Jan 2027 23:59 AoE'],
  [
    '2026-07-15T12:00',
    '1784116800 | 1784116800000 | <t:1784116800:F> | Wed, 15 Jul 2026 05:00:00 -0700 | [15/Jul/2026:14:00:00 +0200] | Wed Jul 15 05:00:00 PDT 2026 | 20260715T120000Z | 2026-07-15 14:00:00,123 | 2026-07-15 12:00:00.000000+00 | Wed Jul 15 2026 14:00:00 GMT+0200 (Central European Summer Time)',
  ],
])('%s UTC is read for certain from %s', (iso, list) => {
  const { read } = start();
  for (const text of list.split(' | ')) expect([minute(read(text).utcIso), read(text).notes], text).toEqual([iso, []]);
});

test.each([
  ['3-4pm ET', '2026-12-20T20:00', '2026-12-20T21:00'],
  ['3pm ET - 4pm ET', '2026-12-20T20:00', '2026-12-20T21:00'],
  ['11-1pm', '2026-12-20T10:00', '2026-12-20T12:00'],
  ['tomorrow 9-5', '2026-12-21T08:00', '2026-12-21T16:00'],
  ['10pm-1am', '2026-12-20T21:00', '2026-12-21T00:00'],
  ['14:00-15:00', '2026-12-20T13:00', '2026-12-20T14:00'],
  ['3pm for 45 min', '2026-12-20T14:00', '2026-12-20T14:45'],
  ['Jan 5-7', '2027-01-04T23:00', '2027-01-07T23:00'],
])('%s is a range', (text, ...ends) => {
  const { utcIso, endIso } = start().read(text);
  expect([utcIso, endIso].map(minute)).toEqual(ends);
});

test.each([
  ['Tuesday, 21 December 2026 9am', '2026-12-21T08:00', 'is a Monday, not a Tuesday', '2026-12-22T08:00'],
  ['3pm IST', '2026-12-20T09:30', 'Israel', '2026-12-20T13:00'],
  ['3pm CST', '2026-12-20T21:00', 'China', '2026-12-21T07:00'],
  ['15 July 3pm EST', '2027-07-15T19:00', 'show EDT', '2027-07-15T20:00'],
  ['03/04 9am', '2027-04-03T07:00', '3 April 2027', '2027-03-04T08:00'],
  ['Thursday at 3', '2026-12-24T14:00', 'not 03:00', '2026-12-24T02:00'],
  ['Friday midnight', '2026-12-25T23:00', 'end that day', '2026-12-24T23:00'],
  ['31 Oct 2027 02:30', '2027-10-31T00:30', 'occurs twice', '2027-10-31T01:30'],
  ['Mon 5 Jan 9am', '2026-01-05T08:00', 'weekday fits', '2027-01-05T08:00'],
])('%s is a guess, which is told with the other reading', (text, iso, remark, otherIso) => {
  const { utcIso, understood, otherReadings } = start().read(text, { dateOrder: 'dmy' });
  expect([minute(utcIso), understood, minute(otherReadings[0].utcIso)]).toEqual([
    iso,
    expect.stringContaining(remark),
    otherIso,
  ]);
});

test.each([
  ['03/04 9am', 'ambiguous_date'],
  ['30 Feb 10:00', 'impossible_date'],
  ['5 gennaio 10:00', 'invalid_time'],
  ['domani 10:00', 'invalid_time'],
  ['maandag om 10:00', 'invalid_time'],
  ['25:00', 'impossible_time'],
  ['3pm in APAC', 'unknown_place'],
  ['3pm in Xyzzy', 'unknown_place'],
  ['3pm XYZT', 'unknown_place'],
  ['teatime', 'invalid_time'],
  ['in 999 years', 'date_out_of_range'],
])('%s is refused as %s', (text, code) => {
  expect(refusal(() => start().read(text))).toMatchObject({ code, field: 'text' });
});

test('a saved label counts whole, and never by some letters within it', () => {
  const { call, read } = start();
  call('save_location', earth('Europe/Budapest'));
  call('save_location', earth('Asia/Tokyo', { label: 'Design lead' }));
  expect(['3pm EST', 'Monday 3pm Design lead'].map((text) => minute(read(text).utcIso))).toEqual([
    '2026-12-20T20:00',
    '2026-12-21T06:00',
  ]);
});

test("it gives everyone's time, and a line for a chat", () => {
  const locations = [earth('America/New_York'), earth('Australia/Sydney', { holidays: 'AU' })];
  expect(start().read('Thursday 3-4pm CET', { locations })).toMatchObject({
    understood: 'Thursday 24 December 2026, 15:00–16:00 Central European Time (CET).',
    line: 'Thu 24 Dec, 15:00–16:00 Berlin · 09:00–10:00 New York · Fri 01:00–02:00 Sydney',
    localTimes: [
      { label: 'New York', date: '2026-12-24', startTime: '09:00', isWorkHour: true },
      { label: 'Sydney', date: '2026-12-25', startTime: '01:00', isWorkHour: false, holiday: 'Christmas Day' },
    ],
  });
});

test('any instant that is printed reads back', async () => {
  const { call, read } = start();
  const zones = [
    'Europe/Berlin',
    'America/St_Johns',
    'Asia/Kathmandu',
    'Pacific/Auckland',
    'America/Sao_Paulo',
    'UTC',
    'UTC-03:30',
  ];
  const minutes = fc.integer({ min: Date.parse('2000-01-01') / 60_000, max: Date.parse('2100-01-01') / 60_000 });
  const near = fc.integer({ min: -20 * 1440, max: 400 * 1440 }).map((ahead) => Date.parse(NOW) / 60_000 + ahead);
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(minutes, near),
      fc.constantFrom(...zones),
      fc.constantFrom(12, 24),
      async (atMinute, tz, hours) => {
        await call('save_settings', { hours });
        const utcIso = new Date(atMinute * 60_000).toISOString();
        const { understood, line } = read(String(atMinute * 60_000), {
          tz,
          locations: [earth(tz), earth('Asia/Tokyo'), planet('mars')],
        });
        const exported = await call('export_meeting', {
          locations: [earth(tz)],
          slots: [{ startIso: utcIso, endIso: '2101-01-01' }],
        });
        for (const text of [utcIso, `${utcIso.slice(0, 16)}Z`, exported.text.split('\n')[0], understood, line]) {
          // An hour that the clocks repeat has two readings.
          const { otherReadings, ...first } = read(text);
          expect(
            [first, ...otherReadings].map((each) => each.utcIso),
            text,
          ).toContain(utcIso);
        }
      },
    ),
    { numRuns: 150 },
  );
});

test('any text is read as a valid time, or clearly refused', () => {
  const { read } = start();
  const samples = [
    "let's talk Thursday 3-4pm CET",
    'Wed, 15 Jul 2026 14:00:00 -0700',
    'in 2 hours 30 min',
    '5 Jan 9am in Tokyo',
    'sol 2000 noon in Jezero',
  ];
  let answered = 0;
  fc.assert(
    fc.property(fc.oneof(texts, ...samples.map(mangled)), (text) => {
      try {
        const { utcIso, endIso = utcIso, line } = read(text);
        expect(Date.parse(endIso)).toBeGreaterThanOrEqual(Date.parse(utcIso));
        expect(line).not.toMatch(/NaN|Invalid|undefined/);
        answered++;
      } catch (error) {
        if (!(error instanceof ExpectedError)) throw error;
      }
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
  );
  expect(answered).toBeGreaterThan(300);
});

test('the other actions read the same words', async () => {
  const { call } = start();
  expect(call('local_to_utc', { tz: 'Europe/Berlin', time: '3pm PST' }).instants[0].iso).toBe(
    '2026-12-20T23:00:00.000Z',
  );
  expect(call('local_to_utc', { tz: 'UTC', time: '5 Jan 9am' }).instants[0].iso).toBe('2027-01-05T09:00:00.000Z');
  const next = (fields) => minute(call('save_reminder', { title: 'Call', ...fields }).nextIso);
  expect(
    [{ time: '3pm PST' }, { time: 'in 20 minutes' }, { at: 'tomorrow 9am' }, { time: '18 Dec 9am' }].map(next),
  ).toEqual(['2026-12-20T23:00', '2026-12-20T09:20', '2026-12-21T08:00', '2027-12-18T08:00']);
  expect(call('save_reminder', { title: 'Call', time: '3pm IST' }).notes).toEqual([expect.stringContaining('India')]);
  expect(call('planet_time', { tz: 'Pacific Standard Time', date: 'in 2 hours' })).toMatchObject({
    zoneId: 'America/Los_Angeles',
    timeString: '03:00',
  });
  expect(call('planet_time', { location: 'Tokyo' }).timeString).toBe('18:00');
  expect(refusal(() => call('planet_time', { date: '3pm IST' }))).toMatchObject({
    code: 'ambiguous_place',
    field: 'date',
  });
  expect(refusal(() => call('save_reminder', { title: 'Call', time: '9am for the call' })).message).toContain(
    "'for call' is not understood",
  );
});

test('orrery when says what it understood, and orrery now reads the same names', async () => {
  const run = (...args) => startOrrery(args, { TZ: 'America/Chicago' }).finished;
  expect((await run('when', 'Thursday 3pm CET', '--from', NOW, '--in', 'Tokyo')).stdout).toMatch(
    /^Thursday 24 December 2026, 15:00 .*\n\nTokyo +23:00 +Thu 2026-12-24/,
  );
  expect((await run('when', 'Thursday', '3pm', 'CET', '--from', NOW, '--line')).stdout).toMatch(
    /^Thu 24 Dec, 08:00 Chicago · 14:00 UTC/,
  );
  const { stdout, stderr } = await run('now', 'Mexico', 'Colorado', 'KST', '--json');
  expect(JSON.parse(stdout).map(({ zoneId }) => zoneId)).toEqual([
    'America/Mexico_City',
    'America/Denver',
    'Asia/Seoul',
  ]);
  expect(stderr).toMatch(/^'Mexico' is taken to be .*Tijuana[^\n]*\n$/);
});
