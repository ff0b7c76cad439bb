import { msg, placeNamed, type Message } from '../../../shared/message.ts';
import { covers, type Correction } from './correction.ts';
import { CORRECTIONS, COUNTRIES_WITHOUT_HOLIDAYS } from './corrections.ts';

/** These are the years that the table holds, and that the corrections are meant for. */
export const HOLIDAY_TABLE_YEARS = { first: 2020, last: 2050 };

/** Says what is not known about a region's holidays in a year, if anything. */
export function holidayGapIn(code: string, countryName: string, year: number): Message | undefined {
  const country = placeNamed(countryName);
  if (COUNTRIES_WITHOUT_HOLIDAYS.includes(code))
    return msg('No public holidays are known for {country}, so none are counted.', { country });
  const { first, last } = HOLIDAY_TABLE_YEARS;
  if (year < first || year > last)
    return msg('Holidays before {first} and after {last} are not fully known.', { first, last });
  const hasRunOut = ({ knownThrough }: Correction): boolean => knownThrough !== undefined && year > knownThrough.year;
  const known = CORRECTIONS.find((correction) => hasRunOut(correction) && covers(correction, code))?.knownThrough;
  return known && known.gap({ country, year: known.year });
}
