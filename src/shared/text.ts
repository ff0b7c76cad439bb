export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** Quotes text for a POSIX shell. */
export const shellQuote = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** Joins lines as a text file has them, each with its line break. */
export const joinLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** Writes `Mon, Wed and Fri`. */
export function listInWords(items: readonly string[]): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
