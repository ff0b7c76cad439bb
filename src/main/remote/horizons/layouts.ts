// The three ways in which Horizons lays out a table. Each gives column names as sent, and cuts a record into cells.
import { msg } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { UNREADABLE } from './envelope.ts';

export interface Layout {
  readonly columns: readonly string[];
  readonly linesPerRecord: number;
  cells(record: string): string[];
}

/** Horizons leaves its one-letter flags unnamed. These are lhorizon's names. */
export const FLAG_NAMES = ['solar_presence', 'interference_flag', 'nearside_flag', 'illumination_flag'];

function csvLayout(heading: string): Layout {
  const split = (line: string): string[] => line.split(',').map((cell) => cell.trim());
  const names = split(heading.replace(/[,\s]+$/, ''));
  let flags = 0;
  const columns = names.map((name) => name || (FLAG_NAMES[flags++] ?? `flag_${flags}`));
  return {
    columns,
    linesPerRecord: 1,
    cells(record) {
      const cells = split(record);
      while (cells.length > columns.length && cells.at(-1) === '') cells.pop();
      return cells;
    },
  };
}

/** Vectors and elements: a line with the time, then lines of numbers, with or without labels. */
function blockLayout(headings: readonly string[]): Layout {
  const [time = '', ...names] = headings.flatMap((line) => line.trim().split(/\s+/));
  return {
    columns: [time, `Calendar Date (${time.slice(2)})`, ...names],
    linesPerRecord: headings.length,
    cells(record) {
      const [first = '', ...rest] = record.split('\n');
      const [jd = '', date = ''] = first.split(' = ');
      const numbers = rest
        .join(' ')
        .replace(/\b[A-Za-z][\w-]{0,9} {0,4}=/g, ' ')
        .trim()
        .split(/\s+/);
      return [jd.trim(), date.trim().replace(/ \(?(TDB|UT|TT|CT)\b.*/, ''), ...numbers];
    },
  };
}

/** A heading such as `R.A._(ICRF)_DEC` stands over two columns, but a rate such as `d(DEC)/dt` over one. */
function pairedNames(heading: string): string[] {
  const [, first, kind, second] = /^([^_(]+)_*(\([^)]*\))_*([^_]+?)\.?$/.exec(heading) ?? [];
  return first === undefined || /^Date|\/dt$/.test(heading) ? [heading] : [`${first}_${kind}`, `${second}_${kind}`];
}

/** An observer table in fixed widths: each cell ends where its heading does, and the flags follow the dates. */
function fixedLayout(heading: string, flagCount: number): Layout {
  const fields = Array.from(heading.matchAll(/\S+/g), (match) => ({
    names: pairedNames(match[0]),
    end: match.index + match[0].length,
  }));
  const dateCount = fields.filter(({ names }) => names[0]?.startsWith('Date')).length;
  const names = fields.map((field) => field.names);
  return {
    columns: [...names.slice(0, dateCount).flat(), ...FLAG_NAMES.slice(0, flagCount), ...names.slice(dateCount).flat()],
    linesPerRecord: 1,
    cells(record) {
      const cells: string[] = [];
      let start = 0;
      fields.forEach((field, index) => {
        let { end } = field;
        while (end < record.length && record[end] !== ' ') end++;
        const cell = record.slice(start, end).trim();
        const words = cell.split(/ +/);
        const half = Math.ceil(words.length / 2);
        cells.push(
          ...(field.names.length === 2 ? [words.slice(0, half).join(' '), words.slice(half).join(' ')] : [cell]),
        );
        start = end;
        if (index !== dateCount - 1) return;
        for (let flag = 1; flag <= flagCount; flag++) cells.push(record.charAt(end + flag).trim());
        start += flagCount + 1;
      });
      return cells;
    },
  };
}

const MAX_HEADING_LENGTH = 5000;

/** `headings` are the lines between the two rules above the table. */
export function layoutOf(headings: readonly string[], hasSurfaceTarget: boolean): Layout {
  const [first = ''] = headings;
  if (!/^\s*(Date|JD)/.test(first) || headings.join('').length > MAX_HEADING_LENGTH) {
    throw new InputError(UNREADABLE, msg('The table has no column headings above $$SOE.'));
  }
  if (first.includes(',')) return csvLayout(first);
  return /^\s*JD/.test(first) ? blockLayout(headings) : fixedLayout(first, hasSurfaceTarget ? 4 : 2);
}
