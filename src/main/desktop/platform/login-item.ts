// How each platform is told to start the app with the session.
import { posix, win32 } from 'node:path';
import { appDataDir } from '../../host/paths.ts';
import { escapeMarkup } from '../../util/markup.ts';
import { desktopEntry, disablingLines } from './desktop-entry.ts';

const LAUNCH_AGENT = 'Orrery.Clock';

interface Link {
  readonly target: string;
  readonly args: string;
}

export type LoginItem =
  | { readonly kind: 'file'; readonly path: string; readonly text: string }
  | { readonly kind: 'shortcut'; readonly path: string; readonly link: Link };

function launchAgent(command: readonly string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0"><dict>
<key>Label</key><string>${LAUNCH_AGENT}</string>
<key>ProgramArguments</key><array>${command.map((argument) => `<string>${escapeMarkup(argument)}</string>`).join('')}</array>
<key>RunAtLoad</key><true/>
</dict></plist>
`;
}

/** A backslash before the closing quote would escape it, so those are doubled. */
function windowsArgument(argument: string): string {
  return `"${argument.replace(/\\+$/, '$&$&')}"`;
}

function startupShortcut(
  appData: string,
  [target, ...args]: readonly [string, ...string[]],
): { path: string; link: Link } {
  return {
    path: win32.join(appData, 'Microsoft', 'Windows', 'Start Menu', 'Programs', 'Startup', 'Orrery.lnk'),
    link: { target, args: args.map(windowsArgument).join(' ') },
  };
}

/**
 * Electron's own login items take no arguments on macOS, and so would start a bare Electron. On Windows, its releases
 * differ in whether they quote arguments, and writing one undoes the user's Disable in Task Manager. An entry
 * on Linux stays switched off if `earlierText` was.
 */
export function loginItem(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  home: string,
  command: readonly [string, ...string[]],
  earlierText = '',
): LoginItem {
  if (platform === 'win32') return { kind: 'shortcut', ...startupShortcut(appDataDir(platform, env, home), command) };
  if (platform === 'darwin') {
    return {
      kind: 'file',
      path: posix.join(home, 'Library', 'LaunchAgents', `${LAUNCH_AGENT}.plist`),
      text: launchAgent(command),
    };
  }
  return {
    kind: 'file',
    path: posix.join(appDataDir(platform, env, home), 'autostart', 'orrery.desktop'),
    text: desktopEntry(command, disablingLines(earlierText)),
  };
}
