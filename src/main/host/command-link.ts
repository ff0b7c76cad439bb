// Puts the installed app's command where a terminal finds it.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, posix, win32 } from 'node:path';
import { promisify } from 'node:util';
import { msg } from '../../shared/message.ts';
import { shellQuote } from '../../shared/text.ts';
import { InputError } from '../util/errors.ts';

export type CommandLink = { readonly path: string } & ({ readonly target: string } | { readonly script: string });

const CHCP = String.raw`%SystemRoot%\System32\chcp.com`;

/**
 * Electron writes UTF-8 bytes to the console, which shows them in its own code page. So that is set to UTF-8 for the
 * length of the command. chcp is given no input, or it would swallow what is piped to the command.
 */
function batchFile(program: string, localData: string): string {
  // The variable keeps a user's name out of the file, which matters if there is no console whose code page can be set.
  const folder = win32
    .dirname(program)
    .replaceAll('%', '%%')
    .replace(localData.replaceAll('%', '%%'), '%LOCALAPPDATA%');
  const lines = [
    '@echo off',
    'setlocal',
    'set ELECTRON_RUN_AS_NODE=1',
    'set codePage=',
    // The answer is in the system's language: "Active code page: 437", or "Aktive Codepage: 850." with a full stop.
    `for /f "tokens=2 delims=:." %%p in ('${CHCP} ^<nul') do set codePage=%%p`,
    `if defined codePage ${CHCP} 65001 <nul >nul`,
    `"${folder}\\${win32.basename(program)}" "${folder}\\resources\\app.asar\\out\\main\\cli.cjs" %*`,
    'set exitCode=%errorlevel%',
    `if defined codePage ${CHCP} %codePage% <nul >nul`,
    'exit /b %exitCode%',
  ];
  return `${lines.join('\r\n')}\r\n`;
}

/** `program` is the installed app's executable. Each folder that is chosen here is on the system's usual PATH. */
export function commandLink(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  home: string,
  program: string,
): CommandLink {
  if (platform === 'darwin')
    return { path: '/usr/local/bin/orrery', target: posix.join(program, '../../Resources/orrery') };
  if (platform !== 'win32')
    return { path: posix.join(home, '.local/bin/orrery'), target: posix.join(program, '../orrery') };
  const localData = env.LOCALAPPDATA || win32.join(home, 'AppData', 'Local');
  return {
    path: win32.join(localData, 'Microsoft', 'WindowsApps', 'orrery.cmd'),
    script: batchFile(program, localData),
  };
}

const ownLink = (): CommandLink => commandLink(process.platform, process.env, homedir(), process.execPath);

/** Returns where the installed app's command is, if it is on the path. The .deb brings its own. */
export function linkedCommand(): string | undefined {
  const link = ownLink();
  const leadsHere = (path: string): boolean =>
    existsSync(path) && ('script' in link || realpathSync(path) === link.target);
  return [link.path, '/usr/bin/orrery'].find(leadsHere);
}

/** macOS asks the user for an administrator's password. The command is passed as an argument, never as script. */
async function linkAsAdministrator(target: string, path: string): Promise<void> {
  const command = `mkdir -p ${shellQuote(dirname(path))} && ln -sf ${shellQuote(target)} ${shellQuote(path)}`;
  const script = ['on run argv', 'do shell script (item 1 of argv) with administrator privileges', 'end run'];
  await promisify(execFile)('osascript', [...script.flatMap((line) => ['-e', line]), command]);
}

/** Returns the path of the command. */
export async function linkCommand(): Promise<string> {
  const link = ownLink();
  const refuse = (error: unknown): never => {
    throw new InputError(
      'not_installed',
      msg('{file} could not be written: {fault}', { file: link.path, fault: (error as Error).message }),
    );
  };
  try {
    mkdirSync(dirname(link.path), { recursive: true });
    rmSync(link.path, { force: true });
    if ('script' in link) writeFileSync(link.path, link.script);
    else symlinkSync(link.target, link.path);
  } catch (error) {
    if (process.platform === 'darwin' && 'target' in link)
      await linkAsAdministrator(link.target, link.path).catch(refuse);
    else refuse(error);
  }
  return link.path;
}
