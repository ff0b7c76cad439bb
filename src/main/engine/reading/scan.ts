// From a text to its parts: tokens, then phrases, then the best cover. Nothing after this knows a language.
import type { Language } from '../../../shared/languages.ts';
import { msg, msgWithId, type Note } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { Chart, tooManyTimes, type Phrase } from './chart.ts';
import { bestCover } from './cover.ts';
import type { Figure } from './grammar.ts';
import { chooseLanguage } from './language-choice.ts';
import { grammarOf, type Grammar } from './languages/index.ts';
import type { WordIndex } from './lexicon.ts';
import { cycleDay } from './names.ts';
import { CELL_FIGURES, FIGURES } from './rules/figures.ts';
import { textOf, tokenize, type Run, type Token, type TokenizedText } from './tokens.ts';
import type { DateOrder, Kind, Slots } from './values.ts';

export const MAX_TEXT_LENGTH = 1000;
/** Parts are weighed against each other, and no message has nearly this many. */
const MAX_PARTS = 60;

export interface ScanOptions {
  /** English is always understood too. */
  readonly language?: Language;
  /** Without an order, 03/04 is refused. */
  readonly dateOrder?: DateOrder;
  /** Returns the names of home's own holidays, and what a language calls those, the festivals and the bodies. */
  readonly localNames?: (language: Language) => WordIndex;
}

export interface Part extends Run {
  readonly slots: Slots;
  /** A weak part counts only where its neighbours speak for it. */
  readonly isWeak: boolean;
  readonly notes: readonly Note[];
  readonly problem?: InputError;
}

export interface Scan {
  /** Names are looked up in this language. It is the one that is set, unless the text is in a third. */
  readonly language: Language;
  /** A note says so if the language is in doubt. */
  readonly notes: readonly Note[];
  readonly text: TokenizedText;
  readonly chart: Chart;
  readonly grammar: Grammar;
  readonly parts: readonly Part[];
  readonly idioms: readonly Run[];
}

/** Digits are a number unless they belong to a longer figure, a price, or a code such as A4. */
function isNumber({ plain, tokens }: TokenizedText, at: number, { words }: Grammar): boolean {
  const [before, token, after] = [tokens[at - 1], tokens[at] as Token, tokens[at + 1]];
  const end = token.at + token.text.length;
  const isInFigure =
    /(?:\d[:.]|[$€£¥#])$/.test(plain.slice(Math.max(0, token.at - 2), token.at)) ||
    /^(?:[:.]\d|%)/.test(plain.slice(end, end + 2));
  const isCode = (word: Token | undefined): boolean =>
    word?.type === 'word' && /^[a-z]/.test(word.key) && !words.has(word.key) && !/^[A-Z]{1,4}T$/.test(word.text);
  const isInDate =
    /\d\/\d/.test(plain.slice(Math.max(0, token.at - 2), end + 2)) &&
    !/^(?:\/\d\d?)? ?[ap]m/i.test(plain.slice(end, end + 6));
  // The year of a log's stamp has a colon after it.
  if ((isInFigure || isInDate) && token.text.length !== 4) return false;
  return token.text.length <= 9 && !(token.isJoined && isCode(before)) && !(after?.isJoined && isCode(after));
}

const MAX_CYCLE_WORDS = 6;
const MAX_CYCLE_SEARCHES = 3;
const BEFORE_A_CYCLE: readonly unknown[] = ['every', 'next', 'on'];

const languageOfNames = (language: Language, options: ScanOptions): Language =>
  language === 'en' ? (options.language ?? 'en') : language;

class Seeder {
  readonly chart: Chart;
  readonly #grammar: Grammar;
  readonly #indexes: readonly WordIndex[];
  readonly #figures: readonly Figure[];
  /** These are the tokens' keys, with slips mended. */
  readonly #keys: string[];
  #cycleSearches = 0;

  constructor(text: TokenizedText, language: Language, options: ScanOptions, isCell: boolean) {
    const grammar = grammarOf(language);
    const localNames = options.localNames?.(languageOfNames(language, options));
    // A pasted message has the order of its writer, and not that of its reader.
    const dateOrder =
      language === options.language
        ? (options.dateOrder ?? grammar.dateOrder)
        : (grammar.dateOrder ?? options.dateOrder);
    this.chart = new Chart(text, grammar.rules, dateOrder);
    this.#grammar = grammar;
    this.#indexes = [localNames ?? [], grammar.words, isCell ? grammar.cellWords : []].flat();
    this.#figures = [...(isCell ? CELL_FIGURES : []), ...(grammar.figures ?? []), ...FIGURES];
    this.#keys = text.tokens.map((token) => this.#mended(token));
  }

  #mended({ type, key }: Token): string {
    const { words, lookalikes } = this.#grammar;
    const isKnown = type !== 'word' || lookalikes.has(key) || this.#indexes.some((index) => index.has(key));
    return isKnown ? key : (words.nearMiss(key) ?? key);
  }

  #add(kind: Kind, value: unknown, { from, to }: Run, isWeak = false): void {
    const slips = this.chart.text.tokens.slice(from, to).flatMap(({ key, text }, at) => {
      const word = this.#keys[from + at] as string;
      return word === key ? [] : msgWithId('reading.slip', 'Reading “{typed}” as “{word}”.', { typed: text, word });
    });
    this.chart.add({ kind, value, from, to, steps: 0, isWeak, notes: slips });
  }

  #addCycleDay(from: number): void {
    const { text } = this.chart;
    const before = from > 0 ? this.#grammar.words.entriesAt(text.tokens, this.#keys, from - 1) : [];
    const announcer = before.find(({ entry, to }) => to === from && BEFORE_A_CYCLE.includes(entry.value))?.entry.value;
    const name = text.tokens.slice(from, from + 2).find(({ type }) => type === 'word');
    if (!announcer || !name || this.#grammar.words.has(name.key) || this.#cycleSearches++ >= MAX_CYCLE_SEARCHES) return;
    for (let to = Math.min(from + MAX_CYCLE_WORDS, text.tokens.length); to > from; to--) {
      const isPlain = to === from + 1 && (announcer === 'on' || name.text === name.key);
      const named = isPlain || text.tokens[to - 1]?.type === 'mark' ? undefined : cycleDay(textOf(text, { from, to }));
      if (named) return this.#add('named', named, { from, to });
    }
  }

  seed(from: number): void {
    const { text } = this.chart;
    const token = text.tokens[from] as Token;
    const run = { from, to: from + 1 };
    if (token.type === 'opaque') return;

    const mayStartFigure =
      token.type !== 'word' || /^[A-Z]|^utc|^gmt|^z$/.test(token.text) || text.tokens[from + 1]?.key === '/';
    if (mayStartFigure) for (const figure of this.#figures) this.chart.addFigure(figure, from);
    // The sign of an offset is no dash, so that "14:00:00 -0700" is no range.
    if (token.type === 'mark' && this.chart.at(from, '<part>').length === 0) this.#add('role', token.key, run);
    if (token.type === 'digits' && isNumber(text, from, this.#grammar))
      this.#add('number', { value: Number(token.text), digits: token.text }, run);
    const isAfterDigit = token.isJoined && text.tokens[from - 1]?.type === 'digits';
    const words = this.#indexes
      .flatMap((index) => index.entriesAt(text.tokens, this.#keys, from))
      .filter(({ entry }) => isAfterDigit || !entry.isSuffix);
    this.chart.expect(from, words);
    for (const { entry, to } of words) this.#add(entry.kind, entry.value, { from, to }, entry.isWeak);
    this.#addCycleDay(from);
  }
}

/** Returns every phrase of a text in one language. */
export function chartOf(text: TokenizedText, language: Language, options: ScanOptions, isCell = false): Chart {
  const seeder = new Seeder(text, language, options, isCell);
  for (let from = text.tokens.length - 1; from >= 0; from--) seeder.seed(from);
  return seeder.chart;
}

const partOf = ({ from, to, value, isWeak, notes, problem }: Phrase): Part => ({
  ...{ from, to, isWeak, notes, problem },
  slots: value as Slots,
});

/** Quotes around the whole text quote nothing within it. */
const withoutOuterQuotes = (typed: string): string => typed.replace(/^(\s*)["“']([^"“”]*)["”'](\s*)$/, '$1 $2 $3');

export function scan(typed: string, options: ScanOptions): Scan {
  if (typed.length > MAX_TEXT_LENGTH)
    throw new InputError(
      'out_of_range',
      msg('The text has {count} characters, and the limit is {limit}.', {
        count: typed.length,
        limit: MAX_TEXT_LENGTH,
      }),
    );
  const text = tokenize(withoutOuterQuotes(typed));
  const { language, chart, phrases, notes } = chooseLanguage(options.language, (language) => {
    const chart = chartOf(text, language, options);
    // "Good Friday" has the form of a greeting.
    const fits = ({ kind, from, to }: Phrase): boolean =>
      kind !== 'idiom' || !chart.at(from, '<named>').some((named) => named.to === to);
    return { language, chart, ...bestCover(chart, ['<part>', '<idiom>'], fits) };
  });
  const parts = phrases.filter(({ kind }) => kind === 'part').map(partOf);
  if (parts.length > MAX_PARTS) throw tooManyTimes();
  return {
    language: languageOfNames(language, options),
    notes,
    text,
    chart,
    grammar: grammarOf(language),
    parts,
    idioms: phrases.filter(({ kind }) => kind === 'idiom'),
  };
}
