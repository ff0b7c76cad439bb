import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { mod } from '../math/numbers.ts';
import type { Holiday, SubstituteRule } from './correction.ts';

/** 1970-01-01 was a Thursday. */
const weekdayOf = (day: number): WeekdayId => WEEKDAY_IDS[mod(day + 3, 7)] as WeekdayId;

/** Returns the work days that are given off for the holidays that fall on a weekend. */
export function substituteDays(
  holidays: readonly Holiday[],
  rule: SubstituteRule,
  weekend: readonly WeekdayId[],
): Holiday[] {
  const { to, on = weekend, of, oncePerWeekend, forOverlaps } = rule;
  const days = holidays
    .filter(({ isDayOff, fromMs }) => isDayOff && fromMs === 0)
    .flatMap((holiday) =>
      Array.from({ length: holiday.dayCount }, (_, index) => ({ ...holiday, day: holiday.day + index })),
    )
    .sort((a, b) => a.day - b.day);
  const taken = new Set(days.map(({ day }) => day));
  const isWeekend = (day: number): boolean => weekend.includes(weekdayOf(day));

  const substitutes: Holiday[] = [];
  let lastLostDay = -Infinity;
  for (const [index, holiday] of days.entries()) {
    const { day, name } = holiday;
    const previous = days[index - 1];
    const isShared = previous?.day === day;
    const isLost = isShared ? forOverlaps && previous.name !== name : on.includes(weekdayOf(day));
    if (!isLost || holiday.isSubstitute || of?.test(name) === false) continue;
    if (oncePerWeekend && day - lastLostDay === 1) continue;
    lastLostDay = day;
    // A day for an overlap comes before it, unless the day after it joins up with the weekend.
    const isEarlier = isWeekend(day)
      ? !isWeekend(day - 1)
      : !isWeekend(day - 1) && (isWeekend(day + 1) || !isWeekend(day + 2));
    const step = to === 'nearest' && isEarlier ? -1 : 1;
    let substitute = day;
    while (taken.has(substitute) || isWeekend(substitute)) substitute += step;
    taken.add(substitute);
    substitutes.push({
      ...holiday,
      name: `${name} (substitute day)`,
      day: substitute,
      dayCount: 1,
      isSubstitute: true,
      isExpected: holiday.isExpected ?? rule.isExpected,
    });
  }
  return substitutes;
}
