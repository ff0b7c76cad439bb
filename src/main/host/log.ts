import { appendFileSync, renameSync, statSync } from 'node:fs';
import { inspect } from 'node:util';

export const LOG_LEVELS = ['error', 'warn', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** The file is moved to `.1` at this size, so the two hold twice that at most. */
const FILE_LIMIT_BYTES = 512 * 1024;
const MAX_ENTRY_LENGTH = 8000;

interface Settings {
  readonly level: LogLevel;
  readonly file?: string;
  /** A token that does not have the form of ours. */
  readonly secret?: string;
}

let settings: Settings = { level: 'warn' };

export function configureLog(chosen: Settings): void {
  settings = chosen;
}

function isLogged(level: LogLevel): boolean {
  return LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(settings.level);
}

function withoutTokens(text: string): string {
  const { secret } = settings;
  const forms = secret === undefined ? [] : [secret, encodeURIComponent(secret)];
  return forms
    .reduce((rest, form) => rest.replaceAll(form, '[token]'), text)
    .replace(/orr_[\w-]+|(?<=Bearer )\S+/gi, '[token]');
}

function append(file: string, line: string): void {
  try {
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) + Buffer.byteLength(line) > FILE_LIMIT_BYTES)
      renameSync(file, `${file}.1`);
    appendFileSync(file, line, { mode: 0o600 });
  } catch {
    // Standard error has the entry, and a full disk must not turn one failure into two.
  }
}

const ignore = (): void => undefined;

/** Writes to standard error, which leaves standard output to results. */
export function log(level: LogLevel, what: unknown): void {
  if (!isLogged(level)) return;
  const text = withoutTokens(typeof what === 'string' ? what : inspect(what)).slice(0, MAX_ENTRY_LENGTH);
  const line = `${new Date().toISOString()} ${level} ${text.replace(/(?!\n)\p{Cc}/gu, ' ').replaceAll('\n', '\n  ')}\n`;
  // Standard error may be a file on a full disk, and an error that nothing listens for ends the process.
  if (!process.stderr.listeners('error').includes(ignore)) process.stderr.on('error', ignore);
  process.stderr.write(line);
  if (settings.file !== undefined) append(settings.file, line);
}

export function logError(error: unknown): void {
  log('error', error);
}
