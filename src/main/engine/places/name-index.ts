import { countUpTo } from '../math/numbers.ts';

/** Finds entries by the start of their folded names, with native string search over one long text. */
export class NameIndex {
  readonly #text: string;
  readonly #lineStarts: number[] = [];
  readonly #entries: number[] = [];

  /** `names[entry]` lists that entry's folded names. */
  constructor(names: readonly (readonly string[])[]) {
    let position = 0;
    names.forEach((ofEntry, entry) => {
      for (const name of ofEntry) {
        this.#lineStarts.push(position);
        this.#entries.push(entry);
        position += name.length + 1;
      }
    });
    this.#text = `\n${names.flat().join('\n')}\n`;
  }

  named(query: string): Iterable<number> {
    return this.#containing(`\n${query}\n`);
  }

  startingWith(query: string): Iterable<number> {
    return this.#containing(`\n${query}`);
  }

  withLaterWord(query: string): Iterable<number> {
    return this.#containing(` ${query}`);
  }

  /** In the order of the entries, and only as far as the caller reads. */
  *#containing(needle: string): Generator<number> {
    for (let at = this.#text.indexOf(needle); at >= 0; at = this.#text.indexOf(needle, at + 1)) {
      yield this.#entries[countUpTo(this.#lineStarts, at) - 1] as number;
    }
  }
}
