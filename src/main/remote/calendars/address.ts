// A calendar's address is a secret, so no error here ever quotes it.
import { unescape } from 'node:querystring';
import { msg, type Message } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { isOnThisComputer } from '../network.ts';

export interface CalendarAddress {
  readonly url: string;
  readonly username?: string;
  readonly password?: string;
}

const MAX_LENGTH = 4000;

const refuse = (reason: Message): InputError => new InputError('invalid_value', reason, 'url');

export const isSafeForPasswords = (url: URL): boolean => url.protocol === 'https:' || isOnThisComputer(url);

/** Reads an address as people paste it: with webcal, with no scheme, in brackets, or with a password in it. */
export function readAddress(given: CalendarAddress): CalendarAddress {
  const typed = given.url.trim().replace(/^["'<]|["'>]$/g, '');
  if (typed.length + (given.username ?? '').length + (given.password ?? '').length > MAX_LENGTH)
    throw refuse(msg('The address and the password have over {limit} characters.', { limit: MAX_LENGTH }));
  const isWebcal = /^webcals?:/i.test(typed);
  const hasScheme = /^[a-z][a-z\d+-]*:(?!\d)/i.test(typed);
  const text = isWebcal ? typed.replace(/^\w+/, 'https') : hasScheme ? typed : `https://${typed}`;
  if (!URL.canParse(text) || /^[/\\]/.test(typed))
    throw refuse(msg('That is no web address. It should start with https:// or webcal://.'));
  const url = new URL(text);
  if (!/^https?:$/.test(url.protocol))
    throw refuse(
      msg('Only http, https and webcal addresses are fetched. For a file on this computer, choose the file.'),
    );
  // A server on this computer has no certificate, as with Orrery's own feeds.
  if (/^webcal:/i.test(typed) && isOnThisComputer(url)) url.protocol = 'http:';
  const username = given.username?.trim() || unescape(url.username) || undefined;
  const password = given.password || unescape(url.password) || undefined;
  [url.username, url.password, url.hash] = ['', '', ''];
  if ((username ?? password) !== undefined && !isSafeForPasswords(url))
    throw refuse(msg('A password is never sent over plain http, except to this computer. Use an https address.'));
  return { url: url.href, username, password };
}

/** A piece of an address that is this long, and has a digit, is a key. */
const KEY = /^(?=.*\d)[\w-]{16,}$/;

/** Blanks the secret part of addresses that a calendar quotes inside itself, as in URL, SOURCE or its name. */
export function withoutAddress(text: string, urls: readonly string[]): string {
  const secrets = urls.flatMap((each) => {
    const { pathname, search, host } = new URL(each);
    const rest = pathname + search;
    const forms = [rest, unescape(rest), rest.replace(/[,;]/g, '\\$&'), rest.replaceAll('&', '&amp;')];
    const keys = rest
      .split(/[/?&=.]/)
      .filter((piece) => KEY.test(piece) && !rest.includes(`${piece}%40`) && !rest.includes(`${piece}@`));
    // An address that is a parameter of another, as in a link to subscribe, is encoded once more.
    const encoded = encodeURIComponent(rest);
    const encodedForms = [encoded, encoded.replace(/%[\dA-F]{2}/g, (escape) => escape.toLowerCase())];
    const withHost = (name: string, tails: string[]): (readonly [string, string])[] =>
      rest.length > 1 ? tails.map((tail) => [name + tail, name]) : [];
    return [
      ...withHost(host, forms),
      ...[host, encodeURIComponent(host), host.replace(':', '%3a')].flatMap((name) => withHost(name, encodedForms)),
      ...keys.map((key) => [key, ''] as const),
    ];
  });
  const blanked = secrets.reduce((left, [secret, blank]) => left.replaceAll(secret, blank), text);
  // A long address is folded over two lines.
  const unfolded = blanked.replace(/\r?\n[ \t]/g, '');
  return secrets.some(([secret]) => unfolded.includes(secret))
    ? secrets.reduce((left, [secret, blank]) => left.replaceAll(secret, blank), unfolded)
    : blanked;
}
