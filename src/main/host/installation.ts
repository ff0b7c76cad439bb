// How this copy of Orrery is installed, and so how another program starts it.
import { join } from 'node:path';
import { builtFile, defaultDataDir, PACKAGE_ROOT } from './paths.ts';

/** This is the bundle's id on macOS, the app's id on Windows, and the name of the launcher entry on Linux. */
export const APP_ID = 'app.orrery.Clock';

/** Electron's own `app.isPackaged` is not there for the command line, which runs as plain Node. */
export const IS_PACKAGED = PACKAGE_ROOT.endsWith('app.asar');

/** Returns the settings with which an assistant starts this copy. It needs full paths, as it has no shell's PATH. */
export function mcpRegistration(dataDir: string): string {
  const script = IS_PACKAGED ? builtFile('cli.cjs') : join(PACKAGE_ROOT, 'bin', 'orrery.cjs');
  const orrery = {
    command: process.execPath,
    args: [script, 'mcp', '--tools', 'daily', ...(dataDir === defaultDataDir() ? [] : ['--data-dir', dataDir])],
    env: process.versions.electron === undefined ? undefined : { ELECTRON_RUN_AS_NODE: '1' },
  };
  return JSON.stringify({ mcpServers: { orrery } }, null, 2);
}
