// The festivals and sky events that people ask for by name.
import { distance } from 'fastest-levenshtein';
import { holidayNamed, msg, quoted, sentences } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { lazy } from '../../util/memo.ts';
import { closestName, foldName, nameKey } from '../../util/names.ts';
import { bodyName, type WorldId } from '../bodies/catalog.ts';
import type { DayRange } from '../calendars/calendar.ts';
import { festivalDays, FESTIVALS, type Festival, type FestivalDay } from '../calendars/festivals.ts';
import { observances } from '../calendars/observances.ts';
import type { SkyEvent, SkyKind } from './sky-event.ts';
import { EARTH_SEASONS, INNER_PLANETS, OUTER_PLANETS, skyEvents } from './sky-events.ts';

interface Named {
  /** Reminders store this name, so it must stay. It reads well after "every". */
  readonly name: string;
  readonly aliases: readonly string[];
  /** A reminder comes this much earlier unless it is told otherwise, since by the date itself it would be late. */
  readonly leadMs: number;
}

export interface NamedFestival extends Named {
  readonly kind: 'festival';
  readonly festivals: readonly Festival[];
}

export interface NamedSkyEvent extends Named {
  readonly kind: 'sky';
  readonly kinds: readonly SkyKind[];
  readonly body?: WorldId;
  readonly eclipseKind?: SkyEvent['eclipseKind'];
  readonly quarter?: SkyEvent['quarter'];
}

export type NamedDate = NamedFestival | NamedSkyEvent;

function festival(name: string, aliases: readonly string[], festivals: readonly Festival[]): NamedFestival {
  return { kind: 'festival', name, aliases, festivals, leadMs: festivals[0]?.beginsOnEve ? DAY_MS : 0 };
}

/** The names are between slashes, the usual one first. */
function sky(names: string, kinds: SkyKind[], more: Partial<NamedSkyEvent> = {}): NamedSkyEvent {
  const [name = '', ...aliases] = names.split('/');
  return { kind: 'sky', name, aliases, kinds, leadMs: name.endsWith('eclipse') ? 2 * HOUR_MS : 0, ...more };
}

function ofPlanets(planets: readonly WorldId[], kind: SkyKind, words: readonly string[]): NamedSkyEvent[] {
  return planets.map((body) => {
    const planet = bodyName(body);
    const names = words.flatMap((word) => [
      `${planet} ${word}`,
      `${planet}s ${word}`,
      `${planet} at ${word}`,
      `${word} of ${planet}`,
    ]);
    return sky(names.join('/'), [kind], { body });
  });
}

export const namedDates = lazy((): NamedDate[] => {
  const festivals = [...Object.values(FESTIVALS).flat(), ...observances()];
  const eids = FESTIVALS.islamic_umalqura?.filter(({ name }) => name.startsWith('Eid')) ?? [];
  return [
    ...festivals.map((each) => festival(each.name, each.aliases, [each])),
    festival('Eid', [], eids),
    sky('new Moon', ['new_moon']),
    sky('first quarter/first quarter Moon', ['first_quarter']),
    sky('full Moon', ['full_moon']),
    sky('last quarter/last quarter Moon/third quarter Moon', ['last_quarter']),
    sky('eclipse', ['lunar_eclipse', 'solar_eclipse']),
    sky('total eclipse', ['lunar_eclipse', 'solar_eclipse'], { eclipseKind: 'total' }),
    sky('solar eclipse/Sun eclipse/eclipse of the Sun', ['solar_eclipse']),
    sky('total solar eclipse', ['solar_eclipse'], { eclipseKind: 'total' }),
    sky('annular eclipse/annular solar eclipse', ['solar_eclipse'], { eclipseKind: 'annular' }),
    sky('lunar eclipse/Moon eclipse/eclipse of the Moon', ['lunar_eclipse']),
    sky('total lunar eclipse/blood Moon', ['lunar_eclipse'], { eclipseKind: 'total' }),
    sky('equinox', ['equinox']),
    sky('solstice', ['solstice']),
    ...EARTH_SEASONS.map((name, quarter) => sky(name, ['equinox', 'solstice'], { quarter })),
    sky('Mars equinox/equinox on Mars', ['mars_equinox']),
    sky('Mars solstice/solstice on Mars', ['mars_solstice']),
    sky('Mars New Year/Martian New Year/Marss New Year/New Year on Mars', ['mars_new_year']),
    sky('opposition', ['opposition']),
    ...ofPlanets(OUTER_PLANETS, 'opposition', ['opposition']),
    ...ofPlanets(INNER_PLANETS, 'greatest_elongation', ['elongation', 'greatest elongation']),
    ...ofPlanets([...INNER_PLANETS, ...OUTER_PLANETS], 'conjunction', ['conjunction', 'solar conjunction', 'blackout']),
  ];
});

/** Of two entries with one name, the first stays. */
const byKey = lazy(
  () =>
    new Map(
      namedDates()
        .toReversed()
        .flatMap((named) => [named.name, ...named.aliases].map((name) => [nameKey(name), named] as const)),
    ),
);

const SEASON_QUARTERS: Partial<Record<string, number>> = {
  'spring equinox': 0,
  'vernal equinox': 0,
  'summer solstice': 1,
  'autumn equinox': 2,
  'autumnal equinox': 2,
  'fall equinox': 2,
  'winter solstice': 3,
};
export const SEASON_NAMES = Object.keys(SEASON_QUARTERS);

/** A slip of one letter is forgiven only in a name so long that it cannot be another word. */
const MIN_LENGTH_FOR_SLIP = 7;

/** Reads "Passover" or "when is the next full moon?". The latitude decides which solstice is that of summer. */
export function findNamedDate(text: string, latitudeDeg = 0): NamedDate | undefined {
  const key = nameKey(foldName(text).replace(/^(?:when(?:s| is) )?(?:the )?(?:(?:next|this) )?(?:start of )?/, ''));
  const quarter = SEASON_QUARTERS[SEASON_NAMES.find((name) => nameKey(name) === key) ?? ''];
  if (quarter !== undefined) return findNamedDate(EARTH_SEASONS[(quarter + (latitudeDeg < 0 ? 2 : 0)) % 4] as string);
  const isSlip = (known: string): boolean =>
    known.length >= MIN_LENGTH_FOR_SLIP && Math.abs(known.length - key.length) <= 1 && distance(key, known) === 1;
  return byKey().get(key) ?? [...byKey()].find(([known]) => isSlip(known))?.[1];
}

export function requireNamedDate(text: string, latitudeDeg?: number): NamedDate {
  const named = findNamedDate(text, latitudeDeg);
  if (named) return named;
  const closest = closestName(
    text,
    namedDates().map(({ name }) => name),
  );
  const fix = closest
    ? msg('Did you mean {name}?', { name: holidayNamed(closest) })
    : msg('Try Passover, Ramadan, Easter, full Moon or Mars opposition.');
  throw new InputError(
    'unknown_name',
    sentences(msg('{text} is no festival or sky event that Orrery knows.', { text: quoted(text) }), fix),
  );
}

const SEARCH_DAYS = 400;
/** The clocks end with the year 2400. */
const END_MS = Date.UTC(2401, 0);
/** Pluto lies so far from the ecliptic that it passes behind the Sun only around its nodes. */
const MAX_EMPTY_SEARCHES = 10;

export function* namedFestivalDays({ festivals }: NamedFestival, from: number): Generator<FestivalDay, void, void> {
  const last = Math.max(...festivals.map(({ range }) => range.last));
  for (let first = from; first <= last; first += SEARCH_DAYS)
    yield* festivalDays(festivals, { first, last: first + SEARCH_DAYS - 1 });
}

/** Ramadan is the longest of them. */
const LONGEST_FESTIVAL_DAYS = 30;

/** Returns the first and last day of a festival that is being kept on a day. */
export function festivalUnderWay({ festivals }: NamedFestival, today: number): DayRange | undefined {
  return festivalDays(festivals, { first: today - LONGEST_FESTIVAL_DAYS, last: today })
    .map(({ festival, rataDie }) => ({ first: rataDie, last: festival.lastDay(rataDie) }))
    .find(({ last }) => last >= today);
}

export function* namedSkyEvents(named: NamedSkyEvent, afterMs: number): Generator<SkyEvent, void, void> {
  let emptySearches = 0;
  for (let startMs = afterMs; startMs < END_MS && emptySearches < MAX_EMPTY_SEARCHES; startMs += SEARCH_DAYS * DAY_MS) {
    const window = { startMs, endMs: Math.min(startMs + SEARCH_DAYS * DAY_MS, END_MS) };
    const events = skyEvents(window, named.kinds, named.body).filter(
      ({ eclipseKind, quarter }) =>
        (named.eclipseKind ?? eclipseKind) === eclipseKind && (named.quarter ?? quarter) === quarter,
    );
    emptySearches = events.length === 0 ? emptySearches + 1 : 0;
    yield* events;
  }
}
