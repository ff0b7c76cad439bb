import { msg } from '../../../shared/message.ts';
import { logError } from '../../host/log.ts';
import { isSqliteError } from '../../store/database.ts';

export const FAULT_NOTICE = msg('Orrery cannot work out when this reminder comes next. Give it a new time.');

const logged = new Set<string>();

/** Returns undefined if `work` fails on this reminder, so that one which is faulty never stops the others. */
export function unlessFaulty<T>({ id }: { readonly id: number }, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    // A failure of the data file is no fault of the reminder's.
    if (isSqliteError(error)) throw error;
    const fault = `${id} ${String(error)}`;
    if (!logged.has(fault)) logError(new Error(`Reminder ${id} is faulty.`, { cause: error }));
    logged.add(fault);
    return undefined;
  }
}
