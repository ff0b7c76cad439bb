import { DateTime } from 'luxon';
import { msg } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { ENGLISH, WEEKDAY_NAMES } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';

/** `weekday` counts from 0, Monday. */
export function weekdayName(weekday: number): string {
  return WEEKDAY_NAMES[weekday] as string;
}

/** Counts the days from 1970-01-01 to a Gregorian date, and refuses a date that does not exist. */
export function civilDay(year: number, month: number, day: number): number {
  const date = DateTime.utc(year, month, day, ENGLISH);
  if (date.isValid) return date.toMillis() / DAY_MS;
  const text = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
  const { daysInMonth } = DateTime.utc(year, month, ENGLISH);
  throw new InputError(
    'impossible_date',
    daysInMonth
      ? msg('The date {date} is impossible: that month has days 1 to {last}.', { date: text, last: daysInMonth })
      : msg('The date {date} is impossible: months run from 1 to 12.', { date: text }),
  );
}
