import type { Lexicon } from '../../lexicon.ts';

export const spanishLexicon = (): Lexicon => ({ entries: [] });
