export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** Quotes text for a POSIX shell. */
export const shellQuote = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** Joins lines as a text file has them, each with its line break. */
export const joinLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

const FIRST_STRONG_ISOLATE = '\u2068';
const POP_ISOLATE = '\u2069';
const ISOLATE_MARKS = /[\u2066-\u2069]/g;

/** Unicode sets these blocks aside for scripts that run from right to left. */
const RIGHT_TO_LEFT = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\u200f]`;
const HAS_RIGHT_TO_LEFT = new RegExp(RIGHT_TO_LEFT, 'u');
/** This matches a finished isolate, or else a stray mark of one, or else words that run from right to left. */
const DIRECTED_RUN = new RegExp(
  String.raw`(\u2068[^\u2066-\u2069]*\u2069)|[\u2066-\u2069]|(${RIGHT_TO_LEFT}(?:[ '".\p{Join_Control}-]{0,3}${RIGHT_TO_LEFT})*)`,
  'gu',
);

/** Control characters become a space. Marks that force a direction on the rest of the line go. */
const withoutControls = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replace(/[\u202a-\u202e]/g, '');

/** Returns a label or a title without anything that would act on the text around it. */
export const plainLabel = (label: string): string => withoutControls(label).replace(ISOLATE_MARKS, '');

/**
 * Makes a label or a title fit to be joined into a line of plain text. Hebrew or Arabic would draw the figures and names
 * beside it into its own direction, so it is isolated (UAX #9, section 2.4).
 */
export function isolated(label: string): string {
  const plain = plainLabel(label);
  return HAS_RIGHT_TO_LEFT.test(plain) ? FIRST_STRONG_ISOLATE + plain + POP_ISOLATE : plain;
}

/** Does the same for a finished line or cell, in which users' text may stand anywhere. */
export function oneLine(text: string): string {
  return withoutControls(text).replace(
    DIRECTED_RUN,
    (_run, finished: string | undefined, words: string | undefined) => finished ?? isolated(words ?? ''),
  );
}

/** Joins the lines of a reply for people. No label in them can add a line, or send a terminal an escape code. */
export const replyLines = (lines: readonly string[]): string => joinLines(lines.map(oneLine));
