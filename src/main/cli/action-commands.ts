import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Option, type Command } from 'commander';
import { languageOf } from '../../shared/languages.ts';
import { msg } from '../../shared/message.ts';
import { joinLines } from '../../shared/text.ts';
import type { Action, FileKind } from '../actions/framework/action.ts';
import type { Field } from '../actions/framework/shape.ts';
import { ACTIONS, ACTIONS_BY_SUBJECT } from '../actions/index.ts';
import type { Context } from '../app/context.ts';
import { toLocationInput } from '../app/readers.ts';
import { speakerFor } from '../app/say.ts';
import type { Flags } from '../host/options.ts';
import { InputError } from '../util/errors.ts';
import { nameKey } from '../util/names.ts';
import { decodeText, type Content } from '../util/text-encoding.ts';
import { withData } from './data.ts';
import { languageFlag } from './language.ts';
import { placesNamed } from './named-places.ts';
import { addSecretFlags, readSecrets } from './secrets.ts';
import { print, readable, speakerIn } from './terminal.ts';
import { exampleCommand, explain, kebabCase } from './usage.ts';

type Given = Record<string, unknown> & Flags & { json?: boolean; as?: FileKind };

const PLACEHOLDERS = {
  string: '<text>',
  number: '<number>',
  integer: '<number>',
  boolean: '[true|false]',
  list: '<list>',
  object: '<json>',
  json: '<value>',
};

async function readUpload(file: string, { uploadBytes }: Action): Promise<string> {
  try {
    const bytes = file === '-' ? await buffer(process.stdin) : readFileSync(file);
    return uploadBytes ? bytes.toString('base64') : decodeText(bytes);
  } catch (error) {
    throw new InputError(
      'unreadable_file',
      msg('Cannot read {file}: {fault}.', { file, fault: (error as Error).message }),
    );
  }
}

/** Calls the action, and returns what is to be printed. */
async function output(
  action: Action,
  input: Record<string, unknown>,
  { json, as }: Given,
  context: Context,
): Promise<Content[]> {
  if (as === 'png' && process.stdout.isTTY)
    throw new InputError(
      'invalid_value',
      msg('A picture cannot be shown in a terminal. Add > picture.png to save it.'),
    );
  if (as) return [await action.callFormatted(input, context, as)];
  if (json) return [await action.callFormatted(input, context, 'json'), '\n'];
  const result = await action.call(input, context);
  const text = action.files.txt?.(result, context).trimEnd();
  return [joinLines(text === undefined ? readable(result as Record<string, unknown>, speakerFor(context)) : [text])];
}

/** A parameter that takes a location also takes a place's name. */
function valueOf({ shape }: Field, given: unknown, context: Context): unknown {
  if (given === 'null' && shape.nullable) return null;
  const item = shape.kind === 'list' ? shape.item : shape;
  if (item.kind !== 'object' || item.title !== 'Location' || typeof given !== 'string' || /^\s*[[{]/.test(given))
    return given;
  const names = shape.kind === 'list' ? given.split(given.includes(';') ? ';' : ',') : [given];
  const places = placesNamed(
    names.map((name) => name.trim()),
    context,
  );
  const locations = places.map(toLocationInput);
  return shape.kind === 'list' ? locations : locations[0];
}

function define(command: Command, action: Action): void {
  const { fields } = action.inputShape();
  for (const field of fields)
    command.option(`--${kebabCase(field.name)} ${PLACEHOLDERS[field.shape.kind]}`, explain(field));
  // An action's own parameter of that name does the flag's work as well.
  if (!fields.some(({ name }) => name === 'language')) command.addOption(languageFlag());
  addSecretFlags(command, action);
  if (action.upload)
    command.argument('[file]', `Read into --${action.uploadBytes ?? action.upload}; - is standard input.`);
  const kinds = Object.keys(action.files);
  if (kinds.length > 0) command.addOption(new Option('--as <kind>', 'Print the result as a file.').choices(kinds));
  command.option('--json', "Print the API's reply.").addHelpText('after', `\nExample:\n  ${exampleCommand(action)}`);
  command.action(async () => {
    const given = command.opts<Given>();
    const { dataDir, verbose, language } = command.optsWithGlobals<Flags & { language?: string }>();
    const [file] = command.args;
    Object.assign(given, await readSecrets(action, given, file, speakerIn(languageOf(language))));
    if (action.upload && file !== undefined)
      given[action.uploadBytes ?? action.upload] = await readUpload(file, action);
    const pieces = await withData({ dataDir, verbose, language: languageOf(language) }, async (context) => {
      const input: Record<string, unknown> = {};
      for (const field of fields) input[field.name] = valueOf(field, given[field.name], context);
      return output(action, input, given, context);
    });
    for (const piece of pieces) print(piece);
  });
}

/** Adds every action, and gives the arguments with the command and its flags in their usual spelling. */
export function addActionCommands(
  addCommand: (name: string, heading: string) => Command,
  args: readonly string[],
  needsAllFlags = false,
): string[] {
  const named = args.map((word) =>
    ACTIONS.find(({ name }) => !word.startsWith('-') && nameKey(name) === nameKey(word)),
  );
  const wanted = named.find(Boolean);
  for (const [subject, actions] of Object.entries<readonly Action[]>(ACTIONS_BY_SUBJECT)) {
    for (const action of actions) {
      const command = addCommand(kebabCase(action.name), `${subject}:`).description(action.description);
      if (needsAllFlags || named.some((each) => each === action)) define(command, action);
    }
  }
  return args.map((word, index) => {
    if (!wanted) return word;
    if (index === named.indexOf(wanted)) return kebabCase(wanted.name);
    return word.replace(/^--([\w-]+)/, (flag, name: string) => {
      const field = wanted.inputShape().fieldsByKey.get(nameKey(name));
      if (!field) return flag;
      // A switch takes the next word only if that is its value, and not if it is a file.
      const isBare =
        field.shape.kind === 'boolean' && word === flag && !/^(true|false|yes|no|1|0)$/i.test(args[index + 1] ?? '');
      return `--${kebabCase(field.name)}${isBare ? '=true' : ''}`;
    });
  });
}
