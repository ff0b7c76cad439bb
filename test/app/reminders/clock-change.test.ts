import { expect, test } from 'vitest';
import { startReminders } from '../../support/reminders.ts';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const YEAR = 365 * DAY;

/** It is Monday 2026-03-16, 10:12 in Chicago, which is five hours behind UTC. */
function start(options = {}) {
  const started = startReminders(options);
  const { world, jumpTo, fired } = started;
  /** Moves the clock, does `meanwhile`, and puts it right. Only what fires after that stays in `fired`. */
  const leap = (byMs, meanwhile = () => undefined) => {
    const rightMs = world.nowMs;
    jumpTo(rightMs);
    jumpTo(rightMs + byMs);
    meanwhile();
    fired.length = 0;
    jumpTo(rightMs);
  };
  return { ...started, leap };
}

test.each([
  [{ time: '11:00', repeat: 'daily' }, ['03-16T16:00', '03-17T16:00', '03-18T16:00']],
  [{ time: '11:00', repeat: 'work_days', leadMinutes: 10 }, ['03-16T15:50', '03-17T15:50', '03-18T15:50']],
  [{ time: '11:00', rrule: 'FREQ=DAILY;COUNT=2' }, ['03-16T16:00', '03-17T16:00']],
  [{ time: '11:00', rrule: 'FREQ=HOURLY;COUNT=3' }, ['03-16T16:00', '03-16T17:00', '03-16T18:00']],
  [{ time: '11:00', rrule: 'FREQ=YEARLY' }, ['03-16T16:00']],
  [{ event: 'work_end' }, ['03-16T22:00']],
  [{ at: '2026-03-16T18:00Z' }, ['03-16T18:00']],
  [{ time: '2026-03-18 09:00' }, ['03-18T14:00']],
])('%j keeps its times after the clock was ahead', (fields, times) => {
  for (const byMs of [8 * HOUR, YEAR]) {
    const { save, leap, runFor, dueTimes, fired } = start();
    save(fields);
    leap(byMs);
    runFor(3 * DAY);
    expect(dueTimes()).toEqual(times);
    expect(fired.filter(({ late }) => late)).toEqual([]);
  }
});

test('a clock that is put right while Orrery is off is noticed at the next start, and the user is told', async () => {
  const before = start();
  before.save({ time: '11:00', repeat: 'daily' });
  before.save({ at: '2026-03-16T18:00Z' });
  before.jumpTo(before.world.nowMs + YEAR);
  before.runFor(2 * DAY);
  before.service.close();
  const { runFor, dueTimes, call } = start({ dataDir: before.dataDir });
  runFor(DAY);
  expect(dueTimes()).toEqual(['03-16T16:00', '03-16T18:00']);
  expect((await call('list_notices')).notices).toMatchObject([{ text: expect.stringContaining('has gone back') }]);
});

test.each([
  ['snooze_reminder', { minutes: 15 }, ['03-16T15:27', '03-16T16:00']],
  ['skip_reminder', {}, ['03-16T16:00']],
  ['dismiss_reminder', {}, ['03-16T16:00']],
])('%s while the clock is ahead does not silence it', (action, input, times) => {
  const { save, leap, runFor, dueTimes, call } = start();
  const { id } = save({ time: '11:00', repeat: 'daily' });
  leap(YEAR, () => call(action, { id, ...input }));
  runFor(DAY);
  expect(dueTimes()).toEqual(times);
});

test('one that is resumed, or deleted and later restored, comes back too, and a paused one stays paused', () => {
  const { save, leap, runFor, dueTimes, call } = start();
  const [resumed, deleted, paused] = ['11:00', '12:00', '13:00'].map((time) => save({ time, repeat: 'daily' }).id);
  call('pause_reminder', { id: resumed });
  leap(YEAR, () => {
    call('pause_reminder', { id: resumed, resume: true });
    call('delete_reminder', { id: deleted });
    call('pause_reminder', { id: paused });
  });
  call('restore_reminder', { id: deleted });
  runFor(DAY);
  expect(dueTimes()).toEqual(['03-16T16:00', '03-16T17:00']);
});

test('a snooze that the leap cut short comes at its time, once', () => {
  const { save, leap, runFor, jumpTo, dueTimes, call } = start();
  const { id } = save({ at: '2026-03-16T16:00Z' });
  jumpTo('2026-03-16T16:00Z');
  call('snooze_reminder', { id, minutes: 30 });
  leap(YEAR);
  runFor(DAY);
  expect(dueTimes()).toEqual(['03-16T16:30']);
});

test.each([10 * MINUTE, 5 * DAY, 26 * YEAR])('a clock that is %d ms behind for a moment repeats nothing', (byMs) => {
  const { save, leap, runFor, jumpTo, dueTimes, call } = start();
  save({ time: '11:00', repeat: 'daily' });
  save({ at: '2026-03-16T16:30Z' });
  save({ time: '12:00', rrule: 'FREQ=DAILY;COUNT=2' });
  jumpTo('2026-03-16T20:00Z');
  runFor(2 * DAY);
  const list = () => call('list_reminders').reminders.map(({ id, nextIso }) => [id, nextIso]);
  const before = list();
  leap(-byMs);
  expect(list()).toEqual(before);
  runFor(DAY);
  expect(dueTimes()).toEqual(['03-19T16:00']);
});

test('a reply that was cached while the clock was ahead is fetched again', () => {
  const { service, world } = start();
  const { replies } = service.context.store;
  replies.put('early', 'text', world.nowMs + YEAR);
  replies.put('right', 'text', world.nowMs);
  expect(['early', 'right'].map((url) => replies.get(url, world.nowMs))).toEqual([undefined, 'text']);
});
