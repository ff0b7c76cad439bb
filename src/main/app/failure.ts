import type { Language } from '../../shared/languages.ts';
import { msg } from '../../shared/message.ts';
import { SCRIPT_STYLE } from '../../shared/time-style.ts';
import { logError } from '../host/log.ts';
import { isSqliteError } from '../store/database.ts';
import { explainDiskFault } from '../store/disk-faults.ts';
import { ExpectedError } from '../util/errors.ts';
import { say } from './say.ts';

/** An error as every transport reports it. */
export interface Failure {
  readonly error: string;
  readonly code: string;
  readonly field?: string;
  readonly candidates?: ExpectedError['candidates'];
}

/** Returns undefined for a fault of Orrery's own. */
export function asExpected(error: unknown): ExpectedError | undefined {
  if (error instanceof ExpectedError) return error;
  const diskFault = explainDiskFault(error);
  if (isSqliteError(error)) {
    const cause = diskFault ?? msg('{fault}. If this lasts, restart Orrery.', { fault: error.message });
    return new ExpectedError('storage_failed', msg('The data file cannot be read: {cause}', { cause }));
  }
  if (diskFault === undefined) return undefined;
  return new ExpectedError('storage_failed', msg('Nothing was saved: {cause}', { cause: diskFault }));
}

/** A fault of Orrery's own is logged, and the user is told no more than that there was one. */
export function explained(error: unknown): ExpectedError {
  const expected = asExpected(error);
  if (expected) return expected;
  logError(error);
  return new ExpectedError('internal_error', msg('Orrery failed on this request through a fault of its own.'));
}

export function toFailure(error: unknown, language: Language = 'en'): Failure {
  const { reason, code, field, candidates, ...own } = explained(error);
  return { error: say(reason, { ...SCRIPT_STYLE, language: own.language ?? language }), code, field, candidates };
}
