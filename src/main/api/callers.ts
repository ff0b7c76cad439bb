// Who a request comes from, by its token.
import { timingSafeEqual } from 'node:crypto';
import { msg, type Message } from '../../shared/message.ts';
import { SECOND_MS } from '../../shared/units.ts';
import { SHARED_FEED_PATH } from '../actions/feeds/sharing.ts';
import { log } from '../host/log.ts';
import { sha256 } from '../host/secrets.ts';
import { StorageError } from '../store/database.ts';
import type { Store } from '../store/store.ts';
import type { Role } from '../store/tokens.ts';
import type { ApiRequest } from './exchange.ts';
import { HttpError } from './failures.ts';

export interface Caller {
  readonly role: Role;
  /** A connection that outlasts its request asks this. It turns false once its token is revoked, or one is needed. */
  isStillAllowed(): boolean;
}

export const OWNER: Caller = { role: 'admin', isStillAllowed: () => true };

export interface AuthOptions {
  readonly store: Store;
  readonly nowMs: () => number;
  /** The token in ORRERY_TOKEN, which may do anything and has no limits. */
  readonly token: string | undefined;
  readonly tokensForced: boolean;
}

function needsToken({ store, tokensForced }: AuthOptions): boolean {
  return tokensForced || store.settings.get('tokensOn');
}

const unauthorized = (reason: Message): HttpError =>
  new HttpError(401, 'unauthorized', reason, { 'www-authenticate': 'Bearer' });

/** An ordinary write by another process is over within this time. */
const COUNT_PATIENCE_MS = 100;

function countRequest({ store, nowMs }: AuthOptions, id: number): void {
  const spend = (): ReturnType<typeof store.tokens.spend> => store.writeUnsynced(() => store.tokens.spend(id, nowMs()));
  // During a long write, such as a restore, the request is answered now and counted afterwards.
  if (store.isLocked(COUNT_PATIENCE_MS))
    return void store
      .whenUnlocked()
      .then(spend)
      .catch((error: Error) => log('warn', error.message));
  try {
    const over = spend();
    if (!over) return;
    const seconds = Math.max(1, Math.ceil((over.untilMs - nowMs()) / SECOND_MS));
    const values = { limit: over.max, seconds };
    const [code, reason] =
      over.limit === 'perDay'
        ? ['quota_exceeded', msg('This token may make {limit} requests a day. Try again in {seconds} s.', values)]
        : ['rate_limited', msg('This token may make {limit} requests a minute. Try again in {seconds} s.', values)];
    throw new HttpError(429, code, reason, {
      'retry-after': String(seconds),
    });
  } catch (error) {
    // On a full disk the time can still be told.
    if (!(error instanceof StorageError)) throw error;
    log('warn', error.message);
  }
}

export function identify(request: ApiRequest, auth: AuthOptions): Caller {
  if (!needsToken(auth)) return { role: 'admin', isStillAllowed: () => !needsToken(auth) };
  // A calendar app cannot send a header, so the address of a feed holds a key to that feed alone.
  const key = SHARED_FEED_PATH.test(request.path) ? new URLSearchParams(request.query).get('key') : null;
  if (key !== null) {
    if (!auth.store.feedKeys.opens(key, request.path)) throw unauthorized(msg('That key does not open this feed.'));
    return { role: 'read', isStillAllowed: () => auth.store.feedKeys.opens(key, request.path) };
  }
  const given = /^Bearer +(.+)$/i.exec(request.header('authorization') ?? '')?.[1];
  if (given === undefined) throw unauthorized(msg('Tokens are on. Send the header Authorization: Bearer <token>.'));
  const hash = sha256(given);
  if (auth.token !== undefined && timingSafeEqual(hash, sha256(auth.token))) return OWNER;
  const found = auth.store.tokens.find(hash);
  if (!found) throw unauthorized(msg('That token is not valid.'));
  countRequest(auth, found.id);
  return { role: found.role, isStillAllowed: () => auth.store.tokens.find(hash) !== undefined };
}
