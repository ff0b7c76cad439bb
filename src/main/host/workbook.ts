// Reads an .xlsx workbook. It stands outside the engine because read-excel-file works with promises.
import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { msg } from '../../shared/message.ts';
import { DAY_MS, SECOND_MS } from '../../shared/units.ts';
import { formatHourMinute, wallClock } from '../../shared/wall-clock.ts';
import { gridToTable } from '../engine/import/grid.ts';
import { MAX_LINES, unreadable, type Table } from '../engine/import/table.ts';
import { InputError } from '../util/errors.ts';
import { columnNumber, fillMergedCells, sheetLayouts } from './sheet-layout.ts';

const MAX_UNZIPPED_MEBIBYTES = 40;
const MAX_PARTS = 1000;
/** The library fills every sheet out to a rectangle, however few of its cells are used. */
const MAX_CELLS = 5_000_000;

/** fflate never inflates a part beyond the size that it declares, so the declared sizes bound the memory. */
function unzipParts(bytes: Uint8Array): Unzipped {
  let size = 0;
  let parts = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize, size: packedSize }) {
      if (!/^xl\/.*\.(?:xml|rels)$/.test(name)) return false;
      size += Math.max(originalSize, packedSize);
      if (size > MAX_UNZIPPED_MEBIBYTES * 2 ** 20 || ++parts > MAX_PARTS)
        throw unreadable(
          msg('The workbook unzips to over {size} MiB or {parts} parts. Copy the list into a new one.', {
            size: MAX_UNZIPPED_MEBIBYTES,
            parts: MAX_PARTS,
          }),
        );
      return true;
    },
  });
}

function requireFewCells(parts: Unzipped): void {
  let cells = 0;
  for (const part of Object.values(parts)) {
    let [rows, columns] = [0, 1];
    const references = /<(?:\w+:)?(?:row|c)\s(?:[^<>]*?\s)?r=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g;
    for (const [, letters = '', row, isEmpty] of Buffer.from(part).toString('latin1').matchAll(references)) {
      rows = Math.max(rows, Number(row));
      if (!isEmpty) columns = Math.max(columns, columnNumber(letters));
    }
    cells += rows * columns;
  }
  if (cells > MAX_CELLS)
    throw unreadable(
      msg("The workbook's sheets span over {limit} cells. Copy the list into a new one.", { limit: MAX_CELLS }),
    );
}

/** A cell that holds a time of day comes as that time on the first day of the workbook's calendar, in 1899 or 1904. */
function cellText(value: unknown): string {
  if (!(value instanceof Date)) return typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
  const ms = Math.round(value.getTime() / SECOND_MS) * SECOND_MS;
  const time = wallClock(ms);
  return time.year < 1905 ? formatHourMinute(((ms % DAY_MS) + DAY_MS) % DAY_MS) : (time.toISODate() ?? '');
}

export async function readWorkbook(bytes: Uint8Array): Promise<Table[]> {
  try {
    const parts = unzipParts(bytes);
    if (!parts['xl/workbook.xml'])
      throw unreadable(
        msg('This archive is no .xlsx workbook. Save the sheet as .xlsx or CSV; from a Slack export, take users.json.'),
      );
    requireFewCells(parts);
    // The library unzips without a limit, so it gets only the parts that were checked, and those uncompressed.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).slice().buffer);
    const layouts = sheetLayouts(parts);
    return sheets.map(({ sheet, data }, position) => {
      const { isHidden, hiddenRows, merges = [] } = layouts[position] ?? {};
      const cells = data.slice(0, MAX_LINES).map((values) => values.map(cellText));
      fillMergedCells(cells, merges);
      const grid = cells.map((values, index) => ({ row: index + 1, values, isHidden: hiddenRows?.has(index + 1) }));
      if (data.length > MAX_LINES && data.slice(MAX_LINES).some((values) => values.some((value) => value !== null)))
        throw unreadable(msg('The file has over {limit} lines.', { limit: MAX_LINES }));
      return { ...gridToTable(grid), name: sheet, isHidden };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw unreadable(
      msg('The workbook is damaged: {fault}. Save it again, or as CSV.', {
        fault: (error as Error).message.slice(0, 200),
      }),
    );
  }
}
