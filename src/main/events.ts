import type { Topic } from './store/store.ts';

export interface AppEvent {
  readonly type: `${Topic | 'status'}_changed`;
}

/** What the event stream, the tray and the windows all listen to. */
export class Events {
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
        console.error(error);
      }
    }
  }
}
