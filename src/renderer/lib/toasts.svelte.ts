import { toApiError } from './api.svelte.ts';

export interface Toast {
  readonly text: string;
  readonly isError?: boolean;
  readonly undo?: () => Promise<unknown>;
  /** With this, the message has a field in which to name what was just added. */
  readonly rename?: (name: string) => Promise<unknown>;
}

const SHOWN_MS = 4000;
const SHOWN_WITH_CHOICE_MS = 15_000;

/** One message shows at a time. An Undo that a newer message covers is back when that one goes. */
class Toasts {
  #list = $state.raw<readonly Toast[]>([]);
  readonly #timers = new WeakMap<Toast, ReturnType<typeof setTimeout>>();

  get shown(): Toast | undefined {
    return this.#list.at(-1);
  }

  get lastUndoable(): Toast | undefined {
    return this.#list.findLast((toast) => toast.undo);
  }

  show(toast: Toast): void {
    this.#list = [...this.#list.filter((other) => other.undo), toast];
    const hasChoice = toast.undo ?? toast.rename ?? toast.isError;
    this.#timers.set(
      toast,
      setTimeout(() => this.dismiss(toast), hasChoice ? SHOWN_WITH_CHOICE_MS : SHOWN_MS),
    );
  }

  /** Keeps a message for as long as someone types in it. */
  hold(toast: Toast): void {
    clearTimeout(this.#timers.get(toast));
  }

  dismiss(toast: Toast): void {
    this.#list = this.#list.filter((other) => other !== toast);
  }

  clear(): void {
    this.#list = [];
  }
}

export const toasts = new Toasts();

/** Starts work that has no field of its own beside which to show a failure. */
export function attempt(work: () => Promise<unknown>): void {
  work().catch((error: unknown) => toasts.show({ text: toApiError(error).message, isError: true }));
}

/** `confirmation` is the whole sentence that says what was copied. */
export function copyText(text: string, confirmation: string): void {
  attempt(async () => {
    await navigator.clipboard.writeText(text);
    toasts.show({ text: confirmation });
  });
}
