// From a grid of cells to one table, however many lists stand in it, side by side or one under another.
import { msg } from '../../../shared/message.ts';
import { nameKey } from '../../util/names.ts';
import {
  headerScore,
  isCertainHeader,
  isFilled,
  isHeadingRow,
  isSecondHeader,
  joinHeaders,
  meaningOf,
  namesPersonAndPlace,
} from './header-rows.ts';
import { isPlaceMeaning } from './meanings.ts';
import { quoteFew, requireFewColumns, tidy, unreadable, type Remark, type Table, type TableRow } from './table.ts';

export const HEADER_WITHIN_ROWS = 30;
/** The joined table has every list's columns in each of its rows. */
const MAX_CELLS = 5_000_000;

interface List {
  readonly headers: readonly string[];
  readonly rows: readonly TableRow[];
}

/** The rows from `first` to `last` of the grid are a list's header. */
interface HeaderSpan {
  readonly first: number;
  readonly last: number;
  readonly headers: readonly string[];
}

function headerAt(grid: readonly TableRow[], index: number, mayReachUp: boolean): HeaderSpan {
  const values = grid[index]?.values ?? [];
  requireFewColumns(values.length);
  const neighbour = (step: number): readonly string[] =>
    grid[index + step]?.row === (grid[index]?.row ?? 0) + step ? (grid[index + step]?.values ?? []) : [];
  const [above, below] = [neighbour(-1), neighbour(1)];
  if (isSecondHeader(values, below)) return { first: index, last: index + 1, headers: joinHeaders(values, below) };
  if (mayReachUp && isHeadingRow(above, values))
    return { first: index - 1, last: index, headers: joinHeaders(above, values) };
  return { first: index, last: index, headers: values };
}

/** Returns the columns at which a list starts: after an empty one, or where the first header comes again. */
function listStarts({ headers, rows }: List): number[] {
  const firstKey = nameKey(headers.find(isFilled) ?? '');
  const isGap = (at: number): boolean => !isFilled(headers[at]) && !rows.some(({ values }) => isFilled(values[at]));
  const cuts = headers.flatMap((header, at) =>
    at > 0 && isFilled(header) && (nameKey(header) === firstKey || isGap(at - 1)) ? at : [],
  );
  const placeHeaders = (part: readonly string[]): string =>
    part
      .filter((header) => isPlaceMeaning(meaningOf(header)))
      .map(nameKey)
      .join();
  const starts = [0];
  cuts.forEach((cut, index) => {
    const [left, right] = [headers.slice(starts.at(-1), cut), headers.slice(cut, cuts[index + 1])];
    // Lists that are headed by their teams' names have only the place's header in common.
    const areAlike = isGap(cut - 1) && placeHeaders(left) !== '' && placeHeaders(left) === placeHeaders(right);
    const hasOwnNames = right.some((header) => isFilled(header) && meaningOf(header) === 'ignored');
    if (namesPersonAndPlace(left) ? namesPersonAndPlace(right) : areAlike && hasOwnNames) starts.push(cut);
  });
  return starts;
}

function splitSideBySide(whole: List): List[] {
  const starts = listStarts(whole);
  if (starts.length === 1) return [whole];
  return starts.map((start, index) => ({
    headers: whole.headers.slice(start, starts[index + 1]),
    rows: whole.rows
      .map((row) => ({ ...row, list: index + 1, values: row.values.slice(start, starts[index + 1]) }))
      .filter(({ values }) => values.some(isFilled)),
  }));
}

/** Columns of one header become one column. */
function joinLists(lists: readonly List[]): List {
  if (lists.length === 1 && lists[0]) return lists[0];
  const columns = new Map<string, { header: string; index: number }>();
  const positions = lists.map(({ headers }) => {
    const counts = new Map<string, number>();
    return headers.map((header) => {
      const name = nameKey(header);
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const key = `${name} ${counts.get(name)}`;
      const column = columns.get(key) ?? { header, index: columns.size };
      columns.set(key, column);
      return column.index;
    });
  });
  requireFewColumns(columns.size);
  if (columns.size * lists.reduce((total, { rows }) => total + rows.length, 0) > MAX_CELLS)
    throw unreadable(msg("The file's lists span over {limit} cells.", { limit: MAX_CELLS }));
  const rows = lists.flatMap((list, index) =>
    list.rows.map((row) => {
      const values = Array<string>(columns.size).fill('');
      positions[index]?.forEach((position, at) => (values[position] = row.values[at] ?? ''));
      return { ...row, values };
    }),
  );
  return { headers: [...columns.values()].map(({ header }) => header), rows };
}

function findHeaders(grid: readonly TableRow[], best: number): HeaderSpan[] {
  const spans: HeaderSpan[] = [];
  for (const [index, { values }] of grid.entries()) {
    const previous = spans.at(-1);
    if (index <= (previous?.last ?? -1) || (index !== best && !isCertainHeader(values))) continue;
    spans.push(headerAt(grid, index, previous === undefined));
  }
  return spans;
}

/** Finds the header among a grid's first rows. `overflow` is the problem of a row that is longer than the header. */
export function gridToTable(whole: readonly TableRow[], overflow = msg('It has more cells than the header.')): Table {
  // A row of nothing but dashes is a rule, as terminals draw them.
  const grid = whole.filter(({ values }) => values.some((value) => /[^\s=+-]/.test(value)));
  if (grid.length === 0) return { headers: [], rows: [] };
  const top = grid.slice(0, HEADER_WITHIN_ROWS);
  const scores = top.map(({ values }) => headerScore(values));
  const isKnown = Math.max(...scores) > 0;
  const firstWide = top.findIndex(({ values }) => values.filter(isFilled).length > 1);
  const best = isKnown ? scores.indexOf(Math.max(...scores)) : Math.max(0, firstWide);
  const spans = findHeaders(grid, best);
  const lists = spans.flatMap(({ last, headers }, index) => {
    const rows = grid
      .slice(last + 1, spans[index + 1]?.first)
      .filter(({ values }) => !headers.every((header, at) => header === (values[at] ?? '')))
      .map((row) => (row.values.slice(headers.length).some(isFilled) ? { ...row, problem: overflow } : row));
    return splitSideBySide({ headers, rows });
  });
  const { headers, rows } = joinLists(lists);
  const passedOver = grid.slice(0, spans[0]?.first).map(({ row, values }): Remark => ({
    row,
    reason: msg('It stands above the header: {texts}.', { texts: quoteFew(values.filter(isFilled).map(tidy)) }),
  }));
  const abreast = rows.reduce((most, { list = 1 }) => Math.max(most, list), 1);
  return {
    headers,
    rows,
    passedOver,
    notes: abreast > 1 ? [msg('{count} lists stand side by side, and each is read.', { count: abreast })] : [],
    doubtfulHeaderRow: isKnown || lists.length > 1 ? undefined : grid[best]?.row,
  };
}
