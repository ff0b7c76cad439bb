// Other programs can read a command's arguments, so a secret may come by a prompt or on standard input.
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Option, type Command } from 'commander';
import type { Say } from '../../shared/format-message.ts';
import { listOf, msg } from '../../shared/message.ts';
import { capitalize } from '../../shared/text.ts';
import type { Action } from '../actions/framework/action.ts';
import { InputError } from '../util/errors.ts';
import { decodeText } from '../util/text-encoding.ts';
import { kebabCase } from './usage.ts';

export function addSecretFlags(command: Command, { secretFields }: Action): void {
  for (const name of secretFields) {
    const help = `Take ${name} from a line of standard input, or from a prompt, to keep it out of the process list.`;
    command.addOption(new Option(`--${kebabCase(name)}-stdin`, help).conflicts(name));
  }
}

/** Asks at the terminal for each in turn, and shows nothing of what is typed. */
async function ask(names: readonly string[], say: Say): Promise<string[]> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 });
  terminal.on('SIGINT', () => terminal.close());
  const typed = terminal[Symbol.asyncIterator]();
  const answers: string[] = [];
  for (const name of names) {
    process.stderr.write(
      `${say(name === 'password' ? msg('Password (not shown):') : msg('{field} (not shown):', { field: capitalize(name) }))} `,
    );
    const line = await typed.next();
    process.stderr.write('\n');
    if (line.done) break;
    answers.push(line.value);
  }
  terminal.close();
  return answers;
}

/** Spaces can be part of a password, so only the line breaks go. */
async function pipedLines(): Promise<string[]> {
  return decodeText(await buffer(process.stdin))
    .replace(/[\r\n]+$/, '')
    .split(/\r?\n/);
}

/** Returns the secrets that the flags leave to standard input. At a terminal, a user name alone asks for its password. */
export async function readSecrets(
  { secretFields }: Action,
  given: Record<string, unknown>,
  file: string | undefined,
  say: Say,
): Promise<Record<string, string>> {
  const { isTTY } = process.stdin;
  const isInAddress = typeof given.url === 'string' && /:[^/@]+@/.test(given.url);
  const lacksPassword = isTTY && given.username !== undefined && given.password === undefined && !isInAddress;
  const names = secretFields.filter((name) => given[`${name}Stdin`] === true || (name === 'password' && lacksPassword));
  if (names.length === 0) return {};
  if (file === '-')
    throw new InputError(
      'conflicting_fields',
      msg('Standard input cannot hold both a file and {fields}.', { fields: listOf(names) }),
    );
  const lines = await (isTTY ? ask(names, say) : pipedLines());
  if (lines.length > names.length)
    throw new InputError(
      'invalid_value',
      msg(
        'Standard input has {count} lines. {wanted, plural, one {Give only one line for {first}.} other {Give only one line for {first}, and then one for {others}.}}',
        { count: lines.length, wanted: names.length, first: names[0] ?? '', others: listOf(names.slice(1)) },
      ),
    );
  return Object.fromEntries(
    names.map((name, index) => {
      const line = lines[index];
      // A prompt that nobody asked for may be passed with Enter, as a login need not have a password.
      if (line === undefined || (line === '' && given[`${name}Stdin`]))
        throw new InputError(
          'missing_field',
          msg('No {field} was given, so nothing has changed.', { field: name }),
          name,
        );
      return [name, line];
    }),
  );
}
