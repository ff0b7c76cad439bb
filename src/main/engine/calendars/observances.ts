// Widely known days that are no calendar's own festivals. They are found by name, and marked in no month's grid.
import { gregorianEaster } from 'date-easter';
import { msg } from '../../../shared/message.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { parseWallTime } from '../../../shared/wall-clock.ts';
import { easterIn, festivalsOf, on, onOrBefore, shifted, years, type DayOfYear, type Festival } from './festivals.ts';
import { NYEPI_DATES } from './nyepi.ts';
import { PAWUKON_HOLIDAYS } from './pawukon-holidays.ts';
import { daysBetween } from './recurrence.ts';
import { ALL_DAYS } from './calendar.ts';
import { gregorian, gregorianRataDie } from './western.ts';

/** Rata Die 0 was a Sunday. */
const [SUNDAY, MONDAY, THURSDAY] = [0, 1, 4];

const nth =
  (position: number, weekday: number, month: number): DayOfYear =>
  (year) =>
    onOrBefore(weekday, gregorianRataDie(year, month, 7 * position));

const fixed = (month: number, day: number): DayOfYear => on(gregorian, month, day);

function nyepi(): Festival[] {
  const days = NYEPI_DATES.map((date) => parseWallTime(date) / DAY_MS + UNIX_EPOCH_RD);
  const [first, last] = [NYEPI_DATES[0], NYEPI_DATES.at(-1)].map((date) => Number(date?.slice(0, 4))) as [
    number,
    number,
  ];
  const note = msg('Dates beyond the coming year are expected ones, which a decree may move.');
  return festivalsOf(gregorian, { range: years(first, last), note }, [
    ['Nyepi/Day of Silence/Balinese New Year', (year) => days[year - first] as number],
  ]);
}

export function observances(): Festival[] {
  const easter = easterIn(gregorian, gregorianEaster);
  const thanksgiving = nth(4, THURSDAY, 11);
  const range = years(1600, 2400);
  return [
    ...festivalsOf(gregorian, { range }, [
      ["New Year's Day/New Year/New Year's", fixed(1, 1)],
      ["Valentine's Day/Valentine's/St Valentine's Day/Saint Valentine's Day", fixed(2, 14)],
      ["International Women's Day/Women's Day", fixed(3, 8)],
      ["St Patrick's Day/St. Patrick's Day/Saint Patrick's Day/St Paddy's Day", fixed(3, 17)],
      ['Mothering Sunday', shifted(easter, -21)],
      ['Maundy Thursday/Holy Thursday', shifted(easter, -3)],
      ['Holy Saturday/Easter Saturday', shifted(easter, -1)],
      ['Whit Monday', shifted(easter, 50)],
      ['Corpus Christi Day', shifted(easter, 60)],
      ["April Fools' Day/April Fool's Day/April Fools", fixed(4, 1)],
      ['Earth Day', fixed(4, 22)],
      ['May Day', fixed(5, 1)],
      ['Cinco de Mayo', fixed(5, 5)],
      ['Juneteenth', fixed(6, 19)],
      ['Halloween', fixed(10, 31)],
      ['Bonfire Night/Guy Fawkes Night/Guy Fawkes Day', fixed(11, 5)],
      ['Veterans Day/Remembrance Day/Armistice Day', fixed(11, 11)],
      ['Black Friday', shifted(thanksgiving, 1)],
      ['Cyber Monday', shifted(thanksgiving, 4)],
      ['Christmas Eve/Xmas Eve', fixed(12, 24)],
      ['Boxing Day', fixed(12, 26)],
      ["New Year's Eve/NYE/Hogmanay", fixed(12, 31)],
      ['Canadian Thanksgiving', nth(2, MONDAY, 10)],
      ['Martin Luther King Day/MLK Day/Martin Luther King Jr. Day/Martin Luther King Jr Day', nth(3, MONDAY, 1)],
      ["Presidents' Day/President's Day", nth(3, MONDAY, 2)],
      ['Groundhog Day', fixed(2, 2)],
      ['Burns Night', fixed(1, 25)],
      ['Australia Day', fixed(1, 26)],
      ['Waitangi Day', fixed(2, 6)],
      ["St David's Day", fixed(3, 1)],
      ['Pi Day', fixed(3, 14)],
      ["St George's Day", fixed(4, 23)],
      ['Anzac Day', fixed(4, 25)],
      ['Canada Day', fixed(7, 1)],
      ['Bastille Day', fixed(7, 14)],
      ["St Andrew's Day", fixed(11, 30)],
      ['Kwanzaa', fixed(12, 26)],
      ['Trinity Sunday', shifted(easter, 56)],
    ]),
    ...festivalsOf(gregorian, { range, keptIn: 'the United States' }, [
      ['Thanksgiving/Thanksgiving Day', thanksgiving],
      ["Mother's Day", nth(2, SUNDAY, 5)],
      ["Father's Day", nth(3, SUNDAY, 6)],
      ['Memorial Day', (year) => onOrBefore(MONDAY, gregorianRataDie(year, 5, 31))],
      ['Independence Day', fixed(7, 4)],
      ['Labor Day/Labour Day', nth(1, MONDAY, 9)],
      ['Columbus Day', nth(2, MONDAY, 10)],
    ]),
    ...nyepi(),
    ...PAWUKON_HOLIDAYS.map(({ name, aliases, recurrence }): Festival => ({
      ...{ name, aliases, range: ALL_DAYS, beginsOnEve: false },
      note: () => undefined,
      lastDay: (first) => first,
      daysIn: ({ first, last }) => daysBetween(recurrence, first, last),
    })),
  ];
}

export const isObservance = (name: string): boolean => observances().some((each) => each.name === name);
