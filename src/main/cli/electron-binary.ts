import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { IS_PACKAGED } from '../host/installation.ts';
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
  if (IS_PACKAGED) return process.execPath;
  const packageDir = electronPackageDir();
  if (packageDir === undefined) return undefined;
  const pathFile = join(packageDir, 'path.txt');
  const binary = join(
    process.env.ELECTRON_OVERRIDE_DIST_PATH || join(packageDir, 'dist'),
    existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron',
  );
  return existsSync(binary) ? binary : undefined;
}

export type Download = { readonly binary: string } | { readonly problem: string };

/** Runs Electron's own installer. */
export function downloadElectron(): Promise<Download> {
  const packageDir = electronPackageDir();
  if (packageDir === undefined) return Promise.resolve({ problem: 'the electron package is not installed' });
  // The installer heeds a proxy only when it is told to.
  const usesProxy = process.env.HTTPS_PROXY || process.env.https_proxy;
  const installer = spawn(process.execPath, [join(packageDir, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...(usesProxy && { ELECTRON_GET_USE_PROXY: '1' }), ...process.env },
  });
  process.once('exit', () => installer.kill());
  let printed = '';
  installer.stderr.on('data', (chunk: Buffer) => (printed += String(chunk)));
  return new Promise((resolve) => {
    installer.on('error', ({ message }) => resolve({ problem: message }));
    installer.on('close', () => {
      const binary = installedElectron();
      resolve(
        binary === undefined
          ? { problem: /Error: (.+?)(?: for http.*)?$/m.exec(printed)?.[1] ?? 'its installer left no binary' }
          : { binary },
      );
    });
  });
}
