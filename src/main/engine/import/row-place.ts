// Weighs a row's zone and offset against its sites, and picks its place.
import type { Language } from '../../../shared/languages.ts';
import { listOf, msg, quoted, sentences, type Message, type MessageValue } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { InputError, unlessRefused } from '../../util/errors.ts';
import { foldName } from '../../util/names.ts';
import { describeGuess, foundName, fullName, type FoundPlace } from '../places/found-place.ts';
import { keepsSameTime } from '../places/place-text.ts';
import type { Gazetteer } from '../places/gazetteer.ts';
import type { Location } from '../places/place.ts';
import { findZone, lookUpZone } from '../time/zones.ts';
import type { Cell } from './columns.ts';
import { withOffsetSpelledOut } from './offsets.ts';
import { mayBeSalesRegion } from './sales-regions.ts';
import { distinctTimes, DOMINANCE, firstOf, isNowhere, narrowed, type Site, type SiteReader } from './sites.ts';

export interface RowContext {
  readonly gazetteer: Gazetteer;
  readonly reader: SiteReader;
  readonly nowMs: number;
  /** Hours and days are read in this language, and in English. */
  readonly language: Language;
  readonly warn: (reason: MessageValue, brief?: MessageValue) => void;
  /** Offers the places among which the user can choose. Unless the row is refused, the first was taken. */
  readonly offer: (places: readonly FoundPlace[]) => void;
}

/** A city that is not this many times the size of its namesake is not even a good guess. */
const MIN_LEAD = 3;
const MAX_CHOICES = 6;

export class AmbiguousPlace extends InputError {
  readonly brief: Message;

  constructor(text: string, choices: readonly FoundPlace[]) {
    const brief = msg('{text} is ambiguous.', { text: quoted(text) });
    super(
      'ambiguous_place',
      sentences(brief, msg('Write one of: {places}.', { places: listOf(choices.map(fullName), 'semicolon') })),
    );
    this.brief = brief;
  }
}

const isIanaName = (text: string): boolean => /[a-z]\/[a-z]/i.test(text) && !/^[A-Z]{2,5}\/[A-Z]{2,5}$/.test(text);
const isFixed = ({ location }: FoundPlace): boolean => /^(?:UTC|Etc\/|GMT)/.test(location.tz ?? '');

/** Returns a place's offsets in winter and in summer, in minutes, the standard one first. */
export function seasonalOffsets({ location: { tz } }: { readonly location: Location }, nowMs: number): number[] {
  if (tz === undefined) return [];
  const zone = findZone(tz);
  return [0, 91, 182, 273].map((days) => zone.offset(nowMs + days * DAY_MS)).sort((a, b) => a - b);
}

function settle(site: Site, { warn, offer }: RowContext): Location {
  const { text, rivals, conflict, isPartial } = site;
  const place = firstOf(site);
  const doubts = [place, ...(conflict ? [conflict.place] : []), ...rivals];
  // A namesake with the same time may still have other holidays.
  const namesakes = site.places.filter(({ kind, weight }) => kind === 'city' && weight * MIN_LEAD > place.weight);
  const all = rivals.length > 0 && place.kind === 'city' ? [...doubts, ...namesakes] : doubts;
  const choices = [...new Map(all.map((each) => [JSON.stringify(fullName(each)), each])).values()].slice(
    0,
    MAX_CHOICES,
  );
  if (choices.length > 1) offer(choices);
  if (place.kind === 'city' && rivals.some(({ kind, weight }) => kind === 'city' && weight * MIN_LEAD > place.weight))
    throw new AmbiguousPlace(text, choices);
  if (conflict)
    warn(
      msg('{text} and {other} do not fit together. {place} is taken.', {
        text: quoted(text),
        other: quoted(conflict.text),
        place: fullName(place),
      }),
    );
  else if (rivals.length > 0 || isPartial)
    warn(
      describeGuess(text, { place, others: [...rivals], isGuess: true }),
      rivals.length > 0 ? describeGuess(text, { place, others: [], isGuess: true }) : undefined,
    );
  return place.location;
}

/** EST is also the code of Estonia, but not in a column of zones. */
function readZoneText(text: string, reader: SiteReader): Site | undefined {
  const site = isNowhere(text) ? undefined : reader.read(text);
  return site && firstOf(site).kind === 'zone'
    ? narrowed(site, ({ kind }) => kind === 'zone' || kind === 'offset')
    : site;
}

/** Reads the row's best zone cell. An offset beside it picks among the meanings of an abbreviation. */
function readZone(cells: readonly Cell[], { reader, warn }: RowContext, hasSite: boolean): Site | undefined {
  const doubts: Message[] = [];
  const spelled = (meanings: RegExp): string[] =>
    cells
      .filter(({ meaning }) => meanings.test(meaning))
      .map(({ text }) => withOffsetSpelledOut(text, (doubt) => doubts.push(doubt)));
  const zones = spelled(/^zone$/).flatMap((text) => readZoneText(text, reader) ?? []);
  const [offset] = spelled(/^(?:offset|tzOffset)$/).flatMap((text) => reader.read(text) ?? []);
  const named = zones.find((zone) => !isFixed(firstOf(zone))) ?? zones[0];
  const zone = named ?? offset;
  if (!hasSite && zone && isFixed(firstOf(zone))) doubts.slice(0, 1).forEach((doubt) => warn(doubt));
  if (!named || !offset || isIanaName(named.text) || !isFixed(firstOf(offset))) return zone;
  if (isFixed(firstOf(named))) return named;
  return reader.read(`${named.text} (${offset.text})`) ?? named;
}

/** Returns the site's candidates that keep the zone's time, or failing that those that people call by its name. */
function fitting(site: Site, zone: Site, nowMs: number): Site | undefined {
  const exact = narrowed(site, (place) => zone.places.some((other) => keepsSameTime(place, other)));
  if (isIanaName(zone.text) && !isFixed(firstOf(zone))) {
    // London beside America/New_York is likelier an office in England than a home in Ontario.
    const isLikely = ({ kind, weight, location }: FoundPlace): boolean =>
      kind !== 'city' || weight * DOMINANCE > firstOf(site).weight || location.tz === firstOf(zone).location.tz;
    return exact && narrowed(exact, isLikely);
  }
  // People in London write GMT all year, and those in Phoenix or Bogotá call their zone Mountain or EST.
  const loose = narrowed(site, (place) => {
    const offsets = seasonalOffsets(place, nowMs);
    return zone.places.some((other) => {
      const [standard = NaN] = seasonalOffsets(other, nowMs);
      return isFixed(other) ? offsets.includes(standard) : offsets[0] === standard;
    });
  });
  if (!loose) return exact;
  if (!isFixed(firstOf(zone))) return exact && firstOf(exact).weight >= firstOf(loose).weight ? exact : loose;
  // In a country of several zones, UTC-7 means the one whose standard time that is.
  const [offset] = seasonalOffsets(firstOf(zone), nowMs);
  const standard = narrowed(loose, (place) => seasonalOffsets(place, nowMs)[0] === offset);
  return firstOf(loose).kind === 'city' ? loose : (standard ?? loose);
}

function fromZoneAndSites(zone: Site, sites: readonly [Site, ...Site[]], context: RowContext): Location {
  const { warn, offer, nowMs } = context;
  const zonePlace = firstOf(zone);
  const decides = isIanaName(zone.text) && !/^Etc\//i.test(zone.text);
  const [main] = sites;
  const mainPlace = firstOf(main);
  const fits = sites.map((site) => fitting(site, zone, nowMs));
  const fit = fits.find((site) => site && firstOf(site).kind === 'city') ?? fits.find(Boolean);
  const isContradicted =
    fits[0] === undefined && (fit === undefined || firstOf(fit).kind !== 'city') && !main.isPartial;

  // An abbreviation or an offset has several meanings, or is a program's default, so a well-known city outweighs it.
  if (isContradicted && !decides && mainPlace.kind === 'city' && main.rivals.length === 0) {
    offer([mainPlace, fit ? firstOf(fit) : zonePlace]);
    warn(
      msg('{text} does not fit {place}. The zone of {place}, {zone}, is taken.', {
        text: quoted(zone.text),
        place: foundName(mainPlace),
        zone: mainPlace.location.tz ?? '',
      }),
    );
    return mainPlace.location;
  }
  if (isContradicted && mainPlace.location.tz) {
    const taken = fit ? firstOf(fit) : zonePlace;
    offer([decides ? { ...zonePlace, location: withSite(zonePlace, taken) } : taken, mainPlace]);
    warn(
      msg("{place} is in {zone}, but the row's zone, {rowZone}, is taken.", {
        place: foundName(mainPlace),
        zone: mainPlace.location.tz,
        rowZone: (decides ? zonePlace : taken).location.tz ?? '',
      }),
    );
  }
  if (!fit) return isContradicted ? zonePlace.location : settle(zone, context);

  const place = firstOf(fit);
  const namesake = firstOf(sites[fits.indexOf(fit)] ?? main);
  if (!decides && !keepsSameTime(place, zonePlace)) {
    const choices = distinctTimes([place, ...fit.rivals, zonePlace]).slice(0, MAX_CHOICES);
    if (!isContradicted) offer(choices);
    warn(
      msg('{text} is taken to mean the zone of {place}, {zone}.', {
        text: quoted(zone.text),
        place: foundName(place),
        zone: place.location.tz ?? '',
      }),
    );
  } else if (place.kind === 'city' && namesake.weight > place.weight * DOMINANCE) {
    offer([place, zonePlace, namesake]);
    warn(
      msg("{text} is taken to be {place}, which fits the row's zone.", {
        text: quoted(fit.text),
        place: fullName(place),
      }),
    );
  }
  return decides ? withSite(zonePlace, place) : place.location;
}

/** A named zone stays as it is written, and takes the site's week and holidays. Only a city has exact coordinates. */
function withSite({ location: zone }: FoundPlace, { kind, location }: FoundPlace): Location {
  return { ...location, ...(kind !== 'city' && { latitude: undefined, longitude: undefined }), tz: zone.tz };
}

function refuseUnknown(cells: readonly Cell[], { reader, offer }: RowContext): never {
  const cell = ['zone', 'offset', 'city', 'address', 'state', 'country', 'region']
    .map((meaning) => cells.find((each) => each.meaning === meaning))
    .find(Boolean);
  if (!cell) throw new InputError('missing_field', msg('It has no time zone, city or planet.'));
  const { text } = cell;
  if (isNowhere(text) || (cell.meaning === 'region' && mayBeSalesRegion(text)))
    throw new InputError(
      'unknown_place',
      msg('{text} does not say where it is. Give a city or a time zone.', { text: quoted(text) }),
    );
  const near = reader.suggest(text.split('/').at(-1) ?? '');
  offer(near);
  if (cell.meaning === 'zone' && isIanaName(text)) findZone(text);
  const fix = near[0] ? msg('Did you mean {name}?', { name: fullName(near[0]) }) : msg('Give a city or a time zone.');
  throw new InputError('unknown_place', sentences(msg('No place is called {text}.', { text: quoted(text) }), fix));
}

export function placeOfRow(cells: readonly Cell[], context: RowContext): Location {
  const textOf = (meaning: Cell['meaning']): string | undefined => cells.find((cell) => cell.meaning === meaning)?.text;
  const [planet, mission, zoneText] = [textOf('planet'), textOf('mission'), textOf('zone')];
  if (mission !== undefined || (planet !== undefined && foldName(planet) !== 'earth'))
    return { type: 'planet', planet, mission };
  const [main, ...others] = context.reader.sitesOf(cells);
  const zone = readZone(cells, context, main !== undefined);
  const isUnread =
    zoneText !== undefined &&
    !readZoneText(
      withOffsetSpelledOut(zoneText, () => undefined),
      context.reader,
    );
  if (isUnread && (zone ?? main))
    context.warn(msg("The zone {zone} is not known, so the row's other cells decide.", { zone: quoted(zoneText) }));
  if (zone && main && firstOf(main).kind !== 'body') return fromZoneAndSites(zone, [main, ...others], context);
  const site = main && (!zone || isFixed(firstOf(zone))) ? main : zone;
  if (site) return settle(site, context);
  if (planet !== undefined && zoneText === undefined && textOf('city') === undefined)
    return { type: 'earth', tz: 'UTC' };
  return refuseUnknown(cells, context);
}

/** In a file that Orrery wrote, a zone means just that zone, with no week or holidays of its own. */
export function exportedPlace(cells: readonly Cell[]): Location | undefined {
  const text = cells.find(({ meaning }) => meaning === 'zone')?.text;
  const zone = text === undefined ? undefined : unlessRefused(() => lookUpZone(text));
  return zone && { type: 'earth', tz: zone.name };
}
