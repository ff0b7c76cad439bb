import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { MINUTE_MS, SECOND_MS } from '../../shared/units.ts';
import { call, toApiError } from '../lib/api.svelte.ts';
import { floorTo, time } from '../lib/time.svelte.ts';
import { batchNumber, batchRequest, FIRST_MS, LAST_MS, type Batch } from './tracks.ts';

const KEPT_BATCHES = 6;
/** After a stall, the planets go on from where they were rather than leap. */
const LONGEST_FRAME_MS = 100;

export interface Fleet {
  readonly names: string[];
  /** This changes when a trajectory does. */
  readonly version: string;
}

/** Runs the orrery's time. While it plays, the rest of the page stays at its instant. Make it while a component initialises. */
export class Player {
  error = $state<string>();
  #playMs = $state<number | null>(null);
  readonly #batches = new SvelteMap<number, Batch>();
  #asked: number[] = [];
  #fleet: Fleet | undefined;
  #frame = 0;
  readonly #msPerSecond: () => number;

  /** The present moves once a minute, so that a paused orrery is hardly ever drawn. */
  readonly ms = $derived(
    Math.max(FIRST_MS, Math.min(LAST_MS, this.#playMs ?? time.pinnedMs ?? floorTo(time.nowMs, MINUTE_MS))),
  );
  readonly isPlaying = $derived(this.#playMs !== null);
  readonly #number = $derived(batchNumber(this.ms));
  readonly batch = $derived(this.#batches.get(this.#number));

  constructor(msPerSecond: () => number, fleet: () => Fleet | undefined) {
    this.#msPerSecond = msPerSecond;
    const fleetKey = $derived(JSON.stringify(fleet() ?? null));
    $effect(() => {
      if (fleetKey !== JSON.stringify(this.#fleet ?? null)) {
        this.#fleet = untrack(fleet);
        for (const number of this.#asked) untrack(() => this.#forget(number));
      }
      void this.#load(this.#number);
      if (this.isPlaying) void this.#load(this.#number + 1);
    });
    $effect(() => () => this.stop());
  }

  async #load(number: number): Promise<void> {
    if (this.#asked.includes(number)) return;
    this.#asked.push(number);
    const fleet = this.#fleet;
    try {
      const batch = await call('planet_tracks', batchRequest(number, fleet?.names));
      if (fleet !== this.#fleet) return;
      if (this.#asked.includes(number)) this.#batches.set(number, batch);
      this.error = undefined;
      const farthestFirst = this.#asked.toSorted((a, b) => Math.abs(b - this.#number) - Math.abs(a - this.#number));
      for (const far of farthestFirst.slice(0, -KEPT_BATCHES)) this.#forget(far);
    } catch (error) {
      if (fleet !== this.#fleet) return;
      this.#forget(number);
      this.error = toApiError(error).message;
      this.pause();
    }
  }

  #forget(number: number): void {
    this.#batches.delete(number);
    this.#asked = this.#asked.filter((each) => each !== number);
  }

  /** A hidden page gets no animation frames, so it does no work. */
  play(): void {
    this.#playMs = this.ms;
    let lastFrameMs: number | undefined;
    const advance = (frameMs: number): void => {
      const elapsedMs = Math.min(frameMs - (lastFrameMs ?? frameMs), LONGEST_FRAME_MS);
      const nextMs = this.ms + (elapsedMs / SECOND_MS) * this.#msPerSecond();
      lastFrameMs = frameMs;
      if (nextMs >= LAST_MS) return this.pause();
      if (this.#batches.has(batchNumber(nextMs))) this.#playMs = nextMs;
      this.#frame = requestAnimationFrame(advance);
    };
    this.#frame = requestAnimationFrame(advance);
  }

  /** Stops, and brings the rest of the page to the instant that was reached. */
  pause(): void {
    if (this.#playMs !== null) time.pinnedMs = floorTo(this.#playMs, MINUTE_MS);
    this.stop();
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#playMs = null;
  }
}
