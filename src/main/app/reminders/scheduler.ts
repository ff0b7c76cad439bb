import { isDeepStrictEqual } from 'node:util';
import { listOf, msg, quoted, sentences } from '../../../shared/message.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import { log } from '../../host/log.ts';
import { StorageError } from '../../store/database.ts';
import type { Firing } from '../../store/firings.ts';
import { wakeMs, type Reminder } from '../../store/reminders.ts';
import type { Store } from '../../store/store.ts';
import type { Troubles } from '../troubles.ts';
import { CLOCK_SLACK_MS, rewoundReminders } from './clock-change.ts';
import { outcomeOf, type Outcome } from './firing.ts';

/** The rest wait for the next tick, so that a long backlog never stalls the app. */
const MAX_FIRINGS_PER_TICK = 20;
/** A backup or a deleted reminder can bring back times from a wrong clock, so they are looked for now and then. */
const CHECK_CLOCK_EVERY_MS = 5 * MINUTE_MS;
const RETRY_SAVING_MS = 10_000;
const MAX_TITLES_NAMED = 5;

export interface SchedulerSetup {
  readonly store: Store;
  readonly troubles: Troubles;
  /** The wall clock. Nothing here counts elapsed time, so sleep needs no special care. */
  nowMs(): number;
  /** How many ticks to leave a due reminder to another process on the same data that can show it better. */
  patienceTicks(): number;
  /** A firing that could not be stored has the id 0. */
  deliver(firing: Firing): void;
}

const isDiskFault = (error: unknown): error is StorageError => error instanceof StorageError && !error.isBusy;

export class Scheduler {
  readonly #setup: SchedulerSetup;
  /** These have fired while the disk took no writes. Each holds only while the stored reminder is still `stored`. */
  readonly #unsaved = new Map<number, Outcome & { readonly stored: Reminder }>();
  #waitedTicks = 0;
  #tickedMs = -Infinity;
  #checkedClockMs = -Infinity;
  #triedSavingMs = -Infinity;

  constructor(setup: SchedulerSetup) {
    this.#setup = setup;
  }

  tick(): void {
    const nowMs = this.#setup.nowMs();
    this.#followClock(nowMs);
    if (!this.#hasWork(nowMs)) {
      this.#waitedTicks = 0;
      return;
    }
    if (this.#waitedTicks++ < this.#setup.patienceTicks()) return;
    let firings: Firing[];
    try {
      firings = this.#fireAndSave(nowMs);
    } catch (error) {
      if (!isDiskFault(error)) throw error;
      firings = this.#fireUnsaved(nowMs, error);
    }
    if (firings.length < MAX_FIRINGS_PER_TICK) this.#waitedTicks = 0;
    for (const firing of firings) this.#setup.deliver(firing);
  }

  #followClock(nowMs: number): void {
    const { store, troubles } = this.#setup;
    const wasSetBack = nowMs < this.#tickedMs - CLOCK_SLACK_MS;
    this.#tickedMs = nowMs;
    if (!wasSetBack && nowMs - this.#checkedClockMs < CHECK_CLOCK_EVERY_MS) return;
    this.#checkedClockMs = nowMs;
    for (const [id, { firing }] of this.#unsaved)
      if (firing?.late && firing.firedMs > nowMs + CLOCK_SLACK_MS) this.#unsaved.delete(id);
    if (rewoundReminders(store, nowMs, wasSetBack).length === 0) return;
    store.write(() => {
      for (const reminder of rewoundReminders(store, nowMs, wasSetBack)) {
        // A snooze takes the place of the card that is waiting.
        if (reminder.snoozedUntilMs !== null) store.firings.dismissAllOf(reminder.id);
        store.reminders.put(reminder);
      }
    });
    troubles.raise(
      'clock',
      msg(
        "This computer's clock has gone back. Reminders that came too early will come again at their times. Check any that you set while the clock was wrong.",
      ),
    );
  }

  #hasWork(nowMs: number): boolean {
    if (this.#unsaved.size === 0) return (this.#setup.store.reminders.soonestWakeMs() ?? Infinity) <= nowMs;
    return Math.abs(nowMs - this.#triedSavingMs) >= RETRY_SAVING_MS || this.#due(nowMs).length > 0;
  }

  /** Lists what is due, as it stands in memory where that is ahead of the data file. */
  #due(nowMs: number): { stored: Reminder; current: Reminder }[] {
    return this.#setup.store.reminders
      .dueBy(nowMs, MAX_FIRINGS_PER_TICK + this.#unsaved.size)
      .map((stored) => {
        const unsaved = this.#unsaved.get(stored.id);
        return { stored, current: unsaved && isDeepStrictEqual(unsaved.stored, stored) ? unsaved.reminder : stored };
      })
      .filter(({ current }) => (wakeMs(current) ?? Infinity) <= nowMs)
      .slice(0, MAX_FIRINGS_PER_TICK);
  }

  #outcome(due: Reminder, nowMs: number): Outcome {
    const { store, troubles } = this.#setup;
    const outcome = outcomeOf(store, due, nowMs);
    const text = msg(
      'The reminder {title} has stopped, as Orrery cannot work out when it comes next. Give it a new time.',
      { title: quoted(due.title) },
    );
    if (outcome.isFaulty) troubles.raise(`reminder ${due.id}`, text);
    else troubles.end(`reminder ${due.id}`);
    return outcome;
  }

  #fireAndSave(nowMs: number): Firing[] {
    const { store, troubles } = this.#setup;
    const save = ({ reminder, firing }: Outcome): Firing[] => {
      store.reminders.put(reminder);
      return firing ? [store.firings.add(firing)] : [];
    };
    this.#triedSavingMs = nowMs;
    // Reading and moving on under one write lock is what lets only one process have each firing.
    const firings = store.write(() => {
      for (const [id, unsaved] of this.#unsaved)
        if (isDeepStrictEqual(unsaved.stored, store.reminders.get(id))) save(unsaved);
      store.reminders.retireOldest(nowMs);
      return store.reminders.dueBy(nowMs, MAX_FIRINGS_PER_TICK).flatMap((due) => save(this.#outcome(due, nowMs)));
    });
    this.#unsaved.clear();
    troubles.end('unsaved');
    return firings;
  }

  #fireUnsaved(nowMs: number, error: StorageError): Firing[] {
    const firings = this.#due(nowMs).flatMap(({ stored, current }) => {
      const { reminder, firing } = this.#outcome(current, nowMs);
      this.#unsaved.set(stored.id, { stored, reminder, firing });
      return firing ? { ...firing, id: 0 } : [];
    });
    const titles = [...this.#unsaved.values()].slice(-MAX_TITLES_NAMED).map(({ reminder }) => quoted(reminder.title));
    const others = this.#unsaved.size - titles.length;
    const text = sentences(
      error.reason,
      msg('You will still be reminded while Orrery runs.'),
      msg(
        '{others, plural, =0 {Due meanwhile: {titles}.} one {Due meanwhile: {titles} and # more.} other {Due meanwhile: {titles} and # more.}}',
        { titles: listOf(titles, 'comma'), others },
      ),
    );
    if (this.#setup.troubles.raise('unsaved', text)) log('error', error.message);
    return firings;
  }
}
