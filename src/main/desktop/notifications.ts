import { app, shell, type Notification } from 'electron';
import { snoozeReminder } from '../actions/reminders/reminders.ts';
import type { HttpService } from '../api/http-service.ts';
import { logError } from '../host/log.ts';
import { Banner } from './banner.ts';
import { launchCommand } from './lifecycle.ts';
import type { MainWindow } from './main-window.ts';
import { notify } from './notify.ts';
import { APP_ID, windowsShortcut } from './platform/login-item.ts';

const TOAST_ACTIVATOR_CLSID = '{6F1B7C52-3A0E-4D59-9C47-0B5E8A21D7F3}';

const SNOOZE_MINUTES = 10;

/** Windows shows toasts only for an app whose id and activator are on a shortcut in the Start menu. */
function registerWithWindows(dataDir: string): void {
  app.setAppUserModelId(APP_ID);
  app.setToastActivatorCLSID(TOAST_ACTIVATOR_CLSID);
  const { path, link } = windowsShortcut(app.getPath('appData'), '', launchCommand(dataDir));
  shell.writeShortcutLink(path, 'create', {
    ...link,
    appUserModelId: APP_ID,
    toastActivatorClsid: TOAST_ACTIVATOR_CLSID,
  });
}

export function showReminders(service: HttpService, window: MainWindow, dataDir: string): void {
  if (process.platform === 'win32') registerWithWindows(dataDir);
  // A notification that nothing refers to is collected, and its click is then lost.
  const shown = new Map<number, Notification>();
  const banner = new Banner(window);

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

  // A click on one that outlasts the app would start a bare Electron on Windows. The Reminders view still has them.
  if (process.platform === 'win32') app.on('will-quit', () => shown.forEach((notification) => notification.close()));

  service.events.subscribe((event) => {
    if (event.type === 'reminders_changed' && shown.size > 0) withdrawDismissed();
    if (event.type !== 'reminder_due') return;
    const { reminderId } = event;
    const snooze = (): void =>
      void snoozeReminder.call({ id: reminderId, minutes: SNOOZE_MINUTES }, service.context).catch(logError);
    const notification = notify({
      ...event,
      onClick: () => window.show(`reminders/${reminderId}`),
      button: { text: `Snooze ${SNOOZE_MINUTES} min`, onClick: snooze },
      hasSound: service.context.store.settings.get('reminderSound'),
      orElse: () => banner.show(),
    });
    shown.get(reminderId)?.close();
    if (notification) shown.set(reminderId, notification);
  });
}
