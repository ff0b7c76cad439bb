import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { msg, sentences, type MessageValue } from '../../shared/message.ts';
import { durationInWords } from '../engine/time/format.ts';
import { log } from '../host/log.ts';
import { decodeText } from '../util/text-encoding.ts';
import { RemoteError } from './errors.ts';
import type { OutsideFetch } from './network.ts';

export interface RetryPolicy {
  /** The pause lies between the end of one request and the start of the next. */
  readonly pauseMs: number;
  /** The wait before the first retry, which doubles each time. */
  readonly backOffMs: number;
  /** How long the service may stay silent. */
  readonly timeoutMs: number;
}

export const DEFAULT_RETRY_POLICY: RetryPolicy = { pauseMs: 500, backOffMs: 1000, timeoutMs: 30_000 };

const MAX_ATTEMPTS = 4;
const MAX_WAIT_MS = 30_000;
const MAX_BYTES = 64 * 1024 * 1024;
/** A reply that trickles in may take this many time-outs in all. */
const MAX_TIMEOUTS = 10;
const BROKEN_OFF = ['ECONNRESET', 'UND_ERR_SOCKET', 'EPIPE'];

export function retryAfterMs(header: string | null): number {
  return header === null
    ? 0
    : Math.max(0, /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now() || 0);
}

/** Asks one service, one request at a time, and never insists. */
export class RateLimitedClient {
  readonly #name: MessageValue;
  readonly #owner: MessageValue;
  readonly #userAgent: string;
  readonly #send: OutsideFetch;
  readonly #retryPolicy: RetryPolicy;
  #queue: Promise<unknown> = Promise.resolve();
  #quietUntilMs = 0;

  /** `owner` is who cannot be reached when the service cannot. */
  constructor(name: MessageValue, userAgent: string, retryPolicy: RetryPolicy, send: OutsideFetch, owner = name) {
    this.#owner = owner;
    this.#send = send;
    this.#userAgent = userAgent;
    this.#name = name;
    this.#retryPolicy = retryPolicy;
  }

  /** `read` gets each reply that is no fault of the server's. It may throw a RemoteError that asks for a retry. */
  get<T>(url: string, signal: AbortSignal, read: (text: string, status: number) => T): Promise<T> {
    const result = this.#queue.then(() => this.#getWithRetries(url, signal, read));
    this.#queue = result.catch(() => undefined);
    // A cancelled request ends at once, even while it still waits in the queue.
    const finished = new AbortController();
    const cancelled = once(signal, 'abort', finished).then(() => Promise.reject(signal.reason as Error));
    return Promise.race([result, cancelled]).finally(() => finished.abort());
  }

  async #getWithRetries<T>(url: string, signal: AbortSignal, read: (text: string, status: number) => T): Promise<T> {
    const quietMs = this.#quietUntilMs - performance.now();
    if (quietMs > MAX_WAIT_MS)
      throw new RemoteError(
        'remote_failed',
        msg('{service} has asked for a pause. Try again in {duration}.', {
          service: this.#name,
          duration: durationInWords(quietMs),
        }),
      );
    for (let attempt = 1; ; attempt++) {
      await delay(Math.max(0, this.#quietUntilMs - performance.now()), undefined, { signal });
      let waitMs = this.#retryPolicy.pauseMs;
      try {
        const [text, status] = await this.#fetch(url, signal);
        return read(text, status);
      } catch (error) {
        if (!(error instanceof RemoteError) || error.retryAfterMs === undefined) throw error;
        waitMs = Math.max(error.retryAfterMs, waitMs);
        if (attempt === MAX_ATTEMPTS || error.retryAfterMs > MAX_WAIT_MS) {
          throw new RemoteError(error.code, sentences(error.reason, msg('Try again later.')));
        }
        waitMs = Math.max(waitMs, this.#retryPolicy.backOffMs * 2 ** (attempt - 1));
      } finally {
        this.#quietUntilMs = performance.now() + waitMs;
      }
    }
  }

  async #fetch(url: string, signal: AbortSignal): Promise<[text: string, status: number]> {
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const [silence, deadline] = [1, MAX_TIMEOUTS].map((times) => setTimeout(stop, times * this.#retryPolicy.timeoutMs));
    signal.addEventListener('abort', stop);
    let hasAnswered = false;
    try {
      const response = await this.#send(url, {
        signal: controller.signal,
        headers: { 'user-agent': this.#userAgent },
      });
      hasAnswered = true;
      if (response.status === 429 || response.status >= 500) {
        throw new RemoteError(
          'remote_failed',
          msg('{service} answered {status}.', { service: this.#name, status: response.status }),
          retryAfterMs(response.headers.get('retry-after')),
        );
      }
      return [await this.#readBody(response, () => silence?.refresh()), response.status];
    } catch (error) {
      signal.throwIfAborted();
      throw this.#explain(error, controller.signal.aborted, hasAnswered);
    } finally {
      [silence, deadline].forEach(clearTimeout);
      signal.removeEventListener('abort', stop);
      stop();
    }
  }

  async #readBody(response: Response, onChunk: () => void): Promise<string> {
    const reader = response.body?.getReader();
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      onChunk();
      chunks.push(chunk.value);
      size += chunk.value.length;
      if (size > MAX_BYTES)
        throw new RemoteError(
          'remote_failed',
          msg('{service} sent over 64 MiB. Ask for less.', { service: this.#name }),
        );
    }
    return decodeText(Buffer.concat(chunks));
  }

  #explain(error: unknown, timedOut: boolean, hasAnswered: boolean): RemoteError {
    if (error instanceof RemoteError) return error;
    if (timedOut)
      return new RemoteError(
        'remote_timeout',
        msg('{service} fell silent for {seconds} s.', {
          service: this.#name,
          seconds: this.#retryPolicy.timeoutMs / 1000,
        }),
      );
    const { code = (error as Error).message } = ((error as Error).cause ?? {}) as { code?: string };
    if (hasAnswered || BROKEN_OFF.includes(code))
      return new RemoteError('remote_failed', msg('{service} broke off its reply.', { service: this.#name }), 0);
    const unreachable = new RemoteError(
      'remote_unreachable',
      msg('{service} cannot be reached. Check the network.', { service: this.#owner }),
    );
    log('info', `${unreachable.message} (${code})`);
    return unreachable;
  }
}
