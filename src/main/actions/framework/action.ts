import type { z } from 'zod';
import { hasSpaces, languageOf, type Language } from '../../../shared/languages.ts';
import { msg } from '../../../shared/message.ts';
import type { Context } from '../../app/context.ts';
import type { Task } from '../../host/worker-pool.ts';
import type { Role } from '../../store/tokens.ts';
import { ExpectedError, InputError } from '../../util/errors.ts';
import { lazy } from '../../util/memo.ts';
import { toInputError } from '../../util/schema-errors.ts';
import type { Content } from '../../util/text-encoding.ts';
import { coerce } from './coerce.ts';
import { CLOCK_ACTIONS } from './roles.ts';
import { shapeOf, type ObjectShape, type Shape } from './shape.ts';

export const FILE_TYPES = {
  csv: 'text/csv',
  svg: 'image/svg+xml',
  ics: 'text/calendar',
  txt: 'text/plain',
  png: 'image/png',
} as const;
export type FileKind = keyof typeof FILE_TYPES;
export type Format = 'json' | FileKind;

type TextFormat = Exclude<Format, 'png'>;

/** The ways to write a result as a file. A picture is drawn once the action has run. */
type Files<Result> = Partial<Record<Exclude<FileKind, 'png'>, (result: Result, context: Context) => string>> & {
  readonly png?: (result: Result, context: Context) => Promise<Content>;
};

/** An action's parameters as they came from a user, not yet checked. */
type Given = Record<string, unknown>;

interface Declaration<Name extends string, Input extends z.ZodObject, Output extends z.ZodObject> {
  readonly name: Name;
  readonly description: string;
  /** An action that changes data is refused over GET, and is a mutation in GraphQL. `adds` never overwrites or deletes. */
  readonly writes?: true | 'adds';
  /** An admin action manages who gets in. */
  readonly admin?: true;
  /** Giving any of these parameters needs the admin role. */
  readonly adminFields?: readonly string[];
  /** The command line can take these parameters from a prompt or from standard input, a line each in this order. */
  readonly secretFields?: readonly string[];
  /** An online action always asks an outside service. */
  readonly online?: true;
  /** The parameter that takes the text of a file, which may then come as the whole body of a request. */
  readonly upload?: string;
  /** The parameter that takes the file's bytes in Base64, for an action that decodes them itself. */
  readonly uploadBytes?: string;
  readonly input: Input;
  readonly output: Output;
  readonly files?: Files<z.output<Output>>;
  readonly example: NoInfer<z.input<Input>>;
  /** A heavy request could hold up other callers, so it runs on a worker thread. */
  isHeavy?(input: z.output<Input>, context: Context): boolean;
  /** Fetches the texts that a heavy request needs. This stays on the main thread, which has each service's one queue. */
  fetch?(input: z.output<Input>, context: Context, task: Task): Promise<string[]>;
  run(
    input: z.output<Input>,
    context: Context,
    fetched: string[],
  ): NoInfer<z.output<Output> | Promise<z.output<Output>>>;
}

/** All that a worker thread needs in order to run an action. Without a format, it gives back the result itself. */
export interface HeavyCall {
  readonly name: string;
  readonly given: Given;
  readonly fetched: string[];
  readonly format: TextFormat | undefined;
  readonly nowMs: number;
  readonly systemZone: string | undefined;
  readonly locale: string | undefined;
  readonly language: Language;
  readonly role: Role;
}

/** An action is one capability. Every transport derives its routes, types and help from it. */
export interface Action<Name extends string = string, Input = unknown, Result = unknown> {
  readonly name: Name;
  readonly description: string;
  readonly writes: boolean;
  readonly destroys: boolean;
  readonly admin: boolean;
  /** An assistant gets what an ordinary token would, and is never asked for a secret. */
  readonly isForAssistants: boolean;
  readonly secretFields: readonly string[];
  readonly online: boolean;
  readonly upload: string | undefined;
  readonly uploadBytes: string | undefined;
  readonly files: Files<unknown>;
  readonly example: Input;
  readonly input: z.ZodObject;
  readonly output: z.ZodObject;
  inputShape(): Shape & ObjectShape;
  outputShape(): Shape & ObjectShape;
  /** Checks the input, and runs the action, on a worker thread if it is heavy. Bad input gives an ExpectedError. */
  call(given: Given, context: Context): Promise<Result>;
  /** Calls the action and writes its result on the same thread, since writing a large result is heavy too. */
  callFormatted(given: Given, context: Context, format: Format): Promise<Content>;
  callInThisThread(given: Given, context: Context, fetched?: string[]): Result | Promise<Result>;
  format(result: unknown, format: TextFormat, context: Context): string;
}

/** Pictures are drawn with the one bundled font, which has no Japanese or Chinese. */
const forPictures = (context: Context): Context =>
  hasSpaces(context.language) ? context : { ...context, language: 'en' };

/** The parameter `language` wins over the header. It is looked at before the input is checked, so that errors follow it. */
function inOwnLanguage(given: Given, context: Context): Context {
  const [, tag] = Object.entries(given).find(([name]) => name.toLowerCase() === 'language') ?? [];
  const language = typeof tag === 'string' ? languageOf(tag) : undefined;
  return language === undefined ? context : { ...context, language };
}

export function defineAction<const Name extends string, Input extends z.ZodObject, Output extends z.ZodObject>(
  declaration: Declaration<Name, Input, Output>,
): Action<Name, z.input<Input>, z.output<Output>> {
  const { name, description, example, upload, input, output, admin = false, online = false } = declaration;
  const writes = declaration.writes !== undefined;
  const files = (declaration.files ?? {}) as Files<unknown>;

  const inputShape = lazy(() => shapeOf(input, 'input'));

  function check(given: Given, context: Context): z.output<Input> {
    const { role } = context;
    if (role === 'clocks' && !CLOCK_ACTIONS.includes(name))
      throw new InputError(
        'forbidden',
        msg('This token is for clocks alone, so it cannot use {action}. It may use {actions}.', {
          action: name,
          actions: CLOCK_ACTIONS.join(', '),
        }),
      );
    if (admin && role !== 'admin')
      throw new InputError(
        'forbidden',
        msg("{action} needs an admin token, the tray app's window or the command line.", { action: name }),
      );
    if (writes && role === 'read')
      throw new InputError('forbidden', msg('{action} changes data, and this token is read-only.', { action: name }));
    const parsed = input.safeParse(coerce(inputShape(), given, '', context), { reportInput: true });
    if (!parsed.success) throw toInputError(parsed.error.issues[0] as z.core.$ZodIssue);
    const field = declaration.adminFields?.find((each) => parsed.data[each] !== undefined);
    if (field !== undefined && role !== 'admin')
      throw new InputError(
        'forbidden',
        msg("Giving {field} needs an admin token, the tray app's window or the command line.", { field }),
        field,
      );
    return parsed.data;
  }

  const formatResult = (result: unknown, format: TextFormat, context: Context): string =>
    format === 'json' ? JSON.stringify(result) : (files[format]?.(result, context) ?? '');

  async function run(given: Given, context: Context, format?: Format): Promise<unknown> {
    const asked = inOwnLanguage(given, context);
    try {
      return await (format === 'png' ? dispatch(given, forPictures(asked)) : dispatch(given, asked, format));
    } catch (error) {
      if (error instanceof ExpectedError) error.language = asked.language;
      throw error;
    }
  }

  async function dispatch(given: Given, context: Context, format?: TextFormat): Promise<unknown> {
    if (writes && context.store.isLocked()) await context.store.whenUnlocked();
    const checked = check(given, context);
    if (!declaration.isHeavy?.(checked, context)) {
      const result = await declaration.run(checked, context, []);
      return format ? formatResult(result, format, context) : result;
    }
    const onWorker = async (task?: Task): Promise<unknown> => {
      const fetched = (task && (await declaration.fetch?.(checked, context, task))) ?? [];
      const call: HeavyCall = {
        name,
        given,
        fetched,
        format,
        nowMs: context.nowMs(),
        systemZone: context.systemZone(),
        locale: context.locale,
        language: context.language,
        role: context.role,
      };
      return context.workers.run('runAction', call, task);
    };
    // A write is no job that can be cancelled: its caller could not know whether it had been stored.
    if (writes) return onWorker().finally(() => context.store.announceChanges());
    return context.jobs.run(checked.jobId as string | undefined, context.request, onWorker);
  }

  return {
    name,
    description,
    writes,
    destroys: declaration.writes === true,
    admin,
    isForAssistants: !admin && !declaration.adminFields,
    secretFields: declaration.secretFields ?? [],
    online,
    upload,
    uploadBytes: declaration.uploadBytes,
    files,
    example,
    input,
    output,
    inputShape,
    outputShape: lazy(() => shapeOf(output, 'output')),
    call: (given, context) => run(given, context) as Promise<z.output<Output>>,
    callFormatted: async (given, context, format) =>
      (format === 'png'
        ? files.png?.(await run(given, context, format), context)
        : run(given, context, format)) as Promise<Content>,
    callInThisThread(given, context, fetched = []) {
      const asked = inOwnLanguage(given, context);
      return declaration.run(check(given, asked), asked, fetched);
    },
    format: formatResult,
  };
}
