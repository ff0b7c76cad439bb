// The links that join a call on the services that are known. Each pattern is of a host and then a path.
const CALLS = [
  /^(?:[\w-]+\.)*zoom(?:gov)?\.(?:us|com)\/(?:j|my|w|s|wc)\//,
  /^meet\.google\.com\/[\w-]/,
  /^(?:[\w-]+\.)*teams\.(?:microsoft\.(?:com|us)|live\.com|cloud\.microsoft)\/(?:l\/meetup-join|meet)\//,
  /^(?:[\w-]+\.)+webex\.com\/(?:meet\/|join\/|.*j\.php|wbxmjs\/)/,
  /^(?:meet\.jit\.si|8x8\.vc)\/[^/]/,
  /^app\.slack\.com\/huddle\//,
  /^(?:[\w-]+\.)?whereby\.com\/(?!information\b|blog\b)[\w-]/,
  /^(?:meet\.goto\.com\/[\w-]|(?:[\w-]+\.)?gotomeeting\.com\/join\/|(?:www\.)?gotomeet\.me\/[\w-])/,
  /^meet\.proton\.me\/join\//,
];
const MAX_URL_LENGTH = 2000;

function parsed(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export function isPlainHttps(text: string): boolean {
  const url = text.length <= MAX_URL_LENGTH ? parsed(text) : undefined;
  return url?.protocol === 'https:' && url.username === '' && url.password === '';
}

const addressOf = (link: string): string => `${parsed(link)?.host}${parsed(link)?.pathname}`;

export const isJoinUrl = (text: string): boolean =>
  isPlainHttps(text) && CALLS.some((call) => call.test(addressOf(text)));

/** An invitation can name any host for its call, so one that is not known is shown before the click. */
export const unknownHost = (joinUrl: string): string | undefined =>
  isJoinUrl(joinUrl) ? undefined : parsed(joinUrl)?.host;

/** Proofpoint's third form moves some characters to a list in Base64 after the link, and leaves a star for each. */
function fromProofpoint(link: string): string | undefined {
  const [, inner, listed = ''] = /\/v3\/__(.+?)__;([\w-]*)/.exec(link) ?? [];
  const bytes = listed.length % 4 === 1 ? '' : atob(listed.replaceAll('-', '+').replaceAll('_', '/'));
  const moved = [...new TextDecoder().decode(Uint8Array.from(bytes, (each) => each.charCodeAt(0)))];
  // Two stars and a letter stand for a run, in which A is two characters.
  const lengthOf = (letter = ''): number => (letter ? letter.charCodeAt(0) - 'A'.charCodeAt(0) + 2 : 1);
  return inner
    ?.replace(/\*(?:\*([A-Z]))?/g, (_star, letter?: string) => moved.splice(0, lengthOf(letter)).join(''))
    .replace(/^https:\/(?!\/)/, 'https://');
}

/** Outlook, Google and Proofpoint wrap links in ones of their own, and in each other's. */
function unwrapped(link: string): string {
  const url = parsed(link);
  let inner: string | null | undefined;
  if (url && /(?:\.safelinks\.protection\.outlook|^www\.google)\.com$/.test(url.host))
    inner = url.searchParams.get('url') ?? url.searchParams.get('q');
  else if (url && /^urldefense(?:\.proofpoint)?\.(?:com|us)$/.test(url.host))
    inner = url.pathname.startsWith('/v2/')
      ? new URLSearchParams(`u=${url.searchParams.get('u')?.replaceAll('-', '%').replaceAll('_', '/')}`).get('u')
      : (fromProofpoint(link) ?? url.searchParams.get('u'));
  return inner && inner.length < link.length ? unwrapped(inner) : link;
}

const hasPasscode = (link: string): boolean => /[?&#](?:pwd|p|passcode|password)[=-]/i.test(link);

/** Returns the call that is `stated`, or else the first in a text. Of the links to that call, one with its passcode wins. */
export function findJoinUrl(text: string, stated?: string): string | undefined {
  const links = (text.match(/https:\/\/[^\s<>"']+/gi) ?? [])
    .filter((link) => link.length <= 2 * MAX_URL_LENGTH)
    .map((link) => unwrapped(link.replaceAll('&amp;', '&').replace(/(?<!__)[.,;:!?)\]]{1,5}$/, '')));
  const call = stated ?? links.find(isJoinUrl);
  if (call === undefined || hasPasscode(call)) return call;
  return links.find((link) => addressOf(link) === addressOf(call) && isPlainHttps(link) && hasPasscode(link)) ?? call;
}
