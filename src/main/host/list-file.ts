// From the bytes of a team list to its tables. The readers are large, so this is loaded on first use.
import { msg } from '../../shared/message.ts';
import { unreadable, type Table } from '../engine/import/table.ts';
import { readTextTables } from '../engine/import/text-tables.ts';
import { decodeFile, findEncoding, type DecodedFile } from '../util/code-pages.ts';
import { inField } from '../util/errors.ts';

export interface ListFile {
  readonly tables: Table[];
  readonly guess?: DecodedFile['guess'];
}

const startsWith = (bytes: Uint8Array, hex: string): boolean =>
  Buffer.from(bytes.subarray(0, 4)).toString('hex') === hex;

export async function readListFile(file: string | Uint8Array, encoding: string | undefined): Promise<ListFile> {
  const stated = encoding === undefined ? undefined : inField('encoding', () => findEncoding(encoding));
  if (typeof file === 'string') return { tables: readTextTables(file) };
  if (startsWith(file, '504b0304')) return { tables: await (await import('./workbook.ts')).readWorkbook(file) };
  // Office keeps both its old formats and its encrypted files in this container.
  if (startsWith(file, 'd0cf11e0'))
    throw unreadable(msg('This is an old .xls workbook, or one with a password. Save it as a plain .xlsx, or as CSV.'));
  const { text, guess } = decodeFile(file, stated);
  return { tables: readTextTables(text), guess };
}
