import { z } from 'zod';
import { formatDateTime, type TimeStyle } from '../../../shared/time-style.ts';
import { SECOND_MS, type Interval } from '../../../shared/units.ts';
import { formatClockTime, wallClock } from '../../../shared/wall-clock.ts';
import { shortText } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { googleCalendarUrl, outlookUrl } from '../../engine/meetings/calendar-links.ts';
import { linkDuring } from '../../engine/meetings/search.ts';
import type { Place } from '../../engine/places/place.ts';
import { weekdayAndDay } from '../../engine/places/reading.ts';
import { chatLine } from '../../engine/time-reader/describe.ts';
import { formatLightTime } from '../../engine/time/format.ts';
import { parseInstant } from '../../engine/time/instant.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { sha256 } from '../../host/secrets.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { isHeavySearch, participantPlaces, participants } from './fields.ts';

function toInterval(given: Record<string, unknown>): Interval {
  const [startMs = 0, endMs = 0] = ['startIso', 'endIso'].map((field) =>
    inField(field, () =>
      requireSupported(parseInstant(typeof given[field] === 'string' ? given[field].slice(0, 100) : '')),
    ),
  );
  // iCalendar has no fractions of a second.
  const whole = (utcMs: number): number => Math.floor(utcMs / SECOND_MS) * SECOND_MS;
  if (whole(endMs) <= whole(startMs))
    throw new InputError('out_of_range', 'endIso must be later than startIso.', 'endIso');
  return { startMs: whole(startMs), endMs: whole(endMs) };
}

function localLines(meeting: Interval, places: readonly Place[], style: TimeStyle): string[] {
  const lines = places.map((place) => {
    const [startMs = 0, endMs = 0] = [meeting.startMs, meeting.endMs].map((utcMs) => place.clock.localMs(utcMs));
    const day = weekdayAndDay(place, startMs, style);
    return `${place.label}: ${day}, ${formatClockTime(startMs, style.hours)}–${formatClockTime(endMs, style.hours)}`;
  });
  const { oneWaySeconds, inConjunction } = linkDuring(places, meeting);
  if (oneWaySeconds > 0)
    lines.push(
      `Light delay: ${formatLightTime(oneWaySeconds)} each way${inConjunction ? '; the Sun blocks the link' : ''}`,
    );
  return lines;
}

/** One meeting keeps its id, so that importing it again adds nothing. Any other has its own (RFC 5545, 3.8.4.7). */
function stableUid({ startMs, endMs }: Interval, places: readonly Place[], title: string): string {
  const who = places.map(({ label, clock }) => `${label} ${clock.id}`).sort();
  return `${sha256(JSON.stringify([startMs, endMs, title, who])).toString('hex', 0, 16)}@orrery`;
}

/** iCalendar text can hold tabs and line breaks, but no other control character. */
const printable = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/(?![\t\n])\p{Cc}/gu, '');

export const exportMeeting = defineAction({
  name: 'export_meeting',
  description: "A slot or a series as an iCalendar file, and as plain text for a chat, with each place's local time.",
  input: z.object({
    ...participants,
    slots: z
      .array(z.record(z.string(), z.unknown()))
      .min(1)
      .max(100)
      .describe('Each with startIso and endIso, as a search or a series gives them.'),
    title: shortText.trim().min(1).default('Meeting').describe("The event's title."),
    alarmMinutes: z
      .int()
      .min(0)
      .max(7 * 24 * 60)
      .default(10)
      .describe('How long before each the alarm rings.'),
  }),
  output: z.object({
    ics: z.string(),
    text: z.string(),
    line: z.string().describe("The first slot, with everyone's times on one line."),
    discord: z.string().describe("The first slot as Discord's timestamps, which each reader sees in their own zone."),
    googleUrl: z.string().describe("Opens Google Calendar's form for the first slot."),
    outlookUrl: z.string().describe("Opens Outlook's form for the first slot, for a work or school account."),
  }),
  files: { ics: ({ ics }) => ics, txt: ({ text }) => text },
  example: {
    locations: [{ type: 'earth', tz: 'Europe/Berlin' }],
    slots: [{ startIso: '2026-03-16T14:00Z', endIso: '2026-03-16T15:00Z' }],
  },
  // Writing one line of an event costs about as much as searching 20 days.
  isHeavy: (input, context) => isHeavySearch(input, context, 20 * input.slots.length),
  async run(input, context) {
    const places = participantPlaces(context.store, input);
    const style = timeStyle(context);
    const { ICalAlarmType, ICalCalendar } = await import('ical-generator');
    const calendar = new ICalCalendar({ prodId: { company: 'Orrery', product: 'Meeting finder' } });
    const meetings = input.slots.map((given, index) => inField(`slots[${index}]`, () => toInterval(given)));
    const distinct = new Map(meetings.map((meeting) => [`${meeting.startMs} ${meeting.endMs}`, meeting]));
    const texts = [...distinct.values()].map((meeting) => {
      const description = localLines(meeting, places, style).join('\n');
      calendar.createEvent({
        id: stableUid(meeting, places, input.title),
        stamp: new Date(context.nowMs()),
        start: new Date(meeting.startMs),
        end: new Date(meeting.endMs),
        summary: printable(input.title),
        description: printable(description),
        alarms: [{ type: ICalAlarmType.display, triggerBefore: input.alarmMinutes * 60 }],
      });
      const start = style.isForScripts
        ? wallClock(meeting.startMs).toFormat('yyyy-MM-dd HH:mm')
        : formatDateTime(meeting.startMs, style);
      return `${input.title}, ${start} UTC\n${description}\n`;
    });
    const first = meetings[0] as Interval;
    const details = localLines(first, places, style).join('\n');
    const seconds = (utcMs: number): number => utcMs / SECOND_MS;
    return {
      ics: `${calendar.toString()}\r\n`,
      text: texts.join('\n'),
      line: chatLine(places, first.startMs, first.endMs, context.nowMs(), style),
      discord: `<t:${seconds(first.startMs)}:F> – <t:${seconds(first.endMs)}:t>`,
      googleUrl: googleCalendarUrl(first, input.title, details),
      outlookUrl: outlookUrl(first, input.title, details),
    };
  },
});
