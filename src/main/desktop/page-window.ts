import { BrowserWindow, nativeTheme, type BrowserWindowConstructorOptions } from 'electron';
import { log } from '../host/log.ts';
import { APP_URL, cancelRequestsOnClose } from './app-scheme.ts';
import { openInBrowser, WEB_PREFERENCES } from './security.ts';

export function pageUrl(route: string): string {
  return route === '' ? APP_URL : `${APP_URL}#${route}`;
}

const RELOAD_MS = { first: 200, longest: 30_000 };

/** A page that crashes again and again is reloaded ever more slowly. */
function reloadAfterCrashes(window: BrowserWindow): void {
  let waitMs = RELOAD_MS.first;
  let lastCrashMs = 0;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    log('warn', `A window's page ended (${reason}), and is loaded again.`);
    waitMs =
      Date.now() - lastCrashMs > 2 * RELOAD_MS.longest ? RELOAD_MS.first : Math.min(2 * waitMs, RELOAD_MS.longest);
    lastCrashMs = Date.now();
    setTimeout(() => window.isDestroyed() || window.webContents.reload(), waitMs);
  });
}

/** A sandboxed window on one of our pages. */
export function createPageWindow(route: string, options: BrowserWindowConstructorOptions): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Orrery',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#0e121b' : '#ffffff',
    ...options,
    webPreferences: WEB_PREFERENCES,
  });
  reloadAfterCrashes(window);
  cancelRequestsOnClose(window.webContents);
  // Loading is cut short, and so fails, if the window is closed first.
  window.loadURL(pageUrl(route)).catch(() => undefined);
  return window;
}

/** A small page says how high it needs to be with `window.resizeTo`, and is then placed by `place`. */
export function followPageHeight(window: BrowserWindow, place: (height: number) => void): void {
  window.webContents.on('content-bounds-updated', (event, { height }) => {
    event.preventDefault();
    place(height);
  });
}

/** A small page asks for the main window by opening a link to one of its views. */
export function followLinksToViews(window: BrowserWindow, show: (route: string) => void): void {
  window.webContents.setWindowOpenHandler(({ url }) => {
    if (url.startsWith(APP_URL)) show(new URL(url).hash.slice(1));
    else openInBrowser(url);
    return { action: 'deny' };
  });
}
