import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { listOf, msg, placeNamed } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { formatHourMinute, formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { resolveLocation } from '../../app/locations.ts';
import { parseTimeParameter, placeForClock } from '../../app/readers.ts';
import { sayNotes, speakerFor } from '../../app/say.ts';
import { locationFields, locationInput, shortText } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { firstReachedMs, occurrences, type WallTime } from '../../engine/clocks/clock.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import { storedCity } from '../../engine/places/clock-name.ts';
import type { Place } from '../../engine/places/place.ts';
import { dayNamed, readPlace } from '../../engine/places/reading.ts';
import { whereAt } from '../../engine/places/trips.ts';
import { numberedDay } from '../../engine/reading/placing/days.ts';
import { localTimeOf } from '../../engine/reading/placing/moments.ts';
import { accuracyWarnings, requireSupported } from '../../engine/time/validity.ts';
import { toPlace } from '../../host/places.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, notes, replyLanguage } from '../framework/fields.ts';

const onePlace = z.object({
  ...locationFields.shape,
  planet: shortText.optional().describe('A planet, a moon or Pluto. Default: mars, or earth if tz is given.'),
  location: locationInput.optional().describe('A whole location, saved or not, in place of the fields above.'),
});

function placeOf({ location, ...fields }: z.output<typeof onePlace>, { store }: Context): Place {
  if (!location) return toPlace({ type: 'planet', planet: fields.tz === undefined ? 'mars' : 'earth', ...fields });
  const [extra] = Object.keys(fields);
  if (extra)
    throw new InputError(
      'conflicting_fields',
      msg('Put {field} inside location, or leave location out.', { field: extra }),
      extra,
    );
  return inField('location', () => toPlace(resolveLocation(store, location)));
}

export const reading = z.object({
  planet: z.string(),
  label: z.string(),
  zoneId: z.string().describe('The zone on Earth; elsewhere the meridian or mission that the clock keeps.'),
  utcIso: z.string(),
  formatted: z.string(),
  hour: z.int32(),
  minute: z.int32(),
  second: z.int32(),
  localHour: z.number().describe('From 0 to 24, in hours of the local day.'),
  dayFraction: z.number(),
  timeString: z.string(),
  timeStringFull: z.string(),
  dayNumber: z.int32().describe('Earth: days since 1970. Mars: the local Mars Sol Date. Elsewhere: days since J2000.'),
  dowName: z.string(),
  dowShort: z.string(),
  dayInYear: z.int32().describe('From 1 on Earth; elsewhere from 0, the day of the northward equinox.'),
  yearNumber: z.int32().describe('The Mars Year on Mars; elsewhere off Earth, 0 is the year under way at J2000.'),
  localDate: z.string().optional().describe('Earth only.'),
  utcOffset: z.string().optional().describe('Earth only.'),
  zoneAbbreviation: z.string().optional().describe('Earth only.'),
  marsSolDate: z.number().optional().describe('Mars only; at the prime meridian.'),
  darian: z.string().optional().describe('Mars only; the local Darian date.'),
  missionSol: z.int32().optional().describe('With mission only.'),
  solarDayMs: z.number(),
  isWorkHour: z.boolean(),
  isWorkPeriod: z.boolean().describe('Whether this is a work day.'),
  holiday: z.string().nullable().describe('The holiday or day off that this is.'),
  isOnLeave: z.boolean().describe('Whether that is a day off of its own, and no public holiday.'),
  isHolidayExpected: z.boolean().describe('Whether that holiday waits for a sighting or a decree to confirm it.'),
  holidayGap: z.string().nullable().describe("What is not known about this year's holidays at the place."),
  latitude: z.number(),
  longitude: z.number(),
  trueSolarHour: z.number().describe('What a sundial shows.'),
  solarLongitude: z.number().describe('Ls: degrees of orbit since the northward equinox.'),
  season: z.string().nullable().describe('Null on a body that stands almost upright.'),
  sunElevationDeg: z.number(),
  sunAzimuthDeg: z.number(),
  isDaylight: z.boolean(),
  sunriseIso: z.string().nullable().describe('Null if the Sun does not rise on this local day.'),
  sunriseTime: z.string().nullable(),
  sunsetIso: z.string().nullable(),
  sunsetTime: z.string().nullable(),
  polar: z.enum(['day', 'night']).nullable().describe('Set if the Sun neither rises nor sets on this local day.'),
});

export function readingAt(place: Place, utcMs: number, say: Say): z.output<typeof reading> {
  const read = readPlace(place, utcMs);
  return {
    ...read,
    holiday: read.holiday === null ? null : say(read.holiday),
    holidayGap: read.holidayGap && say(read.holidayGap),
  };
}

export const planetTime = defineAction({
  name: 'planet_time',
  description: 'The time, date, work status and Sun at a place on any planet or moon.',
  input: z.object({ ...onePlace.shape, date: instantOrNow }),
  output: reading.extend({ notes }),
  files: { txt: (read) => replyLines([[read.formatted, ...read.notes].join(' ')]) },
  example: { planet: 'mars', mission: 'Perseverance' },
  run({ date, ...where }, context) {
    const utcMs = date ?? context.nowMs();
    const say = speakerFor(context);
    const read = readingAt(placeOf(where, context), utcMs, say);
    return { ...read, notes: [...accuracyWarnings(utcMs).map(say), ...(read.holidayGap ? [read.holidayGap] : [])] };
  },
});

export const localToUtc = defineAction({
  name: 'local_to_utc',
  description: 'When a local time occurs at a place: next, or on a given day. It may occur once, twice or not at all.',
  input: z.object({
    ...onePlace.shape,
    language: replyLanguage,
    time: shortText.describe(
      'Such as 09:00, tomorrow 3pm, 2026-11-01 01:30 or sol 1000 noon. A zone or a place in it wins over the others.',
    ),
    day: z
      .int32()
      .optional()
      .describe("The day, if time names none: a dayNumber, or a mission's sol. Default: the next."),
    from: instantOrNow,
  }),
  output: z.object({
    occurs: z.enum(['once', 'twice', 'skipped']),
    message: z.string(),
    instants: z.array(z.object({ iso: z.string(), ms: z.number() })),
    jumpIso: z.string().nullable().describe('For a skipped time: when the clocks jump over it.'),
    notes,
  }),
  example: { mission: 'Curiosity', time: 'sol 1000 noon' },
  run({ time, day, from, language, ...where }, context) {
    const typed = inField('time', () => parseTimeParameter(time, context));
    const given = placeOf(where, context);
    const place = typed.place ? placeForClock(typed.place.reading.place.location) : given;
    const defaults = { nowMs: from ?? context.nowMs(), day: day === undefined ? undefined : numberedDay(place, day) };
    const { localMs, utcMs, notes: assumed } = inField('time', () => localTimeOf(typed, place, defaults));
    const wallTime: WallTime = utcMs === undefined ? place.clock.resolve(localMs) : { kind: 'once', utcMs };
    const instants = occurrences(wallTime);
    const aroundMs = wallTime.kind === 'skipped' ? wallTime.jumpMs : (instants[0] as number);
    inField(day === undefined ? 'time' : 'day', () => requireSupported(aroundMs));

    const here = whereAt(place, firstReachedMs(place.clock, localMs));
    const values = {
      time: formatHourMinute(localMs),
      date: dayNamed(place, Math.floor(localMs / DAY_MS)),
      place: place.site.world === 'earth' ? placeNamed(storedCity(here), here.clock.id) : shownLabel(place),
      instants: listOf(instants.map(formatInstant)),
    };
    const outcome = {
      once: msg('{time} on {date} in {place} is {instants}.', values),
      twice: msg('{time} on {date} in {place} occurs twice, as the clocks go back: {instants}.', values),
      skipped: msg('{time} on {date} in {place} does not occur: the clocks go forward over it.', values),
    }[wallTime.kind];
    return {
      occurs: wallTime.kind,
      message: speakerFor(context)(outcome),
      instants: instants.map((ms) => ({ iso: formatInstant(ms), ms })),
      jumpIso: wallTime.kind === 'skipped' ? formatInstant(wallTime.jumpMs) : null,
      notes: sayNotes([...assumed, ...accuracyWarnings(aroundMs)], timeStyle(context)).notes,
    };
  },
});
