import type { Interval } from '../../../shared/units.ts';
import { sha256 } from '../../host/secrets.ts';

export interface WrittenEvent extends Interval {
  /** An event keeps its UID for as long as this stays the same, so that a calendar app moves it and adds no second one. */
  readonly identity: string;
  readonly title: string;
  readonly description: string;
  readonly alarmMinutes?: number;
}

/** iCalendar text can hold tabs and line breaks, but no other control character. */
const printable = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/(?![\t\n])\p{Cc}/gu, '');

const REFRESH_SECONDS = 3600;

/** A calendar must hold a component (RFC 5545, 3.6). One with no events holds this, which no app shows. */
const UTC_ZONE = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
].join('\r\n');

/** A calendar with a name is one to subscribe to, and says how often to fetch it again. */
export async function writeCalendar(events: readonly WrittenEvent[], nowMs: number, name?: string): Promise<string> {
  const { ICalAlarmType, ICalCalendar } = await import('ical-generator');
  const calendar = new ICalCalendar({
    prodId: { company: 'Orrery', product: 'Meeting finder' },
    ...(name !== undefined && { name: printable(name).replace(/[\n;,\\]+/g, ' '), ttl: REFRESH_SECONDS }),
  });
  for (const { identity, startMs, endMs, title, description, alarmMinutes } of events)
    calendar.createEvent({
      id: `${sha256(identity).toString('hex', 0, 16)}@orrery`,
      stamp: new Date(nowMs),
      start: new Date(startMs),
      end: new Date(endMs),
      summary: printable(title),
      description: printable(description),
      alarms: alarmMinutes === undefined ? [] : [{ type: ICalAlarmType.display, triggerBefore: alarmMinutes * 60 }],
    });
  const text = calendar.toString();
  return `${events.length > 0 ? text : text.replace(/END:VCALENDAR$/, `${UTC_ZONE}\r\n$&`)}\r\n`;
}
