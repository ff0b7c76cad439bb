import { msg, quoted } from '../../shared/message.ts';
import { FILE_TYPES, type Action, type FileKind } from '../actions/framework/action.ts';
import { findAction } from '../actions/index.ts';
import type { Context } from '../app/context.ts';
import { inField, InputError } from '../util/errors.ts';
import type { Content } from '../util/text-encoding.ts';
import type { ApiRequest, Reply } from './exchange.ts';
import { HttpError, jsonReply, methodNotAllowed } from './failures.ts';
import { readParameters, type Parameters } from './request.ts';

async function runAction(
  action: Action,
  parameters: Parameters,
  request: ApiRequest,
  context: Context,
  kind?: FileKind,
): Promise<Reply> {
  if (action.writes && request.method !== 'POST')
    throw methodNotAllowed(msg('{action} changes data, so send it by POST.', { action: action.name }), 'POST');
  const body = await action.callFormatted(parameters, context, kind ?? 'json');
  return kind ? fileReply(body, action.name, kind) : jsonReply(body);
}

export function fileReply(body: Content, name: string, kind: FileKind): Reply {
  const headers = {
    'content-type': kind === 'png' ? FILE_TYPES.png : `${FILE_TYPES[kind]}; charset=utf-8`,
    'content-disposition': `inline; filename="${name}.${kind}"`,
    'content-security-policy': "default-src 'none'; sandbox",
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  };
  return { status: 200, headers, body };
}

/** Answers `/api`: the action named by the parameter `action`, or else a GraphQL request. */
export async function answerAtRoot(request: ApiRequest, context: Context): Promise<Reply> {
  const parameters = await readParameters(request, undefined, context);
  const actionKey = Object.keys(parameters).find((name) => name.toLowerCase() === 'action');
  if (actionKey === undefined && 'query' in parameters) {
    const { answerGraphql } = await import('./graphql.ts');
    return answerGraphql(parameters, request, context);
  }
  const { [actionKey ?? 'action']: name, ...input } = parameters;
  if (typeof name !== 'string')
    throw new InputError(
      'missing_field',
      msg('Name an action, as in /api?action=planet_time, or send a GraphQL query.'),
      'action',
    );
  const action = inField('action', () => findAction(name));
  return runAction(action, input, request, context);
}

function actionAt(name: string): Action {
  try {
    return findAction(name);
  } catch (error) {
    throw error instanceof InputError ? new HttpError(404, error.code, error.reason) : error;
  }
}

/** Answers `/api/<action>`, or `/api/<action>.<extension>` with the result as a file. */
export async function answerAtPath(path: string, request: ApiRequest, context: Context): Promise<Reply> {
  const [name = '', extension] = path.split('.', 2);
  const action = actionAt(name);
  if (extension !== undefined && !Object.hasOwn(action.files, extension))
    throw new HttpError(
      404,
      'not_found',
      msg('{action} gives no {extension} file.', { action: action.name, extension: quoted(extension) }),
    );
  const parameters = await readParameters(request, action, context);
  if (parameters.action === action.name) delete parameters.action;
  return runAction(action, parameters, request, context, extension as FileKind | undefined);
}
