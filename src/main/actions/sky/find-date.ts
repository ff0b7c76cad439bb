import { z } from 'zod';
import { holidayNamed, msg } from '../../../shared/message.ts';
import { replyLines } from '../../../shared/text.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import { isoOf } from '../../engine/calendars/registry.ts';
import { dayOf, firstReachedMs } from '../../engine/clocks/clock.ts';
import { sightingOf } from '../../engine/sky/eclipses.ts';
import {
  festivalUnderWay,
  findNamedDate,
  namedFestivalDays,
  namedSkyEvents,
  requireNamedDate,
} from '../../engine/sky/named-dates.ts';
import { type SkyEvent } from '../../engine/sky/sky-event.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { catalogOf } from '../../host/catalogs.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, replyLanguage } from '../framework/fields.ts';
import { line, location, present, watcherAt, type Watcher } from './present.ts';

function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Nearly any place sees an eclipse within a few years, but may wait centuries for one that is total. */
const MAX_ECLIPSES_SEARCHED = 40;

function* seenFrom(events: Iterable<SkyEvent>, { place, isLocated }: Watcher): Generator<SkyEvent, void, void> {
  if (!isLocated)
    throw new InputError(
      'invalid_value',
      msg('Make a city your home to learn which eclipses can be seen there.'),
      'location',
    );
  let unseen = 0;
  for (const event of events) {
    const isEclipse = event.kind === 'lunar_eclipse' || event.kind === 'solar_eclipse';
    if (!isEclipse || sightingOf(event, place.site)) yield event;
    else if (++unseen > MAX_ECLIPSES_SEARCHED) return;
  }
}

export const findDate = defineAction({
  name: 'find_date',
  description: 'The next dates of a festival or a sky event, by its name.',
  input: z.object({
    name: shortText.describe('Such as Passover, Ramadan, Easter 2030, full Moon, eclipse or Mars opposition.'),
    from: instantOrNow,
    language: replyLanguage,
    count: z.int().min(1).max(50).default(3).describe('How many dates to give.'),
    location,
    visibleOnly: z.boolean().default(false).describe('Leave out the eclipses that cannot be seen from the location.'),
  }),
  output: z.object({
    name: z.string().describe('The name as it was understood. save_reminder takes it as calendarDay.'),
    title: z.string().describe("The same in the reader's language."),
    underWay: z
      .object({ firstDate: z.string(), lastDate: z.string() })
      .optional()
      .describe('A festival that began before today and is not over.'),
    dates: z.array(
      z
        .object({
          title: z.string(),
          date: z.string().describe('The Gregorian date at the location.'),
          rataDie: z.int32(),
          iso: z.string().optional().describe('The instant of a sky event.'),
          local: z.string().optional().describe("The same, as the location's wall time."),
          note: z.string().optional(),
        })
        .meta({ title: 'NamedDate' }),
    ),
  }),
  files: {
    txt: ({ dates }) => replyLines(dates.map(({ date, local, title, note }) => line(local ?? date, title, note))),
  },
  example: { name: 'Passover' },
  isHeavy: ({ count }) => count > 3,
  run({ name: typed, from, count, visibleOnly, ...input }, context) {
    const watcher = watcherAt(input.location, context);
    const { clock, site } = watcher.place;
    // An earlier year, as in Ramadan 1448, is of another calendar.
    const [, words = typed, year] = /^(.*?)(?:(?: in| of|,)? |(?<=[^ -~]))((?:1[6-9]|2\d)\d\d)\W*$/.exec(typed) ?? [];
    const say = speakerFor(context);
    const english = catalogOf(context.language)
      .names()
      .englishFor('holiday', words)
      .find((each) => findNamedDate(each));
    const named = inField('name', () => requireNamedDate(english ?? words, site.latitudeDeg));
    const fromMs =
      year === undefined
        ? (from ?? context.nowMs())
        : firstReachedMs(
            clock,
            inField('name', () => requireSupported(Date.parse(year))),
          );
    const rataDieAt = (utcMs: number): number => dayOf(clock.localMs(utcMs)) + UNIX_EPOCH_RD;
    const found =
      named.kind === 'festival'
        ? firstOf(namedFestivalDays(named, rataDieAt(fromMs)), count).map(({ festival, rataDie }) => {
            const note = festival.note(rataDie);
            return { rataDie, title: say(holidayNamed(festival.name)), note: note && say(note) };
          })
        : firstOf(
            visibleOnly ? seenFrom(namedSkyEvents(named, fromMs), watcher) : namedSkyEvents(named, fromMs),
            count,
          ).map((event) => {
            const { title, iso, local, note } = present(event, watcher, context);
            return { rataDie: rataDieAt(event.atMs), title, iso, local, note };
          });
    const isBeforeRange = named.kind === 'festival' && found[0] && found[0].rataDie > rataDieAt(fromMs + 400 * DAY_MS);
    if (found.length === 0 || isBeforeRange)
      throw new InputError(
        'date_out_of_range',
        msg('{name} has no known date in those years.', { name: { capitalized: holidayNamed(named.name) } }),
        'name',
      );
    const current =
      named.kind === 'festival' && year === undefined ? festivalUnderWay(named, rataDieAt(fromMs)) : undefined;
    const underWay =
      current && current.first < rataDieAt(fromMs)
        ? { firstDate: isoOf(current.first), lastDate: isoOf(current.last) }
        : undefined;
    return {
      name: named.name,
      title: say(holidayNamed(named.name)),
      underWay,
      dates: found.map((each) => ({ ...each, date: isoOf(each.rataDie) })),
    };
  },
});
