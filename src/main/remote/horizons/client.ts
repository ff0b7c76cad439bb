import { msg } from '../../../shared/message.ts';
import { SECOND_MS } from '../../../shared/units.ts';
import type { Track } from '../../engine/bodies/light.ts';
import { add, scale, type Vector } from '../../engine/math/vectors.ts';
import { METRES_PER_AU } from '../../engine/surface/stations.ts';
import { splitRange, type EpochRange } from '../../engine/time/epoch-range.ts';
import { tdbMinusUtcSeconds } from '../../engine/time/scales.ts';
import type { Task } from '../../host/worker-pool.ts';
import { StorageError } from '../../store/database.ts';
import type { ReplyCache } from '../../store/reply-cache.ts';
import { InputError } from '../../util/errors.ts';
import { RemoteError } from '../errors.ts';
import type { RateLimitedClient } from '../rate-limited-client.ts';
import { CUT_SHORT, lastLines, refusalIn, UNREADABLE, unwrap } from './envelope.ts';
import { parseList, type Listed } from './lists.ts';
import { queryUrl, toUrl, type Parameters, type Query } from './request.ts';
import { toResult, type Result } from './result.ts';
import { readStates, vectorIn, type OutOfSpan, type States } from './states.ts';
import { readTable, type RawTable } from './table.ts';

/** This is well under Horizons' limit of 90,000, so that each part comes quickly and progress shows. */
const ROWS_PER_REQUEST = 20_000;

const FIELD_AT_FAULT: Partial<Record<string, string>> = {
  ambiguous_target: 'target',
  unknown_target: 'target',
  ambiguous_origin: 'origin',
  no_ephemeris: 'epochs',
};

/** A reply that cannot be read is the service's fault. One that gives a reason is the request's. */
function classifyError(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  if (error.code === CUT_SHORT)
    return new RemoteError('remote_failed', msg('JPL Horizons: {fault}', { fault: error.reason }), 0);
  if (error.code === UNREADABLE)
    return new RemoteError('remote_failed', msg('JPL Horizons: {fault}', { fault: error.reason }));
  return error.inField(FIELD_AT_FAULT[error.code]);
}

export function readFetched(tables: readonly string[], isNormalised: boolean): Result {
  try {
    return toResult(tables.map(readTable) as [RawTable], isNormalised);
  } catch (error) {
    throw classifyError(error);
  }
}

export type Cache = Pick<ReplyCache, 'get' | 'put'>;

export class Horizons {
  readonly #baseUrl: string;
  readonly #client: RateLimitedClient;
  readonly #cache: Cache;
  readonly #nowMs: () => number;

  constructor(baseUrl: string, client: RateLimitedClient, cache: Cache, nowMs: () => number) {
    this.#baseUrl = baseUrl;
    this.#client = client;
    this.#cache = cache;
    this.#nowMs = nowMs;
  }

  /** Only a reply that `read` accepts is kept. */
  async #get<T>(url: string, refetch: boolean, signal: AbortSignal, read: (reply: string) => T): Promise<T> {
    const cached = refetch ? undefined : this.#cache.get(url, this.#nowMs());
    if (cached !== undefined) return read(cached);
    return this.#ask(url, signal, (reply) => {
      const value = read(reply);
      this.#remember(url, reply);
      return value;
    });
  }

  #ask<T>(url: string, signal: AbortSignal, read: (reply: string) => T): Promise<T> {
    return this.#client.get(url, signal, (reply, status) => {
      try {
        if (status !== 200 && status !== 400)
          throw new RemoteError(
            'remote_failed',
            msg('{service} answered {status}.', { service: 'JPL Horizons', status }),
          );
        return read(reply);
      } catch (error) {
        throw classifyError(error);
      }
    });
  }

  #remember(url: string, reply: string): void {
    try {
      this.#cache.put(url, reply, this.#nowMs());
    } catch (error) {
      // A full disk must not cost the user an answer that has already come.
      if (!(error instanceof StorageError)) throw error;
    }
  }

  /** Fetches the tables that answer a query, and returns their texts for `readFetched`. */
  async fetchTables(query: Query, refetch: boolean, task: Task): Promise<string[]> {
    const parts = 'step' in query.epochs ? splitRange(query.epochs, ROWS_PER_REQUEST) : [query.epochs];
    const urls = parts.map((epochs) => queryUrl(this.#baseUrl, { ...query, epochs }));
    const tables: string[] = [];
    for (const url of urls) {
      task.report(tables.length, urls.length);
      tables.push(await this.#get(url, refetch, task.signal, (reply) => readTable(reply).text));
    }
    task.report(urls.length, urls.length);
    return tables;
  }

  /** A body's heliocentric path around an instant, taken to be straight: it only has to last for a light time. */
  async track(horizonsId: string, utcMs: number, refetch: boolean, signal: AbortSignal): Promise<Track> {
    const epochs = [utcMs + tdbMinusUtcSeconds(utcMs) * SECOND_MS];
    const query: Query = { target: horizonsId, origin: '500@10', epochs, queryType: 'VECTORS', options: {} };
    const tables = await this.fetchTables(query, refetch, { signal, report: () => undefined });
    const { rows, frame } = readFetched(tables, true);
    const vectorAu = (prefix: '' | 'v'): Vector => scale(vectorIn(rows[0], prefix, frame), 1000 / METRES_PER_AU);
    const position = vectorAu('');
    const velocity = vectorAu('v');
    return (atMs) => add(position, scale(velocity, (atMs - utcMs) / SECOND_MS));
  }

  /** Returns a body's states from the Sun. These replies are large and are asked for to be fresh, so they pass the cache by. */
  states(target: string, epochs: EpochRange, signal: AbortSignal): Promise<States | OutOfSpan> {
    const options = { refPlane: 'FRAME', vecCorr: 'NONE', vecTable: 2 } as const;
    const url = queryUrl(this.#baseUrl, { target, origin: '500@10', epochs, queryType: 'VECTORS', options });
    return this.#ask(url, signal, (reply) => readStates(reply, epochs));
  }

  majorBodies(refetch: boolean, signal: AbortSignal): Promise<Listed[]> {
    return this.#list({ COMMAND: 'MB', MAKE_EPHEM: 'NO' }, refetch, signal);
  }

  /** Horizons has no command for this: it lists the sites when an origin matches them all. */
  sites(body: string, refetch: boolean, signal: AbortSignal): Promise<Listed[]> {
    return this.#list({ COMMAND: body === '10' ? '399' : '10', OBJ_DATA: 'NO', CENTER: `*@${body}` }, refetch, signal);
  }

  #list(parameters: Parameters, refetch: boolean, signal: AbortSignal): Promise<Listed[]> {
    return this.#get(toUrl(this.#baseUrl, parameters), refetch, signal, (reply) => {
      const text = unwrap(reply);
      const listed = parseList(lastLines(text));
      if (listed.length === 0) throw refusalIn(text);
      return listed;
    });
  }
}
