export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** For a POSIX shell. */
export const shellQuote = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
