import type { Language } from '../../shared/languages.ts';
import type { Context } from '../app/context.ts';
import { explained } from '../app/failure.ts';
import { Service } from '../app/service.ts';
import { configureLog } from '../host/log.ts';
import { resolveOptions, type Flags, type Options } from '../host/options.ts';
import { systemLanguage } from './language.ts';
import { showProgress, speakerIn } from './terminal.ts';

export interface CommandFlags extends Flags {
  readonly language?: Language;
  readonly json?: boolean;
}

type Work<T> = (context: Context) => T | Promise<T>;

export function optionsFor(flags: Flags): Options {
  const options = resolveOptions(flags, process.env);
  configureLog({ level: options.logLevel, secret: options.token });
  return options;
}

/** Runs `work` on the data file itself. An app that is open sees any change there within half a second. */
export async function withData<T>(flags: CommandFlags, work: Work<T>): Promise<T> {
  const service = new Service(optionsFor(flags));
  service.events.subscribe((event) => event.type === 'progress' && showProgress(event, speakerIn(flags.language)));
  try {
    return await work({ ...service.context, language: flags.language ?? 'en' });
  } finally {
    showProgress();
    service.close();
  }
}

/** A daily command speaks the user's language at a terminal. A program that reads its output gets English unless it asks. */
export async function withDataForUser<T>(flags: CommandFlags, work: Work<T>): Promise<T> {
  if (flags.language !== undefined || flags.json || !process.stdout.isTTY) return withData(flags, work);
  let language = systemLanguage(process.env, process.platform);
  try {
    return await withData(flags, (context) => {
      language = context.store.settings.get('language') ?? language;
      return work({ ...context, language });
    });
  } catch (error) {
    throw Object.assign(explained(error), { language });
  }
}
