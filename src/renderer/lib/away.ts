// Trips and leave as a page lists them.
import { DAY_MS } from '../../shared/units.ts';
import { ENGLISH, parseWallTime, wallClock } from '../../shared/wall-clock.ts';
import type { SavedLocation } from './api.svelte.ts';
import { style } from './format.ts';

type Lists = Pick<SavedLocation, 'trips' | 'daysOff'>;

export interface Away {
  readonly text: string;
  /** This says the same within a line of other phrases. */
  readonly phrase: string;
  /** These are ISO dates. */
  readonly from: string;
  readonly to: string;
  /** This is the list that it is in, without it. */
  readonly without: Lists;
}

/** Dates this near are written without their year. */
const NEAR_MS = 300 * DAY_MS;

/** Writes `11–15 Jan`, `Jan 11–15` or `28 Dec – 3 Jan`. */
function daysText(from: string, to: string, todayMs: number | undefined): string {
  const [first, last] = [wallClock(parseWallTime(from)), wallClock(parseWallTime(to))];
  const isDayFirst = style().dateOrder === 'dmy';
  const isNear = todayMs !== undefined && last.toMillis() - todayMs < NEAR_MS;
  const year = isNear ? '' : `${isDayFirst ? '' : ','} ${last.year}`;
  const date = (time: typeof first): string => time.toFormat(isDayFirst ? 'd LLL' : 'LLL d', ENGLISH);
  if (from === to) return date(last) + year;
  if (!first.hasSame(last, 'month')) return `${date(first)} – ${date(last)}${year}`;
  return (isDayFirst ? `${first.day}–${date(last)}` : `${date(first)}–${last.day}`) + year;
}

/** With `todayMs`, on their own clock, what is over is left out. */
export function awayList({ trips = [], daysOff = [] }: Lists, todayMs?: number): Away[] {
  const all = [
    ...trips.map((trip) => ({
      ...{ from: trip.from, to: trip.to },
      text: `In ${trip.placeName ?? trip.tz}, ${daysText(trip.from, trip.to, todayMs)}`,
      phrase: `in ${trip.placeName ?? trip.tz} ${daysText(trip.from, trip.to, todayMs)}`,
      without: { trips: trips.filter((other) => other !== trip) },
    })),
    ...daysOff.map((days) => {
      const [from = days, to = from] = days.split('/');
      return {
        from,
        to,
        text: `Off, ${daysText(from, to, todayMs)}`,
        phrase: `on leave ${daysText(from, to, todayMs)}`,
        without: { daysOff: daysOff.filter((other) => other !== days) },
      };
    }),
  ];
  return all
    .filter(({ to }) => todayMs === undefined || parseWallTime(to) + DAY_MS > todayMs)
    .sort((a, b) => a.from.localeCompare(b.from));
}
