import { InputError, quote, unlessRefused } from '../../util/errors.ts';
import { isNamedWeek, parseWorkDays, WEEKDAY_IDS, weekOf, type WeekdayId } from '../meetings/work-week.ts';
import type { Location } from '../places/place.ts';
import type { Cell } from './columns.ts';
import { parseDaysOff } from './days-off.ts';
import { hoursOfRow } from './hours.ts';
import type { Meaning } from './meanings.ts';
import { exportedPlace, placeOfRow, type RowContext } from './row-place.ts';

const MAX_CELL_LENGTH = 200;
/** In these scripts the family name comes first, with no space after it. */
const EAST_ASIAN = /^[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]+$/u;

const textOf = (cells: readonly Cell[], meaning: Meaning): string | undefined =>
  cells.find((cell) => cell.meaning === meaning)?.text;

export function labelOf(cells: readonly Cell[]): string | undefined {
  const halves = [textOf(cells, 'firstName'), textOf(cells, 'lastName')].flatMap((half) => half ?? []);
  const joined = halves.every((half) => EAST_ASIAN.test(half)) ? [...halves].reverse().join('') : halves.join(' ');
  const label = textOf(cells, 'label');
  // Beside a first and a last name, a "name" such as flight.lead is a user name.
  const isHandle = halves.length === 2 && /^[a-z\d._@-]+$/.test(label ?? '');
  return (isHandle ? undefined : label) ?? (joined || textOf(cells, 'otherName'));
}

function numberOf(name: string, text: string | undefined, limit: number): number | undefined {
  const value = text === undefined ? undefined : Number(text.replace(',', '.').replace('−', '-'));
  if (value === undefined || Math.abs(value) <= limit) return value;
  throw new InputError('invalid_value', `Its ${name}, ${quote(text ?? '')}, is no number from -${limit} to ${limit}.`);
}

function weekFields(days: WeekdayId[] | undefined): Pick<Location, 'workWeek' | 'workDays'> {
  if (!days) return {};
  const week = weekOf(days);
  return isNamedWeek(week) ? { workWeek: week.name, workDays: undefined } : { workWeek: undefined, workDays: days };
}

type Days = Pick<Location, 'workWeek' | 'workDays' | 'holidays' | 'daysOff'>;

/** The row's own cells override the week and the holidays that came with its place. */
function daysOfRow(
  cells: readonly Cell[],
  besideHours: string | undefined,
  place: Location,
  context: RowContext,
): Days {
  const [holidays, off] = [textOf(cells, 'holidays'), textOf(cells, 'daysOff')];
  const workDays = textOf(cells, 'workDays') ?? textOf(cells, 'workWeek') ?? besideHours;
  // "Days off" may list the weekend, and "Holidays" somebody's own dates.
  const weekend = off === undefined ? undefined : unlessRefused(() => parseWorkDays(off));
  const hasDates = holidays !== undefined && /^\d|\d{4}|\p{L}{3} \d/u.test(holidays);
  const dates = [weekend ? undefined : off, hasDates ? holidays : undefined].flatMap((text) =>
    text === undefined ? [] : parseDaysOff(text, context),
  );
  const week =
    workDays === undefined ? weekend && WEEKDAY_IDS.filter((day) => !weekend.includes(day)) : parseWorkDays(workDays);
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

export interface RowOptions {
  /** The file is one that Orrery wrote, and must read back unchanged. */
  readonly isExport: boolean;
  /** The user has settled where this row is. */
  readonly chosenPlace?: Location;
}

export function rowToLocation(
  cells: readonly Cell[],
  { isExport, chosenPlace }: RowOptions,
  context: RowContext,
): Location {
  const label = labelOf(cells);
  const tooLong = cells.find(
    ({ meaning, text }) => text.length > MAX_CELL_LENGTH && !/^(?:daysOff|address|otherName)$/.test(meaning),
  );
  if (tooLong) throw new InputError('out_of_range', `Its ${tooLong.header} has over ${MAX_CELL_LENGTH} characters.`);
  const place = chosenPlace ?? (isExport ? exportedPlace(cells) : undefined) ?? placeOfRow(cells, context);
  const { days, workStart = place.workStart, workEnd = place.workEnd } = hoursOfRow(cells, place, isExport, context);
  return {
    ...place,
    label: label?.slice(0, MAX_CELL_LENGTH) ?? place.label,
    placeName: isExport
      ? textOf(cells, 'city')
      : label === undefined || label === place.label
        ? undefined
        : place.label,
    latitude: numberOf('latitude', textOf(cells, 'latitude'), 90) ?? place.latitude,
    longitude: numberOf('longitude', textOf(cells, 'longitude'), 360) ?? place.longitude,
    tzOffset:
      place.type === 'earth' ? undefined : (numberOf('offset', textOf(cells, 'tzOffset'), 24) ?? place.tzOffset),
    weekZone: place.type === 'earth' ? undefined : textOf(cells, 'weekZone'),
    workStart,
    workEnd,
    ...daysOfRow(cells, days, place, context),
  };
}
