import { untrack } from 'svelte';
import type { AppEvent } from '../../main/app/events.ts';
import { call, toApiError, type ActionName, type ApiError, type InputOf, type OutputOf } from './api.svelte.ts';
import { connection } from './events.svelte.ts';
import { voice } from './say.svelte.ts';

/**
 * An action's reply, kept current as its input changes and as events arrive. At most one request is under way, and
 * only the newest input waits behind it, so dragging never builds a queue. Make it while a component initialises.
 */
export class Query<Name extends ActionName> {
  /** The last reply, which stays while a newer one is awaited. */
  value = $state.raw<OutputOf<Name>>();
  /** The input that `value` answers. */
  answered = $state.raw<InputOf<Name>>();
  error = $state.raw<ApiError>();
  isLoading = $state(false);
  readonly #name: Name;
  readonly #gapMs: number;
  #askedMs = -Infinity;
  #wanted: InputOf<Name> | undefined;

  /** An undefined input asks for nothing, and clears the reply. Requests start at least `gapMs` apart. */
  constructor(
    name: Name,
    input: () => InputOf<Name> | undefined,
    outdatedBy: readonly AppEvent['type'][] = [],
    gapMs = 0,
  ) {
    this.#gapMs = gapMs;
    this.#name = name;
    const key = $derived(
      JSON.stringify([
        input(),
        voice.language,
        connection.generation,
        outdatedBy.map((type) => connection.counts[type]),
      ]),
    );
    $effect(() => {
      const [wanted] = JSON.parse(key) as [InputOf<Name> | null];
      this.#wanted = wanted ?? undefined;
      untrack(() => void this.#load());
    });
  }

  async #load(): Promise<void> {
    if (this.isLoading) return;
    this.isLoading = true;
    let asked: InputOf<Name> | undefined;
    do {
      const waitMs = this.#askedMs + this.#gapMs - performance.now();
      if (waitMs > 0) await new Promise((resolve) => setTimeout(resolve, waitMs));
      this.#askedMs = performance.now();
      asked = this.#wanted;
      try {
        this.value = asked && (await call(this.#name, asked));
        this.answered = asked;
        this.error = undefined;
      } catch (error) {
        this.error = toApiError(error);
      }
    } while (asked !== this.#wanted);
    this.isLoading = false;
  }
}
