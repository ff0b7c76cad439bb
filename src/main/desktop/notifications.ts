import type { Notification } from 'electron';
import { unknownHost } from '../../shared/join-link.ts';
import { msg, type MessageValue } from '../../shared/message.ts';
import { MINUTE_MS } from '../../shared/units.ts';
import { snoozeReminder } from '../actions/reminders/reminders.ts';
import type { HttpService } from '../api/http-service.ts';
import type { DueEvent } from '../app/feeds/announcements.ts';
import type { NotificationBody } from '../app/notification-body.ts';
import { speakerFor } from '../app/say.ts';
import { ownUser } from '../app/time-style.ts';
import { logError } from '../host/log.ts';
import { Banner } from './banner.ts';
import type { MainWindow } from './main-window.ts';
import { notify } from './notify.ts';
import { openInBrowser } from './security.ts';

const SNOOZE_MINUTES = 10;
const MAX_EVENT_NOTIFICATIONS = 5;

export function showReminders(service: HttpService, window: MainWindow): void {
  // A notification that nothing refers to is collected, and its click is then lost.
  const shown = new Map<number, Notification>();
  const banner = new Banner(window);

  const announced: (Notification | undefined)[] = [];

  const say = (value: MessageValue): string => speakerFor(ownUser(service.context))(value);
  const bodyOf = (due: NotificationBody): string => due.bodyByLanguage[ownUser(service.context).language] ?? due.body;

  function announce(due: DueEvent): void {
    const { title, joinUrl } = due;
    const host = joinUrl && unknownHost(joinUrl);
    const invitation = host ? msg('Click to join on {host}.', { host }) : msg('Click to join.');
    const open = (): void => (joinUrl ? openInBrowser(joinUrl) : window.show('calendars'));
    const notification = notify({
      title,
      body: joinUrl ? `${bodyOf(due)}\n${say(invitation)}` : bodyOf(due),
      onClick: open,
      button: joinUrl ? { text: say(msg('Join')), onClick: open } : undefined,
      hasSound: service.context.store.settings.get('reminderSound'),
      orElse: () => banner.show(),
    });
    if (announced.push(notification) > MAX_EVENT_NOTIFICATIONS) announced.shift()?.close();
  }

  function withdrawDismissed(): void {
    const waiting = new Set(
      service.context.store.firings
        .list()
        .filter((firing) => !firing.dismissed)
        .map((firing) => firing.reminderId),
    );
    for (const [reminderId, notification] of shown)
      if (!waiting.has(reminderId) && shown.delete(reminderId)) notification.close();
  }

  service.events.subscribe((event) => {
    if (event.type === 'reminders_changed' && shown.size > 0) withdrawDismissed();
    if (event.type === 'event_due') announce(event);
    if (event.type !== 'reminder_due') return;
    const { reminderId } = event;
    const snooze = (): void =>
      void snoozeReminder.call({ id: reminderId, minutes: SNOOZE_MINUTES }, service.context).catch(logError);
    const notification = notify({
      title: event.title,
      body: bodyOf(event),
      onClick: () => window.show(`reminders/${reminderId}`),
      button: {
        text: say(msg('Snooze {length}', { length: { lengthMs: SNOOZE_MINUTES * MINUTE_MS } })),
        onClick: snooze,
      },
      hasSound: service.context.store.settings.get('reminderSound'),
      orElse: () => banner.show(),
    });
    shown.get(reminderId)?.close();
    if (notification) shown.set(reminderId, notification);
  });
}
