// How rules are written. A rule's name is its pattern, and its result is a few lines that know no other rule.
import type { Note } from '../../../shared/message.ts';
import type { InputError } from '../../util/errors.ts';
import type { DateOrder, Kind, Values } from './values.ts';

/** What a rule may know of the words that it matched, and may say of its result. */
export interface Match {
  readonly text: string;
  readonly startsText: boolean;
  readonly endsText: boolean;
  /** A letter stands straight before the words, which may therefore be the end of a longer one. */
  readonly followsLetter: boolean;
  readonly dateOrder: DateOrder | undefined;
  /** The keys of the next few tokens, with a space between each two. */
  readonly following: string;
  /** The key of the token before, or nothing at the start. */
  readonly preceding: string;
  /** Tells whether the rule matched a word with this role, where its pattern leaves a choice. */
  has(role: string): boolean;
  /** Tells whether a word that the rule matched has this role too, as the French "à" is both "to" and "at". */
  alsoHas(role: string): boolean;
  /** Tells whether a phrase of this kind, or a word with this role, comes next. */
  isBefore(kindOrRole: string): boolean;
  /** Tells whether a time of day in figures comes next, as in "Wed 23 at 4pm". */
  isBeforeTime(): boolean;
  /** Tells whether a word comes next that the lexicon does not know, as in "2 eggs". */
  isBeforeNoun(): boolean;
  /** A weak phrase counts only beside another that is sure. One made of a single weak phrase is weak already. */
  weak<Value>(value: Value, isWeak?: boolean): Value;
  /** An unlikely phrase gives way to any other of its kind over the same words. */
  unlikely<Value>(value: Value): Value;
  guess<Value>(value: Value, note: Note): Value;
  /** The text is refused if this phrase turns out to be part of its reading. */
  refuse<Value>(value: Value, problem: InputError): Value;
}

export interface Element {
  /** Any one of these kinds or roles fits. A kind is in angle brackets. */
  readonly symbols: readonly string[];
  readonly isOptional: boolean;
  readonly givesValue: boolean;
}

export interface Rule {
  readonly kind: Kind;
  readonly name: string;
  readonly elements: readonly Element[];
  readonly build: (...valuesAndMatch: unknown[]) => unknown;
}

type ValueOf<Name> = Name extends `${infer Optional extends Kind}?`
  ? Values[Optional] | undefined
  : Name extends Kind
    ? Values[Name]
    : never;

type ValuesIn<Pattern> = Pattern extends `${string}<${infer Name}>${infer Rest}`
  ? [ValueOf<Name>, ...ValuesIn<Rest>]
  : [];

function elementOf(text: string): Element {
  const isOptional = text.length > 1 && text.includes('?');
  const bare = isOptional ? text.replace('?', '') : text;
  return { symbols: bare.split('|'), isOptional, givesValue: bare.startsWith('<') };
}

/**
 * Returns the maker of rules for one kind of phrase. In a pattern such as `<ordinal> <weekday> of|in <month> <year?>`,
 * each kind gives its value to `build`, a bare word is a role, and `?` marks what may be missing. `build` returns
 * undefined where the values do not fit together.
 */
export function rulesFor<Result extends Kind>(kind: Result) {
  return <const Pattern extends string>(
    name: Pattern,
    build: (...values: [...ValuesIn<Pattern>, Match]) => Values[Result] | undefined,
  ): Rule => ({ kind, name, elements: name.split(' ').map(elementOf), build: build as Rule['build'] });
}

/** A figure is read from the characters, since its digits and marks mean nothing one by one. */
export interface Figure {
  readonly kind: Kind;
  readonly name: string;
  readonly form: RegExp;
  readonly build: (groups: Partial<Record<string, string>>, match: Match) => unknown;
}

export function figure<Result extends Kind>(
  kind: Result,
  name: string,
  form: RegExp,
  build: (groups: Partial<Record<string, string>>, match: Match) => Values[Result] | undefined,
): Figure {
  return { kind, name, form: new RegExp(form, `${form.flags}y`), build };
}
