// A row's work week, holidays and own days off.
import type { Language } from '../../../shared/languages.ts';
import { listOf, msg, msgWithId, quoted, type MessageValue } from '../../../shared/message.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { InputError } from '../../util/errors.ts';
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

function inWords(days: string): MessageValue {
  const [first = '', last] = days.split('/');
  return last === undefined ? first : msgWithId('import.date_range', '{first} to {last}', { first, last });
}
const ISO_DAYS = /^\d{4}-\d\d-\d\d(?:\/\d{4}-\d\d-\d\d|[T ]\d\d:[\d:.Z+-]+)?$/;

/** Returns ISO dates and ranges. */
function daysOffIn(typed: string, { nowMs, language, warn }: RowContext): string[] {
  if (typed.length > MAX_LENGTH)
    throw new InputError('out_of_range', msg('Its days off have over {limit} characters.', { limit: MAX_LENGTH }));
  if (/^[4-6]\d{4}$/.test(typed)) return [isoDate(Number(typed) - UNIX_EPOCH_SERIAL)];
  // These need no reading, and the location's own check refuses a date that does not exist.
  const listed = typed.split(/\s*[,;]\s*/).filter(Boolean);
  const cell = listed.every((item) => ISO_DAYS.test(item)) ? undefined : readDaysOffCell(typed, nowMs, language);
  if (cell?.rest[0] !== undefined)
    throw new InputError(
      'invalid_date',
      msg('{text} is no date. Write days off like 24 Dec 2026 or 2026-12-24.', { text: quoted(cell.rest[0]) }),
    );
  const days = cell?.stretches.map(({ first, last }) => [...new Set([first, last])].map(isoDate).join('/')) ?? listed;
  if (days.length > MAX_DAYS_OFF)
    throw new InputError('out_of_range', msg('It has over {limit} days off or ranges.', { limit: MAX_DAYS_OFF }));
  const guessed = days.filter((_, position) => cell?.stretches[position]?.hasYear === false);
  if (guessed.length > 0)
    warn(
      msg('{text} has no year, and is read as {dates}.', {
        text: quoted(typed),
        dates: listOf(guessed.map(inWords), 'comma'),
      }),
    );
  return days;
}

const weekendIn = (typed: string, language: Language): number[] | undefined =>
  /\d/.test(typed) || typed.length > MAX_LENGTH ? undefined : readWeekdays(typed, language);

function workDaysIn(typed: string, language: Language): number[] {
  const weekdays = readWeekdays(typed, language);
  if (weekdays) return weekdays;
  throw new InputError(
    'unknown_work_week',
    msg('{text} is no work week. Write it like Mon-Fri, or Mon, Wed, Fri.', { text: quoted(typed) }),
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
  const weekend = off === undefined ? undefined : weekendIn(off, context.language);
  const hasDates = holidays !== undefined && /^\d|\d{4}|\p{L}{3} \d/u.test(holidays);
  const dates = [weekend ? undefined : off, hasDates ? holidays : undefined].flatMap((text) =>
    text === undefined ? [] : daysOffIn(text, context),
  );
  const worked = workDays === undefined ? besideHours : workDaysIn(workDays, context.language);
  const isWorked = (weekday: number): boolean => (worked ? worked.includes(weekday) : !weekend?.includes(weekday));
  const week = (worked ?? weekend) && WEEKDAY_IDS.filter((_, weekday) => isWorked(weekday));
  if (week?.length === 0) throw new InputError('invalid_value', msg('It has no work day.'));
  const keepsLocal = holidays === undefined || hasDates || /^(?:yes|true|local)$/i.test(holidays);
  // NO in capitals is Norway.
  const isNone = holidays !== 'NO' && /^(?:none|no|off|false)$/i.test(holidays ?? '');
  return {
    ...weekFields(week),
    holidays: keepsLocal ? place.holidays : isNone ? undefined : holidays,
    daysOff: dates.length > 0 ? dates : undefined,
  };
}
