import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 12;

/** What long work reports to, and is stopped by. */
export interface Task {
  readonly signal: AbortSignal;
  report(done: number, total: number): void;
}

/** Makes a function to await now and then in long work. It lets other requests and the tray in when its turn is up. */
export function pacer(signal?: AbortSignal): () => Promise<void> | undefined {
  let turnEndsMs = performance.now() + SLICE_MS;
  return () => {
    if (performance.now() < turnEndsMs) return undefined;
    return nextTurn().then(() => {
      signal?.throwIfAborted();
      turnEndsMs = performance.now() + SLICE_MS;
    });
  };
}

/** Maps as Array.from would, but never holds the process for more than a few milliseconds. */
export async function mapInSlices<T, R>(
  items: Iterable<T>,
  map: (item: T, index: number) => R,
  signal?: AbortSignal,
): Promise<R[]> {
  const pause = pacer(signal);
  const results: R[] = [];
  for (const item of items) {
    results.push(map(item, results.length));
    const paused = pause();
    if (paused) await paused;
  }
  return results;
}
