// Every name of a place, with the places that it can mean.
import { msg, placeNamed, type MessageValue } from '../../../shared/message.ts';
import { simplifyHan } from '../../util/han.ts';
import { lazy } from '../../util/memo.ts';
import { foldName } from '../../util/names.ts';
import { findZone, zoneCity } from '../time/zones.ts';
import type { Area } from './area.ts';
import type { FoundPlace } from './found-place.ts';
import { ISLANDS } from './islands.ts';
import { landmarks } from './landmarks.ts';
import { CITY_NICKNAMES, COUNTRY_NICKNAMES } from './nicknames.ts';
import type { Location } from './place.ts';
import { COMMON_ZONES, WINDOWS_DISPLAY_NAMES } from './zone-names.ts';
import { countryName, currentZoneNames, hasSameRules } from './zone-sites.ts';

export type ZoneShare = [tz: string, population: number, latitude: number, longitude: number];

/** The contents of resources/regions.json. Other names are folded, and the most populous zone comes first. */
export interface RegionList {
  countries: [code: string, alpha3: string, otherNames: string[], zones: ZoneShare[]][];
  states: [country: string, name: string, postalCode: string, otherNames: string[], zones: ZoneShare[]][];
  zoneNames: Record<string, string>;
  airports: [
    code: string,
    city: string,
    country: string,
    province: string,
    tz: string,
    latitude: number,
    longitude: number,
  ][];
}

/** A row of resources/cities.tsv. Its aliases are folded, and joined with `|`. */
type CityRow = [
  name: string,
  province: string,
  provinceCode: string,
  country: string,
  tz: string,
  latitude: string,
  longitude: string,
  population: string,
  aliases: string,
];

export interface Meaning {
  readonly place: FoundPlace;
  /** Of the meanings of one name, that of the highest rank is taken. */
  readonly rank: number;
  /**
   * A `code` is also an everyday word unless it is in capitals. An `alias` is some other language's name, or an old
   * one. A `qualifier` only narrows other words down.
   */
  readonly via: 'name' | 'code' | 'alias' | 'qualifier';
}

/** Cities and states rank by their population, and so lie below `alpha3`. */
const RANKS = {
  body: 9e9,
  zone: 8e9,
  nickname: 7e9,
  usState: 6e9,
  country: 5e9,
  postalCode: 4e9,
  airport: 3e9,
  alpha3: 2e9,
  // An island beats a small town or state of its name, such as the Bahamas' Long Island.
  island: 1e5 + 1,
  smallTown: 1e5,
};
/** An island counts as too small to be taken for a place in the middle of a sentence. */
const ISLAND_WEIGHT = 49_000;
/** More people mean the country by these codes than the US state. */
const RATHER_COUNTRIES = ['DE', 'IN'];
/** A state's postal code stands alone only in these countries. Elsewhere it follows a city. */
const POSTAL_CODE_COUNTRIES = ['US', 'CA', 'AU'];
const SHORT_FORMS: Partial<Record<string, string>> = { st: 'saint', ste: 'sainte', ft: 'fort' };

/** Reduces a name so that `St. Kitts & Nevis` and `Saint Kitts and Nevis` are one. */
export function placeKey(name: string): string {
  const folded = simplifyHan(foldName(name));
  if (!folded.includes(' ')) return folded;
  const words = folded.split(' ').filter((word) => word !== 'the' && word !== 'and');
  return words.map((word) => (Object.hasOwn(SHORT_FORMS, word) ? SHORT_FORMS[word] : word)).join(' ');
}

/** The list of cities has its aliases without the marks of kana. */
const aliasKey = (folded: string): string =>
  /\P{ASCII}/u.test(folded)
    ? simplifyHan(folded).replace(/[ぁ-ヺ]/g, (kana) => kana.normalize('NFD').charAt(0))
    : folded;

export function zonePlace(tz: string, label = zoneCity(tz), weight = 0, country?: string): FoundPlace {
  const isOffset = /^UTC[+-]/.test(tz);
  const what = tz === 'UTC' ? msg('Coordinated Universal Time') : isOffset ? msg('Fixed offset') : undefined;
  return {
    label,
    ...(what ? { region: [what] } : { region: [], zone: tz }),
    kind: isOffset ? 'offset' : 'zone',
    weight,
    area: country ? { country } : undefined,
    location: { type: 'earth', tz, label },
  };
}

/** There are 25,000 cities, and a reading needs a few, so each keeps its row and is described on demand. */
class City implements FoundPlace {
  readonly kind = 'city';
  readonly label: string;
  readonly weight: number;
  readonly #row: string;

  constructor(label: string, weight: number, row: string) {
    this.label = label;
    this.weight = weight;
    this.#row = row;
  }

  get area(): Area {
    const [city, province, , country] = this.#row.split('\t', 4) as CityRow;
    return { country, province, city };
  }

  get region(): MessageValue[] {
    const { country, province = '' } = this.area;
    const inProvince = province === '' || province.includes(this.label) ? [] : [placeNamed(province, this.location.tz)];
    return [...inProvince, placeNamed(countryName(country))];
  }

  get location(): Location {
    const [label, , , , tz, latitude, longitude] = this.#row.split('\t', 7) as CityRow;
    return { type: 'earth', tz, label, latitude: Number(latitude), longitude: Number(longitude) };
  }
}

/** A region is one place for each of its zones. */
function regionPlaces(name: string, area: Area, zones: readonly ZoneShare[]): FoundPlace[] {
  const kind = area.province === undefined ? 'country' : 'state';
  return zones.map(([tz, weight, latitude, longitude], index) => {
    const label = index === 0 ? name : `${name} (${zoneCity(tz)})`;
    const zone = kind === 'country' || zones.length > 1 ? tz : undefined;
    const region = kind === 'state' ? [placeNamed(countryName(area.country))] : [];
    return { label, region, zone, kind, weight, area, location: { type: 'earth', tz, label, latitude, longitude } };
  });
}

/** This is what a search needs of an index, in whichever language. */
export type PlaceNames = Pick<PlaceIndex, 'cities' | 'byName' | 'cityAliases' | 'meanings'>;

export class PlaceIndex {
  readonly cities: FoundPlace[] = [];
  /** Each key has its meanings in no order. */
  readonly byName = new Map<string, Meaning[]>();
  /** The cities' aliases are many and seldom needed, so they are searched as text. */
  readonly cityAliases: { readonly place: FoundPlace; readonly aliases: string }[] = [];

  constructor(cityList: string, regions: RegionList) {
    this.#addLandmarks();
    this.#addCities(cityList);
    this.#addIslands();
    this.#addCountries(regions.countries);
    this.#addStates(regions.states);
    this.#addZones(regions.zoneNames);
    for (const [code, city, country, province, tz, latitude, longitude] of regions.airports) {
      const place = new City(city, 1e7, [city, province, '', country, tz, latitude, longitude].join('\t'));
      this.#add(code, place, RANKS.airport, 'code');
    }
  }

  readonly #citiesByAlias = lazy(() => {
    const cities = new Map<string, FoundPlace[]>();
    for (const { aliases, place } of this.cityAliases)
      for (const alias of new Set(aliasKey(aliases).split('|')))
        if (alias) cities.set(alias, [...(cities.get(alias) ?? []), place]);
    return cities;
  });

  /** Returns the meanings of a key, the most likely first. */
  meanings(key: string): Meaning[] {
    const aliased = key.length < 2 ? [] : (this.#citiesByAlias().get(aliasKey(key)) ?? []);
    // An alias beats only a small town's own name.
    const byAlias = aliased.map((place): Meaning => ({
      place,
      rank: 1 / (1 / place.weight + 1 / RANKS.smallTown),
      via: 'alias',
    }));
    return [...(this.byName.get(key) ?? []), ...byAlias].sort((a, b) => b.rank - a.rank);
  }

  #add(name: string, place: FoundPlace, rank: number, via: Meaning['via'] = 'name'): void {
    const key = placeKey(name);
    const meanings = this.byName.get(key);
    if (meanings) meanings.push({ place, rank, via });
    else if (key !== '') this.byName.set(key, [{ place, rank, via }]);
  }

  #addLandmarks(): void {
    for (const { names, aliases, ...place } of landmarks()) {
      const isWorld = place.location.mission === undefined && place.location.latitude === undefined;
      for (const name of names) this.#add(name, place, isWorld ? RANKS.body : place.weight);
      for (const alias of aliases) this.#add(alias, place, place.weight, 'alias');
    }
  }

  #addCities(cityList: string): void {
    const nicknamed = new Map<string, FoundPlace>();
    for (const line of cityList.split('\n')) {
      if (line === '' || line.startsWith('#')) continue;
      const [city, , , country, , , , population, aliases] = line.trimEnd().split('\t') as CityRow;
      const place = new City(city, Number(population), line);
      this.cities.push(place);
      this.#add(city, place, place.weight);
      if (aliases) this.cityAliases.push({ place, aliases: `|${aliases}|` });
      const nicknames = CITY_NICKNAMES[`${country} ${city}`];
      if (nicknames && place.weight > (nicknamed.get(nicknames)?.weight ?? 0)) nicknamed.set(nicknames, place);
    }
    for (const [nicknames, place] of nicknamed)
      for (const name of nicknames.split(', ')) this.#add(name, place, RANKS.nickname);
  }

  #addIslands(): void {
    for (const [names, country, city, latitude, longitude] of ISLANDS) {
      const near = this.byName.get(placeKey(city))?.find(({ place }) => place.area?.country === country)?.place;
      if (!near) continue;
      const [label = '', ...others] = names.split(', ');
      const row = [label, near.area?.province, '', country, near.location.tz, latitude, longitude].join('\t');
      const place = new City(label, ISLAND_WEIGHT, row);
      for (const name of [label, ...others]) this.#add(name, place, RANKS.island);
    }
  }

  #addCountries(countries: RegionList['countries']): void {
    for (const [country, alpha3, otherNames, zones] of countries) {
      const names = [countryName(country), ...otherNames, ...(COUNTRY_NICKNAMES[country]?.split(', ') ?? [])];
      for (const place of regionPlaces(countryName(country), { country }, zones)) {
        for (const name of new Set(names.map(placeKey))) this.#add(name, place, RANKS.country + place.weight / 10);
        this.#add(country, place, RANKS.country + place.weight / 10, 'code');
        this.#add(alpha3, place, RANKS.alpha3 + place.weight / 10, 'code');
      }
    }
  }

  #addStates(states: RegionList['states']): void {
    for (const [country, province, postalCode, otherNames, zones] of states) {
      const population = zones.reduce((sum, [, share]) => sum + share, 0);
      const codeRank = country === 'US' && !RATHER_COUNTRIES.includes(postalCode) ? RANKS.usState : RANKS.postalCode;
      // Berlin and São Paulo are states too, but people mean the city.
      const isCity = this.byName
        .get(placeKey(province.replace(/ (City|Province|Region)$/, '')))
        ?.some(
          ({ place }) =>
            place.kind === 'city' &&
            place.area?.country === country &&
            place.area.province === province &&
            place.weight > population / 20,
        );
      regionPlaces(province, { country, province }, zones).forEach((place, index) => {
        const rank = isCity ? 2 : Math.max(population, RANKS.smallTown) - index;
        for (const name of [province, ...otherNames]) this.#add(name, place, rank, isCity ? 'alias' : 'name');
        if (POSTAL_CODE_COUNTRIES.includes(country))
          this.#add(postalCode, place, codeRank + population / 10 - index, 'code');
        else this.#add(postalCode, place, 0, 'qualifier');
      });
    }
  }

  #addZones(zoneNames: RegionList['zoneNames']): void {
    const taken = new Set<string>();
    COMMON_ZONES.forEach(({ label, tz, country, names }, index) => {
      const place = zonePlace(findZone(tz).name, label, 1e9, country);
      for (const name of names) {
        if (name.startsWith('~')) this.#add(name, place, 0, 'qualifier');
        else this.#add(name, place, RANKS.zone - index);
        if (!name.startsWith('~')) taken.add(placeKey(name));
      }
    });
    for (const [name, tz] of Object.entries({ ...zoneNames, ...WINDOWS_DISPLAY_NAMES })) {
      const key = placeKey(name);
      if (taken.has(key)) continue;
      // Rails calls a zone Dublin or Hawaii. That is the place itself, and it wins over any namesake.
      const own = this.byName
        .get(key)
        ?.filter(({ place, via }) => via === 'name' && hasSameRules(place.location.tz ?? 'UTC', tz))
        .sort((a, b) => b.rank - a.rank)[0];
      const common = COMMON_ZONES.find((zone) => zone.tz === tz);
      if (!own)
        this.#add(
          name,
          zonePlace(
            tz,
            common?.label ?? (name.includes(',') ? undefined : name),
            1e9,
            name.includes(',') ? undefined : common?.country,
          ),
          RANKS.zone,
        );
      else if (own.rank < RANKS.country) this.#add(name, own.place, RANKS.alpha3);
    }
    for (const tz of currentZoneNames()) this.#add(zoneCity(tz), zonePlace(tz), 1, 'alias');
  }
}
