import { createHash, timingSafeEqual } from 'node:crypto';
import { quote } from '../engine/errors.ts';
import type { Fetch } from './app.ts';
import { failureResponse, HttpError } from './failures.ts';

export interface Policy {
  /** Lower-case names under which this server may be addressed; IPv6 addresses are in brackets. */
  readonly hostNames: ReadonlySet<string>;
  readonly token: string | undefined;
}

const sha256 = (text: string): Buffer => createHash('sha256').update(text).digest();

/** A foreign name is how a page that has rebound its DNS to this computer shows itself. */
function checkHost(host: string, policy: Policy): void {
  if (policy.hostNames.has(host.replace(/:\d*$/, ''))) return;
  throw new HttpError(403, 'forbidden_host', `The host ${quote(host)} is not this server. Address it as localhost.`);
}

function checkOrigin(request: Request, host: string, isApi: boolean, policy: Policy): void {
  const origin = request.headers.get('origin');
  const port = /:\d+$/.exec(host)?.[0] ?? '';
  if (origin !== null && ![...policy.hostNames].some((name) => origin === `http://${name}${port}`)) {
    throw new HttpError(403, 'forbidden_origin', `Pages from ${quote(origin)} may not call Orrery.`);
  }
  if (isApi && request.headers.get('sec-fetch-site') === 'cross-site') {
    throw new HttpError(403, 'forbidden_origin', 'Pages from other sites may not call Orrery.');
  }
}

function checkToken(request: Request, token: string): void {
  const given = /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (given !== undefined && timingSafeEqual(sha256(given), sha256(token))) return;
  const message =
    given === undefined ? 'Tokens are on. Send the header Authorization: Bearer <token>.' : 'That token is not valid.';
  throw new HttpError(401, 'unauthorized', message, { 'www-authenticate': 'Bearer' });
}

/** Whatever is not plainly a file of the interface counts as the API, however its path is spelt. */
const PAGE_URL = /^https?:\/\/[^/]+\/(?:(?:assets\/)?[\w.-]+\.(?:html|js|css|svg|png|woff2))?(?:\?|$)/;

/** Decides who gets in over HTTP. The desktop's own windows do not come this way. */
export function guard(fetch: Fetch, policy: Policy): Fetch {
  return (request) => {
    try {
      const host = request.headers.get('host')?.toLowerCase() ?? '';
      const isApi = !PAGE_URL.test(request.url);
      checkHost(host, policy);
      checkOrigin(request, host, isApi, policy);
      if (isApi && policy.token !== undefined) checkToken(request, policy.token);
    } catch (error) {
      return failureResponse(error);
    }
    return fetch(request);
  };
}
