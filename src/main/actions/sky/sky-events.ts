import { z } from 'zod';
import { capitalize, joinLines } from '../../../shared/text.ts';
import { formatDate } from '../../../shared/time-style.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { formatClockTime, formatInstant, formatWallTime, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homeLocation } from '../../app/home.ts';
import { resolveLocation } from '../../app/locations.ts';
import { placeForClock } from '../../app/readers.ts';
import { locationInput, shortText, type LocationInput } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { findWorld } from '../../engine/bodies/catalog.ts';
import { isoOf } from '../../engine/calendars/registry.ts';
import { dayOf, firstReachedMs } from '../../engine/clocks/clock.ts';
import type { Place } from '../../engine/places/place.ts';
import { zoneCityOf } from '../../engine/places/zone-sites.ts';
import { sightingOf } from '../../engine/sky/eclipses.ts';
import { namedFestivalDays, namedSkyEvents, requireNamedDate } from '../../engine/sky/named-dates.ts';
import { SKY_KINDS, type SkyEvent } from '../../engine/sky/sky-event.ts';
import { skyEvents } from '../../engine/sky/sky-events.ts';
import { accuracyNotes, requireSupported } from '../../engine/time/validity.ts';
import { inField, InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, searchDays } from '../framework/fields.ts';

const location = locationInput
  .optional()
  .describe('The place on Earth whose clock is used, and from which eclipses are seen. Default: home.');

interface Watcher {
  readonly place: Place;
  /** A bare offset, such as UTC, does not say where on its meridian anyone is. */
  readonly isLocated: boolean;
}

function watcherAt(given: LocationInput | undefined, context: Context): Watcher {
  return inField('location', () => {
    const resolved = given ? resolveLocation(context.store, given) : homeLocation(context);
    const place = placeForClock(resolved);
    if (place.site.world !== 'earth')
      throw new InputError('invalid_value', 'These dates are given for a place on Earth.');
    return { place, isLocated: (resolved.latitude ?? zoneCityOf(place.clock.id)) !== undefined };
  });
}

const skyEvent = z
  .object({
    kind: z.enum(SKY_KINDS),
    body: z.string(),
    iso: z.string().describe('An eclipse is dated by its peak, and a conjunction blackout by its start.'),
    local: z.string().describe("The same, as the location's wall time."),
    title: z.string(),
    note: z.string().optional().describe('What is seen of an eclipse, or when a blackout ends.'),
    endIso: z.string().optional().describe('The end of a blackout.'),
    isVisible: z.boolean().optional().describe('For an eclipse, if the location has coordinates or a city.'),
    visibleFromIso: z.string().optional(),
    visibleUntilIso: z.string().optional(),
    obscuration: z.number().optional().describe('The most of the Sun that is covered at the location, from 0 to 1.'),
  })
  .meta({ title: 'SkyEvent' });
type SkyEventReply = z.output<typeof skyEvent>;

function eclipseView(event: SkyEvent, { place, isLocated }: Watcher, context: Context): Partial<SkyEventReply> {
  if (!isLocated) return { note: 'Make a city your home to learn whether it can be seen there.' };
  const where = place.placeName?.replace(/ time$/, '') ?? place.label;
  const seen = sightingOf(event, place.site);
  if (!seen) return { isVisible: false, note: `It cannot be seen from ${where}.` };
  const { startMs, endMs, obscuration, isTotal } = seen;
  const clockTime = (utcMs: number): string => formatClockTime(place.clock.localMs(utcMs), timeStyle(context).hours);
  // A partial eclipse must never round up to 100%, nor a slight one down to none.
  const percent = Math.min(99, Math.max(1, Math.round(100 * (obscuration ?? 0))));
  const depth = isTotal ? ', and is total there' : obscuration ? `, with up to ${percent}% of the Sun covered` : '';
  return {
    isVisible: true,
    visibleFromIso: formatInstant(startMs),
    visibleUntilIso: formatInstant(endMs),
    obscuration,
    note: `It can be seen from ${where} between ${clockTime(startMs)} and ${clockTime(endMs)}${depth}.`,
  };
}

function present(event: SkyEvent, watcher: Watcher, context: Context): SkyEventReply {
  const { kind, body, atMs, title, span } = event;
  const { clock } = watcher.place;
  const plain = { kind, body, title, iso: formatInstant(atMs), local: formatWallTime(wallClock(clock.localMs(atMs))) };
  if (kind === 'lunar_eclipse' || kind === 'solar_eclipse')
    return { ...plain, ...eclipseView(event, watcher, context) };
  if (!span) return plain;
  const until = formatDate(clock.localMs(span.endMs), timeStyle(context));
  return { ...plain, endIso: formatInstant(span.endMs), note: `The Sun blocks signals from Earth until ${until}.` };
}

const line = (when: string, title: string, note = ''): string =>
  `${when.slice(0, 16).replace('T', ' ')}  ${title}. ${note}`.trimEnd();

export const listSkyEvents = defineAction({
  name: 'sky_events',
  description:
    "Moon phases, eclipses, the seasons of Earth and Mars, the planets' oppositions and elongations, and blackouts.",
  input: z.object({
    from: instantOrNow,
    days: searchDays(90),
    kinds: z.array(z.enum(SKY_KINDS)).max(30).optional().describe("Default: all. equinox and solstice are Earth's."),
    body: parsedText(findWorld).optional().describe('Only the events of this body.'),
    location,
  }),
  output: z.object({ events: z.array(skyEvent), notes }),
  files: { txt: ({ events }) => joinLines(events.map(({ local, title, note }) => line(local, title, note))) },
  example: { from: '2027-01-01', days: 365, kinds: ['lunar_eclipse', 'solar_eclipse'] },
  isHeavy: ({ days }) => days > 100,
  run({ from, days, kinds = [...SKY_KINDS], body, ...input }, context) {
    const window = daysFrom(from ?? context.nowMs(), days);
    const watcher = watcherAt(input.location, context);
    return {
      events: skyEvents(window, kinds, body).map((event) => present(event, watcher, context)),
      notes: [...new Set([...accuracyNotes(window.startMs), ...accuracyNotes(window.endMs)])],
    };
  },
});

function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

export const findDate = defineAction({
  name: 'find_date',
  description: 'The next dates of a festival or a sky event, by its name.',
  input: z.object({
    name: shortText.describe('Such as Passover, Ramadan, Easter 2030, full Moon, eclipse or Mars opposition.'),
    from: instantOrNow,
    count: z.int().min(1).max(50).default(3).describe('How many dates to give.'),
    location,
  }),
  output: z.object({
    name: z.string().describe('The name as it was understood. save_reminder takes it as calendarDay.'),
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
    txt: ({ dates }) => joinLines(dates.map(({ date, local, title, note }) => line(local ?? date, title, note))),
  },
  example: { name: 'Passover' },
  isHeavy: ({ count }) => count > 3,
  run({ name: typed, from, count, ...input }, context) {
    const watcher = watcherAt(input.location, context);
    const { clock, site } = watcher.place;
    // An earlier year, as in Ramadan 1448, is of another calendar.
    const [, words = typed, year] = /^(.*?)(?: in| of|,)? ((?:1[6-9]|2\d)\d\d)\W*$/.exec(typed) ?? [];
    const named = inField('name', () => requireNamedDate(words, site.latitudeDeg));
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
        ? firstOf(namedFestivalDays(named, rataDieAt(fromMs)), count).map(({ festival, rataDie }) => ({
            rataDie,
            title: festival.name,
            note: festival.note(rataDie),
          }))
        : firstOf(namedSkyEvents(named, fromMs), count).map((event) => {
            const { title, iso, local, note } = present(event, watcher, context);
            return { rataDie: rataDieAt(event.atMs), title, iso, local, note };
          });
    const isBeforeRange = named.kind === 'festival' && found[0] && found[0].rataDie > rataDieAt(fromMs + 400 * DAY_MS);
    if (found.length === 0 || isBeforeRange)
      throw new InputError('date_out_of_range', `${capitalize(named.name)} has no known date in those years.`, 'name');
    return { name: named.name, dates: found.map((each) => ({ ...each, date: isoOf(each.rataDie) })) };
  },
});
