import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { shellQuote } from '../../src/shared/text.ts';
import { textOf } from '../support/browser.ts';
import { startDesktop, xdotool } from '../support/desktop.ts';
import { withDesktopRig } from '../support/needs.ts';
import { cleanEnv, freePort, LAUNCHER, postTo, startOrrery } from '../support/process.ts';
import { startService, tempDir } from '../support/service.ts';

const TRAY_ICON = 'mousemove 1424 16';

withDesktopRig('on a desktop with a tray and a notification daemon', () => {
  test("the tray's menu opens with live times, and leads to the popover and on to the window", async () => {
    const { app, page, address, windowCount, watchMenu } = await startDesktop(tempDir());
    const menuLabels = await watchMenu();
    await postTo(await address(), 'save_reminder', { title: 'Crew sync', at: '2399-01-01' });
    await page.close();
    await expect
      .poll(() => app.evaluate(({ app }) => app.getAppMetrics().filter(({ type }) => type === 'Tab').length))
      .toBe(0);

    await expect.poll(menuLabels).toContainEqual(expect.stringContaining('Next: Crew sync'));
    const recent = [0, 60_000].map((agoMs) => new Date(Date.now() - agoMs).toISOString().slice(11, 16));
    expect(recent).toContain((await menuLabels())[1].slice(0, 5));

    // Only an open menu turns these keys into a popover. A minute that turns meanwhile redraws it, hence the retry.
    const first = app.waitForEvent('window');
    const chooseFirstClock = () => (xdotool(`${TRAY_ICON} click 3 sleep 1 key Down key Return sleep 1`), windowCount());
    await expect.poll(chooseFirstClock).toBe(1);
    const popover = await first;
    await popover.getByRole('main').waitFor();
    xdotool('key Escape');
    await expect.poll(windowCount).toBe(0);

    await expect.poll(chooseFirstClock).toBe(1);

    await expect.poll(() => textOf(popover.getByRole('main'))).toMatch(/Chicago.*Mars.*Crew sync/);
    const reopening = app.waitForEvent('window');
    await popover.getByRole('button', { name: 'Open' }).click();
    await (await reopening).getByRole('navigation').waitFor();
    await expect.poll(windowCount).toBe(1);
  });

  test('a reminder saved by HTTP reaches the daemon exactly once, as typed, and a click opens it', async () => {
    // The click goes to the topmost notification, which must not be one that an earlier test left.
    execFileSync('dunstctl', ['close-all']);
    const dataDir = tempDir();
    const { page, address } = await startDesktop(dataDir);
    await address();
    const serve = await startOrrery(['serve', '--port', '0', '--data-dir', dataDir]).address();
    const title = `Tea <b>${Date.now()}</b> & cake`;
    const received = () =>
      readFileSync(process.env.DESKTOP_NOTIFICATIONS, 'utf8')
        .split(/^\{$/m)
        .filter((entry) => entry.includes(`summary: '${title}'`));
    await postTo(serve, 'save_reminder', {
      title,
      note: '<i>now</i> & here',
      at: new Date(Date.now() + 2000).toISOString(),
    });
    await expect.poll(received).toHaveLength(1);
    expect(received()[0]).toContain('&lt;i&gt;now&lt;/i&gt; &amp; here');

    await page.waitForTimeout(3000);
    expect(received()).toHaveLength(1);
    execFileSync('dunstctl', ['action']);
    await page.getByRole('article', { name: title }).getByRole('button', { name: 'Snooze 10 min' }).click();
    await expect.poll(async () => (await postTo(serve, 'list_reminders')).reminders[0].isSnoozed).toBe(true);
  });

  test('a second launch focuses the first', async () => {
    const dataDir = tempDir();
    const { app } = await startDesktop(dataDir);
    const isFocused = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isFocused());
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].minimize());
    await expect.poll(isFocused).toBe(false);
    await startOrrery(['--data-dir', dataDir, '--port', '0']).finished;
    await expect.poll(isFocused).toBe(true);
  });

  test('started from a terminal, the app outlives it', async () => {
    const port = await freePort();
    const command = [process.execPath, LAUNCHER, `--port=${port}`].map(shellQuote).join(' ');
    // The program script gives the command a terminal, and closes that when the command ends.
    const { stdout } = await promisify(execFile)('script', ['-qec', command, '/dev/null'], { env: cleanEnv() });
    onTestFinished(() => void execFileSync('pkill', ['-f', '--', `--port=${port}`]));
    expect(stdout).toContain(`API: http://localhost:${port}/api`);
    await setTimeout(1000);
    expect(await postTo(`http://localhost:${port}`, 'app_status')).toMatchObject({ isDesktop: true });
  });

  test("an autostart entry that the desktop's settings have switched off stays so", async () => {
    const [dataDir, config] = [tempDir(), tempDir()];
    const entry = join(config, 'autostart', 'orrery.desktop');
    mkdirSync(dirname(entry));
    writeFileSync(entry, '[Desktop Entry]\nExec=/old\nHidden=true\n');
    startService({ dataDir }).service.context.store.settings.change({ startAtLogin: true, hasLoginItem: true });
    const { page } = await startDesktop(dataDir, { env: { XDG_CONFIG_HOME: config } });
    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByText('have switched this off').waitFor();
    expect(readFileSync(entry, 'utf8')).toMatch(/--hidden.*Hidden=true/s);
  });

  test('the window comes back at its size, and start at login writes and removes its entry', async () => {
    const [dataDir, config] = [tempDir(), tempDir()];
    const first = await startDesktop(dataDir);
    await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(820, 500));
    await expect.poll(() => first.page.evaluate('outerWidth')).toBeLessThan(900);
    await first.app.close();

    const { app, page } = await startDesktop(dataDir, { env: { XDG_CONFIG_HOME: config } });
    expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([820, 500]);
    const entry = join(config, 'autostart', 'orrery.desktop');
    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByLabel('Start in the tray').click();
    await expect.poll(() => readFileSync(entry, 'utf8')).toContain(`"--data-dir=${dataDir}" "--port=0" "--hidden"`);
    await page.getByLabel('Start in the tray').click();
    await expect.poll(() => existsSync(entry)).toBe(false);
  });
});
