import { msg, sentences, type MessageValue } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { CUT_SHORT, refusalIn, UNREADABLE, unwrap } from './envelope.ts';
import { layoutOf, type Layout } from './layouts.ts';

/** A reply's table, cut into records but not yet into cells, which would take several times the memory. */
export interface RawTable {
  readonly layout: Layout;
  readonly records: readonly string[];
  /** The `Name : value` lines above the table. */
  readonly about: ReadonlyMap<string, string>;
  /** Notices name such things as the cut-offs that left rows out. */
  readonly notices: readonly MessageValue[];
  readonly text: string;
}

const MAX_ROWS = 250_000;
/** A row of elements takes five. */
const MAX_LINES = 5 * MAX_ROWS;
/** All the quantities together come to about 100 columns. */
const MAX_COLUMNS = 200;
const MAX_NOTICES = 100;
const MAX_LINE_LENGTH = 10_000;
/** The header with a comet's or a spacecraft's data sheet is a few hundred lines. */
const MAX_HEADER_LENGTH = 200_000;

function linesOf(text: string, from: number, to: number): string[] {
  const lines = text.slice(from, to).split(/\r?\n|\r/, MAX_LINES + 3);
  return lines.map((line) => line.trimEnd());
}

function aboutIn(header: readonly string[]): Map<string, string> {
  const pairs = header.flatMap((line) => {
    const colon = line.slice(0, 20).indexOf(':');
    const value =
      line
        .slice(colon + 1, 300)
        .replace('{source:', '\n')
        .split('\n')[0] ?? '';
    return colon > 0 ? [[line.slice(0, colon).trim().replace('-', ' '), value.trim()] as const] : [];
  });
  return new Map(pairs);
}

function headingsIn(header: readonly string[]): string[] {
  const lines = header.filter((line) => line.trim() !== '');
  const isRule = (line: string): boolean => line.startsWith('*****');
  const above = isRule(lines.at(-1) ?? '') ? lines.slice(0, -1) : lines;
  return above.slice(above.findLastIndex(isRule) + 1);
}

function readRecords(lines: readonly string[], layout: Layout): Pick<RawTable, 'records' | 'notices'> {
  const records: string[] = [];
  const notices = new Set<string>();
  let record: string[] = [];
  if (lines.length > MAX_LINES + 2)
    throw new InputError(
      'out_of_range',
      msg('The table has over {limit} lines, which is the limit.', { limit: MAX_LINES }),
    );
  for (const line of lines) {
    if (line.length > MAX_LINE_LENGTH)
      throw new InputError(
        UNREADABLE,
        msg('The table has a line of over {limit} characters.', { limit: MAX_LINE_LENGTH }),
      );
    const content = line.trimStart();
    if (/^>|^No ephemeris/.test(content)) {
      if (notices.size < MAX_NOTICES) notices.add(content.slice(0, 200).replace(/^[>. ]+|[<. ]+$/g, ''));
    } else if (/[^,]/.test(content)) {
      record.push(line);
    }
    if (record.length < layout.linesPerRecord) continue;
    records.push(record.join('\n'));
    record = [];
    if (records.length > MAX_ROWS)
      throw new InputError(
        'out_of_range',
        msg('The table has over {limit} rows, which is the limit.', { limit: MAX_ROWS }),
      );
  }
  if (record.length > 0) throw new InputError(UNREADABLE, msg("The table's last record is not whole."));
  return { records, notices: [...notices] };
}

/** Reads the table whose `$$SOE` is at `start`. Its header begins no earlier than `from`. */
function tableAt(text: string, from: number, start: number): RawTable {
  const end = text.indexOf('$$EOE', start);
  if (end < 0) throw new InputError(CUT_SHORT, msg('The reply is cut short: its table has no $$EOE.'));

  const header = linesOf(text, Math.max(from, start - MAX_HEADER_LENGTH), start);
  const about = aboutIn(header);
  const layout = layoutOf(headingsIn(header), about.has('Target point'));
  if (layout.columns.length > MAX_COLUMNS)
    throw new InputError(UNREADABLE, msg('The table has over {limit} columns.', { limit: MAX_COLUMNS }));
  return { layout, about, text, ...readRecords(linesOf(text, start + '$$SOE'.length, end), layout) };
}

const MAX_TABLES = 1000;

/** Two tables belong together if they have the same columns, in the same units, of the same bodies. */
function subjectOf({ layout, about }: RawTable): string {
  const facts = [
    'Target body name',
    'Center body name',
    'Center site name',
    'Center geodetic',
    'Output units',
    'Reference frame',
    'Time zone',
    'Calendar mode',
  ];
  return JSON.stringify([layout.columns, facts.map((fact) => about.get(fact))]);
}

/**
 * Reads a reply, JSON or text. Of several saved in one file, those that continue the first are joined to it, and a
 * notice tells of the others. Throws an InputError with Horizons' reason if there is no table.
 */
export function readTable(reply: string): RawTable {
  const text = unwrap(reply);
  const tables: RawTable[] = [];
  let rowCount = 0;
  for (let from = 0, start = text.indexOf('$$SOE'); start >= 0; start = text.indexOf('$$SOE', from)) {
    try {
      tables.push(tableAt(text, from, start));
    } catch (error) {
      if (!tables[0] || !(error instanceof InputError)) throw error;
      const notice = sentences(
        msg('Table {number} and all after it are left out.', { number: tables.length + 1 }),
        error.reason,
      );
      tables[0] = { ...tables[0], notices: [...tables[0].notices, notice] };
      break;
    }
    rowCount += tables.at(-1)?.records.length ?? 0;
    if (tables.length > MAX_TABLES || rowCount > MAX_ROWS)
      throw new InputError(
        'out_of_range',
        msg('The file has over {tables} tables or {limit} rows, which is the limit.', {
          tables: MAX_TABLES,
          limit: MAX_ROWS,
        }),
      );
    from = text.indexOf('$$EOE', start);
  }
  const [first] = tables;
  if (!first) throw refusalIn(text);
  const joined = tables.filter((table) => subjectOf(table) === subjectOf(first));
  const leftOut = tables.length - joined.length;
  return {
    ...first,
    records: joined.flatMap(({ records }) => records),
    notices: [
      ...joined.flatMap(({ notices }) => notices).slice(0, MAX_NOTICES + 1),
      ...(leftOut > 0
        ? [
            msg(
              "{count} of the file's {total} tables {count, plural, one {is} other {are}} left out, for having other bodies or columns than the first. Read each by itself.",
              { count: leftOut, total: tables.length },
            ),
          ]
        : []),
    ],
  };
}
