import { z } from 'zod';
import { msg, placeNamed, quoted, sentences } from '../../../shared/message.ts';
import { shiftKey } from '../../../shared/rosters.ts';
import { capitalize, replyLines } from '../../../shared/text.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import {
  formatClockTime,
  formatHourMinute,
  formatInstant,
  formatWallTime,
  parseWallTime,
  wallClock,
} from '../../../shared/wall-clock.ts';
import { homePlace } from '../../app/home.ts';
import { resolveLocation } from '../../app/locations.ts';
import { speakerFor } from '../../app/say.ts';
import { locationInput, namedShifts, rosterDays, shortText } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { roster, type Crew } from '../../engine/meetings/roster.ts';
import { checkShifts, describeHandover, type NamedShift } from '../../engine/meetings/team-shifts.ts';
import { weekHoursOf, workDaysOf } from '../../engine/meetings/work-hours.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import type { Location } from '../../engine/places/place.ts';
import { dayNamed } from '../../engine/places/reading.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { zoneCity } from '../../engine/time/zones.ts';
import { toPlace } from '../../host/places.ts';
import { toCsv } from '../../util/csv.ts';
import { inField, InputError } from '../../util/errors.ts';
import { writeCalendar } from '../feeds/calendar-file.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, span, toSpan, zone } from '../framework/fields.ts';

const handover = z
  .object({
    to: z.string().describe('The name of the shift that takes over.'),
    startIso: z.string().describe('When that one starts.'),
    startLocal: z.string(),
    overlapMinutes: z.number().describe('Earth minutes for which both are on.'),
    gapMinutes: z.number().describe('Earth minutes for which nobody is on, days off included.'),
    text: z.string().describe('The same as a sentence.'),
  })
  .meta({ title: 'Handover' });

const shift = span
  .extend({
    day: z.string().describe("The place's own day, such as sol 2100."),
    startLocal: z.string().describe('As a wall time in tz, cut to the minute.'),
    endLocal: z.string(),
    isAtNight: z.boolean().describe('Some of it falls between 22:00 and 07:00 in tz.'),
    isOnWeekend: z.boolean().describe('Some of it falls on a Saturday or a Sunday in tz.'),
    name: z.string().optional().describe('Only in the roster of a team.'),
    handover: handover
      .optional()
      .describe('In a team. A shift has none if it lies within another, or if no other follows for over a week.'),
  })
  .meta({ title: 'Shift' });

const CSV_COLUMNS = ['day', 'startLocal', 'endLocal', 'startIso', 'endIso', 'isAtNight', 'isOnWeekend'] as const;
const TEAM_COLUMNS = [...CSV_COLUMNS, 'name', 'handoverTo', 'overlapMinutes', 'gapMinutes'] as const;

/** Each named shift has the place's days off, and its own hours. */
function crewsOf(location: Location, shifts: readonly NamedShift[]): Crew[] {
  checkShifts(shifts, 'shifts');
  const workDays = workDaysOf(weekHoursOf(location));
  return shifts.map(({ name, ...hours }) => ({
    name,
    place: toPlace({ ...location, ...hours, workDays, workHours: undefined }),
  }));
}

function findShift(wanted: string, shifts: readonly NamedShift[]): string {
  const found = shifts.find(({ name }) => shiftKey(name) === shiftKey(wanted));
  if (found) return found.name;
  throw new InputError('not_found', msg('No entry of shifts is named {name}.', { name: quoted(wanted) }), 'only');
}

export const shiftRoster = defineAction({
  name: 'shift_roster',
  description: "A place's shifts by a clock on Earth. On Mars time, each comes 40 minutes later than the one before.",
  input: z.object({
    location: locationInput.describe(
      'The place, with its workStart, workEnd and workDays. With weekZone, its days off follow the week on Earth.',
    ),
    tz: zone.optional().describe('The clock on Earth. Default: home.'),
    from: instantOrNow,
    days: rosterDays.default(14).describe('How many Earth days.'),
    shifts: namedShifts.optional().describe("A team's two or three shifts, in place of the location's hours."),
    only: shortText.optional().describe('The name of the one among shifts to give. It keeps its handovers and UIDs.'),
  }),
  output: z.object({
    label: z.string(),
    tz: z.string(),
    week: z.string().describe('Whose week the days off follow, as a sentence.'),
    shifts: z.array(shift).describe('Each is whole, even if it is under way at from.'),
    names: z.array(z.string()).optional().describe("Those of a team's shifts, as they were given."),
    ics: z.string(),
    notes,
  }),
  files: {
    ics: ({ ics }) => ics,
    csv: ({ shifts, names }) =>
      toCsv(
        names ? TEAM_COLUMNS : CSV_COLUMNS,
        shifts.map((each) => ({
          ...each,
          handoverTo: each.handover?.to,
          overlapMinutes: each.handover?.overlapMinutes,
          gapMinutes: each.handover?.gapMinutes,
        })),
      ),
    txt: ({ label, tz, week, shifts, notes: remarks }, context) => {
      const say = speakerFor(context);
      return replyLines([
        say(sentences(msg('Shifts at {place}, in {zone} time.', { place: label, zone: tz }), week)),
        ...shifts.map(({ day, startLocal, endLocal, isAtNight, isOnWeekend, name, handover: next }) =>
          [
            `${say({ day: dayOf(parseWallTime(startLocal)), form: 'shortWeekday' })} ${startLocal.slice(0, 16).replace('T', ' ')}–${endLocal.slice(11)}`,
            day,
            name,
            isAtNight && say(msg('night')),
            isOnWeekend && say(msg('weekend')),
            next?.text,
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
  isHeavy: ({ days, shifts }) => days * (shifts?.length ?? 1) > 62,
  async run(input, context) {
    const location = inField('location', () => resolveLocation(context.store, input.location));
    const place = inField('location', () => toPlace(location));
    const { clock, schedule } = place;
    const say = speakerFor(context);
    const label = say(shownLabel(place));
    const earthClock = input.tz ? new ZoneClock(input.tz) : homePlace(context).clock;
    const window = daysFrom(input.from ?? context.nowMs(), input.days);
    const local = (utcMs: number): string => formatWallTime(wallClock(earthClock.localMs(utcMs)));
    const crews = input.shifts ? crewsOf(location, input.shifts) : [{ place }];
    const only = input.only === undefined ? undefined : findShift(input.only, input.shifts ?? []);
    const handoverTo = (to: string, startMs: number, gapMs: number): z.output<typeof handover> => ({
      to,
      startIso: formatInstant(startMs),
      startLocal: local(startMs),
      overlapMinutes: Math.max(0, -gapMs) / MINUTE_MS,
      gapMinutes: Math.max(0, gapMs) / MINUTE_MS,
      text: say(describeHandover(to, gapMs)),
    });
    const shifts = roster(crews, window, earthClock)
      .filter(({ name }) => only === undefined || name === only)
      .map(({ isAtNight, isOnWeekend, name, next, ...each }) => ({
        ...toSpan(each),
        day: say(dayNamed(place, dayOf(clock.localMs(each.startMs)))),
        ...{ startLocal: local(each.startMs), endLocal: local(each.endMs), isAtNight, isOnWeekend },
        ...(name !== undefined && { name }),
        ...(next?.name !== undefined && { handover: handoverTo(next.name, next.startMs, next.startMs - each.endMs) }),
      }));
    const style = timeStyle(context);
    // With breaks a day has several shifts, which only their starts tell apart.
    const identityOf = (startMs: number, name?: string): string => {
      const localMs = schedule.clock.localMs(startMs);
      const day = `shift ${input.location.id ?? place.label} ${clock.id} ${dayOf(localMs)}`;
      if (name !== undefined) return `${day} named ${shiftKey(name)}`;
      return location.workHours ? `${day} ${formatHourMinute(localMs)}` : day;
    };
    const identities = new Set<string>();
    const events = shifts.map(({ startMs, endMs, day, name, handover: next }) => {
      const usual = identityOf(startMs, name);
      // An hour that the clock repeats can cut a shift in two.
      const identity = name !== undefined && identities.has(usual) ? `${startMs} ${usual}` : usual;
      identities.add(usual);
      const when = msg('{date}, {time} at {place}', {
        date: capitalize(day),
        time: [startMs, endMs].map((utcMs) => formatClockTime(clock.localMs(utcMs), style)).join('–'),
        place: label,
      });
      return {
        identity,
        startMs,
        endMs,
        title: say(
          name === undefined
            ? msg('Shift: {place}', { place: label })
            : msg('{shift}: {place}', { shift: name, place: label }),
        ),
        description: next ? `${say(when)}\n${next.text}` : say(when),
      };
    });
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
      ...(input.shifts && { names: input.shifts.map(({ name }) => name) }),
      ics: await writeCalendar(events, context.nowMs(), say(msg('Shifts: {place}', { place: label }))),
      notes: [...accuracyWarnings(window.startMs), ...holidayNotes([place], window)].map(say),
    };
  },
});
