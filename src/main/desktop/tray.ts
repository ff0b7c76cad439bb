import { app, Menu, Tray } from 'electron';
import { listClocks } from '../actions/clocks.ts';
import { MINUTE_MS } from '../engine/time/units.ts';
import { resourceFile } from '../host/paths.ts';
import type { Service } from '../service.ts';
import type { MainWindow } from './main-window.ts';

export function createTray(service: Service, window: MainWindow): void {
  const tray = new Tray(resourceFile('icon.png'));
  const open = (): void => window.show();
  let timer: NodeJS.Timeout | undefined;

  const refresh = (): void => {
    const { clocks } = listClocks.call({}, service.context);
    tray.setContextMenu(
      Menu.buildFromTemplate([
        // A single & would underline the next letter.
        ...clocks.map(({ reading }) => ({
          label: `${reading.timeString}  ${reading.label.replaceAll('&', '&&')}`,
          click: open,
        })),
        { type: 'separator' },
        { label: 'Open Orrery', click: open },
        { label: 'Quit', click: () => app.quit() },
      ]),
    );
    clearTimeout(timer);
    const waits = clocks.map(({ localMs, rate }) => (MINUTE_MS - (localMs % MINUTE_MS)) / rate);
    timer = setTimeout(refresh, Math.min(MINUTE_MS, ...waits));
  };

  tray.setToolTip('Orrery');
  tray.on('click', open);
  service.events.subscribe(refresh);
  app.on('will-quit', () => clearTimeout(timer));
  refresh();
}
