import type { AppEvent } from '../../main/app/events.ts';
import { playChime } from './chime.ts';
import { voice } from './say.svelte.ts';

/** In the desktop's own windows, the main process shows notifications. */
const isAvailable = location.protocol.startsWith('http') && 'Notification' in window;

export const browserNotifications = $state({ permission: isAvailable ? Notification.permission : 'unavailable' });

export async function allowNotifications(): Promise<void> {
  browserNotifications.permission = await Notification.requestPermission();
}

/** The settings keep this current. They cannot be read from here, since they wait on events themselves. */
export const reminderSound = { isOn: false };

export function notify(due: AppEvent & { type: 'reminder_due' | 'event_due' }): void {
  if (isAvailable && reminderSound.isOn) playChime();
  if (!isAvailable || Notification.permission !== 'granted') return;
  // The tag makes one notification of what several open tabs each show.
  const notification = new Notification(due.title, {
    body: due.bodyByLanguage[voice.language] ?? due.body,
    tag: `orrery-${due.type === 'event_due' ? due.key : `${due.reminderId}-${due.firedMs}`}`,
    requireInteraction: true,
    silent: true,
  });
  notification.onclick = () => {
    window.focus();
    if (due.type === 'reminder_due') location.hash = `reminders/${due.reminderId}`;
    else if (due.joinUrl) window.open(due.joinUrl, '_blank', 'noopener');
    notification.close();
  };
}
