/** Thrown by a synchronous look-up whose data is still being loaded. Whoever catches it waits, and starts again. */
export class Pending extends Error {
  readonly ready: Promise<unknown>;

  constructor(ready: Promise<unknown>) {
    super('Data is still being loaded.');
    this.ready = ready;
    // Whoever waits for it sees a failure. One who only tries again later must not crash the process.
    ready.catch(() => undefined);
  }
}

/** Runs `work`, and again each time that it had to stop for data. It stays synchronous if it never has to. */
export function whenReady<T>(work: () => T | Promise<T>): T | Promise<T> {
  const retry = (error: unknown): Promise<T> => {
    if (error instanceof Pending) return error.ready.then(() => whenReady(work));
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? result.catch(retry) : result;
  } catch (error) {
    return retry(error);
  }
}

/** Makes a look-up that starts `load` when it is first asked, and throws Pending until that is done. */
export function loadedOnce<T>(load: () => Promise<T>): () => T {
  let state: { value: T } | Pending | undefined;
  return () => {
    state ??= new Pending(
      load().then(
        (value) => (state = { value }),
        (error: unknown) => {
          state = undefined;
          throw error;
        },
      ),
    );
    if (state instanceof Pending) throw state;
    return state.value;
  };
}
