// Finds the words that link a person to their place, as "is in" does in "Design lead is in London".
import type { Language } from '../../../shared/languages.ts';
import { usualLanguages } from './language-choice.ts';
import { grammarOf } from './languages/index.ts';
import { spanOf, tokenize, type Span } from './tokens.ts';

export function placeLinksIn(typed: string, language: Language | undefined): Span[] {
  const text = tokenize(typed);
  const { tokens } = text;
  const keys = tokens.map(({ key }) => key);
  const links: Span[] = [];
  for (let from = 1; from < tokens.length; from++) {
    const ends = usualLanguages(language)
      .flatMap((each) => grammarOf(each).words.entriesAt(tokens, keys, from))
      .flatMap(({ entry, to }) => (entry.value === 'placeLink' && to < tokens.length ? to : []));
    // The "ON" of "London ON Canada" and the "on" of "Stoke-on-Trent" belong to the name.
    if (ends.length === 0 || /^\p{Lu}/u.test(tokens[from]?.text ?? '') || keys[from - 1] === '-') continue;
    links.push(spanOf(text, { from, to: Math.max(...ends) }));
    from = Math.max(...ends) - 1;
  }
  return links;
}
