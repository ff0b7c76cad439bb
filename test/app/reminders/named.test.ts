import { expect, test } from 'vitest';
import { startReminders } from '../../support/reminders.ts';
import { refusal, startService } from '../../support/service.ts';

test.each([
  ['remind me of Easter', 'Easter', 'once', '2026-04-05T09:00'],
  ['call Ana on easter sunday', 'call Ana', 'once', '2026-04-05T09:00'],
  // Passover begins on the evening before 2 April.
  ['every Passover', 'Passover', 'always', '2026-04-01T09:00'],
  ['ask about Easter tomorrow 3pm', 'ask about Easter', 'once', '2026-03-17T15:00'],
  ['tomorrow 3pm ask about Easter', 'ask about Easter', 'once', '2026-03-17T15:00'],
  // The eclipse peaks at 12:46 in Chicago.
  ['the next solar eclipse', 'Solar eclipse', 'once', '2026-08-12T10:4'],
])('%s', (text, title, repeat, start) => {
  const saved = startService().call('save_reminder', { text });
  expect([saved.title, saved.repeat, saved.nextLocal.slice(0, start.length)]).toEqual([title, repeat, start]);
});

test('a lead that nobody asked for never passes over the festival of tomorrow', () => {
  const { save } = startReminders({ now: '2026-04-01T20:00Z' });
  expect(save({ calendarDay: 'Passover' }).nextLocal).toMatch(/^2026-04-02T09:00/);
  expect(refusal(() => save({ calendarDay: 'full moon', time: '09:00' })).field).toBe('time');
});

test('each full Moon fires exactly once, and a single one only once', () => {
  const { save, jumpTo, fired } = startReminders({ now: '2025-01-01T00:00Z' });
  save({ title: 'Each', calendarDay: 'every full moon' });
  save({ title: 'One', calendarDay: 'full moon' });
  for (let hours = 0; hours < 24 * 80; hours += 5) jumpTo(Date.UTC(2025, 0, 1, hours));
  expect(fired.map(({ title, dueMs }) => `${title} ${new Date(dueMs).toISOString().slice(5, 13)}`).sort()).toEqual([
    'Each 01-13T22',
    'Each 02-12T13',
    'Each 03-14T06',
    'One 01-13T22',
  ]);
});

test('such reminders go through a backup, which an older release is told is too new', async () => {
  const { call, save } = startReminders();
  save({ calendarDay: 'every Nowruz' });
  save({ calendarDay: 'every Mars opposition' });
  const backup = await call('export_backup');
  const other = startService();
  await other.call('restore_backup', { text: JSON.stringify(backup) });
  expect(backup.version).toBe(3);
  expect(other.call('list_reminders').reminders).toEqual(call('list_reminders').reminders);
  const damaged = JSON.stringify(backup).replace('"name":"Nowruz"', '"name":"Festivus"');
  await expect(other.call('restore_backup', { text: damaged })).rejects.toThrow();
});
