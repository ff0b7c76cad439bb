import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Language } from '../../shared/languages.ts';
import { msg, type Message } from '../../shared/message.ts';
import { shellQuote } from '../../shared/text.ts';
import type { Options } from '../host/options.ts';
import { ExpectedError } from '../util/errors.ts';
import { downloadElectron, installedElectron } from './electron-binary.ts';
import { runElectron } from './run-electron.ts';
import { serve } from './serve.ts';
import { speakerIn } from './terminal.ts';

/** How long Electron's download may hold up the start. */
const DOWNLOAD_PATIENCE_MS = 1500;

export function hasDisplay(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): boolean {
  return platform === 'darwin' || platform === 'win32' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

function tell(message: Message, language: Language): void {
  console.log(speakerIn(language)(message));
}

/** The tray app would have worked with its port taken, so what stands in for it must too. */
function serveInstead(announcement: Message, options: Options, language: Language): Promise<() => void> {
  tell(announcement, language);
  return serve(options, language).catch((error: unknown) => {
    if (!(error instanceof ExpectedError) || error.code !== 'port_in_use') throw error;
    const { port = '' } = (error.reason as Message).values ?? {};
    tell(msg('Port {port} is in use by another program, so a free one is taken.', { port }), language);
    return serve({ ...options, port: 0 }, language);
  });
}

/** Ubuntu 24.04 keeps programs from making their own sandbox, and npm cannot install the helper that does. */
function sandboxAdvice(binary: string): Message {
  const helper = shellQuote(join(dirname(binary), 'chrome-sandbox'));
  return msg('If it named its SUID sandbox above, run this once: {command}', {
    command: `sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  });
}

/** Gives Electron's binary, or else leaves the browser version running. A slow download goes on behind that. */
async function obtainElectron(options: Options, language: Language): Promise<string | undefined> {
  const download = downloadElectron();
  const early = await Promise.race([download, delay(DOWNLOAD_PATIENCE_MS, null)]);
  if (early && 'binary' in early) return early.binary;
  const stopServing = await serveInstead(
    early
      ? msg("Electron's binary could not be downloaded ({fault}), so Orrery runs in the browser instead of the tray.", {
          fault: early.problem,
        })
      : msg("Electron's binary is still being downloaded, so Orrery runs in the browser instead of the tray."),
    options,
    language,
  );
  const result = await download;
  if ('problem' in result) {
    if (!early)
      tell(
        msg("Electron's binary could not be downloaded ({fault}). Orrery stays in the browser.", {
          fault: result.problem,
        }),
        language,
      );
    return undefined;
  }
  tell(msg('Electron is ready: moving to the tray.'), language);
  stopServing();
  return result.binary;
}

/** Starts the tray app or, where that cannot run, the same app for the browser. */
export async function launch(options: Options, switches: readonly string[], language: Language = 'en'): Promise<void> {
  if (!hasDisplay(process.platform, process.env)) {
    tell(msg('There is no display, so Orrery runs in the browser instead of the tray.'), language);
    await serve(options, language);
    return;
  }
  const binary = installedElectron() ?? (await obtainElectron(options, language));
  if (binary !== undefined && !(await runElectron(binary, options, switches))) {
    process.exitCode = 0;
    await serveInstead(
      msg('Electron could not start, so Orrery runs in the browser instead of the tray.'),
      options,
      language,
    );
    if (process.platform === 'linux') tell(sandboxAdvice(binary), language);
  }
}
