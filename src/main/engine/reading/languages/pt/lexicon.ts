import type { Lexicon } from '../../lexicon.ts';

export const portugueseLexicon = (): Lexicon => ({ entries: [] });
