import type { Language } from '../../../../shared/languages.ts';
import { memoize } from '../../../util/memo.ts';
import { indexRules, type RuleIndex } from '../chart.ts';
import type { Rule } from '../grammar.ts';
import { roles, WordIndex, type Lexicon } from '../lexicon.ts';
import { nameEntries } from '../names.ts';
import { DAY_RULES } from '../rules/days.ts';
import { HOUR_RULES } from '../rules/hours.ts';
import { LENGTH_RULES } from '../rules/lengths.ts';
import { REPEAT_RULES } from '../rules/repeats.ts';
import { germanLexicon } from './de/lexicon.ts';
import { germanRules } from './de/rules.ts';
import { englishLexicon } from './en/lexicon.ts';
import { englishRules } from './en/rules.ts';
import { spanishLexicon } from './es/lexicon.ts';
import { spanishRules } from './es/rules.ts';
import { frenchLexicon } from './fr/lexicon.ts';
import { frenchRules } from './fr/rules.ts';
import { japaneseLexicon } from './ja/lexicon.ts';
import { japaneseRules } from './ja/rules.ts';
import { portugueseLexicon } from './pt/lexicon.ts';
import { portugueseRules } from './pt/rules.ts';
import { chineseLexicon } from './zh/lexicon.ts';
import { chineseRules } from './zh/rules.ts';

/** A language is its words, and the rules that it needs beyond the common ones. */
const OWN_PARTS: Record<Language, () => { lexicon: Lexicon; rules: readonly Rule[] }> = {
  en: () => ({ lexicon: englishLexicon(), rules: englishRules() }),
  de: () => ({ lexicon: germanLexicon(), rules: germanRules() }),
  fr: () => ({ lexicon: frenchLexicon(), rules: frenchRules() }),
  es: () => ({ lexicon: spanishLexicon(), rules: spanishRules() }),
  pt: () => ({ lexicon: portugueseLexicon(), rules: portugueseRules() }),
  ja: () => ({ lexicon: japaneseLexicon(), rules: japaneseRules() }),
  zh: () => ({ lexicon: chineseLexicon(), rules: chineseRules() }),
};

const COMMON_RULES = [...LENGTH_RULES, ...HOUR_RULES, ...DAY_RULES, ...REPEAT_RULES];

/** These marks stand for words in any language. Any other mark has itself as its role. */
const COMMON_ENTRIES = roles({ at: '@', and: '&', to: '->, →, ..' });

/** These belong to names, which are alike in every language. */
const COMMON_ABBREVIATIONS = ['st', 'mt', 'ft', 'dr', 'mr', 'ms'];

export interface Grammar extends Pick<
  Lexicon,
  'figures' | 'dateOrder' | 'capitalizesNouns' | 'putsNounsFirst' | 'placeNames'
> {
  readonly abbreviations: ReadonlySet<string>;
  readonly words: WordIndex;
  readonly cellWords: WordIndex;
  readonly rules: RuleIndex;
  readonly lookalikes: ReadonlySet<string>;
  readonly notPlaces: ReadonlySet<string>;
  readonly givenNames: ReadonlySet<string>;
}

/** A language is put together when it is first read. */
export const grammarOf = memoize((language: Language): Grammar => {
  const { lexicon, rules } = OWN_PARTS[language]();
  return {
    words: new WordIndex([...lexicon.entries, ...COMMON_ENTRIES, ...nameEntries()]),
    cellWords: new WordIndex(lexicon.cellEntries ?? []),
    rules: indexRules([...rules, ...COMMON_RULES]),
    lookalikes: new Set(lexicon.lookalikes),
    notPlaces: new Set(lexicon.notPlaces),
    givenNames: new Set(lexicon.givenNames),
    abbreviations: new Set([...COMMON_ABBREVIATIONS, ...(lexicon.abbreviations ?? [])]),
    figures: lexicon.figures,
    dateOrder: lexicon.dateOrder,
    capitalizesNouns: lexicon.capitalizesNouns,
    putsNounsFirst: lexicon.putsNounsFirst,
    placeNames: lexicon.placeNames,
  };
});
