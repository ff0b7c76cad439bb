import { inEnglish } from '../../shared/format-message.ts';
import type { ApiStatus } from '../app/context.ts';
import { explained } from '../app/failure.ts';
import { log } from '../host/log.ts';
import type { App } from './app.ts';
import { listen, type Listener, type ListenOptions } from './server.ts';

/** The old port stays open this long after a move, so that the reply to the request that asked for it gets out. */
const HANDOVER_MS = 1000;

/** The HTTP server as it starts, fails, and moves between ports. */
export class Endpoint {
  status: ApiStatus = { url: null, problem: null };
  readonly #app: App;
  readonly #options: Omit<ListenOptions, 'port'>;
  readonly #onChange: () => void;
  readonly #open = new Set<Listener>();
  #current: Listener | undefined;

  constructor(app: App, options: Omit<ListenOptions, 'port'>, onChange: () => void) {
    this.#app = app;
    this.#options = options;
    this.#onChange = onChange;
  }

  /** Listens on `port` and gives the address. If that or `beforeSwitching` fails, the old port stays in use. */
  async moveTo(port: number, beforeSwitching?: () => void): Promise<string> {
    if (this.#current?.port === port) {
      beforeSwitching?.();
      return this.#current.url;
    }
    const listener = await listen(this.#app, { ...this.#options, port }).catch((error: Error) => {
      if (!this.#current) this.#report({ url: null, problem: explained(error).reason });
      throw error;
    });
    this.#open.add(listener);
    const old = this.#current;
    try {
      this.#current = listener;
      beforeSwitching?.();
    } catch (error) {
      this.#current = old;
      this.#close(listener);
      throw error;
    }
    if (old) setTimeout(() => this.#close(old), HANDOVER_MS).unref();
    this.#report({ url: `${listener.url}/api`, problem: null });
    return listener.url;
  }

  close(): void {
    for (const listener of this.#open) this.#close(listener);
  }

  #close(listener: Listener): void {
    if (this.#open.delete(listener)) listener.close();
  }

  #report(status: ApiStatus): void {
    this.status = status;
    log('info', status.problem ? inEnglish(status.problem) : `The API is at ${status.url}`);
    this.#onChange();
  }
}
