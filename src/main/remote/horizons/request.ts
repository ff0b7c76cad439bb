// From a query to the parameters of https://ssd-api.jpl.nasa.gov/doc/horizons.html.
import { msg } from '../../../shared/message.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { TRAVELLERS } from '../../engine/bodies/travellers.ts';
import type { Epochs } from '../../engine/time/epoch-range.ts';
import { julianDay } from '../../engine/time/scales.ts';
import { InputError } from '../../util/errors.ts';
import { nameKey } from '../../util/names.ts';

/** Coordinates follow Horizons' own convention of longitude. */
export interface Coordinates {
  readonly lon: number;
  readonly lat: number;
  readonly elevation: number;
  readonly body: string | number;
}

export interface QueryOptions {
  readonly quantities?: string;
  readonly airmassLessthan?: number;
  readonly solarElongation?: readonly number[];
  readonly maxHourAngle?: number;
  readonly rateCutoff?: number;
  readonly skipDaylight?: boolean;
  readonly refraction?: boolean;
  readonly extraPrecision?: boolean;
  readonly refsystem?: 'J2000' | 'ICRF' | 'B1950';
  readonly refPlane?: 'ECLIPTIC' | 'FRAME' | 'BODY EQUATOR';
  readonly vecCorr?: 'NONE' | 'LT' | 'LT+S';
  readonly vecTable?: number;
  readonly closestApparition?: boolean | string;
  readonly noFragments?: boolean;
  readonly allowLongQueries?: boolean;
}

export interface Query {
  readonly target: string | Coordinates;
  readonly origin: string | Coordinates;
  /** UT for OBSERVER, and TDB for the others. */
  readonly epochs: Epochs;
  readonly queryType: 'OBSERVER' | 'VECTORS' | 'ELEMENTS';
  readonly options: QueryOptions;
}

export type Parameters = Record<string, string | number | undefined>;

const DEFAULT_QUANTITIES = '1,2,4,10,13,14,15,17,20,45';
const MAX_URL_LENGTH = 2000;
/** Before this, Horizons reads and writes Julian dates unless told not to. */
const GREGORIAN_FROM_MS = Date.UTC(1582, 9, 15);

const yesNo = (isOn: boolean | undefined): string => (isOn ? 'YES' : 'NO');

function command({ target, options: { closestApparition, noFragments } }: Query): string {
  if (typeof target !== 'string') return `g:${target.lon},${target.lat},${target.elevation}@${target.body}`;
  const filters = [
    closestApparition && `CAP${closestApparition === true ? '' : closestApparition}`,
    noFragments && 'NOFRAG',
  ].filter(Boolean);
  // Each term of a small-body search ends in a semicolon. Without one, Horizons misses an operator.
  return filters.length === 0 ? target : `${[target.replace(/;$/, ''), ...filters].join('; ')};`;
}

function centre({ origin }: Query): Parameters {
  if (typeof origin === 'string') {
    // Horizons reads a bare word as an observatory. Three digits stay one, since 599 is both a site and Jupiter.
    const isNamed = (name: string): boolean => nameKey(name) === nameKey(origin) && !/@|^L\d$/i.test(origin);
    // A comet's designation is no centre.
    const centres = TRAVELLERS.filter(({ horizonsId }) => !horizonsId.startsWith('DES='));
    const id = centres.find(({ name, aliases }) => [name, ...aliases].some(isNamed))?.horizonsId;
    // A semicolon marks an asteroid only in COMMAND. As a centre it goes by its SPK id, 2,000,000 more than its number.
    return { CENTER: id === undefined ? origin : `500@${id.endsWith(';') ? 2_000_000 + Number.parseInt(id) : id}` };
  }
  return {
    CENTER: `coord@${origin.body}`,
    COORD_TYPE: 'GEODETIC',
    SITE_COORD: `${origin.lon},${origin.lat},${origin.elevation}`,
  };
}

function times({ epochs }: Query): Parameters {
  const firstMs = 'step' in epochs ? epochs.startMs : Math.min(...epochs);
  const calendar = { CAL_TYPE: firstMs < GREGORIAN_FROM_MS ? 'GREGORIAN' : undefined };
  if (!('step' in epochs))
    return { ...calendar, TLIST: epochs.map((ms) => Number(julianDay(ms).toFixed(9))).join("' '"), TLIST_TYPE: 'JD' };
  const [start, stop] = [epochs.startMs, epochs.stopMs].map((ms) =>
    formatInstant(ms)
      .replace('T', ' ')
      .replace(/(\.000)?Z/, ''),
  );
  return { ...calendar, START_TIME: start, STOP_TIME: stop, STEP_SIZE: `${epochs.step.count}${epochs.step.unit}` };
}

function tableSettings({ queryType, options }: Query): Parameters {
  if (queryType !== 'OBSERVER') {
    const vectors =
      queryType === 'VECTORS' ? { VEC_TABLE: options.vecTable ?? 3, VEC_CORR: options.vecCorr ?? 'NONE' } : {};
    return { REF_PLANE: options.refPlane ?? 'ECLIPTIC', OUT_UNITS: 'KM-S', ...vectors };
  }
  return {
    QUANTITIES: options.quantities ?? DEFAULT_QUANTITIES,
    CAL_FORMAT: 'BOTH',
    // Horizons rounds the start to the digits that it shows, which are minutes unless it is told.
    TIME_DIGITS: 'FRACSEC',
    ANG_FORMAT: 'DEG',
    APPARENT: options.refraction ? 'REFRACTED' : 'AIRLESS',
    EXTRA_PREC: yesNo(options.extraPrecision),
    SKIP_DAYLT: yesNo(options.skipDaylight),
    AIRMASS: options.airmassLessthan,
    SOLAR_ELONG: options.solarElongation?.join(','),
    LHA_CUTOFF: options.maxHourAngle,
    ANG_RATE_CUTOFF: options.rateCutoff,
  };
}

export function toUrl(baseUrl: string, parameters: Parameters): string {
  const pairs = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=%27${encodeURIComponent(value).replaceAll("'", '%27')}%27`,
  );
  return `${baseUrl}?format=json&${pairs.join('&')}`;
}

export function queryUrl(baseUrl: string, query: Query): string {
  const url = toUrl(baseUrl, {
    COMMAND: command(query),
    EPHEM_TYPE: query.queryType,
    OBJ_DATA: 'NO',
    CSV_FORMAT: 'YES',
    REF_SYSTEM: query.options.refsystem === 'B1950' ? 'B1950' : 'ICRF',
    ...centre(query),
    ...times(query),
    ...tableSettings(query),
  });
  if (url.length <= MAX_URL_LENGTH || query.options.allowLongQueries) return url;
  const reason = msg(
    'That makes a URL of {count} characters, and Horizons may cut one of over {limit}. Give fewer epochs, or a range.',
    { count: url.length, limit: MAX_URL_LENGTH },
  );
  throw new InputError('url_too_long', reason, 'epochs');
}
