// What stands in for the system's notification, and for its sound. Neither window ever takes the keyboard.
import { screen, type BrowserWindow } from 'electron';
import type { MainWindow } from './main-window.ts';
import { createPageWindow, followLinksToViews, followPageHeight } from './page-window.ts';
import { popoverBounds, type Rectangle } from './platform/geometry.ts';
import { floatingWindow } from './platform/windows.ts';

const SIZE = { width: 350, height: 150 };
const CHIME_MS = 4000;

/** The page lists what is due, and closes itself when nothing is. */
export class Banner {
  readonly #mainWindow: MainWindow;
  #window: BrowserWindow | undefined;

  constructor(mainWindow: MainWindow) {
    this.#mainWindow = mainWindow;
  }

  show(): void {
    if (this.#window) return;
    const corner = (height: number): Rectangle =>
      popoverBounds({ ...SIZE, height }, undefined, { x: 0, y: 0 }, screen.getPrimaryDisplay().workArea);
    const window = createPageWindow('banner', {
      ...floatingWindow(process.platform),
      ...corner(SIZE.height),
      focusable: false,
      acceptFirstMouse: true,
    });
    this.#window = window;
    followPageHeight(window, (height) => window.setBounds(corner(height)));
    followLinksToViews(window, (route) => this.#mainWindow.show(route));
    window.webContents.once('did-finish-load', () => window.showInactive());
    window.on('closed', () => (this.#window = undefined));
  }
}

/** Only a page can make a sound, so one is opened that is never shown. */
export function playChime(): void {
  const window = createPageWindow('chime', { ...floatingWindow(process.platform), focusable: false });
  setTimeout(() => window.isDestroyed() || window.destroy(), CHIME_MS);
}
