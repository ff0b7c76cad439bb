import meta from 'moment-timezone/data/meta/latest.json' with { type: 'json' };
import { lazy, memoize } from '../memo.ts';
import { equivalentZoneNames } from '../time/zone-rules.ts';

interface ZoneCity {
  readonly lat: number;
  readonly long: number;
  readonly countries: readonly string[];
}

const ZONE_CITIES: Partial<Record<string, ZoneCity>> = meta.zones;

/** The names that tzdata lists for today's use, without former names and bare offsets. */
export function currentZoneNames(): string[] {
  return Object.keys(ZONE_CITIES);
}

/** The city after which an IANA zone is named. A former name borrows that of a zone with the same rules. */
export const zoneCityOf = memoize(
  (name: string): ZoneCity | undefined =>
    ZONE_CITIES[name] ??
    equivalentZoneNames(name)
      .map((other) => ZONE_CITIES[other])
      .find((city) => city !== undefined),
);

const countryNames = lazy(() => new Intl.DisplayNames('en', { type: 'region' }));

export const countryName = memoize((code: string): string => countryNames().of(code) ?? code);
