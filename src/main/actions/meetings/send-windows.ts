import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { listOf, msg, type Sayable } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { SECOND_MS } from '../../../shared/units.ts';
import { formatHourMinute, formatInstant } from '../../../shared/wall-clock.ts';
import { needsExpanding } from '../../app/feeds/events.ts';
import { LIMITS } from '../../app/limits.ts';
import { resolveLocation } from '../../app/locations.ts';
import { speakerFor } from '../../app/say.ts';
import { locationInput } from '../../app/schemas.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { exchange, nextAtWorkMs, sendWindows as windowsBetween } from '../../engine/meetings/messages.ts';
import { linkDuring } from '../../engine/meetings/search.ts';
import { ownWeekday, type Place } from '../../engine/places/place.ts';
import { localTimeNamed, shortLocalTime } from '../../engine/places/reading.ts';
import type { BundledZone } from '../../engine/time/zones.ts';
import { toPlace } from '../../host/places.ts';
import { inField } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, searchDays, span, toSpan } from '../framework/fields.ts';
import { avoidance, shownZone, wallTimeIn, withBusyTime } from './fields.ts';

const moment = z
  .object({
    iso: z.string(),
    timeStr: z.string().describe('On the clock of the place where it happens.'),
    timeText: z.string().describe("The same in the reader's language."),
    time: z.string().describe('The time of day there, as 14:05.'),
    weekday: z.string().nullable().describe('Null on a body whose work follows UTC.'),
    local: z.string().optional().describe('As a wall time in tz.'),
  })
  .meta({ title: 'Moment' });

const journey = z.object({
  sent: moment,
  arrives: moment,
  read: moment.nullable().describe("The arrival, or the receiver's next work after it."),
  replyArrives: moment.nullable().describe('The earliest reply.'),
  replyRead: moment.nullable().describe("That, or the sender's next work after it."),
  oneWayLightSeconds: z.number(),
  inConjunction: z.boolean(),
});

function describeJourney(
  from: Place,
  to: Place,
  sentMs: number,
  tz: BundledZone | undefined,
  say: Say,
): z.output<typeof journey> {
  const at = (place: Place, utcMs: number): z.output<typeof moment> => ({
    iso: formatInstant(utcMs),
    timeStr: shortLocalTime(place, place.clock.localMs(utcMs)),
    timeText: say(localTimeNamed(place, place.clock.localMs(utcMs))),
    time: formatHourMinute(place.clock.localMs(utcMs)),
    weekday: ownWeekday(place, place.clock.localMs(utcMs)),
    local: wallTimeIn(tz, utcMs),
  });
  const { arrivalMs, readMs, replyMs, replyReadMs } = exchange(from, to, sentMs);
  return {
    sent: at(from, sentMs),
    arrives: at(to, arrivalMs),
    read: readMs === null ? null : at(to, readMs),
    replyArrives: replyMs === null ? null : at(from, replyMs),
    replyRead: replyReadMs === null ? null : at(from, replyReadMs),
    oneWayLightSeconds: (arrivalMs - sentMs) / SECOND_MS,
    inConjunction: linkDuring([from, to], { startMs: sentMs, endMs: arrivalMs }).inConjunction,
  };
}

function journeyLine({ sent, arrives, replyArrives, inConjunction }: z.output<typeof journey>): Sayable {
  const facts = [
    msg('{start} ({sent}), arrives {arrival}', {
      start: `${sent.iso.slice(0, 16)}Z`,
      sent: sent.timeText,
      arrival: arrives.timeText,
    }),
    replyArrives ? msg('earliest reply {time}', { time: `${replyArrives.iso.slice(0, 16)}Z` }) : '',
    inConjunction ? msg('the Sun blocks the link') : '',
  ];
  return listOf(facts, 'semicolon');
}

export const sendWindows = defineAction({
  name: 'send_windows',
  description:
    "When to send, in the sender's hours, so that a message arrives in the receiver's, and when the earliest reply comes.",
  input: z.object({
    from: locationInput.describe('The sender, as a location.'),
    to: locationInput.describe('The receiver.'),
    start: instantOrNow,
    days: searchDays(14),
    maxOptions: z.int().min(1).max(LIMITS.options).default(5).describe('How many windows to give.'),
    skipConjunctions: z.boolean().default(false).describe('Leave out windows in which the Sun blocks the link.'),
    tz: shownZone,
    ...avoidance,
  }),
  output: z.object({
    found: z.boolean(),
    windows: z
      .array(span.extend({ endLocal: z.string().optional(), ...journey.shape }))
      .describe('Each with the journey of a message sent at its start.'),
    soonest: journey.nullable().describe('A message sent as soon as the sender is at work, whenever it arrives.'),
    notes,
  }),
  files: {
    txt: ({ windows, soonest, notes: remarks }, context) =>
      replyLines(
        [
          ...windows.map((each) =>
            msg('For {minutes} min from {journey}', {
              minutes: Math.floor(each.durationMinutes),
              journey: journeyLine(each),
            }),
          ),
          ...(windows.length === 0 ? [msg("Nothing sent in the sender's hours arrives in the receiver's.")] : []),
          ...(soonest ? [msg('Soonest: {journey}', { journey: journeyLine(soonest) })] : []),
          ...remarks,
        ].map(speakerFor(context)),
      ),
  },
  example: { from: { type: 'earth', tz: 'America/Chicago' }, to: { type: 'planet', mission: 'Perseverance' } },
  isHeavy: ({ days, start }, context) =>
    days > 100 || needsExpanding(daysFrom(start ?? context.nowMs(), days), context),
  run(input, context) {
    const { tz } = input;
    const say = speakerFor(context);
    const ends = (['from', 'to'] as const).map((field) =>
      inField(field, () => toPlace(resolveLocation(context.store, input[field]))),
    );
    const { places, notes: calendarNotes } = withBusyTime(ends, [input.from, input.to], input, context);
    const [from, to] = places as [Place, Place];
    const startMs = input.start ?? context.nowMs();
    const windows = [];
    for (const window of windowsBetween(from, to, daysFrom(startMs, input.days))) {
      const { inConjunction } = linkDuring([from, to], window);
      const endLocal = wallTimeIn(tz, window.endMs);
      if (!(inConjunction && input.skipConjunctions))
        windows.push({
          ...toSpan(window),
          endLocal,
          ...describeJourney(from, to, window.startMs, tz, say),
          inConjunction,
        });
      if (windows.length >= input.maxOptions) break;
    }
    const soonestMs = nextAtWorkMs(from, startMs);
    return {
      found: windows.length > 0,
      windows,
      soonest: soonestMs === null ? null : describeJourney(from, to, soonestMs, tz, say),
      notes: [...holidayNotes(places, daysFrom(startMs, input.days)).map(say), ...calendarNotes],
    };
  },
});
