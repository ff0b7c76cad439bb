// A request and its reply, whichever way they travel. The runtime's Request and Response take 20 ms to load.

export interface ApiRequest {
  readonly method: string;
  /** Still percent-encoded. */
  readonly path: string;
  /** Without the question mark. */
  readonly query: string;
  /** Tells that the caller has gone away. */
  readonly signal: AbortSignal;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
  /** Fails with whatever `take` throws, and then gives it no more. */
  readBody(take: (chunk: Uint8Array) => void): Promise<void>;
}

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> | null;
}

/** A reply that is ready at once is not put into a promise. */
export type Answer = Reply | Promise<Reply>;
