import { app, BrowserWindow, screen } from 'electron';
import { resourceFile } from '../host/paths.ts';
import type { Store } from '../store/store.ts';
import { createPageWindow, pageUrl } from './page-window.ts';
import { onScreenBounds, type Rectangle } from './platform/geometry.ts';
import { dockIcon } from './platform/windows.ts';

const FIRST_SIZE = { width: 1100, height: 720 };

function onScreen(bounds: Rectangle): Rectangle {
  return onScreenBounds(
    bounds,
    [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map((display) => display.workArea),
  );
}

/** The window is made when shown and destroyed when closed, so that no renderer idles behind the tray. */
export class MainWindow {
  readonly #store: Store;
  #window: BrowserWindow | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** `route` is a view, such as `reminders/3`. Without it, an open window stays where it is. */
  show(route?: string): void {
    if (this.#window && route !== undefined) void this.#window.loadURL(pageUrl(route)).catch(() => undefined);
    const window = (this.#window ??= this.#create(route ?? ''));
    this.updateDock();
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  }

  updateDock(): void {
    const change = dockIcon(process.platform, this.#window !== undefined);
    if (change) void app.dock?.[change]();
  }

  #create(route: string): BrowserWindow {
    const remembered = this.#store.settings.get('window');
    const window = createPageWindow(route, {
      ...(remembered ? onScreen(remembered.bounds) : FIRST_SIZE),
      minWidth: 360,
      minHeight: 360,
      autoHideMenuBar: true,
      icon: resourceFile('icon.png'),
    });
    if (remembered?.isMaximized) window.maximize();

    const keepOnScreen = (): void => window.setBounds(onScreen(window.getBounds()));
    screen.on('display-removed', keepOnScreen);
    const remember = (): void => {
      const state = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
      this.#store.write(() => this.#store.settings.change({ window: state }));
    };
    // Windows closes no window as the user logs out.
    window.on('close', remember).on('session-end', remember);
    window.on('closed', () => {
      screen.off('display-removed', keepOnScreen);
      this.#window = undefined;
      this.updateDock();
    });
    return window;
  }
}
