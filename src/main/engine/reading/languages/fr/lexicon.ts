import type { Lexicon } from '../../lexicon.ts';

export const frenchLexicon = (): Lexicon => ({ entries: [] });
