import { msg, quoted, type Sayable } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import type { Location } from '../places/place.ts';
import { textOf, type Cell } from './columns.ts';
import { daysOfRow } from './row-days.ts';
import { hoursOfRow } from './row-hours.ts';
import { exportedPlace, placeOfRow, type RowContext } from './row-place.ts';
import { tripsOfRow } from './row-trips.ts';
import { cellOfWeek, weekOfRow } from './row-week.ts';

const MAX_CELL_LENGTH = 200;
/** In these scripts the family name comes first, with no space after it. */
const EAST_ASIAN = /^[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]+$/u;

export function labelOf(cells: readonly Cell[]): string | undefined {
  const halves = [textOf(cells, 'firstName'), textOf(cells, 'lastName')].flatMap((half) => half ?? []);
  const joined = halves.every((half) => EAST_ASIAN.test(half)) ? [...halves].reverse().join('') : halves.join(' ');
  const label = textOf(cells, 'label');
  // Beside a first and a last name, a "name" such as flight.lead is a user name.
  const isHandle = halves.length === 2 && /^[a-z\d._@-]+$/.test(label ?? '');
  return (isHandle ? undefined : label) ?? (joined || textOf(cells, 'otherName'));
}

const NO_NUMBER = {
  latitude: (text: Sayable, limit: number) =>
    msg('Its latitude, {text}, is no number from -{limit} to {limit}.', { text, limit }),
  longitude: (text: Sayable, limit: number) =>
    msg('Its longitude, {text}, is no number from -{limit} to {limit}.', { text, limit }),
  offset: (text: Sayable, limit: number) =>
    msg('Its offset, {text}, is no number from -{limit} to {limit}.', { text, limit }),
};

function numberOf(name: keyof typeof NO_NUMBER, text: string | undefined, limit: number): number | undefined {
  const value = text === undefined ? undefined : Number(text.replace(',', '.').replace('−', '-'));
  if (value === undefined || Math.abs(value) <= limit) return value;
  throw new InputError('invalid_value', NO_NUMBER[name](quoted(text ?? ''), limit));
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
    ({ meaning, text }) =>
      text.length > MAX_CELL_LENGTH &&
      !/^(?:daysOff|trips|address|otherName)$/.test(meaning) &&
      !(meaning === 'hours' && text.startsWith('{')),
  );
  if (tooLong)
    throw new InputError(
      'out_of_range',
      msg('Its {column} has over {limit} characters.', { column: tooLong.header, limit: MAX_CELL_LENGTH }),
    );
  const place = chosenPlace ?? (isExport ? exportedPlace(cells) : undefined) ?? placeOfRow(cells, context);
  const weekCell = cellOfWeek(cells, context.language);
  const {
    weekdays,
    workStart = place.workStart,
    workEnd = place.workEnd,
  } = hoursOfRow(
    cells.filter((cell) => cell !== weekCell),
    place,
    isExport,
    context,
  );
  const location = {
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
    ...daysOfRow(cells, weekdays, place, context),
  };
  return { ...location, ...weekOfRow(cells, weekCell, location, context), ...tripsOfRow(cells, location, context) };
}
