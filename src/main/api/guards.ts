import { msg, quoted } from '../../shared/message.ts';
import { log } from '../host/log.ts';
import type { App } from './app.ts';
import { identify, OWNER, type AuthOptions } from './callers.ts';
import type { ApiRequest, Reply } from './exchange.ts';
import { failureReply, HttpError } from './failures.ts';

export interface Policy extends AuthOptions {
  /** Lower-case names under which this server may be addressed; IPv6 addresses are in brackets. */
  readonly hostNames: ReadonlySet<string>;
}

/** A foreign name is how a page that has rebound its DNS to this computer shows itself. */
function checkHost(host: string, policy: Policy): void {
  if (policy.hostNames.has(host.replace(/:\d*$/, ''))) return;
  throw new HttpError(
    403,
    'forbidden_host',
    msg('The host {host} is not this server. Address it as localhost.', { host: quoted(host) }),
  );
}

const isAllowed = (origin: string, { store }: Policy): boolean => store.settings.get('allowedOrigins').includes(origin);

/** Gives the origin of a page that is not ours, if the user has allowed it. */
function guestOrigin(request: ApiRequest, host: string, isApi: boolean, policy: Policy): string | undefined {
  const origin = request.header('origin');
  const isOurs = (name: string): boolean => origin === `http://${name}${/:\d+$/.exec(host)?.[0] ?? ''}`;
  if (origin !== undefined && ![...policy.hostNames].some(isOurs)) {
    if (isAllowed(origin, policy)) return origin;
    throw new HttpError(
      403,
      'forbidden_origin',
      msg('Pages from {origin} may not call Orrery, unless Settings allows them.', { origin: quoted(origin) }),
    );
  }
  if (isApi && request.header('sec-fetch-site') === 'cross-site') {
    throw new HttpError(403, 'forbidden_origin', msg('Pages from other sites may not call Orrery.'));
  }
  return undefined;
}

const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': 'authorization, content-type, orrery-language',
  'access-control-allow-private-network': 'true',
  'access-control-max-age': '600',
};

/** An allowed page may use the API, but never manage tokens or origins. */
async function answerGuest(app: App, request: ApiRequest, origin: string, policy: Policy): Promise<Reply> {
  let reply: Reply;
  try {
    const caller = request.method === 'OPTIONS' ? undefined : identify(request, policy);
    reply = caller
      ? await app(request, {
          role: caller.role === 'admin' ? 'write' : caller.role,
          isStillAllowed: () => caller.isStillAllowed() && isAllowed(origin, policy),
        })
      : { status: 204, headers: PREFLIGHT_HEADERS, body: null };
  } catch (error) {
    reply = failureReply(error, request);
  }
  const allowance = {
    'access-control-allow-origin': origin,
    'access-control-expose-headers': 'retry-after',
    vary: 'origin',
  };
  return { ...reply, headers: { ...reply.headers, ...allowance } };
}

/** Whatever is not plainly a file of the interface counts as the API, however its path is spelt. */
const PAGE_PATH = /^\/(?:(?:assets\/)?[\w.-]+\.(?:html|js|css|svg|png|woff2)|messages\/\w+\.json)?$/;

async function admit(app: App, request: ApiRequest, policy: Policy): Promise<Reply> {
  const host = request.header('host')?.toLowerCase() ?? '';
  const isApi = !PAGE_PATH.test(request.path);
  checkHost(host, policy);
  const origin = guestOrigin(request, host, isApi, policy);
  if (origin !== undefined) return answerGuest(app, request, origin, policy);
  return app(request, isApi ? identify(request, policy) : { ...OWNER, role: 'read' });
}

/** Decides who gets in over HTTP. The desktop's own windows do not come this way. */
export function guard(app: App, policy: Policy): (request: ApiRequest) => Promise<Reply> {
  return async (request) => {
    const startedMs = performance.now();
    const reply = await admit(app, request, policy).catch((error: unknown) => failureReply(error, request));
    // The query string is left out: it holds what people typed.
    log('debug', `${request.method} ${request.path} ${reply.status} ${(performance.now() - startedMs).toFixed(1)} ms`);
    return reply;
  };
}
