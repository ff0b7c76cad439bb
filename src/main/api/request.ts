import { msg, quoted } from '../../shared/message.ts';
import { isRecord } from '../../shared/records.ts';
import type { Action } from '../actions/framework/action.ts';
import { ACTIONS, findAction } from '../actions/index.ts';
import type { Context } from '../app/context.ts';
import { InputError, unlessRefused } from '../util/errors.ts';
import { JSON_LIMITS, parseJson, tooManyFields } from '../util/json.ts';
import { nameKey } from '../util/names.ts';
import { decodeText } from '../util/text-encoding.ts';
import type { ApiRequest } from './exchange.ts';
import { HttpError, methodNotAllowed } from './failures.ts';

export type Parameters = Record<string, unknown>;

const MEBIBYTE = 1024 * 1024;

const BODY_LIMIT_BYTES = MEBIBYTE;
/** This limit is for the actions that take a file. A Horizons reply of 90,000 rows is about 30 MiB. */
const UPLOAD_LIMIT_BYTES = 32 * MEBIBYTE;

function tooLarge(limitBytes: number): InputError {
  return new InputError(
    'body_too_large',
    msg('The request body is over the limit of {limit} MiB.', { limit: limitBytes / MEBIBYTE }),
  );
}

async function readBody(request: ApiRequest, limitBytes: number): Promise<Uint8Array> {
  if (Number(request.header('content-length')) > limitBytes) throw tooLarge(limitBytes);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of request.body()) {
      size += chunk.length;
      if (size > limitBytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw new InputError('cancelled', msg('The request was broken off.'));
  }
  if (size > limitBytes) throw tooLarge(limitBytes);
  return Buffer.concat(chunks);
}

function addParameters(into: Parameters, entries: Iterable<[string, unknown]>): Parameters {
  for (const [name, value] of entries) {
    if (Object.hasOwn(into, name) && into[name] !== value) {
      throw new InputError(
        'repeated_parameter',
        msg('{name} is given twice. Give it once.', { name: quoted(name) }),
        name,
      );
    }
    into[name] = value;
  }
  return into;
}

function queryParameters(request: ApiRequest): Parameters {
  // Without a prototype, a parameter called __proto__ is as ordinary, and as unknown, as any other.
  return addParameters(
    Object.create(null) as Parameters,
    request.query === '' ? [] : new URLSearchParams(request.query),
  );
}

function formEntries(text: string): URLSearchParams {
  if (text.length > BODY_LIMIT_BYTES)
    throw new InputError(
      'body_too_large',
      msg('The form is over the limit of 1 MiB. Send the file itself as the body.'),
    );
  if (text.split('&', JSON_LIMITS.fields + 1).length > JSON_LIMITS.fields) throw tooManyFields(msg('The form'));
  return new URLSearchParams(text);
}

type Entries = [name: string, value: unknown][];

const FORM_START = /^[\w-]+=/;

function bodyEntries(text: string, contentType: string): Entries {
  if (text === '') return [];
  if (/^application\/graphql\s*(;|$)/.test(contentType)) return [['query', text]];
  // `curl -d` labels everything as a form, JSON included.
  if (contentType.includes('x-www-form-urlencoded') && FORM_START.test(text)) return [...formEntries(text)];
  const body = parseJson(text, msg('The request body'));
  if (isRecord(body)) return Object.entries(body);
  throw new InputError(
    'invalid_json',
    msg('The request body must be a JSON object, such as {"action":"planet_time"}.'),
  );
}

/**
 * Tells an action's parameters from the file that it takes, whatever the order of their keys. Parameters have a key that
 * the action knows, and no list or object under a key that it does not know.
 */
function holdsParameters(text: string, action: Action): boolean {
  const isKnown = (key: string): boolean =>
    nameKey(key) === 'action' || action.inputShape().fieldsByKey.has(nameKey(key));
  // Excel's hint of a delimiter looks like the start of a form.
  if (FORM_START.test(text) && !/^sep=/i.test(text))
    return [...new URLSearchParams(text.slice(0, BODY_LIMIT_BYTES)).keys()].some(isKnown);
  if (!text.startsWith('{')) return false;
  const json = unlessRefused(() => parseJson(text, msg('The request body')));
  if (!isRecord(json)) return isKnown(/^\{\s*"([\w-]+)"/.exec(text)?.[1] ?? '');
  const unknown = Object.keys(json).filter((key) => !isKnown(key));
  if (unknown.length === 0) return true;
  return unknown.length < Object.keys(json).length && unknown.every((key) => typeof json[key] !== 'object');
}

interface PostedBody {
  readonly bytes: Uint8Array;
  readonly contentType: string;
  readonly query: string;
  /** The action that the path names, if it names one. */
  readonly actionName: string | undefined;
}

export function parseBody({ bytes, contentType, query, actionName }: PostedBody): Entries {
  const text = decodeText(bytes);
  const action = actionName === undefined ? undefined : findAction(actionName);
  if (action?.upload && text !== '' && !holdsParameters(text.trim(), action))
    return [action.uploadBytes ? [action.uploadBytes, Buffer.from(bytes).toString('base64')] : [action.upload, text]];
  // At /api, a large body is only parsed if one of its ends names an action that takes a file.
  if (!action && bytes.length > BODY_LIMIT_BYTES) {
    const ends = nameKey(`${query.slice(0, 300)} ${text.slice(0, 300)} ${text.slice(-300)}`);
    if (!ACTIONS.some(({ name, upload }) => upload && ends.includes(nameKey(name)))) throw tooLarge(BODY_LIMIT_BYTES);
  }
  return bodyEntries(text.trim(), contentType);
}

/** Returns the parameters of the query string and the body together. `action` is the one that the path names. */
export async function readParameters(
  request: ApiRequest,
  action: Action | undefined,
  { workers }: Context,
): Promise<Parameters> {
  if (request.method === 'GET' || request.method === 'HEAD') return queryParameters(request);
  if (request.method !== 'POST')
    throw methodNotAllowed(msg('The API takes GET and POST, not {method}.', { method: request.method }), 'GET, POST');
  const contentType = request.header('content-type')?.toLowerCase() ?? '';
  if (contentType.startsWith('multipart/'))
    throw new HttpError(
      415,
      'unsupported_body',
      msg('Send JSON or the file itself as the body, as curl --data-binary does.'),
    );
  const bytes = await readBody(request, action && !action.upload ? BODY_LIMIT_BYTES : UPLOAD_LIMIT_BYTES);
  const body: PostedBody = { bytes, contentType, query: request.query, actionName: action?.name };
  const entries = bytes.length > BODY_LIMIT_BYTES ? await workers.run<Entries>('parseBody', body) : parseBody(body);
  return addParameters(queryParameters(request), entries);
}
