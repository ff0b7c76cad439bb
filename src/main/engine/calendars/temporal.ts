// The polyfill itself, never a runtime's own Temporal, so that every runtime gives the same dates whatever its ICU.
import { Temporal } from 'temporal-polyfill/full/implementation';
import { msg, msgWithId, type Message } from '../../../shared/message.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { foldName } from '../../util/names.ts';
import { mod } from '../math/numbers.ts';
import {
  COPTIC_MONTHS,
  ETHIOPIC_MONTHS,
  HEBREW_MONTHS,
  INDIAN_MONTHS,
  ISLAMIC_MONTHS,
  PERSIAN_MONTHS,
} from './month-names.ts';
import { monthlyCalendar, type MonthlyRules } from './monthly.ts';
import { withoutHebrewNumerals } from './numerals.ts';
import { gregorianRataDie } from './western.ts';

/** `firstMonth` is our number for the month with which Temporal's year starts. */
function temporalRules(calendar: string, firstMonth = 1): MonthlyRules {
  const monthsInYear = (year: number): number =>
    Temporal.PlainDate.from({ calendar, year, month: 1, day: 1 }).monthsInYear;
  const monthStart = (year: number, month: number): InstanceType<typeof Temporal.PlainDate> =>
    Temporal.PlainDate.from({ calendar, year, month: mod(month - firstMonth, monthsInYear(year)) + 1, day: 1 });
  return {
    monthsInYear,
    daysInMonth: (year, month) => monthStart(year, month).daysInMonth,
    firstOfMonth(year, month) {
      const iso = monthStart(year, month).withCalendar('iso8601');
      return gregorianRataDie(iso.year, iso.month, iso.day);
    },
    fromRataDie(rataDie) {
      const iso = wallClock((rataDie - UNIX_EPOCH_RD) * DAY_MS);
      const date = new Temporal.PlainDate(iso.year, iso.month, iso.day, calendar);
      return [date.year, ((date.month + firstMonth - 2) % date.monthsInYear) + 1, date.day];
    },
  };
}

const TISHRI = 7;
const ADAR = 12;
const hebrew = temporalRules('hebrew', TISHRI);
const persian = temporalRules('persian');

/** Released requests took a bare Adar for the first, although custom keeps Adar's feasts in the second. */
function noteOnAdar(text: string, [year = 0, month, day]: readonly number[]): Message | undefined {
  if (month !== ADAR || hebrew.monthsInYear(year) !== 13) return undefined;
  const words = foldName(withoutHebrewNumerals(text));
  const isBare =
    /(?<!first )(?:\badar?|אדר) (?:\d+(?:st|nd|rd|th)? )?\d{3}/.test(words) && !/\d.* adar 1 \d/.test(words);
  return isBare
    ? msg(
        '{year} is a leap year, with two months of Adar. Adar I is taken. For the second, in which Purim falls, write {day} Adar II {year}.',
        { year, day: day ?? 1 },
      )
    : undefined;
}

export const TEMPORAL_CALENDARS = [
  monthlyCalendar({
    id: 'hebrew',
    name: msgWithId('calendar.hebrew', 'Hebrew'),
    rules: hebrew,
    months: HEBREW_MONTHS,
    monthName: (year, month) => (month === ADAR && hebrew.monthsInYear(year) === 13 ? 'Adar I' : undefined),
    noteOn: noteOnAdar,
    longestMonth: 30,
    epoch: -1_373_427,
    startOfDay: 'sunset',
    example: '15 Nisan 5786',
  }),
  monthlyCalendar({
    id: 'islamic',
    name: msgWithId('calendar.islamic', 'Islamic (tabular)'),
    rules: temporalRules('islamic-civil'),
    months: ISLAMIC_MONTHS,
    longestMonth: 30,
    epoch: 227_015,
    startOfDay: 'sunset',
    example: '1 Ramadan 1447',
  }),
  monthlyCalendar({
    id: 'persian',
    name: msgWithId('calendar.persian', 'Persian'),
    rules: persian,
    // The polyfill's arithmetic keeps to the equinox only in these years, from March 1700 to March 2091.
    range: { first: persian.firstOfMonth(1079, 1), last: persian.firstOfMonth(1470, 1) - 1 },
    months: PERSIAN_MONTHS,
    longestMonth: 31,
    epoch: 226_896,
    startOfDay: 'midnight',
    example: '1 Farvardin 1405',
  }),
  monthlyCalendar({
    id: 'coptic',
    name: msgWithId('calendar.coptic', 'Coptic'),
    rules: temporalRules('coptic'),
    months: COPTIC_MONTHS,
    longestMonth: 30,
    epoch: 103_605,
    startOfDay: 'sunset',
    example: '29 Koiak 1742',
  }),
  monthlyCalendar({
    id: 'ethiopic',
    name: msgWithId('calendar.ethiopic', 'Ethiopic'),
    rules: temporalRules('ethiopic'),
    months: ETHIOPIC_MONTHS,
    longestMonth: 30,
    epoch: 2796,
    startOfDay: 'sunrise',
    example: '1 Meskerem 2019',
  }),
  monthlyCalendar({
    id: 'indian',
    name: msgWithId('calendar.indian', 'Indian national'),
    rules: temporalRules('indian'),
    months: INDIAN_MONTHS,
    longestMonth: 31,
    epoch: gregorianRataDie(79, 3, 22),
    startOfDay: 'midnight',
    example: '1 Chaitra 1948',
  }),
];
