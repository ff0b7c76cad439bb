// Accounts for the cells that stand in a column with a meaning, and still have no part in their row's location.
import { msg, quoted, type Message, type MessageValues } from '../../../shared/message.ts';
import type { FoundPlace } from '../places/found-place.ts';
import type { LabelledLocation } from '../places/place.ts';
import { isPlaceholder, type Cell } from './columns.ts';
import { isNameMeaning, type Meaning } from './meanings.ts';
import { withOffsetSpelledOut } from './offsets.ts';
import { seasonalOffsets } from './row-place.ts';
import type { SiteReader } from './sites.ts';
import { quoteFew, type Remark, type RowAddress } from './table.ts';

/** Of several cells with one of these meanings, only the first is read. */
const SINGLE =
  /^(?:hours|breaks|trips|workStart|workEnd|workWeek|workDays|holidays|daysOff|latitude|longitude|planet|mission)$/;

const CAUSES = {
  placeholder: (values) => msg('Under {column}, a placeholder counts as blank: {texts}.', values),
  otherName: (values) => msg('Under {column}, another column gives the name: {texts}.', values),
  otherColumn: (values) => msg('Under {column}, {other} is read instead: {texts}.', values),
  unknownPlace: (values) => msg('Under {column}, no place is known, so other cells decide: {texts}.', values),
  otherPlace: (values) => msg('Under {column}, other cells give another place: {texts}.', values),
} satisfies Record<string, (values: MessageValues) => Message>;

type Cause = keyof typeof CAUSES;

/** Returns the cell that is read in place of this one, or else this one. */
function cellRead(cell: Cell, cells: readonly Cell[]): Cell {
  const first = (meaning: Meaning): Cell | undefined => cells.find((other) => other.meaning === meaning);
  if (cell.meaning === 'hours' && first('workEnd')) return first('workStart') ?? first('hours') ?? cell;
  if (cell.meaning === 'workWeek') return first('workDays') ?? first('workWeek') ?? cell;
  return (SINGLE.test(cell.meaning) ? first(cell.meaning) : undefined) ?? cell;
}

export class UnusedCells {
  readonly #reader: SiteReader;
  readonly #nowMs: number;
  /** One remark tells of all that a column loses for one cause, and stands at the first such row. */
  readonly #groups = new Map<
    string,
    { address: RowAddress; cause: Cause; values: MessageValues; texts: Set<string> }
  >();

  constructor(reader: SiteReader, nowMs: number) {
    this.#nowMs = nowMs;
    this.#reader = reader;
  }

  add(address: RowAddress, filled: readonly Cell[], location: LabelledLocation): void {
    const cells = filled.filter((cell) => !isPlaceholder(cell));
    for (const cell of filled) {
      const cause = isPlaceholder(cell) ? 'placeholder' : this.#causeOf(cell, cells, location);
      if (cause === undefined) continue;
      const other = cause === 'otherColumn' ? cellRead(cell, cells).header : '';
      const key = JSON.stringify([cell.header, cause, other]);
      const values = { column: quoted(cell.header), other: quoted(other) };
      const group = this.#groups.get(key) ?? { address, cause, values, texts: new Set() };
      this.#groups.set(key, group);
      group.texts.add(cell.text);
    }
  }

  remarks(): Remark[] {
    return [...this.#groups.values()].map(({ address, cause, values, texts }) => ({
      ...address,
      reason: CAUSES[cause]({ ...values, texts: quoteFew([...texts]) }),
    }));
  }

  #causeOf(cell: Cell, cells: readonly Cell[], location: LabelledLocation): Cause | undefined {
    const { meaning, text } = cell;
    if (isNameMeaning(meaning)) return location.label.includes(text) ? undefined : 'otherName';
    const read = meaning === 'hours' && location.workHours ? cell : cellRead(cell, cells);
    if (read.text !== text) return 'otherColumn';
    if (!/^(?:zone|offset|city|address|state|country|region)$/.test(meaning)) return undefined;
    const places =
      meaning === 'zone' || meaning === 'offset'
        ? this.#reader.read(withOffsetSpelledOut(text, () => undefined))?.places
        : this.#reader.candidatesOf(cell);
    if (!places) return 'unknownPlace';
    const fits = places.length === 0 || places.some((place) => this.#fits(place, location));
    return fits ? undefined : 'otherPlace';
  }

  /** A city fits if it is the one that was taken, and a region or a zone if it has the row's time in some season. */
  #fits(place: FoundPlace, location: LabelledLocation): boolean {
    if (place.location.tz === undefined || location.tz === undefined) return place.location.tz === location.tz;
    if (place.kind === 'city' && place.label !== (location.placeName ?? location.label)) return false;
    const offsets = seasonalOffsets({ location }, this.#nowMs);
    return seasonalOffsets(place, this.#nowMs).some((offset) => offsets.includes(offset));
  }
}
