// A large reply is written piece by piece, so that no one caller's answer holds up the others.
import { isRecord } from '../../shared/records.ts';
import { piecesOf } from '../host/large-json.ts';
import { nextTurn } from '../host/slices.ts';

const LARGE_LIST = 400;
const BATCH = 50;
const CHUNK_CHARACTERS = 256 * 1024;
/** Deep enough for a list in a GraphQL reply: data, the action, its field. */
const SEARCH_DEPTH = 3;

export function isLarge(value: unknown, depth = SEARCH_DEPTH): boolean {
  if (typeof value === 'string') return value.length > CHUNK_CHARACTERS;
  if (Array.isArray(value)) return value.length > LARGE_LIST;
  if (depth === 0 || !isRecord(value)) return false;
  for (const key in value) if (isLarge(value[key], depth - 1)) return true;
  return false;
}

/** The same text as JSON.stringify gives. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (!isLarge(value)) {
    yield JSON.stringify(value);
  } else if (typeof value === 'string') {
    yield '"';
    for (const piece of piecesOf(value, CHUNK_CHARACTERS)) yield JSON.stringify(piece).slice(1, -1);
    yield '"';
  } else if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at += BATCH)
      yield (at === 0 ? '[' : ',') + JSON.stringify(value.slice(at, at + BATCH)).slice(1, -1);
    yield ']';
  } else {
    const entries = Object.entries(value as object).filter(([, member]) => member !== undefined);
    for (const [index, [key, member]] of entries.entries()) {
      yield `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`;
      yield* jsonPieces(member);
    }
    yield '}';
  }
}

export function toStream(pieces: Iterable<string>): ReadableStream<Uint8Array> {
  const iterator = pieces[Symbol.iterator]();
  return new ReadableStream({
    async pull(controller) {
      await nextTurn();
      let [chunk, next] = ['', iterator.next()];
      for (; !next.done; next = iterator.next()) if ((chunk += next.value).length >= CHUNK_CHARACTERS) break;
      controller.enqueue(Buffer.from(chunk));
      if (next.done) controller.close();
    },
  });
}
