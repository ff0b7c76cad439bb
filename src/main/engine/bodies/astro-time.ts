import { AstroTime, SetDeltaTFunction } from 'astronomy-engine';
import { DAY_MS } from '../../../shared/units.ts';
import { J2000_MS, ttMinusUtcSeconds } from '../time/scales.ts';

// astronomy-engine's own ΔT is 6 s off in 2026. With ours, its AstroTime.FromTerrestrialTime never returns for a time
// inside a leap second, so every AstroTime is made here, from UTC.
SetDeltaTFunction((utDays) => ttMinusUtcSeconds(Math.round(utDays * DAY_MS + J2000_MS)));

export function astroTime(utcMs: number): AstroTime {
  return new AstroTime((utcMs - J2000_MS) / DAY_MS);
}

/** Returns the UTC milliseconds of what one of astronomy-engine's searches has found. */
export function foundMs(time: AstroTime | null): number {
  if (!time) throw new Error('A search of the sky was given too short a span.');
  return J2000_MS + time.ut * DAY_MS;
}
