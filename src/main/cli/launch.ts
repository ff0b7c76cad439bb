import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { shellQuote } from '../../shared/text.ts';
import type { Options } from '../host/options.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { downloadElectron, installedElectron } from './electron-binary.ts';
import { serve } from './serve.ts';

/** How long Electron's download may hold up the start. */
const DOWNLOAD_PATIENCE_MS = 1500;
/** An Electron that dies sooner than this never got going: it lacks a library, a display or its sandbox helper. */
const START_UP_MS = 10_000;

export function hasDisplay(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): boolean {
  return platform === 'darwin' || platform === 'win32' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

function serveInstead(reason: string, options: Options): Promise<() => void> {
  console.log(`${reason}, so Orrery runs in the browser instead of the tray.`);
  return serve(options);
}

/** Ubuntu 24.04 keeps programs from making their own sandbox, and npm cannot install the helper that does. */
function sandboxAdvice(binary: string): string {
  const helper = shellQuote(join(dirname(binary), 'chrome-sandbox'));
  return `If it named its SUID sandbox above, run this once: sudo chown root ${helper} && sudo chmod 4755 ${helper}`;
}

/** Resolves when the tray app ends, with whether it had started at all. */
function runElectron(binary: string, { dataDir, port, host, isHidden, logLevel }: Options): Promise<boolean> {
  const args = [PACKAGE_ROOT, `--data-dir=${dataDir}`];
  if (port !== undefined) args.push(`--port=${port}`);
  if (host !== undefined) args.push(`--host=${host}`);
  if (isHidden) args.push('--hidden');
  // Chromium refuses to run as root with its sandbox on.
  if (process.getuid?.() === 0) args.unshift('--no-sandbox');
  // Editors built on Electron leave this set in their terminals, and it would turn ours into plain Node.
  const child = spawn(binary, args, {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ORRERY_LOG: logLevel },
  });

  const startedMs = Date.now();
  const stop = (): boolean => child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return new Promise<boolean>((resolve) => {
    child.on('error', () => resolve(false));
    child.on('exit', (code) => {
      process.exitCode = code ?? Number(!child.killed);
      resolve(code === 0 || child.killed || Date.now() - startedMs > START_UP_MS);
    });
  }).finally(() => process.off('SIGINT', stop).off('SIGTERM', stop));
}

/** Gives Electron's binary, or else leaves the browser version running. A slow download goes on behind that. */
async function obtainElectron(options: Options): Promise<string | undefined> {
  const download = downloadElectron();
  const early = await Promise.race([download, delay(DOWNLOAD_PATIENCE_MS, null)]);
  if (early) return early;
  const reason =
    early === null ? "Electron's binary is still being downloaded" : "Electron's binary could not be downloaded";
  const stopServing = await serveInstead(reason, options);
  const binary = await download;
  if (binary !== undefined) {
    console.log('Electron is ready: moving to the tray.');
    stopServing();
  }
  return binary;
}

/** Starts the tray app or, where that cannot run, the same app for the browser. */
export async function launch(options: Options): Promise<void> {
  if (!hasDisplay(process.platform, process.env)) {
    await serveInstead('There is no display', options);
    return;
  }
  const binary = installedElectron() ?? (await obtainElectron(options));
  if (binary !== undefined && !(await runElectron(binary, options))) {
    process.exitCode = 0;
    await serveInstead('Electron could not start', options);
    if (process.platform === 'linux') console.log(sandboxAdvice(binary));
  }
}
