import { spawn, type ChildProcess } from 'node:child_process';
import { IS_PACKAGED } from '../host/installation.ts';
import { optionFlags, READY_MESSAGES, type Options } from '../host/options.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';

/** An Electron that dies sooner than this never got going: it lacks a library, a display or its sandbox helper. */
const START_UP_MS = 10_000;

/** Someone who starts a tray app from a terminal wants the terminal back, unless they have asked to watch it. */
export function shouldDetach(
  isTerminal: boolean,
  { logLevel }: Pick<Options, 'logLevel'>,
  env: NodeJS.ProcessEnv,
): boolean {
  return isTerminal && logLevel !== 'debug' && !env.ELECTRON_RENDERER_URL;
}

/** Passes on what the app prints until it is ready, and then lets go of it. */
function untilReady(child: ChildProcess): Promise<boolean> {
  return new Promise((resolve) => {
    let printed = '';
    child.stderr?.pipe(process.stderr);
    child.stdout?.on('data', (chunk: Buffer) => {
      process.stdout.write(chunk);
      printed += String(chunk);
      if (!Object.values(READY_MESSAGES).some((message) => printed.includes(message))) return;
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      child.unref();
      resolve(true);
    });
  });
}

/** Resolves with whether the tray app started: once it has ended or, if it is detached, once it is ready. */
export function runElectron(binary: string, options: Options, switches: readonly string[]): Promise<boolean> {
  const args = [
    // Chromium refuses to run as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...switches,
    ...(IS_PACKAGED ? [] : [PACKAGE_ROOT]),
    ...optionFlags(options),
    ...(options.isHidden ? ['--hidden'] : []),
  ];
  const detached = shouldDetach(process.stdout.isTTY, options, process.env);
  const child = spawn(binary, args, {
    detached,
    stdio: detached ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    // The installed command sets this, and so do editors built on Electron. It would turn the app into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ORRERY_LOG: options.logLevel },
  });

  const startedMs = Date.now();
  const stop = (): boolean => child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const ended = new Promise<boolean>((resolve) => {
    child.on('error', () => resolve(false));
    child.on('exit', (code) => {
      process.exitCode = code ?? Number(!child.killed);
      resolve(code === 0 || child.killed || Date.now() - startedMs > START_UP_MS);
    });
  });
  return Promise.race([ended, untilReady(child)]).finally(() => process.off('SIGINT', stop).off('SIGTERM', stop));
}
