import { monthNamed, msg, weekdayNamed, type MessageValue } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { mod } from '../math/numbers.ts';
import { ALL_DAYS, requireWithin, type CalendarDate, type LinearCalendar } from './calendar.ts';
import { parseYearMonthDay } from './date-text.ts';
import type { MonthNames } from './month-names.ts';

export type YearMonthDay = [year: number, month: number, day: number];

/** The arithmetic of a calendar of years, months and days. */
export interface MonthlyRules {
  fromRataDie(rataDie: number): YearMonthDay;
  firstOfMonth(year: number, month: number): number;
  daysInMonth(year: number, month: number): number;
  monthsInYear(year: number): number;
}

interface Definition extends Pick<LinearCalendar, 'id' | 'name' | 'epoch' | 'startOfDay' | 'example' | 'noteOn'> {
  readonly rules: MonthlyRules;
  readonly months: MonthNames;
  readonly longestMonth: number;
  readonly range?: LinearCalendar['range'];
  /** A western date is written as the reader's language has it, and with BCE before the year 1. */
  readonly isWestern?: true;
  /** Names a month whose name depends on the year. */
  monthName?(year: number, month: number): string | undefined;
}

export interface MonthlyCalendar extends LinearCalendar {
  readonly months: MonthNames;
}

function westernTexts(year: number, monthNumber: number, day: number): Pick<CalendarDate, 'text' | 'shortText'> {
  const month = monthNamed(monthNumber);
  return {
    text:
      year < 1
        ? msg('{day} {month} {year} BCE', { day, month, year: 1 - year })
        : msg('{day} {month} {year}', { day, month, year }),
    shortText: msg('{day} {month}', { day, month }),
  };
}

export function monthlyCalendar(definition: Definition): MonthlyCalendar {
  const { id, name, epoch, startOfDay, example, rules, months, longestMonth, isWestern, range = ALL_DAYS } = definition;
  const nameOf = (year: number, month: number): string =>
    definition.monthName?.(year, month) ?? months[month - 1]?.[0] ?? '';
  const shownMonth = (year: number, month: number): MessageValue =>
    isWestern ? monthNamed(month) : nameOf(year, month);
  const isBce = (year: number): boolean => isWestern === true && year < 1;
  const yearText = (year: number): MessageValue => (isBce(year) ? msg('{year} BCE', { year: 1 - year }) : year);
  return {
    ...{ kind: 'linear', id, name, epoch, startOfDay, example, range, months, noteOn: definition.noteOn },
    fields: [
      { name: 'year', min: rules.fromRataDie(range.first)[0], max: rules.fromRataDie(range.last)[0] },
      { name: 'month', min: 1, max: months.length, names: months.map(([usual = '']) => usual) },
      { name: 'day', min: 1, max: longestMonth },
    ],
    dateAt(moment) {
      const rataDie = Math.floor(moment);
      const [year, month, day] = rules.fromRataDie(rataDie);
      const weekday = mod(rataDie - 1, 7);
      const parts = [
        { field: 'month', value: month, name: shownMonth(year, month) },
        { field: 'weekday', value: weekday + 1, name: weekdayNamed(weekday) },
      ];
      const ownText = `${day} ${nameOf(year, month)}`;
      const texts = isWestern ? westernTexts(year, month, day) : { text: `${ownText} ${year}`, shortText: ownText };
      return { values: [year, month, day], ...texts, parts };
    },
    momentOf([year = 0, month = 0, day = 0]) {
      if (month === months.length && month > rules.monthsInYear(year))
        throw new InputError(
          'out_of_range',
          msg('Only a leap year has {month}: month must be from 1 to {last} in {year}.', {
            month: nameOf(year, month),
            last: month - 1,
            year: yearText(year),
          }),
        );
      requireWithin('month', month, 1, rules.monthsInYear(year), yearText(year));
      requireWithin(
        'day',
        day,
        1,
        rules.daysInMonth(year, month),
        msg('{month} {year}', { month: shownMonth(year, month), year: yearText(year) }),
      );
      return rules.firstOfMonth(year, month) + day - 1;
    },
    parse: (text) => parseYearMonthDay(text, months),
  };
}
