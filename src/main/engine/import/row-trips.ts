import { isoDate } from '../../../shared/wall-clock.ts';
import { attempt, InputError, quote } from '../../util/errors.ts';
import { tryParseJson } from '../../util/json.ts';
import { dayOf } from '../clocks/clock.ts';
import { withAbsences } from '../places/absences.ts';
import type { Trip } from '../places/itinerary.ts';
import type { Location } from '../places/place.ts';
import { readAbsences, type TypedAbsences } from '../reading/absences.ts';
import { MAX_TEXT_LENGTH } from '../reading/scan.ts';
import { textOf, type Cell } from './columns.ts';
import type { RowContext } from './row-place.ts';

function readTrips(text: string, { nowMs, gazetteer }: RowContext): TypedAbsences {
  if (text.length > MAX_TEXT_LENGTH) throw new InputError('out_of_range', `It has over ${MAX_TEXT_LENGTH} characters.`);
  const read = readAbsences(text, dayOf(nowMs), gazetteer);
  if (read.absences.some(({ place }) => !place))
    throw new InputError('missing_field', 'A trip needs its place, as in Tokyo 11–15 Jan 2027.');
  return read;
}

/** Reads a cell such as `Tokyo 11–15 Jan; Lisbon 3–7 May`, or the JSON of an exported file. */
export function tripsOfRow(
  cells: readonly Cell[],
  place: Location,
  context: RowContext,
): Pick<Location, 'trips' | 'daysOff'> {
  const text = textOf(cells, 'trips');
  if (text === undefined) return {};
  const json = tryParseJson(text);
  if (Array.isArray(json)) return { trips: json as Trip[] };
  const read = attempt(() => readTrips(text, context));
  if (read instanceof InputError) {
    context.warn(`The trips ${quote(text)} are passed over. ${read.message}`);
    return {};
  }
  const trips = read.absences.map(
    ({ first, last, place: there }) => `${there?.label} (${there?.location.tz}), ${isoDate(first)} to ${isoDate(last)}`,
  );
  if (read.notes.length > 0 || !/\d{4}/.test(text)) context.warn(`${quote(text)} is read as ${trips.join('; ')}.`);
  return withAbsences(place, read.absences, dayOf(context.nowMs));
}
