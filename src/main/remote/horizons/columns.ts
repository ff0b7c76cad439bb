// Gives Horizons' columns lhorizon's names, in metres, seconds and degrees.
import { Info } from 'luxon';
import { twoDigits } from '../../../shared/text.ts';
import { ENGLISH } from '../../../shared/wall-clock.ts';
import { isoOf } from '../../engine/calendars/registry.ts';
import { gregorian, julian } from '../../engine/calendars/western.ts';
import { METRES_PER_AU } from '../../engine/surface/stations.ts';
import { FLAG_NAMES } from './layouts.ts';

export type Value = string | number | null;

export interface Column {
  readonly name: string;
  read(cell: string): Value;
}

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d{1,2})?$/i;

/** A number if it is one, null for `n.a.`, and otherwise the text. */
export function asSent(cell: string): Value {
  if (cell.length < 40 && NUMBER.test(cell)) return Number(cell);
  return cell === 'n.a.' ? null : cell;
}

function times(factor: number): Column['read'] {
  return (cell) => {
    const value = asSent(cell);
    return typeof value === 'number' ? value * factor : value;
  };
}

/** Decimal degrees, or three numbers of which the first counts `degreesEach`: 15 for hours. */
function angle(degreesEach: number): Column['read'] {
  return (cell) => {
    const [, sign, whole, minutes, seconds] = /^([-+]?)(\d{1,3}) (\d\d) (\d\d(?:\.\d{1,9})?)$/.exec(cell) ?? [];
    if (whole === undefined) return asSent(cell);
    return (sign === '-' ? -1 : 1) * degreesEach * (Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600);
  };
}

const MONTHS = Info.months('short', ENGLISH);

/** The first day of the Gregorian calendar. Horizons writes earlier dates in the Julian one unless it is told not to. */
const REFORM = 1582_10_15;

function isoDateOf(year: number, month: number, day: number, isMixed: boolean): string {
  const isJulian = isMixed && year * 10_000 + month * 100 + day < REFORM;
  const firstOfMonth = (isJulian ? julian : gregorian).momentOf([year, month, 1]);
  return isoOf(firstOfMonth + day - 1);
}

/** Writes `2000-Jan-01 00:00` in ISO form. `zone` is Z for UT, and empty for a scale that is not UTC. */
function isoTime(zone: string, isMixed: boolean): Column['read'] {
  return (cell) => {
    const [, era = '', year, name = '', day, time = ''] =
      /^(b|B\.C\. |A\.D\. )?(\d{4})-(\w{3})-(\d\d) (\d\d:\d\d(?::\d\d(?:\.\d+)?)?)$/.exec(cell) ?? [];
    const month = MONTHS.indexOf(name) + 1;
    if (year === undefined || month === 0) return cell;
    const isBce = /^b/i.test(era);
    // Nearly every row is of a modern date, which needs no arithmetic.
    const date =
      !isBce && year > '1582'
        ? `${year}-${twoDigits(month)}-${day}`
        : isoDateOf(isBce ? 1 - Number(year) : Number(year), month, Number(day), isMixed);
    const fullTime = time + '00:00:00.000'.slice(time.length);
    return `${date}T${fullTime.replace(/(\.\d{3})0+$/, '$1')}${zone}`;
  };
}

/** An observer table writes a range in kilometres with an exponent, and one in AU without. */
const range: Column['read'] = (cell) => times(cell.includes('E') ? 1000 : METRES_PER_AU)(cell);
const arcseconds = times(1 / 3600);

type Rule = readonly [heading: RegExp, name: string, read?: Column['read']];

function skyRules(kind: string, suffix: string): Rule[] {
  return [
    [new RegExp(String.raw`^R\.?A\.?_+\((?:${kind})\)$`), `ra_${suffix}`, angle(15)],
    [new RegExp(String.raw`^DEC_+\((?:${kind})\)$`), `dec_${suffix}`, angle(1)],
  ];
}

function timeRules(isMixed: boolean): Rule[] {
  return [
    [/^(Date_+\(UT\)|Calendar Date \(UT)/, 'time', isoTime('Z', isMixed)],
    [/^Date_+\(TT\)/, 'time_tt', isoTime('', isMixed)],
    [/^Date_+\(ZONE\)/, 'time_zone', isoTime('', isMixed)],
    [/^Calendar Date/, 'time_tdb', isoTime('', isMixed)],
  ];
}

const OBSERVER_RULES: readonly Rule[] = [
  [/^Date_+JD/, 'jd'],
  ...skyRules('ICRF|ICRF/J2000.*|ICRF/J2K|J2000.*|FK4.*|B1950.*', 'ast'),
  ...skyRules('a-app.*|airless-app.*', 'app'),
  ...skyRules('rfct-app.*|r-app.*|refract.*', 'app_r'),
  ...skyRules('ICRF-a-app.*', 'app_icrf'),
  ...skyRules('ICRF-r-app.*', 'app_icrf_r'),
  [/^Azi_+\(a-/, 'az'],
  [/^Elev_+\(a-/, 'alt'],
  [/^Azi_+\(r-/, 'az_r'],
  [/^Elev_+\(r-/, 'alt_r'],
  [/^delta$/, 'dist', range],
  [/^deldot$/, 'velocity', times(1000)],
  [/^r$/, 'sun_dist', range],
  [/^rdot$/, 'sun_velocity', times(1000)],
  [/^1-way_(down_)?LT$/, 'light_time', times(60)],
  [/^Illu%$/, 'ill'],
  [/^Ang-diam$/, 'ang_diam', arcseconds],
  [/^(ObsSub-LON|Ob-lon)$/, 'sub_lon'],
  [/^(ObsSub-LAT|Ob-lat)$/, 'sub_lat'],
  [/^(SunSub-LON|Sl-lon)$/, 'sun_sub_lon'],
  [/^(SunSub-LAT|Sl-lat)$/, 'sun_sub_lat'],
  [/^NP\.ang$/, 'npa'],
  [/^NP\.dist$/, 'np_dist', arcseconds],
  [/^T-O-M$/, 't_o_m'],
];

/** `units` is the header's `Output units`, such as `AU-D`. */
function stateRules(units: string): Rule[] {
  const metres = units.startsWith('AU') ? METRES_PER_AU : 1000;
  const seconds = /^\w+-D/.test(units) ? 86_400 : 1;
  const lowerCase = (headings: string, factor: number): Rule[] =>
    headings.split(' ').map((heading) => [new RegExp(`^${heading}$`), heading.toLowerCase(), times(factor)]);
  return [
    [/^JD/, 'jd'],
    [/^LT$/, 'light_time', times(seconds)],
    [/^RG$/, 'dist', times(metres)],
    [/^RR$/, 'velocity', times(metres / seconds)],
    ...lowerCase('X Y Z QR A AD', metres),
    ...lowerCase('VX VY VZ', metres / seconds),
    ...lowerCase('EC IN OM W Tp MA TA', 1),
    ...lowerCase('N', 1 / seconds),
    ...lowerCase('PR', seconds),
  ];
}

/** A column that has no rule keeps its heading and its unit. So does every column if `units` is null. */
export function columnsFor(headings: readonly string[], units: string | null, isMixedCalendar: boolean): Column[] {
  const rules =
    units === null
      ? []
      : [...timeRules(isMixedCalendar), ...(headings[0]?.startsWith('JD') ? stateRules(units) : OBSERVER_RULES)];
  const used = new Set<string>();
  return headings.map((heading, index) => {
    const [, usual = heading, read = asSent] = rules.find(([pattern]) => pattern.test(heading)) ?? [];
    const name = used.has(usual) || usual === '__proto__' ? `${usual}_${index}` : usual;
    used.add(name);
    return { name, read: FLAG_NAMES.includes(heading) ? String : read };
  });
}
