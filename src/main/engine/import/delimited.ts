// CSV, and its kin with tabs, semicolons or bars.
import { parse } from 'csv-parse/sync';
import { msg } from '../../../shared/message.ts';
import { gridToTable, HEADER_WITHIN_ROWS } from './grid.ts';
import { headerScore } from './header-rows.ts';
import { MAX_LINES, unreadable, type Table } from './table.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_CHARACTERS = 32_768;

function records(text: string, delimiter: string, to: number): string[][] {
  return parse(text, {
    delimiter,
    to,
    ltrim: delimiter !== '\t',
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: ['\r\n', '\n', '\r'],
  });
}

function allRecords(text: string, delimiter: string): string[][] {
  let all: string[][];
  try {
    all = records(text, delimiter, MAX_LINES + 1);
  } catch (error) {
    const row = ((error as { records?: number }).records ?? 0) + 1;
    throw unreadable(msg('Row {row} has a quotation mark that is never closed, or text after a closing one.', { row }));
  }
  if (all.length > MAX_LINES) throw unreadable(msg('The file has over {limit} lines.', { limit: MAX_LINES }));
  return all;
}

/** Returns the delimiter under which most headers are known, or failing that the one that splits most lines. */
function findDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    let top: string[][];
    try {
      top = records(text, delimiter, HEADER_WITHIN_ROWS);
    } catch {
      // The quotes do not pair up with this delimiter, or at all; the lines by themselves may still show a header.
      top = text.split(/\r\n?|\n/, HEADER_WITHIN_ROWS).map((line) => line.split(delimiter));
    }
    const best = Math.max(0, ...top.map(headerScore));
    const split = top.filter((values) => values.length > 1 && (best === 0 || headerScore(values) === best));
    return best + split.length / HEADER_WITHIN_ROWS / 10;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] as string;
}

export function readDelimited(whole: string): Table {
  // Excel reads a first line such as sep=; as an instruction, and does not count it.
  const text = whole.replace(/^"?sep=.?"?\r?\n/i, '').replaceAll('\x1a', '');
  const delimiter = findDelimiter(text.slice(0, HEADER_WITHIN_CHARACTERS));
  return gridToTable(
    allRecords(text, delimiter).map((values, index) => ({ row: index + 1, values })),
    msg('It has more cells than the header. Put quotes around a value that holds a "{delimiter}".', { delimiter }),
  );
}
