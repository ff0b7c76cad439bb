import { MoonPhase } from 'astronomy-engine';
import { holidayNamed, msg, type Sayable } from '../../../shared/message.ts';
import { astroTime } from '../bodies/astro-time.ts';

export const QUARTER_NAMES = ['new Moon', 'first quarter', 'full Moon', 'last quarter'].map(holidayNamed);
const BETWEEN_QUARTERS = [msg('waxing crescent'), msg('waxing gibbous'), msg('waning gibbous'), msg('waning crescent')];
/** The Moon gains about this much on the Sun in half a day, so a quarter gives its name to one day. */
const HALF_DAY_DEG = 6.1;

export function moonPhaseName(utcMs: number): Sayable {
  const phaseDeg = MoonPhase(astroTime(utcMs));
  const nearest = Math.round(phaseDeg / 90);
  const isAtQuarter = Math.abs(phaseDeg - 90 * nearest) <= HALF_DAY_DEG;
  return (isAtQuarter ? QUARTER_NAMES[nearest % 4] : BETWEEN_QUARTERS[Math.floor(phaseDeg / 90)]) as Sayable;
}
