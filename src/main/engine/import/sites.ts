// Where a row's city, address, state and country lie, taken together.
import { memoize } from '../../util/memo.ts';
import { foldName } from '../../util/names.ts';
import type { FoundPlace, PlaceReading } from '../places/found-place.ts';
import type { Gazetteer } from '../places/gazetteer.ts';
import { isRegionKind, keepsSameTime } from '../places/place-text.ts';
import type { Cell } from './columns.ts';
import { mayBeSalesRegion } from './sales-regions.ts';

/** A site is one reading of some of a row's cells. */
export interface Site {
  readonly text: string;
  /** There is at least one candidate, and the likeliest comes first. */
  readonly places: readonly FoundPlace[];
  /** These candidates keep another time than the first, and are likely enough to be mentioned. */
  readonly rivals: readonly FoundPlace[];
  /** Some of the text was not understood. */
  readonly isPartial?: boolean;
  /** Another cell of the row speaks for this place, and against the site. */
  readonly conflict?: { readonly text: string; readonly place: FoundPlace };
}

/** A place this many times the size of a namesake is the one that their name means. */
export const DOMINANCE = 20;
/** A city of this size is meant even beside another country, which is then likely to be the employer's. */
const LARGE_CITY = 300_000;
/** These say how somebody works, and not where. */
const NOWHERE =
  /^(?:(?:fully|remote|hybrid|on ?site|home|office|hq|head ?quarters|head|main|global|worldwide|anywhere|virtual|field|mobile|distributed|corporate|other|various|wfh|work from home|na|noram|emea|apac|apj|amer|latam|anz|europe|asia|africa|(?:north |south |latin )?americas?)(?: |$))+$/;
const POSTAL_CODE =
  /\b\d{4} ?[A-Z]{2}\b(?= \p{L})|\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z][A-Z\d]\b|〒?\b(?:[A-Z]{1,2}-)?\d{2,}(?:[ -]\d+)?\b/gu;
/** American addresses give these as states, and the city list as countries. */
const US_TERRITORY = /^(?:PR|GU|VI|AS|MP|Puerto Rico|Guam|American Samoa)$/i;
const BESIDE_NA = /^NA\s*[-–,/:]\s*|\s*[-–,/(]\s*NA\)?$/;
const MAX_WORDS = 12;
/** A word that is not known takes milliseconds to look for, and a wrong column may hold thousands. */
const MAX_SEARCHES = 1500;
const MAX_SUGGESTIONS = 3;

export const isNowhere = (text: string): boolean => NOWHERE.test(foldName(text));

export function distinctTimes(places: readonly FoundPlace[]): FoundPlace[] {
  const kept: FoundPlace[] = [];
  for (const place of places) if (!kept.some((other) => keepsSameTime(other, place))) kept.push(place);
  return kept;
}

function likelyRivals(places: readonly FoundPlace[]): FoundPlace[] {
  const [best, ...others] = distinctTimes(places);
  return others.filter((other) => other.kind === best?.kind && other.weight * DOMINANCE > best.weight);
}

/** Keeps the candidates that pass a test. Returns undefined if none does. */
export function narrowed(site: Site, fits: (place: FoundPlace) => boolean): Site | undefined {
  const places = site.places.filter(fits);
  if (places.length === 0) return undefined;
  const rivals = places[0] === site.places[0] ? site.rivals.filter(fits) : likelyRivals(places);
  return { ...site, places, rivals };
}

export const firstOf = ({ places }: Site): FoundPlace => places[0] as FoundPlace;

function isInside({ area }: FoundPlace, { area: region }: FoundPlace): boolean {
  return area?.country === region?.country && (region?.province === undefined || area?.province === region.province);
}

/** A list names the same few places again and again, so each text is read once. Make one reader for each file. */
export class SiteReader {
  readonly gazetteer: Gazetteer;
  readonly read: (text: string) => Site | undefined;
  readonly suggest = memoize((text: string) =>
    this.#maySearch(1) ? this.gazetteer.search(text, MAX_SUGGESTIONS) : [],
  );
  readonly #readLoosely = memoize((text: string) => this.#fromWords(text));
  readonly #readAddress = memoize((text: string) => this.#fromAddress(text));

  #searches = 0;

  constructor(gazetteer: Gazetteer) {
    this.gazetteer = gazetteer;
    this.read = memoize((text: string) => {
      const reading = gazetteer.read(text);
      return reading && this.#siteOf(text, reading);
    });
  }

  #maySearch(count: number): boolean {
    this.#searches += count;
    return this.#searches <= MAX_SEARCHES;
  }

  #siteOf(text: string, { place, others, isGuess, isPartial = false }: PlaceReading): Site {
    const likely = others.filter((other) => other.weight * DOMINANCE > place.weight);
    const rivals = !isGuess ? [] : likely.length > 0 ? likely : others;
    return { text, places: this.gazetteer.candidates(text), rivals, isPartial };
  }

  /** An address ends with its town, state and country. The street may be named after some other place. */
  #fromAddress(text: string): Site | undefined {
    const parts = text
      .split(/\s*[,;]\s*/)
      .filter(Boolean)
      .slice(-6);
    const tails = parts.map((_, start) => parts.slice(start).join(', ').replace(POSTAL_CODE, ' '));
    const hasStreet = parts.length > 1 && /^\d{1,4}\w? \D|\D \d{1,3}\w?$/.test(parts[0] ?? '');
    const sites = tails.slice(hasStreet ? 1 : 0).flatMap((tail) => this.read(tail) ?? []);
    const whole = sites.find(({ isPartial }) => !isPartial);
    const town = sites.find((site) => firstOf(site).kind === 'city');
    const site = whole && (firstOf(whole).kind === 'city' || !town) ? whole : (town ?? sites[0]);
    return site && { ...site, text };
  }

  /** Finds a well-known place among other words, as in "Acme Berlin GmbH" or "US-NYC-9TH". */
  #fromWords(text: string): Site | undefined {
    const words = text
      .split(/[^\p{L}\p{M}'’.]+/u)
      .filter(Boolean)
      .slice(0, MAX_WORDS);
    if (words.length === 0 || words[0] === text || !this.#maySearch(words.length)) return undefined;
    const found: Site[] = [];
    for (let start = 0; start < words.length; start++) {
      for (let length = Math.min(3, words.length - start); length > 0; length--) {
        const name = words.slice(start, start + length).join(' ');
        const site = this.read(name);
        if (!site || isNowhere(name) || site.isPartial || !firstOf(site).area || firstOf(site).weight < LARGE_CITY)
          continue;
        if (!this.gazetteer.isPlainName(name)) continue;
        found.push(site);
        start += length - 1;
        break;
      }
    }
    const site = found.find((each) => firstOf(each).kind === 'city') ?? found[0];
    return site && { ...site, text, isPartial: true };
  }

  /** Reads a cell that should name a city, but may hold an office's name, an address or a country. */
  #readPlace({ meaning, header, text: typed }: Cell): Site | undefined {
    if (isNowhere(typed)) return undefined;
    // Windhoek lies in NA, and Chicago only in the sales region.
    const text = this.read(typed)?.isPartial === false ? typed : typed.replace(BESIDE_NA, '');
    const plain = meaning === 'address' ? undefined : this.read(text);
    // Under the header City, Washington is not the state.
    if (plain && firstOf(plain).kind === 'state' && /city|town|locality/i.test(header)) {
      const { country } = firstOf(plain).area ?? {};
      const isCity = ({ kind, weight, area }: FoundPlace): boolean =>
        kind === 'city' && weight >= LARGE_CITY && area?.country === country;
      return (plain.places.some(isCity) ? narrowed(plain, ({ kind }) => kind === 'city') : undefined) ?? plain;
    }
    if (plain && !(plain.isPartial && /\d/.test(text))) return plain;
    return (
      (/\d/.test(text) || meaning === 'address' ? this.#readAddress(text) : undefined) ??
      plain ??
      this.#readLoosely(text)
    );
  }

  /** In a column of countries CA is Canada, and in one of states it is California. */
  #readRegion(text: string, kind: 'country' | 'state', within?: Site): Site | undefined {
    const isCode = kind === 'country' && text.length === 2;
    const site = isNowhere(text) && !isCode ? undefined : this.read(text.length <= 3 ? text.toUpperCase() : text);
    const regions =
      site && narrowed(site, (place) => isRegionKind(place) && (!within || isInside(place, firstOf(within))));
    // Singapore and Hong Kong are read as cities.
    if (!regions) return kind === 'country' && site && !site.isPartial && firstOf(site).area ? site : undefined;
    return narrowed(regions, (place) => place.kind === kind) ?? regions;
  }

  /** Returns the sites that one address's cells name, the most exact first. */
  #sitesOfAddress(cells: readonly Cell[]): Site[] {
    const textsOf = (meaning: Cell['meaning']): string[] =>
      cells.filter((cell) => cell.meaning === meaning).map(({ text }) => text);
    const stateTexts = textsOf('state');
    const stated = textsOf('country')
      .map((text) => this.#readRegion(text, 'country'))
      .find(Boolean);
    const territory = stateTexts.find(
      (text) => stated && firstOf(stated).area?.country === 'US' && US_TERRITORY.test(text),
    );
    const country = territory === undefined ? stated : this.#readRegion(territory, 'country');
    const regionTexts = textsOf('region');
    const regions = regionTexts
      .filter((text) => !mayBeSalesRegion(text))
      .flatMap((text) => this.#readRegion(text, country ? 'state' : 'country', country) ?? []);
    const state =
      stateTexts.map((text) => this.#readRegion(text, 'state', country)).find(Boolean) ??
      regions.find((region) => firstOf(region).kind === 'state');
    const inCountry = (place: FoundPlace): boolean =>
      !country || place.area?.country === firstOf(country).area?.country;
    const liesInAny = (place: FoundPlace, texts: readonly string[]): boolean =>
      texts.some((text) => this.gazetteer.liesIn(place, text));
    const region = state ?? country ?? regions[0];

    const named = [
      ...cells.filter(({ meaning }) => meaning === 'city'),
      ...cells.filter(({ meaning }) => meaning === 'address'),
    ].flatMap((cell) => this.#readPlace(cell) ?? []);
    const fitting = named.flatMap((site) => {
      const local = narrowed(site, inCountry);
      if (!local) return [];
      const inState = narrowed(local, (place) => liesInAny(place, stateTexts));
      const inRegion = narrowed(inState ?? local, (place) => liesInAny(place, regionTexts));
      if (inState ?? inRegion) return inRegion ?? inState ?? [];
      // The city list and an HR system often divide a country differently, which matters only if the time differs.
      const agrees = (place: FoundPlace): boolean =>
        state?.places.some(
          (part) =>
            place.area?.country === part.area?.country && keepsSameTime(place, part) && place.weight >= LARGE_CITY,
        ) ?? true;
      return narrowed(local, agrees) ?? [];
    });
    const sites = [...fitting, ...(region ? [region] : [])];
    const stray = named.find((site) => !site.isPartial && /^(?:city|country)$/.test(firstOf(site).kind));
    if (fitting.length > 0 || !region || !stray) return sites;
    const city = firstOf(stray);
    if (!state && city.weight >= LARGE_CITY)
      return [{ ...stray, conflict: { text: region.text, place: firstOf(region) } }, region];
    // With its state given, a small town that is not in the list is likelier than a mistake.
    return [keepsSameTime(city, firstOf(region)) ? region : { ...region, conflict: { text: stray.text, place: city } }];
  }

  /** Returns what a cell of a place may mean by itself. A region that only narrows a city down has no candidates. */
  candidatesOf(cell: Cell): readonly FoundPlace[] | undefined {
    const { meaning, text } = cell;
    if (meaning === 'city' || meaning === 'address') return this.#readPlace(cell)?.places;
    if (meaning === 'region' && mayBeSalesRegion(text)) return undefined;
    const site = this.#readRegion(text, meaning === 'state' ? 'state' : 'country');
    if (meaning === 'country' && site) return site.places;
    // A state's code may be that of another country's state too.
    return site || this.gazetteer.isRegion(text) ? (text.length > 3 && site ? site.places : []) : undefined;
  }

  /** Returns every site that a row names. Work comes before home, unless home tells where in a region it is. */
  sitesOf(cells: readonly Cell[]): Site[] {
    const sites = [0, 1, 2].flatMap((site) => this.#sitesOfAddress(cells.filter((cell) => cell.site === site)));
    const [first] = sites;
    if (!first || firstOf(first).kind === 'city') return sites;
    const outer = firstOf(first);
    const isExact = (place: FoundPlace): boolean =>
      isRegionKind(outer)
        ? isInside(place, outer) && (place.kind === 'city' || (place.kind === 'state' && outer.kind === 'country'))
        : outer.kind === 'body' && place.area !== undefined;
    const exact = sites
      .slice(1)
      .map((site) => narrowed(site, isExact))
      .find(Boolean);
    return exact ? [exact, ...sites] : sites;
  }
}
