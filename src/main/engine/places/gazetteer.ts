import { inEnglish } from '../../../shared/format-message.ts';
import { unlessRefused } from '../../util/errors.ts';
import { foldName } from '../../util/names.ts';
import type { HolidaySource } from '../meetings/days-off.ts';
import { localWork } from '../meetings/local-work.ts';
import { zoneNames } from '../time/zone-rules.ts';
import { BundledZone, lookUpZone, fixedZone, parseOffsetMinutes, zoneCity } from '../time/zones.ts';
import type { Area } from './area.ts';
import { foundRegion, type FoundPlace, type PlaceReading } from './found-place.ts';
import { misspeltPlaces } from './misspelling.ts';
import { placeKey, zonePlace, type Meaning, type PlaceNames } from './place-index.ts';
import { contains, isRegionKind, keepsSameTime, weighPlaceText, type Weighed } from './place-text.ts';
import type { Location } from './place.ts';
import { hasOffset } from './zone-sites.ts';

/** A place this many times the size of every namesake with another time is the one that its name means. */
const DOMINANCE = 20;
/** A region's name is a guess if another of its zones has this share of the first one's people. */
const MIN_ZONE_SHARE = 0.01;
/** From this length on, a whole word of a name counts as much as its start: Java is West Java, and not Javanrud. */
const MIN_WHOLE_WORD = 4;
const MAX_TEXT_LENGTH = 200;

const OFFSET = /(?:\b(?:UTC|GMT)\s?|(?<![\w/-]))[+−–±-]\s?\d{1,2}(?:[:.h]?\d\d?)?(?![\w:])/i;
const IANA_NAME =
  /\b(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada)(?:\/[\w+-]+){1,2}/i;

/** Companies divide the world like this. Apac is a town in Uganda too, and Mena one in Ukraine. */
const SALES_REGION = /^(?:APAC|EMEA|AMER|LATAM|ANZ|MENA|DACH)$/;

const exactly = (tz: string): Weighed => ({
  meanings: [{ place: zonePlace(tz), rank: 0, via: 'name' }],
  isDoubtful: false,
});

const regionText = (place: FoundPlace): string => inEnglish(foundRegion(place));

/** While a name is being typed, a city is likelier than a region or a zone of the same size, and a code is no start. */
function typeaheadWeight({ place, via }: Meaning): number {
  if (via === 'code' || via === 'qualifier' || (via === 'alias' && isRegionKind(place))) return 0;
  if (place.kind === 'zone') return Math.min(place.weight, place.area ? 5e5 : 1e5) + 1;
  return place.kind === 'state' ? place.weight / 100 : place.kind === 'country' ? place.weight / 20 : place.weight;
}

/** The one reader of places: zones, offsets, countries, states, airports, cities, bodies and missions, all offline. */
export class Gazetteer {
  readonly #index: PlaceNames;
  readonly #holidays: HolidaySource;

  constructor(index: PlaceNames, holidays: HolidaySource) {
    this.#index = index;
    this.#holidays = holidays;
  }

  /** Reads an exact name in any usual form. Returns undefined if the text names no place. */
  read(text: string): PlaceReading | undefined {
    const { meanings, isDoubtful } = this.#weigh(text);
    const [best] = meanings;
    if (!best) return undefined;
    const rivals = meanings
      .filter(({ place }, index) => meanings.findIndex((other) => keepsSameTime(other.place, place)) === index)
      .slice(1);
    const isLikely = ({ place, rank, via }: Meaning): boolean => {
      if (place.area !== undefined && place.area === best.place.area)
        return place.weight > best.place.weight * MIN_ZONE_SHARE;
      if (via === 'code' && best.via === 'name') return false;
      if (place.kind === 'body' && best.place.kind !== 'body') return false;
      return (via === 'alias' ? rank : place.weight * DOMINANCE) > best.place.weight;
    };
    return {
      place: this.#withWork(best.place),
      others: rivals
        .filter((rival) => rival.via === 'name' || rival.via === best.via || isLikely(rival))
        .map(({ place }) => this.#withWork(place)),
      isPartial: isDoubtful,
      isGuess: isDoubtful || rivals.some(isLikely),
    };
  }

  /** Returns everything that has this name, the most likely first. */
  candidates(text: string): FoundPlace[] {
    return [...new Set(this.#weigh(text).meanings.map(({ place }) => place))].map((place) => this.#withWork(place));
  }

  /** Tells whether the text would be taken for a place even in the middle of a sentence. */
  isPlainName(text: string): boolean {
    const [best] = this.#weigh(text).meanings;
    if (!best) return false;
    if (best.via === 'code') return text === text.toUpperCase();
    return best.place.kind !== 'city' && best.place.kind !== 'state'
      ? true
      : best.place.weight >= (best.via === 'name' ? 50_000 : 500_000);
  }

  /** Tells whether the text is several names that have nothing to do with each other, though none contradicts another. */
  isLoose(text: string): boolean {
    return this.#weigh(text).isLoose === true;
  }

  isRegion(text: string): boolean {
    return this.#index.meanings(placeKey(text)).some(({ place }) => isRegionKind(place));
  }

  liesIn(place: FoundPlace, regionName: string): boolean {
    const isItself = (region: FoundPlace): boolean => isRegionKind(region) && region.area === place.area;
    return this.#index
      .meanings(placeKey(regionName))
      .some(({ place: region }) => contains(region, place) || isItself(region));
  }

  /** Finds exact names first, then names that start with the query, and failing those a misspelt one. */
  search(query: string, limit: number): FoundPlace[] {
    const { meanings, isDoubtful } = this.#weigh(query);
    const exact = meanings.map(({ place }) => place);
    const key = placeKey(query.slice(0, MAX_TEXT_LENGTH));
    // A doubtful reading may be that of a name half typed, as "Portland, Mai" is.
    let places =
      isDoubtful && exact.length > 0
        ? [...this.#inBegunRegion(key), ...exact]
        : [...exact, ...this.#begunWith(key), ...this.#inBegunRegion(key)];
    if (places.length === 0) places = misspeltPlaces(this.#index, key);
    const found: FoundPlace[] = [];
    for (const place of places) {
      if (found.length === limit) break;
      const isRepeat = (other: FoundPlace): boolean =>
        foldName(other.label) === foldName(place.label) &&
        other.location.tz === place.location.tz &&
        (place.kind !== 'city' || regionText(other) === regionText(place));
      if (!found.some(isRepeat)) found.push(place);
    }
    return found.map((place) => this.#withWork(place));
  }

  /** Tells whether the text is the start of a name, or a city with the start of its region. */
  startsName(text: string): boolean {
    const key = placeKey(text.slice(0, MAX_TEXT_LENGTH));
    return this.#begunWith(key).length > 0 || this.#inBegunRegion(key).length > 0;
  }

  /** Finds the city that is listed at a location's coordinates, or else the one after which its zone is named. */
  areaOf({ tz = '', latitude, longitude }: Location): Area | undefined {
    const { cities } = this.#index;
    const atSite = cities.find(({ location }) => location.latitude === latitude && location.longitude === longitude);
    const inZone = cities.filter(({ location }) => location.tz === tz).sort((a, b) => b.weight - a.weight);
    return (atSite ?? inZone.find(({ label }) => foldName(label) === foldName(zoneCity(tz))) ?? inZone[0])?.area;
  }

  /** Gives a location the work week and the holidays of an area, where it has none of its own. */
  withLocalWork(location: Location, area: Area | undefined): Location {
    if (!area) return location;
    const { holidays, ...week } = localWork(area, this.#holidays);
    const hasWeek = location.workWeek !== undefined || location.workDays !== undefined;
    return { ...location, ...(!hasWeek && week), holidays: location.holidays ?? holidays };
  }

  #withWork(place: FoundPlace): FoundPlace {
    const { label, region, zone, kind, weight, area } = place;
    return { label, region, zone, kind, weight, area, location: this.withLocalWork(place.location, area) };
  }

  #weigh(typed: string): Weighed {
    const text = typed
      .slice(0, MAX_TEXT_LENGTH)
      .normalize('NFKC')
      .replace(/co-?ordinated universal time(?=[+-])/i, 'UTC')
      .trim();
    if (SALES_REGION.test(text)) return { meanings: [], isDoubtful: false };
    const zone = /[/\d]/.test(text) ? unlessRefused(() => lookUpZone(text)) : undefined;
    if (zone) return exactly(zone.name);
    const ianaName = IANA_NAME.exec(text)?.[0];
    if (ianaName) {
      const named = unlessRefused(() => lookUpZone(ianaName));
      // People make up Asia/Mumbai, but a misspelt city must not leave America/Chicgo to mean America.
      return named ? exactly(named.name) : weighPlaceText(this.#index, ianaName.split('/').at(-1) ?? '');
    }
    const [offsetText = ''] = OFFSET.exec(text) ?? /\((?:UTC|GMT)\)(?= *\w)/i.exec(text) ?? [];
    const offsetMinutes = offsetText.startsWith('(')
      ? 0
      : parseOffsetMinutes(offsetText.replace('–', '-').replace('±', '+'));
    const offsetZone = offsetMinutes === undefined ? undefined : unlessRefused(() => fixedZone(offsetMinutes));
    if (offsetMinutes !== undefined)
      return offsetZone
        ? this.#withOffset(text.replace(offsetText, ' '), offsetZone)
        : { meanings: [], isDoubtful: false };
    const weighed = weighPlaceText(this.#index, text);
    // Some of tzdata's old names have no slash: EST5EDT, NZ-CHAT.
    const oldZone =
      weighed.meanings.length === 0 ? zoneNames().find((name) => name.toLowerCase() === text.toLowerCase()) : undefined;
    return oldZone ? exactly(oldZone) : weighed;
  }

  /** An offset beside a name picks among that name's meanings. */
  #withOffset(name: string, offsetZone: BundledZone): Weighed {
    const offset = exactly(offsetZone.name);
    if (/^(?:(?:utc|gmt) ?\d*\s?)*$/.test(placeKey(name))) return offset;
    const { meanings, isDoubtful } = weighPlaceText(this.#index, name);
    const rarer = this.#index
      .meanings(placeKey(name))
      .filter(({ place, via }) => via === 'qualifier' && place.kind === 'zone');
    const fitting = [...meanings, ...rarer].filter(
      ({ place }) => place.location.tz && hasOffset(place.location.tz, offsetZone.offset(0)),
    );
    if (fitting.length > 0) return { meanings: fitting, isDoubtful };
    // Lists of zones keep offsets that are out of date, so a long name outweighs one. An abbreviation does not.
    const isAbbreviation = placeKey(name).length <= 4;
    return {
      meanings: isAbbreviation ? [...offset.meanings, ...meanings] : [...meanings, ...offset.meanings],
      isDoubtful: true,
    };
  }

  #begunWith(key: string): FoundPlace[] {
    if (key === '') return [];
    const laterWord = ` ${key}`;
    const matches: { place: FoundPlace; score: number }[] = [];
    for (const [name, meanings] of this.#index.byName) {
      const isStart = name.startsWith(key);
      if (!isStart && !name.includes(laterWord)) continue;
      const share = isStart || (key.length >= MIN_WHOLE_WORD && name.endsWith(laterWord)) ? 1 : 0.01;
      for (const meaning of meanings) matches.push({ place: meaning.place, score: share * typeaheadWeight(meaning) });
    }
    const begun = `|${key}`;
    for (const { place, aliases } of this.#index.cityAliases)
      if (key.length > 2 && aliases.includes(begun)) matches.push({ place, score: place.weight / 200 });
    return matches
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ place }) => place);
  }

  #inBegunRegion(key: string): FoundPlace[] {
    const words = key.split(' ');
    for (let length = Math.min(words.length - 1, 4); length > 0; length--) {
      const isInRegion = (place: FoundPlace): boolean =>
        words.slice(length).every((word) => ` ${foldName(regionText(place))}`.includes(` ${word}`));
      const places = (this.#index.byName.get(words.slice(0, length).join(' ')) ?? [])
        .map(({ place }) => place)
        .filter((place) => place.kind === 'city' && isInRegion(place));
      if (places.length > 0) return places.sort((a, b) => b.weight - a.weight);
    }
    return [];
  }
}
