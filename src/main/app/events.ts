import { logError } from '../host/log.ts';
import type { Topic } from '../store/store.ts';
import type { DueEvent } from './feeds/announcements.ts';
import type { Progress } from './jobs.ts';
import type { DueReminder } from './reminders/firing-text.ts';

export type AppEvent =
  | { readonly type: `${Topic | 'status'}_changed` }
  | ({ readonly type: 'reminder_due' } & DueReminder)
  | ({ readonly type: 'event_due' } & DueEvent)
  | ({ readonly type: 'progress' } & Progress);

/** What the event stream, the tray and the windows all listen to. */
export class Events {
  /** How many clients the event stream has. */
  streamCount = 0;
  readonly #listeners = new Set<(event: AppEvent) => void>();

  /** Returns the function that stops listening. */
  subscribe(listener: (event: AppEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  publish(event: AppEvent): void {
    for (const listener of this.#listeners) {
      try {
        listener(event);
      } catch (error) {
        // The change is stored already, so a listener's failure must not fail the request that made it.
        logError(error);
      }
    }
  }
}
