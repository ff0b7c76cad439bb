import { memoize } from '../../../util/memo.ts';
import { indexRules, type RuleIndex } from '../chart.ts';
import { means, roles, WordIndex } from '../lexicon.ts';
import { nameEntries } from '../names.ts';
import { DAY_RULES } from '../rules/days.ts';
import { HOUR_RULES } from '../rules/hours.ts';
import { LENGTH_RULES } from '../rules/lengths.ts';
import { REPEAT_RULES } from '../rules/repeats.ts';
import { germanLexicon } from './de/lexicon.ts';
import { germanRules } from './de/rules.ts';
import { englishLexicon } from './en/lexicon.ts';
import { englishRules } from './en/rules.ts';
import { japaneseLexicon } from './ja/lexicon.ts';
import { japaneseRules } from './ja/rules.ts';
import type { Language } from './language.ts';

export const LANGUAGE_IDS = ['en', 'de', 'ja'] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];

const LANGUAGES: Record<LanguageId, () => Language> = {
  en: () => ({ lexicon: englishLexicon(), rules: englishRules() }),
  de: () => ({ lexicon: germanLexicon(), rules: germanRules() }),
  ja: () => ({ lexicon: japaneseLexicon(), rules: japaneseRules() }),
};

const COMMON_RULES = [...LENGTH_RULES, ...HOUR_RULES, ...DAY_RULES, ...REPEAT_RULES];

/** These marks stand for words in any language. Any other mark has itself as its role. */
const COMMON_ENTRIES = [...roles({ at: '@', and: '&', to: '->, →, ..' }), means('role', ',', '、')];

export interface Grammar {
  readonly words: WordIndex;
  readonly cellWords: WordIndex;
  readonly rules: RuleIndex;
  readonly lookalikes: ReadonlySet<string>;
  readonly notPlaces: ReadonlySet<string>;
  readonly givenNames: ReadonlySet<string>;
}

/** A language is put together when it is first read. */
export const grammarOf = memoize((id: LanguageId): Grammar => {
  const { lexicon, rules } = LANGUAGES[id]();
  return {
    words: new WordIndex([...lexicon.entries, ...COMMON_ENTRIES, ...nameEntries()]),
    cellWords: new WordIndex(lexicon.cellEntries ?? []),
    rules: indexRules([...rules, ...COMMON_RULES]),
    lookalikes: new Set(lexicon.lookalikes),
    notPlaces: new Set(lexicon.notPlaces),
    givenNames: new Set(lexicon.givenNames),
  };
});
