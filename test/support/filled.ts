import { storeFeed } from '../../src/main/app/feeds/content.ts';
import { calendar, meeting } from './ics.ts';
import { earth, planet } from './places.ts';

/** Gives a new service some of everything that a user can store. */
export async function fillWithData(started) {
  const { call, world, service } = started;
  const munich = await call(
    'save_location',
    earth('Europe/Berlin', {
      label: 'München',
      holidays: 'DE-BY',
      workDays: ['mon', 'wed'],
      daysOff: ['2026-08-01/2026-08-14'],
      workStart: 8.5,
    }),
  );
  const titan = call('save_location', planet('titan', { longitude: 192.3, latitude: -10.6 }));
  await call('save_group', { name: 'Ops', locations: [{ type: 'saved', id: munich.id }, planet('mars')] });
  call('save_settings', { hours: 12, theme: 'dark', pinnedIds: [3, munich.id], calendars: ['hebrew'] });
  call('save_reminder', { title: 'Fired', at: new Date(world.nowMs + 1000).toISOString() });
  call('save_reminder', {
    title: 'Uplink',
    note: 'Line one\nline two',
    time: '09:00',
    repeat: 'daily',
    location: { type: 'saved', id: 3 },
    lightDelay: true,
  });
  call('save_reminder', {
    title: 'Dawn',
    event: 'sunrise',
    location: { type: 'saved', id: titan.id },
    leadMinutes: 30,
  });
  call('save_reminder', { title: 'Ajaw', calendarDay: '4 Ajaw' });
  call('delete_location', { id: titan.id });
  storeFeed(
    {
      changes: { name: 'Work' },
      text: calendar(meeting('Review', '20260317T1500', '20260317T1600', 'RRULE:FREQ=MONTHLY')),
    },
    service.context,
  );
  service.context.store.feedKeys.add('/feeds/reminders.ics', world.nowMs);
  for (let tick = 0; tick < 4; tick++) {
    world.nowMs += 1000;
    service.tick();
  }
  return started;
}
