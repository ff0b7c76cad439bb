// Tells a weekday that is shortened in another language, as in "Sa 19h" and "ven. 15:00".
import { Info } from 'luxon';
import { hasSpaces, LANGUAGES, type Language } from '../../../../shared/languages.ts';
import { lazy } from '../../../util/memo.ts';
import { tokenize, type TokenizedText } from '../tokens.ts';

const shortForms = lazy(() =>
  LANGUAGES.filter((language) => language !== 'en' && hasSpaces(language)).map((language) => {
    const words = Info.weekdays('short', { locale: language }).flatMap((name) => tokenize(name).tokens[0] ?? []);
    return {
      language,
      keys: new Set(words.map(({ key }) => key)),
      hasCapitals: words.some(({ text }) => /^\p{Lu}/u.test(text)),
    };
  }),
);

/** None of these languages writes AM or PM. */
const TIME_AFTER = /^\.?,? ?(?:\d\d? ?- ?)?\d\d?(?::\d\d| ?h(?!\p{L}))(?![\d: -]*[ap]\.?m\b)/iu;

/** Returns the languages in which a token is a weekday. Such words are names and English words too, so a time must follow. */
export function languagesOfShortWeekday({ tokens, plain }: TokenizedText, at: number): Language[] {
  const token = tokens[at];
  if (token?.type !== 'word' || token.key.length > 3) return [];
  const rest = plain.slice(token.at + token.text.length);
  const time = TIME_AFTER.exec(rest)?.[0];
  // "So, 11:00?" is English.
  if (time === undefined || (token.key === 'so' && time.startsWith(','))) return [];
  const isCapital = /^\p{Lu}/u.test(token.text);
  // Sam is a person and "do" a verb, unless a dot or the form of the time speaks against that.
  const isMarked = time.startsWith('.') || (at === 0 && /h$/i.test(time));
  return shortForms().flatMap(({ language, keys, hasCapitals }) =>
    keys.has(token.key) && (isMarked || isCapital === hasCapitals) ? language : [],
  );
}
