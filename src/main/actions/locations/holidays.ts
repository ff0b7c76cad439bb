import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { isoDate, wallClock } from '../../../shared/wall-clock.ts';
import { homePlace } from '../../app/home.ts';
import { resolveLocation } from '../../app/locations.ts';
import { speakerFor } from '../../app/say.ts';
import { locationInput } from '../../app/schemas.ts';
import { regionNamed } from '../../engine/holidays/region-names.ts';
import { dayOffNamed } from '../../engine/meetings/days-off.ts';
import { civilDay } from '../../engine/time/civil-date.ts';
import { loadGazetteer } from '../../host/city-list.ts';
import { normalizeLocation, toPlace } from '../../host/places.ts';
import { isInHolidayTable, publicHolidays } from '../../host/public-holidays.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';

export const holidayRegions = defineAction({
  name: 'holiday_regions',
  description: "The countries and regions that a location's holidays can name.",
  input: z.object({ location: locationInput.optional().describe('A location, for its own country.') }),
  output: z.object({
    regions: z.array(z.object({ code: z.string(), name: z.string() })),
    suggested: z.string().nullable().describe("The location's own country."),
  }),
  example: { location: { type: 'earth', tz: 'Europe/Berlin' } },
  run({ location }, context) {
    const { store } = context;
    const say = speakerFor(context);
    const own =
      location &&
      inField('location', () => normalizeLocation({ ...resolveLocation(store, location), holidays: undefined }));
    const country = own && loadGazetteer().areaOf(own)?.country;
    return {
      regions: publicHolidays
        .regions()
        .map((region) => ({ code: region.code, name: say(regionNamed(region, context.language)) })),
      suggested: country && publicHolidays.has(country) ? country : null,
    };
  },
});

export const listDaysOff = defineAction({
  name: 'list_days_off',
  description: "A place's public holidays and its own days off in a year.",
  input: z.object({
    location: locationInput.optional().describe('A place on Earth. Default: home.'),
    year: z.int().min(1600).max(2400).optional().describe('Default: this year.'),
  }),
  output: z.object({
    days: z.array(
      z
        .object({
          date: z.string(),
          name: z.string(),
          isExpected: z.boolean().describe('The date rests on a sighting or a decree that is still to come.'),
        })
        .meta({ title: 'DayOff' }),
    ),
    notes: z.array(z.string()).describe("Says if that year's holidays are not all known."),
  }),
  files: { txt: ({ days, notes }) => replyLines([...days.map(({ date, name }) => `${date}  ${name}`), ...notes]) },
  example: { location: { type: 'earth', tz: 'Europe/Berlin', holidays: 'DE-BY' }, year: 2027 },
  isHeavy: ({ year }) => year !== undefined && !isInHolidayTable(Date.UTC(year, 0)),
  run({ location, year: given }, context) {
    const { schedule, site, holidays } = location
      ? inField('location', () => toPlace(resolveLocation(context.store, location)))
      : homePlace(context);
    if (site.world !== 'earth')
      throw new InputError('invalid_value', msg('Days off are listed for a place on Earth.'), 'location');
    const year = given ?? wallClock(context.nowMs()).year;
    const say = speakerFor(context);
    const first = civilDay(year, 1, 1);
    const days = Array.from({ length: civilDay(year + 1, 1, 1) - first }, (_, index) => first + index).flatMap(
      (day) => {
        const dayOff = schedule.dayOff(day * DAY_MS);
        return dayOff
          ? { date: isoDate(day), name: say(dayOffNamed(dayOff)), isExpected: dayOff.isExpected ?? false }
          : [];
      },
    );
    const note = holidays ? holidays.gapIn(year) : msg('This place follows no public holidays.');
    return { days, notes: note ? [say(note)] : [] };
  },
});
