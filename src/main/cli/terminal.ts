// Results as text for a terminal.
import { isRecord } from '../../shared/records.ts';
import { oneLine } from '../../shared/text.ts';
import { contentText, type Content } from '../util/text-encoding.ts';

const WIDEST_NESTED_CELL = 120;

/** East Asian letters and emoji take two columns, and accents and invisible marks none. */
function widthOf(text: string): number {
  if (/^[ -˿]*$/.test(text)) return text.length;
  return [
    ...text
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .replace(/[\p{Ideographic}\p{Emoji_Presentation}\u3000-\u30ff\uac00-\ud7af\uff01-\uff60]/gu, '..'),
  ].length;
}

export function alignedRows(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  return rows.map((row) =>
    row
      .map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell)))
      .join('  ')
      .trimEnd(),
  );
}

function cellText(value: unknown): string {
  if (Array.isArray(value)) return value.map(cellText).join(value.some(isRecord) ? '; ' : ', ');
  if (isRecord(value)) return Object.values(value).map(cellText).filter(Boolean).join(' ');
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? oneLine(value) : '';
}

/** Records that hold long records of their own would make a table too wide to read. */
function listed(records: readonly Record<string, unknown>[]): string[] {
  const isDeep = Object.values(records[0] ?? {}).some(
    (value) => [value].flat().some(isRecord) && cellText(value).length > WIDEST_NESTED_CELL,
  );
  return isDeep
    ? records.flatMap((record, index) => (index === 0 ? [] : ['', '---']).concat(readable(record)))
    : table(records);
}

function table(records: readonly Record<string, unknown>[]): string[] {
  const names = new Set<string>();
  for (const record of records)
    for (const [name, value] of Object.entries(record)) if (cellText(value) !== '') names.add(name);
  // Milliseconds are for programs, where the same instant is there in ISO form.
  const columns = [...names].filter((name) => !(name.endsWith('Ms') && names.has(name.replace(/Ms$/, 'Iso'))));
  return alignedRows([columns, ...records.map((record) => columns.map((name) => cellText(record[name])))]);
}

/** Plain values as a list, then each group of fields and each list of records under its name. */
export function readable(result: Record<string, unknown>): string[] {
  const plain: string[][] = [];
  const blocks: string[][] = [];
  for (const [name, value] of Object.entries(result)) {
    const block = isRecord(value)
      ? readable(value)
      : Array.isArray(value) && value.some(isRecord)
        ? listed(value.filter(isRecord))
        : undefined;
    if (block) blocks.push([`${name}:`, ...block.map((line) => line && `  ${line}`)]);
    else if (cellText(value) !== '') plain.push([name, cellText(value)]);
  }
  const parts = [alignedRows(plain), ...blocks].filter((part) => part.length > 0);
  return parts.length > 0 ? parts.flatMap((part, index) => (index === 0 ? part : [''].concat(part))) : ['None.'];
}

const asEscape = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON and files keep users' text whole. A terminal would obey the control characters in it, so it gets them as escapes. */
export function print(content: Content): void {
  process.stdout.write(process.stdout.isTTY ? contentText(content).replace(/(?!\r?\n|\t)\p{Cc}/gu, asEscape) : content);
}

export function printLines(lines: readonly string[]): void {
  print(`${lines.join('\n')}\n`);
}

const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Draws over one line of standard error, if that is a terminal. With no counts it clears the line. */
export function showProgress(progress?: { done: number; total: number }): void {
  if (!process.stderr.isTTY) return;
  const bar =
    progress &&
    `[${'#'.repeat((BAR_CELLS * progress.done) / progress.total).padEnd(BAR_CELLS)}] ${progress.done} of ${progress.total}`;
  process.stderr.write(CLEAR_LINE + (bar ?? ''));
}

/** Sets notes apart from the table above them. */
export function footnotes(notes: readonly string[]): string[] {
  return notes.length > 0 ? ['', ...notes.map(oneLine)] : [];
}
