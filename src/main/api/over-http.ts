import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { InputError } from '../engine/errors.ts';
import { logError } from '../host/log.ts';
import type { Answer, ApiRequest, Reply } from './exchange.ts';

/** What a client that takes us for a proxy puts before the path. */
const SCHEME_AND_HOST = /^https?:\/\/[^/?]*/i;

class HttpRequest implements ApiRequest {
  readonly method: string;
  readonly path: string;
  readonly query: string;
  readonly #incoming: IncomingMessage;
  readonly #outgoing: ServerResponse;
  #signal: AbortSignal | undefined;

  constructor(incoming: IncomingMessage, outgoing: ServerResponse) {
    const target = (incoming.url ?? '').replace(SCHEME_AND_HOST, '');
    const mark = target.indexOf('?');
    this.method = incoming.method ?? 'GET';
    this.path = (mark < 0 ? target : target.slice(0, mark)) || '/';
    this.query = mark < 0 ? '' : target.slice(mark + 1);
    this.#incoming = incoming;
    this.#outgoing = outgoing;
  }

  get signal(): AbortSignal {
    if (this.#signal) return this.#signal;
    const controller = new AbortController();
    if (this.#outgoing.destroyed) controller.abort();
    else this.#outgoing.once('close', () => controller.abort());
    return (this.#signal = controller.signal);
  }

  header(name: string): string | undefined {
    return this.#incoming.headers[name]?.toString();
  }

  readBody(take: (chunk: Uint8Array) => void): Promise<void> {
    return new Promise((resolve, reject: (error: Error) => void) => {
      const onData = (chunk: Buffer): void => {
        try {
          take(chunk);
        } catch (error) {
          // The rest flows on unread: a client that is cut off while it sends never sees the refusal.
          this.#incoming.off('data', onData);
          reject(error as Error);
        }
      };
      this.#incoming
        .on('data', onData)
        .on('end', resolve)
        .on('error', () => reject(new InputError('cancelled', 'The request was broken off.')));
    });
  }
}

function send({ status, headers, body }: Reply, outgoing: ServerResponse): void {
  if (body === null) {
    outgoing.writeHead(status, headers).end();
  } else if (typeof body === 'string' || body instanceof Uint8Array) {
    outgoing.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
  } else {
    pipeline(Readable.fromWeb(body as NodeWebStream), outgoing.writeHead(status, headers)).catch(
      (error: NodeJS.ErrnoException) => /PREMATURE_CLOSE|UNABLE_TO_PIPE/.test(error.code ?? '') || logError(error),
    );
  }
}

/** Serves `answer`, which turns its own failures into replies, through node:http. */
export function overHttp(answer: (request: ApiRequest) => Answer): RequestListener {
  return (incoming, outgoing) => {
    const reply = answer(new HttpRequest(incoming, outgoing));
    if (reply instanceof Promise) reply.then((ready) => send(ready, outgoing)).catch(logError);
    else send(reply, outgoing);
  };
}
