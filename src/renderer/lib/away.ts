// Trips and leave as a page lists them.
import { hasSpaces, localeOf } from '../../shared/languages.ts';
import { formatDate } from '../../shared/time-style.ts';
import { DAY_MS } from '../../shared/units.ts';
import { parseWallTime, wallClock } from '../../shared/wall-clock.ts';
import type { SavedLocation } from './api.svelte.ts';
import { style } from './format.ts';
import { t } from './say.svelte.ts';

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
  const { language, dateOrder } = style();
  const isNear = todayMs !== undefined && last.toMillis() - todayMs < NEAR_MS;
  if (language !== 'en') {
    // Intl writes a range in bare figures in Japanese and Chinese, where the year also comes first.
    if (!hasSpaces(language)) {
      const form = isNear ? 'dayAndMonth' : 'noWeekday';
      const start = formatDate(first.toMillis(), style(), form);
      const end = formatDate(last.toMillis(), style(), first.hasSame(last, 'year') ? 'dayAndMonth' : form);
      return from === to ? start : `${start}～${end}`;
    }
    const parts = { day: 'numeric', month: 'short', year: isNear ? undefined : 'numeric', timeZone: 'UTC' } as const;
    return new Intl.DateTimeFormat(localeOf(language), parts).formatRange(first.toMillis(), last.toMillis());
  }
  const isDayFirst = dateOrder === 'dmy';
  const year = isNear ? '' : `${isDayFirst ? '' : ','} ${last.year}`;
  const date = (time: typeof first): string => formatDate(time.toMillis(), style(), 'dayAndMonth');
  if (from === to) return date(last) + year;
  if (!first.hasSame(last, 'month')) return `${date(first)} – ${date(last)}${year}`;
  return (isDayFirst ? `${first.day}–${date(last)}` : `${date(first)}–${last.day}`) + year;
}

/** With `todayMs`, on their own clock, what is over is left out. `cities` names each trip's place for the reader. */
export function awayList(
  { trips = [], daysOff = [] }: Lists,
  todayMs?: number,
  cities: readonly string[] = [],
): Away[] {
  const all = [
    ...trips.map((trip, index) => {
      const { from, to } = trip;
      const [city, dates] = [cities[index] ?? trip.placeName ?? trip.tz, daysText(from, to, todayMs)];
      return {
        from,
        to,
        text: t('In {city}, {dates}', { city, dates }),
        phrase: t('in {city} {dates}', { city, dates }),
        without: { trips: trips.filter((other) => other !== trip) },
      };
    }),
    ...daysOff.map((days) => {
      const [from = days, to = from] = days.split('/');
      const dates = daysText(from, to, todayMs);
      return {
        from,
        to,
        text: t('Off, {dates}', { dates }),
        phrase: t('on leave {dates}', { dates }),
        without: { daysOff: daysOff.filter((other) => other !== days) },
      };
    }),
  ];
  return all
    .filter(({ to }) => todayMs === undefined || parseWallTime(to) + DAY_MS > todayMs)
    .sort((a, b) => a.from.localeCompare(b.from));
}
