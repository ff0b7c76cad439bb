import { expect, test } from 'vitest';
import { startReading } from '../../support/reading.ts';
import { refusal } from '../../support/service.ts';

const HOUR = 3_600_000;
const timesOf = ({ upcomingLocal }) => upcomingLocal.map((each) => each.slice(8)).join(' ');

test('a reminder by the minute fires at each step, and leaves one card', () => {
  const { save, runFor, dueTimes, call } = startReading();
  save({ text: 'drink every 20 min' });
  runFor(HOUR + 60_000);
  expect(dueTimes()).toEqual(['12-21T09:20', '12-21T09:40', '12-21T10:00']);
  expect(call('list_reminders').fired.map(({ dismissed }) => dismissed)).toEqual([false, true, true]);
});

test('after sleep it fires once, for the last time that was missed', () => {
  const { save, jumpTo, fired, dueTimes, call } = startReading();
  save({ text: 'drink every 5 min' });
  jumpTo('2026-12-24T07:02Z');
  jumpTo('2026-12-24T07:03Z');
  expect([dueTimes(), fired[0].missed]).toEqual([['12-24T07:00'], 30]);
  expect(call('list_reminders').reminders[0].nextIso).toBe('2026-12-24T07:05:00.000Z');
});

test('round the clock the steps are of elapsed time, and within hours they follow the wall clock', () => {
  // In Berlin the clocks go back from 03:00 to 02:00 on 31 October 2027, and forward from 02:00 on 28 March.
  const at = (from, text) =>
    startReading()
      .preview(text, { from, count: 4 })
      .upcomingIso.map((iso) => iso.slice(11, 16));
  expect(at('2027-10-30T22:00Z', 'pills every hour')).toEqual(['23:00', '00:00', '01:00', '02:00']);
  expect(at('2027-10-30T22:00Z', 'pills every hour 1am-4am')).toEqual(['23:00', '00:00', '02:00', '03:00']);
  expect(at('2027-03-27T23:00Z', 'pills every hour 1am-4am')).toEqual(['00:00', '01:00', '02:00', '23:00']);
});

test('a skip leaves out one time of the day, and not half the day', () => {
  const { save, call } = startReading();
  const { id } = save({ text: 'stretch every hour 9-5' });
  expect(call('skip_reminder', { id }).nextLocal).toBe('2026-12-21T12:00');
});

test.each([
  [{ rrule: 'FREQ=DAILY;BYHOUR=8,20;BYMINUTE=30' }, '21T20:30 22T08:30 22T20:30 23T08:30 23T20:30'],
  [{ rrule: 'FREQ=HOURLY;BYHOUR=11,12;BYDAY=MO,WE' }, '21T11:00 21T12:00 23T11:00 23T12:00 28T11:00'],
  [{ rrule: 'FREQ=MINUTELY;INTERVAL=90;COUNT=3', time: '12:00' }, '21T12:00 21T13:30 21T15:00'],
  [{ rrule: 'FREQ=HOURLY;UNTIL=20261221T120000Z' }, '21T11:00 21T12:00 21T13:00'],
  [{ rrule: 'FREQ=DAILY;COUNT=3', time: '12:00', except: ['2026-12-22/2026-12-23'] }, '21T12:00 24T12:00 25T12:00'],
  [{ time: '08:00, 20:00', repeat: 'daily' }, '21T20:00 22T08:00 22T20:00 23T08:00 23T20:00'],
])('%j comes at %s', (fields, times) => {
  expect(timesOf(startReading().save(fields))).toBe(times);
});

test.each([
  'FREQ=SECONDLY',
  'FREQ=DAILY;BYSECOND=5',
  'FREQ=HOURLY;INTERVAL=5;BYHOUR=9',
  'FREQ=YEARLY;BYMONTH=5L',
  'RSCALE=HEBREW;FREQ=WEEKLY',
])('%s is refused', (rrule) => expect(refusal(() => startReading().save({ rrule })).code).toBe('invalid_rule'));

const NEW_KINDS = [
  'pills at 8am and 8:30pm daily except 24 Dec 2026',
  'stretch every hour on weekdays 9-5',
  'water every 45 min',
  'invoices last business day of every month',
  'call every 15 Nisan',
  'sweets every Halloween',
];

test.each(NEW_KINDS)('%j keeps its dates when its own fields are saved again, and through a backup', async (text) => {
  const { call } = startReading();
  const { id, time, rrule, repeat, except, upcomingIso } = call('save_reminder', { text });
  expect(call('save_reminder', { id, time, rrule, repeat, except }).upcomingIso).toEqual(upcomingIso);
  expect(call('save_reminder', { id, leadMinutes: 0 }).upcomingIso).toEqual(upcomingIso);
  const backup = await call('export_backup');
  const other = startReading();
  await other.call('restore_backup', { text: JSON.stringify(backup) });
  expect([backup.version, other.call('save_reminder', { id, note: 'x' }).upcomingIso]).toEqual([4, upcomingIso]);
});
