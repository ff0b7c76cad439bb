// Requests to a calendar's server. Errors name the host alone, since the rest of an address may be a secret.
import { msgWithId, sentences, type Message } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { RemoteError } from '../errors.ts';
import { isOnThisComputer, type OutsideFetch } from '../network.ts';
import { retryAfterMs } from '../rate-limited-client.ts';
import { isSafeForPasswords, type CalendarAddress } from './address.ts';
import { digestAuthorization } from './digest.ts';

export const MAX_CALENDAR_BYTES = 20 * 2 ** 20;
const MAX_REDIRECTS = 8;
/** A reply that trickles in may take this many time-outs in all. */
const MAX_TIMEOUTS = 4;

export interface CalendarReply {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Where the reply came from, after any redirects. */
  readonly url: string;
}

export interface CalendarRequest {
  readonly method?: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
}

export const calendarTooLarge = (): InputError =>
  new InputError(
    'too_large',
    msgWithId('calendar.too_large', 'The calendar is over the limit of {limit} MB.', {
      limit: MAX_CALENDAR_BYTES / 2 ** 20,
    }),
  );

async function readBytes(response: Response, onChunk: () => void): Promise<Uint8Array<ArrayBuffer>> {
  if (Number(response.headers.get('content-length')) > MAX_CALENDAR_BYTES) throw calendarTooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    onChunk();
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_CALENDAR_BYTES) throw calendarTooLarge();
  }
  return Buffer.concat(chunks);
}

/** Throws unless the server has given what was asked for. */
export function requireSuccess({ status, headers, url }: CalendarReply, address: CalendarAddress): void {
  const { host, origin } = new URL(url);
  if (status < 300 || status === 304) return;
  if (status === 401 || status === 403) {
    if (address.username !== undefined && origin !== new URL(address.url).origin)
      throw new InputError(
        'wrong_password',
        msgWithId(
          'calendar.password_withheld',
          'The server sent Orrery on to {host}, which is not given your password. If you trust it, use its address.',
          { host },
        ),
        'url',
      );
    throw address.username === undefined
      ? new InputError(
          'needs_password',
          msgWithId(
            'calendar.needs_password',
            "{host} wants a login. Use the calendar's secret address, or give a user name and a password.",
            { host },
          ),
          'url',
        )
      : new InputError(
          'wrong_password',
          msgWithId(
            'calendar.wrong_password',
            '{host} refused the user name or the password. Many services need an app password here.',
            { host },
          ),
          'password',
        );
  }
  const advice =
    (status === 404 || status === 410) &&
    msgWithId('calendar.withdrawn', 'The address is wrong, or has been withdrawn.');
  throw new RemoteError(
    'remote_failed',
    sentences(msgWithId('calendar.bad_status', '{host} answered {status}.', { host, status }), advice),
    retryAfterMs(headers.get('retry-after')),
  );
}

const SYSTEMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Macintosh; Intel Mac OS X 10_15_7',
  win32: 'Windows NT 10.0; Win64; x64',
};
/** Outside Electron there is no Chromium to take the version from. */
const USUAL_CHROME = '140.0.0.0';

/** Outlook's published calendars answer 500 to any other form. This is Electron's own, which names the app. */
function inBrowserForm(userAgent: string): string {
  const { chrome = USUAL_CHROME, electron } = process.versions as Partial<Record<string, string>>;
  const products = [userAgent.split(' ')[0], `Chrome/${chrome}`, electron && `Electron/${electron}`, 'Safari/537.36'];
  return `Mozilla/5.0 (${SYSTEMS[process.platform] ?? 'X11; Linux x86_64'}) AppleWebKit/537.36 (KHTML, like Gecko) ${products.filter(Boolean).join(' ')}`;
}

function whyUnreachable(host: string, code: string | undefined): Message {
  if (code === undefined)
    return msgWithId('calendar.no_connection', '{host} cannot be reached (no connection). Check the network.', {
      host,
    });
  if (code === 'CERT_HAS_EXPIRED' || code === 'CERT_NOT_YET_VALID')
    return msgWithId(
      'calendar.expired_certificate',
      "The certificate of {host} is out of date ({code}). Check this computer's clock, or have the certificate renewed.",
      { host, code },
    );
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return msgWithId(
      'calendar.misnamed_certificate',
      'The certificate of {host} is for another name. Use the address that it was made for.',
      { host },
    );
  if (/SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)|CERT_UNTRUSTED/.test(code))
    return msgWithId(
      'calendar.untrusted_certificate',
      "The certificate of {host} is not trusted ({code}). If you trust its issuer, add that to this computer's certificates, and start Orrery again.",
      { host, code },
    );
  return msgWithId('calendar.unreachable', '{host} cannot be reached ({code}). Check the network.', { host, code });
}

export class CalendarHttp {
  readonly #fetch: OutsideFetch;
  readonly #userAgent: string;
  readonly #timeoutMs: number;

  constructor(fetch: OutsideFetch, userAgent: string, timeoutMs: number) {
    this.#fetch = fetch;
    this.#userAgent = inBrowserForm(userAgent);
    this.#timeoutMs = timeoutMs;
  }

  /** Follows redirects by itself, so that the password goes to the address's own origin and no other. */
  async send(
    { url: firstUrl, username, password = '' }: CalendarAddress,
    request: CalendarRequest,
  ): Promise<CalendarReply> {
    let url = new URL(firstUrl);
    const { origin } = url;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const mayLogIn = username !== undefined && url.origin === origin && isSafeForPasswords(url);
      const sendWith = (authorization?: string): Promise<CalendarReply> =>
        this.#sendOnce(url, {
          ...request,
          headers: { 'user-agent': this.#userAgent, ...request.headers, ...(authorization && { authorization }) },
        });
      let reply = await sendWith(
        mayLogIn ? `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}` : undefined,
      );
      if (mayLogIn && reply.status === 401) {
        const login = { username, password, method: request.method ?? 'GET', uri: url.pathname + url.search };
        const digest = digestAuthorization(reply.headers.get('www-authenticate') ?? '', login);
        if (digest) reply = await sendWith(digest);
      }
      const location = reply.status >= 300 && reply.status < 400 ? reply.headers.get('location') : null;
      if (location === null) return reply;
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol) || next.username !== '')
        throw new RemoteError(
          'remote_failed',
          msgWithId('calendar.bad_redirect', '{host} redirects to an address that is not plain http or https.', {
            host: url.host,
          }),
        );
      if (isOnThisComputer(next) && !isOnThisComputer(url))
        throw new RemoteError(
          'remote_failed',
          msgWithId('calendar.local_redirect', '{host} redirects to this computer, which is not followed.', {
            host: url.host,
          }),
        );
      url = next;
    }
    throw new RemoteError(
      'remote_failed',
      msgWithId('calendar.endless_redirects', '{host} redirects again and again.', { host: url.host }),
    );
  }

  async #sendOnce(url: URL, request: CalendarRequest): Promise<CalendarReply> {
    const controller = new AbortController();
    const timers = [1, MAX_TIMEOUTS].map((times) => setTimeout(() => controller.abort(), times * this.#timeoutMs));
    try {
      const response = await this.#fetch(url.href, { ...request, redirect: 'manual', signal: controller.signal });
      const bytes = await readBytes(response, () => timers[0]?.refresh());
      return { status: response.status, headers: response.headers, bytes, url: url.href };
    } catch (error) {
      if (error instanceof InputError || error instanceof RemoteError) throw error;
      if (controller.signal.aborted)
        throw new RemoteError(
          'remote_timeout',
          msgWithId('calendar.timeout', '{host} did not answer in time.', { host: url.host }),
        );
      const { code } = ((error as Error).cause ?? {}) as { code?: string };
      throw new RemoteError('remote_unreachable', whyUnreachable(url.host, code));
    } finally {
      timers.forEach(clearTimeout);
      controller.abort();
    }
  }
}
