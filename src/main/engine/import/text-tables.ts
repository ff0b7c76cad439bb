import { msg } from '../../../shared/message.ts';
import { withoutFence } from '../../util/text-encoding.ts';
import { readDelimited } from './delimited.ts';
import { readJsonPeople } from './json-people.ts';
import { readMarkdown } from './markdown.ts';
import { unreadable, type Table } from './table.ts';
import { isVcard, readVcards } from './vcard.ts';

/** Tells a text file's format by its content, since an upload has no name. */
export function readTextTables(fileText: string): Table[] {
  const text = withoutFence(fileText);
  if (text.trim() === '') throw unreadable(msg('The file is empty.'));
  if (text.startsWith('PK\x03\x04'))
    throw unreadable(
      msg('A workbook cannot come as text. Send its bytes, as base64 or as the body, or save the sheet as CSV.'),
    );
  if (text.startsWith('%PDF-') || text.slice(0, 1000).split('\0').length > 20)
    throw unreadable(msg('This is not a team list that can be read. Use .xlsx, CSV, JSON, vCard or a Markdown table.'));
  if (isVcard(text)) return [readVcards(text)];
  const start = text.slice(0, 2000).replace(/^(?:\s*(?:\/\/|#).*\n)+/, '');
  if (/^\s*(?:\{|\[\s*(?:[{\]"]|\/\/|\[\s*["{]))/.test(start)) return [readJsonPeople(text)];
  const tables = readMarkdown(text);
  if (tables.length > 0) return tables;
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text))
    throw unreadable(msg('This is XML or HTML. Open it in a spreadsheet, and save it as .xlsx or CSV.'));
  return [readDelimited(text)];
}
