import { z } from 'zod';
import { LANGUAGES } from '../../../shared/languages.ts';
import { msg } from '../../../shared/message.ts';
import { isolated } from '../../../shared/text.ts';
import { formatDateTime } from '../../../shared/time-style.ts';
import { SECOND_MS, type Interval } from '../../../shared/units.ts';
import { formatClockTime, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { shortText } from '../../app/schemas.ts';
import { writingFor } from '../../app/writing.ts';
import { fitsGoogleLink, googleCalendarUrl, outlookUrl } from '../../engine/meetings/calendar-links.ts';
import { offerOf, type Recipient } from '../../engine/meetings/offer.ts';
import { repeatInWords, type Repeat } from '../../engine/meetings/repeat.ts';
import { linkDuring } from '../../engine/meetings/search.ts';
import type { Place } from '../../engine/places/place.ts';
import { weekdayAndDay } from '../../engine/places/reading.ts';
import { chatLine, labelWithZone, type Writing } from '../../engine/reading/placing/describe.ts';
import { formatLightTime } from '../../engine/time/format.ts';
import { parseInstant } from '../../engine/time/instant.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { catalogOf } from '../../host/catalogs.ts';
import { inField, InputError } from '../../util/errors.ts';
import { writeCalendar } from '../feeds/calendar-file.ts';
import { defineAction } from '../framework/action.ts';
import { notes, zone } from '../framework/fields.ts';
import { askedRepeat, FIRST_ONLY, firstOnly, lostRepeat, laterChanges, repeatInput } from './export-repeat.ts';
import { attendeesOf, isHeavySearch, participantPlaces, participants } from './fields.ts';

const UNTITLED = msg('Meeting');

function toInterval(given: Record<string, unknown>): Interval {
  const [startMs = 0, endMs = 0] = ['startIso', 'endIso'].map((field) =>
    inField(field, () =>
      requireSupported(parseInstant(typeof given[field] === 'string' ? given[field].slice(0, 100) : '')),
    ),
  );
  // iCalendar has no fractions of a second.
  const whole = (utcMs: number): number => Math.floor(utcMs / SECOND_MS) * SECOND_MS;
  if (whole(endMs) <= whole(startMs))
    throw new InputError('out_of_range', msg('endIso must be later than startIso.'), 'endIso');
  return { startMs: whole(startMs), endMs: whole(endMs) };
}

function localLines(meeting: Interval, places: readonly Place[], writing: Writing): string[] {
  const { style, say } = writing;
  const lines = places.map((place) => {
    const [startMs = 0, endMs = 0] = [meeting.startMs, meeting.endMs].map((utcMs) => place.clock.localMs(utcMs));
    const day = weekdayAndDay(place, startMs, style);
    const time = `${formatClockTime(startMs, style)}–${formatClockTime(endMs, style)}`;
    return say(msg('{who}: {date}, {time}', { who: labelWithZone(place, meeting.startMs, writing), date: day, time }));
  });
  const { oneWaySeconds, inConjunction } = linkDuring(places, meeting);
  const delay = formatLightTime(oneWaySeconds);
  if (oneWaySeconds > 0)
    lines.push(
      say(
        inConjunction
          ? msg('Light delay: {delay} each way; the Sun blocks the link', { delay })
          : msg('Light delay: {delay} each way', { delay }),
      ),
    );
  return lines;
}

/** One meeting keeps its id, so that importing it again adds nothing. Any other has its own (RFC 5545, 3.8.4.7). */
function identityOf({ startMs, endMs }: Interval, places: readonly Place[], title: string, repeat?: Repeat): string {
  const who = places.map(({ label, clock }) => `${label} ${clock.id}`).sort();
  return JSON.stringify([startMs, endMs, title, who, ...(repeat ? [repeat.rrule, repeat.zone.name] : [])]);
}

/** The city may be named in the reply's language, while the offer is written in another. */
function offerText(
  meetings: readonly Interval[],
  { zone: theirs, city }: Recipient,
  places: readonly Place[],
  context: Context,
  language = context.language,
): string {
  const writing = writingFor({ ...context, language });
  const [english = city] = city === undefined ? [] : catalogOf(context.language).names().englishFor('place', city);
  return writing.say(offerOf(meetings, { zone: theirs, city: english }, places, writing));
}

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
    title: shortText.trim().min(1).optional().describe("The event's title. Default: Meeting, in the reply's language."),
    alarmMinutes: z
      .int()
      .min(0)
      .max(7 * 24 * 60)
      .default(10)
      .describe('How long before each the alarm rings.'),
    ...repeatInput,
    offerTz: zone.optional().describe('The zone of someone to whom the slots are offered.'),
    offerCity: shortText
      .optional()
      .describe("Their city, after which the offer calls that zone. Default: the zone's own."),
    offerLanguage: z.enum(LANGUAGES).optional().describe("The language of the offer. Default: the reply's."),
  }),
  output: z.object({
    ics: z.string(),
    text: z.string(),
    line: z.string().describe("The first slot, with everyone's times on one line."),
    offer: z.string().optional().describe('With offerTz: the slots as a short message for someone in that zone.'),
    discord: z.string().describe("The first slot as Discord's timestamps, which each reader sees in their own zone."),
    googleUrl: z.string().describe("Opens Google Calendar's form for the first slot."),
    outlookUrl: z.string().describe("Opens Outlook's form for the first slot, for a work or school account."),
    firstOnly: firstOnly.optional().describe('With rrule: the fields that cannot carry the repeat.'),
    notes: notes.optional(),
  }),
  files: { ics: ({ ics }) => ics, txt: ({ text }) => text },
  example: {
    locations: [{ type: 'earth', tz: 'Europe/Berlin' }],
    slots: [{ startIso: '2026-03-16T14:00Z', endIso: '2026-03-16T15:00Z' }],
  },
  // Writing one line of an event costs about as much as searching 20 days.
  isHeavy: (input, context) => isHeavySearch(input, context, 20 * input.slots.length + (input.rrule ? 366 : 0)),
  async run(input, context) {
    const { places } = participantPlaces(input, context);
    const writing = writingFor(context);
    const { style, say } = writing;
    const title = input.title ?? say(UNTITLED);
    const meetings = input.slots.map((given, index) => inField(`slots[${index}]`, () => toInterval(given)));
    const first = meetings[0] as Interval;
    const attendees = attendeesOf(context.store, input, places);
    const repeat = askedRepeat(input, attendees, meetings);
    const distinct = new Map(meetings.map((meeting) => [`${meeting.startMs} ${meeting.endMs}`, meeting]));
    const descriptionOf = (meeting: Interval): string =>
      [
        ...(repeat ? [say(repeatInWords(repeat))] : []),
        ...localLines(meeting, places, writing),
        ...(repeat ? laterChanges(repeat, attendees).map(say) : []),
      ].join('\n');
    const events = (repeat ? [first] : [...distinct.values()]).map((meeting) => ({
      ...meeting,
      identity: identityOf(meeting, places, input.title ?? UNTITLED.english, repeat),
      title,
      description: descriptionOf(meeting),
      alarmMinutes: input.alarmMinutes,
      repeat,
    }));
    const texts = events.map(({ description, ...meeting }) => {
      if (repeat) return `${isolated(title)}\n${description}\n`;
      const start = style.isForScripts
        ? wallClock(meeting.startMs).toFormat('yyyy-MM-dd HH:mm')
        : formatDateTime(meeting.startMs, style);
      return `${isolated(title)}, ${start} UTC\n${description}\n`;
    });
    const details = descriptionOf(first);
    // The warning stands first, because a link that is too long loses its last lines.
    const detailsOfOne = repeat ? `${say(FIRST_ONLY)}\n${details}` : details;
    const seconds = (utcMs: number): number => utcMs / SECOND_MS;
    return {
      ics: await writeCalendar(events, context.nowMs()),
      text: texts.join('\n'),
      line: chatLine(places, first.startMs, first.endMs, writing),
      offer:
        input.offerTz &&
        offerText(meetings, { zone: input.offerTz, city: input.offerCity }, places, context, input.offerLanguage),
      discord: `<t:${seconds(first.startMs)}:F> – <t:${seconds(first.endMs)}:t>`,
      googleUrl:
        repeat && fitsGoogleLink(repeat)
          ? googleCalendarUrl(first, title, details, say, repeat)
          : googleCalendarUrl(first, title, detailsOfOne, say),
      outlookUrl: outlookUrl(first, title, detailsOfOne, say),
      ...(repeat && lostRepeat(repeat, input.offerTz !== undefined, say)),
    };
  },
});
