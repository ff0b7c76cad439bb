import { MoonPhase } from 'astronomy-engine';
import { astroTime } from '../bodies/astro-time.ts';

export const QUARTER_NAMES = ['new Moon', 'first quarter', 'full Moon', 'last quarter'] as const;
const BETWEEN_QUARTERS = ['waxing crescent', 'waxing gibbous', 'waning gibbous', 'waning crescent'] as const;
/** The Moon gains about this much on the Sun in half a day, so a quarter gives its name to one day. */
const HALF_DAY_DEG = 6.1;

export function moonPhaseName(utcMs: number): string {
  const phaseDeg = MoonPhase(astroTime(utcMs));
  const nearest = Math.round(phaseDeg / 90);
  const isAtQuarter = Math.abs(phaseDeg - 90 * nearest) <= HALF_DAY_DEG;
  return (isAtQuarter ? QUARTER_NAMES[nearest % 4] : BETWEEN_QUARTERS[Math.floor(phaseDeg / 90)]) as string;
}
