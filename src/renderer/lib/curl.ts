import type { ActionName } from './api.svelte.ts';

const shellQuote = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** The command, for a POSIX shell, that asks what the page asked. */
export function curlCommand(apiUrl: string, action: ActionName, input: unknown): string {
  return `curl ${shellQuote(`${apiUrl}/${action}`)} -d ${shellQuote(JSON.stringify(input))}`;
}
