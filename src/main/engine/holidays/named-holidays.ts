// A place's public holidays, by their names.
import { nameKey } from '../../util/names.ts';
import type { HolidayCalendar } from '../meetings/days-off.ts';

/** A holiday that a lunar calendar sets can be this many days from the next. */
const LONGEST_GAP_DAYS = 390;

export function holidayNames({ daysOff }: HolidayCalendar, fromDay: number): string[] {
  const names = Array.from({ length: LONGEST_GAP_DAYS }, (_, ahead) => daysOff(fromDay + ahead)?.name ?? []);
  return [...new Set(names.flat())];
}

/** Yields the first day of each time that a holiday is kept, until it has been missing for two years. */
export function* holidayStarts(
  { daysOff }: HolidayCalendar,
  name: string,
  fromDay: number,
): Generator<number, void, void> {
  const key = nameKey(name);
  const isKept = (day: number): boolean => nameKey(daysOff(day)?.name ?? '') === key;
  for (let day = fromDay, lastSeen = fromDay; day < lastSeen + 2 * LONGEST_GAP_DAYS; day++) {
    if (!isKept(day) || isKept(day - 1)) continue;
    lastSeen = day;
    yield day;
  }
}
