// A lexicon is a table of one language's words and what each means.
import { distance } from 'fastest-levenshtein';
import type { Language } from '../../../shared/languages.ts';
import type { Figure } from './grammar.ts';
import { tokenize, type Token } from './tokens.ts';
import type { DateOrder, Kind, Values } from './values.ts';

/** These words have no value of their own. Rules and sentences are built around them. */
export type Role =
  // These link the parts of a time.
  | 'a'
  | 'the'
  | 'at'
  | 'on'
  | 'in'
  // This is "in" before a place, and never before a length or a month.
  | 'inPlace'
  | 'of'
  | 'by'
  | 'for'
  // This follows a length and says what "for" does before it, as in "drei Wochen lang".
  | 'long'
  | 'around'
  | 'from'
  | 'to'
  | 'until'
  // Where nothing repeats, this kind of "until" gives the day by which a thing is due.
  | 'deadline'
  // A plain number after this word is a day of the month, as in "jusqu'au 22".
  | 'beforeDate'
  | 'through'
  | 'between'
  | 'and'
  | 'or'
  | 'before'
  // This kind of "before" may follow a time of day that has the form of a length, as in "15h avant le départ".
  | 'followsClock'
  | 'after'
  | 'past'
  | 'ago'
  | 'later'
  | 'now'
  | 'starting'
  | 'possessive'
  // These belong to hours and days.
  | 'oclock'
  | 'sharp'
  | 'oh'
  | 'nth'
  | 'first'
  | 'end'
  | 'endHeading'
  | 'middle'
  | 'early'
  | 'late'
  | 'sol'
  | 'quarterMark'
  | 'calendarWord'
  // These belong to repeats.
  | 'every'
  | 'everyOther'
  | 'during'
  | 'inShortMonths'
  | 'per'
  | 'onwards'
  | 'stopAfter'
  | 'times'
  | 'except'
  | 'but'
  | 'only'
  | 'holidays'
  // No rule can repeat in odd or even weeks of the year, so these words refuse the text.
  | 'oddWeeks'
  | 'rule'
  | 'correlation'
  // These shape a sentence.
  | 'not'
  | 'no'
  | 'ruledOut'
  | 'busy'
  | 'moved'
  | 'about'
  | 'that'
  | 'personName'
  | 'with'
  | 'determiner'
  | 'pronoun'
  // "Morgens" may mean one morning or each.
  | 'habitual'
  // "Chez" leads to a person whose time is asked for.
  | 'atPerson'
  // This word is borrowed from another language, in which the rest of its text may be.
  | 'borrowed'
  | 'small'
  | 'filler'
  | 'label'
  | 'greeting'
  // The first follows a place, as in "Tokyo time", and the second leads it, as in "heure de Tokyo".
  | 'zone'
  | 'zoneOf'
  // This follows a place and says that it is one, as "in" does before it.
  | 'placeMark'
  // This stands between a person and their place, in either order.
  | 'placeLink'
  // This is a place's name, though its words look ordinary, as those of "La Paz" and "Santo Domingo" do.
  | 'placeName'
  | 'zoneName'
  | 'otherZone'
  | 'vague'
  | 'eveningEvent'
  | 'morningEvent'
  | 'wrote'
  | 'removal'
  | 'addition'
  | 'countdown'
  | 'please'
  | 'remind'
  | 'timer'
  | 'proposal'
  | 'heading'
  | 'intends'
  | 'salutation'
  // These describe someone's hours, trips and leave.
  | 'works'
  | 'lunch'
  | 'noLunch'
  | 'pause'
  | 'absent'
  | 'visits'
  | 'travels'
  | 'subjectMark'
  | 'is'
  | 'self'
  // These make questions.
  | 'question'
  | 'asking'
  | 'whatTime'
  | 'when'
  | 'howLong'
  | 'delay'
  // A message is a word for a light delay only where the time that it takes is asked.
  | 'message'
  | 'timeTaken'
  | 'visible'
  | 'here'
  // A word that opens a question or a removal counts only at the start of a text, unless it has this role too.
  | 'anywhere'
  // Japanese and Chinese put these beside the words that they mark, and mostly after them.
  | 'yearMark'
  | 'monthMark'
  | 'dayMark'
  | 'hourMark'
  | 'minuteMark'
  | 'secondMark'
  | 'ordinalMark'
  | 'eachMark'
  | 'endMark'
  | 'startMark'
  | 'stopMark'
  | 'exceptMark'
  | 'beginningMark'
  | 'betweenMark'
  | 'byMark'
  | 'beforeMark'
  | 'afterMark'
  | 'onwardsMark'
  | 'withinMark'
  | 'movedMark'
  | 'topicMark'
  | 'lunarMark'
  | 'fromEndMark'
  | 'ruleMark'
  | 'leapMark'
  | 'hundredMark'
  | 'counter'
  | 'festivalThing'
  // These link only what is a time or a day, and are parts of ordinary words elsewhere.
  | 'mayBeAnd'
  | 'mayBeOr'
  | 'particle'
  // Only one language's own rules know these, as with `fr:moins`.
  | `${Language}:${string}`;

interface Traits {
  /** The word has an everyday meaning too, as "may" and "sat" have. */
  readonly isWeak?: boolean;
  /** The word counts only straight after a digit, as the "p" of "3p" does. */
  readonly isSuffix?: boolean;
}

export interface Entry extends Traits {
  readonly words: readonly string[];
  readonly kind: Kind;
  readonly value: unknown;
}

/** An entry that was found in a text, and the token before which it ends. */
export interface Word {
  readonly entry: Entry;
  readonly to: number;
}

export interface Lexicon {
  readonly entries: readonly Entry[];
  /** These count only in a cell, whose subject is known, where "M-F" can be nothing else. */
  readonly cellEntries?: readonly Entry[];
  /** These go before the figures that every language has. */
  readonly figures?: readonly Figure[];
  /** These ordinary words lie a letter or two from a word of the lexicon, and are no slips for it. */
  readonly lookalikes?: readonly string[];
  /** These ordinary words are no places, though some town or code has each of them as its name. */
  readonly notPlaces?: readonly string[];
  /** These places are people's names too. */
  readonly givenNames?: readonly string[];
  /** The dot after one of these ends no sentence. */
  readonly abbreviations?: readonly string[];
  /** All who write the language put day and month in this order. */
  readonly dateOrder?: DateOrder;
  /** A noun stands before the words that say which one is meant, as in "la cena de Navidad". */
  readonly putsNounsFirst?: boolean;
  /** Every noun has a capital, so a capital is no sign of a name. */
  readonly capitalizesNouns?: boolean;
  /** Returns the names to look up for words such as "Berliner" or "française", the likeliest first. */
  readonly placeNames?: (words: string) => readonly string[];
}

export const wordList = (list: string): string[] => list.trim().split(/\s*,\s*/);

/** The words are between commas. An abbreviation is written with its dot, and is found without it too. */
export function means<Of extends Kind>(kind: Of, value: Values[Of], words: string, traits: Traits = {}): Entry {
  return { kind, value, words: wordList(words), ...traits };
}

/** Gives each list of words the value of its position. */
export function series<Of extends Kind>(
  kind: Of,
  valueAt: (position: number) => Values[Of],
  lists: readonly string[],
  traits: Traits = {},
): Entry[] {
  return lists.flatMap((words, position) => (words === '' ? [] : means(kind, valueAt(position), words, traits)));
}

export function roles(table: Partial<Record<Role, string>>, traits: Traits = {}): Entry[] {
  return Object.entries(table).map(([role, words = '']) => means('role', role, words, traits));
}

const isInnerHyphen = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.key === '-' &&
  tokens[at].isJoined &&
  tokens[at + 1]?.type === 'word' &&
  tokens[at + 1]?.isJoined === true;

/** Returns the ways in which people type a word: with or without its apostrophes, hyphens and final dot. */
function keysOf(word: string): Set<string> {
  const spellings = [word, word.replace(/['’ʼ]/g, ''), word.replace(/(?<=\b[dl])'(?=\p{L})/gu, ' ')];
  const forms = spellings.flatMap((form) => [form, form.replace(/(?<=[^.])\.$/, '')]);
  return new Set(
    forms.map((form) => {
      if (/^[a-z]+(?: [a-z]+)*$/i.test(form)) return form.toLowerCase();
      const { tokens } = tokenize(form);
      return tokens.flatMap(({ key }, at) => (isInnerHyphen(tokens, at) ? [] : key)).join(' ');
    }),
  );
}

/** Only short words are told apart by an accent. In a long one it is the spelling of one list against another's. */
const accentedForm = (word: string): string | undefined =>
  /^(?=.*[à-ÿ])[a-zà-ÿ]{1,4}$/i.test(word) ? word.toLowerCase() : undefined;

const MIN_LENGTH_FOR_SLIP = 5;
const MIN_LENGTH_FOR_TWO_SLIPS = 8;
const KINDS_WITH_SLIPS: readonly Kind[] = ['weekday', 'month', 'day', 'named', 'unit', 'partOfDay', 'clock', 'repeat'];

/** Two neighbouring letters that are swapped count as one slip, though they take two edits. */
function slipsBetween(typed: string, word: string): number {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const unswapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return Math.min(distance(typed, word), 1 + distance(unswapped, word));
}

export class WordIndex {
  readonly #entries = new Map<string, Entry[]>();
  /** A word that is typed with its accents means only what is listed with them: "é" is not "e". */
  readonly #accented = new Map<string, Entry[]>();
  /** These keys are the starts of longer ones. */
  readonly #beginnings = new Set<string>();
  readonly #longWordsByInitial = new Map<string, string[]>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) for (const word of entry.words) for (const key of keysOf(word)) this.#add(key, entry);
    for (const entry of entries)
      for (const word of entry.words.flatMap((each) => accentedForm(each) ?? []))
        this.#accented.set(word, [...(this.#accented.get(word) ?? []), entry]);
  }

  #add(key: string, entry: Entry): void {
    this.#entries.set(key, [...(this.#entries.get(key) ?? []), entry]);
    for (let at = key.indexOf(' '); at > 0; at = key.indexOf(' ', at + 1)) this.#beginnings.add(key.slice(0, at));
    const mayHaveSlip = !entry.isWeak && (KINDS_WITH_SLIPS.includes(entry.kind) || entry.value === 'every');
    if (!mayHaveSlip || key.length < MIN_LENGTH_FOR_SLIP || !/^[a-z]+$/.test(key)) return;
    const initial = key.charAt(0);
    this.#longWordsByInitial.set(initial, [...(this.#longWordsByInitial.get(initial) ?? []), key]);
  }

  roles(): string[] {
    return [...this.#entries.values()].flat().flatMap(({ kind, value }) => (kind === 'role' ? (value as string) : []));
  }

  has(key: string): boolean {
    return this.#entries.has(key) || this.#beginnings.has(key);
  }

  /** Returns the entries that start at a token. `keys` are those of the tokens, with slips mended. */
  entriesAt(tokens: readonly Token[], keys: readonly string[], from: number): Word[] {
    const found: Word[] = [];
    let key = keys[from] as string;
    for (let to = from + 1; ; to++) {
      const exact = to === from + 1 ? this.#accented.get(accentedForm(tokens[from]?.text ?? '') ?? '') : undefined;
      for (const entry of exact ?? this.#entries.get(key) ?? []) found.push({ entry, to });
      if (isInnerHyphen(tokens, to)) to++;
      if (to >= keys.length || !this.#beginnings.has(key)) return found;
      key += ` ${keys[to]}`;
    }
  }

  /** Returns the long word that a typed one nearly is. People rarely miss the first letter. */
  nearMiss(typed: string): string | undefined {
    if (typed.length < MIN_LENGTH_FOR_SLIP) return undefined;
    const near = (this.#longWordsByInitial.get(typed.charAt(0)) ?? []).filter(
      (word) => Math.abs(word.length - typed.length) <= 2,
    );
    return (
      near.find((word) => slipsBetween(typed, word) === 1) ??
      near.find((word) => word.length >= MIN_LENGTH_FOR_TWO_SLIPS && slipsBetween(typed, word) === 2)
    );
  }
}
