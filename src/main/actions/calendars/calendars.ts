import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import { CALENDAR_IDS } from '../../engine/calendars/ids.ts';
import {
  allCalendars,
  calendarWithId,
  isoOf,
  rangeProblem,
  requireInRange,
  type ReadDate,
} from '../../engine/calendars/registry.ts';
import { mod, roundTo } from '../../engine/math/numbers.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { replyLanguage } from '../framework/fields.ts';
import {
  calendarDate,
  calendarId,
  correlation,
  describeDate,
  givenDate,
  notes,
  notesOn,
  readGiven,
  requireMoment,
  today,
} from './fields.ts';

export const listCalendars = defineAction({
  name: 'list_calendars',
  description: 'The calendars, with their fields, ranges, epochs and start of day.',
  input: z.object({ correlation }),
  output: z.object({
    calendars: z.array(
      z.object({
        calendar: z.enum(CALENDAR_IDS),
        name: z.string(),
        kind: z.enum(['linear', 'cyclical']),
        fields: z
          .array(
            z.object({
              name: z.string(),
              min: z.number().optional(),
              max: z.number().optional(),
              names: z.array(z.string()).readonly().optional(),
            }),
          )
          .readonly(),
        epochRataDie: z.number(),
        startOfDay: z.string().describe('By tradition. A conversion gives the date that holds at noon.'),
        cycleDays: z.int32().nullable(),
        firstDate: z.string().nullable(),
        lastDate: z.string().nullable(),
        example: z.string(),
      }),
    ),
  }),
  example: {},
  run(input, context) {
    const say = speakerFor(context);
    return {
      calendars: allCalendars(input.correlation).map((calendar) => {
        const { id, name, kind, fields, epoch, startOfDay, example } = calendar;
        const extent =
          calendar.kind === 'linear'
            ? { cycleDays: null, firstDate: isoOf(calendar.range.first), lastDate: isoOf(calendar.range.last) }
            : { cycleDays: calendar.cycleDays, firstDate: null, lastDate: null };
        return { calendar: id, name: say(name), kind, fields, epochRataDie: epoch, startOfDay, ...extent, example };
      }),
    };
  },
});

const COUNTS_OF_UTC = ['unix', 'jd', 'mjd'];

export const calendarConvert = defineAction({
  name: 'calendar_convert',
  description: 'One day in every calendar. With no date, today.',
  input: z.object({
    ...givenDate,
    to: z.array(calendarId).max(30).optional().describe('Which calendars to give. Default: all.'),
    language: replyLanguage,
  }),
  output: z.object({
    rataDie: z.int32(),
    iso: z.string().describe('The Gregorian date.'),
    dates: z.array(calendarDate),
    omitted: z
      .array(z.object({ calendar: z.string(), reason: z.string() }))
      .describe('Calendars that do not reach this day.'),
    notes,
  }),
  files: {
    txt: ({ dates, omitted, notes: chosen = [] }) =>
      replyLines([
        ...dates.map(({ name, text }) => `${name.padEnd(23)} ${text}`),
        ...omitted.map(({ reason }) => reason),
        ...chosen,
      ]),
  },
  example: { calendar: 'mayan_long_count', date: '9.12.11.5.18' },
  run({ to, ...given }, context) {
    const say = speakerFor(context);
    const isToday = given.date === undefined && given.values === undefined;
    const read = isToday ? undefined : readGiven(given, context);
    const moment = read ? requireMoment(read, given.values ? 'values' : 'date') : today(context, given.tz);
    const utcMoment = (read && 'moment' in read ? read.utcMoment : undefined) ?? moment;
    const calendars = to?.map((id) => calendarWithId(id, given.correlation)) ?? allCalendars(given.correlation);
    return {
      rataDie: Math.floor(moment),
      iso: isoOf(moment),
      dates: calendars
        .filter((calendar) => !rangeProblem(calendar, moment))
        .map((calendar) => describeDate(calendar, COUNTS_OF_UTC.includes(calendar.id) ? utcMoment : moment, say)),
      omitted: calendars.flatMap((calendar) => {
        const reason = rangeProblem(calendar, moment);
        return reason ? [{ calendar: calendar.id, reason: say(reason) }] : [];
      }),
      notes: notesOn(say, read),
    };
  },
});

/** For arithmetic, any one of a cyclical date's days will do. */
function anyMoment(date: ReadDate, field: string): number {
  if ('moment' in date) return date.moment;
  const { periodDays, remainders } = date.recurrence;
  if (periodDays === date.calendar.cycleDays && remainders.length === 1) return remainders[0] as number;
  throw new InputError(
    'ambiguous_date',
    msg('That is more than one day of the cycle. Name one, like {example}.', { example: date.calendar.example }),
    field,
  );
}

export const calendarAdd = defineAction({
  name: 'calendar_add',
  description: 'A date some days later or earlier, in the same calendar. It works within a cycle too.',
  input: z.object({ ...givenDate, days: z.int32().describe('How many days to add; negative to go back.') }),
  output: z.object({
    date: calendarDate,
    rataDie: z.int32().nullable().describe('Null in a cyclical calendar.'),
    iso: z.string().nullable(),
    notes,
  }),
  example: { date: '12.19.8.10.1', days: 100 },
  run({ days, ...given }, context) {
    const say = speakerFor(context);
    const date = readGiven(given, context);
    const moment = inField('days', () => requireInRange(date.calendar, anyMoment(date, 'date') + days));
    const isDay = 'moment' in date;
    return {
      date: describeDate(date.calendar, moment, say),
      rataDie: isDay ? Math.floor(moment) : null,
      iso: isDay ? isoOf(moment) : null,
      notes: notesOn(say, date),
    };
  },
});

const twoDates = {
  calendar: givenDate.calendar,
  from: shortText.describe('A date, as calendar_convert takes it.'),
  to: shortText.describe('Another.'),
  toCalendar: calendarId.optional().describe('The calendar of to, if it is not the same.'),
  correlation,
};

function readBoth(input: z.output<z.ZodObject<typeof twoDates>>, context: Context): [ReadDate, ReadDate] {
  return [
    readGiven({ ...input, date: input.from }, context, 'from'),
    readGiven({ ...input, calendar: input.toCalendar ?? input.calendar, date: input.to }, context, 'to'),
  ];
}

export const calendarDifference = defineAction({
  name: 'calendar_difference',
  description: 'The days from one date to another, and which comes first. Within a cycle, the distance forward.',
  input: z.object(twoDates),
  output: z.object({
    days: z.number(),
    order: z.enum(['before', 'same', 'after']).nullable().describe('Where from lies beside to. Null within a cycle.'),
    notes,
  }),
  example: { from: '4 Manik', to: '3 Kawak' },
  run(input, context) {
    const say = speakerFor(context);
    const [from, to] = readBoth(input, context);
    if ('recurrence' in to && ('moment' in from || from.calendar === to.calendar)) {
      return {
        days: mod(anyMoment(to, 'to') - Math.floor(anyMoment(from, 'from')), to.calendar.cycleDays),
        order: null,
        notes: notesOn(say, from),
      };
    }
    const days = roundTo(-requireMoment(from, 'from') + requireMoment(to, 'to'), 8);
    const order = days === 0 ? ('same' as const) : days > 0 ? ('before' as const) : ('after' as const);
    return { days, order, notes: notesOn(say, from, to) };
  },
});

export const calendarRange = defineAction({
  name: 'calendar_range',
  description: 'Each day from one date to another, both included.',
  input: z.object({
    ...twoDates,
    shownIn: calendarId.optional().describe('The calendar in which to give the days. Default: that of from.'),
  }),
  output: z.object({
    days: z.array(
      z.object({
        rataDie: z.int32(),
        iso: z.string(),
        date: calendarDate.nullable().describe('Null beyond the range of its calendar.'),
      }),
    ),
    notes,
  }),
  example: { from: '2026-03-01', to: '2026-03-07', shownIn: 'hebrew' },
  run(input, context) {
    const say = speakerFor(context);
    const [from, to] = readBoth(input, context);
    const first = Math.floor(requireMoment(from, 'from'));
    const last = Math.floor(requireMoment(to, 'to'));
    const length = Math.abs(last - first) + 1;
    if (length > LIMITS.days)
      throw new InputError(
        'out_of_range',
        msg('That is {count} days; the limit is {limit}.', { count: length, limit: LIMITS.days }),
        'to',
      );
    const calendar = input.shownIn ? calendarWithId(input.shownIn, input.correlation) : from.calendar;
    const days = Array.from({ length }, (_, index) => first + index * Math.sign(last - first));
    return {
      days: days.map((rataDie) => ({
        rataDie,
        iso: isoOf(rataDie),
        date: rangeProblem(calendar, rataDie) ? null : describeDate(calendar, rataDie, say),
      })),
      notes: notesOn(say, from, to),
    };
  },
});
