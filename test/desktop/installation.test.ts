import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { builderConfig } from '../../scripts/package/config.ts';
import { trayHint } from '../../src/main/app/notices.ts';
import { shouldDetach } from '../../src/main/cli/run-electron.ts';
import { launcherFolder } from '../../src/main/desktop/platform/desktop-entry.ts';
import { loginItem } from '../../src/main/desktop/platform/login-item.ts';
import { notificationPlan } from '../../src/main/desktop/platform/notification.ts';
import { dockIcon, floatingWindow } from '../../src/main/desktop/platform/windows.ts';
import { commandLink } from '../../src/main/host/command-link.ts';
import { APP_ID } from '../../src/main/host/installation.ts';

const onEach = (choose) => ['linux', 'darwin', 'win32'].map(choose);

test('under npm only Linux is asked for notifications, and macOS is not trusted to answer', () => {
  let asked = 0;
  const plans = (isPackaged) =>
    onEach((platform) => notificationPlan(platform, { isPackaged, isSupported: () => ++asked > 0 }));
  expect([plans(false).map(({ isNative }) => isNative), asked]).toEqual([[true, false, false], 1]);
  expect(
    plans(true).map(({ isNative, hasButtons, patienceMs }) => [isNative, hasButtons, patienceMs !== undefined]),
  ).toEqual([
    [true, false, false],
    [true, true, true],
    [true, true, false],
  ]);
});

test('macOS alone has a Dock icon to hide and needs a panel, and Windows alone gets a hint about hidden icons', () => {
  expect(onEach((platform) => [dockIcon(platform, false), dockIcon(platform, true)].join())).toEqual([
    ',',
    'hide,show',
    ',',
  ]);
  expect(onEach((platform) => floatingWindow(platform).type)).toEqual([undefined, 'panel', undefined]);
  expect(onEach((platform) => trayHint(platform, true)?.key)).toEqual([undefined, undefined, 'hidden-icons']);
  expect(trayHint('win32', false)).toBeUndefined();
});

test('a user gets a launcher entry on Wayland or from the tar.gz, unless the system has one', () => {
  const folder = (env, isPackaged, hasSystemEntry, platform = 'linux') =>
    launcherFolder(platform, env, '/home/u', { isPackaged, hasSystemEntry });
  const own = '/home/u/.local/share/applications';
  expect([folder({ WAYLAND_DISPLAY: 'w' }, false, false), folder({}, false, false), folder({}, true, true)]).toEqual([
    own,
    undefined,
    undefined,
  ]);
  expect(onEach((platform) => folder({}, true, false, platform))).toEqual([own, undefined, undefined]);
  expect(manifest.desktopName).toBe(`${APP_ID}.desktop`);
});

test.each(['Hidden=true', 'X-GNOME-Autostart-enabled=false'])('an autostart entry keeps %s', (line) => {
  const { text } = loginItem('linux', {}, '/home/u', ['/new/place'], `[Desktop Entry]\nExec=/old\n${line}\n`);
  expect(text.split('\n').slice(4)).toEqual(['Exec="/new/place"', 'Terminal=false', line, '']);
});

test('the command goes into a folder that is on the path', () => {
  expect(commandLink('linux', {}, '/home/u', '/opt/orrery/orrery-app')).toEqual({
    path: '/home/u/.local/bin/orrery',
    target: '/opt/orrery/orrery',
  });
  expect(commandLink('darwin', {}, '/Users/u', '/Applications/Orrery.app/Contents/MacOS/Orrery')).toEqual({
    path: '/usr/local/bin/orrery',
    target: '/Applications/Orrery.app/Contents/Resources/orrery',
  });
  const { path, script } = commandLink(
    'win32',
    {},
    'C:\\Jörg',
    'C:\\Jörg\\AppData\\Local\\Programs\\orrery\\Orrery.exe',
  );
  expect(path).toBe('C:\\Jörg\\AppData\\Local\\Microsoft\\WindowsApps\\orrery.cmd');
  expect(script.split('\r\n')).toContain(
    String.raw`"%LOCALAPPDATA%\Programs\orrery\Orrery.exe" "%LOCALAPPDATA%\Programs\orrery\resources\app.asar\out\main\cli.cjs" %*`,
  );
});

test("the Windows command runs in UTF-8, and gives back the console's code page and its own exit code", () => {
  const { script } = commandLink('win32', {}, 'C:\\u', 'D:\\Orrery\\Orrery.exe');
  expect(script).toMatch(
    /set codePage=%%p\r\n.* 65001 <nul >nul\r\n.*cli\.cjs" %\*\r\nset exitCode=%errorlevel%\r\n.* %codePage% <nul >nul\r\nexit \/b %exitCode%\r\n$/,
  );
});

test('the tray app is let go of only in a terminal that is not watching it', () => {
  const cases = [
    [true, 'warn', {}],
    [false, 'warn', {}],
    [true, 'debug', {}],
    [true, 'warn', { ELECTRON_RENDERER_URL: 'x' }],
  ];
  expect(cases.map(([isTerminal, logLevel, env]) => shouldDetach(isTerminal, { logLevel }, env))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

describe("electron-builder's settings", () => {
  const config = (platform, canSign) =>
    builderConfig({ platform, canSign, stageDir: 's', outputDir: 'o', electronVersion: '45.0.0' });

  test('fit its own schema on each system', async () => {
    const { validateConfiguration } = await import('app-builder-lib/out/util/config/config.js');
    const checks = onEach((platform) => validateConfiguration(config(platform, false), { isEnabled: false }));
    await expect(Promise.all(checks)).resolves.toHaveLength(3);
  });

  test('mend the signature that the fuses break, since a pull request is never signed afterwards', () => {
    const resets = (canSign) => onEach((platform) => config(platform, canSign).electronFuses.resetAdHocDarwinSignature);
    expect([resets(false), resets(true)]).toEqual(Array(2).fill([false, true, false]));
  });

  test('sign a Mac app ad hoc unless there is a certificate', () => {
    expect([false, true].map((canSign) => config('darwin', canSign).mac)).toMatchObject([
      { identity: '-', hardenedRuntime: false },
      { identity: undefined, hardenedRuntime: true },
    ]);
  });
});
