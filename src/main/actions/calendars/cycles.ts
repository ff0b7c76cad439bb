import { z } from 'zod';
import { holidayNamed, msg } from '../../../shared/message.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import { pawukonHolidays } from '../../engine/calendars/pawukon-holidays.ts';
import { recurringDays } from '../../engine/calendars/recurrence.ts';
import { calendarWithId, isoOf } from '../../engine/calendars/registry.ts';
import { InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { replyLanguage } from '../framework/fields.ts';
import {
  calendarDate,
  calendarId,
  describeDate,
  givenDate,
  notes,
  notesOn,
  readGiven,
  requireMoment,
} from './fields.ts';

export const calendarSearch = defineAction({
  name: 'calendar_search',
  description: 'The days on which a Tzolkʼin, Haabʼ, Calendar Round or Pawukon date falls.',
  input: z.object({
    ...givenDate,
    start: shortText.optional().describe('The day to search from, which is itself left out. Default: today.'),
    count: z.int().min(0).max(LIMITS.calendarDates).default(10).describe('How many days to give.'),
    language: replyLanguage,
    direction: z.enum(['next', 'previous']).default('next').describe('Which way to search.'),
  }),
  output: z.object({
    calendar: z.string(),
    dates: z.array(z.string()).describe('Gregorian, in ISO form, nearest first.'),
    notes,
  }),
  example: { calendar: 'mayan_tzolkin', date: '4 Ajaw', count: 3 },
  run({ start, count, direction, ...given }, context) {
    const say = speakerFor(context);
    const sought = readGiven(given, context);
    if (!('recurrence' in sought)) {
      throw new InputError(
        'not_cyclical',
        msg('A date in {calendar} comes only once. calendar_convert gives its day.', {
          calendar: sought.calendar.name,
        }),
        'calendar',
      );
    }
    const startDate = readGiven({ date: start, tz: given.tz, correlation: given.correlation }, context, 'start');
    const from = requireMoment(startDate, 'start');
    const days = recurringDays(sought.recurrence, Math.floor(from), direction === 'next' ? 1 : -1);
    return {
      calendar: sought.calendar.id,
      dates: Array.from({ length: count }, () => isoOf(days.next().value)),
      notes: notesOn(say, startDate),
    };
  },
});

const MAX_LISTED_CYCLE = 365;

export const calendarCycle = defineAction({
  name: 'calendar_cycle',
  description: 'Every day of the Tzolkʼin, the Haabʼ or the Pawukon, in order.',
  input: z.object({ calendar: calendarId.describe('A cyclical calendar.') }),
  output: z.object({ days: z.array(z.object({ date: calendarDate, holidays: z.array(z.string()) })) }),
  example: { calendar: 'mayan_tzolkin' },
  run(input, context) {
    const say = speakerFor(context);
    const calendar = calendarWithId(input.calendar, 584_283);
    if (calendar.kind !== 'cyclical' || calendar.cycleDays > MAX_LISTED_CYCLE) {
      throw new InputError(
        'invalid_value',
        msg('{calendar} is no cycle of a year or less. calendar_range lists its days.', { calendar: calendar.name }),
        'calendar',
      );
    }
    const days = Array.from({ length: calendar.cycleDays }, (_, index) => calendar.epoch + index);
    return {
      days: days.map((day) => ({
        date: describeDate(calendar, day, say),
        holidays:
          calendar.id === 'bali_pawukon'
            ? pawukonHolidays(day, day).map(({ holiday }) => say(holidayNamed(holiday.name)))
            : [],
      })),
    };
  },
});
