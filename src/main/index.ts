import { app } from 'electron';
import { registerAppScheme, serveAppScheme } from './desktop/app-scheme.ts';
import { claimSingleInstance, desktopOptions, failToStart, keepRunningWithoutWindows } from './desktop/lifecycle.ts';
import { MainWindow } from './desktop/main-window.ts';
import { setApplicationMenu } from './desktop/menu.ts';
import { restrictWebContents } from './desktop/security.ts';
import { createTray } from './desktop/tray.ts';
import { Service } from './service.ts';

async function main(): Promise<void> {
  const options = desktopOptions();
  if (!claimSingleInstance(options.dataDir)) return;
  registerAppScheme();
  restrictWebContents();
  const service = new Service(options);
  const window = new MainWindow();
  keepRunningWithoutWindows(service, window);

  await app.whenReady();
  serveAppScheme(service.fetch);
  setApplicationMenu();
  createTray(service, window);
  window.show();
  await service.listen().then(
    (url) => console.log(`Orrery is in the tray. API: ${url}/api`),
    (error: Error) => console.error(`${error.message} The window and the tray work without the API.`),
  );
}

main().catch(failToStart);
