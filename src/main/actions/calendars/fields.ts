// How the calendar actions take a date and give one back.
import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { msg } from '../../../shared/message.ts';
import { UNIX_EPOCH_RD } from '../../../shared/units.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { shortText } from '../../app/schemas.ts';
import { partsOf, type Calendar } from '../../engine/calendars/calendar.ts';
import { CORRELATIONS, findCalendarId } from '../../engine/calendars/ids.ts';
import { dateInEnglish } from '../../engine/calendars/local-dates.ts';
import { findPawukonHoliday } from '../../engine/calendars/pawukon-holidays.ts';
import { calendarWithId, readText, readValues, type ReadDate } from '../../engine/calendars/registry.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import type { BundledZone } from '../../engine/time/zones.ts';
import { catalogOf } from '../../host/catalogs.ts';
import { inField, InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { zone } from '../framework/fields.ts';

export const calendarId = parsedText(findCalendarId);
export const correlation = z
  .int32()
  .pipe(z.literal(CORRELATIONS))
  .prefault(CORRELATIONS[0])
  .describe('For the Maya calendars: 584283, 584285 or 584286.');

export const givenDate = {
  calendar: calendarId
    .optional()
    .describe('See list_calendars. Default: gregorian, unless the date is plainly of another.'),
  date: shortText.optional().describe('As people type it: 23.05.2014, 44 BCE, 9.12.11.5.18, 5 akbal. Default: today.'),
  values: z
    .array(z.number().meta({ title: 'CalendarValue' }))
    .max(10)
    .optional()
    .describe("In place of date: numbers in the order of the calendar's fields. luang and leap may be true or false."),
  format: shortText.optional().describe('How date is written, such as %d.%m.%Y or MM/DD/YYYY.'),
  tz: zone
    .optional()
    .describe(
      'The zone whose day is meant, for today or an instant. Default: home for today, and an instant’s own offset.',
    ),
  correlation,
};

export function today(context: Context, tz?: BundledZone): number {
  const clock = tz ? new ZoneClock(tz) : homePlace(context).clock;
  return UNIX_EPOCH_RD + dayOf(clock.localMs(context.nowMs()));
}

type Given = z.output<z.ZodObject<typeof givenDate>>;

/** The calendars read English, so a holiday of the Pawukon or a date in the reader's language is put into that. */
function forParser(text: string, { calendar = 'gregorian' }: Given, { language }: Context): string {
  const holiday = catalogOf(language).names().englishFor('holiday', text).find(findPawukonHoliday);
  return holiday ?? dateInEnglish(text, language, calendar === 'gregorian' || calendar === 'julian');
}

/** `field` is the parameter that held the text. */
export function readGiven(given: Given, context: Context, field = 'date'): ReadDate {
  const { date, values, correlation: chosen } = given;
  const stated = given.calendar && calendarWithId(given.calendar, chosen);
  const calendar = stated ?? calendarWithId('gregorian', chosen);
  if (values && date !== undefined)
    throw new InputError('conflicting_fields', msg('Give date or values, not both.'), 'values');
  if (values) return inField('values', () => readValues(calendar, values));
  if (date !== undefined && date.toLowerCase() !== 'today')
    return inField(field, () =>
      readText(given.format === undefined ? forParser(date, given, context) : date, stated, chosen, given),
    );
  return readValues(calendar, calendar.dateAt(today(context, given.tz)).values);
}

export const notes = z
  .array(z.string())
  .optional()
  .describe('What was chosen where a date could mean two days, as a bare Adar can.');

export function notesOn(say: Say, ...dates: (ReadDate | undefined)[]): string[] | undefined {
  const all = new Set(dates.flatMap((date) => (date && 'note' in date ? date.note : undefined) ?? []).map(say));
  return all.size > 0 ? [...all] : undefined;
}

export function requireMoment(date: ReadDate, field: string): number {
  if ('moment' in date) return date.moment;
  const { name, cycleDays } = date.calendar;
  throw new InputError(
    'cyclical_date',
    msg(
      '{calendar} is cyclical: its dates come round every {count} days, so one cannot be converted. calendar_search finds the days on which it falls.',
      { calendar: name, count: cycleDays },
    ),
    field,
  );
}

export const calendarDate = z
  .object({
    calendar: z.string(),
    name: z.string(),
    text: z.string(),
    shortText: z.string(),
    fields: z.array(z.string()).describe('The names of the values.'),
    values: z.array(z.number()),
    parts: z
      .array(
        z.object({ field: z.string(), value: z.number(), name: z.string().optional() }).meta({ title: 'DatePart' }),
      )
      .describe('Each field by number and by name, and what follows from them: weekday, day_of_cycle, wuku.'),
  })
  .meta({ title: 'CalendarDate' });

export function describeDate(calendar: Calendar, moment: number, say: Say): z.output<typeof calendarDate> {
  const date = calendar.dateAt(moment);
  const { text, shortText: short, values } = date;
  return {
    calendar: calendar.id,
    name: say(calendar.name),
    text: say(text),
    shortText: say(short),
    fields: calendar.fields.map(({ name }) => name),
    values,
    parts: partsOf(calendar, date).map((part) =>
      part.name === undefined ? { field: part.field, value: part.value } : { ...part, name: say(part.name) },
    ),
  };
}
