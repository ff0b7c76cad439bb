import { MINUTE_MS } from '../../shared/units.ts';
import { floorTo, time } from '../lib/time.svelte.ts';

export interface OfferedTime {
  readonly startMs: number;
  /** This is the start as a wall time at home. */
  readonly startLocal: string;
}

/** The times that are ticked, to be offered to someone. They outlast the view, and a turn to another week. */
class Offered {
  #times = $state.raw<readonly OfferedTime[]>([]);
  readonly #nowMs = $derived(floorTo(time.nowMs, MINUTE_MS));

  /** A time that has passed is offered no more. */
  readonly times = $derived(this.#times.filter(({ startMs }) => startMs >= this.#nowMs));

  has(startMs: number): boolean {
    return this.times.some((each) => each.startMs === startMs);
  }

  add(added: OfferedTime): void {
    this.remove(added.startMs);
    this.#times = [...this.#times, added].sort((a, b) => a.startMs - b.startMs);
  }

  remove(startMs: number): void {
    this.#times = this.#times.filter((each) => each.startMs !== startMs);
  }

  clear(): void {
    this.#times = [];
  }
}

export const offered = new Offered();
