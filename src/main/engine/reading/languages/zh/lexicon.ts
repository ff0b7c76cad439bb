import type { Lexicon } from '../../lexicon.ts';

export const chineseLexicon = (): Lexicon => ({ entries: [] });
