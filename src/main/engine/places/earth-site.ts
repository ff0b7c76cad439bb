import type { Site } from '../clocks/daylight.ts';
import { wrap180 } from '../math/angles.ts';
import { J2000_MS } from '../time/scales.ts';
import type { BundledZone } from '../time/zones.ts';
import { zoneCityOf } from './zone-sites.ts';

/** Without coordinates, a place lies at its zone's city. */
export function earthSite(zone: BundledZone, { latitude, longitude }: { latitude?: number; longitude?: number }): Site {
  const city = zoneCityOf(zone.name);
  return {
    world: 'earth',
    latitudeDeg: latitude ?? city?.lat ?? 0,
    // A bare offset stands for its own meridian: a degree for every four minutes.
    eastLongitudeDeg: wrap180(longitude ?? city?.long ?? zone.offset(J2000_MS) / 4),
  };
}
