import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { installedElectron } from '../../src/main/cli/electron-binary.ts';
import { hasDisplay } from '../../src/main/cli/launch.ts';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { CHROMIUM } from './chromium.ts';

const REFERENCE_DIR = join(PACKAGE_ROOT, '..', 'shared', 'reference');

export const ELECTRON = hasDisplay(process.platform, process.env) ? installedElectron() : undefined;

function suiteNeeding(isPresent: unknown, what: string) {
  return (name: string, suite: () => void) =>
    isPresent ? describe(name, suite) : describe.skip(`${name} (needs ${what})`, suite);
}

export const withReference = suiteNeeding(existsSync(REFERENCE_DIR), '../shared/reference');
export const withChromium = suiteNeeding(CHROMIUM, 'Chromium on PATH, or CHROMIUM_PATH');
export const withElectron = suiteNeeding(ELECTRON, "a display and Electron's binary");

export const withDesktopRig = suiteNeeding(ELECTRON && process.env.DESKTOP_NOTIFICATIONS, '../shared/desktop-rig');

export const withProgram = (name: string) => suiteNeeding(!spawnSync(name, ['--version']).error, name);

export const referencePath = (name: string) => join(REFERENCE_DIR, name);

/** Call it inside a test: the body of a skipped suite still runs. */
export const referenceText = (name: string) => readFileSync(referencePath(name), 'utf8');
export const reference = (name: string) => JSON.parse(referenceText(name));
