import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { shellQuote } from '../../shared/text.ts';
import type { Options } from '../host/options.ts';
import { downloadElectron, installedElectron } from './electron-binary.ts';
import { runElectron } from './run-electron.ts';
import { serve } from './serve.ts';

/** How long Electron's download may hold up the start. */
const DOWNLOAD_PATIENCE_MS = 1500;

export function hasDisplay(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): boolean {
  return platform === 'darwin' || platform === 'win32' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

function announce(reason: string): void {
  console.log(`${reason}, so Orrery runs in the browser instead of the tray.`);
}

/** The tray app would have worked with its port taken, so what stands in for it must too. */
function serveInstead(reason: string, options: Options): Promise<() => void> {
  announce(reason);
  return serve(options).catch((error: Error) => {
    if (!/^Port \d+ is in use/.test(error.message)) throw error;
    console.log(`${error.message.split('.')[0]}, so a free one is taken.`);
    return serve({ ...options, port: 0 });
  });
}

/** Ubuntu 24.04 keeps programs from making their own sandbox, and npm cannot install the helper that does. */
function sandboxAdvice(binary: string): string {
  const helper = shellQuote(join(dirname(binary), 'chrome-sandbox'));
  return `If it named its SUID sandbox above, run this once: sudo chown root ${helper} && sudo chmod 4755 ${helper}`;
}

/** Gives Electron's binary, or else leaves the browser version running. A slow download goes on behind that. */
async function obtainElectron(options: Options): Promise<string | undefined> {
  const download = downloadElectron();
  const early = await Promise.race([download, delay(DOWNLOAD_PATIENCE_MS, null)]);
  if (early && 'binary' in early) return early.binary;
  const failure = (problem: string): string => `Electron's binary could not be downloaded (${problem})`;
  const stopServing = await serveInstead(
    early ? failure(early.problem) : "Electron's binary is still being downloaded",
    options,
  );
  const result = await download;
  if ('problem' in result) {
    if (!early) console.log(`${failure(result.problem)}. Orrery stays in the browser.`);
    return undefined;
  }
  console.log('Electron is ready: moving to the tray.');
  stopServing();
  return result.binary;
}

/** Starts the tray app or, where that cannot run, the same app for the browser. */
export async function launch(options: Options, switches: readonly string[]): Promise<void> {
  if (!hasDisplay(process.platform, process.env)) {
    announce('There is no display');
    await serve(options);
    return;
  }
  const binary = installedElectron() ?? (await obtainElectron(options));
  if (binary !== undefined && !(await runElectron(binary, options, switches))) {
    process.exitCode = 0;
    await serveInstead('Electron could not start', options);
    if (process.platform === 'linux') console.log(sandboxAdvice(binary));
  }
}
