/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<void, T, void>;

export function* mapSteps<T, R>(items: Iterable<T>, map: (item: T, index: number) => R, itemsPerStep = 1): Steps<R[]> {
  const results: R[] = [];
  for (const item of items) {
    if (results.push(map(item, results.length)) % itemsPerStep === 0) yield;
  }
  return results;
}
