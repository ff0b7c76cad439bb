import { z } from 'zod';
import { DAY_MS } from '../../../shared/units.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { speakerFor } from '../../app/say.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { freeTime } from '../../engine/meetings/busy.ts';
import { dayOffNamed } from '../../engine/meetings/days-off.ts';
import { CELL_MINUTES, heatMap } from '../../engine/meetings/heat-map.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, zone } from '../framework/fields.ts';
import { avoidance, isHeavySearch, participantPlaces, participants } from './fields.ts';

const MAX_DAYS = 93;

const cell = z.object({
  startMs: z.number(),
  working: z.array(z.int32()).describe('Positions in labels of those who work through the cell.'),
});

export const meetingHeatMap = defineAction({
  name: 'meeting_heat_map',
  description: 'Who is at work in each half hour of the coming days.',
  input: z.object({
    ...participants,
    ...avoidance,
    from: instantOrNow,
    days: z.int().min(1).max(MAX_DAYS).default(14).describe('How many days, starting with that of from.'),
    tz: zone.prefault('UTC').describe('The zone whose days are the rows.'),
  }),
  output: z.object({
    labels: z.array(z.string()),
    cellMinutes: z.int32(),
    days: z.array(
      z.object({
        date: z.string(),
        cells: z.array(cell.nullable().describe('Null where the clocks skip the time.')),
        holidays: z
          .array(
            z.object({
              label: z.string(),
              name: z.string(),
              isExpected: z.boolean().optional().describe('True if a sighting or a decree has yet to confirm it.'),
            }),
          )
          .describe('Who has this date off, and for what.'),
      }),
    ),
    notes,
  }),
  example: { locations: [{ type: 'earth', tz: 'Asia/Kathmandu' }], days: 1 },
  // Each day has 48 cells to fill.
  isHeavy: (input, context) => isHeavySearch(input, context, 10 * input.days),
  run(input, context) {
    const { places, notes: calendarNotes } = participantPlaces(input, context);
    const say = speakerFor(context);
    const schedules = places.map(freeTime);
    const fromMs = input.from ?? context.nowMs();
    const rows = heatMap(schedules, new ZoneClock(input.tz), fromMs, input.days);
    const holidaysOn = (day: number): { label: string; name: string; isExpected?: boolean }[] =>
      places.flatMap((place) => {
        const { schedule } = place;
        const noonMs = (day + 0.5) * DAY_MS;
        const off = schedule.dayOff(schedule.clock instanceof ZoneClock ? noonMs : schedule.clock.localMs(noonMs));
        return off ? [{ label: say(shownLabel(place)), name: say(dayOffNamed(off)), isExpected: off.isExpected }] : [];
      });
    return {
      labels: places.map((place) => say(shownLabel(place))),
      cellMinutes: CELL_MINUTES,
      days: rows.map(({ day, cells }) => ({ date: isoDate(day), cells, holidays: holidaysOn(day) })),
      notes: [...holidayNotes(places, daysFrom(fromMs, input.days)).map(say), ...calendarNotes],
    };
  },
});
