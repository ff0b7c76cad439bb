/** An outside service failed. Nothing is wrong with the request that needed it. */
export class RemoteError extends Error {
  readonly code: 'remote_unreachable' | 'remote_timeout' | 'remote_failed';
  /** Set if it is worth asking again, with any wait that the service asked for. */
  readonly retryAfterMs: number | undefined;

  constructor(code: RemoteError['code'], message: string, retryAfterMs?: number) {
    super(message);
    this.code = code;
    this.retryAfterMs = retryAfterMs;
  }
}
