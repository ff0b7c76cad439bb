// Addresses that open a web calendar's form for a new event, filled in.
import type { Say } from '../../../shared/format-message.ts';
import { msg } from '../../../shared/message.ts';
import type { Interval } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { compactTime } from '../ical/time-zone-text.ts';
import type { Repeat } from './repeat.ts';

/** Electron's `shell.openExternal` takes 2,081 characters on Windows. This leaves room for the quotes that it adds. */
const MAX_URL_LENGTH = 2048;

/** Outlook shows a plus as it stands, so a space is written as %20. */
const query = (fields: Record<string, string>): string => new URLSearchParams(fields).toString().replaceAll('+', '%20');

/** Both calendars read an event's details as HTML. */
const asHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\n', '<br>');

/**
 * Returns the fullest link that is short enough once encoded, where one letter can take twelve characters. Details go
 * by whole lines, so that no time is cut in half, and the link says how many went. The title is shortened last.
 */
function fitted(link: (title: string, html: string) => string, title: string, details: string, say: Say): string {
  const fits = (url: string): boolean => url.length <= MAX_URL_LENGTH;
  const whole = link(title, asHtml(details));
  if (fits(whole)) return whole;

  const lines = details.split('\n');
  const firstLines = (count: number): string =>
    asHtml(
      [...lines.slice(0, count), say(msg('({count} more not shown)', { count: lines.length - count }))].join('\n'),
    );
  let kept = 0;
  while (kept + 1 < lines.length && fits(link(title, firstLines(kept + 1)))) kept++;

  let url = link(title, firstLines(kept));
  const letters = Array.from(title);
  while (!fits(url) && letters.pop()) url = link(`${letters.join('')}…`, firstLines(kept));
  return url;
}

/** Google knows a zone only by its IANA name, so a repeat at a bare offset cannot go in a link. */
export const fitsGoogleLink = ({ zone }: Repeat): boolean => !/^UTC[+-]/.test(zone.name);

export function googleCalendarUrl(
  { startMs, endMs }: Interval,
  title: string,
  details: string,
  say: Say,
  repeat?: Repeat,
): string {
  const dates = [startMs, endMs]
    .map((utcMs) => (repeat ? compactTime(utcMs + repeat.zone.periodAt(utcMs).offsetMs) : `${compactTime(utcMs)}Z`))
    .join('/');
  const recurrence = repeat && { ctz: repeat.zone.name, recur: `RRULE:${repeat.rrule}` };
  const link = (text: string, html: string): string =>
    `https://calendar.google.com/calendar/render?${query({ action: 'TEMPLATE', text, dates, ...recurrence, details: html })}`;
  return fitted(link, title, details, say);
}

export function outlookUrl({ startMs, endMs }: Interval, title: string, details: string, say: Say): string {
  const [startdt = '', enddt = ''] = [startMs, endMs].map((utcMs) =>
    wallClock(utcMs).toFormat("yyyy-LL-dd'T'HH:mm:ss'Z'"),
  );
  const form = { path: '/calendar/action/compose', rru: 'addevent' };
  const link = (subject: string, body: string): string =>
    `https://outlook.office.com/calendar/deeplink/compose?${query({ ...form, subject, startdt, enddt, body })}`;
  return fitted(link, title, details, say);
}
