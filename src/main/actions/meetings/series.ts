import { z } from 'zod';
import { replyLines } from '../../../shared/text.ts';
import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { planSeries } from '../../engine/meetings/series.ts';
import { fixedZone } from '../../engine/time/zones.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, zone } from '../framework/fields.ts';
import {
  avoidance,
  burden,
  compromise,
  describeCompromise,
  isHeavySearch,
  optionalPlaces,
  participantPlaces,
  participants,
  slotLine,
  stepMinutes,
} from './fields.ts';

export const meetingSeries = defineAction({
  name: 'meeting_series',
  description: 'Plans a weekly meeting on one weekday, at times that share the bad hours out evenly.',
  input: z.object({
    ...participants,
    ...avoidance,
    from: instantOrNow,
    weeks: z.int().min(1).max(53).default(8).describe('How many meetings.'),
    durationMinutes: z
      .int()
      .min(5)
      .max(12 * 60)
      .default(60)
      .describe('The length of each.'),
    weekday: z.enum(WEEKDAY_IDS).optional().describe('Default: the one that costs least.'),
    stepMinutes: stepMinutes.unwrap().max(240).default(30).describe('Meetings start on multiples of this.'),
    tz: zone
      .optional()
      .describe("The zone of the weekday and of the wall times. Default: the first place's, or UTC off Earth."),
  }),
  output: z.object({
    weekday: z.enum(WEEKDAY_IDS),
    meetings: z.array(compromise),
    totals: z.array(burden).describe("Each place's sum over the series."),
    notes,
  }),
  files: {
    txt: ({ meetings, totals, notes: remarks }) =>
      replyLines([
        ...meetings.flatMap((meeting) => [slotLine(meeting), `  ${meeting.summary}`]),
        `In all, minutes outside work hours: ${totals.map(({ label, outsideMinutes }) => `${label} ${outsideMinutes}`).join(', ')}.`,
        ...remarks,
      ]),
  },
  example: {
    locations: [
      { type: 'earth', tz: 'America/Los_Angeles' },
      { type: 'earth', tz: 'Asia/Kolkata' },
    ],
    weeks: 4,
  },
  // Each day of the series is weighed at every step, several times over.
  isHeavy: (input, context) => isHeavySearch(input, context, 70 * input.weeks),
  run(input, context) {
    const { places, notes: calendarNotes } = participantPlaces(input, context);
    const firstClock = places[0]?.clock;
    const shownIn = input.tz ?? (firstClock instanceof ZoneClock ? firstClock.zone : fixedZone(0));
    const fromMs = input.from ?? context.nowMs();
    const plan = planSeries(places, shownIn, fromMs, {
      ...input,
      optional: optionalPlaces(context.store, input, places),
    });
    const meetings = plan.meetings.map((meeting) => describeCompromise(meeting, places, shownIn));
    const totals = places.map(({ label }, index) => {
      const sum = (key: Exclude<keyof z.output<typeof burden>, 'label'>): number =>
        meetings.reduce((total, { burdens }) => total + (burdens[index]?.[key] ?? 0), 0);
      return {
        label,
        outsideMinutes: sum('outsideMinutes'),
        nightMinutes: sum('nightMinutes'),
        dayOffMinutes: sum('dayOffMinutes'),
        pain: sum('pain'),
      };
    });
    return {
      weekday: plan.weekday,
      meetings,
      totals,
      notes: [...holidayNotes(places, daysFrom(fromMs, 7 * input.weeks)), ...calendarNotes],
    };
  },
});
