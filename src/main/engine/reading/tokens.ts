// Cuts a text into tokens, each of which keeps its place in what was typed.

/** A stretch of the typed text, in UTF-16 code units. It excludes its end. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  /** An address or a quotation is opaque: nothing within it is read. */
  readonly type: 'word' | 'digits' | 'mark' | 'opaque';
  /** The key is in lower case, and has no accents on Latin letters. */
  readonly key: string;
  /** The text keeps its letter case. */
  readonly text: string;
  /** Where the token starts in the plain text. */
  readonly at: number;
  /** No space stands before it. */
  readonly isJoined: boolean;
}

export interface TokenizedText {
  readonly typed: string;
  /** The plain text has ordinary digits, dashes and spaces, and nothing invisible. Figures are matched in it. */
  readonly plain: string;
  readonly tokens: readonly Token[];
}

function plainForm(character: string): string {
  if (character === '\n') return character;
  // An inverted mark only announces the one that ends its sentence.
  if (/[\s\p{Cc}¿¡]/u.test(character)) return ' ';
  // Chat programs mark bold text and code with the last two.
  if (/[\p{Cf}*`]/u.test(character)) return '';
  if (/[−‐‑–—~〜～]/.test(character)) return '-';
  return /[’‘ʼ]/.test(character) ? "'" : character.normalize('NFKC');
}

const LETTER = String.raw`(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])`;
const OPAQUE = [
  String.raw`(?:https?://|www\.)\S+`,
  String.raw`(?<![\w.+-])[\w.+-]{1,64}@[a-z][\w-]*\.[\w.-]+`,
  // These brackets hold the title of a book or a film.
  String.raw`[《『][^《》『』\n]+[》』]`,
  // Quotes around figures alone, as around a stamp in JSON, quote no words.
  String.raw`["“„«「](?![\d:.+TZ /-]+["”“»」])[^"“”«»「」\n]+["”“»」]`,
  String.raw`(?<![\p{L}\d])'\p{L}[^'\n]*'(?![\p{L}\d])`,
].join('|');
/** French and Italian join an article or a preposition to the next word, as in "d'avril" and "l'après-midi". */
const ELISION = String.raw`(?<![\p{L}\d'])[dlDL]'(?=\p{L}|$)`;
// Chinese and Japanese have no spaces, so each character is a token, and the lexicon finds the words.
const WORD = String.raw`${ELISION}|'s(?!\p{L})|(?<=\d ?)(?:[ap]m|[AP]M)(?=[A-Z]{2})|[\p{sc=Katakana}ー]+|${LETTER}+(?:'(?![sS](?!\p{L}))${LETTER}+)*|\p{L}`;
/** In a line of times, square brackets hold the same moment again, as a clock off Earth shows it. */
const RESTATED = String.raw`(?<=· )\[\d[^\[\]]*\]`;
const TOKEN = new RegExp(String.raw`(?<opaque>${OPAQUE}|${RESTATED})|(?<word>${WORD})|(?<digits>\d+)|[^ ]`, 'gu');

function keyOf(text: string): string {
  if (text === '、') return ',';
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower) || !/^\p{sc=Latin}/u.test(lower)) return lower;
  return lower.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');
}

/** Tells whether a text starts in a script that puts no space between words. */
export const isUnspaced = (text = ''): boolean => /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u.test(text);

export function tokenize(typed: string): TokenizedText {
  let plain = '';
  /** Each unit of the plain text has the span of the character that it came from. */
  const origins: Span[] = [];
  let start = 0;
  for (const character of typed) {
    const form = /[!-)+-_a-}]/.test(character) ? character : plainForm(character);
    const origin = { start, end: (start += character.length) };
    if (form === ' ' && plain.endsWith(' ')) continue;
    plain += form;
    for (let count = 0; count < form.length; count++) origins.push(origin);
  }
  const tokens = [...plain.matchAll(TOKEN)].map(({ 0: text, index: at, groups = {} }): Token => ({
    type: (['opaque', 'word', 'digits'] as const).find((type) => groups[type] !== undefined) ?? 'mark',
    key: keyOf(text),
    text,
    at,
    start: (origins[at] as Span).start,
    end: (origins[at + text.length - 1] as Span).end,
    isJoined: at > 0 && !/\s/.test(plain.charAt(at - 1)),
  }));
  return { typed, plain, tokens };
}

/** A run of tokens, by their positions. It excludes `to`. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

export function spanOf({ tokens }: TokenizedText, { from, to }: Run): Span {
  return { start: (tokens[from] as Token).start, end: (tokens[to - 1] as Token).end };
}

export function textOf({ plain, tokens }: TokenizedText, { from, to }: Run): string {
  const last = tokens[to - 1] as Token;
  return plain.slice((tokens[from] as Token).at, last.at + last.text.length).replaceAll('\n', ' ');
}
