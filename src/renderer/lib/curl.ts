import { shellQuote } from '../../shared/text.ts';
import type { ActionName } from './api.svelte.ts';
import { app } from './settings.svelte.ts';

/** The command, for a POSIX shell, that asks what the page asked. */
export function curlCommand(apiUrl: string, action: ActionName, input: unknown): string {
  const token = app.status?.needsToken ? ' -H "Authorization: Bearer $TOKEN"' : '';
  return `curl ${shellQuote(`${apiUrl}/${action}`)}${token} -d ${shellQuote(JSON.stringify(input))}`;
}
