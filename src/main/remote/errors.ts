import type { Sayable } from '../../shared/message.ts';
import { ExpectedError } from '../util/errors.ts';

/** An outside service failed. Nothing is wrong with the request that needed it. */
export class RemoteError extends ExpectedError {
  declare readonly code: 'remote_unreachable' | 'remote_timeout' | 'remote_failed';
  /** This is set if it is worth asking again, to the wait that the service asked for or to 0. */
  readonly retryAfterMs: number | undefined;

  constructor(code: RemoteError['code'], reason: Sayable, retryAfterMs?: number) {
    super(code, reason);
    this.retryAfterMs = retryAfterMs;
  }
}
