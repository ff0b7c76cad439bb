import { listOf, msg, quoted, sentences } from '../../../shared/message.ts';
import { decodeCalendar } from '../../host/calendar-bytes.ts';
import type { Feed, Validators } from '../../store/feeds.ts';
import { InputError } from '../../util/errors.ts';
import { nameKey } from '../../util/names.ts';
import { readAddress, withoutAddress, type CalendarAddress } from './address.ts';
import { calendarTag, downloadEvents, findCalendars, type DavCalendar } from './caldav.ts';
import { requireSuccess, type CalendarHttp } from './http.ts';

export interface CalendarSource {
  readonly kind: Exclude<Feed['kind'], 'file'>;
  readonly address: CalendarAddress;
  readonly name?: string;
}

export interface Download {
  /** The text is undefined if the calendar has not changed. */
  readonly text: string | undefined;
  readonly validators: Validators;
}

function choose(calendars: DavCalendar[], wanted: string | undefined): DavCalendar {
  const [only, other] =
    wanted === undefined
      ? calendars
      : calendars.filter(({ name }) => name === wanted || (nameKey(name) || name) === nameKey(wanted));
  if (only && (!other || wanted !== undefined)) return only;
  const problem =
    wanted === undefined
      ? msg('The account has several calendars.')
      : msg('The account has no calendar {name}.', { name: quoted(wanted) });
  const error = new InputError(
    'choose_calendar',
    sentences(
      problem,
      msg('Choose one of: {choices}.', {
        choices: listOf(
          calendars.map(({ name }) => name),
          'comma',
        ),
      }),
    ),
    'calendar',
  );
  error.candidates = calendars.map(({ name }) => ({ id: name, name }));
  throw error;
}

export class CalendarClient {
  readonly #http: CalendarHttp;

  constructor(http: CalendarHttp) {
    this.#http = http;
  }

  /** An address with a login is a CalDAV account, unless it turns out to be a plain file behind a password. */
  async locate(given: CalendarAddress, calendarName: string | undefined): Promise<CalendarSource> {
    const address = readAddress(given);
    const mayBeAccount = address.username !== undefined && !new URL(address.url).pathname.endsWith('.ics');
    const calendars = mayBeAccount ? await findCalendars(this.#http, address) : [];
    if (calendars.length === 0) return { kind: 'subscription', address };
    const { name, url } = choose(calendars, calendarName);
    return { kind: 'caldav', address: { ...address, url }, name };
  }

  async download({ kind, address }: CalendarSource, known: Validators = {}): Promise<Download> {
    if (kind === 'caldav') {
      const etag = await calendarTag(this.#http, address);
      return {
        text:
          etag !== undefined && etag === known.etag
            ? undefined
            : withoutAddress(await downloadEvents(this.#http, address), [address.url]),
        validators: { etag },
      };
    }
    const headers = {
      accept: 'text/calendar, */*;q=0.5',
      ...(known.etag && { 'if-none-match': known.etag }),
      ...(known.lastModified && { 'if-modified-since': known.lastModified }),
    };
    const reply = await this.#http.send(address, { headers });
    requireSuccess(reply, address);
    if (reply.status === 304) return { text: undefined, validators: known };
    const validators = {
      etag: reply.headers.get('etag') ?? undefined,
      lastModified: reply.headers.get('last-modified') ?? undefined,
    };
    const charset = /charset="?([\w-]+)/i.exec(reply.headers.get('content-type') ?? '')?.[1];
    return { text: withoutAddress(decodeCalendar(reply.bytes, charset), [address.url, reply.url]), validators };
  }
}
