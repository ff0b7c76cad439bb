import {
  Body,
  EclipseKind,
  Equator,
  Horizon,
  Observer,
  SearchGlobalSolarEclipse,
  SearchLocalSolarEclipse,
  SearchLunarEclipse,
} from 'astronomy-engine';
import { msg } from '../../../shared/message.ts';
import { DAY_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { astroTime, foundMs } from '../bodies/astro-time.ts';
import type { Site } from '../clocks/daylight.ts';
import type { SkyEvent } from './sky-event.ts';

export function nextLunarEclipse(afterMs: number): SkyEvent {
  const { kind, peak, sd_partial: partial, sd_penum: penumbral } = SearchLunarEclipse(astroTime(afterMs));
  const atMs = foundMs(peak);
  // The penumbra is hard to see, so it counts only where there is nothing more.
  const halfMs = (partial || penumbral) * MINUTE_MS;
  const span = { startMs: atMs - halfMs, endMs: atMs + halfMs };
  return {
    kind: 'lunar_eclipse',
    body: 'moon',
    atMs,
    eclipseKind: kind,
    title: msg(
      '{kind, select, total {Total lunar eclipse} partial {Partial lunar eclipse} other {Penumbral lunar eclipse}}',
      { kind },
    ),
    span,
  };
}

export function nextSolarEclipse(afterMs: number): SkyEvent {
  const { kind, peak } = SearchGlobalSolarEclipse(astroTime(afterMs));
  return {
    kind: 'solar_eclipse',
    body: 'earth',
    atMs: foundMs(peak),
    eclipseKind: kind,
    title: msg(
      '{kind, select, total {Total solar eclipse} annular {Annular solar eclipse} other {Partial solar eclipse}}',
      { kind },
    ),
  };
}

export interface Sighting extends Interval {
  /** How much of the Sun is covered at most, from 0 to 1. It is left out if the Sun is down by then. */
  readonly obscuration?: number;
  readonly isTotal?: boolean;
}

/** Returns the part of an eclipse, to the minute, in which the eclipsed body is above the horizon. */
function whileUp(body: Body, observer: Observer, { startMs, endMs }: Interval): Interval | null {
  const isUp = (utcMs: number): boolean => {
    const { ra, dec } = Equator(body, astroTime(utcMs), observer, true, true);
    return Horizon(astroTime(utcMs), observer, ra, dec, 'normal').altitude > 0;
  };
  const first = Math.round(startMs / MINUTE_MS);
  const minutes = Array.from({ length: Math.round(endMs / MINUTE_MS) - first + 1 }, (_, n) => (first + n) * MINUTE_MS);
  const fromMs = minutes.find(isUp);
  return fromMs === undefined ? null : { startMs: fromMs, endMs: minutes.findLast(isUp) ?? fromMs };
}

/** Returns what a site on Earth sees of an eclipse under a clear sky, or null if that is nothing. */
export function sightingOf(eclipse: SkyEvent, site: Site): Sighting | null {
  const observer = new Observer(site.latitudeDeg, site.eastLongitudeDeg, 0);
  if (eclipse.span) return whileUp(Body.Moon, observer, eclipse.span);
  const local = SearchLocalSolarEclipse(astroTime(eclipse.atMs - DAY_MS), observer);
  if (foundMs(local.peak.time) > eclipse.atMs + DAY_MS) return null;
  const contacts = { startMs: foundMs(local.partial_begin.time), endMs: foundMs(local.partial_end.time) };
  const seen = whileUp(Body.Sun, observer, contacts);
  if (!seen || local.peak.altitude <= 0) return seen;
  return { ...seen, obscuration: local.obscuration, isTotal: local.kind === EclipseKind.Total };
}
