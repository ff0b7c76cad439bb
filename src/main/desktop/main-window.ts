import { BrowserWindow, nativeTheme } from 'electron';
import { resourceFile } from '../host/paths.ts';
import { APP_URL } from './app-scheme.ts';
import { WEB_PREFERENCES } from './security.ts';

/** Made when shown and destroyed when closed, so that no renderer idles behind the tray. */
export class MainWindow {
  #window: BrowserWindow | undefined;

  show(): void {
    const window = (this.#window ??= this.#create());
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  }

  #create(): BrowserWindow {
    const window = new BrowserWindow({
      title: 'Orrery',
      width: 1100,
      height: 720,
      minWidth: 360,
      minHeight: 360,
      autoHideMenuBar: true,
      icon: resourceFile('icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#0e121b' : '#ffffff',
      webPreferences: WEB_PREFERENCES,
    });
    window.on('closed', () => (this.#window = undefined));
    void window.loadURL(APP_URL);
    return window;
  }
}
