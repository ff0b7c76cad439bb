// Accounts for the cells that stand in a column with a meaning, and still have no part in their row's location.
import { quote } from '../../util/errors.ts';
import type { Cell } from './columns.ts';
import { isNameMeaning } from './meanings.ts';
import type { SiteReader } from './sites.ts';
import { quoteFew, type Remark, type RowAddress } from './table.ts';

/** Of several cells with one of these meanings, only the first is read. */
const SINGLE = /^(?:hours|workStart|workEnd|workWeek|workDays|holidays|daysOff|latitude|longitude|planet|mission)$/;

export class UnusedCells {
  readonly #reader: SiteReader;
  /** One remark tells of all that a column loses for one cause, and stands at the first such row. */
  readonly #groups = new Map<string, { address: RowAddress; texts: Set<string> }>();

  constructor(reader: SiteReader) {
    this.#reader = reader;
  }

  add(address: RowAddress, cells: readonly Cell[], label: string): void {
    for (const cell of cells) {
      const cause = this.#causeOf(cell, cells, label);
      if (cause === undefined) continue;
      const key = `Under ${quote(cell.header)}, ${cause}`;
      const group = this.#groups.get(key) ?? { address, texts: new Set() };
      this.#groups.set(key, group);
      group.texts.add(cell.text);
    }
  }

  remarks(): Remark[] {
    return [...this.#groups].map(([key, { address, texts }]) => ({
      ...address,
      reason: `${key}: ${quoteFew([...texts])}.`,
    }));
  }

  #causeOf(cell: Cell, cells: readonly Cell[], label: string): string | undefined {
    if (isNameMeaning(cell.meaning)) return label.includes(cell.text) ? undefined : 'another column gives the name';
    const first = SINGLE.test(cell.meaning) ? cells.find(({ meaning }) => meaning === cell.meaning) : undefined;
    if (first && first.text !== cell.text) return `${quote(first.header)} is read instead`;
    return this.#reader.isUnknown(cell) ? 'no place is known, so other cells decide' : undefined;
  }
}
