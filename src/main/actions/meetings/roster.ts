import { z } from 'zod';
import { msg, placeNamed, sentences } from '../../../shared/message.ts';
import { capitalize, replyLines } from '../../../shared/text.ts';
import {
  formatClockTime,
  formatHourMinute,
  formatWallTime,
  parseWallTime,
  wallClock,
} from '../../../shared/wall-clock.ts';
import { homePlace } from '../../app/home.ts';
import { resolveLocation } from '../../app/locations.ts';
import { speakerFor } from '../../app/say.ts';
import { locationInput } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { roster } from '../../engine/meetings/roster.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import { dayNamed } from '../../engine/places/reading.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { zoneCity } from '../../engine/time/zones.ts';
import { toPlace } from '../../host/places.ts';
import { toCsv } from '../../util/csv.ts';
import { inField } from '../../util/errors.ts';
import { writeCalendar } from '../feeds/calendar-file.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, span, toSpan, zone } from '../framework/fields.ts';

const shift = span
  .extend({
    day: z.string().describe("The place's own day, such as sol 2100."),
    startLocal: z.string().describe('As a wall time in tz, cut to the minute.'),
    endLocal: z.string(),
    isAtNight: z.boolean().describe('Some of it falls between 22:00 and 07:00 in tz.'),
    isOnWeekend: z.boolean().describe('Some of it falls on a Saturday or a Sunday in tz.'),
  })
  .meta({ title: 'Shift' });

const CSV_COLUMNS = ['day', 'startLocal', 'endLocal', 'startIso', 'endIso', 'isAtNight', 'isOnWeekend'] as const;

export const shiftRoster = defineAction({
  name: 'shift_roster',
  description: "A place's shifts by a clock on Earth. On Mars time, each comes 40 minutes later than the one before.",
  input: z.object({
    location: locationInput.describe(
      'The place, with its workStart, workEnd and workDays. With weekZone, its days off follow the week on Earth.',
    ),
    tz: zone.optional().describe('The clock on Earth. Default: home.'),
    from: instantOrNow,
    days: z.int().min(1).max(380).default(14).describe('How many Earth days.'),
  }),
  output: z.object({
    label: z.string(),
    tz: z.string(),
    week: z.string().describe('Whose week the days off follow, as a sentence.'),
    shifts: z.array(shift).describe('Each is whole, even if it is under way at from.'),
    ics: z.string(),
    notes,
  }),
  files: {
    ics: ({ ics }) => ics,
    csv: ({ shifts }) => toCsv(CSV_COLUMNS, shifts),
    txt: ({ label, tz, week, shifts, notes: remarks }, context) => {
      const say = speakerFor(context);
      return replyLines([
        say(sentences(msg('Shifts at {place}, in {zone} time.', { place: label, zone: tz }), week)),
        ...shifts.map(({ day, startLocal, endLocal, isAtNight, isOnWeekend }) =>
          [
            `${say({ day: dayOf(parseWallTime(startLocal)), form: 'shortWeekday' })} ${startLocal.slice(0, 16).replace('T', ' ')}–${endLocal.slice(11)}`,
            day,
            isAtNight && say(msg('night')),
            isOnWeekend && say(msg('weekend')),
          ]
            .filter(Boolean)
            .join('  '),
        ),
        ...remarks,
      ]);
    },
  },
  example: {
    location: { type: 'planet', mission: 'Perseverance', workStart: 14, workEnd: 23 },
    tz: 'America/Los_Angeles',
  },
  isHeavy: ({ days }) => days > 62,
  async run(input, context) {
    const location = inField('location', () => resolveLocation(context.store, input.location));
    const place = inField('location', () => toPlace(location));
    const { clock, schedule } = place;
    const say = speakerFor(context);
    const label = say(shownLabel(place));
    const earthClock = input.tz ? new ZoneClock(input.tz) : homePlace(context).clock;
    const window = daysFrom(input.from ?? context.nowMs(), input.days);
    const local = (utcMs: number): string => formatWallTime(wallClock(earthClock.localMs(utcMs)));
    const shifts = roster(place, window, earthClock).map(({ isAtNight, isOnWeekend, ...each }) => ({
      ...toSpan(each),
      day: say(dayNamed(place, dayOf(clock.localMs(each.startMs)))),
      ...{ startLocal: local(each.startMs), endLocal: local(each.endMs), isAtNight, isOnWeekend },
    }));
    const style = timeStyle(context);
    // With breaks a day has several shifts, which only their starts tell apart.
    const identityOf = (startMs: number): string => {
      const localMs = schedule.clock.localMs(startMs);
      const day = `shift ${input.location.id ?? place.label} ${clock.id} ${dayOf(localMs)}`;
      return location.workHours ? `${day} ${formatHourMinute(localMs)}` : day;
    };
    const events = shifts.map(({ startMs, endMs, day }) => ({
      identity: identityOf(startMs),
      startMs,
      endMs,
      title: say(msg('Shift: {place}', { place: label })),
      description: say(
        msg('{date}, {time} at {place}', {
          date: capitalize(day),
          time: [startMs, endMs].map((utcMs) => formatClockTime(clock.localMs(utcMs), style)).join('–'),
          place: label,
        }),
      ),
    }));
    const ownWeek =
      place.site.world === 'mars'
        ? msg('Days off follow the week of sols.')
        : schedule.clock === clock
          ? msg('Days off follow the week at {place}.', { place: label })
          : msg("Days off follow Earth's week in {city}.", { city: 'UTC' });
    return {
      label,
      tz: earthClock.id,
      week: say(
        location.weekZone
          ? msg("Days off follow Earth's week in {city}.", {
              city: placeNamed(zoneCity(location.weekZone), location.weekZone),
            })
          : ownWeek,
      ),
      shifts,
      ics: await writeCalendar(events, context.nowMs(), say(msg('Shifts: {place}', { place: label }))),
      notes: [...accuracyWarnings(window.startMs), ...holidayNotes([place], window)].map(say),
    };
  },
});
