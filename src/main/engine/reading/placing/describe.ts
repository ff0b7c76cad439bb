// An instant in words, for the one who typed it and for a chat. Both forms can be read back.
import { inEnglish } from '../../../../shared/format-message.ts';
import { capitalize, isolated } from '../../../../shared/text.ts';
import { formatDate, type TimeStyle } from '../../../../shared/time-style.ts';
import { DAY_MS } from '../../../../shared/units.ts';
import { formatClockTime, wallClock } from '../../../../shared/wall-clock.ts';
import { bodyName } from '../../bodies/catalog.ts';
import { groupLink } from '../../bodies/light.ts';
import { dayOf } from '../../clocks/clock.ts';
import { cityName, isZoneTitle, timeOf, whereaboutsOf, zoneName, type ZonesOfName } from '../../places/clock-name.ts';
import type { Place } from '../../places/place.ts';
import { dayName } from '../../places/reading.ts';
import { delayText } from '../../time/format.ts';
import { findZone } from '../../time/zones.ts';
import type { Moment } from './moments.ts';

/** What it takes to write a time for people. */
export interface Writing {
  readonly style: TimeStyle;
  readonly nowMs: number;
  readonly zonesOf: ZonesOfName;
}

function hoursText({ place: { clock }, utcMs, endMs }: Moment, style: TimeStyle): string {
  const times = [utcMs, endMs ?? []].flat().map((atMs) => formatClockTime(clock.localMs(atMs), style));
  return times.join('–');
}

/** Writes `in London`, `Pacific Time` or `on Mars`, and never the name of the person who is there. */
export function whereText(place: Place, utcMs: number, { zonesOf }: Writing): string {
  const { site, label, placeName = label } = place;
  // A body has many clocks, so its name alone says less than the label does.
  if (site.world !== 'earth') return `on ${placeName === bodyName(site.world) ? label : placeName}`;
  const city = cityName(whereaboutsOf(place, utcMs), zonesOf);
  return isZoneTitle(city) ? city : `in ${city}`;
}

/** Writes `Thursday 24 December 2026, 15:00 in Berlin (CET)`. */
export function describeMoment(moment: Moment, writing: Writing): string {
  const { place, utcMs, endMs = utcMs } = moment;
  const { style } = writing;
  const { clock } = place;
  const name = whereText(place, utcMs, writing);
  if (place.site.world !== 'earth')
    return `${capitalize(dayName(place, dayOf(clock.localMs(utcMs))))}, ${hoursText(moment, style)} ${name}`;
  const dayAt = (atMs: number): string => formatDate(clock.localMs(atMs), style, 'full');
  const abbreviation = findZone(whereaboutsOf(place, utcMs).tz).offsetName(utcMs);
  const where = name === abbreviation ? name : `${name} (${abbreviation})`;
  if (endMs - utcMs < DAY_MS) return `${dayAt(utcMs)}, ${hoursText(moment, style)} ${where}`;
  const [start, end] = [utcMs, endMs].map((atMs) => `${dayAt(atMs)}, ${formatClockTime(clock.localMs(atMs), style)}`);
  return `${start} to ${end} ${where}`;
}

/** A line leaves out the year of a date that is this near. */
export const isNear = (utcMs: number, nowMs: number): boolean =>
  utcMs > nowMs - 7 * DAY_MS && utcMs < nowMs + 300 * DAY_MS;

/** Says which of a body's clocks a place keeps, as far as its label does not: `Mars`, `Curiosity`, `77.5°E`. */
function offEarthClock({ site, mission, label }: Place): string[] {
  const east = Number(site.eastLongitudeDeg.toFixed(1));
  const meridian = east === 0 ? [] : [`${Math.abs(east)}°${east < 0 ? 'W' : 'E'}`];
  return [bodyName(site.world), ...(mission ? [mission.name] : meridian)].filter((name) => !label.includes(name));
}

/**
 * Writes `[14:12 Jezero · Perseverance, Mars, sol 2096, light delay 7 min]` for each place that is off Earth. The brackets
 * tell the reader that this is no time of its own.
 */
export function offEarthEntries(
  places: readonly Place[],
  utcMs: number,
  endMs: number | undefined,
  { style }: Writing,
): string[] {
  return places.flatMap((place) => {
    const { site, clock, label } = place;
    if (site.world === 'earth') return [];
    const link = groupLink(['earth', site.world], utcMs, endMs);
    const facts = [
      `${hoursText({ place, utcMs, endMs }, style)} ${isolated(label).replaceAll('[', '(').replaceAll(']', ')')}`,
      ...offEarthClock(place),
      dayName(place, dayOf(clock.localMs(utcMs))),
      `light delay ${delayText(link.oneWaySeconds)}`,
      ...(link.inConjunction ? ['the Sun blocks the link'] : []),
    ];
    return `[${facts.join(', ')}]`;
  });
}

function zoneAt(place: Place, utcMs: number, { zonesOf }: Writing): string {
  const { tz, names } = whereaboutsOf(place, utcMs);
  return zoneName(tz, names, zonesOf);
}

/** Writes `Design lead (London time)`, or only the label where that tells the zone. */
export function labelWithZone(place: Place, utcMs: number, writing: Writing): string {
  const label = isolated(place.label);
  if (place.site.world !== 'earth') return label;
  const zone = zoneAt(place, utcMs, writing);
  return zone === place.label ? label : `${label} (${isolated(inEnglish(timeOf(zone)))})`;
}

/**
 * Writes `Thu 24 Dec, 15:00 Berlin · 14:00 London (Design lead) · Fri 01:00 Sydney`. The first place on Earth gives the date,
 * and another has its weekday where that differs. People in one city share an entry, and places off Earth come last.
 */
export function chatLine(places: readonly Place[], utcMs: number, endMs: number | undefined, writing: Writing): string {
  const { style, nowMs } = writing;
  const onEarth = places.filter(({ site }) => site.world === 'earth');
  const firstMs = onEarth[0]?.clock.localMs(utcMs) ?? utcMs;
  const labelsByEntry = new Map<string, Set<string>>();
  // The date is Earth's, so with nobody there it needs a time of its own.
  if (onEarth.length === 0) {
    const times = [utcMs, endMs ?? []].flat().map((atMs) => formatClockTime(atMs, style));
    labelsByEntry.set(`${times.join('–')} UTC`, new Set());
  }
  for (const place of onEarth) {
    const localMs = place.clock.localMs(utcMs);
    const zone = zoneAt(place, utcMs, writing);
    const weekday = dayOf(localMs) === dayOf(firstMs) ? '' : wallClock(localMs).toFormat('ccc ');
    const entry = `${weekday}${hoursText({ place, utcMs, endMs }, style)} ${isolated(zone)}`;
    const labels = labelsByEntry.get(entry) ?? new Set();
    labelsByEntry.set(entry, place.label === zone ? labels : labels.add(isolated(place.label)));
  }
  const entries = [
    ...[...labelsByEntry].map(([entry, labels]) => (labels.size > 0 ? `${entry} (${[...labels].join(', ')})` : entry)),
    ...new Set(offEarthEntries(places, utcMs, endMs, writing)),
  ];
  return `${formatDate(firstMs, style, isNear(utcMs, nowMs) ? 'short' : 'withYear')}, ${entries.join(' · ')}`;
}
