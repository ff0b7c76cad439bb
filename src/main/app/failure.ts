import { logError } from '../host/log.ts';
import { isSqliteError } from '../store/database.ts';
import { explainDiskFault } from '../store/disk-faults.ts';
import { ExpectedError } from '../util/errors.ts';

/** An error as every transport reports it. */
export interface Failure {
  readonly error: string;
  readonly code: string;
  readonly field?: string;
  readonly candidates?: ExpectedError['candidates'];
}

/** Returns undefined for a fault of Orrery's own. */
export function expectedFailure(error: unknown): Failure | undefined {
  if (error instanceof ExpectedError)
    return { error: error.message, code: error.code, field: error.field, candidates: error.candidates };
  if (isSqliteError(error))
    return {
      error: `The data file cannot be read: ${explainDiskFault(error) ?? `${error.message}. If this lasts, restart Orrery.`}`,
      code: 'storage_failed',
    };
  const diskFault = explainDiskFault(error);
  return diskFault === undefined ? undefined : { error: `Nothing was saved: ${diskFault}`, code: 'storage_failed' };
}

export function toFailure(error: unknown): Failure {
  const expected = expectedFailure(error);
  if (expected) return expected;
  logError(error);
  return { error: 'Orrery failed on this request through a fault of its own.', code: 'internal_error' };
}
