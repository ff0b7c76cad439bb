import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';
import { APP_ID, IS_PACKAGED } from '../host/installation.ts';
import { logError } from '../host/log.ts';
import type { Options } from '../host/options.ts';
import { defaultDataDir, resourceFile } from '../host/paths.ts';
import type { Store } from '../store/store.ts';
import { launcherEntry, launcherFolder, userApplications } from './platform/desktop-entry.ts';

const ENTRY = `${APP_ID}.desktop`;
const ICON = 'launcher-icon.png';
/** Windows ties the buttons and clicks of a toast to this id, which Electron would otherwise make up at each start. */
const TOAST_ACTIVATOR_CLSID = '{6F1B7C52-3A0E-4D59-9C47-0B5E8A21D7F3}';

function addLauncherEntry(options: Options, store: Store): void {
  const hasSystemEntry = existsSync(join('/usr/share/applications', ENTRY));
  const folder = launcherFolder(process.platform, process.env, homedir(), { isPackaged: IS_PACKAGED, hasSystemEntry });
  const earlier = join(userApplications(process.env, homedir()), ENTRY);
  // An entry that an earlier copy wrote would hide the one that the .deb has brought since.
  if (hasSystemEntry && existsSync(earlier) && readFileSync(earlier, 'utf8').includes(ICON)) rmSync(earlier);
  // A start on other data, as for a test, must not change what the menu opens.
  if (folder === undefined || options.dataDir !== defaultDataDir()) return;
  // The desktop cannot read an icon inside the app's archive.
  const icon = join(options.dataDir, ICON);
  writeFileSync(icon, readFileSync(resourceFile('icon.png')));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, ENTRY), launcherEntry(appCommand(store), icon));
}

/** Tells the system who this app is. Call it before the app is ready. */
export function identifyApp(options: Options, store: Store): void {
  if (process.platform === 'win32') {
    app.setAppUserModelId(APP_ID);
    app.setToastActivatorCLSID(TOAST_ACTIVATOR_CLSID);
  }
  try {
    if (IS_PACKAGED) store.write(() => store.settings.change({ installedProgram: process.execPath }));
    addLauncherEntry(options, store);
  } catch (error) {
    logError(error);
  }
}

/** Returns the command that starts the app. Once it has been installed, that copy is preferred to one run through npm. */
export function appCommand(store: Store): [string, ...string[]] {
  const installed = IS_PACKAGED ? process.execPath : store.settings.get('installedProgram');
  const sandbox = app.commandLine.hasSwitch('no-sandbox') ? ['--no-sandbox'] : [];
  return installed !== null && existsSync(installed)
    ? [installed, ...sandbox]
    : [process.execPath, ...sandbox, app.getAppPath()];
}
