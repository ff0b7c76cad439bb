import type { Interval } from '../../../shared/units.ts';
import { compactTime, timeZoneLines, zoneId } from '../../engine/ical/time-zone-text.ts';
import type { Repeat } from '../../engine/meetings/repeat.ts';
import { fixedZone, type BundledZone } from '../../engine/time/zones.ts';
import { sha256 } from '../../host/secrets.ts';

export interface WrittenEvent extends Interval {
  /** An event keeps its UID for as long as this stays the same, so that a calendar app moves it and adds no second one. */
  readonly identity: string;
  readonly title: string;
  readonly description: string;
  readonly alarmMinutes?: number;
  /** An event that repeats is the only one of its calendar. */
  readonly repeat?: Repeat;
}

/** iCalendar text can hold tabs and line breaks, but no other control character. */
const printable = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/(?![\t\n])\p{Cc}/gu, '');

const REFRESH_SECONDS = 3600;

/** The library would take a zone's rules from the runtime, so it writes UTC and the wall times are put in here. */
function inWallTime(text: string, { startMs, endMs }: Interval, zone: BundledZone): string {
  const { offsetMs } = zone.periodAt(startMs);
  const line = (name: string, utcMs: number): [string, string] => [
    `\r\n${name}:${compactTime(utcMs)}Z`,
    `\r\n${name};TZID=${zoneId(zone)}:${compactTime(utcMs + offsetMs)}`,
  ];
  const started = text.replace(...line('DTSTART', startMs));
  // An end beyond a clock change stays in UTC, where it cannot be mistaken.
  return zone.periodAt(endMs).offsetMs === offsetMs ? started.replace(...line('DTEND', endMs)) : started;
}

function withZone(text: string, zone: BundledZone, span: Interval): string {
  return text.replace(/\r\n(?=BEGIN:VEVENT|END:VCALENDAR)/, `\r\n${timeZoneLines(zone, span).join('\r\n')}\r\n`);
}

/** A calendar with a name is one to subscribe to, and says how often to fetch it again. */
export async function writeCalendar(events: readonly WrittenEvent[], nowMs: number, name?: string): Promise<string> {
  const { ICalAlarmType, ICalCalendar } = await import('ical-generator');
  const calendar = new ICalCalendar({
    prodId: { company: 'Orrery', product: 'Meeting finder' },
    ...(name !== undefined && { name: printable(name).replace(/[\n;,\\]+/g, ' '), ttl: REFRESH_SECONDS }),
  });
  for (const { identity, startMs, endMs, title, description, alarmMinutes, repeat } of events)
    calendar.createEvent({
      id: `${sha256(identity).toString('hex', 0, 16)}@orrery`,
      stamp: new Date(nowMs),
      start: new Date(startMs),
      end: new Date(endMs),
      repeating: repeat && `RRULE:${repeat.rrule}`,
      summary: printable(title),
      description: printable(description),
      alarms: alarmMinutes === undefined ? [] : [{ type: ICalAlarmType.display, triggerBefore: alarmMinutes * 60 }],
    });
  const text = `${calendar.toString()}\r\n`;
  const [first] = events;
  // A calendar must hold a component (RFC 5545, 3.6). One with no events holds a zone, which no app shows.
  if (!first) return withZone(text, fixedZone(0), { startMs: nowMs, endMs: nowMs });
  if (!first.repeat) return text;
  const { zone, meetings, goesOn } = first.repeat;
  const endMs = goesOn ? Infinity : (meetings.at(-1) as Interval).endMs;
  return withZone(inWallTime(text, first, zone), zone, { startMs: first.startMs, endMs });
}
