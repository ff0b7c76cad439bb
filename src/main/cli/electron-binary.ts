import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../host/paths.ts';

function electronPackageDir(): string | undefined {
  try {
    return dirname(createRequire(join(PACKAGE_ROOT, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Looks where the electron package would. Asking the package itself blocks on a download when it finds nothing. */
export function installedElectron(): string | undefined {
  const packageDir = electronPackageDir();
  if (packageDir === undefined) return undefined;
  const pathFile = join(packageDir, 'path.txt');
  const binary = join(
    process.env.ELECTRON_OVERRIDE_DIST_PATH || join(packageDir, 'dist'),
    existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron',
  );
  return existsSync(binary) ? binary : undefined;
}

/** Runs Electron's own installer, and gives the binary if that worked. */
export function downloadElectron(): Promise<string | undefined> {
  const packageDir = electronPackageDir();
  if (packageDir === undefined) return Promise.resolve(undefined);
  const installer = spawn(process.execPath, [join(packageDir, 'install.js')], { stdio: 'ignore' });
  process.once('exit', () => installer.kill());
  return new Promise((resolve) => {
    installer.on('error', () => resolve(undefined)).on('exit', () => resolve(installedElectron()));
  });
}
