// An instant in words, for the one who typed it and for a chat. Both forms can be read back.
import { capitalize, isolated } from '../../../../shared/text.ts';
import { formatDate, type TimeStyle } from '../../../../shared/time-style.ts';
import { DAY_MS } from '../../../../shared/units.ts';
import { formatClockTime, wallClock } from '../../../../shared/wall-clock.ts';
import { dayOf } from '../../clocks/clock.ts';
import { ZoneClock } from '../../clocks/zone-clock.ts';
import type { Place } from '../../places/place.ts';
import { dayName } from '../../places/reading.ts';
import type { Moment } from './moments.ts';

function hoursText({ place: { clock }, utcMs, endMs }: Moment, style: TimeStyle): string {
  const times = [utcMs, endMs ?? []].flat().map((atMs) => formatClockTime(clock.localMs(atMs), style.hours));
  return times.join('–');
}

/** Writes `Thursday 24 December 2026, 15:00 in Berlin (CET)`. */
export function describeMoment(moment: Moment, style: TimeStyle): string {
  const { place, utcMs, endMs = utcMs } = moment;
  const { clock, label } = place;
  if (!(clock instanceof ZoneClock))
    return `${capitalize(dayName(place, dayOf(clock.localMs(utcMs))))}, ${hoursText(moment, style)} on ${label}`;
  const dayAt = (atMs: number): string => formatDate(clock.localMs(atMs), style, 'full');
  const abbreviation = clock.zone.offsetName(utcMs);
  const where =
    label === abbreviation ? label : `${/ Time$|^Anywhere/.test(label) ? '' : 'in '}${label} (${abbreviation})`;
  if (endMs - utcMs < DAY_MS) return `${dayAt(utcMs)}, ${hoursText(moment, style)} ${where}`;
  const [start, end] = [utcMs, endMs].map(
    (atMs) => `${dayAt(atMs)}, ${formatClockTime(clock.localMs(atMs), style.hours)}`,
  );
  return `${start} to ${end} ${where}`;
}

/** A line leaves out the year of a date that is this near. */
const NEAR_MS = { past: 7 * DAY_MS, ahead: 300 * DAY_MS };

/**
 * Writes `Thu 24 Dec, 15:00 Berlin · 09:00 New York · Fri 01:00 Sydney`. The first place is on Earth, and gives the date.
 * Another place has its weekday where that differs.
 */
export function chatLine(
  places: readonly Place[],
  utcMs: number,
  endMs: number | undefined,
  nowMs: number,
  style: TimeStyle,
): string {
  const [first] = places as [Place];
  const firstMs = first.clock.localMs(utcMs);
  const isNear = utcMs > nowMs - NEAR_MS.past && utcMs < nowMs + NEAR_MS.ahead;
  const entries = places.map((place) => {
    const localMs = place.clock.localMs(utcMs);
    const isOtherDay = place.site.world === 'earth' && dayOf(localMs) !== dayOf(firstMs);
    return `${isOtherDay ? wallClock(localMs).toFormat('ccc ') : ''}${hoursText({ place, utcMs, endMs }, style)} ${isolated(place.label)}`;
  });
  return `${formatDate(firstMs, style, isNear ? 'short' : 'withYear')}, ${[...new Set(entries)].join(' · ')}`;
}
