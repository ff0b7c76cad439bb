import { BrowserWindow, nativeTheme, type BrowserWindowConstructorOptions } from 'electron';
import { APP_URL } from './app-scheme.ts';
import { WEB_PREFERENCES } from './security.ts';

export function pageUrl(route: string): string {
  return route === '' ? APP_URL : `${APP_URL}#${route}`;
}

/** A sandboxed window on one of our pages. */
export function createPageWindow(route: string, options: BrowserWindowConstructorOptions): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Orrery',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#0e121b' : '#ffffff',
    ...options,
    webPreferences: WEB_PREFERENCES,
  });
  // Loading is cut short, and so fails, if the window is closed first.
  window.loadURL(pageUrl(route)).catch(() => undefined);
  return window;
}
