import { readFileSync } from 'node:fs';
import type { Context } from './actions/core/context.ts';
import { Jobs } from './actions/core/jobs.ts';
import { followSystemZone, prepareData } from './actions/home.ts';
import { createApp, type Fetch } from './api/app.ts';
import { Endpoint } from './api/endpoint.ts';
import { lazy } from './engine/memo.ts';
import { Pending, whenReady } from './engine/pending.ts';
import { Gazetteer } from './engine/places/gazetteer.ts';
import { Events } from './events.ts';
import type { Options } from './host/options.ts';
import { resourceFile } from './host/paths.ts';
import { systemZone } from './host/system-zone.ts';
import { Scheduler } from './reminders/scheduler.ts';
import type { Manners } from './remote/polite-client.ts';
import { Store } from './store/store.ts';

/** How soon a due reminder, or a change that another process makes to the data, is noticed. */
const TICK_MS = 500;
const TICKS_PER_ZONE_CHECK = 10;

/** What the service asks of the computer. */
export type Surroundings = Pick<Context, 'nowMs' | 'systemZone' | 'isDesktop'> & { manners: Manners };

/** The store, the actions, the API and the reminders, as the desktop and `serve` share them. */
export class Service {
  readonly events = new Events();
  readonly context: Context;
  readonly fetch: Fetch;
  readonly #options: Options;
  readonly #endpoint: Endpoint;
  readonly #scheduler: Scheduler;
  #timer: NodeJS.Timeout | undefined;
  #ticks = 0;
  #seenZone: string | undefined;

  constructor(options: Options, { manners, ...surroundings }: Partial<Surroundings> = {}) {
    const store = new Store(options.dataDir, (topic) => this.events.publish({ type: `${topic}_changed` }));
    this.#options = options;
    this.context = {
      nowMs: Date.now,
      systemZone,
      isDesktop: false,
      ...surroundings,
      store,
      jobs: new Jobs((progress) => this.events.publish({ type: 'progress', ...progress })),
      remotes: lazy(async () =>
        (await import('./remote/index.ts')).connectRemotes(
          options.remoteUrls,
          store.replies,
          () => this.context.nowMs(),
          manners,
        ),
      ),
      gazetteer: lazy(() => new Gazetteer(readFileSync(resourceFile('cities.tsv'), 'utf8'))),
      apiStatus: () => this.#endpoint.status,
      moveApi: async (port, save) => void (this.#timer ? await this.#endpoint.moveTo(port, save) : save()),
    };
    this.fetch = createApp(this.context, this.events);
    this.#endpoint = new Endpoint(this.fetch, options, () => this.events.publish({ type: 'status_changed' }));
    this.#scheduler = new Scheduler({
      store,
      nowMs: () => this.context.nowMs(),
      // The desktop can always show a reminder, and `serve` only while someone listens.
      patienceTicks: () => (this.context.isDesktop ? 0 : this.events.streamCount > 0 ? 1 : 4),
      deliver: (firing) => this.events.publish({ type: 'reminder_due', ...firing }),
    });
    void whenReady(() => prepareData(this.context))?.catch(console.error);
  }

  /** Starts the reminders and the HTTP server, and gives its address. If the server fails, the rest still works. */
  start(): Promise<string> {
    const storedPort = (): number => this.context.store.settings.read().port;
    void whenReady(() => this.#followZone())?.catch(console.error);
    this.#timer = setInterval(() => this.tick(), TICK_MS).unref();
    if (this.#options.port === undefined) {
      let port = storedPort();
      this.events.subscribe(({ type }) => {
        if (type !== 'settings_changed' || port === storedPort()) return;
        port = storedPort();
        this.#endpoint.moveTo(port).catch((error: Error) => console.error(error.message));
      });
    }
    return this.#endpoint.moveTo(this.#options.port ?? storedPort());
  }

  tick(): void {
    try {
      this.context.store.announceChanges();
      if (++this.#ticks % TICKS_PER_ZONE_CHECK === 0) this.#followZone();
      this.#scheduler.tick();
    } catch (error) {
      // Whatever could not be stored is still due, and is tried again at the next tick.
      if (!(error instanceof Pending)) console.error(error);
    }
  }

  /** Acts only on a change, so that two processes with different zones do not pull home to and fro. */
  #followZone(): void {
    const zone = this.context.systemZone();
    if (zone === this.#seenZone) return;
    followSystemZone(this.context);
    this.#seenZone = zone;
    this.events.publish({ type: 'status_changed' });
  }

  close(): void {
    clearInterval(this.#timer);
    for (const { jobId } of this.context.jobs.list()) this.context.jobs.cancel(jobId);
    this.#endpoint.close();
    this.context.store.close();
  }
}
