import { MINUTE_MS } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';

/** Between readings the page ticks the clocks itself. */
export const READING_EVERY_MS = 10_000;

/** The page ticks often enough that seconds of any length turn over on time. */
const TICK_MS = 200;

export function floorTo(value: number, step: number): number {
  return Math.floor(value / step) * step;
}

/** The instant that the interface shows: the present, until the user moves away from it. */
class ShownTime {
  nowMs = $state(Date.now());
  pinnedMs = $state<number | null>(null);

  constructor() {
    let timer: ReturnType<typeof setInterval> | undefined;
    // A hidden page does no work at all.
    const follow = (): void => {
      clearInterval(timer);
      if (document.hidden) return;
      this.nowMs = Date.now();
      timer = setInterval(() => (this.nowMs = Date.now()), TICK_MS);
    };
    document.addEventListener('visibilitychange', follow);
    follow();
  }

  get ms(): number {
    return this.pinnedMs ?? this.nowMs;
  }

  /** Returns the instant for a request, in which the present only moves once in `stepMs`. */
  iso(stepMs: number): string {
    return formatInstant(this.pinnedMs ?? floorTo(this.nowMs, stepMs));
  }

  /** Moves by `stepMs`, and lands on a quarter hour. */
  step(stepMs: number): void {
    const quarters = (this.ms + stepMs) / (15 * MINUTE_MS);
    this.pinnedMs = (stepMs > 0 ? Math.floor(quarters) : Math.ceil(quarters)) * 15 * MINUTE_MS;
  }
}

export const time = new ShownTime();

export interface Ticking {
  readonly localMs: number;
  readonly rate: number;
  readonly clockChange: { readonly atMs: number; readonly shiftMinutes: number } | null;
}

/** What a clock that was read at `readMs` shows at `utcMs`. */
export function localMsAt({ localMs, rate, clockChange }: Ticking, readMs: number, utcMs: number): number {
  const shiftMs = clockChange && utcMs >= clockChange.atMs ? clockChange.shiftMinutes * MINUTE_MS : 0;
  return localMs + (utcMs - readMs) * rate + shiftMs;
}
