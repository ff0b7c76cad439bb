// What every format is read into: named columns, and numbered rows of text.
import { listOf, msg, quoted, type Message, type MessageValue, type Sayable } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { readHeader } from './headers.ts';

export interface RowAddress {
  /** A row is numbered as in a spreadsheet. In JSON and vCard files it is the person's position, from 1. */
  readonly row: number;
  /** Where lists stand side by side, they are counted from the left, from 1. */
  readonly list?: number;
}

export interface Remark extends RowAddress {
  readonly reason: MessageValue;
  /** This leaves out the places that the row could mean, for a reader who sees them as choices. */
  readonly brief?: MessageValue;
  readonly isOfFile?: boolean;
}

export interface TableRow extends RowAddress {
  readonly values: readonly string[];
  readonly problem?: Message;
  readonly isHidden?: boolean;
}

export interface Table {
  /** A workbook's sheets, and the tables of a Markdown page, have names. */
  readonly name?: string;
  readonly headers: readonly string[];
  readonly rows: readonly TableRow[];
  /** This is the number of the row that was taken for the header, though nothing in it is known as one. */
  readonly doubtfulHeaderRow?: number;
  readonly isHidden?: boolean;
  /** These tell of what the file holds outside the headers and the rows. */
  readonly passedOver?: readonly Remark[];
  /** These tell how a layout was understood. */
  readonly notes?: readonly Message[];
}

export const rowKey = ({ row, list = 1 }: RowAddress): string => `${list} ${row}`;

const MAX_QUOTED = 5;

export function quoteFew(texts: readonly string[]): Sayable {
  const names = listOf(texts.slice(0, MAX_QUOTED).map(quoted), 'comma');
  return texts.length > MAX_QUOTED
    ? msg('{names} and {count} more', { names, count: texts.length - MAX_QUOTED })
    : names;
}

export const MAX_COLUMNS = 1000;
/** This allows for the empty rows that a spreadsheet may leave under a list. */
export const MAX_LINES = 70_000;

/** A longer cell is refused wherever it is used, so the rest of it need not be looked at. */
const MAX_CELL_LENGTH = 13_000;

export const unreadable = (reason: Message): InputError => new InputError('unreadable_file', reason);

/** Drops the invisible characters and the terminal colours that copying leaves behind. Line breaks stay. */
export function tidy(cell: string): string {
  return cell
    .slice(0, MAX_CELL_LENGTH)
    .replace(/\r\n?/g, '\n')
    .replace(/[\t\u00a0\u202f]+/g, ' ')
    .replace(/(?!\n)\p{Cc}(?:\[[\d;]*m)?|[\u200b\u200e\u200f\ufeff]/gu, '')
    .trim()
    .normalize();
}

export function requireFewColumns(count: number): void {
  if (count > MAX_COLUMNS) throw unreadable(msg('The file has over {limit} columns.', { limit: MAX_COLUMNS }));
}

/** Lays out people who each have their own fields. A string in place of a record is that row's problem. */
export function recordsToTable(records: readonly (ReadonlyMap<string, string> | Message)[]): Table {
  if (records.length > MAX_LINES) throw unreadable(msg('The file has over {limit} entries.', { limit: MAX_LINES }));
  const names = new Set<string>();
  for (const record of records) if (!('english' in record)) for (const name of record.keys()) names.add(name);
  // Profiles can have any number of fields of their own, so only those that are not understood give way.
  const headers = [...names].filter((name, index) => index < MAX_COLUMNS / 5 || readHeader(name));
  requireFewColumns(headers.length);
  const rows = records.map((record, index) =>
    'english' in record
      ? { row: index + 1, values: [], problem: record }
      : { row: index + 1, values: headers.map((name) => record.get(name) ?? '') },
  );
  const kept = new Set(headers);
  const dropped = [...names].filter((name) => !kept.has(name));
  const passedOver =
    dropped.length > 0
      ? [{ row: 1, reason: msg('The fields {names} are not read.', { names: quoteFew(dropped) }), isOfFile: true }]
      : [];
  return { headers, rows, passedOver };
}
