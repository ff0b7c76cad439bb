import { setImmediate } from 'node:timers/promises';
import {
  executeSync,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  validate,
  type ExecutionResult,
} from 'graphql';
import type { Language } from '../../shared/languages.ts';
import { msg } from '../../shared/message.ts';
import { isRecord } from '../../shared/records.ts';
import type { Action } from '../actions/framework/action.ts';
import { ACTIONS } from '../actions/index.ts';
import type { Context } from '../app/context.ts';
import { toFailure, type Failure } from '../app/failure.ts';
import { inField, InputError } from '../util/errors.ts';
import { parseJson } from '../util/json.ts';
import { lazy } from '../util/memo.ts';
import { contentText, type Content } from '../util/text-encoding.ts';
import type { ApiRequest, Reply } from './exchange.ts';
import { jsonReply, methodNotAllowed } from './failures.ts';
import { checkDocument, checkText, countingResolver, GRAPHQL_LIMITS, inGraphql } from './graphql-cost.ts';
import { buildSchema, type ResolveAction } from './graphql-schema.ts';
import type { Parameters } from './request.ts';

const schema = lazy(() => buildSchema(ACTIONS));

const RESPONSE_TYPE = 'application/graphql-response+json';

function objectParameter(
  parameters: Parameters,
  name: string,
  request: ApiRequest,
): Record<string, unknown> | undefined {
  const given = parameters[name] ?? undefined;
  const value =
    typeof given === 'string' && request.method !== 'POST' ? inField(name, () => parseJson(given, name)) : given;
  if (value === undefined || isRecord(value)) return value;
  throw new InputError('invalid_value', msg('{name} must be an object.', { name }), name);
}

interface Operation {
  readonly query: string;
  readonly language: Language;
  readonly operationName: string | null;
  readonly variableValues: Record<string, unknown> | undefined;
}

function readOperation(parameters: Parameters, request: ApiRequest, language: Language): Operation {
  const { query, operationName = null } = parameters;
  if (typeof query !== 'string') throw new InputError('invalid_value', msg('query must be GraphQL text.'), 'query');
  if (operationName !== null && typeof operationName !== 'string')
    throw new InputError('invalid_value', msg('operationName must be text.'), 'operationName');
  const variableValues = objectParameter(parameters, 'variables', request);
  objectParameter(parameters, 'extensions', request);
  return { query, operationName, variableValues, language };
}

function execute({ query, language, ...operation }: Operation, resolveAction: ResolveAction): ExecutionResult {
  return executeSync({
    ...operation,
    schema: schema(),
    document: parse(query),
    contextValue: resolveAction,
    fieldResolver: countingResolver(language),
  });
}

/** An operation whose actions have run. Each root field has its result as JSON, or its failure. */
export interface AnsweredQuery {
  readonly operation: Operation;
  readonly results: Map<string, { json: Content } | { failure: Failure }>;
}

/** Returns the reply as JSON: the fields that the query selects from the results of its actions. */
export function selectFields({ operation, results }: AnsweredQuery): string {
  const reply = execute(operation, (key) => {
    const result = results.get(key);
    if (!result) return null;
    if ('json' in result) return JSON.parse(contentText(result.json));
    const { error: message, ...extensions } = result.failure;
    throw new GraphQLError(message, { extensions });
  });
  return JSON.stringify(reply);
}

/** Selecting is heavy work once the size of the results, times the number of fields selected, is over this. */
const HEAVY_SELECTION = 1_000_000;

/** Returns the reply as JSON, or else the errors that keep the operation from running. */
async function run(
  operation: Operation,
  request: ApiRequest,
  context: Context,
): Promise<{ json: Content } | ExecutionResult> {
  checkText(operation.query);
  const document = parse(operation.query, { maxTokens: GRAPHQL_LIMITS.tokens });
  const fieldCount = checkDocument(document);
  if (
    request.method !== 'POST' &&
    getOperationAST(document, operation.operationName)?.operation === OperationTypeNode.MUTATION
  )
    throw methodNotAllowed(msg('A mutation changes data, so send it by POST.'), 'POST');
  const errors = validate(schema(), document);
  if (errors.length > 0) return { errors };

  const calls: { key: string; action: Action; input: Record<string, unknown> }[] = [];
  const planned = execute(operation, (key, action, input) => void calls.push({ key, action, input }));
  if (!('data' in planned)) return planned;
  if (calls.length === 0) return { json: JSON.stringify(planned) };

  const results: AnsweredQuery['results'] = new Map();
  let size = 0;
  for (const { key, action, input } of calls) {
    // Each action takes its turn with other callers, as it would in a request of its own.
    await setImmediate();
    try {
      const json = await action.callFormatted(input, context, 'json');
      results.set(key, { json });
      size += json.length;
    } catch (error) {
      results.set(key, { failure: toFailure(error, context.language) });
    }
  }
  const answered = { operation, results };
  return {
    json:
      size * fieldCount > HEAVY_SELECTION
        ? await context.workers.run<Content>('selectFields', answered)
        : selectFields(answered),
  };
}

export async function answerGraphql(parameters: Parameters, request: ApiRequest, context: Context): Promise<Reply> {
  const result = await run(readOperation(parameters, request, context.language), request, context).catch(
    (error: unknown) => {
      if (error instanceof GraphQLError) return { errors: [error] };
      if (error instanceof InputError && error.code === 'too_costly')
        return { errors: [inGraphql(error, context.language)] };
      throw error;
    },
  );
  const json = 'json' in result ? result.json : JSON.stringify(result);
  const status = 'json' in result ? 200 : 400;
  const accept = request.header('accept') ?? '';
  if (accept.includes(RESPONSE_TYPE))
    return jsonReply(json, status, { 'content-type': `${RESPONSE_TYPE}; charset=utf-8` });
  // GraphQL over HTTP: a client that asks for plain JSON reads errors from a 200 only.
  return jsonReply(json, accept.includes('application/json') ? 200 : status);
}
