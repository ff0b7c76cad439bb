import { countUpTo } from '../math/numbers.ts';
import { BundledZone, type Period } from './zones.ts';

/** A stay lasts from the end of the one before it, and the last one for ever. */
interface Stay {
  readonly endMs: number;
  readonly zone: BundledZone;
}

/** The time that a traveller keeps, under the name of their home zone. A departure is a clock change like any other. */
export class TravelZone extends BundledZone {
  readonly #stays: readonly Stay[];
  readonly #endsMs: readonly number[];

  constructor(home: BundledZone, stays: readonly Stay[]) {
    super(home.name, home.rules);
    this.#stays = stays;
    this.#endsMs = stays.map(({ endMs }) => endMs);
  }

  #stayAt(utcMs: number): Stay {
    return this.#stays[Math.min(countUpTo(this.#endsMs, utcMs), this.#stays.length - 1)] as Stay;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override offsetName(utcMs: number): string {
    return this.#stayAt(utcMs).zone.offsetName(utcMs);
  }

  override periodAt(utcMs: number): Period {
    const { zone, endMs } = this.#stayAt(utcMs);
    const period = zone.periodAt(utcMs);
    return period.endMs <= endMs ? period : { ...period, endMs };
  }
}
