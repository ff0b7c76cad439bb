import type { ActionName, InputOf, OutputOf } from '../../main/actions/index.ts';
import type { Failure } from '../../main/app/failure.ts';
import { t, voice } from './say.svelte.ts';

export type { ActionName, InputOf, OutputOf };
export type Clock = OutputOf<'list_clocks'>['clocks'][number];
export type FoundPlace = OutputOf<'search_places'>['places'][number];
export type SavedLocation = OutputOf<'save_location'>;

export class ApiError extends Error {
  readonly code: string;
  readonly field: string | undefined;
  readonly candidates: Failure['candidates'];

  constructor({ error, code, field, candidates }: Failure) {
    super(error);
    this.code = code;
    this.field = field;
    this.candidates = candidates;
  }
}

export function toApiError(error: unknown): ApiError {
  return error instanceof ApiError ? error : new ApiError({ error: String(error), code: 'page_error' });
}

const TOKEN_KEY = 'orrery.token';

export const access = $state({ needsToken: false, isTokenTooNarrow: false });

export function storedToken(): string | null {
  return localStorage.getItem(TOKEN_KEY);
}

export function hasToken(): boolean {
  return storedToken() !== null;
}

/** A request from before this page was given a token says nothing about that token. */
export function noteRefusal(sentToken: string | null, isTooNarrow = false): void {
  if (sentToken !== storedToken()) return;
  access.needsToken = true;
  access.isTokenTooNarrow = isTooNarrow;
}

export function rememberToken(token: string): void {
  localStorage.setItem(TOKEN_KEY, token);
}

export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const token = storedToken();
  const headers = {
    'orrery-locale': navigator.language,
    'orrery-language': voice.language,
    ...(token !== null && { authorization: `Bearer ${token}` }),
  };
  const response = await fetch(`/api/${path}`, { ...init, headers }).catch(() => {
    throw new ApiError({ error: t('Orrery is not answering. Is it still running?'), code: 'unreachable' });
  });
  // Only a clocks token is refused the settings, and no view can do without them.
  const isTooNarrow = response.status === 403 && path === 'get_settings';
  if (response.status === 401 || isTooNarrow) noteRefusal(token, isTooNarrow);
  if (!response.ok) throw new ApiError((await response.json()) as Failure);
  return response;
}

export async function call<Name extends ActionName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
  const response = await request(name, { method: 'POST', body: JSON.stringify(input) });
  return (await response.json()) as OutputOf<Name>;
}

/** Sends a file's bytes to an action that reads one. */
export async function upload<Name extends ActionName>(
  name: Name,
  file: Blob,
  { dryRun = false } = {},
): Promise<OutputOf<Name>> {
  const body = new Blob([file], { type: 'application/octet-stream' });
  return (await (await request(`${name}?dryRun=${dryRun}`, { method: 'POST', body })).json()) as OutputOf<Name>;
}
