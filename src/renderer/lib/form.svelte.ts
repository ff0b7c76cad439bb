import { toApiError, type ApiError } from './api.svelte.ts';

/** Sends a form, and keeps its failure for the field that caused it. */
export class Submission {
  error = $state.raw<ApiError>();
  isBusy = $state(false);
  readonly #fields: readonly string[];

  /** `fields` are those that show an error of their own. */
  constructor(fields: readonly string[]) {
    this.#fields = fields;
  }

  /** An item's error belongs to its list. */
  get #field(): string {
    return this.error?.field?.replace(/\[\d+\]$/, '') ?? '';
  }

  errorOf(field: string): string | undefined {
    return this.#field === field ? this.error?.message : undefined;
  }

  get otherError(): string | undefined {
    return this.#fields.includes(this.#field) ? undefined : this.error?.message;
  }

  run(work: () => Promise<unknown>): void {
    if (this.isBusy) return;
    this.isBusy = true;
    work()
      .then(() => (this.error = undefined))
      .catch((error: unknown) => (this.error = toApiError(error)))
      .finally(() => (this.isBusy = false));
  }

  /** Makes a form's submit handler. */
  handler(work: () => Promise<unknown>): (event: Event) => void {
    return (event) => {
      event.preventDefault();
      this.run(work);
    };
  }
}

/** Returns a list with or without an item, as its checkbox says. */
export function toggled<Item>(list: readonly Item[], item: Item, isOn: boolean): Item[] {
  return isOn ? [...list, item] : list.filter((other) => other !== item);
}
