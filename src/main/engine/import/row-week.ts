// A row's hours where they differ by weekday or have breaks.
import type { Language } from '../../../shared/languages.ts';
import { msg, quoted, sentences } from '../../../shared/message.ts';
import { isRecord } from '../../../shared/records.ts';
import { SCRIPT_STYLE } from '../../../shared/time-style.ts';
import { HOUR_MS } from '../../../shared/units.ts';
import { byStartingDay, describeWeekHours, type WeekHours } from '../../../shared/work-hours.ts';
import { attempt, InputError } from '../../util/errors.ts';
import { tryParseJson } from '../../util/json.ts';
import { hoursFields, weekHoursOf, type HoursFields } from '../meetings/work-hours.ts';
import type { Location } from '../places/place.ts';
import { readHoursCell } from '../reading/cells.ts';
import { readWeekHours } from '../reading/week-hours.ts';
import type { Cell } from './columns.ts';
import { shiftFromZone, zoneOfHeaders } from './row-hours.ts';
import type { RowContext } from './row-place.ts';

/** Returns the row's cell of hours if one shift cannot say what it does. */
export function cellOfWeek(cells: readonly Cell[], language: Language): Cell | undefined {
  const cell = cells.find(({ meaning }) => meaning === 'hours');
  if (!cell || cell.text.startsWith('{')) return cell;
  const { hours, rest } = readHoursCell(cell.text, language);
  if (hours.filter(({ end }) => end).length > 1) return cell;
  const read =
    rest.length > 0 && hours.length > 0
      ? attempt(() => readWeekHours(cell.text, weekHoursOf({}), { language }))
      : undefined;
  return read && !(read instanceof InputError) && read.rest.length === 0 ? cell : undefined;
}

function readWeek(cell: Cell, current: WeekHours, place: Location, context: RowContext): WeekHours {
  const { language } = context;
  const read = attempt(() => readWeekHours(cell.text, current, { language, isBreak: cell.meaning === 'breaks' }));
  if (read instanceof InputError) {
    context.warn(sentences(msg('{text} is passed over.', { text: quoted(cell.text) }), read.reason));
    return current;
  }
  const [zone = zoneOfHeaders([cell], context), ...others] = new Set(read.rest);
  const shiftMs = zone === undefined || cell.meaning === 'breaks' ? 0 : shiftFromZone(zone, place, context) * HOUR_MS;
  const unread = cell.meaning === 'breaks' ? read.rest : others;
  if (unread.length > 0)
    context.warn(
      msg('{text} is passed over, and the hours are taken as they stand.', { text: quoted(unread.join(' ')) }),
    );
  const week = byStartingDay(
    read.week.map((day) => day.map(({ startMs, endMs }) => ({ startMs: startMs + shiftMs, endMs: endMs + shiftMs }))),
  );
  if (shiftMs !== 0 || read.notes.length > 0)
    context.warn(
      msg('{text} is read as {hours}, in local time.', {
        text: quoted(cell.text),
        hours: describeWeekHours(week, { ...SCRIPT_STYLE, language }),
      }),
    );
  return week;
}

/** `place` has the days and the one shift that the row's other cells give. */
export function weekOfRow(
  cells: readonly Cell[],
  weekCell: Cell | undefined,
  place: Location,
  context: RowContext,
): HoursFields {
  const json = weekCell && tryParseJson(weekCell.text);
  if (isRecord(json)) return { workHours: json };
  const breaks = cells.find(({ meaning }) => meaning === 'breaks');
  if (!weekCell && !breaks) return {};
  let week = weekHoursOf(place);
  if (weekCell) week = readWeek(weekCell, week, place, context);
  // The column's header says what the word would have.
  if (breaks) week = readWeek(breaks, week, place, context);
  return { ...hoursFields(week), workWeek: undefined };
}
