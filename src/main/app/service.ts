import { msg, sentences } from '../../shared/message.ts';
import { KeyStore } from '../host/key-store.ts';
import { logError } from '../host/log.ts';
import { isLoopback, type Options } from '../host/options.ts';
import { systemZone } from '../host/system-zone.ts';
import { WorkerPool } from '../host/worker-pool.ts';
import type { RetryPolicy } from '../remote/rate-limited-client.ts';
import { StorageError } from '../store/database.ts';
import { Store } from '../store/store.ts';
import { lazy } from '../util/memo.ts';
import type { Context } from './context.ts';
import { Events } from './events.ts';
import { asExpected } from './failure.ts';
import { FeedWatcher } from './feeds/watcher.ts';
import { followSystemZone } from './home.ts';
import { Jobs } from './jobs.ts';
import { prepareData } from './prepare-data.ts';
import { dueReminder } from './reminders/firing-text.ts';
import { Scheduler } from './reminders/scheduler.ts';
import { Troubles } from './troubles.ts';

/** The parts of the context that differ between the desktop, `serve`, a command and a test. */
export type Environment = Pick<Context, 'nowMs' | 'systemZone' | 'isDesktop' | 'apiStatus' | 'moveApi'> & {
  retryPolicy: RetryPolicy;
  workerMemoryMb: number;
};

/** A due reminder, or another process's change to the data, is noticed within this time. */
const TICK_MS = 500;
const TICKS_PER_ZONE_CHECK = 10;

/** The store, the reminders, and all else that actions need. A command uses it without starting the polling. */
export class Service {
  readonly events = new Events();
  readonly context: Context;
  readonly #scheduler: Scheduler;
  readonly #feedWatcher: FeedWatcher;
  #timer: NodeJS.Timeout | undefined;
  #ticks = 0;
  #seenZone: string | undefined;

  constructor(options: Options, { retryPolicy, workerMemoryMb, ...environment }: Partial<Environment> = {}) {
    const troubles = new Troubles(() => this.events.publish({ type: 'status_changed' }));
    const store = new Store(options.dataDir, (topic) => {
      troubles.end('calendars');
      this.events.publish({ type: `${topic}_changed` });
    });
    const nowMs = (): number => this.context.nowMs();
    this.context = {
      nowMs: Date.now,
      systemZone,
      isDesktop: false,
      apiStatus: () => ({ url: null, problem: msg('A command has no API of its own. orrery and orrery serve do.') }),
      moveApi: (_port, save) => Promise.resolve().then(save),
      ...environment,
      store,
      troubles,
      dataDir: options.dataDir,
      desktop: {},
      locale: undefined,
      language: 'en',
      lastPage: {},
      role: 'admin',
      request: undefined,
      tokensForced: options.token !== undefined || !isLoopback(options.host),
      keyStore: new KeyStore(options.dataDir, options.usesSystemKeyStore),
      jobs: new Jobs((progress) => this.events.publish({ type: 'progress', ...progress })),
      workers: new WorkerPool(options, workerMemoryMb),
      reportProgress: () => undefined,
      remotes: lazy(async () => {
        const { connectRemotes } = await import('../remote/index.ts');
        return connectRemotes(options, store.replies, nowMs, this.context.desktop.systemProxy, retryPolicy);
      }),
    };
    this.#scheduler = new Scheduler({
      store,
      troubles,
      nowMs,
      // The desktop can always show a reminder, and `serve` only while someone listens.
      patienceTicks: () => (this.context.isDesktop ? 0 : this.events.streamCount > 0 ? 1 : 4),
      deliver: (firing) => this.events.publish({ type: 'reminder_due', ...dueReminder(firing, this.context) }),
    });
    this.#feedWatcher = new FeedWatcher(this.context, this.events);
    prepareData(this.context);
  }

  protected startPolling(): void {
    this.#followZone();
    this.#timer = setInterval(() => this.tick(), TICK_MS).unref();
  }

  tick(): void {
    // A step that wrote now would hold up every caller until the lock is free.
    if (this.context.store.isLocked()) return;
    this.#ticks++;
    if (this.#ticks % TICKS_PER_ZONE_CHECK === 0) this.#followZone();
    const { store, troubles } = this.context;
    const steps = [
      ['changes', msg('Changes to the data cannot be followed.'), () => store.announceChanges()],
      ['reminders', msg('Reminders cannot be shown.'), () => this.#scheduler.tick()],
      ['calendars', msg("Your calendars' events cannot be announced."), () => this.#feedWatcher.tick()],
    ] as const;
    for (const [kind, consequence, step] of steps) {
      try {
        step();
        // Calendars are not looked at in each tick, so their trouble ends when the data next changes.
        if (kind !== 'calendars') troubles.end(kind);
      } catch (error) {
        if (error instanceof StorageError && error.isBusy) continue;
        const cause = asExpected(error)?.reason ?? msg('Orrery failed through a fault of its own. Restart it.');
        if (troubles.raise(kind, sentences(consequence, cause))) logError(error);
      }
    }
  }

  /** This acts only on a change, so that two processes with different zones do not pull home to and fro. */
  #followZone(): void {
    const zone = this.context.systemZone();
    if (zone === this.#seenZone) return;
    try {
      if (followSystemZone(this.context) === 'travelling') return;
      this.#seenZone = zone;
      this.events.publish({ type: 'status_changed' });
    } catch (error) {
      logError(error);
    }
  }

  close(): void {
    clearInterval(this.#timer);
    for (const { jobId } of this.context.jobs.list()) this.context.jobs.cancel(jobId);
    this.context.workers.close();
    this.context.store.close();
  }
}
