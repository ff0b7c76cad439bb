import { join } from 'node:path';
import { app } from 'electron';
import { HttpService } from './api/http-service.ts';
import type { Context } from './app/context.ts';
import { registerAppScheme, serveAppScheme } from './desktop/app-scheme.ts';
import { identifyApp } from './desktop/launcher.ts';
import { claimSingleInstance, desktopOptions, failToStart, keepRunningWithoutWindows } from './desktop/lifecycle.ts';
import { MainWindow } from './desktop/main-window.ts';
import { showApplicationMenu } from './desktop/menu.ts';
import { showReminders } from './desktop/notifications.ts';
import { Popover } from './desktop/popover.ts';
import { restrictWebContents } from './desktop/security.ts';
import { followPopoverShortcut } from './desktop/shortcut.ts';
import { applySystemSettings, readSystemSettings } from './desktop/system-settings.ts';
import { showTray } from './desktop/tray.ts';
import { configureLog, log } from './host/log.ts';
import { READY_MESSAGES } from './host/options.ts';

let context: Context | undefined;

async function main(): Promise<void> {
  const options = desktopOptions();
  configureLog({ level: options.logLevel, secret: options.token, file: join(options.dataDir, 'orrery.log') });
  if (!claimSingleInstance(options.dataDir)) return;
  registerAppScheme();
  const service = new HttpService(options, { isDesktop: true });
  context = service.context;
  restrictWebContents(service.context.store);
  const window = new MainWindow(service.context.store);
  keepRunningWithoutWindows(service, window);
  identifyApp(options, service.context.store);

  await app.whenReady();
  window.updateDock();
  readSystemSettings(service);
  serveAppScheme(service.fetch);
  showApplicationMenu(service);
  applySystemSettings(service, options);
  showReminders(service, window);
  const popover = new Popover(window);
  showTray(service, window, popover);
  followPopoverShortcut(service, popover);
  if (!options.isHidden || service.context.store.settings.get('dataNotice')) window.show();
  const url = await service
    .start()
    .catch((error: Error) => log('warn', `${error.message} The window and the tray work without the API.`));
  console.log(url ? `${READY_MESSAGES.started} API: ${url}/api` : READY_MESSAGES.started);
}

main().catch((error: unknown) => failToStart(error, context));
