import type { Action } from '../actions/core/action.ts';
import type { Context } from '../actions/core/context.ts';
import { findAction } from '../actions/index.ts';
import { inField, InputError } from '../engine/errors.ts';
import { HttpError, jsonResponse, methodNotAllowed } from './failures.ts';
import { postedParameters, queryParameters, type Parameters } from './request.ts';

type Reply = Response | Promise<Response>;

/** A GET stays synchronous from here on, which the HTTP server answers by a faster path. */
function withParameters(request: Request, answer: (parameters: Parameters) => Reply): Reply {
  if (request.method === 'POST') return postedParameters(request).then(answer);
  if (request.method === 'GET' || request.method === 'HEAD') return answer(queryParameters(request));
  throw methodNotAllowed(`The API takes GET and POST, not ${request.method}.`, 'GET, POST');
}

function runAction(action: Action, parameters: Parameters, request: Request, context: Context): Reply {
  if (action.writes && request.method !== 'POST') {
    throw methodNotAllowed(`${action.name} changes data, so send it by POST.`, 'POST');
  }
  const result = action.call(parameters, context);
  return result instanceof Promise ? result.then((value) => jsonResponse(value)) : jsonResponse(result);
}

/** `/api`: an action named by the parameter `action`, or else a GraphQL request. */
export function answerAtRoot(request: Request, context: Context): Reply {
  return withParameters(request, (parameters) => {
    const actionKey = Object.keys(parameters).find((name) => name.toLowerCase() === 'action');
    if (actionKey === undefined && 'query' in parameters) {
      return import('./graphql.ts').then(({ answerGraphql }) => answerGraphql(parameters, request, context));
    }
    const { [actionKey ?? 'action']: name, ...input } = parameters;
    if (typeof name !== 'string') {
      throw new InputError(
        'missing_field',
        'Name an action, as in /api?action=planet_time, or send a GraphQL query.',
        'action',
      );
    }
    return runAction(
      inField('action', () => findAction(name)),
      input,
      request,
      context,
    );
  });
}

/** `/api/<action>`. */
export function answerAtPath(name: string, request: Request, context: Context): Reply {
  let action: Action;
  try {
    action = findAction(name);
  } catch (error) {
    throw error instanceof InputError ? new HttpError(404, error.code, error.message) : error;
  }
  return withParameters(request, (parameters) => {
    if (parameters.action === action.name) delete parameters.action;
    return runAction(action, parameters, request, context);
  });
}
