import { holidayNamed, msg, quoted, sentences, type Message, type Sayable } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { closestName, nameKey } from '../../util/names.ts';
import { countUpTo } from '../math/numbers.ts';
import { parseInstant } from '../time/instant.ts';

export interface DayOff {
  readonly name: string;
  /** The time of day at which it begins; 0 but for a half holiday. */
  readonly fromMs: number;
  /** A holiday that ends before midnight has the time of day at which it does. */
  readonly untilMs?: number;
  /** An expected day rests on a sighting or a decree that is not known yet. */
  readonly isExpected?: true;
  /** The expected day is one of the Islamic calendar. */
  readonly awaitsSighting?: true;
}

/** `day` counts civil days from 1970-01-01. */
export type DaysOff = (day: number) => DayOff | undefined;

export interface HolidayRegion {
  /** `US`, `DE-BY`. */
  readonly code: string;
  readonly name: string;
}

export interface HolidaySource {
  has(code: string): boolean;
  regions(): readonly HolidayRegion[];
  /** Returns those of a country's states and provinces whose holidays differ from its own. */
  distinctRegions(country: string): readonly HolidayRegion[];
  of(code: string): DaysOff;
  /** Returns the weekend days that are worked in exchange for a bridge day. */
  workedDays(code: string): ReadonlySet<number>;
  /** Says in a sentence what is not known about a year's holidays, if anything. */
  gapIn(code: string, year: number): Message | undefined;
}

/** These are the public holidays that one place keeps. */
export interface HolidayCalendar {
  readonly daysOff: DaysOff;
  readonly workedDays: ReadonlySet<number>;
  gapIn(year: number): Message | undefined;
}

const OTHER_NAMES = new Map([
  ['UK', 'GB'],
  ['USA', 'US'],
  ['UNITED-STATES', 'US'],
  ['UAE', 'AE'],
]);

/** Takes a code in any letter case, or a country's English name. */
export function findHolidayRegion(source: HolidaySource, text: string): string {
  const typed = text
    .trim()
    .toUpperCase()
    .replace(/[\s._/]+/g, '-');
  const code = OTHER_NAMES.get(typed) ?? typed;
  if (source.has(code)) return code;
  const regions = source.regions();
  const countries = regions.filter((region) => !region.code.includes('-'));
  const isNamed = ({ name }: HolidayRegion): boolean => nameKey(name) === nameKey(text);
  const parts = countries.some(isNamed) ? [] : regions.filter(isNamed);
  const named = parts.length === 1 ? parts[0] : countries.find(isNamed);
  if (named) return named.code;
  const siblings = regions.map((region) => region.code).filter((other) => other.startsWith(`${code.split('-')[0]}-`));
  const guess = closestName(
    text,
    countries.map(({ name }) => name),
  );
  const fix =
    siblings.length > 0
      ? msg('That country has: {codes}.', { codes: siblings.join(', ') })
      : sentences(
          msg('Use a code such as US or DE-BY; holiday_regions lists them.'),
          guess !== undefined && msg('Or did you mean {name}?', { name: guess }),
        );
  throw new InputError(
    'unknown_holidays',
    sentences(msg('No holidays are known for {text}.', { text: quoted(text) }), fix),
  );
}

/** The first and last day of `2026-12-24` or `2026-12-24/2026-12-31`. */
export function parseDays(text: string): [first: number, last: number] {
  const ends = /^\s*\d{4}-/.test(text) ? text.split(/\s*(?:\/|\.\.|–| to )\s*/, 2) : [text];
  const [first = 0, last = first] = ends.map((date) => Math.floor(parseInstant(date) / DAY_MS));
  if (last < first)
    throw new InputError('out_of_range', msg('The days {text} end before they start.', { text: quoted(text) }));
  return [first, last];
}

export function normalizeDays(text: string): string {
  return [...new Set(parseDays(text))].map(isoDate).join('/');
}

export const OWN_DAY_OFF: DayOff = { name: 'Day off', fromMs: 0 };

export const dayOffNamed = (off: DayOff): Sayable => (off === OWN_DAY_OFF ? msg('Day off') : holidayNamed(off.name));

export function ownDaysOff(texts: readonly string[]): DaysOff {
  const ranges = texts.map(parseDays).sort((a, b) => a[0] - b[0]);
  const firsts = ranges.map(([first]) => first);
  let latest = -Infinity;
  const lastsSoFar = ranges.map(([, last]) => (latest = Math.max(latest, last)));
  return (day) => ((lastsSoFar[countUpTo(firsts, day) - 1] ?? -Infinity) >= day ? OWN_DAY_OFF : undefined);
}
