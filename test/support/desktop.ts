import { execFileSync } from 'node:child_process';
import { _electron } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { ELECTRON } from './needs.ts';
import { cleanEnv } from './process.ts';

export const xdotool = (command: string) => execFileSync('xdotool', command.split(' '), { encoding: 'utf8' }).trim();

/** Starts the real tray app, at home in Chicago. It is closed when the test ends. */
export async function startDesktop(dataDir: string, { port = 0, env = {} } = {}) {
  const app = await _electron.launch({
    executablePath: ELECTRON,
    args: [PACKAGE_ROOT, `--data-dir=${dataDir}`, `--port=${port}`],
    env: cleanEnv({ TZ: 'America/Chicago', LC_ALL: 'C.UTF-8', ...env }),
  });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  page.setDefaultTimeout(20_000);
  await page.getByRole('navigation').waitFor();

  const address = async () => {
    const apiUrl = () => page.evaluate(async () => (await (await fetch('/api/app_status')).json()).apiUrl);
    await expect.poll(apiUrl).not.toBeNull();
    return (await apiUrl()).replace(/\/api$/, '');
  };
  const windowCount = () =>
    app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().filter((window) => window.isVisible()).length);
  const focusedRoute = () =>
    app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getFocusedWindow()?.webContents.getURL().replace('app://orrery/', ''),
    );
  /**
   * Gives the function that reads the labels of the tray's latest menu. On macOS no menu is attached, so the icon that
   * was redrawn last gets a right click.
   */
  const watchMenu = async () => {
    await app.evaluate(({ Tray }) => {
      const { setContextMenu, setToolTip } = Tray.prototype;
      const note = (menu) => (globalThis.menuLabels = menu.items.map(({ label }) => label));
      Tray.prototype.setContextMenu = function (menu) {
        note(menu);
        setContextMenu.call(this, menu);
      };
      Tray.prototype.popUpContextMenu = note;
      Tray.prototype.setToolTip = function (text) {
        globalThis.clickTray = () => this.emit('right-click');
        setToolTip.call(this, text);
      };
    });
    return () =>
      app.evaluate(() => {
        if (process.platform === 'darwin') globalThis.clickTray?.();
        return globalThis.menuLabels ?? [];
      });
  };
  return { app, page, address, windowCount, focusedRoute, watchMenu };
}
