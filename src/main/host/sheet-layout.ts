// What read-excel-file leaves out of a workbook: which sheets and rows are hidden, and which cells are merged.
import { strFromU8, type Unzipped } from 'fflate';

/** A merged range, by its first column and its first and last row, each counted from 0. */
interface Merge {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
}

interface SheetLayout {
  readonly isHidden: boolean;
  readonly hiddenRows: ReadonlySet<number>;
  readonly merges: readonly Merge[];
}

/** Column A is 1. */
export const columnNumber = (letters: string): number =>
  [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);

/** A sheet's name may hold a bare `>`, so quoted values are stepped over. */
const tagsOf = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s(?:[^<>"']|"[^<"]*"|'[^<']*'){0,2000}>`, 'g')) ?? [];

function attribute(tag: string, name: string): string {
  for (const [, key, double, single] of tag.matchAll(/\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g))
    if (key === name) return double ?? single ?? '';
  return '';
}

function mergeOf(tag: string): Merge[] {
  const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)$/.exec(attribute(tag, 'ref')) ?? [];
  return letters ? [{ column: columnNumber(letters) - 1, top: Number(top) - 1, bottom: Number(bottom) - 1 }] : [];
}

/** The layouts come in the order of the workbook's sheets. */
export function sheetLayouts(parts: Unzipped): SheetLayout[] {
  const textOf = (path: string): string => strFromU8(parts[path] ?? new Uint8Array());
  const paths = new Map(
    tagsOf(textOf('xl/_rels/workbook.xml.rels'), 'Relationship')
      .filter((tag) => attribute(tag, 'Type').endsWith('/worksheet'))
      .map((tag) => [attribute(tag, 'Id'), `xl/${attribute(tag, 'Target').replace(/^\/xl\//, '')}`]),
  );
  return tagsOf(textOf('xl/workbook.xml'), 'sheet').map((sheet) => {
    const xml = textOf(paths.get(attribute(sheet, 'id')) ?? '');
    const hiddenRows = tagsOf(xml, 'row').filter((row) => /^(?:1|true)$/.test(attribute(row, 'hidden')));
    return {
      isHidden: /hidden/i.test(attribute(sheet, 'state')),
      hiddenRows: new Set(hiddenRows.map((row) => Number(attribute(row, 'r')))),
      merges: tagsOf(xml, 'mergeCell').flatMap(mergeOf),
    };
  });
}

/** A value that is merged down holds for each row that has anything else. One that is merged across stays one value. */
export function fillMergedCells(cells: string[][], merges: readonly Merge[]): void {
  const isUsed = cells.map((values) => values.some((value) => value !== ''));
  // Ranges cannot overlap. Those of a damaged file that do are left out, which also bounds the work.
  const filledTo = new Map<number, number>();
  for (const { column, top, bottom } of [...merges].sort((a, b) => a.top - b.top)) {
    const value = cells[top]?.[column];
    if (!value || top <= (filledTo.get(column) ?? -1)) continue;
    filledTo.set(column, bottom);
    for (const [offset, values] of cells.slice(top + 1, bottom + 1).entries())
      if (isUsed[top + 1 + offset]) values[column] ||= value;
  }
}
