// Finds and reads the calendars of a CalDAV account (RFC 4791 and RFC 6764). Nothing is ever written to it.
import { propfind } from 'tsdav';
import { msgWithId, type Message } from '../../../shared/message.ts';
import { isRecord } from '../../../shared/records.ts';
import { decodeText } from '../../util/text-encoding.ts';
import { RemoteError } from '../errors.ts';
import type { CalendarAddress } from './address.ts';
import { requireSuccess, type CalendarHttp } from './http.ts';

export interface DavCalendar {
  readonly name: string;
  readonly url: string;
}

interface Resource {
  readonly url: string;
  readonly props: Record<string, unknown>;
}

const WANTED = [
  'd:resourcetype',
  'd:displayname',
  'd:current-user-principal',
  'c:calendar-home-set',
  'c:supported-calendar-component-set',
  'cs:getctag',
];
const ALL_EVENTS = `<?xml version="1.0" encoding="utf-8"?>
<c:calendar-query xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav">
<d:prop><d:getetag/><c:calendar-data/></d:prop>
<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VEVENT"/></c:comp-filter></c:filter>
</c:calendar-query>`;

function textIn(value: unknown): string | undefined {
  if (Array.isArray(value)) return textIn(value[0]);
  if (isRecord(value)) return textIn(value._cdata ?? value.href);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** Returns nothing where the address is no WebDAV resource. */
async function describe(http: CalendarHttp, address: CalendarAddress, depth: '0' | '1'): Promise<Resource[]> {
  let base = address.url;
  const responses = await propfind({
    url: address.url,
    depth,
    props: Object.fromEntries(WANTED.map((name) => [name, {}])),
    async fetch(_url, init) {
      const headers = { depth, 'content-type': 'application/xml; charset=utf-8' };
      const reply = await http.send(address, { method: 'PROPFIND', headers, body: init?.body as string });
      if (reply.status === 401) requireSuccess(reply, address);
      base = reply.url;
      return new Response(reply.status === 207 ? reply.bytes : null, {
        status: reply.status === 207 ? 207 : 404,
        headers,
      });
    },
  });
  return responses.flatMap(({ href, props }) =>
    props && href && URL.canParse(href, base) ? { url: new URL(href, base).href, props } : [],
  );
}

/** A server may name a sibling host, as iCloud does. Any other would get a password that was not meant for it. */
function within(address: CalendarAddress, url: string): CalendarAddress {
  const [own, named] = [new URL(address.url), new URL(url)];
  const parent = ({ hostname }: URL): string => hostname.replace(/^[^.]+\.(?=.+\.[a-z])/, '');
  if (named.origin === own.origin || (named.protocol === 'https:' && parent(named) === parent(own)))
    return { ...address, url };
  throw new RemoteError(
    'remote_failed',
    msgWithId(
      'calendar.other_host',
      'The server keeps its calendars on {host}. If you trust that host, use its address.',
      { host: named.host },
    ),
  );
}

function calendarsAmong(resources: Resource[]): DavCalendar[] {
  return resources.flatMap(({ url, props: { resourcetype, displayname, supportedCalendarComponentSet: kinds } }) => {
    const holdsEvents =
      !/V(?:TODO|JOURNAL)/.test(JSON.stringify(kinds ?? '')) || JSON.stringify(kinds).includes('VEVENT');
    return isRecord(resourcetype) && 'calendar' in resourcetype && holdsEvents
      ? { url, name: textIn(displayname) ?? 'Calendar' }
      : [];
  });
}

/** The address may be that of the server, of the account, or of one calendar. */
export async function findCalendars(http: CalendarHttp, address: CalendarAddress): Promise<DavCalendar[]> {
  const follow = async (from: Resource | undefined, property: string, depth: '0' | '1'): Promise<Resource[]> => {
    const href = from && textIn(from.props[property]);
    return href && URL.canParse(href, from.url)
      ? describe(http, within(address, new URL(href, from.url).href), depth)
      : [];
  };
  let start = await describe(http, address, '0');
  if (start.length === 0)
    start = await describe(http, { ...address, url: new URL('/.well-known/caldav', address.url).href }, '0');
  let found = calendarsAmong(start);
  if (found.length === 0) {
    const [principal] = await follow(start[0], 'currentUserPrincipal', '0');
    found = calendarsAmong(await follow(principal ?? start[0], 'calendarHomeSet', '1'));
  }
  return found.map(({ name, url }, index) => {
    const namesakes = found.slice(0, index).filter((other) => other.name === name).length;
    return { name: namesakes > 0 ? `${name} (${namesakes + 1})` : name, url: within(address, url).url };
  });
}

/** Returns a value that changes with the calendar, if the server has one. */
export async function calendarTag(http: CalendarHttp, address: CalendarAddress): Promise<string | undefined> {
  return textIn((await describe(http, address, '0'))[0]?.props.getctag);
}

const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function xmlText(content: string): string {
  return content.replace(
    /<!\[CDATA\[(.*?)\]\]>|&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gis,
    (whole, data?: string, code?: string, name?: string) =>
      data ?? (code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? whole)),
  );
}

const incomplete = (why: Message): RemoteError =>
  new RemoteError(
    'remote_failed',
    msgWithId('calendar.partial', 'The server sent only a part of the calendar: {cause}.', { cause: why }),
  );

/** Returns the event in one item of a reply. An item that failed must not pass for an event that was deleted. */
function eventIn(item: string): string[] {
  const [before = '', data = '', after = ''] = item.split(/<\/?(?:[\w-]+:)?calendar-data\b[^<>]*(?<!\/)>/);
  const statuses = [...`${before}${after}`.matchAll(/status[^<>]*>\s*HTTP\/[\d.]+ (\d{3})/g)].map(([, code]) =>
    Number(code),
  );
  if (statuses.includes(507))
    throw incomplete(msgWithId('calendar.partial_by_limit', 'it has more events than it will give at once (507)'));
  const text = xmlText(data).trim();
  if (/END:VCALENDAR$/i.test(text)) return [text];
  // Some servers list the calendar itself among its events.
  const isCollection = /\/\s*<\/(?:[\w-]+:)?href>/.test(before) && statuses.every((code) => code < 300 || code === 404);
  if (isCollection && text === '') return [];
  const failure = statuses.find((code) => code >= 300);
  throw incomplete(
    failure
      ? msgWithId('calendar.partial_by_status', 'it answered {status} for an event', { status: failure })
      : msgWithId('calendar.partial_event', 'an event is empty or cut off'),
  );
}

/** Returns every event, unexpanded, as one text. The reply can be megabytes long, so no tree is built from it. */
export async function downloadEvents(http: CalendarHttp, address: CalendarAddress): Promise<string> {
  const headers = { depth: '1', 'content-type': 'application/xml; charset=utf-8' };
  const reply = await http.send(address, { method: 'REPORT', headers, body: ALL_EVENTS });
  requireSuccess(reply, address);
  const text = decodeText(reply.bytes);
  // Whatever else came, such as a login page, is left for the reader of calendars to name.
  if (reply.status !== 207) return text;
  if (!/<\/(?:[\w-]+:)?multistatus\s*>|<(?:[\w-]+:)?multistatus\b[^<>]*\/>/.test(text))
    throw incomplete(
      text.trim() === ''
        ? msgWithId('calendar.empty_reply', 'its reply is empty')
        : msgWithId('calendar.cut_off_reply', 'its reply is cut off'),
    );
  const items = text.split(/<(?:[\w-]+:)?response(?:\s[^<>]*)?>/).slice(1);
  return items.flatMap(eventIn).join('\n') || 'BEGIN:VCALENDAR\nEND:VCALENDAR';
}
