import type { BrowserWindowConstructorOptions } from 'electron';

/** These make a window without a frame that stays above the others. On macOS only a panel shows over a full-screen app. */
export function floatingWindow(platform: NodeJS.Platform): BrowserWindowConstructorOptions {
  return {
    show: false,
    frame: false,
    resizable: false,
    fullscreenable: false,
    alwaysOnTop: true,
    skipTaskbar: true,
    type: platform === 'darwin' ? 'panel' : undefined,
  };
}

/** A tray app is in the Dock only while its main window is open. The other systems do that by themselves. */
export function dockIcon(platform: NodeJS.Platform, hasWindow: boolean): 'show' | 'hide' | undefined {
  if (platform !== 'darwin') return undefined;
  return hasWindow ? 'show' : 'hide';
}
