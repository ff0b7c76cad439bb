import { z } from 'zod';
import { listOf, msg, quoted } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { parseWallTime } from '../../../shared/wall-clock.ts';
import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import { speakerFor } from '../../app/say.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { planFixedSeries, WEEKS_IN_YEAR } from '../../engine/meetings/fixed-series.ts';
import { holidayNotes } from '../../engine/meetings/holiday-notes.ts';
import { planSeries } from '../../engine/meetings/series.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import { InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, zone } from '../framework/fields.ts';
import {
  attendeesOf,
  avoidance,
  burden,
  compromise,
  describeCompromise,
  firstZone,
  isHeavySearch,
  optionalPlaces,
  participantPlaces,
  participants,
  slotLine,
  stepMinutes,
} from './fields.ts';
import { describeFixed, fixedFields } from './fixed-series.ts';

const timeOfDay = parsedText((text) => {
  if (!/^(?:[01]?\d|2[0-3]):[0-5]\d$/.test(text))
    throw new InputError(
      'invalid_value',
      msg('{text} is no time of day. Give one from 00:00 to 23:59.', { text: quoted(text) }),
    );
  return parseWallTime(text.padStart(5, '0')) % DAY_MS;
});

export const meetingSeries = defineAction({
  name: 'meeting_series',
  description: 'Plans a weekly meeting on one weekday: at one wall time, or at times that share the bad hours out.',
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
    fixed: z.boolean().default(false).describe('Keep one wall time in tz, instead of moving it from week to week.'),
    time: timeOfDay.optional().describe('With fixed: the wall time, such as 16:30. Default: the one that costs least.'),
    stepMinutes: stepMinutes.unwrap().max(240).default(30).describe('Meetings start on multiples of this.'),
    tz: zone
      .optional()
      .describe("The zone of the weekday and of the wall times. Default: the first place's, or UTC off Earth."),
  }),
  output: z.object({
    weekday: z.enum(WEEKDAY_IDS),
    meetings: z.array(compromise),
    totals: z.array(burden).describe("Each place's sum over the series."),
    ...fixedFields.partial().shape,
    notes,
  }),
  files: {
    txt: ({ meetings, totals, notes: remarks, rrule, time, tz, shifts = [] }, context) => {
      const say = speakerFor(context);
      return replyLines(
        [
          ...(rrule ? [msg('{time} in {zone}, {rrule}', { time: time ?? '', zone: tz ?? '', rrule }), ...shifts] : []),
          ...meetings.flatMap((meeting) => [slotLine(meeting, say), `  ${meeting.summary}`]),
          msg('In all, minutes outside work hours: {totals}.', {
            totals: listOf(
              totals.map(({ label, outsideMinutes }) => `${label} ${outsideMinutes}`),
              'comma',
            ),
          }),
          ...remarks,
        ].map(say),
      );
    },
  },
  example: {
    locations: [
      { type: 'earth', tz: 'America/Los_Angeles' },
      { type: 'earth', tz: 'Asia/Kolkata' },
    ],
    weeks: 4,
  },
  // Each day of the series is weighed at every step, several times over.
  isHeavy: (input, context) => isHeavySearch(input, context, 70 * (input.fixed ? WEEKS_IN_YEAR : input.weeks)),
  run(input, context) {
    if (input.time !== undefined && !input.fixed)
      throw new InputError(
        'conflicting_fields',
        msg('time needs fixed: true, since otherwise the time moves.'),
        'time',
      );
    const { places, notes: calendarNotes } = participantPlaces(input, context);
    const say = speakerFor(context);
    const optional = optionalPlaces(context.store, input, places);
    const attendees = attendeesOf(context.store, input, places);
    const shownIn = input.tz ?? firstZone(attendees);
    const clock = new ZoneClock(shownIn);
    const fromMs = input.from ?? context.nowMs();
    const fixed = input.fixed
      ? planFixedSeries(attendees, clock, fromMs, { ...input, timeOfDayMs: input.time })
      : undefined;
    const plan = fixed ?? planSeries(places, shownIn, fromMs, { ...input, optional });
    const described = fixed && describeFixed(fixed, attendees, clock, say);
    const meetings = plan.meetings.map((meeting) => describeCompromise(meeting, places, say, shownIn));
    const totals = places.map((place, index) => {
      const sum = (key: Exclude<keyof z.output<typeof burden>, 'label'>): number =>
        meetings.reduce((total, { burdens }) => total + (burdens[index]?.[key] ?? 0), 0);
      return {
        label: say(shownLabel(place)),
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
      ...described,
      notes: [
        ...(described?.notes ?? []),
        ...holidayNotes(places, daysFrom(fromMs, 7 * input.weeks)).map(say),
        ...calendarNotes,
      ],
    };
  },
});
