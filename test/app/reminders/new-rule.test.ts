import { expect, test } from 'vitest';
import { startReminders } from '../../support/reminders.ts';

// The dates are from a calendar of 2026. Each change is made on Wednesday 20 May.
test.each([
  ['2026-04-05', 'FREQ=MONTHLY', 'FREQ=MONTHLY;UNTIL=20260731', ['06-05', '07-05']],
  ['2026-04-05', 'FREQ=MONTHLY', 'FREQ=MONTHLY;INTERVAL=1;COUNT=3', ['06-05', '07-05', '08-05']],
  ['2026-04-05', 'FREQ=MONTHLY;COUNT=3', 'FREQ=MONTHLY;COUNT=4', ['06-05', '07-05']],
  ['2026-04-05', 'FREQ=MONTHLY;COUNT=1', 'FREQ=MONTHLY', ['06-05', '07-05', '08-05', '09-05', '10-05']],
  ['2026-04-05', 'FREQ=MONTHLY', 'FREQ=MONTHLY;INTERVAL=2;COUNT=2', ['06-05', '08-05']],
  ['2026-03-31', 'FREQ=MONTHLY', 'FREQ=MONTHLY;COUNT=3', ['05-31', '07-31', '08-31']],
  ['2026-03-24', 'FREQ=WEEKLY;INTERVAL=2', 'FREQ=WEEKLY;INTERVAL=2;UNTIL=20260620', ['06-02', '06-16']],
  ['2026-03-24', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU', 'FREQ=WEEKLY;BYDAY=TU;INTERVAL=2;COUNT=2', ['06-02', '06-16']],
  ['2026-05-19', 'FREQ=DAILY;INTERVAL=3', 'FREQ=DAILY;INTERVAL=3;UNTIL=20260526T000000Z', ['05-22', '05-25']],
  ['2026-07-04', 'FREQ=YEARLY', 'FREQ=YEARLY;COUNT=1', ['07-04']],
  ['2026-07-04', undefined, 'FREQ=MONTHLY;COUNT=2', ['07-04', '08-04']],
  ['2026-04-05', 'FREQ=MONTHLY', 'FREQ=MONTHLY;BYMONTHDAY=25;COUNT=2', ['05-25', '06-25']],
])('from %s, %s changed to %s comes on %j', (day, first, rrule, days) => {
  const { save, call, jumpTo } = startReminders();
  const { id } = save({ time: `${day} 09:00`, rrule: first });
  jumpTo('2026-05-20T17:00Z');
  expect(call('save_reminder', { id, rrule }).upcomingIso).toEqual(days.map((each) => `2026-${each}T14:00:00.000Z`));
});

test('a rule that runs round the clock keeps its hours when it is given a number of times', () => {
  const { save, call, jumpTo } = startReminders();
  const { id } = save({ time: '11:00', rrule: 'FREQ=HOURLY;INTERVAL=5' });
  jumpTo('2026-03-17T18:00Z');
  expect(call('save_reminder', { id, rrule: 'FREQ=HOURLY;INTERVAL=5;COUNT=2' }).upcomingIso).toEqual([
    '2026-03-17T22:00:00.000Z',
    '2026-03-18T03:00:00.000Z',
  ]);
});

test('a skipped date stays skipped when the rule is given an end', () => {
  const { save, call } = startReminders();
  const { id } = save({ time: '2026-04-05 09:00', rrule: 'FREQ=MONTHLY' });
  call('skip_reminder', { id });
  expect(call('save_reminder', { id, rrule: 'FREQ=MONTHLY;UNTIL=20260531' }).upcomingIso).toEqual([
    '2026-05-05T14:00:00.000Z',
  ]);
});
