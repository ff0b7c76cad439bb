import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { nativeTheme, session, shell } from 'electron';
import { msg } from '../../shared/message.ts';
import type { HttpService } from '../api/http-service.ts';
import { optionFlags, type Options } from '../host/options.ts';
import { appCommand } from './launcher.ts';
import { systemLanguage, systemLocale } from './locale.ts';
import { disablingLines } from './platform/desktop-entry.ts';
import { loginItem } from './platform/login-item.ts';

/** Returns whether the desktop's own settings have switched the item off. Only a new choice by the user undoes that. */
function setStartAtLogin(isOn: boolean, command: [string, ...string[]], isNewChoice: boolean): boolean {
  const { path } = loginItem(process.platform, process.env, homedir(), command);
  const earlierText = isOn && !isNewChoice && existsSync(path) ? readFileSync(path, 'utf8') : '';
  const item = loginItem(process.platform, process.env, homedir(), command, earlierText);
  if (isOn) mkdirSync(dirname(path), { recursive: true });
  if (!isOn) rmSync(path, { force: true });
  else if (item.kind === 'shortcut') shell.writeShortcutLink(path, 'create', item.link);
  else writeFileSync(path, item.text);
  return disablingLines(earlierText).length > 0;
}

/** Tells the service of the system's locale, language and proxy. Call this once the app is ready. */
export function readSystemSettings({ context: { desktop } }: HttpService): void {
  desktop.locale = systemLocale();
  desktop.language = systemLanguage();
  desktop.systemProxy = (url) => session.defaultSession.resolveProxy(url);
}

/** Passes the theme and start at login on to the system, now and whenever they change. */
export function applySystemSettings(service: HttpService, options: Options): void {
  const { store, desktop } = service.context;
  let isWritten = false;
  const apply = (): void => {
    const { theme, startAtLogin, hasLoginItem } = store.settings.read();
    if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme;
    // An item is rewritten at each start, in case the app has moved. One that other data made is left alone.
    if (startAtLogin ? isWritten : !hasLoginItem) return;
    isWritten = startAtLogin;
    const isDisabled = setStartAtLogin(
      startAtLogin,
      [...appCommand(store), ...optionFlags(options), '--hidden'],
      !hasLoginItem,
    );
    desktop.loginProblem = isDisabled
      ? msg("Your desktop's settings have switched this off. To switch it on again, untick and tick it here.")
      : undefined;
    service.events.publish({ type: 'status_changed' });
    if (hasLoginItem !== startAtLogin) store.write(() => store.settings.change({ hasLoginItem: startAtLogin }));
  };
  service.events.subscribe(({ type }) => type === 'settings_changed' && apply());
  service.events.publish({ type: 'settings_changed' });
}
