import type { GraphQLResolveInfo } from 'graphql';
import { nextTurn } from '../host/slices.ts';
import { countFields, GRAPHQL_LIMITS, tooCostly } from './graphql-cost.ts';

const VALUES_PER_TURN = 2000;

/** Spreads one request's work over turns of the event loop, and ends it once it has given too much. */
export class Pace {
  #queue: Promise<unknown> = Promise.resolve();
  #values = 0;
  #valuesThisTurn = 0;
  #longListItems = 0;

  /** Runs `work` in a turn of its own, after all that was queued before. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#queue
      .then(() => nextTurn())
      .then(() => {
        this.#valuesThisTurn = 0;
        return work();
      });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** A list as GraphQL is to complete it: at once if that is little work, or else a batch of items in each turn. */
  list(items: readonly unknown[], { fieldNodes, fragments }: GraphQLResolveInfo): unknown {
    const perItem = Math.max(
      1,
      fieldNodes.reduce((sum, node) => sum + countFields(node.selectionSet, fragments), 0),
    );
    if ((this.#values += items.length * perItem) > GRAPHQL_LIMITS.values)
      throw tooCostly(`its reply would hold over ${GRAPHQL_LIMITS.values} values. Select fewer fields, or use REST`);
    if ((this.#valuesThisTurn += items.length * perItem) <= VALUES_PER_TURN) return items;
    const batchLength = Math.ceil(VALUES_PER_TURN / perItem);
    if (items.length <= batchLength) return this.inTurn(() => items);
    // Each of these holds several promises until the reply is whole, and collecting too many would hold up others.
    if ((this.#longListItems += items.length) > GRAPHQL_LIMITS.longListItems)
      throw tooCostly(`its long lists would hold over ${GRAPHQL_LIMITS.longListItems} items together. Use REST`);
    let batch = this.#queue;
    return items.map((item, index) => {
      if (index % batchLength === 0) batch = this.inTurn(() => undefined);
      return batch.then(() => item);
    });
  }
}
