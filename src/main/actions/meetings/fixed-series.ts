// What meeting_series adds to its reply for a meeting at one wall time.
import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { byWeekdays, formatRrule } from '../../../shared/rrule.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { formatHourMinute, formatInstant, formatWallTime, wallClock } from '../../../shared/wall-clock.ts';
import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import type { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { burdenOf } from '../../engine/meetings/burden.ts';
import type { Attendee, FixedSeries } from '../../engine/meetings/fixed-series.ts';
import {
  EXCEPTION_REASONS,
  exceptionsAt,
  oddHourNotes,
  offEarthNotes,
  shiftsOf,
  spellsOf,
} from '../../engine/meetings/series-changes.ts';
import { shownLabel } from '../../engine/places/appearance.ts';

const spell = z
  .object({
    startLocal: z.string().describe("The first of these meetings, on the place's own clock."),
    meetings: z.int32().describe('How many in a row have that time.'),
    outsideMinutes: z.int32().describe('How much of the first lies outside the usual work hours.'),
  })
  .meta({ title: 'SeriesSpell' });

const attendee = z
  .object({
    label: z.string(),
    spells: z.array(spell).describe('A new one starts whenever a clock change moves the meeting. Off Earth: none.'),
    withinHours: z.int32().describe('How many meetings lie wholly within the usual work hours.'),
  })
  .meta({ title: 'SeriesAttendee' });

const exception = z
  .object({
    label: z.string(),
    startIso: z.string(),
    reason: z.enum(EXCEPTION_REASONS),
    text: z.string(),
  })
  .meta({ title: 'SeriesException' });

export const fixedFields = z.object({
  rrule: z.string().describe('With fixed: the rule to give to export_meeting, with tz and the first meeting.'),
  tz: z.string().describe('With fixed: the zone in which the time holds.'),
  time: z.string().describe('With fixed: the wall time in that zone.'),
  attendees: z.array(attendee).describe("With fixed: each place's own times, in the order of the places."),
  shifts: z.array(z.string()).describe('With fixed: a sentence for each date on which the time moves for someone.'),
  exceptions: z
    .array(exception)
    .describe('With fixed: the meetings that fall on a holiday, leave, a trip or an event.'),
});

export function describeFixed(
  { weekday, timeOfDayMs, meetings }: FixedSeries,
  attendees: readonly Attendee[],
  clock: ZoneClock,
  say: Say,
): z.output<typeof fixedFields> & { notes: string[] } {
  const firstMs = clock.localMs((meetings[0] as Interval).startMs);
  const wallTimesMs = meetings.map((_meeting, week) => firstMs + week * 7 * DAY_MS);
  const notes = [...attendees.flatMap((each) => offEarthNotes(each, meetings)), ...oddHourNotes(clock, wallTimesMs)];
  return {
    rrule: formatRrule({
      FREQ: 'WEEKLY',
      BYDAY: byWeekdays([WEEKDAY_IDS.indexOf(weekday)]),
      COUNT: `${meetings.length}`,
    }),
    tz: clock.zone.name,
    time: formatHourMinute(timeOfDayMs),
    attendees: attendees.map(({ usual }) => ({
      label: say(shownLabel(usual)),
      spells: spellsOf(usual, meetings).map((each) => ({
        startLocal: formatWallTime(wallClock(each.localMs)),
        meetings: each.meetings.length,
        outsideMinutes: burdenOf(usual.schedule, each.meetings[0] as Interval).outsideMinutes,
      })),
      withinHours: meetings.filter((meeting) => burdenOf(usual.schedule, meeting).pain === 0).length,
    })),
    shifts: attendees.flatMap(({ usual }) => shiftsOf(usual, meetings)).map(say),
    exceptions: meetings.flatMap((meeting) =>
      attendees.flatMap((each) =>
        exceptionsAt(each, meeting, clock).map(({ reason, told }) => ({
          label: say(shownLabel(each.place)),
          startIso: formatInstant(meeting.startMs),
          reason,
          text: say(told),
        })),
      ),
    ),
    notes: notes.map(say),
  };
}
