// What happens in the sky, and when.
import {
  Ecliptic,
  GeoVector,
  SearchMaxElongation,
  SearchMoonPhase,
  SearchRelativeLongitude,
  SearchSunLongitude,
  SunPosition,
  type Body,
} from 'astronomy-engine';
import { holidayNamed, msg, type Sayable } from '../../../shared/message.ts';
import { DAY_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { astroTime, foundMs } from '../bodies/astro-time.ts';
import { bodyName, bodyNamed, type WorldId } from '../bodies/catalog.ts';
import { conjunctions } from '../bodies/conjunctions.ts';
import { orbitalYear } from '../clocks/seasons.ts';
import { wrap180 } from '../math/angles.ts';
import { findRoot, mod } from '../math/numbers.ts';
import { nextLunarEclipse, nextSolarEclipse } from './eclipses.ts';
import { QUARTER_NAMES } from './moon-phase.ts';
import { searchAll, type SkyEvent, type SkyKind } from './sky-event.ts';

export const INNER_PLANETS = ['mercury', 'venus'] as const;
export const OUTER_PLANETS = ['mars', 'jupiter', 'saturn', 'uranus', 'neptune', 'pluto'] as const;

interface Source {
  readonly kind: SkyKind;
  readonly body: WorldId;
  readonly eventsIn: (window: Interval) => SkyEvent[];
}

/** No event comes twice within this time. */
const GAP_MS = 10 * DAY_MS;

function source(kind: SkyKind, body: WorldId, next: (afterMs: number) => Omit<SkyEvent, 'kind' | 'body'>): Source {
  return {
    kind,
    body,
    eventsIn: (window) => searchAll(window, (afterMs) => ({ kind, body, ...next(afterMs) }), GAP_MS),
  };
}

const MOON_PHASES = (['new_moon', 'first_quarter', 'full_moon', 'last_quarter'] as const).map((kind, quarter) =>
  source(kind, 'moon', (afterMs) => ({
    atMs: foundMs(SearchMoonPhase(90 * quarter, astroTime(afterMs), 31)),
    title: { capitalized: QUARTER_NAMES[quarter] as Sayable },
  })),
);

export const EARTH_SEASONS = ['March equinox', 'June solstice', 'September equinox', 'December solstice'] as const;

const earthSeasons = EARTH_SEASONS.map((name, quarter) =>
  source(quarter % 2 === 0 ? 'equinox' : 'solstice', 'earth', (afterMs) => {
    const roughMs = afterMs + (mod(90 * quarter - SunPosition(astroTime(afterMs)).elon, 360) / 360) * 365.25 * DAY_MS;
    return {
      atMs: foundMs(SearchSunLongitude(90 * quarter, astroTime(roughMs - 8 * DAY_MS), 16)),
      title: { capitalized: holidayNamed(name) },
      quarter,
    };
  }),
);

const MARS_YEAR_MS = 686.97 * DAY_MS;

function nextMarsLongitudeMs(longitudeDeg: number, afterMs: number): number {
  const pastDeg = (utcMs: number): number => wrap180(orbitalYear('mars', utcMs).solarLongitudeDeg - longitudeDeg);
  const roughMs = afterMs + (mod(-pastDeg(afterMs), 360) / 360) * MARS_YEAR_MS;
  // Mars's eccentric orbit puts it up to 41 days from where its mean motion would.
  return findRoot(pastDeg, roughMs - 60 * DAY_MS, roughMs + 60 * DAY_MS, SECOND_MS / 10);
}

const marsSeasons = [
  msg('Northern spring equinox on Mars'),
  msg('Northern summer solstice on Mars'),
  msg('Northern autumn equinox on Mars'),
  msg('Northern winter solstice on Mars'),
].map((title, quarter) =>
  source(quarter % 2 === 0 ? 'mars_equinox' : 'mars_solstice', 'mars', (afterMs) => ({
    atMs: nextMarsLongitudeMs(90 * quarter, afterMs),
    title,
  })),
);

const marsNewYear = source('mars_new_year', 'mars', (afterMs) => {
  const atMs = nextMarsLongitudeMs(0, afterMs);
  return { atMs, title: msg('Mars Year {year} begins', { year: orbitalYear('mars', atMs + DAY_MS).yearNumber }) };
});

/** Almanacs date an opposition by the apparent longitudes, which is up to 20 minutes from the alignment itself. */
const oppositions = OUTER_PLANETS.map((planet) =>
  source('opposition', planet, (afterMs) => {
    const body = bodyName(planet) as Body;
    const alignedMs = foundMs(SearchRelativeLongitude(body, 0, astroTime(afterMs)));
    const pastDeg = (utcMs: number): number =>
      wrap180(SunPosition(astroTime(utcMs)).elon - Ecliptic(GeoVector(body, astroTime(utcMs), true)).elon - 180);
    return {
      atMs: findRoot(pastDeg, alignedMs - DAY_MS, alignedMs + DAY_MS, SECOND_MS),
      title: msg('{planet} at opposition', { planet: bodyNamed(planet) }),
    };
  }),
);

const elongations = INNER_PLANETS.map((planet) =>
  source('greatest_elongation', planet, (afterMs) => {
    const { time, elongation, visibility } = SearchMaxElongation(bodyName(planet) as Body, astroTime(afterMs));
    const title = msg(
      '{sky, select, morning {{planet} at greatest elongation, {degrees}° in the morning sky} other {{planet} at greatest elongation, {degrees}° in the evening sky}}',
      { planet: bodyNamed(planet), degrees: Math.round(elongation), sky: visibility },
    );
    return { atMs: foundMs(time), title };
  }),
);

const blackouts = [...INNER_PLANETS, ...OUTER_PLANETS].map((body): Source => ({
  kind: 'conjunction',
  body,
  eventsIn: (window) =>
    [...conjunctions('earth', body, window)]
      .filter(({ startMs }) => startMs >= window.startMs)
      .map(({ startMs, endMs }) => ({
        ...{ kind: 'conjunction', body, atMs: startMs, span: { startMs, endMs } },
        title: msg('{planet} goes behind the Sun', { planet: bodyNamed(body) }),
      })),
}));

const SOURCES: readonly Source[] = [
  ...MOON_PHASES,
  source('lunar_eclipse', 'moon', nextLunarEclipse),
  source('solar_eclipse', 'earth', nextSolarEclipse),
  ...earthSeasons,
  ...marsSeasons,
  marsNewYear,
  ...oppositions,
  ...elongations,
  ...blackouts,
];

/** Lists the events in order, to the second. */
export function skyEvents(window: Interval, kinds: readonly SkyKind[], body?: WorldId): SkyEvent[] {
  return SOURCES.filter((each) => kinds.includes(each.kind) && (body ?? each.body) === each.body)
    .flatMap(({ eventsIn }) => eventsIn(window))
    .map((event) => ({ ...event, atMs: Math.round(event.atMs / SECOND_MS) * SECOND_MS }))
    .sort((a, b) => a.atMs - b.atMs);
}
