import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { earth, planet } from '../../support/places.ts';
import { startReminders } from '../../support/reminders.ts';
import { refusal } from '../../support/service.ts';

// This is a Sunday, 10:00 in Berlin.
const start = (options = {}) => startReminders({ now: '2026-12-20T09:00Z', zone: 'Europe/Berlin', ...options });
const dates = ({ upcomingLocal }) => upcomingLocal.map((each) => each.slice(5, 10)).join(' ');
const FORTNIGHTLY = { time: 'every second Tuesday 10:00 London time' };

test.each([
  ['tea in 20 min', 'tea', '12-20', '10:20'],
  ['remind me to call Jordan at 3', 'call Jordan', '12-20', '15:00'],
  ['in 5 minutes check the oven', 'check the oven', '12-20', '10:05'],
  ['call Ana on Friday at noon about the budget', 'call Ana about the budget', '12-25', '12:00'],
  ['buy 2 eggs tomorrow', 'buy 2 eggs', '12-21', '09:00'],
  ['send the monthly report tomorrow 5pm', 'send the monthly report', '12-21', '17:00'],
  ['Review every second Tuesday 10:00 London time', 'Review', '12-22 01-05 01-19 02-02 02-16', '11:00'],
  ['gym mon, wed and fri 7am', 'gym', '12-21 12-23 12-25 12-28 12-30', '07:00'],
  ['brunch weekends 11am', 'brunch', '12-20 12-26 12-27 01-02 01-03', '11:00'],
  ['rent on the 1st of every month', 'rent', '01-01 02-01 03-01 04-01 05-01', '09:00'],
  ['invoice last Friday of the month 4pm', 'invoice', '12-25 01-29 02-26 03-26 04-30', '16:00'],
  ['payroll last weekday of every month', 'payroll', '12-31 01-29 02-26 03-31 04-30', '09:00'],
  ['board second Tuesday of every month at 14:00', 'board', '01-12 02-09 03-09 04-13 05-11', '14:00'],
  ['birthday every 5 March', 'birthday', '03-05 03-05 03-05 03-05 03-05', '09:00'],
  ['pills every day at 8am for 3 days', 'pills', '12-21 12-22 12-23', '08:00'],
  ['1:1 every 2 weeks on Thursday 3pm starting 7 Jan, 2 times', '1:1', '01-07 01-21', '15:00'],
  ['class every Tue 6pm until 5 January', 'class', '12-22 12-29 01-05', '18:00'],
])('%s', (text, title, days, time) => {
  const { call } = start();
  const preview = call('preview_reminder', { text });
  expect([preview.title, dates(preview), preview.upcomingLocal[0].slice(11, 16)]).toEqual([title, days, time]);
  expect(call('list_reminders').reminders).toEqual([]);
  expect(call('save_reminder', { text }).upcomingIso).toEqual(preview.upcomingIso);
});

test.each([
  [{ text: 'stretch every 20 seconds' }, 'invalid_rule'],
  [{ text: 'buy 2 eggs' }, 'invalid_time'],
  [{ text: 'call Sam at 3pm in Xyzzy' }, 'unknown_place'],
  [{ rrule: 'FREQ=SECONDLY' }, 'invalid_rule'],
  [{ rrule: 'FREQ=DAILY;BYSECOND=9' }, 'invalid_rule'],
  [{ rrule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' }, 'never_occurs'],
  [{ rrule: 'FREQ=DAILY;UNTIL=20200101' }, 'never_occurs'],
  [{ rrule: 'FREQ=DAILY', location: planet('mars') }, 'invalid_rule'],
  [{ rrule: 'FREQ=DAILY', event: 'sunrise' }, 'conflicting_fields'],
  [{ ...FORTNIGHTLY, repeat: 'once' }, 'conflicting_fields'],
])('%j is refused as %s', (fields, code) => {
  expect(refusal(() => start().save(fields)).code).toBe(code);
});

test('a weekday with always means that weekday, and with daily every day from it', () => {
  const { save } = start();
  expect(dates(save({ time: 'monday 9am', repeat: 'always' }))).toBe('12-21 12-28 01-04 01-11 01-18');
  expect(dates(save({ time: 'monday 9am', repeat: 'daily' }))).toBe('12-21 12-22 12-23 12-24 12-25');
});

test('an UNTIL in UTC counts by the instant', () => {
  const fields = { time: '2027-01-04 20:00', location: earth('America/Los_Angeles') };
  const count = (until) => start().save({ ...fields, rrule: `RRULE:FREQ=DAILY;UNTIL=${until}` }).upcomingIso.length;
  expect([count('20270106T040000Z'), count('20270106T035959Z')]).toEqual([2, 1]);
});

test('a change keeps the rule and its weeks, and null ends it', () => {
  const { save, jumpTo } = start();
  const { id, time, rrule, repeat } = save(FORTNIGHTLY);
  jumpTo('2026-12-23T09:00Z');
  expect(save({ id, time: '12:00' }).nextIso).toBe('2027-01-05T12:00:00.000Z');
  expect(save({ id, leadMinutes: 10 }).nextIso).toBe('2027-01-05T11:50:00.000Z');
  expect(save({ id, time, rrule, repeat }).nextIso).toBe('2027-01-05T09:50:00.000Z');
  expect(save({ id, rrule: null })).toMatchObject({ repeat: 'once', upcomingIso: ['2027-01-05T09:50:00.000Z'] });
});

test('sleep collapses missed dates into one firing, and a counted rule ends', () => {
  const { save, jumpTo, fired, call } = start();
  save({ time: 'tuesday 10:00', rrule: 'FREQ=WEEKLY;COUNT=3' });
  for (const time of [
    '2026-12-30T00:00Z',
    '2026-12-21T00:00Z',
    '2026-12-30T00:00Z',
    '2027-06-01T00:00Z',
    '2027-07-01T00:00Z',
  ])
    jumpTo(time);
  expect(fired.map(({ dueMs, missed }) => [new Date(dueMs).toISOString(), missed])).toEqual([
    ['2026-12-29T09:00:00.000Z', 1],
    ['2027-01-05T09:00:00.000Z', 0],
  ]);
  expect(call('list_reminders').reminders[0].nextIso).toBeNull();
});

test('a skip outlasts a move of its place, and can be taken back', () => {
  const { save, call } = start();
  const place = call('save_location', earth('Europe/London'));
  const { id } = save({ time: 'every Tuesday 10:00', location: { type: 'saved', id: place.id } });
  expect(call('skip_reminder', { id }).nextIso).toBe('2026-12-29T10:00:00.000Z');
  call('save_location', { id: place.id, tz: 'America/New_York' });
  expect(call('list_reminders').reminders[0]).toMatchObject({ nextIso: '2026-12-29T15:00:00.000Z', hasSkip: true });
  expect(call('skip_reminder', { id, undo: true }).nextIso).toBe('2026-12-22T15:00:00.000Z');
  expect(refusal(() => call('skip_reminder', { id: save({ time: '11:00' }).id })).code).toBe('not_repeating');
});

test('a paused reminder stays silent through a change, a backup and a restore', async () => {
  const first = start();
  const { id } = first.save(FORTNIGHTLY);
  first.call('pause_reminder', { id });
  first.save({ id, time: '12:00' });
  const backup = await first.call('export_backup');
  const { call, jumpTo, fired } = start();
  await call('restore_backup', { text: JSON.stringify(backup) });
  jumpTo('2027-01-10T00:00Z');
  expect(call('pause_reminder', { id, resume: true }).nextIso).toBe('2027-01-19T12:00:00.000Z');
  jumpTo('2027-01-10T00:01Z');
  expect([backup.version, fired]).toEqual([2, []]);
});

const CODES = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const weekOf = (date) => date.subtract({ days: date.dayOfWeek - 1 });
const monthOf = (date) => date.year * 12 + date.month;
/** Each shape has a rule, a test of a day, and the number of periods between two days. */
const SHAPES = [
  (n) => [
    `FREQ=WEEKLY;BYDAY=${CODES[n % 7]},${CODES[(n + 3) % 7]}`,
    (d) => [n % 7, (n + 3) % 7].includes(d.dayOfWeek - 1),
    (a, b) => weekOf(a).until(weekOf(b)).days / 7,
  ],
  (n) => [`FREQ=MONTHLY;BYMONTHDAY=${n + 1}`, (d) => d.day === n + 1, (a, b) => monthOf(b) - monthOf(a)],
  (n) => [
    `FREQ=MONTHLY;BYDAY=-1${CODES[n % 7]}`,
    (d) => d.dayOfWeek - 1 === n % 7 && d.day + 7 > d.daysInMonth,
    (a, b) => monthOf(b) - monthOf(a),
  ],
  () => ['FREQ=DAILY', () => true, (a, b) => a.until(b).days],
];

test('rules agree with a scan of one day after another, in any zone', () => {
  const { call } = start();
  const zones = ['Europe/London', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'Pacific/Chatham'];
  const cases = fc.tuple(
    fc.constantFrom(...SHAPES),
    fc.nat(30),
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom(...zones),
    fc.nat(365),
    fc.constantFrom('00:00', '01:45', '09:00', '23:30'),
  );
  fc.assert(
    fc.property(cases, ([shape, n, interval, tz, offset, time]) => {
      const [rule, fits, periods] = shape(n);
      const from = Temporal.PlainDate.from('2027-01-01').add({ days: offset });
      const expected = [];
      for (let day = from, first; expected.length < 5; day = day.add({ days: 1 })) {
        if (!fits(day) || periods((first ??= day), day) % interval !== 0) continue;
        const zoned = day.toZonedDateTime({ timeZone: tz, plainTime: time });
        const isSkipped = !zoned.toPlainTime().equals(time);
        expected.push((isSkipped ? zoned.getTimeZoneTransition('previous') : zoned).epochMilliseconds);
      }
      const fields = {
        title: 'Scan',
        time: `${from} ${time}`,
        rrule: `${rule};INTERVAL=${interval}`,
        location: earth(tz),
      };
      expect(call('preview_reminder', fields).upcomingIso.map(Date.parse)).toEqual(expected);
    }),
    { seed: 20261220, numRuns: 120 },
  );
});

test('two processes fire each date of a rule once between them, through a repeated hour and a clock set back', () => {
  const first = start({ now: '2026-10-17T12:00Z' });
  const second = start({ now: '2026-10-17T12:00Z', dataDir: first.dataDir });
  // On 25 October, 02:30 comes twice in Berlin.
  first.save({ time: 'sunday 02:30', rrule: 'FREQ=WEEKLY;COUNT=3' });
  const times = ['18T00:30', '25T00:30', '25T00:10', '25T00:31', '25T01:30'].map((time) => `2026-10-${time}Z`);
  for (const [index, time] of [...times, '2026-11-01T01:30Z', '2026-11-08T01:30Z'].entries())
    for (const process of index % 2 === 0 ? [first, second] : [second, first]) process.jumpTo(time);
  expect([first.dueTimes(), second.dueTimes()]).toEqual([['10-18T00:30'], ['10-25T00:30', '11-01T01:30']]);
});
