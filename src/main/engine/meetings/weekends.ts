import type { WeekdayId } from '../../../shared/weekdays.ts';
import type { Area } from '../places/area.ts';

const FRIDAY_AND_SATURDAY = new Set([
  // These are the weekends of CLDR 48. Its Sunday alone for India and Uganda is not what offices keep.
  ...'BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE'.split(' '),
  // These are from vacanza/holidays 0.102.
  ...'BD DJ MV'.split(' '),
]);
const MALAYSIAN_STATES_OFF_ON_FRIDAY = new Set(['Kedah', 'Kelantan', 'Terengganu']);

/**
 * Afghanistan's and Iran's are from CLDR, and Brunei's, like those of the Malaysian states, from vacanza/holidays.
 * That has Sunday alone for Hong Kong, whose offices close on Saturday too.
 */
const OTHER_WEEKENDS: Partial<Record<string, readonly WeekdayId[]>> = {
  AF: ['thu', 'fri'],
  BN: ['fri', 'sun'],
  IR: ['fri'],
};

export function weekendOf({ country, province = '' }: Area): readonly WeekdayId[] {
  if (FRIDAY_AND_SATURDAY.has(country) || (country === 'MY' && MALAYSIAN_STATES_OFF_ON_FRIDAY.has(province)))
    return ['fri', 'sat'];
  return OTHER_WEEKENDS[country] ?? ['sat', 'sun'];
}
