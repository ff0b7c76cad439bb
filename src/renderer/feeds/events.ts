import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
import { formatInstant, isoDate } from '../../shared/wall-clock.ts';
import { clockText, fromNow } from '../lib/format.ts';
import { Query } from '../lib/query.svelte.ts';
import { t } from '../lib/say.svelte.ts';
import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
import { floorTo, time } from '../lib/time.svelte.ts';
import type { CalendarEvent } from './connect.svelte.ts';

/** Asks for home's events of the coming day. Call it while a component initialises. */
export function comingEvents(): Query<'list_events'> {
  const window = (fromMs: number): { from: string; to: string } => ({
    from: formatInstant(fromMs),
    to: formatInstant(fromMs + DAY_MS + HOUR_MS),
  });
  return new Query(
    'list_events',
    () => ({ ...window(floorTo(time.nowMs, HOUR_MS)), homeOnly: true }),
    EVERY_CLOCK_CHANGE,
  );
}

export function eventHours({ startLocal, endLocal }: CalendarEvent): string {
  return startLocal && endLocal ? `${clockText(startLocal)}–${clockText(endLocal)}` : t('All day');
}

/** Writes `in 4 min`, or `now` for an event that has begun. */
export function startsIn({ startIso = '' }: CalendarEvent): string {
  const aheadMs = Date.parse(startIso) - time.nowMs;
  return aheadMs > 0 ? fromNow(aheadMs) : t('now');
}

export const isOver = ({ endIso }: CalendarEvent): boolean => endIso !== undefined && Date.parse(endIso) <= time.nowMs;

/** `dayMs` is the start of a day on home's clock. */
export function eventsOn(events: readonly CalendarEvent[], dayMs: number): CalendarEvent[] {
  const [date, next] = [isoDate(dayMs / DAY_MS), isoDate(dayMs / DAY_MS + 1)];
  return events.filter(
    ({ startLocal = '', endLocal = '', startDate = startLocal, endDate = endLocal, declined }) =>
      !declined && startDate < next && (startDate >= date || endDate > `${date}T00:00`),
  );
}
