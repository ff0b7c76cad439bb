import type { Rule } from '../grammar.ts';
import type { Lexicon } from '../lexicon.ts';

/** A language is its words, and the rules that it needs beyond the common ones. */
export interface Language {
  readonly lexicon: Lexicon;
  readonly rules: readonly Rule[];
}
