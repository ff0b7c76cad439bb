// From the bytes of a calendar file, or of an archive of them, to one text.
import { isUtf8 } from 'node:buffer';
import { unzipSync } from 'fflate';
import { msgWithId, quoted } from '../../shared/message.ts';
import { GUESSED_ENCODING } from '../engine/ical/calendar.ts';
import { decodeFile, findEncoding } from '../util/code-pages.ts';
import { InputError, unlessRefused } from '../util/errors.ts';
import { decodeText, isUnicode } from '../util/text-encoding.ts';

const MAX_UNZIPPED_BYTES = 20 * 2 ** 20;

function decodeOne(bytes: Uint8Array, charset?: string): string {
  if (isUnicode(bytes)) return decodeText(bytes);
  // Lines are folded by bytes, at times in the middle of a character, so those are joined before decoding.
  const latin = Buffer.from(bytes)
    .toString('latin1')
    .replace(/(?<=[\x80-\xff])\r?\n[ \t](?![ \t]*[A-Z][A-Z-]+[;:])/g, '');
  const joined = Buffer.from(latin, 'latin1');
  const runs = latin.match(/[\x80-\xff]+/g)?.slice(0, 1000) ?? [];
  const inUtf8 = runs.filter((run) => isUtf8(Buffer.from(run, 'latin1')));
  if (2 * inUtf8.length >= runs.length) return decodeText(joined);
  const stated = charset === undefined ? undefined : unlessRefused(() => findEncoding(charset));
  const { text, guess } = decodeFile(joined, stated === 'utf-8' ? undefined : stated);
  return guess ? text.replace(/^END:VCALENDAR/im, `${GUESSED_ENCODING}:${guess}\r\n$&`) : text;
}

/** fflate never inflates a file beyond the size that it declares, so the declared sizes bound the memory. */
function calendarsInZip(bytes: Uint8Array): [name: string, bytes: Uint8Array][] {
  let total = 0;
  const filter = ({ name, originalSize, size }: { name: string; originalSize: number; size: number }): boolean => {
    if (!/\.ics$/i.test(name) || name.startsWith('__MACOSX/')) return false;
    total += Math.max(originalSize, size);
    if (total > MAX_UNZIPPED_BYTES)
      throw new InputError(
        'too_large',
        msgWithId(
          'calendar.archive_too_large',
          'The calendars in the archive are over the limit of 20 MB. Unpack it, and add the ones that you need.',
        ),
      );
    return true;
  };
  try {
    const files = Object.entries(unzipSync(bytes, { filter }));
    if (files.length === 0)
      throw new InputError(
        'unreadable_file',
        msgWithId('calendar.empty_archive', 'The archive holds no .ics calendar.'),
      );
    return files;
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('unreadable_file', msgWithId('calendar.damaged_archive', 'The archive is damaged or cut off.'));
  }
}

/** Once the files are joined, one that is no calendar would be lost in silence. */
function decodeMember(name: string, bytes: Uint8Array): string {
  const text = decodeOne(bytes);
  if (/BEGIN: *VCALENDAR/i.test(text) && /END: *VCALENDAR/i.test(text)) return text;
  throw new InputError(
    'unreadable_file',
    msgWithId(
      'calendar.damaged_member',
      '{name} in the archive is no whole calendar. Export it again, or unpack the archive and add the others.',
      { name: quoted(name) },
    ),
  );
}

/** `charset` is what a server says of the bytes. Google exports all of an account's calendars as one .zip. */
export function decodeCalendar(bytes: Uint8Array, charset?: string): string {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0xff) < 0x09;
  return isZip
    ? calendarsInZip(bytes)
        .map(([name, file]) => decodeMember(name, file))
        .join('\r\n')
    : decodeOne(bytes, charset);
}
