import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { msg, sentences } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { findWorld } from '../../engine/bodies/catalog.ts';
import { freeTime } from '../../engine/meetings/busy.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { findAttendedSlots } from '../../engine/meetings/optional.ts';
import { isWorking } from '../../engine/meetings/schedule.ts';
import { findFallbacks, findSlots, NEXT_SLOT_WITHIN_DAYS, type MeetingSearch } from '../../engine/meetings/search.ts';
import type { Place } from '../../engine/places/place.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import type { BundledZone } from '../../engine/time/zones.ts';
import { toPlace } from '../../host/places.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, searchDays, span, toSpan } from '../framework/fields.ts';
import {
  avoidance,
  compromise,
  describeCompromise,
  describeSlot,
  isHeavySearch,
  MINUTES_PER_DAY,
  optionalPlaces,
  participantPlaces,
  participants,
  shownZone,
  slot,
  slotLine,
  stepMinutes,
} from './fields.ts';

export const meetingWindows = defineAction({
  name: 'meeting_windows',
  description: "When the usual work hours of two bodies overlap, on a 15-minute grid. Earth's are those of UTC.",
  input: z.object({
    from: parsedText(findWorld).describe('One body, such as earth.'),
    to: parsedText(findWorld).describe('The other, such as mars.'),
    days: searchDays(7),
    start: instantOrNow,
  }),
  output: z.object({
    from: z.string(),
    to: z.string(),
    found: z.boolean(),
    windows: z.array(span.meta({ title: 'MeetingWindow' })),
    notes,
  }),
  example: { from: 'earth', to: 'mars', days: 14 },
  run({ from, to, days, start }, context) {
    const places = [from, to].map((planet) => toPlace({ type: 'planet', planet }));
    const window = daysFrom(start ?? context.nowMs(), days);
    const windows = findSlots({ places, window, stepMinutes: 15, minDurationMinutes: 15 }, Infinity).map(toSpan);
    return {
      from,
      to,
      found: windows.length > 0,
      windows,
      notes: accuracyWarnings(window.startMs).map(speakerFor(context)),
    };
  },
});

const fallbacks = z.object({
  alternatives: z
    .array(compromise)
    .describe('If nothing is found: the least painful times in the first 14 days, the least first.'),
  tradeOff: compromise
    .nullable()
    .describe(
      'If nothing is found: the least painful time that spares whoever gives up most at the first alternative.',
    ),
  nextSlot: slot.nullable().describe('If nothing is found: the next true overlap within a year.'),
  nextSlotReason: z.string().nullable().describe('Why there is none.'),
  blocker: z
    .object({ label: z.string(), index: z.int32(), reason: z.string() })
    .nullable()
    .describe('If nothing is found: the place that stands most in the way.'),
});

const NO_FALLBACKS: z.output<typeof fallbacks> = {
  alternatives: [],
  tradeOff: null,
  nextSlot: null,
  nextSlotReason: null,
  blocker: null,
};

function describeFallbacks(
  search: MeetingSearch,
  places: readonly Place[],
  count: number,
  tz: BundledZone | undefined,
  say: Say,
): z.output<typeof fallbacks> {
  const { minDurationMinutes, skipConjunctions } = search;
  const { alternatives, tradeOff, blocker, nextSlot } = findFallbacks(search, count);
  const noOverlap = skipConjunctions
    ? msg('Their work hours do not overlap for {minutes} min outside conjunction within a year.', {
        minutes: minDurationMinutes,
      })
    : msg('Their work hours do not overlap for {minutes} min within a year.', { minutes: minDurationMinutes });
  return {
    alternatives: alternatives.map((meeting) => describeCompromise(meeting, places, say, tz)),
    tradeOff: tradeOff ? describeCompromise(tradeOff, places, say, tz) : null,
    nextSlot: nextSlot
      ? describeSlot(
          nextSlot,
          places,
          say,
          tz,
          (place) => search.places.includes(place) || isWorking(freeTime(place), nextSlot.startMs),
        )
      : null,
    nextSlotReason: nextSlot ? null : say(sentences(noOverlap, blocker.reason)),
    blocker: {
      label: say(blocker.label),
      index: places.indexOf(search.places[blocker.index] as Place),
      reason: say(blocker.reason),
    },
  };
}

export const nextMeetingSlot = defineAction({
  name: 'next_meeting_slot',
  description:
    'The next times at which people in all of the given places are at work; failing that, the least painful times and the next true overlap.',
  input: z.object({
    ...participants,
    ...avoidance,
    from: instantOrNow,
    maxDays: searchDays(14),
    stepMinutes,
    minDurationMinutes: z
      .int()
      .min(0)
      .max(LIMITS.days * MINUTES_PER_DAY)
      .default(30)
      .describe('The shortest slot of use.'),
    maxOptions: z.int().min(1).max(LIMITS.options).default(3).describe('How many slots to give.'),
    skipConjunctions: z.boolean().default(false).describe('Leave out times at which the Sun blocks a link.'),
    tz: shownZone,
  }),
  output: z.object({
    found: z.boolean(),
    message: z.string(),
    searchedDays: z.int32(),
    slots: z.array(slot),
    ...fallbacks.shape,
    notes,
  }),
  files: {
    txt: ({ message, slots, alternatives, nextSlot, nextSlotReason, notes: remarks }, context) => {
      const say = speakerFor(context);
      return replyLines([
        message,
        ...slots.map((each) => slotLine(each, say)),
        ...alternatives.flatMap((each) => [slotLine(each, say), `  ${each.summary}`]),
        ...(nextSlot
          ? [say(msg('Next for everyone: {slot}', { slot: slotLine(nextSlot, say) }))]
          : nextSlotReason
            ? [nextSlotReason]
            : []),
        ...remarks,
      ]);
    },
  },
  example: {
    locations: [
      { type: 'earth', tz: 'America/Chicago', label: 'Houston', holidays: 'US' },
      { type: 'earth', tz: 'Europe/Berlin' },
      { type: 'planet', planet: 'mars' },
    ],
    minDurationMinutes: 60,
  },
  isHeavy: (input, context) => isHeavySearch(input, context, Math.max(input.maxDays, NEXT_SLOT_WITHIN_DAYS)),
  run(input, context) {
    const { maxDays, maxOptions, minDurationMinutes, tz } = input;
    const { places, notes: calendarNotes } = participantPlaces(input, context);
    const say = speakerFor(context);
    const optional = optionalPlaces(context.store, input, places);
    const required = places.filter((place) => !optional.includes(place));
    const search = { ...input, places: required, window: daysFrom(input.from ?? context.nowMs(), maxDays) };
    const slots = findAttendedSlots(search, optional, maxOptions).map((each) =>
      describeSlot(each, places, say, tz, (place) => !optional.includes(place) || each.guests.includes(place)),
    );
    const found = slots.length > 0;
    const otherwise = found ? NO_FALLBACKS : describeFallbacks(search, places, maxOptions, tz, say);
    const { startMs } = search.window;
    // Only the days up to the last time that is offered bear on the reply.
    const last = optional.length === 0 ? slots.at(maxOptions - 1) : undefined;
    const { endMs } = last ?? otherwise.nextSlot ?? search.window;
    return {
      found,
      message: say(
        found
          ? msg('Found {count, plural, other {{count} option(s)}} within {days, plural, other {{days} days}}.', {
              count: slots.length,
              days: maxDays,
            })
          : msg('No overlap of ≥{minutes} min found within {days, plural, other {{days} days}}.', {
              minutes: minDurationMinutes,
              days: maxDays,
            }),
      ),
      searchedDays: maxDays,
      slots,
      ...otherwise,
      notes: [
        ...calendarNotes,
        ...accuracyWarnings(slots.at(-1)?.endMs ?? startMs).map(say),
        ...holidayNotes(places, { startMs, endMs }).map(say),
      ],
    };
  },
});
