import type { Action } from '../actions/core/action.ts';
import { isRecord, parseJson } from '../actions/core/coerce.ts';
import { InputError, quote } from '../engine/errors.ts';
import { nameKey } from '../engine/names.ts';
import { decodeText } from '../engine/text-encoding.ts';
import { HttpError } from './failures.ts';

export type Parameters = Record<string, unknown>;

const MEBIBYTE = 1024 * 1024;
const BODY_LIMIT_BYTES = MEBIBYTE;
/** For the actions that take a file. A Horizons reply of 90,000 rows is about 30 MiB. */
const UPLOAD_LIMIT_BYTES = 48 * MEBIBYTE;

function tooLarge(limitBytes: number): HttpError {
  return new HttpError(413, 'body_too_large', `The request body is over the limit of ${limitBytes / MEBIBYTE} MiB.`);
}

async function readBytes(request: Request, limitBytes: number): Promise<Uint8Array> {
  const declared = request.headers.get('content-length');
  if (Number(declared) > limitBytes) throw tooLarge(limitBytes);
  if (declared !== null || !request.body) return new Uint8Array(await request.arrayBuffer());

  const reader = request.body.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > limitBytes) throw tooLarge(limitBytes);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

function addParameters(into: Parameters, entries: Iterable<[string, unknown]>): Parameters {
  for (const [name, value] of entries) {
    if (Object.hasOwn(into, name) && into[name] !== value) {
      throw new InputError('repeated_parameter', `${quote(name)} is given twice. Give it once.`, name);
    }
    into[name] = value;
  }
  return into;
}

export function queryParameters(request: Request): Parameters {
  const start = request.url.indexOf('?');
  // Without a prototype, a parameter called __proto__ is as ordinary, and as unknown, as any other.
  return addParameters(
    Object.create(null) as Parameters,
    start < 0 ? [] : new URLSearchParams(request.url.slice(start)),
  );
}

function bodyEntries(text: string, contentType: string): Iterable<[string, unknown]> {
  if (text === '') return [];
  if (/^application\/graphql\s*(;|$)/.test(contentType)) return [['query', text]];
  // `curl -d` labels everything as a form, JSON included.
  if (contentType.includes('x-www-form-urlencoded') && /^\w+=/.test(text)) return new URLSearchParams(text);
  const body = parseJson(text, 'The request body');
  if (isRecord(body)) return Object.entries(body);
  throw new InputError('invalid_json', 'The request body must be a JSON object, such as {"action":"planet_time"}.');
}

/** Whether a body is the action's parameters, and not the file that it takes. JSON files start with other keys. */
function holdsParameters(text: string, action: Action): boolean {
  const firstKey = /^\s*\{\s*"(\w+)"|^(\w+)=/.exec(text.slice(0, 200))?.find((group, index) => index > 0 && group);
  return firstKey !== undefined && (firstKey === 'action' || action.inputShape().fieldsByKey.has(nameKey(firstKey)));
}

/**
 * The parameters in the query string and the body together. `possible` are the actions that the request may turn out
 * to be for: one if its path names it, or else all.
 */
export async function postedParameters(request: Request, possible: readonly Action[]): Promise<Parameters> {
  const uploads = possible.filter((action) => action.upload);
  const bytes = await readBytes(request, uploads.length > 0 ? UPLOAD_LIMIT_BYTES : BODY_LIMIT_BYTES);
  const text = decodeText(bytes);
  const contentType = request.headers.get('content-type')?.toLowerCase() ?? '';
  const [named] = possible.length === 1 ? uploads : [];
  if (named?.upload && text !== '' && !holdsParameters(text, named) && !/^\s*\{\s*\}\s*$/.test(text)) {
    return addParameters(queryParameters(request), [[named.upload, text]]);
  }
  // At /api, a large body is only parsed if one of its ends names an action that takes a file.
  if (!named && bytes.length > BODY_LIMIT_BYTES) {
    const ends = nameKey(`${request.url} ${text.slice(0, 300)} ${text.slice(-300)}`);
    if (!uploads.some(({ name }) => ends.includes(nameKey(name)))) throw tooLarge(BODY_LIMIT_BYTES);
  }
  return addParameters(queryParameters(request), bodyEntries(text.trim(), contentType));
}
