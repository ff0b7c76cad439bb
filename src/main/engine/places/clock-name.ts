// What to call the time that a place keeps. Its label will not do, as that may name a person.
import { msg, placeNamed, type Sayable } from '../../../shared/message.ts';
import { findZone, zoneCity } from '../time/zones.ts';
import type { Place } from './place.ts';
import { whereAt } from './trips.ts';
import { hasSameRules } from './zone-sites.ts';

/** Returns the zones that a name can mean after a time, the likeliest first. A person's name means none. */
export type ZonesOfName = (name: string) => readonly string[];

/** The sign in a name such as Etc/GMT+5 is the opposite of what people expect. */
const ownName = (tz: string): string => (tz.startsWith('Etc/') ? findZone(tz).offsetName(0) : zoneCity(tz));

/** Returns the first of `names` that tells others the zone with nothing beside it. For Portland in Maine that is New York. */
export function zoneName(tz: string, names: readonly string[], zonesOf: ZonesOfName): string {
  const tells = (name: string): boolean =>
    zonesOf(name)
      .slice(0, 1)
      .some((meant) => hasSameRules(meant, tz));
  return [...names, ownName(tz)].find(tells) ?? tz;
}

interface Whereabouts {
  readonly tz: string;
  /** Any of these may be the name of a city. */
  readonly names: readonly string[];
}

/** Returns the city that is stored beside a place's label, and otherwise the label. It needs no list of cities. */
export function storedCity({ placeName, isOnlyZoneKnown, label }: Place): string {
  return placeName === undefined || isOnlyZoneKnown ? label : placeName;
}

/** Returns the zone that a place on Earth keeps at an instant. */
export function whereaboutsOf(place: Place, utcMs: number): Whereabouts {
  const here = whereAt(place, utcMs);
  return { tz: here.clock.id, names: [storedCity(here), here.label] };
}

/** Returns the city of a place on Earth, or else its zone's: `Pune`, `Pacific Time`, `UTC+05:45`. */
export function cityName({ tz, names }: Whereabouts, zonesOf: ZonesOfName): string {
  const own = ownName(tz);
  return names.find((name) => name === own || zonesOf(name).some((meant) => hasSameRules(meant, tz))) ?? own;
}

/** Tells whether a name is a zone's own, such as `Pacific Time` or `UTC+02:00`, and so takes no "in" or "time". */
export const isZoneTitle = (name: string): boolean => / Time$|^Anywhere|^(?:UTC|GMT)|\//.test(name);

/** Writes `London time`, `Pacific Time` or `UTC`. */
export function timeOf(name: string, tz?: string): Sayable {
  const city = placeNamed(name, tz);
  return isZoneTitle(name) ? city : msg('{city} time', { city });
}
