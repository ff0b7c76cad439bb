// The files by which a Linux desktop lists an app, and starts it with the session.
import { posix } from 'node:path';
import { joinLines } from '../../../shared/text.ts';
import { APP_ID } from '../../host/installation.ts';

/** The Desktop Entry Specification quotes each argument, and then escapes the whole value as a string. */
function execArgument(argument: string): string {
  const quoted = `"${argument.replace(/["`$\\]/g, '\\$&')}"`;
  return quoted.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('%', '%%');
}

export function desktopEntry(command: readonly string[], moreLines: readonly string[], name = 'Orrery'): string {
  return joinLines([
    '[Desktop Entry]',
    'Type=Application',
    `Name=${name}`,
    'Comment=Clocks and reminders in the tray',
    `Exec=${command.map(execArgument).join(' ')}`,
    'Terminal=false',
    ...moreLines,
  ]);
}

/** `icon` is a name in the icon theme, or a path. */
export function launcherEntry(command: readonly string[], icon: string, name?: string): string {
  const lines = [
    `Icon=${icon}`,
    `StartupWMClass=${APP_ID}`,
    'Categories=Utility;Clock;',
    'Keywords=time;zone;meeting;reminder;',
  ];
  return desktopEntry(command, lines, name);
}

/** Returns the lines with which a desktop's own settings have switched an autostart entry off. */
export function disablingLines(entry: string): string[] {
  return entry.match(/^(?:Hidden *= *true|X-(?:GNOME|MATE)-Autostart-enabled *= *false)$/gm) ?? [];
}

interface Situation {
  readonly isPackaged: boolean;
  /** The .deb brings an entry for all users. */
  readonly hasSystemEntry: boolean;
}

/**
 * Returns the folder in which this user needs a launcher entry, if any. An app from the tar.gz has no other way into the
 * menu, and Wayland takes a window's icon and its global shortcuts from the entry.
 */
export function launcherFolder(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  home: string,
  { isPackaged, hasSystemEntry }: Situation,
): string | undefined {
  if (platform !== 'linux' || hasSystemEntry || !(isPackaged || env.WAYLAND_DISPLAY)) return undefined;
  return userApplications(env, home);
}

export function userApplications(env: NodeJS.ProcessEnv, home: string): string {
  return posix.join(env.XDG_DATA_HOME || posix.join(home, '.local', 'share'), 'applications');
}
