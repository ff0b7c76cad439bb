import { countUpTo } from '../math/numbers.ts';
import type { Steps } from '../steps.ts';

const ENTRIES_PER_STEP = 500;

/** Finds entries by the start of their folded names, which stand in one long text. */
export class NameIndex {
  readonly #text: string;
  readonly #entryStarts: number[] = [];
  /** Where the separator before each name is, by the name's first letter. */
  readonly #byInitial = new Map<string, number[]>();

  /** `names[entry]` holds that entry's folded names, joined with `|`. */
  static *of(names: readonly string[]): Steps<NameIndex> {
    const index = new NameIndex(`|${names.join('|')}|`);
    let start = 0;
    for (const { length } of names) {
      for (let at = start; at <= start + length; at = index.#text.indexOf('|', at + 1)) {
        const initial = index.#text.charAt(at + 1);
        if (initial !== '|' && !index.#byInitial.get(initial)?.push(at)) index.#byInitial.set(initial, [at]);
      }
      if (index.#entryStarts.push(start) % ENTRIES_PER_STEP === 0) yield;
      start += length + 1;
    }
    return index;
  }

  private constructor(text: string) {
    this.#text = text;
  }

  named(query: string): Iterable<number> {
    return this.startingWith(`${query}|`);
  }

  /** In the order of the entries, and only as far as the caller reads. */
  *startingWith(query: string): Generator<number> {
    for (const at of this.#byInitial.get(query.charAt(0)) ?? [])
      if (this.#text.startsWith(query, at + 1)) yield this.#entryAt(at);
  }

  *withLaterWord(query: string): Generator<number> {
    for (let at = this.#text.indexOf(` ${query}`); at >= 0; at = this.#text.indexOf(` ${query}`, at + 1))
      yield this.#entryAt(at);
  }

  #entryAt(position: number): number {
    return countUpTo(this.#entryStarts, position) - 1;
  }
}
