// Long work gives way now and then, so that other requests and the tray are never held up.
import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 12;

/** What long work reports to, and is stopped by. */
export interface Task {
  readonly signal: AbortSignal;
  report(done: number, total: number): void;
}

/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<void, T, void>;

function runSlice<T>(steps: Steps<T>): IteratorResult<void, T> {
  const endMs = performance.now() + SLICE_MS;
  let step = steps.next();
  while (!step.done && performance.now() < endMs) step = steps.next();
  return step;
}

async function runRest<T>(steps: Steps<T>, signal: AbortSignal | undefined): Promise<T> {
  for (;;) {
    await nextTurn();
    signal?.throwIfAborted();
    const step = runSlice(steps);
    if (step.done) return step.value;
  }
}

/** Work that is over within its first slice stays synchronous. */
export function inSlices<T>(work: () => Steps<T>, signal?: AbortSignal): T | Promise<T> {
  const steps = work();
  const step = runSlice(steps);
  return step.done ? step.value : runRest(steps, signal);
}

export function* mapSteps<T, R>(items: Iterable<T>, map: (item: T, index: number) => R, itemsPerStep = 1): Steps<R[]> {
  const results: R[] = [];
  for (const item of items) {
    if (results.push(map(item, results.length)) % itemsPerStep === 0) yield;
  }
  return results;
}

/** Maps as Array.from would. Even a short list gives way first, since several may follow one another. */
export function mapInSlices<T, R>(
  items: Iterable<T>,
  map: (item: T, index: number) => R,
  signal?: AbortSignal,
): Promise<R[]> {
  return runRest(mapSteps(items, map), signal);
}
