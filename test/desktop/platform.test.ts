import { describe, expect, test } from 'vitest';
import { drawDigitIcon } from '../../src/main/desktop/platform/digit-icon.ts';
import { onScreenBounds, popoverBounds } from '../../src/main/desktop/platform/geometry.ts';
import { loginItem } from '../../src/main/desktop/platform/login-item.ts';
import { notificationText } from '../../src/main/desktop/platform/notification.ts';
import {
  attachesMenu,
  digitIconSize,
  refreshDelayMs,
  shownClocks,
  trayIcons,
  trayMenu,
} from '../../src/main/desktop/platform/tray-content.ts';
import { SCRIPT_STYLE } from '../../src/shared/time-style.ts';
import { earth } from '../support/places.ts';
import { NOW, startService } from '../support/service.ts';

const PLATFORMS = ['darwin', 'win32', 'linux'];

describe('the tray', async () => {
  async function state(hours = 24, label = 'R&D\n<b>') {
    const { call } = startService();
    const { id } = call('save_location', earth('Asia/Tokyo', { label }));
    const { clocks } = await call('list_clocks', { ids: [1, id] });
    return {
      nowMs: Date.parse(NOW),
      style: { ...SCRIPT_STYLE, hours },
      clocks,
      pinned: clocks,
      nextReminder: { title: 'Crew sync', nextIso: '2026-03-16T16:00Z' },
    };
  }

  test('macOS gets one template icon, with the pinned times as its title', async () => {
    expect(trayIcons('darwin', await state(12))).toMatchObject([
      { image: { kind: 'template' }, title: 'Chicago 10:12 AM  R&D <b> 12:12 AM' },
    ]);
  });

  test('Mars is named, nobody works on the Moon, and Earth only leaves both out', async () => {
    const { clocks } = await startService().call('list_clocks');
    const labels = async (earthOnly) =>
      trayMenu('win32', { ...(await state()), clocks: shownClocks(clocks, [4, 3, 1], earthOnly) }).map(({ label }) =>
        label?.replace(/^\d\d:\d\d +/, ''),
      );
    expect((await labels(false)).slice(0, 2)).toEqual([
      'Moon · Tranquility Base',
      expect.stringMatching(/^Mars · Perseverance — /),
    ]);
    expect((await labels(true)).slice(0, 2)).toEqual(['Chicago — working', undefined]);
  });

  test('a label cannot turn round the times beside it', async () => {
    expect(trayIcons('darwin', await state(24, 'צוות 2'))[0].title).toBe('Chicago 10:12  \u2068צוות 2\u2069 00:12');
    expect(trayIcons('win32', await state(24, '\u202eOps\u2067'))[1].tooltip).toBe('Ops: 00:12, off work');
  });

  test.each([
    ['win32', 'R&D <b>'],
    ['linux', 'R&D ‹b›'],
  ])('%s gets a drawn icon for each pinned clock, or else the logo', async (platform, label) => {
    expect(trayIcons(platform, await state())).toMatchObject([
      { image: { kind: 'digits', time: '10:12' }, tooltip: 'Chicago: 10:12, working' },
      { image: { kind: 'digits', time: '00:12' }, tooltip: `${label}: 00:12, off work` },
    ]);
    expect(trayIcons(platform, { ...(await state()), pinned: [] })).toMatchObject([{ image: { kind: 'logo' } }]);
  });

  test.each(PLATFORMS)('on %s the menu has each clock, the next reminder, Open and Quit', async (platform) => {
    const entries = trayMenu(platform, await state()).filter((entry) => entry !== 'separator');
    expect(entries.map(({ label }) => label)).toEqual([
      '10:12   Chicago — working',
      '00:12   R&&D <b> — off work',
      'Next: Crew sync in 48 min',
      ...(platform === 'linux' ? ['At a glance'] : []),
      'Open Orrery',
      'Quit',
    ]);
    expect(entries.some(({ command }) => command === 'popover')).toBe(platform === 'linux');
    expect(attachesMenu(platform)).toBe(platform !== 'darwin');
  });

  test('it is redrawn when the minute turns', async () => {
    expect(refreshDelayMs(await state())).toBe(53_000);
  });

  test('at 16 pixels, any two digits differ plainly', () => {
    const icons = Array.from({ length: 10 }, (_, digit) => drawDigitIcon(`00:0${digit}`, 'earth', 16));
    const RED = 2;
    for (const [index, icon] of icons.entries()) {
      for (const other of icons.slice(index + 1)) {
        expect(icon.filter((level, at) => at % 4 === RED && Math.abs(level - other[at]) > 64).length).toBeGreaterThan(
          3,
        );
      }
    }
  });
});

describe('placing windows', () => {
  const screen = { x: 0, y: 30, width: 1440, height: 830 };
  const size = { width: 350, height: 300 };

  test.each([
    ['under a macOS menu bar', { x: 1000, y: 0, width: 100, height: 30 }, { x: 5, y: 5 }, { x: 875, y: 38 }],
    ['over a Windows taskbar', { x: 1400, y: 860, width: 24, height: 40 }, { x: 5, y: 5 }, { x: 1082, y: 552 }],
    ['at the pointer on Linux', { x: 0, y: 0, width: 0, height: 0 }, { x: 700, y: 850 }, { x: 525, y: 528 }],
    ['top right where even the pointer is hidden', undefined, { x: 0, y: 0 }, { x: 1082, y: 38 }],
  ])('the popover opens %s', (_name, icon, pointer, corner) => {
    expect(popoverBounds(size, icon, pointer, screen)).toEqual({ ...corner, ...size });
  });

  test('the window stays on a second monitor, and comes back when that is gone', () => {
    const bounds = { x: 2000, y: 100, width: 1000, height: 1200 };
    expect(onScreenBounds(bounds, [screen, { x: 1440, y: 0, width: 2560, height: 1440 }])).toEqual(bounds);
    expect(onScreenBounds(bounds, [screen])).toEqual({ x: 220, y: 30, width: 1000, height: 830 });
  });
});

describe('start at login', () => {
  test('Linux gets an autostart entry, quoted as the Desktop Entry Specification says', () => {
    const { path, text } = loginItem('linux', {}, '/home/u', ['/opt/My Apps/electron', '--data-dir=/a "b"/100%/$c\\d']);
    expect(path).toBe('/home/u/.config/autostart/orrery.desktop');
    expect(text.split('\n')).toContain(
      String.raw`Exec="/opt/My Apps/electron" "--data-dir=/a \\"b\\"/100%%/\\$c\\\\d"`,
    );
  });

  test('macOS gets a launch agent', () => {
    const { path, text } = loginItem('darwin', {}, '/Users/u', ['/R&D/Electron', '--hidden']);
    expect(path).toBe('/Users/u/Library/LaunchAgents/Orrery.Clock.plist');
    expect(text).toContain('<array><string>/R&amp;D/Electron</string><string>--hidden</string></array>');
  });

  test('Windows gets a shortcut in the Startup folder, with quoted arguments', () => {
    expect(loginItem('win32', {}, 'C:\\u', ['C:\\e.exe', 'C:\\My Apps', 'D:\\'])).toEqual({
      kind: 'shortcut',
      path: 'C:\\u\\AppData\\Roaming\\Microsoft\\Windows\\Start Menu\\Programs\\Startup\\Orrery.lnk',
      link: { target: 'C:\\e.exe', args: '"C:\\My Apps" "D:\\\\"' },
    });
  });
});

test("only Linux reads a notification's body as markup", () => {
  expect(PLATFORMS.map((platform) => notificationText(platform, '<b>', '<b> &').body)).toEqual([
    '<b> &',
    '<b> &',
    '&lt;b&gt; &amp;',
  ]);
});

test('the digits are drawn at the size at which Windows shows them', () => {
  expect([1, 1.25, 2].map((scale) => digitIconSize('win32', scale))).toEqual([16, 20, 32]);
});
