import { expect, test } from 'vitest';
import { say } from '../../src/main/app/say.ts';
import { applicationMenu } from '../../src/main/desktop/platform/application-menu.ts';
import { menuLanguage } from '../../src/main/desktop/platform/locale.ts';
import { trayMenu } from '../../src/main/desktop/platform/tray-content.ts';
import { SCRIPT_STYLE } from '../../src/shared/time-style.ts';
import { useCatalogs } from '../support/catalog.ts';
import { NOW, startService } from '../support/service.ts';

const GERMAN = { ...SCRIPT_STYLE, language: 'de' };

test.each([
  ['darwin', { LANG: 'fr_FR.UTF-8' }, ['nl-NL', 'de-DE', 'en-US'], 'de'],
  ['win32', {}, ['zh-Hans-CN'], 'zh'],
  ['win32', {}, ['ko'], 'en'],
  ['linux', { LANG: 'ja_JP.UTF-8' }, ['en-US'], 'ja'],
  ['linux', { LANG: 'en_US.UTF-8', LC_MESSAGES: 'es_MX.UTF-8' }, ['en-US'], 'es'],
  ['linux', { LC_MESSAGES: 'es_MX.UTF-8', LC_ALL: 'pt_BR.UTF-8' }, ['en-US'], 'pt'],
  ['linux', { LANGUAGE: 'ca:fr:en', LC_ALL: 'de_DE.UTF-8' }, ['en-US'], 'fr'],
  ['linux', { LANGUAGE: '', LC_ALL: '', LANG: 'de_AT@euro' }, ['en-US'], 'de'],
  ['linux', { LANGUAGE: 'de', LC_ALL: 'C' }, ['de'], 'en'],
  ['linux', { LANG: 'en_GB.UTF-8', LC_TIME: 'de_DE.UTF-8' }, ['en-US'], 'en'],
  ['linux', {}, ['fr-CA'], 'fr'],
])('on %s, %j and %j give %s', (platform, env, preferred, language) => {
  expect(menuLanguage(platform, env, preferred)).toBe(language);
});

test("the tray's menu is in the user's language", async () => {
  useCatalogs({
    de: {
      working: 'arbeitet',
      'Next: {title} {when}': 'Als Nächstes {when}: {title}',
      'Open Orrery': 'Orrery öffnen',
      Quit: 'Beenden',
    },
  });
  const { clocks } = await startService().call('list_clocks', { ids: [1] });
  const nextReminder = { title: 'Tee', nextIso: '2026-03-16T16:00Z' };
  const entries = trayMenu('win32', { nowMs: Date.parse(NOW), style: GERMAN, clocks, pinned: [], nextReminder });
  expect(entries.flatMap(({ label }) => label ?? [])).toEqual([
    '10:12   Chicago — arbeitet',
    'Als Nächstes in 48 Min.: Tee',
    'Orrery öffnen',
    'Beenden',
  ]);
});

test.each(['darwin', 'win32', 'linux'])(
  "on %s no item of the application's menu is left to Electron's English",
  (platform) => {
    useCatalogs({ de: { 'menu.paste': 'Einfügen' } });
    const itemsOf = (menu) => menu.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);
    const items = itemsOf(applicationMenu(platform, (value) => say(value, GERMAN)));
    expect(items.filter(({ type, label }) => type !== 'separator' && !label)).toEqual([]);
    expect(items).toContainEqual({ role: 'paste', label: 'Einfügen' });
    expect(items.map(({ role }) => role)).toEqual(expect.arrayContaining(['copy', 'selectAll', 'quit', 'close']));
  },
);
