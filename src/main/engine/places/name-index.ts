import { countUpTo } from '../math/numbers.ts';

/** Finds entries by the start of their folded names, with native string search over one long text. */
export class NameIndex {
  readonly #text: string;
  readonly #entryStarts: number[] = [];

  /** `names[entry]` holds that entry's folded names, joined with `|`. */
  constructor(names: readonly string[]) {
    let position = 0;
    for (const ofEntry of names) {
      this.#entryStarts.push(position);
      position += ofEntry.length + 1;
    }
    this.#text = `|${names.join('|')}|`;
  }

  named(query: string): Iterable<number> {
    return this.#containing(`|${query}|`);
  }

  startingWith(query: string): Iterable<number> {
    return this.#containing(`|${query}`);
  }

  withLaterWord(query: string): Iterable<number> {
    return this.#containing(` ${query}`);
  }

  /** In the order of the entries, and only as far as the caller reads. */
  *#containing(needle: string): Generator<number> {
    for (let at = this.#text.indexOf(needle); at >= 0; at = this.#text.indexOf(needle, at + 1)) {
      yield countUpTo(this.#entryStarts, at) - 1;
    }
  }
}
