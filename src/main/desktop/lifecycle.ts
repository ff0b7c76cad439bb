import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog } from 'electron';
import { msg } from '../../shared/message.ts';
import { styleOfLocale } from '../../shared/time-style.ts';
import type { HttpService } from '../api/http-service.ts';
import type { Context } from '../app/context.ts';
import { say } from '../app/say.ts';
import { logError } from '../host/log.ts';
import { READY_MESSAGES, resolveOptions, type Options } from '../host/options.ts';
import { ExpectedError } from '../util/errors.ts';
import { systemLanguage } from './locale.ts';
import type { MainWindow } from './main-window.ts';

export function desktopOptions(): Options {
  const text = { type: 'string' } as const;
  // Not strict, because Chromium's own switches stand among the arguments.
  const { values } = parseArgs({
    args: process.argv.slice(1),
    strict: false,
    options: { port: text, host: text, 'data-dir': text },
  });
  const flag = (name: string): string | undefined => (typeof values[name] === 'string' ? values[name] : undefined);
  return resolveOptions(
    {
      port: flag('port'),
      host: flag('host'),
      dataDir: flag('data-dir'),
      hidden: values.hidden === true,
      verbose: values.verbose === true,
    },
    process.env,
  );
}

/** One instance for each data folder: Electron keeps its lock with Chromium's files, which are put there. */
export function claimSingleInstance(dataDir: string): boolean {
  const folder = join(dataDir, 'window');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  app.setPath('userData', folder);
  if (app.requestSingleInstanceLock()) return true;
  console.log(READY_MESSAGES.runningAlready);
  app.exit();
  return false;
}

export function keepRunningWithoutWindows(service: HttpService, window: MainWindow): void {
  // Having any listener here is what stops Electron from quitting.
  app.on('window-all-closed', () => undefined);
  const show = (): void => void app.whenReady().then(() => window.show());
  app.on('second-instance', show);
  // macOS may also activate an app as it starts, which must not undo --hidden.
  void app.whenReady().then(() => setImmediate(() => app.on('activate', show)));
  // The closing windows still store their bounds after the app has begun to quit.
  process.on('exit', () => service.close());
  // Electron's own handler shows a dialog that blocks the clocks and the reminders until someone closes it.
  process.on('uncaughtException', logError);
  // The terminal that started the app may be gone.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.quit());
}

/** There is no context if the data could not be opened. */
export function failToStart(error: unknown, context: Context | undefined): void {
  const message = error instanceof Error ? error.message : String(error);
  logError(message);
  const heading = msg('Orrery cannot start');
  let [title, cause] = [heading.english, message];
  try {
    const style = {
      ...styleOfLocale(undefined),
      language: context?.store.settings.get('language') ?? systemLanguage(),
    };
    [title, cause] = [say(heading, style), error instanceof ExpectedError ? say(error.reason, style) : message];
  } catch (failure) {
    // The settings or the catalogue may be the very thing that cannot be read.
    logError(failure);
  }
  dialog.showErrorBox(title, cause);
  app.exit(1);
}
