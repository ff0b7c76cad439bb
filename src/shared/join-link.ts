// The links that join a call on Zoom, Meet, Teams, Webex or Jitsi. Each pattern is of a host and then a path.
const CALLS = [
  /^(?:[\w-]+\.)*zoom(?:gov)?\.(?:us|com)\/(?:j|my|w|s|wc)\//,
  /^meet\.google\.com\/[\w-]/,
  /^(?:[\w-]+\.)*teams\.(?:microsoft\.(?:com|us)|live\.com|cloud\.microsoft)\/(?:l\/meetup-join|meet)\//,
  /^(?:[\w-]+\.)+webex\.com\/(?:meet\/|join\/|.*j\.php|wbxmjs\/)/,
  /^(?:meet\.jit\.si|8x8\.vc)\/[^/]/,
];
const MAX_URL_LENGTH = 2000;

function parsed(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export function isJoinUrl(text: string): boolean {
  const url = text.length <= MAX_URL_LENGTH ? parsed(text) : undefined;
  return url?.protocol === 'https:' && url.username === '' && CALLS.some((call) => call.test(url.host + url.pathname));
}

/** Outlook and Google wrap links in ones of their own. */
function unwrapped(link: string): string {
  const url = parsed(link);
  const isWrapper = url && /(?:\.safelinks\.protection\.outlook|^www\.google)\.com$/.test(url.host);
  return (isWrapper ? (url.searchParams.get('url') ?? url.searchParams.get('q')) : null) ?? link;
}

export function findJoinUrl(text: string): string | undefined {
  const links = text.match(/https:\/\/[^\s<>"']+/gi) ?? [];
  return links.map((link) => unwrapped(link.replaceAll('&amp;', '&').replace(/[.,;:!?)\]]{1,5}$/, ''))).find(isJoinUrl);
}
