// A row's work hours, from one cell or two, in its place's own time.
import { msg, msgWithId, quoted } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS } from '../../../shared/units.ts';
import { formatHourMinute } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { mod } from '../math/numbers.ts';
import type { Location } from '../places/place.ts';
import { readHoursCell } from '../reading/cells.ts';
import { HALF_DAY_MS, hoursOf, readingsOfHours } from '../reading/hour-algebra.ts';
import type { ClockTime } from '../reading/values.ts';
import { findZone } from '../time/zones.ts';
import type { Cell } from './columns.ts';
import { headerZone } from './headers.ts';
import type { RowContext } from './row-place.ts';
import { firstOf } from './sites.ts';

type Shift = Pick<Location, 'workStart' | 'workEnd'>;

const MAX_USUAL_SHIFT_HOURS = 16;

const hourText = (hours: number): string => formatHourMinute(Math.round(hours * HOUR_MS));

interface CellHours {
  readonly start?: ClockTime;
  readonly end?: ClockTime;
  /** This text stands with the hours, and may name the zone that they are in. */
  readonly zone?: string;
  readonly weekdays?: readonly number[];
}

/** A spreadsheet may save a time as a fraction of a day, or with the day on which its calendar starts. */
function withoutSpreadsheetForm(typed: string, warn: RowContext['warn']): string {
  const isFraction = /^0[.,]\d{3,}$|^\d(?:\.\d+)?e-\d+$/i.test(typed);
  if (!isFraction)
    return /^\d(?:\.\d+)?e\+?\d+$/i.test(typed)
      ? String(Number(typed))
      : typed.replace(/^(?:1899-12-3\d|1900-01-0\d|1970-01-01)[T ]/i, '');
  warn(msg("{text} is read as a spreadsheet's fraction of a day.", { text: quoted(typed) }));
  return hourText(Math.round(Number(typed.replace(',', '.')) * 24 * 60) / 60);
}

function timeOfCell(cell: Cell | undefined, { warn, language }: RowContext): { time?: ClockTime; zone?: string } {
  if (!cell) return {};
  const { hours, rest } = readHoursCell(withoutSpreadsheetForm(cell.text, warn), language);
  const [only, other] = hours;
  if (Number(cell.text) > 24 && !only) throw new InputError('out_of_range', msg('Work hours run from 0 to 24.'));
  if (!only || only.end || other || /^\P{L}*$/u.test(rest[0] ?? 'none'))
    throw new InputError(
      'invalid_time',
      msg('{text} is no time. Write it like 9, 8,5, 17:00 or 6 PM.', { text: quoted(cell.text) }),
    );
  return { time: only.start, zone: rest[0] };
}

function rangeOfCell({ text }: Cell, { warn, language }: RowContext): CellHours {
  const { hours, weekdays, rest } = readHoursCell(text, language);
  const ranges = hours.filter(({ end }) => end);
  const [first] = ranges;
  if (!first) {
    warn(msg('The hours {text} are passed over, as they are no range such as 9-17.', { text: quoted(text) }));
    return {};
  }
  const [zone, ...others] = new Set(rest);
  const unread = [...hours.filter((range) => range !== first).map(({ start }) => start.words), ...others];
  if (unread.length > 0)
    warn(msg('{text} is passed over, and the hours are taken as they stand.', { text: quoted(unread.join(' ')) }));
  return { start: first.start, end: first.end, zone, weekdays: weekdays.length > 0 ? weekdays : undefined };
}

/** `mayBeLate` lets "2-6" be the afternoon, as it is in any box. Hours in columns of their own, or in UTC, start as they stand. */
function settled({ start, end }: CellHours, mayBeLate: boolean, warn: RowContext['warn']): Shift {
  for (const time of [start, end])
    if (time && /^\d\d?[.,](?!(?:0+|5|25|75)$)\d+$/.test(time.words))
      warn(msg('{text} is read as {time}.', { text: quoted(time.words), time: formatHourMinute(time.ms) }));
  if (!start || !end) return { workStart: start && start.ms / HOUR_MS, workEnd: end && end.ms / HOUR_MS };
  const typed = hoursOf({ start, end });
  const { startMs, endMs = startMs } = mayBeLate ? readingsOfHours(typed, false)[0] : typed;
  // Nobody works from nine in the morning until five the next, even if that is written as 05:00.
  const endsEarlier =
    !end.hasHalf &&
    end.ms >= HOUR_MS &&
    end.ms < HALF_DAY_MS &&
    startMs < 13 * HOUR_MS &&
    endMs >= DAY_MS &&
    endMs - HALF_DAY_MS > startMs;
  const lastMs = endsEarlier ? endMs - HALF_DAY_MS : endMs;
  const hours = {
    workStart: startMs / HOUR_MS,
    workEnd: (lastMs > DAY_MS || end.ms === 0 ? lastMs - DAY_MS : lastMs) / HOUR_MS,
  };
  // "9-5" needs no remark, but "2-6", "09:00-05:00" and "9-9" could be meant as they stand.
  if (endsEarlier || startMs !== typed.startMs || (start.ms === end.ms && lastMs - startMs < DAY_MS))
    warn(
      msg('{text} is read as {start} to {end}.', {
        text: quoted(`${start.words}-${end.words}`),
        start: hourText(hours.workStart),
        end: hourText(hours.workEnd),
      }),
    );
  return hours;
}

/** Work hours are kept in local time, so hours in another zone are converted by today's offsets. Returns the hours to add. */
export function shiftFromZone(zoneText: string, { tz }: Location, { reader, nowMs, warn }: RowContext): number {
  if (/^local\b/i.test(zoneText)) return 0;
  const site = reader.read(/^z$/i.test(zoneText) ? 'UTC' : zoneText);
  const from = site && !site.isPartial ? firstOf(site).location.tz : undefined;
  if (from !== undefined && tz !== undefined) return (findZone(tz).offset(nowMs) - findZone(from).offset(nowMs)) / 60;
  warn(msg('{text} is passed over, and the hours are taken as they stand.', { text: quoted(zoneText) }));
  return 0;
}

/** A header's note is more often "local" or "24h" than a zone, so it only counts if it names one. */
export function zoneOfHeaders(cells: readonly (Cell | undefined)[], { reader }: RowContext): string | undefined {
  return cells
    .map((cell) => cell && headerZone(cell.header).zone)
    .find(
      (note) =>
        note !== undefined && !/^\d|^(?:am|pm|hh|local)\b/i.test(note) && reader.read(note)?.isPartial === false,
    );
}

function inLocalTime(hours: Shift, zoneText: string, place: Location, context: RowContext): Shift {
  const shift = shiftFromZone(zoneText, place, context);
  if (shift === 0) return hours;
  const [workStart, workEnd] = [hours.workStart, hours.workEnd].map((hour) =>
    hour === undefined ? undefined : mod(hour + shift, 24),
  );
  const [start = '', end] = [workStart, workEnd].flatMap((hour) => (hour === undefined ? [] : hourText(hour)));
  const local = end === undefined ? start : msgWithId('import.hour_range', '{start} to {end}', { start, end });
  context.warn(
    msg("The hours are given in {zone}. They are saved as local time, {hours} by today's clocks.", {
      zone: zoneText,
      hours: local,
    }),
  );
  return { workStart, workEnd: workEnd === 0 ? 24 : workEnd };
}

/** `weekdays` are the work days that stood in the same cell. In an exported file the numbers mean just what they say. */
export function hoursOfRow(
  cells: readonly Cell[],
  place: Location,
  isExport: boolean,
  context: RowContext,
): Shift & Pick<CellHours, 'weekdays'> {
  const { warn } = context;
  const [range, startCell, endCell] = ['hours', 'workStart', 'workEnd'].map((meaning) =>
    cells.find((cell) => cell.meaning === meaning),
  );
  const [workStart, workEnd] = [startCell, endCell].map((cell) => cell && Number(cell.text));
  if (isExport && [workStart, workEnd].every((hour = 0) => hour >= 0 && hour <= 24)) return { workStart, workEnd };

  const both = range && !(startCell && endCell) ? rangeOfCell(range, context) : {};
  const [start, end] = [timeOfCell(startCell, context), timeOfCell(endCell, context)];
  const zone = start.zone ?? end.zone ?? both.zone ?? zoneOfHeaders([startCell, endCell, range], context);
  const mayBeLate = !startCell && !/^(?:z|utc|gmt)$/i.test(zone ?? '');
  const hours = settled({ start: start.time ?? both.start, end: end.time ?? both.end }, mayBeLate, warn);
  if ((hours.workStart ?? hours.workEnd) === undefined) return hours;
  const length = mod((hours.workEnd ?? 17) - (hours.workStart ?? 9), 24);
  if (length > MAX_USUAL_SHIFT_HOURS)
    warn(
      msg('That is a shift of {count} hours. If it ends in the afternoon, write PM.', { count: Math.round(length) }),
    );
  return { ...(zone === undefined ? hours : inLocalTime(hours, zone, place, context)), weekdays: both.weekdays };
}
