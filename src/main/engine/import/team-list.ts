// From a file's tables to a location, or a reason, for each row.
import type { Language } from '../../../shared/languages.ts';
import { msg, quoted, sentences, type MessageValue } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { nameKey, suggestion } from '../../util/names.ts';
import type { FoundPlace } from '../places/found-place.ts';
import type { Gazetteer } from '../places/gazetteer.ts';
import type { LabelledLocation, Location } from '../places/place.ts';
import { reasonToSkip } from './accounts.ts';
import { cellsOf, isPlaceholder, layOut, namesAPlace, type Column, type ColumnMeaning } from './columns.ts';
import type { Outcome } from './duplicates.ts';
import { readHeader } from './headers.ts';
import { isNameMeaning, isPlaceMeaning } from './meanings.ts';
import { AmbiguousPlace, type RowContext } from './row-place.ts';
import { labelOf, rowToLocation } from './row.ts';
import { SiteReader } from './sites.ts';
import { quoteFew, rowKey, unreadable, type Remark, type RowAddress, type Table, type TableRow } from './table.ts';
import { isTotalsRow } from './totals.ts';
import { UnusedCells } from './unused-cells.ts';

export interface ListOptions {
  readonly gazetteer: Gazetteer;
  readonly nowMs: number;
  readonly language: Language;
  readonly maxRows: number;
  readonly normalize: (location: Location) => LabelledLocation;
  readonly sheet?: string;
  /** Where this is given, even empty, the user is choosing columns, and needs them listed even if none names a place. */
  readonly columnMeanings?: readonly ColumnMeaning[];
  readonly rowPlaces: readonly (RowAddress & { readonly location: Location })[];
}

export interface Question extends RowAddress {
  readonly label: string | undefined;
  readonly places: readonly FoundPlace[];
}

export interface TeamList {
  readonly sheet: string | undefined;
  /** The file is one that Orrery wrote. */
  readonly isExport: boolean;
  readonly columns: readonly Column[];
  readonly rows: readonly TableRow[];
  readonly outcomes: Outcome[];
  readonly questions: Question[];
  /** These warnings are about the whole file. */
  readonly notes: Remark[];
  /** These tell of the filled cells that are in no ignored column and no skipped row, and still are not read. */
  readonly passedOver: Remark[];
}

/** A list of people beats one of offices, and a longer list a shorter one. */
function tableScore({ headers, rows }: Table): number {
  const meanings = headers.map((header) => readHeader(header)?.meaning ?? 'ignored');
  if (rows.length === 0) return 0;
  return 2 * Number(meanings.some(isPlaceMeaning)) + Number(meanings.some(isNameMeaning)) + 1 - 1 / (rows.length + 1);
}

function chooseTable(tables: readonly Table[], sheet: string | undefined): Table {
  const names = tables.flatMap(({ name }) => name ?? []);
  if (sheet === undefined) {
    // A hidden sheet is an old list, or the source of a menu, unless no other has a list.
    const shown = tables.filter((table) => !table.isHidden && tableScore(table) > 0);
    const candidates = shown.some((table) => tableScore(table) >= 1) ? shown : tables;
    const scores = candidates.map(tableScore);
    return candidates[scores.indexOf(Math.max(...scores))] ?? { headers: [], rows: [] };
  }
  const table =
    tables.find(({ name }) => name === sheet) ?? tables.find(({ name }) => name && nameKey(name) === nameKey(sheet));
  if (table) return table;
  const fix = names.length > 0 ? suggestion(sheet, names) : msg('This file has no sheets.');
  throw new InputError(
    'unknown_sheet',
    sentences(msg('No sheet is called {name}.', { name: quoted(sheet) }), fix),
    'sheet',
  );
}

/** Orrery's CSV has all of these headers. Its JSON has a type beside each label. */
function isExported(columns: readonly Column[]): boolean {
  const has = (name: string): boolean => columns.some(({ header }) => header === name);
  const isTyped = columns.some(
    ({ header, samples }) => header === 'type' && samples.every((type) => /^(?:earth|planet)$/.test(type)),
  );
  return has('label') && (isTyped || ['tz', 'planet', 'tzOffset', 'workWeek', 'workStart'].every(has));
}

export function readTeamList(tables: readonly Table[], options: ListOptions): TeamList {
  const { gazetteer, nowMs, language, maxRows, columnMeanings, rowPlaces } = options;
  const table = chooseTable(tables, options.sheet);
  if (table.rows.length > maxRows)
    throw new InputError(
      'out_of_range',
      msg('The file has {count} rows; the limit is {limit}.', { count: table.rows.length, limit: maxRows }),
    );
  const { columns, rows, note } = layOut(table, columnMeanings ?? [], gazetteer);
  const isExport = isExported(columns);
  const hasPlace = namesAPlace(columns) || rowPlaces.length > 0 || (columns.length === 0 && rows.length === 0);
  if (!hasPlace && !columnMeanings)
    throw unreadable(
      msg(
        'No header row names a place. Head a column Time zone, City, Country or Planet, or say which it is in columnMeanings.',
      ),
    );
  const keys = new Set(rows.map(rowKey));
  const unknownRow = rowPlaces.find((address) => !keys.has(rowKey(address)))?.row;
  if (unknownRow !== undefined)
    throw new InputError('not_found', msg('The list has no row {row}.', { row: unknownRow }), 'rowPlaces');

  const reader = new SiteReader(gazetteer);
  const chosenPlaces = new Map(rowPlaces.map((each) => [rowKey(each), each.location]));
  const unused = new UnusedCells(reader, nowMs);
  const questions: Question[] = [];
  const outcomes = rows.map((tableRow): Outcome => {
    const { row, list, values, problem, isHidden } = tableRow;
    const address = { row, ...(list && { list }) };
    const filled = cellsOf(columns, tableRow);
    const cells = filled.filter((cell) => !isPlaceholder(cell));
    const label = labelOf(cells)?.slice(0, 200);
    const isPlaced = cells.some(({ meaning }) => isPlaceMeaning(meaning));
    if (!isExport && isTotalsRow(values, label, isPlaced)) return { ...address, reason: msg('It is a row of totals.') };
    const reason = problem ?? (isExport ? undefined : reasonToSkip(cells, label, nowMs));
    if (reason !== undefined) return { ...address, reason };
    const warnings: Omit<Remark, 'row'>[] = isHidden ? [{ reason: msg('The row is hidden in its sheet.') }] : [];
    let offered: readonly FoundPlace[] = [];
    const ask = (): void => {
      if (offered.length > 0) questions.push({ ...address, label, places: offered });
    };
    const context: RowContext = {
      gazetteer,
      reader,
      nowMs,
      language,
      warn: (warning, brief) => warnings.push({ reason: warning, brief }),
      offer: (places) => (offered = offered.length > 0 ? offered : places),
    };
    try {
      const chosenPlace = chosenPlaces.get(rowKey(address));
      const location = options.normalize(rowToLocation(cells, { isExport, chosenPlace }, context));
      if (!isExport && !chosenPlace) unused.add(address, filled, location);
      ask();
      return { ...address, location, warnings };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Choosing a place would not mend a row that fails for its hours or days.
      if (/_(?:place|zone)$/.test(error.code)) ask();
      return { ...address, reason: error.reason, brief: error instanceof AmbiguousPlace ? error.brief : undefined };
    }
  });

  const others = tables.filter((other) => other !== table && other.headers.length > 0);
  const otherLists = others.filter((other) => options.sheet === undefined && tableScore(other) >= 2);
  const namesOf = (some: readonly Table[]): MessageValue => quoteFew(some.map(({ name = '' }) => name));
  const hidden = otherLists.filter(({ isHidden }) => isHidden);
  const notes = [
    ...(table.notes ?? []),
    note,
    table.isHidden &&
      options.sheet === undefined &&
      msg('The only list is on a hidden sheet, {sheet}.', { sheet: namesOf([table]) }),
    otherLists.length > 0 &&
      sentences(
        msg('Only {sheet} is read, and not {others}.', { sheet: namesOf([table]), others: namesOf(otherLists) }),
        hidden.length > 0 && msg('The workbook hides {sheets}.', { sheets: namesOf(hidden) }),
      ),
  ].flatMap((reason) => (reason ? { row: rows[0]?.row ?? 1, reason } : []));
  const rest = others.filter((other) => !otherLists.includes(other));
  const passedOver = [
    ...(rest.length > 0
      ? [{ row: 1, reason: msg('Nothing is read from {sheets}.', { sheets: namesOf(rest) }), isOfFile: true }]
      : []),
    ...(table.passedOver ?? []),
    ...unused.remarks(),
  ];
  return { sheet: table.name, isExport, columns, rows, outcomes, questions, notes, passedOver };
}
