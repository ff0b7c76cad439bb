// What date-holidays lacks or has wrong is put right by a table of corrections.
import type { Message, Sayable } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { isoDate, parseWallTime, wallClock } from '../../../shared/wall-clock.ts';
import type { WeekdayId } from '../../../shared/weekdays.ts';
import type { DayOff } from '../meetings/days-off.ts';
import { substituteDays } from './substitutes.ts';

/** One occurrence of a holiday. `fromMs` belongs to its first day, and `untilMs` to its last. */
export interface Holiday extends DayOff {
  readonly day: number;
  readonly dayCount: number;
  readonly isHijri: boolean;
  readonly isSubstitute: boolean;
  /** A bank holiday or an optional one is a day off only where a correction counts it. */
  readonly isDayOff: boolean;
}

export interface SubstituteRule {
  /** `nearest` makes up for the first day of the weekend before it, and for the second after it. */
  readonly to: 'next' | 'nearest';
  /** By default each day of the country's weekend is made up for. */
  readonly on?: readonly WeekdayId[];
  /** By default every holiday is. */
  readonly of?: RegExp;
  readonly oncePerWeekend?: true;
  /** A day is also given for two holidays that share a date. */
  readonly forOverlaps?: true;
  readonly isExpected?: true;
}

/**
 * The keys are rules in the grammar of date-holidays, or `hindu diwali +1` and `thai asalha`. The values are names.
 */
type Rules = Readonly<Record<string, string>>;

/** Corrections apply in the order of the table, and the steps of each in the order of these fields. */
export interface Correction {
  /** A code covers the regions below it too. */
  readonly regions: readonly string[];
  readonly source: string;
  /** These are the first and last year in which it applies. */
  readonly since?: number;
  readonly until?: number;
  /** Offices close on the bank holidays and optional days of these names. */
  readonly count?: RegExp;
  readonly drop?: RegExp;
  readonly add?: Rules;
  /** These days are likely, but wait for a decree. */
  readonly expect?: Rules;
  /** The library's dates for these names are an almanac's forecast, so they are only expected. */
  readonly forecast?: RegExp;
  /** The Islamic days of these names tend to come a day after those of the Umm al-Qura calendar. */
  readonly sightedLater?: RegExp;
  /** The country works its Islamic days out in advance. */
  readonly isHijriFixed?: true;
  /** An expected holiday that starts on the first date was announced for the second. */
  readonly announced?: Readonly<Record<string, string>>;
  /** These take the place of the substitute days that were there. */
  readonly substitutes?: readonly SubstituteRule[];
  /** These weekend days are worked in exchange for a bridge day. */
  readonly worked?: readonly string[];
  /** After that year, some days are not known, and `gap` says which. */
  readonly knownThrough?: { readonly year: number; readonly gap: HolidayGap };
}

export type HolidayGap = (values: { country: Sayable; year: number }) => Message;

export function covers({ regions }: Correction, code: string): boolean {
  return regions.some((region) => code === region || code.startsWith(`${region}-`));
}

export const dayOfDate = (date: string): number => parseWallTime(date) / DAY_MS;

/** `holidaysOf` works a rule out for the years that `holidays` spans. */
export function applyCorrection(
  holidays: readonly Holiday[],
  correction: Correction,
  weekend: readonly WeekdayId[],
  holidaysOf: (rule: string, name: string) => Holiday[],
): Holiday[] {
  const { since = -Infinity, until = Infinity, count, drop, sightedLater, isHijriFixed, announced } = correction;
  const { add = {}, expect = {}, forecast, substitutes = [] } = correction;
  const applies = ({ day }: Holiday): boolean => {
    const { year } = wallClock(day * DAY_MS);
    return year >= since && year <= until;
  };
  const fromRules = (rules: Rules): Holiday[] =>
    Object.entries(rules)
      .flatMap(([rule, name]) => holidaysOf(rule, name))
      .filter(applies);

  const kept = holidays
    .filter((holiday) => applies(holiday) && !drop?.test(holiday.name))
    .filter(({ isSubstitute }) => !isSubstitute || substitutes.length === 0)
    .map((holiday) => (count?.test(holiday.name) ? { ...holiday, isDayOff: true } : holiday))
    .map((holiday): Holiday => (forecast?.test(holiday.name) ? { ...holiday, isExpected: true } : holiday));
  const expected = fromRules(expect).map((holiday): Holiday => ({ ...holiday, isExpected: true }));
  const dated = [...kept, ...fromRules(add), ...expected].map((holiday): Holiday => {
    if (!holiday.isExpected) return holiday;
    if (holiday.isHijri && isHijriFixed) return { ...holiday, isExpected: undefined };
    const day = holiday.day + Number(holiday.isHijri && sightedLater?.test(holiday.name) === true);
    const date = announced?.[isoDate(day)];
    return date ? { ...holiday, day: dayOfDate(date), isExpected: undefined } : { ...holiday, day };
  });
  return [
    ...holidays.filter((holiday) => !applies(holiday)),
    ...substitutes.reduce((all, rule) => [...all, ...substituteDays(all, rule, weekend)], dated),
  ];
}
