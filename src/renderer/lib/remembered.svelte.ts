/** A choice that this browser keeps from one visit to the next. A stored value that no longer fits is passed over. */
export class Remembered<T> {
  #value: T;
  readonly #key: string;

  constructor(name: string, usual: T, fits: (stored: unknown) => boolean) {
    this.#key = `orrery.${name}`;
    const stored = read(this.#key);
    this.#value = $state.raw(stored !== undefined && fits(stored) ? (stored as T) : usual);
  }

  get value(): T {
    return this.#value;
  }

  set value(chosen: T) {
    this.#value = chosen;
    localStorage.setItem(this.#key, JSON.stringify(chosen));
  }
}

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}
