import { isRecord, parseJson } from '../actions/core/coerce.ts';
import { InputError, quote } from '../engine/errors.ts';
import { decodeText } from '../engine/text-encoding.ts';
import { HttpError } from './failures.ts';

export type Parameters = Record<string, unknown>;

const BODY_LIMIT_BYTES = 1024 * 1024;

function tooLarge(limitBytes: number): HttpError {
  return new HttpError(413, 'body_too_large', `The request body is over the limit of ${limitBytes / 1024 / 1024} MiB.`);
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

/** The parameters in the query string and the body together. */
export async function postedParameters(request: Request): Promise<Parameters> {
  const text = decodeText(await readBytes(request, BODY_LIMIT_BYTES)).trim();
  const contentType = request.headers.get('content-type')?.toLowerCase() ?? '';
  return addParameters(queryParameters(request), bodyEntries(text, contentType));
}
