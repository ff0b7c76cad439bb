// Long work gives way now and then, so that other requests and the tray are never held up.
import { setImmediate } from 'node:timers/promises';
import { mapSteps, type Steps } from '../engine/steps.ts';

const SLICE_MS = 8;

/** What long work reports to, and is stopped by. */
export interface Task {
  readonly signal: AbortSignal;
  report(done: number, total: number): void;
}

/** Lets other callers in. After a request has been read, the first immediate runs before any socket is looked at. */
export async function nextTurn(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

function runSlice<T>(steps: Steps<T>): IteratorResult<void, T> {
  const endMs = performance.now() + SLICE_MS;
  let step = steps.next();
  while (!step.done && performance.now() < endMs) step = steps.next();
  return step;
}

/** Even short work gives way first, since several may follow one another. */
export async function runInSlices<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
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
  return step.done ? step.value : runInSlices(steps, signal);
}

/** Maps as Array.from would. */
export function mapInSlices<T, R>(
  items: Iterable<T>,
  map: (item: T, index: number) => R,
  signal?: AbortSignal,
): Promise<R[]> {
  return runInSlices(mapSteps(items, map), signal);
}
