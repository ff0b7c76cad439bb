// A calendar's text is a tenth of its size when it is compressed, which lets a backup hold many.
import { gunzipSync, gzipSync } from 'node:zlib';
import { msg } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { LIMITS } from '../limits.ts';

export const packText = (text: string): string => gzipSync(text).toString('base64');

export function unpackText(packed: string): string {
  try {
    return gunzipSync(Buffer.from(packed, 'base64'), { maxOutputLength: LIMITS.calendarBytes }).toString();
  } catch {
    throw new InputError('unreadable_file', msg('The backup is damaged: a calendar in it cannot be unpacked.'));
  }
}
