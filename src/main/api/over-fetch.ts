import type { App } from './app.ts';
import { OWNER } from './callers.ts';
import type { ApiRequest } from './exchange.ts';

/** `signal` tells that the caller has gone away, where the request's own does not. */
export type Fetch = (request: Request, signal?: AbortSignal) => Promise<Response>;

function toApiRequest(request: Request, signal: AbortSignal): ApiRequest {
  const { pathname, search } = new URL(request.url);
  return {
    method: request.method,
    path: pathname,
    query: search.slice(1),
    signal,
    header: (name) => request.headers.get(name) ?? undefined,
    body: () => (request.body as AsyncIterable<Uint8Array> | null) ?? [],
  };
}

/** Serves the desktop's own windows, which pass no guard and need no token. */
export function overFetch(app: App): Fetch {
  return async (request, signal = request.signal) => {
    const { body, ...rest } = await app(toApiRequest(request, signal), OWNER);
    return new Response(body, rest);
  };
}
