import { z } from 'zod';
import { asSentence, placeNamed, sentences } from '../../../shared/message.ts';
import type { Interval } from '../../../shared/units.ts';
import { formatHourMinute, formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { needsExpanding } from '../../app/feeds/events.ts';
import { homeFeeds } from '../../app/feeds/places.ts';
import { homePlace } from '../../app/home.ts';
import { placeForClock, readingOptions } from '../../app/readers.ts';
import { sayNotes } from '../../app/say.ts';
import { location } from '../../app/schemas.ts';
import { placesInLine, placeTimes, savedPlaces, type PlacedTimes } from '../../app/times.ts';
import { writingFor } from '../../app/writing.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { dayOffNamed } from '../../engine/meetings/days-off.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { isWorking } from '../../engine/meetings/schedule.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import { cityName, whereaboutsOf } from '../../engine/places/clock-name.ts';
import { ownWeekday, type Location, type Place } from '../../engine/places/place.ts';
import { dayName, shortLocalTime, weekdayAndDay } from '../../engine/places/reading.ts';
import { chatLine, describeMoment, type Writing } from '../../engine/reading/placing/describe.ts';
import type { Moment } from '../../engine/reading/placing/moments.ts';
import { MAX_TEXT_LENGTH } from '../../engine/reading/scan.ts';
import { readTimes } from '../../engine/reading/times-in-text.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { toPlace } from '../../host/places.ts';
import { inField } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instant, zone } from '../framework/fields.ts';
import { locationList, resolvePlace } from '../locations/fields.ts';
import { noteIds, readingFields } from './fields.ts';
import { calendarNotes, calendarsSeen, checkProposal, proposalCheck, windowOf } from './proposals.ts';

const understood = z.object({
  utcIso: z.string(),
  endIso: z.string().optional().describe('For a range.'),
  understood: z.string().describe('The reading as a sentence, with anything that had to be assumed.'),
});

const localTime = z.object({
  label: z.string(),
  date: z.string().describe('2026-03-16 on Earth, sol 1802 on Mars.'),
  timeStr: z.string().describe('Mon 09:00 on Earth, 12:34 Thursday elsewhere.'),
  weekday: z.string().nullable().describe('Mon. Null on a body whose work follows UTC.'),
  dayText: z.string().describe("The weekday and the date, in the reader's language."),
  startTime: z.string(),
  endTime: z.string().optional(),
  isWorkHour: z.boolean(),
  isStaffed: z.boolean().describe('False for UTC, unless it has been given a name or hours.'),
  holiday: z.string().nullable(),
});

function toLocalTime(place: Place, { utcMs, endMs }: Moment, { say }: Writing): z.output<typeof localTime> {
  const { clock, schedule } = place;
  const localMs = clock.localMs(utcMs);
  const dayOff = schedule.dayOff(schedule.clock.localMs(utcMs));
  return {
    label: say(shownLabel(place)),
    date: dayName(place, dayOf(localMs)),
    timeStr: shortLocalTime(place, localMs),
    weekday: ownWeekday(place, localMs),
    isStaffed: place.isStaffed,
    dayText: say(weekdayAndDay(place, localMs)),
    startTime: formatHourMinute(localMs),
    endTime: endMs === undefined ? undefined : formatHourMinute(clock.localMs(endMs)),
    isWorkHour: isWorking(schedule, utcMs),
    holiday: dayOff ? say(dayOffNamed(dayOff)) : null,
  };
}

const input = z.object({
  text: z
    .string()
    .max(MAX_TEXT_LENGTH)
    .describe('Such as Thursday 3pm CET, 3-4pm ET, in 2 hours, a sentence that holds a time, or a pasted stamp.'),
  tz: zone.optional().describe("The reader's own zone, which is meant where the text names none. Default: home."),
  from: instant.optional().describe('The present. Default: now.'),
  locations: locationList.optional().describe('Whose times to give. Default: the saved locations.'),
  ...readingFields,
  shown: instant.optional().describe('An instant on whose day a time with no day falls, and from which +3h counts.'),
});

function read(
  { text, tz, from, locations, shown, ...choices }: z.output<typeof input>,
  context: Context,
): PlacedTimes & { home: Place; places: Place[]; windows: Interval[]; named?: Location } {
  const places = locations?.map((each, index) => resolvePlace(context.store, each, index)) ?? savedPlaces(context);
  const savedHome = homePlace(context);
  const home = !tz || tz.name === savedHome.clock.id ? savedHome : toPlace({ type: 'earth', tz: tz.name });
  return inField('text', () => {
    const times = readTimes(text, readingOptions(context, choices));
    const placed = placeTimes(times, { nowMs: from ?? context.nowMs(), shownMs: shown, home }, places);
    const named = times.proposals.find(({ place }) => place)?.place?.reading.place.location;
    return { ...placed, home, places, named, windows: placed.proposals.map(windowOf) };
  });
}

export const convertTime = defineAction({
  name: 'convert_time',
  description: "Reads a time as people type or paste it, says what was understood, and gives everyone's time.",
  input,
  output: understood.extend({
    notes: z.array(z.string()).describe('What had to be assumed, or was left out. With none, the reading is certain.'),
    noteIds,
    proposals: z
      .array(understood.extend(proposalCheck.shape).meta({ title: 'Proposal' }))
      .describe('Each time that the text offers. The first is the answer.'),
    sender: z
      .object({
        tz: z.string(),
        city: z.string(),
        cityTitle: z.string().describe("That city, in the reply's language."),
        isNamed: z.boolean().describe("False where the text names no zone on Earth, and this is the reader's own."),
        offEarth: location.optional().describe('The place that the text names, if that is off Earth.'),
      })
      .meta({ title: 'Sender' })
      .describe('The zone in which to answer, as export_meeting takes it in offerTz and offerCity.'),
    hasCalendar: z.boolean().describe("Whether any calendar of home's was looked at."),
    calendarNotes: z.array(z.string()).describe("What is not known of home's events, and so limits availability."),
    otherReadings: z.array(understood.meta({ title: 'TimeReading' })),
    localTimes: z.array(localTime.meta({ title: 'ConvertedTime' })),
    holidayNotes: z.array(z.string()).describe('Where holidays around that time are only expected, or are unknown.'),
    line: z.string().describe("Everyone's times on one line, for a chat."),
  }),
  example: { text: 'Thursday 3pm CET' },
  isHeavy: (given, context) =>
    homeFeeds(context).length > 0 && read(given, context).windows.some((window) => needsExpanding(window, context)),
  run(given, context) {
    const writing = writingFor(context, given.from);
    const { style } = writing;
    const { proposals, home, places, windows, named, notes: messages } = read(given, context);
    const [reading, ...later] = proposals;
    const describe = (moment: Moment, remarks: string[] = []): z.output<typeof understood> => ({
      utcIso: formatInstant(moment.utcMs),
      endIso: moment.endMs === undefined ? undefined : formatInstant(moment.endMs),
      understood: writing.say(sentences(asSentence(describeMoment(moment, writing)), ...remarks)),
    });
    const said = sayNotes([...messages, ...accuracyWarnings(reading.utcMs)], style);
    // The line starts with the reader's own time, under the label that it has among the places.
    const first = places.find(({ clock }) => clock.id === home.clock.id) ?? home;
    const isNamed = named?.type === 'earth';
    const there = whereaboutsOf(isNamed ? placeForClock(named) : home, reading.utcMs);
    const offEarth = named && !isNamed ? location.parse({ ...named, id: undefined }) : undefined;
    const city = cityName(there, writing.zonesOf);
    return {
      ...describe(reading, said.notes),
      ...said,
      otherReadings: [...reading.others, ...later].map((other) => describe(other)),
      proposals: proposals.map((each, position) => ({
        ...describe(each, sayNotes(each.notes, style).notes),
        ...checkProposal(each.place, windows[position] as Interval, writing, context),
      })),
      sender: { tz: there.tz, city, cityTitle: writing.say(placeNamed(city, there.tz)), isNamed, offEarth },
      hasCalendar: calendarsSeen(context).length > 0,
      calendarNotes: calendarNotes(context),
      localTimes: places.map((place) => toLocalTime(place, reading, writing)),
      holidayNotes: holidayNotes(places, { startMs: reading.utcMs, endMs: reading.endMs ?? reading.utcMs }).map(
        writing.say,
      ),
      line: chatLine(
        [first, ...(given.locations ? places : placesInLine(places, context))],
        reading.utcMs,
        reading.endMs,
        writing,
      ),
    };
  },
});
