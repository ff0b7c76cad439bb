import { z } from 'zod';
import { holidayNamed, msg, quoted, sentences, type Sayable } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import type { DayRange } from '../../engine/calendars/calendar.ts';
import { festivalDays, FESTIVALS, type Festival } from '../../engine/calendars/festivals.ts';
import { findCalendarId, type CalendarId } from '../../engine/calendars/ids.ts';
import { findPawukonHoliday, PAWUKON_HOLIDAY_NAMES, pawukonHolidays } from '../../engine/calendars/pawukon-holidays.ts';
import { isoOf } from '../../engine/calendars/registry.ts';
import { gregorianRataDie } from '../../engine/calendars/western.ts';
import { catalogOf } from '../../host/catalogs.ts';
import { InputError } from '../../util/errors.ts';
import { nameKey, suggestion } from '../../util/names.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';

const KEPT_FOR = ['bali_pawukon', ...Object.keys(FESTIVALS)].join(', ');
const TRADITIONS = new Map<string, CalendarId>([
  ['christian', 'gregorian'],
  ['orthodox', 'julian'],
  ['jewish', 'hebrew'],
  ['hindu', 'indian'],
]);

const holiday = z.object({
  name: z.string().describe('In English, as other actions take it.'),
  title: z.string().describe("The same in the reader's language."),
  aliases: z.array(z.string()).readonly(),
  date: z.string(),
  rataDie: z.int32(),
  note: z.string().optional().describe('Says where the day begins the evening before, or rests on a sighting.'),
});
type Holiday = Omit<z.output<typeof holiday>, 'date' | 'title' | 'note'> & { note?: Sayable };

function unknownHoliday(name: string, known: readonly string[]): InputError {
  return new InputError(
    'unknown_holiday',
    sentences(msg('Unknown holiday {name}.', { name: quoted(name) }), suggestion(name, known)),
    'name',
  );
}

function ofPawukon({ first, last }: DayRange, name: string | undefined): Holiday[] {
  const only = name === undefined ? undefined : findPawukonHoliday(name);
  if (name !== undefined && !only) throw unknownHoliday(name, PAWUKON_HOLIDAY_NAMES);
  return pawukonHolidays(first, last, only).map(({ holiday: each, rataDie }) => ({
    name: each.name,
    aliases: each.aliases,
    rataDie,
  }));
}

function ofFestivals(all: readonly Festival[], days: DayRange, name: string | undefined): Holiday[] {
  const isNamed = (each: Festival): boolean =>
    name === undefined || [each.name, ...each.aliases].some((known) => nameKey(known) === nameKey(name));
  const wanted = all.filter(isNamed);
  if (!wanted[0])
    throw unknownHoliday(
      name ?? '',
      all.map((each) => each.name),
    );
  if (wanted.every(({ range }) => range.first > days.last || range.last < days.first)) {
    const { first, last } = wanted[0].range;
    throw new InputError(
      'date_out_of_range',
      msg('These are given from {first} to {last} only.', { first: isoOf(first), last: isoOf(last) }),
      'year',
    );
  }
  return festivalDays(wanted, days).map(({ festival, rataDie }) => ({
    name: festival.name,
    aliases: festival.aliases,
    rataDie,
    note: festival.note(rataDie),
  }));
}

export const calendarHolidays = defineAction({
  name: 'calendar_holidays',
  description: "A calendar's main festivals in a Gregorian year.",
  input: z.object({
    calendar: parsedText((text) => TRADITIONS.get(nameKey(text)) ?? findCalendarId(text))
      .prefault('bali_pawukon')
      .describe(`One of ${KEPT_FOR}. gregorian, or christian, has both Easters.`),
    year: z.int().min(-9999).max(9999).optional().describe('Default: this year.'),
    name: shortText.optional().describe('One holiday. In the Pawukon, Tumpek stands for all six.'),
  }),
  output: z.object({ holidays: z.array(holiday) }),
  files: {
    txt: ({ holidays }) =>
      replyLines(holidays.map(({ date, title, note }) => `${date}  ${title}${note ? `. ${note}` : ''}`)),
  },
  example: { calendar: 'bali_pawukon', year: 2026, name: 'Galungan' },
  run({ calendar, name: typed, year: given }, context) {
    const festivals = FESTIVALS[calendar];
    if (!festivals && calendar !== 'bali_pawukon')
      throw new InputError(
        'invalid_value',
        msg('No holidays are kept for {calendar}. Use one of {choices}.', { calendar, choices: KEPT_FOR }),
        'calendar',
      );
    const year = given ?? wallClock(context.nowMs()).year;
    const days = { first: gregorianRataDie(year, 1, 1), last: gregorianRataDie(year, 12, 31) };
    const say = speakerFor(context);
    const known = festivals?.map((each) => each.name) ?? PAWUKON_HOLIDAY_NAMES;
    const meant = typed === undefined ? [] : catalogOf(context.language).names().englishFor('holiday', typed);
    const name = meant.find((english) => known.includes(english)) ?? typed;
    const found = festivals ? ofFestivals(festivals, days, name) : ofPawukon(days, name);
    return {
      holidays: found.map((each) => ({
        ...each,
        title: say(holidayNamed(each.name)),
        note: each.note && say(each.note),
        date: isoOf(each.rataDie),
      })),
    };
  },
});
