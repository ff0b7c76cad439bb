import { z } from 'zod';
import { formatHourMinute, formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { knownPlaces, placeForClock } from '../../app/readers.ts';
import { openStoredPlace } from '../../app/stored-places.ts';
import { timeStyle } from '../../app/time-style.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { isWorking } from '../../engine/meetings/schedule.ts';
import { ownWeekday, type Place } from '../../engine/places/place.ts';
import { dayName, shortLocalTime } from '../../engine/places/reading.ts';
import { chatLine, describeMoment } from '../../engine/time-reader/describe.ts';
import { parseTypedTime, type TypedTime } from '../../engine/time-reader/parse.ts';
import { readTime, type Moment } from '../../engine/time-reader/resolve.ts';
import { accuracyNotes } from '../../engine/time/validity.ts';
import { toPlace } from '../../host/places.ts';
import { inField } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instant, zone } from '../framework/fields.ts';
import { locationList, resolvePlace } from '../locations/fields.ts';

const MAX_TEXT_LENGTH = 1000;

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
  startTime: z.string(),
  endTime: z.string().optional(),
  isWorkHour: z.boolean(),
  isStaffed: z.boolean().describe('False for UTC, unless it has been given a name or hours.'),
  holiday: z.string().nullable(),
});

function toLocalTime(place: Place, { utcMs, endMs }: Moment): z.output<typeof localTime> {
  const { label, clock, schedule } = place;
  const localMs = clock.localMs(utcMs);
  return {
    label,
    date: dayName(place, dayOf(localMs)),
    timeStr: shortLocalTime(place, localMs),
    weekday: ownWeekday(place, localMs),
    isStaffed: place.isStaffed,
    startTime: formatHourMinute(localMs),
    endTime: endMs === undefined ? undefined : formatHourMinute(clock.localMs(endMs)),
    isWorkHour: isWorking(schedule, utcMs),
    holiday: schedule.dayOff(schedule.clock.localMs(utcMs))?.name ?? null,
  };
}

function savedPlaces({ store }: Context): Place[] {
  return store.locations.list(LIMITS.places).flatMap((location) => openStoredPlace(location).place ?? []);
}

/** A sol means nothing on Earth, so one that names no place is that of the first clock on Mars. */
function defaultPlace({ day }: TypedTime, home: Place, places: readonly Place[]): Place {
  if (day?.kind !== 'number' || !day.isSol) return home;
  return places.find(({ site }) => site.world === 'mars') ?? toPlace({ type: 'planet', planet: 'mars' });
}

export const convertTime = defineAction({
  name: 'convert_time',
  description: "Reads a time as people type or paste it, says what was understood, and gives everyone's time.",
  input: z.object({
    text: z
      .string()
      .max(MAX_TEXT_LENGTH)
      .describe('Such as Thursday 3pm CET, 3-4pm ET, in 2 hours, a sentence that holds a time, or a pasted stamp.'),
    tz: zone.optional().describe("The reader's own zone, which is meant where the text names none. Default: home."),
    from: instant.optional().describe('The present. Default: now.'),
    locations: locationList.optional().describe('Whose times to give. Default: the saved locations.'),
    dateOrder: z.enum(['dmy', 'mdy']).optional().describe('How to read 03/04. Without it, such a date is refused.'),
    shown: instant.optional().describe('An instant on whose day a time with no day falls, and from which +3h counts.'),
  }),
  output: understood.extend({
    notes: z
      .array(z.string())
      .describe('What had to be assumed, or was passed over. With none, the reading is certain.'),
    otherReadings: z.array(understood.meta({ title: 'TimeReading' })),
    localTimes: z.array(localTime.meta({ title: 'ConvertedTime' })),
    holidayNotes: z.array(z.string()).describe('Where holidays around that time are only expected, or are unknown.'),
    line: z.string().describe("Everyone's times on one line, for a chat."),
  }),
  example: { text: 'Thursday 3pm CET' },
  run({ text, tz, from, locations, dateOrder, shown }, context) {
    const { store } = context;
    const nowMs = from ?? context.nowMs();
    const style = timeStyle(context);
    const places = locations?.map((each, index) => resolvePlace(store, each, index)) ?? savedPlaces(context);
    const savedHome = homePlace(context);
    const home = !tz || tz.name === savedHome.clock.id ? savedHome : toPlace({ type: 'earth', tz: tz.name });
    const reading = inField('text', () => {
      const typed = parseTypedTime(text, { known: knownPlaces(context), dateOrder, isWholeText: false });
      return readTime(typed, {
        nowMs,
        shownMs: shown,
        home: defaultPlace(typed, home, places),
        toPlace: placeForClock,
      });
    });
    const describe = (moment: Moment, remarks: string[] = []): z.output<typeof understood> => ({
      utcIso: formatInstant(moment.utcMs),
      endIso: moment.endMs === undefined ? undefined : formatInstant(moment.endMs),
      understood: [`${describeMoment(moment, style)}.`, ...remarks].join(' '),
    });
    const notes = [...reading.notes, ...accuracyNotes(reading.utcMs)];
    // The line starts with the reader's own time, under the label that it has among the places.
    const first = places.find(({ clock }) => clock.id === home.clock.id) ?? home;
    return {
      ...describe(reading, notes),
      notes,
      otherReadings: reading.others.map((other) => describe(other)),
      localTimes: places.map((place) => toLocalTime(place, reading)),
      holidayNotes: holidayNotes(places, { startMs: reading.utcMs, endMs: reading.endMs ?? reading.utcMs }),
      line: chatLine([first, ...places], reading.utcMs, reading.endMs, nowMs, style),
    };
  },
});
