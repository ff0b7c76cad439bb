// Reads the event stream. This runs in a page or in the worker that tabs share, so it touches neither's globals.
import type { AppEvent } from '../../main/app/events.ts';

const RETRY_MS = 1000;

/** `refusedToken` is there if the stream was refused for want of a valid token. */
export type StreamState = { type: 'ready' } | { type: 'lost'; refusedToken?: string | null };
export type StreamMessage = AppEvent | StreamState;

/** Reads the stream with fetch, because EventSource cannot send a token. */
async function readOnce(
  token: string | null,
  receive: (message: StreamMessage) => void,
  signal?: AbortSignal,
): Promise<StreamState> {
  const response = await fetch('/api/events', {
    headers: token === null ? {} : { authorization: `Bearer ${token}` },
    // The cache would hold this request back while another for the same address is open.
    cache: 'no-store',
    signal,
  });
  if (response.status === 401) return { type: 'lost', refusedToken: token };
  const reader = response.ok ? response.body?.pipeThrough(new TextDecoderStream()).getReader() : undefined;
  let unfinished = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines)
      if (line.startsWith('data:')) receive(JSON.parse(line.slice('data:'.length)) as StreamMessage);
  }
  return { type: 'lost' };
}

export async function readEvents(
  token: () => string | null,
  receive: (message: StreamMessage) => void,
  signal?: AbortSignal,
): Promise<void> {
  for (;;) {
    // Whether the stream ends or fails, the answer is the same: say so and connect again.
    const end = await readOnce(token(), receive, signal).catch((): StreamState => ({ type: 'lost' }));
    if (signal?.aborted) return;
    receive(end);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
