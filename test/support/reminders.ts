import { dueReminder } from '../../src/main/app/reminders/firing-text.ts';
import { Scheduler } from '../../src/main/app/reminders/scheduler.ts';
import { startService } from './service.ts';

const MINUTE = 60_000;

export function startReminders(options = {}) {
  const started = startService(options);
  const { service, world } = started;
  const fired = [];
  const scheduler = new Scheduler({
    store: service.context.store,
    troubles: service.context.troubles,
    nowMs: () => world.nowMs,
    patienceTicks: () => 0,
    deliver: (firing) => fired.push(dueReminder(firing, service.context)),
  });
  const jumpTo = (time) => {
    world.nowMs = typeof time === 'string' ? Date.parse(time) : time;
    scheduler.tick();
  };
  /** Lets time pass as it does while the app runs. */
  const runFor = (durationMs) => {
    for (let left = durationMs; left > 0; left -= MINUTE) jumpTo(world.nowMs + MINUTE);
  };
  const save = (fields) => started.call('save_reminder', { title: 'Check', ...fields });
  const dueTimes = () => fired.map(({ dueMs }) => new Date(dueMs).toISOString().slice(5, 16));
  return { ...started, fired, jumpTo, runFor, save, dueTimes };
}
