import { msg } from '../../../../shared/message.ts';
import type { HolidayGap } from '../correction.ts';

/** This is the source of most corrections: github.com/vacanza/holidays, whose country files cite the laws. */
export const VACANZA = 'vacanza/holidays 0.102';

export const FORECASTS = `date-holidays, whose dates run past the last official list in ${VACANZA}`;

/** These are the words for days that a government gives out year by year. */
export const BRIDGE_DAYS: HolidayGap = (values) =>
  msg('The bridge days are not known for {country} after {year}.', values);
export const BRIDGE_AND_WORKED_DAYS: HolidayGap = (values) =>
  msg('The bridge days and worked weekends are not known for {country} after {year}.', values);

/** Gives one name to a list of rules that commas part. */
export function each(name: string, rules: string): Record<string, string> {
  return Object.fromEntries(rules.split(', ').map((rule) => [rule, name]));
}
