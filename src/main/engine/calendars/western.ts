import { Info } from 'luxon';
import { msgWithId, weekdayNamed } from '../../../shared/message.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { ENGLISH, wallClock, WEEKDAY_NAMES } from '../../../shared/wall-clock.ts';
import { mod } from '../math/numbers.ts';
import { civilDay } from '../time/civil-date.ts';
import { ALL_DAYS, requireWithin, type LinearCalendar } from './calendar.ts';
import { monthlyCalendar, type MonthlyRules, type YearMonthDay } from './monthly.ts';

const MONTHS = Info.months('long', ENGLISH).map((name) => [name]);

function twelveMonths(
  fromRataDie: MonthlyRules['fromRataDie'],
  firstOfMonth: MonthlyRules['firstOfMonth'],
): MonthlyRules {
  return {
    fromRataDie,
    firstOfMonth,
    monthsInYear: () => 12,
    daysInMonth: (year, month) =>
      firstOfMonth(year + Math.floor(month / 12), (month % 12) + 1) - firstOfMonth(year, month),
  };
}

export function gregorianRataDie(year: number, month: number, day: number): number {
  return civilDay(year, month, day) + UNIX_EPOCH_RD;
}

function gregorianDate(rataDie: number): YearMonthDay {
  const { year, month, day } = wallClock((rataDie - UNIX_EPOCH_RD) * DAY_MS);
  return [year, month, day];
}

export const gregorianYear = (rataDie: number): number => gregorianDate(rataDie)[0];

const WESTERN = { months: MONTHS, longestMonth: 31, isWestern: true, startOfDay: 'midnight' } as const;

export const gregorian = monthlyCalendar({
  ...WESTERN,
  id: 'gregorian',
  name: msgWithId('calendar.gregorian', 'Gregorian'),
  epoch: 1,
  example: '23.05.2014',
  rules: twelveMonths(gregorianDate, (year, month) => gregorianRataDie(year, month, 1)),
});

// Counted from March, so that the leap day ends the year. Any five months from March then have 153 days.
const JULIAN_MARCH_OF_YEAR_ZERO = -307;

function julianFirstOfMonth(year: number, month: number): number {
  const marchYear = month < 3 ? year - 1 : year;
  return (
    JULIAN_MARCH_OF_YEAR_ZERO + Math.floor((1461 * marchYear) / 4) + Math.floor((153 * mod(month - 3, 12) + 2) / 5)
  );
}

function julianDate(rataDie: number): YearMonthDay {
  const marchYear = Math.floor((4 * (rataDie - JULIAN_MARCH_OF_YEAR_ZERO) + 3) / 1461);
  const month = ((Math.floor((5 * (rataDie - julianFirstOfMonth(marchYear, 3)) + 2) / 153) + 2) % 12) + 1;
  const year = month < 3 ? marchYear + 1 : marchYear;
  return [year, month, rataDie - julianFirstOfMonth(year, month) + 1];
}

export const julian = monthlyCalendar({
  ...WESTERN,
  id: 'julian',
  name: msgWithId('calendar.julian', 'Julian'),
  epoch: -1,
  example: '15 March 44 BCE',
  rules: twelveMonths(julianDate, julianFirstOfMonth),
});

/** Week 1 is the one that holds 4 January. */
function firstMonday(year: number): number {
  const fourth = gregorianRataDie(year, 1, 4);
  return fourth - mod(fourth - 1, 7);
}

export const isoWeek: LinearCalendar = {
  kind: 'linear',
  id: 'iso',
  name: msgWithId('calendar.iso', 'ISO week'),
  epoch: 1,
  startOfDay: 'midnight',
  example: '2026-W12-1',
  range: ALL_DAYS,
  fields: [
    { name: 'year', min: -9999, max: 9999 },
    { name: 'week', min: 1, max: 53 },
    { name: 'day', min: 1, max: 7, names: WEEKDAY_NAMES },
  ],
  dateAt(moment) {
    const day = mod(Math.floor(moment) - 1, 7) + 1;
    const thursday = Math.floor(moment) - day + 4;
    const [year] = gregorianDate(thursday);
    const week = Math.floor((thursday - firstMonday(year)) / 7) + 1;
    const shortText = `W${String(week).padStart(2, '0')}-${day}`;
    return {
      values: [year, week, day],
      text: `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}-${shortText}`,
      shortText,
      parts: [{ field: 'day', value: day, name: weekdayNamed(day - 1) }],
    };
  },
  momentOf([year = 0, week = 0, day = 0]) {
    requireWithin('week', week, 1, (firstMonday(year + 1) - firstMonday(year)) / 7, year);
    return firstMonday(year) + (week - 1) * 7 + day - 1;
  },
  parse(text) {
    const [, year, week, day = '1'] = /^([+-]?\d{1,6})[- ]?W(\d\d?)(?:[- ]?(\d))?$/i.exec(text) ?? [];
    return year === undefined ? undefined : [year, week, day].map(Number);
  },
};
