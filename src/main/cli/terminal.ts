// Results as text for a terminal.
import type { Say } from '../../shared/format-message.ts';
import type { Language } from '../../shared/languages.ts';
import { msg } from '../../shared/message.ts';
import { isRecord } from '../../shared/records.ts';
import { oneLine } from '../../shared/text.ts';
import { SCRIPT_STYLE } from '../../shared/time-style.ts';
import { say as sayInStyle } from '../app/say.ts';
import { contentText, type Content } from '../util/text-encoding.ts';

const WIDEST_NESTED_CELL = 120;

/** This is for what a command says with no data file open, and so with no settings. */
export function speakerIn(language: Language = 'en'): Say {
  return (value) => sayInStyle(value, { ...SCRIPT_STYLE, language });
}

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

function cellText(value: unknown, say: Say): string {
  if (Array.isArray(value)) return value.map((each) => cellText(each, say)).join(value.some(isRecord) ? '; ' : ', ');
  if (isRecord(value))
    return Object.values(value)
      .map((each) => cellText(each, say))
      .filter(Boolean)
      .join(' ');
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
  if (typeof value === 'boolean') return say(value ? msg('yes') : msg('no'));
  return typeof value === 'string' ? oneLine(value) : '';
}

/** Records that hold long records of their own would make a table too wide to read. */
function listed(records: readonly Record<string, unknown>[], say: Say): string[] {
  const isDeep = Object.values(records[0] ?? {}).some(
    (value) => [value].flat().some(isRecord) && cellText(value, say).length > WIDEST_NESTED_CELL,
  );
  return isDeep
    ? records.flatMap((record, index) => (index === 0 ? [] : ['', '---']).concat(readable(record, say)))
    : table(records, say);
}

function table(records: readonly Record<string, unknown>[], say: Say): string[] {
  const names = new Set<string>();
  for (const record of records)
    for (const [name, value] of Object.entries(record)) if (cellText(value, say) !== '') names.add(name);
  // Milliseconds are for programs, where the same instant is there in ISO form.
  const columns = [...names].filter((name) => !(name.endsWith('Ms') && names.has(name.replace(/Ms$/, 'Iso'))));
  return alignedRows([columns, ...records.map((record) => columns.map((name) => cellText(record[name], say)))]);
}

/** Plain values as a list, then each group of fields and each list of records under its name. */
export function readable(result: Record<string, unknown>, say: Say): string[] {
  const plain: string[][] = [];
  const blocks: string[][] = [];
  for (const [name, value] of Object.entries(result)) {
    const block = isRecord(value)
      ? readable(value, say)
      : Array.isArray(value) && value.some(isRecord)
        ? listed(value.filter(isRecord), say)
        : undefined;
    if (block) blocks.push([`${name}:`, ...block.map((line) => line && `  ${line}`)]);
    else if (cellText(value, say) !== '') plain.push([name, cellText(value, say)]);
  }
  const parts = [alignedRows(plain), ...blocks].filter((part) => part.length > 0);
  return parts.length > 0
    ? parts.flatMap((part, index) => (index === 0 ? part : [''].concat(part)))
    : [say(msg('None.'))];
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
export function showProgress(progress?: { done: number; total: number }, say = speakerIn()): void {
  if (!process.stderr.isTTY) return;
  const bar =
    progress &&
    `[${'#'.repeat((BAR_CELLS * progress.done) / progress.total).padEnd(BAR_CELLS)}] ${say(msg('{done} of {total}', { done: progress.done, total: progress.total }))}`;
  process.stderr.write(CLEAR_LINE + (bar ?? ''));
}

/** Sets notes apart from the table above them. */
export function footnotes(notes: readonly string[]): string[] {
  return notes.length > 0 ? ['', ...notes.map(oneLine)] : [];
}
