// Chooses the language in which a text is read: the one that is set, English, or the one that a pasted message is in.
import { hasSpaces, LANGUAGE_DETAILS, type Language } from '../../../shared/languages.ts';
import { msgWithId, type Note } from '../../../shared/message.ts';
import type { Chart } from './chart.ts';
import type { Cover } from './cover.ts';
import { grammarOf } from './languages/index.ts';
import { languagesOfShortWeekday } from './languages/short-weekdays.ts';
import { languagesToldBy } from './languages/telling-words.ts';
import type { Run } from './tokens.ts';
import type { Slots } from './values.ts';

interface Charted extends Cover {
  readonly chart: Chart;
}

export interface Attempt extends Charted {
  readonly language: Language;
}

/** English is always understood too. */
export const usualLanguages = (language: Language = 'en'): Language[] => [...new Set([language, 'en'] as const)];

const SCORE = { sureToken: 10, weakToken: 5, phrase: -2, unknownWord: -3 };

/** A cover's own worth counts a link for less, which would favour the language that does not know the link. */
function scoreOf({ chart, phrases }: Charted): number {
  const lengthOf = ({ from, to }: Run): number =>
    chart.text.tokens.slice(from, to).filter(({ type }) => type !== 'mark').length;
  return phrases.reduce(
    (sum, phrase) => sum + SCORE.phrase + lengthOf(phrase) * (phrase.isWeak ? SCORE.weakToken : SCORE.sureToken),
    SCORE.unknownWord * chart.unknownWords().length,
  );
}

/** English must explain a word more, or "9 y 5" would be nine years and a five. */
function explainsMore(rival: Cover, { phrases }: Cover): boolean {
  const isCovered = (at: number): boolean => phrases.some(({ from, to }) => from <= at && at < to);
  return rival.phrases.some(({ from, to }) =>
    Array.from({ length: to - from }, (_, at) => from + at).some((at) => !isCovered(at)),
  );
}

export const worthiest = <Each extends Charted>(covers: readonly Each[]): Each =>
  covers.reduce((best, each) => (explainsMore(each, best) && scoreOf(each) > scoreOf(best) ? each : best));

/** One word speaks for a language only if it is surely a time there. The "las" of "Las Vegas" and the name Noel are not. */
function addsSureTime({ language, chart, phrases }: Attempt, own: Cover): boolean {
  const mayBeName = ({ from, to }: Run): boolean =>
    from > 0 &&
    to - from === 1 &&
    !grammarOf(language).capitalizesNouns &&
    /^\p{Lu}/u.test(chart.text.tokens[from]?.text ?? '');
  return explainsMore({ worth: 0, phrases: phrases.filter((phrase) => !phrase.isWeak && !mayBeName(phrase)) }, own);
}

/** Two languages may agree on a text, as Spanish and Portuguese do on "domingo 15:00". */
const meaningOf = ({ phrases }: Attempt): string =>
  JSON.stringify(
    phrases.filter(({ kind }) => kind === 'part').map(({ value }) => value as Slots),
    (key, value: unknown) => (['words', 'reading', 'named'].includes(key) ? undefined : value),
  );

const startsWithDay = ({ phrases: [first] }: Cover): boolean =>
  first?.from === 0 && first.kind === 'part' && (first.value as Slots).days?.items[0]?.kind === 'weekday';

/** "Sa 19h" has no word that tells its language, but for the weekday with which it starts. */
function byShortWeekday(own: Attempt, attemptIn: (language: Language) => Attempt): Attempt | undefined {
  if (own.chart.at(0, '<weekday>').length > 0) return undefined;
  const unknown = own.chart.unknownWords();
  return languagesOfShortWeekday(own.chart.text, 0)
    .map(attemptIn)
    .find(
      (attempt) =>
        startsWithDay(attempt) &&
        !explainsMore(own, attempt) &&
        attempt.chart.unknownWords().every((word) => unknown.includes(word)),
    );
}

const readIn = (language: Language): Note =>
  msgWithId('reading.language', 'Reading this text in another language: {language}.', {
    language: LANGUAGE_DETAILS[language].name,
  });

export function chooseLanguage(
  set: Language | undefined,
  attemptIn: (language: Language) => Attempt,
): Attempt & { readonly notes: readonly Note[] } {
  const usual = usualLanguages(set).map(attemptIn);
  const own = worthiest(usual);
  const unknown = usual.map(({ chart }) => chart.unknownWords());
  const unread = own.chart.unknownWords().filter((word) => unknown.every((words) => words.includes(word)));
  const borrowed = own.chart.text.tokens.filter((_, at) =>
    usual.some(({ chart }) => chart.at(at, 'borrowed').length > 0),
  );
  const fewestUnknown = Math.min(...unknown.map(({ length }) => length));
  // One foreign word among English ones is likelier a name, as in "call Domingo at 3".
  const [best, rival] = languagesToldBy([...unread, ...borrowed], own.chart.text)
    .filter((language) => usual.every((each) => each.language !== language))
    .map(attemptIn)
    .map((attempt) => ({
      ...attempt,
      score: scoreOf(attempt),
      gain: fewestUnknown - attempt.chart.unknownWords().length,
    }))
    // Two languages that share their characters know many of each other's, so the other must explain more.
    .filter(({ language, worth }) => hasSpaces(language) || hasSpaces(set ?? 'en') || worth > own.worth)
    .filter(({ gain, score }) => gain > 0 && score > scoreOf(own))
    .filter(
      (attempt) =>
        attempt.gain > 1 || borrowed.length > 0 || !hasSpaces(attempt.language) || addsSureTime(attempt, own),
    )
    .sort((a, b) => b.score - a.score);
  if (!best) {
    const other = byShortWeekday(own, attemptIn);
    return other ? { ...other, notes: [readIn(other.language)] } : { ...own, notes: [] };
  }

  const isClose = rival !== undefined && rival.gain >= best.gain && meaningOf(rival) !== meaningOf(best);
  const isThin = best.gain === 1 && best.gain < fewestUnknown && borrowed.length === 0;
  return { ...best, notes: isClose || isThin ? [readIn(best.language)] : [] };
}
