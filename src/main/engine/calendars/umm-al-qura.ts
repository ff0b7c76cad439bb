// Temporal takes this calendar from the runtime's ICU, so it comes from a library that carries the table itself.
import { CalendarDate, IslamicUmalquraCalendar } from '@internationalized/date';
import { msgWithId } from '../../../shared/message.ts';
import { ISLAMIC_MONTHS } from './month-names.ts';
import { monthlyCalendar, type MonthlyRules } from './monthly.ts';

const JULIAN_DAY_NUMBER_OF_RD_ZERO = 1_721_425;
/** The table holds these years. */
const [FIRST_YEAR, LAST_YEAR] = [1300, 1599];

const table = new IslamicUmalquraCalendar();
const monthStart = (year: number, month: number): CalendarDate => new CalendarDate(table, year, month, 1);

const rules: MonthlyRules = {
  monthsInYear: () => 12,
  daysInMonth: (year, month) => table.getDaysInMonth(monthStart(year, month)),
  firstOfMonth: (year, month) => table.toJulianDay(monthStart(year, month)) - JULIAN_DAY_NUMBER_OF_RD_ZERO,
  fromRataDie(rataDie) {
    const { year, month, day } = table.fromJulianDay(rataDie + JULIAN_DAY_NUMBER_OF_RD_ZERO);
    return [year, month, day];
  },
};

export const ummAlQura = monthlyCalendar({
  id: 'islamic_umalqura',
  name: msgWithId('calendar.islamic_umalqura', 'Islamic (Umm al-Qura)'),
  rules,
  range: {
    first: rules.firstOfMonth(FIRST_YEAR, 1),
    last: rules.firstOfMonth(LAST_YEAR, 12) + rules.daysInMonth(LAST_YEAR, 12) - 1,
  },
  months: ISLAMIC_MONTHS,
  longestMonth: 30,
  epoch: 227_015,
  startOfDay: 'sunset',
  example: '1 Ramadan 1447',
});
