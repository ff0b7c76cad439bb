// A row's work week, holidays and own days off.
import { isoDate } from '../../../shared/wall-clock.ts';
import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { InputError, quote } from '../../util/errors.ts';
import { isNamedWeek, weekOf } from '../meetings/work-week.ts';
import type { Location } from '../places/place.ts';
import { readDaysOffCell, readWeekdays } from '../reading/cells.ts';
import { textOf, type Cell } from './columns.ts';
import type { RowContext } from './row-place.ts';

/** A saved location holds no more than this. */
const MAX_DAYS_OFF = 400;
/** A spreadsheet's date that has lost its format is a count of days from 30 December 1899. */
const UNIX_EPOCH_SERIAL = 25_569;
const MAX_LENGTH = 12_000;
const ISO_DAYS = /^\d{4}-\d\d-\d\d(?:\/\d{4}-\d\d-\d\d|[T ]\d\d:[\d:.Z+-]+)?$/;

/** Returns ISO dates and ranges. */
function daysOffIn(typed: string, { nowMs, warn }: RowContext): string[] {
  if (typed.length > MAX_LENGTH)
    throw new InputError('out_of_range', `Its days off have over ${MAX_LENGTH} characters.`);
  if (/^[4-6]\d{4}$/.test(typed)) return [isoDate(Number(typed) - UNIX_EPOCH_SERIAL)];
  // These need no reading, and the location's own check refuses a date that does not exist.
  const listed = typed.split(/\s*[,;]\s*/).filter(Boolean);
  const cell = listed.every((item) => ISO_DAYS.test(item)) ? undefined : readDaysOffCell(typed, nowMs);
  if (cell?.rest[0] !== undefined)
    throw new InputError(
      'invalid_date',
      `${quote(cell.rest[0])} is no date. Write days off like 24 Dec 2026 or 2026-12-24.`,
    );
  const days = cell?.stretches.map(({ first, last }) => [...new Set([first, last])].map(isoDate).join('/')) ?? listed;
  if (days.length > MAX_DAYS_OFF)
    throw new InputError('out_of_range', `It has over ${MAX_DAYS_OFF} days off or ranges.`);
  const guessed = days.filter((_, position) => cell?.stretches[position]?.hasYear === false);
  if (guessed.length > 0)
    warn(`${quote(typed)} has no year, and is read as ${guessed.join(', ').replaceAll('/', ' to ')}.`);
  return days;
}

const weekendIn = (typed: string): number[] | undefined =>
  /\d/.test(typed) || typed.length > MAX_LENGTH ? undefined : readWeekdays(typed);

function workDaysIn(typed: string): number[] {
  const weekdays = readWeekdays(typed);
  if (weekdays) return weekdays;
  throw new InputError(
    'unknown_work_week',
    `${quote(typed)} is no work week. Write it like Mon-Fri, or Mon, Wed, Fri.`,
  );
}

function weekFields(days: WeekdayId[] | undefined): Pick<Location, 'workWeek' | 'workDays'> {
  if (!days) return {};
  const week = weekOf(days);
  return isNamedWeek(week) ? { workWeek: week.name, workDays: undefined } : { workWeek: undefined, workDays: days };
}

type Days = Pick<Location, 'workWeek' | 'workDays' | 'holidays' | 'daysOff'>;

/** The row's own cells override the week and the holidays that came with its place. */
export function daysOfRow(
  cells: readonly Cell[],
  besideHours: readonly number[] | undefined,
  place: Location,
  context: RowContext,
): Days {
  const [holidays, off] = [textOf(cells, 'holidays'), textOf(cells, 'daysOff')];
  const workDays = textOf(cells, 'workDays') ?? textOf(cells, 'workWeek');
  // "Days off" may list the weekend, and "Holidays" somebody's own dates.
  const weekend = off === undefined ? undefined : weekendIn(off);
  const hasDates = holidays !== undefined && /^\d|\d{4}|\p{L}{3} \d/u.test(holidays);
  const dates = [weekend ? undefined : off, hasDates ? holidays : undefined].flatMap((text) =>
    text === undefined ? [] : daysOffIn(text, context),
  );
  const worked = workDays === undefined ? besideHours : workDaysIn(workDays);
  const isWorked = (weekday: number): boolean => (worked ? worked.includes(weekday) : !weekend?.includes(weekday));
  const week = (worked ?? weekend) && WEEKDAY_IDS.filter((_, weekday) => isWorked(weekday));
  if (week?.length === 0) throw new InputError('invalid_value', 'It has no work day.');
  const keepsLocal = holidays === undefined || hasDates || /^(?:yes|true|local)$/i.test(holidays);
  // NO in capitals is Norway.
  const isNone = holidays !== 'NO' && /^(?:none|no|off|false)$/i.test(holidays ?? '');
  return {
    ...weekFields(week),
    holidays: keepsLocal ? place.holidays : isNone ? undefined : holidays,
    daysOff: dates.length > 0 ? dates : undefined,
  };
}
