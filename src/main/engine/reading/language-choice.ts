// Chooses the language in which a text is read: the one that is set, English, or the one that a pasted message is in.
import { LANGUAGE_DETAILS, type Language } from '../../../shared/languages.ts';
import { msgWithId, type Note } from '../../../shared/message.ts';
import type { Chart } from './chart.ts';
import type { Cover } from './cover.ts';
import { languagesToldBy } from './languages/telling-words.ts';
import type { Slots } from './values.ts';

export interface Attempt extends Cover {
  readonly language: Language;
  readonly chart: Chart;
}

/** English is always understood too. */
export const usualLanguages = (language: Language = 'en'): Language[] => [...new Set([language, 'en'] as const)];

/** A link is worth less to the language that knows it, so "9 y 5" would be worth more in English, as nine years. */
function explainsMore(rival: Cover, { phrases }: Cover): boolean {
  const isCovered = (at: number): boolean => phrases.some(({ from, to }) => from <= at && at < to);
  return rival.phrases.some(({ from, to }) =>
    Array.from({ length: to - from }, (_, at) => from + at).some((at) => !isCovered(at)),
  );
}

export const worthiest = <Each extends Cover>(covers: readonly Each[]): Each =>
  covers.reduce((best, each) => (each.worth > best.worth && explainsMore(each, best) ? each : best));

/** Two languages may agree on a text, as Spanish and Portuguese do on "domingo 15:00". */
const meaningOf = ({ phrases }: Attempt): string =>
  JSON.stringify(
    phrases.filter(({ kind }) => kind === 'part').map(({ value }) => value as Slots),
    (key, value: unknown) => (['words', 'reading', 'named'].includes(key) ? undefined : value),
  );

export function chooseLanguage(
  set: Language | undefined,
  attemptIn: (language: Language) => Attempt,
): Attempt & { readonly notes: readonly Note[] } {
  const usual = usualLanguages(set).map(attemptIn);
  const own = worthiest(usual);
  const unknown = usual.map(({ chart }) => chart.unknownWords());
  const unread = own.chart.unknownWords().filter((word) => unknown.every((words) => words.includes(word)));
  const fewestUnknown = Math.min(...unknown.map(({ length }) => length));
  // One foreign word among English ones is likelier a name, as in "call Domingo at 3".
  const [best, rival] = languagesToldBy(unread.map(({ key }) => key))
    .filter((language) => usual.every((each) => each.language !== language))
    .map(attemptIn)
    .map((attempt) => ({ ...attempt, gain: fewestUnknown - attempt.chart.unknownWords().length }))
    .filter(({ gain, worth }) => gain > 0 && worth >= own.worth)
    .sort((a, b) => b.worth - a.worth || b.gain - a.gain);
  if (!best) return { ...own, notes: [] };

  const isClose = rival !== undefined && rival.gain >= best.gain && meaningOf(rival) !== meaningOf(best);
  const isThin = best.gain === 1 && best.gain < fewestUnknown;
  const note = msgWithId('reading.language', 'Reading this text in another language: {language}.', {
    language: LANGUAGE_DETAILS[best.language].name,
  });
  return { ...best, notes: isClose || isThin ? [note] : [] };
}
