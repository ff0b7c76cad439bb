import { readFileSync } from 'node:fs';
import type { ApiStatus, Context } from './actions/core/context.ts';
import { seedFirstStart } from './actions/home.ts';
import { createApp, type Fetch } from './api/app.ts';
import { listen, type Listener } from './api/server.ts';
import { lazy } from './engine/memo.ts';
import { Gazetteer } from './engine/places/gazetteer.ts';
import { Events } from './events.ts';
import { DEFAULT_PORT, type Options } from './host/options.ts';
import { resourceFile } from './host/paths.ts';
import { systemZone } from './host/system-zone.ts';
import { Store } from './store/store.ts';

/** How soon a change that another process makes to the data shows here. */
const POLL_MS = 500;

/** What the service asks of the computer. */
export type Surroundings = Pick<Context, 'nowMs' | 'systemZone'>;

/** The store, the actions and the API, as the desktop and `serve` share them. */
export class Service {
  readonly events = new Events();
  readonly context: Context;
  readonly fetch: Fetch;
  readonly #options: Options;
  readonly #poll: NodeJS.Timeout;
  #listener: Listener | undefined;
  #apiStatus: ApiStatus = { url: null, problem: null };

  constructor(options: Options, surroundings: Surroundings = { nowMs: Date.now, systemZone }) {
    const store = new Store(options.dataDir, (topic) => this.events.publish({ type: `${topic}_changed` }));
    this.#options = options;
    this.context = {
      ...surroundings,
      store,
      gazetteer: lazy(() => new Gazetteer(readFileSync(resourceFile('cities.tsv'), 'utf8'))),
      apiStatus: () => this.#apiStatus,
    };
    this.fetch = createApp(this.context, this.events);
    seedFirstStart(this.context);
    this.#poll = setInterval(() => store.announceChanges(), POLL_MS).unref();
  }

  /** Starts the HTTP server and gives its address. If that fails, the rest of the service still works. */
  async listen(): Promise<string> {
    const { port = DEFAULT_PORT, host, token } = this.#options;
    try {
      this.#listener = await listen(this.fetch, { port, host, token });
      this.#apiStatus = { url: `${this.#listener.url}/api`, problem: null };
      return this.#listener.url;
    } catch (error) {
      this.#apiStatus = { url: null, problem: (error as Error).message };
      throw error;
    } finally {
      this.events.publish({ type: 'status_changed' });
    }
  }

  close(): void {
    clearInterval(this.#poll);
    this.#listener?.close();
    this.context.store.close();
  }
}
