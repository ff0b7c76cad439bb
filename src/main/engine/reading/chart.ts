// Finds every phrase that the words and rules allow, overlapping or not.
import { msg, type Note } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import type { Figure, Match, Rule } from './grammar.ts';
import type { Word } from './lexicon.ts';
import { textOf, type Run, type Token, type TokenizedText } from './tokens.ts';
import type { DateOrder, Kind } from './values.ts';

export interface Phrase extends Run {
  readonly kind: Kind;
  readonly value: unknown;
  /** Of two phrases of one kind over the same words, the one that took fewer rules is kept. */
  readonly steps: number;
  readonly isWeak: boolean;
  readonly notes: readonly Note[];
  readonly problem?: InputError;
}

/** A rule is tried from each element that can come first in it. */
export type RuleIndex = ReadonlyMap<string, readonly { rule: Rule; position: number }[]>;

export function indexRules(rules: readonly Rule[]): RuleIndex {
  const index = new Map<string, { rule: Rule; position: number }[]>();
  for (const rule of rules) {
    for (const [position, { symbols, isOptional }] of rule.elements.entries()) {
      for (const symbol of symbols) index.set(symbol, [...(index.get(symbol) ?? []), { rule, position }]);
      if (!isOptional) break;
    }
  }
  return index;
}

const symbolOf = ({ kind, value }: Phrase): string => (kind === 'role' ? (value as string) : `<${kind}>`);

/** No sentence comes near this many phrases a token. A text that does is a long row of figures. */
const MAX_PHRASES = { base: 3000, perToken: 8 };

export const tooManyTimes = (): InputError =>
  new InputError('invalid_time', msg('That text holds too many times to tell them apart. Give a part of it.'));

const UNLIKELY_STEPS = 100;
const FOLLOWING_TOKENS = 4;

class Matched implements Match {
  isWeak: boolean;
  steps: number;
  notes: readonly Note[];
  problem: InputError | undefined;
  readonly #chart: Chart;
  readonly #run: Run;
  readonly #children: readonly Phrase[];

  constructor(chart: Chart, run: Run, children: readonly Phrase[]) {
    this.#chart = chart;
    this.#run = run;
    this.#children = children;
    this.isWeak = children.length === 1 && (children[0] as Phrase).isWeak;
    this.steps = children.reduce((sum, child) => sum + child.steps, 1);
    this.notes = [];
    for (const { notes, problem } of children) {
      if (notes.length > 0) this.notes = [...this.notes, ...notes];
      this.problem ??= problem;
    }
  }

  get text(): string {
    return textOf(this.#chart.text, this.#run);
  }

  get startsText(): boolean {
    return this.#run.from === 0;
  }

  get endsText(): boolean {
    return this.#run.to === this.#chart.text.tokens.length;
  }

  get followsLetter(): boolean {
    const { tokens } = this.#chart.text;
    return tokens[this.#run.from]?.isJoined === true && tokens[this.#run.from - 1]?.type === 'word';
  }

  get dateOrder(): DateOrder | undefined {
    return this.#chart.dateOrder;
  }

  get preceding(): string {
    return this.#chart.text.tokens[this.#run.from - 1]?.key ?? '';
  }

  get following(): string {
    const { to } = this.#run;
    return this.#chart.text.tokens
      .slice(to, to + FOLLOWING_TOKENS)
      .map(({ key }) => key)
      .join(' ');
  }

  has(role: string): boolean {
    return this.#children.some(({ kind, value }) => kind === 'role' && value === role);
  }

  alsoHas(role: string): boolean {
    return this.#children.some(({ from, to }) => this.#chart.hasRole({ from, to }, role));
  }

  isBefore(symbol: string): boolean {
    return this.#chart.at(this.#run.to, symbol).length > 0;
  }

  isBeforeTime(): boolean {
    const at = this.#run.to + Number(this.isBefore('at'));
    return (
      this.#chart.text.tokens[at]?.type === 'digits' &&
      this.#chart
        .at(at, '<clock>')
        .some(({ isWeak }) => !isWeak || at > this.#run.to || this.#chart.text.tokens[at]?.text.length === 4)
    );
  }

  isBeforeNoun(): boolean {
    return this.#chart.isUnknownWord(this.#run.to);
  }

  weak<Value>(value: Value, isWeak = true): Value {
    this.isWeak = isWeak;
    return value;
  }

  unlikely<Value>(value: Value): Value {
    this.steps += UNLIKELY_STEPS;
    return value;
  }

  guess<Value>(value: Value, note: Note): Value {
    this.notes = [...this.notes, note];
    return value;
  }

  refuse<Value>(value: Value, problem: InputError): Value {
    this.problem ??= problem;
    return value;
  }
}

export class Chart {
  readonly text: TokenizedText;
  readonly dateOrder: DateOrder | undefined;
  readonly #rules: RuleIndex;
  /** The phrases that start at each token, by their symbols. */
  readonly #cells: Map<string, Phrase[]>[];
  readonly #tokenEndingAt: Map<number, number>;
  readonly #words: (readonly Word[])[] = [];
  #room: number;

  constructor(text: TokenizedText, rules: RuleIndex, dateOrder: DateOrder | undefined) {
    this.text = text;
    this.dateOrder = dateOrder;
    this.#rules = rules;
    this.#cells = text.tokens.map(() => new Map<string, Phrase[]>());
    this.#tokenEndingAt = new Map(text.tokens.map(({ at, text: { length } }, position) => [at + length, position]));
    this.#room = MAX_PHRASES.base + MAX_PHRASES.perToken * text.tokens.length;
  }

  /** Returns the phrases of a kind such as `<day>`, or the words with a role, that start at a token. */
  at(from: number, symbol: string): readonly Phrase[] {
    return this.#cells[from]?.get(symbol) ?? [];
  }

  /** Takes note of the words that start at a token, so that a rule can ask for a role that is yet to be added. */
  expect(from: number, words: readonly Word[]): void {
    this.#words[from] = words;
  }

  hasRole({ from, to }: Run, role: string): boolean {
    return this.#words[from]?.some((word) => word.to === to && word.entry.value === role) === true;
  }

  isUnknownWord(at: number): boolean {
    return this.text.tokens[at]?.type === 'word' && this.#cells[at]?.size === 0;
  }

  /** Returns the words that are in no phrase. One that is only a slip away from a known word is among them. */
  unknownWords(): Token[] {
    let reach = 0;
    return this.text.tokens.filter(({ type }, at) => {
      for (const phrases of this.#cells[at]?.values() ?? [])
        for (const { to, notes } of phrases)
          if (to > reach && !notes.some(({ id }) => id === 'reading.slip')) reach = to;
      return type === 'word' && reach <= at;
    });
  }

  /** Adds a phrase, and all that the rules make of it. What starts after it must be complete, so work from the end. */
  add(phrase: Phrase): void {
    const symbol = symbolOf(phrase);
    const cell = this.#cells[phrase.from] as Map<string, Phrase[]>;
    const known = cell.get(symbol) ?? [];
    const rival = known.find(({ to }) => to === phrase.to);
    if (rival && (rival.isWeak === phrase.isWeak ? rival.steps <= phrase.steps : phrase.isWeak)) return;
    if (--this.#room < 0) throw tooManyTimes();
    cell.set(symbol, [...known.filter((each) => each !== rival), phrase]);
    for (const { rule, position } of this.#rules.get(symbol) ?? []) {
      const children = Array<Phrase | undefined>(position).fill(undefined);
      this.#continue(rule, [...children, phrase], phrase.from, phrase.to);
    }
  }

  addFigure({ kind, form, build }: Figure, from: number): void {
    form.lastIndex = (this.text.tokens[from] as Token).at;
    const found = form.exec(this.text.plain);
    const last = found ? this.#tokenEndingAt.get(form.lastIndex) : undefined;
    if (!found || last === undefined) return;
    const run = { from, to: last + 1 };
    const match = new Matched(this, run, []);
    this.#addBuilt(kind, build(found.groups ?? {}, match), run, match);
  }

  #continue(rule: Rule, matched: (Phrase | undefined)[], from: number, to: number): void {
    const element = rule.elements[matched.length];
    if (!element) return this.#complete(rule, matched, { from, to });
    for (const symbol of element.symbols)
      for (const next of this.at(to, symbol)) this.#continue(rule, [...matched, next], from, next.to);
    if (element.isOptional) this.#continue(rule, [...matched, undefined], from, to);
  }

  #complete({ kind, elements, build }: Rule, matched: readonly (Phrase | undefined)[], run: Run): void {
    const children = matched.filter((each) => each !== undefined);
    const values = matched.filter((_, position) => elements[position]?.givesValue).map((each) => each?.value);
    const match = new Matched(this, run, children);
    this.#addBuilt(kind, build(...values, match), run, match);
  }

  #addBuilt(kind: Kind, value: unknown, { from, to }: Run, { steps, isWeak, notes, problem }: Matched): void {
    if (value !== undefined) this.add({ kind, value, from, to, steps, isWeak, notes, problem });
  }
}
