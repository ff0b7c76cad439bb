import { quote } from '../engine/errors.ts';
import { isLogged, log } from '../host/log.ts';
import type { Fetch } from './app.ts';
import { identify, OWNER, type Keys } from './callers.ts';
import { failureResponse, HttpError } from './failures.ts';

export interface Policy extends Keys {
  /** Lower-case names under which this server may be addressed; IPv6 addresses are in brackets. */
  readonly hostNames: ReadonlySet<string>;
}

/** A foreign name is how a page that has rebound its DNS to this computer shows itself. */
function checkHost(host: string, policy: Policy): void {
  if (policy.hostNames.has(host.replace(/:\d*$/, ''))) return;
  throw new HttpError(403, 'forbidden_host', `The host ${quote(host)} is not this server. Address it as localhost.`);
}

/** Gives the origin of a page that is not ours, if the user has allowed it. */
function guestOrigin(request: Request, host: string, isApi: boolean, policy: Policy): string | undefined {
  const origin = request.headers.get('origin');
  const isOurs = (name: string): boolean => origin === `http://${name}${/:\d+$/.exec(host)?.[0] ?? ''}`;
  if (origin !== null && ![...policy.hostNames].some(isOurs)) {
    if (policy.store.settings.get('allowedOrigins').includes(origin)) return origin;
    throw new HttpError(
      403,
      'forbidden_origin',
      `Pages from ${quote(origin)} may not call Orrery, unless Settings allows them.`,
    );
  }
  if (isApi && request.headers.get('sec-fetch-site') === 'cross-site') {
    throw new HttpError(403, 'forbidden_origin', 'Pages from other sites may not call Orrery.');
  }
  return undefined;
}

const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-allow-private-network': 'true',
  'access-control-max-age': '600',
};

/** An allowed page may use the API, but never manage tokens or origins. */
async function answerGuest(fetch: Fetch, request: Request, origin: string, policy: Policy): Promise<Response> {
  let response: Response;
  try {
    const caller = request.method === 'OPTIONS' ? undefined : identify(request, policy);
    response = caller
      ? await fetch(request, { ...caller, role: caller.role === 'read' ? 'read' : 'write' })
      : new Response(null, { status: 204, headers: PREFLIGHT_HEADERS });
  } catch (error) {
    response = failureResponse(error);
  }
  response.headers.set('access-control-allow-origin', origin);
  response.headers.set('access-control-expose-headers', 'retry-after');
  response.headers.set('vary', 'origin');
  return response;
}

/** Whatever is not plainly a file of the interface counts as the API, however its path is spelt. */
const PAGE_URL = /^https?:\/\/[^/]+\/(?:(?:assets\/)?[\w.-]+\.(?:html|js|css|svg|png|woff2))?(?:\?|$)/;

function admit(fetch: Fetch, request: Request, policy: Policy): Response | Promise<Response> {
  try {
    const host = request.headers.get('host')?.toLowerCase() ?? '';
    const isApi = !PAGE_URL.test(request.url);
    checkHost(host, policy);
    const origin = guestOrigin(request, host, isApi, policy);
    if (origin !== undefined) return answerGuest(fetch, request, origin, policy);
    return fetch(request, isApi ? identify(request, policy) : { ...OWNER, role: 'read' });
  } catch (error) {
    return failureResponse(error);
  }
}

/** Decides who gets in over HTTP. The desktop's own windows do not come this way. */
export function guard(fetch: Fetch, policy: Policy): (request: Request) => Response | Promise<Response> {
  return (request) => {
    if (!isLogged('debug')) return admit(fetch, request, policy);
    const startedMs = performance.now();
    return Promise.resolve(admit(fetch, request, policy)).then((response) => {
      // The query string is left out: it holds what people typed.
      log(
        'debug',
        `${request.method} ${new URL(request.url).pathname} ${response.status} ${(performance.now() - startedMs).toFixed(1)} ms`,
      );
      return response;
    });
  };
}
