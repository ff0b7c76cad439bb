// The date-holidays library, with our corrections. It takes 0.1 s to load, so it is bundled apart and asked only for
// years outside the table.
import Holidays, { type HolidaysTypes } from 'date-holidays';
import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
import { parseWallTime } from '../../shared/wall-clock.ts';
import { applyCorrection, covers, type Holiday } from '../engine/holidays/correction.ts';
import { CORRECTIONS, COUNTRIES_WITHOUT_HOLIDAYS } from '../engine/holidays/corrections.ts';
import { HINDU_FESTIVALS } from '../engine/holidays/hindu-festivals.ts';
import { THAI_FEASTS } from '../engine/holidays/thai-lunar.ts';
import type { DayOff, HolidayRegion } from '../engine/meetings/days-off.ts';
import { weekendOf } from '../engine/meetings/weekends.ts';
import { boundedCache } from '../util/memo.ts';

export function libraryRegions(): HolidayRegion[] {
  const library = new Holidays();
  const list = (names: Record<string, string> | undefined, prefix: string): HolidayRegion[] =>
    Object.entries(names ?? {}).map(([code, name]) => ({ code: (prefix + code).toUpperCase(), name }));
  const countryNames = new Intl.DisplayNames('en', { type: 'region' });
  const others = [...CORRECTIONS.flatMap(({ regions }) => regions), ...COUNTRIES_WITHOUT_HOLIDAYS]
    .filter((code) => !code.includes('-'))
    .map((code): [string, string] => [code, countryNames.of(code) ?? code]);
  return list({ ...Object.fromEntries(others), ...library.getCountries('en') }, '')
    .sort((a, b) => a.code.localeCompare(b.code, 'en'))
    .flatMap((country) => [
      country,
      ...Object.entries(library.getStates(country.code, 'en') ?? {}).flatMap(([state, name]) => [
        { code: `${country.code}-${state.toUpperCase()}`, name },
        ...list(library.getRegions(country.code, state, 'en'), `${country.code}-${state}-`),
      ]),
    ]);
}

const HIJRI_RULE = /\d (?:Muharram|Safar|Rabi|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu)\b/;

function toHoliday({ date, start, end, name, type, rule, substitute }: HolidaysTypes.Holiday): Holiday {
  // `date` is the civil day, also for a holiday whose `start` is the evening before. Its end moves along with that.
  const startMs = parseWallTime(date.slice(0, 19).replace(' ', 'T'));
  const day = Math.floor(startMs / DAY_MS);
  const endMs = startMs + Math.max(HOUR_MS, end.getTime() - start.getTime()) - day * DAY_MS;
  const isHijri = HIJRI_RULE.test(rule);
  return {
    name,
    day,
    dayCount: Math.ceil(endMs / DAY_MS),
    fromMs: startMs - day * DAY_MS,
    untilMs: endMs % DAY_MS || undefined,
    isHijri,
    isExpected: isHijri || undefined,
    isSubstitute: substitute === true || rule.startsWith('substitutes'),
    isDayOff: type === 'public',
  };
}

/** Works out a rule of the corrections for one year. Its holidays have yet to be named. */
function evaluateRule(rule: string, year: number): Holiday[] {
  const [, calendar, feast = '', offset = 0] = /^(hindu|thai) (\S+)(?: ([+-]\d+))?/.exec(rule) ?? [];
  if (calendar === undefined) {
    const library = new Holidays();
    library.setTimezone('UTC');
    if (!library.setHoliday(rule, rule)) throw new Error(`date-holidays cannot read the rule "${rule}".`);
    return library.getHolidays(year).map(toHoliday);
  }
  const daysIn = (calendar === 'hindu' ? HINDU_FESTIVALS : THAI_FEASTS)[feast];
  if (!daysIn) throw new Error(`The rule "${rule}" names no known feast.`);
  return daysIn(year).map((day) => ({
    name: rule,
    day: day + Number(offset),
    dayCount: 1,
    fromMs: 0,
    // Almanacs can differ by a day, and a government's yearly list settles which holds.
    isExpected: calendar === 'hindu' || undefined,
    isHijri: false,
    isSubstitute: false,
    isDayOff: true,
  }));
}

/** All of a country's regions share its rules, and a lunar rule is slow to work out. */
const evaluatedRules = boundedCache<Holiday[]>(5000);

function correctedHolidays(code: string, years: readonly number[]): Holiday[] {
  const [country = '', state, ...region] = code.split('-');
  const library = new Holidays(
    { country, state, region: region.join('-') || undefined },
    { timezone: 'UTC', types: ['optional', 'bank', 'public'], languages: ['en'] },
  );
  const holidaysOf = (rule: string, name: string): Holiday[] =>
    years
      .flatMap((year) => evaluatedRules(`${year} ${rule}`, () => evaluateRule(rule, year)))
      .map((holiday) => ({ ...holiday, name }));
  const weekend = weekendOf({ country, province: state && library.getStates(country, 'en')?.[state] });
  return CORRECTIONS.filter((correction) => covers(correction, code))
    .reduce(
      (holidays, correction) => applyCorrection(holidays, correction, weekend, holidaysOf),
      years.flatMap((year) => library.getHolidays(year)).map(toHoliday),
    )
    .filter(({ isDayOff }) => isDayOff);
}

/** Returns the holidays of some years by their day, counted from 1970-01-01. */
export function libraryDaysOff(code: string, firstYear: number, lastYear: number): Map<number, DayOff> {
  // A holiday can last into the next year, or be made up for in the one before.
  const years = Array.from({ length: lastYear - firstYear + 3 }, (_, index) => firstYear - 1 + index);
  const days = correctedHolidays(code, years).flatMap(({ name, day, dayCount, fromMs, untilMs, isExpected, isHijri }) =>
    Array.from({ length: dayCount }, (_, index): [number, DayOff] => [
      day + index,
      {
        name,
        fromMs: index === 0 ? fromMs : 0,
        ...(untilMs && index === dayCount - 1 && { untilMs }),
        ...(isExpected && { isExpected }),
        ...(isExpected && isHijri && { awaitsSighting: true }),
      },
    ]),
  );
  // Where two holidays share a day, the longer wins, and then one that is certain.
  const weight = ({ fromMs, untilMs = DAY_MS, isExpected }: DayOff): number => untilMs - fromMs + Number(!isExpected);
  return new Map(days.sort(([, a], [, b]) => weight(a) - weight(b)));
}
