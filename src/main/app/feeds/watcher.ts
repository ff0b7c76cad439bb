import { msg, sentences } from '../../../shared/message.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import { logError } from '../../host/log.ts';
import { StorageError } from '../../store/database.ts';
import type { Context } from '../context.ts';
import type { Events } from '../events.ts';
import { explained } from '../failure.ts';
import { takeDueEvents } from './announcements.ts';
import { refreshDue } from './sync.ts';

const LOOK_EVERY_MS = { events: 2000, servers: 20_000 };
/** A longer gap between two ticks means that the computer has slept. */
const SLEEP_MS = 2 * MINUTE_MS;

/** Refreshes the feeds and announces their events, as the service ticks. It costs nothing while there are none. */
export class FeedWatcher {
  readonly #context: Context;
  readonly #events: Events;
  readonly #lookedMs = { events: -Infinity, servers: -Infinity };
  #tickedMs: number | undefined;
  #hasFeeds: boolean | undefined;
  #hasWoken = false;
  #isRefreshing = false;

  constructor(context: Context, events: Events) {
    this.#context = context;
    this.#events = events;
    events.subscribe(({ type }) => type === 'feeds_changed' && (this.#hasFeeds = undefined));
  }

  tick(): void {
    const context = this.#context;
    const nowMs = context.nowMs();
    this.#hasWoken ||= nowMs - (this.#tickedMs ?? nowMs) > SLEEP_MS;
    this.#tickedMs = nowMs;
    this.#hasFeeds ??= context.store.feeds.list().length > 0;
    if (!this.#hasFeeds) return void (this.#hasWoken = false);
    if (this.#isTimeFor('events', nowMs))
      for (const due of takeDueEvents(context)) this.#events.publish({ type: 'event_due', ...due });
    if (this.#isRefreshing || !this.#isTimeFor('servers', nowMs)) return;
    this.#isRefreshing = true;
    refreshDue(this.#hasWoken, context)
      .then(() => context.troubles.end('refresh'))
      .catch((error: unknown) => this.#noteFailure(error))
      .finally(() => (this.#isRefreshing = false));
    this.#hasWoken = false;
  }

  /** A calendar keeps its own problem, so what arrives here could not even be stored. */
  #noteFailure(error: unknown): void {
    if (error instanceof StorageError && error.isBusy) return;
    const { code, reason } = explained(error);
    if (
      code !== 'closing' &&
      this.#context.troubles.raise('refresh', sentences(msg('Your calendars cannot be refreshed.'), reason))
    )
      logError(error);
  }

  #isTimeFor(task: keyof typeof LOOK_EVERY_MS, nowMs: number): boolean {
    const isTime = Math.abs(nowMs - this.#lookedMs[task]) >= LOOK_EVERY_MS[task];
    if (isTime) this.#lookedMs[task] = nowMs;
    return isTime;
  }
}
