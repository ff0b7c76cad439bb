// The pipe tables of GitHub's Markdown. A row's number is that of its line.
import { msg } from '../../../shared/message.ts';
import { gridToTable } from './grid.ts';
import { MAX_LINES, tidy, unreadable, type Table, type TableRow } from './table.ts';

const isRule = (line = ''): boolean => line.includes('|') && line.includes('-') && /^[\s|:+=-]+$/.test(line);

function plainText(cell: string): string {
  return tidy(cell)
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/<br ?\/?>/gi, '\n')
    .replace(/(\*\*|`)([^*`]+)\1/g, '$2')
    .replace(/^(\*|__?)([^*]+?)\1$/, '$2')
    .replace(/\\([\\`*_|[\]()#+.-])/g, '$1')
    .replaceAll('&nbsp;', ' ')
    .replaceAll('&amp;', '&');
}

function cellsOf(line: string): string[] {
  return line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map(plainText);
}

/** Returns no table for text that is not Markdown. Tables with the same header, as one for each team, are joined. */
export function readMarkdown(text: string): Table[] {
  const lines = text.split(/\r\n?|\n/, MAX_LINES + 1);
  const grids = new Map<string, TableRow[]>();
  let grid: TableRow[] | undefined;
  lines.forEach((line, index) => {
    if (isRule(line) || line.trim() === '') return;
    if (!line.includes('|')) {
      grid = undefined;
      return;
    }
    const values = cellsOf(line);
    if (isRule(lines[index + 1]) && !(grid && isRule(lines[index - 1]))) {
      grid = grids.get(values.join()) ?? [];
      grids.set(values.join(), grid);
    }
    grid?.push({ row: index + 1, values });
  });
  if (grids.size > 0 && lines.length > MAX_LINES)
    throw unreadable(msg('The file has over {limit} lines.', { limit: MAX_LINES }));
  const overflow = msg('It has more cells than the header. Write a bar inside a cell as \\|.');
  return [...grids.values()].map((rows, index) => ({ ...gridToTable(rows, overflow), name: `Table ${index + 1}` }));
}
