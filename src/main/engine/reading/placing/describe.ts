// An instant in words, for the one who typed it and for a chat. Both forms can be read back.
import { listOf, msg, placeNamed, type Message, type MessageValue, type Sayable } from '../../../../shared/message.ts';
import { isolated } from '../../../../shared/text.ts';
import { formatDate, type TimeStyle } from '../../../../shared/time-style.ts';
import { DAY_MS } from '../../../../shared/units.ts';
import { formatClockTime } from '../../../../shared/wall-clock.ts';
import { bodyName } from '../../bodies/catalog.ts';
import { groupLink } from '../../bodies/light.ts';
import { dayOf } from '../../clocks/clock.ts';
import { shownLabel, shownPlaceName } from '../../places/appearance.ts';
import { cityName, isZoneTitle, timeOf, whereaboutsOf, zoneName, type ZonesOfName } from '../../places/clock-name.ts';
import type { Place } from '../../places/place.ts';
import { dayNamed } from '../../places/reading.ts';
import { delayInWords } from '../../time/format.ts';
import { findZone } from '../../time/zones.ts';
import type { Moment } from './moments.ts';

/** What it takes to write a time for people. */
export interface Writing {
  readonly style: TimeStyle;
  readonly say: (value: MessageValue) => string;
  readonly nowMs: number;
  readonly zonesOf: ZonesOfName;
}

function hoursText({ place: { clock }, utcMs, endMs }: Moment, style: TimeStyle): string {
  const times = [utcMs, endMs ?? []].flat().map((atMs) => formatClockTime(clock.localMs(atMs), style));
  return times.join('–');
}

/** These are the values of a message that says where. Each kind of place takes its own preposition. */
export interface Where {
  readonly kind: 'city' | 'zone' | 'body';
  readonly place: MessageValue;
}

/** Names a city, a zone or a body, and never the person who is there. */
export function whereOf(place: Place, utcMs: number, { zonesOf }: Writing): Where {
  const { site, placeName } = place;
  if (site.world !== 'earth') {
    // A body has many clocks, so its name alone says less than the label does.
    const name = placeName === bodyName(site.world) ? undefined : shownPlaceName(place);
    return { kind: 'body', place: name ?? shownLabel(place) };
  }
  const here = whereaboutsOf(place, utcMs);
  const city = cityName(here, zonesOf);
  return { kind: isZoneTitle(city) ? 'zone' : 'city', place: placeNamed(city, here.tz) };
}

/** Says `15:00 in London`, `15:00 Pacific Time` or `15:00 on Mars`. */
export const timeThere = (time: MessageValue, { kind, place }: Where): Message =>
  msg('{kind, select, city {{time} in {place}} body {{time} on {place}} other {{time} {place}}}', {
    kind,
    time,
    place,
  });

/** Says `Thursday 24 December 2026, 15:00 in Berlin (CET)`. */
export function describeMoment(moment: Moment, writing: Writing): Sayable {
  const { place, utcMs, endMs = utcMs } = moment;
  const { clock } = place;
  const where = whereOf(place, utcMs, writing);
  const day = dayOf(clock.localMs(utcMs));
  const onDay = (date: MessageValue): Message =>
    msg('{date}, {time}', { date, time: hoursText(moment, writing.style) });
  if (place.site.world !== 'earth') return timeThere(onDay({ capitalized: dayNamed(place, day) }), where);
  const inFull = (atMs: number): Sayable => ({ localMs: clock.localMs(atMs), form: 'full' });
  const time =
    endMs - utcMs < DAY_MS
      ? onDay({ day, form: 'full' })
      : msg('{start} to {end}', { start: inFull(utcMs), end: inFull(endMs) });
  const abbreviation = findZone(whereaboutsOf(place, utcMs).tz).offsetName(utcMs);
  const name = timeThere(time, where);
  return writing.say(where.place) === abbreviation && where.kind === 'zone'
    ? name
    : msg('{name} ({detail})', { name, detail: abbreviation });
}

/** A line leaves out the year of a date that is this near. */
export const isNear = (utcMs: number, nowMs: number): boolean =>
  utcMs > nowMs - 7 * DAY_MS && utcMs < nowMs + 300 * DAY_MS;

/** Says which of a body's clocks a place keeps, as far as its label does not: `Mars`, `Curiosity`, `77.5°E`. */
function offEarthClock({ site, mission, label }: Place): MessageValue[] {
  const east = Number(site.eastLongitudeDeg.toFixed(1));
  const names = [bodyName(site.world), mission?.name ?? []].flat().filter((name) => !label.includes(name));
  const meridian =
    east < 0 ? msg('{degrees, number}°W', { degrees: -east }) : msg('{degrees, number}°E', { degrees: east });
  const isTold = mission !== undefined || east === 0 || label.includes(`${Math.abs(east)}°${east < 0 ? 'W' : 'E'}`);
  return [...names.map((name) => placeNamed(name)), ...(isTold ? [] : [meridian])];
}

/**
 * Writes `[14:12 Jezero · Perseverance, Mars, sol 2096, light delay 7 min]` for each place that is off Earth. The brackets
 * tell the reader that this is no time of its own.
 */
export function offEarthEntries(
  places: readonly Place[],
  utcMs: number,
  endMs: number | undefined,
  { style, say }: Writing,
): string[] {
  return places.flatMap((place) => {
    const { site, clock } = place;
    if (site.world === 'earth') return [];
    const link = groupLink(['earth', site.world], utcMs, endMs);
    const facts = [
      `${hoursText({ place, utcMs, endMs }, style)} ${isolated(say(shownLabel(place)))
        .replaceAll('[', '(')
        .replaceAll(']', ')')}`,
      ...offEarthClock(place),
      dayNamed(place, dayOf(clock.localMs(utcMs))),
      msg('light delay {delay}', { delay: delayInWords(link.oneWaySeconds) }),
      ...(link.inConjunction ? [msg('the Sun blocks the link')] : []),
    ];
    return `[${say(listOf(facts, 'comma'))}]`;
  });
}

interface NamedZone {
  /** The name is in English, which is how places are looked up. */
  readonly name: string;
  readonly tz: string;
  readonly isToldByLabel: boolean;
}

function zoneAt(place: Place, utcMs: number, { zonesOf, say }: Writing): NamedZone {
  const { tz, names } = whereaboutsOf(place, utcMs);
  const name = zoneName(tz, names, zonesOf);
  return { name, tz, isToldByLabel: [name, say(placeNamed(name, tz))].includes(place.label) };
}

/** Writes `Design lead (London time)`, or only the label where that tells the zone. */
export function labelWithZone(place: Place, utcMs: number, writing: Writing): string {
  const { say } = writing;
  const label = isolated(say(shownLabel(place)));
  if (place.site.world !== 'earth') return label;
  const { name, tz, isToldByLabel } = zoneAt(place, utcMs, writing);
  return isToldByLabel ? label : `${label} (${isolated(say(timeOf(name, tz)))})`;
}

/**
 * Writes `Thu 24 Dec, 15:00 Berlin · 14:00 London (Design lead) · Fri 01:00 Sydney`. The first place on Earth gives the date,
 * and another has its weekday where that differs. People in one city share an entry, and places off Earth come last.
 */
export function chatLine(places: readonly Place[], utcMs: number, endMs: number | undefined, writing: Writing): string {
  const { style, say, nowMs } = writing;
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
    const { name, tz, isToldByLabel } = zoneAt(place, utcMs, writing);
    const weekday = dayOf(localMs) === dayOf(firstMs) ? '' : `${formatDate(localMs, style, 'shortWeekday')} `;
    const entry = `${weekday}${hoursText({ place, utcMs, endMs }, style)} ${isolated(say(placeNamed(name, tz)))}`;
    const labels = labelsByEntry.get(entry) ?? new Set();
    labelsByEntry.set(entry, isToldByLabel ? labels : labels.add(isolated(say(shownLabel(place)))));
  }
  const entries = [
    ...[...labelsByEntry].map(([entry, labels]) => (labels.size > 0 ? `${entry} (${[...labels].join(', ')})` : entry)),
    ...new Set(offEarthEntries(places, utcMs, endMs, writing)),
  ];
  const date = formatDate(firstMs, style, isNear(utcMs, nowMs) ? 'short' : 'withYear');
  return say(msg('{date}, {time}', { date, time: listOf(entries, 'dot') }));
}
