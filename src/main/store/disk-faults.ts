// What went wrong with a disk, in words that say what to do.
import { statfsSync } from 'node:fs';
import { msg, type Message } from '../../shared/message.ts';

/** With less than this free, a disk is taken to be full. A failed write gives back the room that it had taken. */
const FULL_BELOW_BYTES = 1024 * 1024;

function isFull(folder: string | undefined): boolean {
  try {
    const disk = folder === undefined ? undefined : statfsSync(folder);
    return disk !== undefined && disk.bavail * disk.bsize < FULL_BELOW_BYTES;
  } catch {
    return false;
  }
}

/** Takes an error of SQLite or of the system. Returns undefined if the disk is not to blame. */
export function explainDiskFault(error: unknown, folder?: string): Message | undefined {
  const { code, message = '' } = (error ?? {}) as { code?: unknown; message?: string };
  if (typeof code !== 'string') return undefined;
  // SQLite says only "disk I/O error" or "unable to open" when there is no room for the files beside the data file.
  if (/^(?:SQLITE_FULL|ENOSPC)$/.test(code) || (/^SQLITE_(?:IOERR|CANTOPEN)/.test(code) && isFull(folder)))
    return msg('the disk is full. Free some space on it. What was saved before is untouched.');
  if (/^(?:SQLITE_IOERR_(?:WRITE|SHMSIZE|SHMOPEN|TRUNCATE|FSYNC)|EDQUOT|EFBIG)$/.test(code))
    return msg('the disk takes no more ({fault}). It may be full, over a quota or failing. Free some space on it.', {
      fault: message,
    });
  return code === 'EROFS' ? msg('the disk is read-only.') : undefined;
}
