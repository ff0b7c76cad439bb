import { listOf, msg, quoted, sentences } from '../../../shared/message.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { attempt, InputError } from '../../util/errors.ts';
import { tryParseJson } from '../../util/json.ts';
import { dayOf } from '../clocks/clock.ts';
import { withAbsences } from '../places/absences.ts';
import { foundName } from '../places/found-place.ts';
import type { Trip } from '../places/itinerary.ts';
import type { Location } from '../places/place.ts';
import { readAbsences, type TypedAbsences } from '../reading/absences.ts';
import { MAX_TEXT_LENGTH } from '../reading/scan.ts';
import { textOf, type Cell } from './columns.ts';
import type { RowContext } from './row-place.ts';

function readTrips(text: string, { nowMs, gazetteer, language }: RowContext): TypedAbsences {
  if (text.length > MAX_TEXT_LENGTH)
    throw new InputError('out_of_range', msg('It has over {limit} characters.', { limit: MAX_TEXT_LENGTH }));
  const read = readAbsences(text, dayOf(nowMs), gazetteer, { language });
  if (read.absences.some(({ place }) => !place))
    throw new InputError('missing_field', msg('A trip needs its place, as in Tokyo 11–15 Jan 2027.'));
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
    context.warn(sentences(msg('The trips {text} are passed over.', { text: quoted(text) }), read.reason));
    return {};
  }
  const trips = read.absences.map(({ first, last, place: there }) =>
    msg('{place} ({zone}), {first} to {last}', {
      place: there ? foundName(there) : '',
      zone: there?.location.tz ?? '',
      first: isoDate(first),
      last: isoDate(last),
    }),
  );
  if (read.notes.length > 0 || !/\d{4}/.test(text))
    context.warn(msg('{text} is read as {trips}.', { text: quoted(text), trips: listOf(trips, 'semicolon') }));
  return withAbsences(place, read.absences, dayOf(context.nowMs));
}
