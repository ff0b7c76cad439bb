// Gives each column of a table its meaning: from its header, from what it holds, or as the user says.
import { msg, quoted, sentences, type Message } from '../../../shared/message.ts';
import { unguardCell } from '../../util/csv.ts';
import { InputError } from '../../util/errors.ts';
import { nameKey, suggestion } from '../../util/names.ts';
import type { Gazetteer } from '../places/gazetteer.ts';
import { isStatusWord } from './accounts.ts';
import { readHeader, type Header } from './headers.ts';
import { isNameMeaning, isPlaceMeaning, type Meaning } from './meanings.ts';
import { salesRegionsAmong } from './sales-regions.ts';
import { tidy, type Table, type TableRow } from './table.ts';

export interface Column extends Header {
  /** No two columns have the same header, so that a user can name each. */
  readonly header: string;
  readonly index: number;
  /** The file gives it no header, so `header` is one of Orrery's own. */
  readonly isUnnamed: boolean;
  /** These are the column's first few values that are not blank. */
  readonly samples: readonly string[];
  /** These values name a part of the world, whatever the header says. */
  readonly salesRegions?: ReadonlySet<string>;
}

export interface Cell extends Header {
  readonly header: string;
  readonly text: string;
}

export interface ColumnMeaning {
  readonly column: string;
  readonly meaning: Meaning;
}

const MAX_SAMPLES = 20;
const MAX_HEADER_LENGTH = 200;
/** This share of a column's values must be places for it to be read as such without a header that says so. */
const MIN_PLACE_SHARE = 0.6;
/** What people and programs write for "nothing here". */
const BLANK =
  /^(?:[-–—?]|#?n\/a|#(?:div\/0|value|ref|num|null|spill)!|#name\?|null|none|nan|undefined|unknown|tbd|tbc)?$/i;
const NUMBER = /^\d+(?:[.,]\d+)?$/;
const DATE = /^(?!1899|1900|1970)(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/. ](?:\d\d?|[a-z]{3,9})[-/. ]\d{4})\b/i;

/** An HR file's Start is the first day of the job, its Holidays a number of days, and its State may be "active". */
function fitsValues({ meaning, header, samples }: Column): Meaning {
  const all = (test: RegExp): boolean => samples.length > 0 && samples.every((text) => test.test(text));
  if (meaning === 'state' && samples.length > 0 && samples.every(isStatusWord)) return 'status';
  if (meaning === 'status' && !/status|active|enabled/i.test(header) && !samples.some(isStatusWord)) return 'ignored';
  if ((meaning === 'workStart' || meaning === 'workEnd') && all(DATE)) return 'ignored';
  if (
    /^(?:hours|breaks|trips|holidays|daysOff|workDays|workWeek|city)$/.test(meaning) &&
    all(meaning === 'daysOff' ? /^\d{1,3}(?:[.,]\d+)?$/ : /^\d{1,6}(?:[.,]\d+)?$/)
  )
    return 'ignored';
  if (meaning === 'label' && !/name|label/i.test(header) && all(/^\d+$/)) return 'ignored';
  if (meaning === 'address' && all(/^\S+@\S+$/)) return 'ignored';
  if (meaning === 'hours' && !/hours/i.test(header) && all(/^\D*$/)) return 'ignored';
  return meaning;
}

function describeColumns({ headers, rows }: Table): Column[] {
  const taken = new Set<string>();
  return headers.map((typed, index) => {
    const name = tidy(typed)
      .replaceAll('\n', ' ')
      .slice(0, MAX_HEADER_LENGTH - 20);
    const header = name === '' ? `Column ${index + 1}` : taken.has(name) ? `${name} (${index + 1})` : name;
    taken.add(header);
    const samples: string[] = [];
    for (const { values } of rows) {
      const text = values[index] ? tidy(values[index]) : '';
      if (!BLANK.test(text) && samples.push(text) === MAX_SAMPLES) break;
    }
    const column = {
      meaning: 'ignored' as const,
      rank: 0,
      site: 0,
      ...readHeader(name),
      header,
      index,
      samples,
      isUnnamed: name === '',
    };
    return { ...column, meaning: fitsValues(column) };
  });
}

/** In French and Spanish, and in German and Russian, the word for a name is half of one beside the other half. */
function withHalfNames(columns: Column[]): Column[] {
  const has = (meaning: Meaning): boolean => columns.some((column) => column.meaning === meaning);
  const hasGermanFirstName = columns.some(({ header }) => nameKey(header) === 'vorname');
  return columns.map((column) => {
    const key = nameKey(column.header);
    if (!has('lastName') && has('firstName') && (key === 'nom' || (key === 'name' && hasGermanFirstName)))
      return { ...column, meaning: 'lastName' };
    const isFirst = !has('firstName') && has('lastName') && /^(?:name|nombre|nome|имя|名前|名字)$/.test(key);
    // A name that already holds the surname is a whole one.
    const surname = columns.find(({ meaning }) => meaning === 'lastName')?.samples[0] ?? '';
    return isFirst && !column.samples[0]?.includes(surname) ? { ...column, meaning: 'firstName' } : column;
  });
}

export const namesAPlace = (columns: readonly Column[]): boolean =>
  columns.some(({ meaning }) => isPlaceMeaning(meaning));

function isPlace(text: string, gazetteer: Gazetteer): boolean {
  return !NUMBER.test(text) && gazetteer.isPlainName(text);
}

export interface Layout {
  readonly columns: Column[];
  readonly rows: readonly TableRow[];
  /** The note says what was guessed about the columns. */
  readonly note?: Message;
}

/** Finds the places by what a column holds, where no header names them. */
function inferLayout(table: Table, columns: Column[], gazetteer: Gazetteer): Layout {
  const shares = columns
    .slice(0, 40)
    .map(({ meaning, samples }) =>
      meaning === 'ignored' ? samples.filter((text) => isPlace(text, gazetteer)).length / (samples.length || 1) : 0,
    );
  const best = Math.max(0, ...shares);
  if (best < MIN_PLACE_SHARE) return { columns, rows: table.rows };
  // Names come first in a list, and some of them are also the names of towns.
  const index = shares.lastIndexOf(best);
  const { doubtfulHeaderRow: row, headers } = table;
  const isHeadless = row !== undefined && isPlace(tidy(headers[index] ?? ''), gazetteer);
  const rows = isHeadless ? [{ row, values: headers }, ...table.rows] : table.rows;
  const described = isHeadless ? describeColumns({ headers: headers.map(() => ''), rows }) : columns;
  const nameColumn = described.some(({ meaning }) => isNameMeaning(meaning))
    ? undefined
    : described.find((column) => column.index !== index && /^[^\d]/.test(column.samples[0] ?? ''));
  const place = described[index] as Column;
  return {
    columns: described.map((column) =>
      column === place
        ? { ...column, meaning: 'city' }
        : column === nameColumn
          ? { ...column, meaning: 'label' }
          : column,
    ),
    rows,
    note: msg('No header names a place, so {column} is taken for it by what it holds.', {
      column: quoted(place.header),
    }),
  };
}

function withChosenMeanings(columns: readonly Column[], chosen: readonly ColumnMeaning[]): Column[] {
  const result = [...columns];
  chosen.forEach(({ column: name, meaning }, at) => {
    const column =
      columns.find(({ header }) => header === name) ?? columns.find(({ header }) => nameKey(header) === nameKey(name));
    if (!column) {
      const fix = suggestion(
        name,
        columns.slice(0, 40).map(({ header }) => header),
      );
      throw new InputError(
        'unknown_column',
        sentences(msg('No column is headed {name}.', { name: quoted(name) }), fix),
        `columnMeanings[${at}].column`,
      );
    }
    // What the user says outranks every header.
    result[column.index] = { ...column, meaning, rank: -1 };
  });
  return result;
}

/** Returns a row's cells that are not blank and have a meaning, the preferred ones first. */
export function cellsOf(columns: readonly Column[], { values }: TableRow): Cell[] {
  return columns
    .filter(({ meaning, index }) => meaning !== 'ignored' && values[index])
    .map(({ meaning, header, rank, site, index, salesRegions }) => {
      const text = unguardCell(tidy(values[index] ?? '')).replace(
        / ?\n[\n ]*/g,
        /^(?:address|city|daysOff)$/.test(meaning) ? ', ' : /^(?:hours|trips)$/.test(meaning) ? '; ' : ' ',
      );
      return { meaning: salesRegions?.has(text) ? 'region' : meaning, header, rank, site, text };
    })
    .filter(({ text }) => text !== '')
    .sort((a, b) => a.rank - b.rank);
}

/** Such a cell is filled, and still says nothing, as TBD and a spreadsheet's #REF! do. */
export const isPlaceholder = ({ meaning, text }: Cell): boolean =>
  meaning !== 'label' && !(meaning === 'holidays' && /^none$/i.test(text)) && BLANK.test(text);

function withSalesRegions(column: Column, rows: readonly TableRow[]): Column {
  if (!/^(?:city|address|country|zone)$/.test(column.meaning)) return column;
  const texts = rows.map(({ values }) => tidy(values[column.index] ?? '')).filter((text) => !BLANK.test(text));
  return { ...column, salesRegions: salesRegionsAmong(new Set(texts), column.meaning === 'country') };
}

export function layOut(table: Table, chosen: readonly ColumnMeaning[], gazetteer: Gazetteer): Layout {
  const described = withHalfNames(describeColumns(table));
  const layout: Layout = namesAPlace(described)
    ? { columns: described, rows: table.rows }
    : inferLayout(table, described, gazetteer);
  // A user name or a role is only needed for a row that has no other name.
  const names = layout.columns.filter(({ meaning }) => isNameMeaning(meaning) && meaning !== 'otherName');
  const isAllNamed = layout.rows.every((row) => !cellsOf(names, row).every(isPlaceholder));
  const needed = layout.columns.map((column): Column =>
    isAllNamed && column.meaning === 'otherName' ? { ...column, meaning: 'ignored' } : column,
  );
  const isPlaceChosen = chosen.some(({ meaning }) => isPlaceMeaning(meaning));
  return {
    columns: withChosenMeanings(needed, chosen).map((column) => withSalesRegions(column, layout.rows)),
    rows: layout.rows,
    note: isPlaceChosen ? undefined : layout.note,
  };
}

export const textOf = (cells: readonly Cell[], meaning: Meaning): string | undefined =>
  cells.find((cell) => cell.meaning === meaning)?.text;
