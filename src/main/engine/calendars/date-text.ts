// Dates of a year, a month and a day, as people type them.
import { msg } from '../../../shared/message.ts';
import { WEEKDAY_NAMES } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { foldName } from '../../util/names.ts';
import { refuseAmbiguousDate } from '../time/instant.ts';
import { findMonth, type MonthNames } from './month-names.ts';
import { withLatinDigits, withoutHebrewNumerals } from './numerals.ts';

const BEFORE_ERA = /\s*\bb\.? ?c\.?(?: ?e\.?)?$/i;
const OTHER_ERA =
  /\s*\b(?:c\.? ?e|a\.? ?[dhmp]|s\.? ?h|h\.? ?s|hijri|saka)\.?$|(?<=\d) ?(?:h|[هقش][ـ\u200c\u200d]?(?:\.? ?[قش])?)\.?$|^a\.?d\.? /i;
const YEAR = String.raw`(?<year>[+-]?\d{1,6})`;
const NUMERIC_FORMS = [
  String.raw`(?<year>[+-]\d{1,6}|\d{3,6})[-/. ](?<month>\d\d?)[-/. ](?<day>\d\d?)`,
  String.raw`(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>-?\d{3,6})`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
].map((form) => new RegExp(`^${form}$`));
const NAMED_FORMS = [
  String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of)?[ -](?<name>\D+?)(?: |(?<! )-)${YEAR}`,
  String.raw`(?<name>\D+) (?<day>\d\d?)(?:st|nd|rd|th)? ${YEAR}`,
  String.raw`(?<name>\D+?) ${YEAR}`,
  // Some months come in pairs, and have a number of their own: Adar 2, Rabi 1.
  String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of)?[ -](?<name>\D+?[ -]?[12])(?: |(?<! )-)${YEAR}`,
  String.raw`(?<name>\D+ [12]) (?<day>\d\d?)(?:st|nd|rd|th)? ${YEAR}`,
  String.raw`(?<name>\D+ [12]) ${YEAR}`,
].map((form) => new RegExp(`^${form}$`, 'i'));

function withoutWeekday(text: string): string {
  const [first = '', ...rest] = text.split(' ');
  const isWeekday =
    first.length >= 3 && WEEKDAY_NAMES.some((name) => foldName(name).startsWith(foldName(first) || '-'));
  return isWeekday ? rest.join(' ') : text;
}

/** Year, month and day; a missing month or day is the first. Years are astronomical, so 44 BCE is −43. */
export function parseYearMonthDay(written: string, months: MonthNames): number[] | undefined {
  const typed = withoutHebrewNumerals(withLatinDigits(written));
  const isBeforeEra = BEFORE_ERA.test(typed);
  const hasEra = isBeforeEra || OTHER_ERA.test(typed);
  const text = withoutWeekday(
    typed
      .replace(BEFORE_ERA, '')
      .replace(OTHER_ERA, '')
      .replaceAll('−', '-')
      .replace(/[\s,]+/g, ' ')
      .trim(),
  );
  const [first = 0, second = 0, slashedYear] = /^(\d\d?)[/-](\d\d?)[/-](\d{4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (slashedYear !== undefined && !hasEra && (first === second || Math.max(first, second) > months.length))
    return [slashedYear, Math.min(first, second), Math.max(first, second)];
  refuseAmbiguousDate(text);
  // A short year is only taken with its era: 23.05.14 could mean too many things.
  const eraForms = hasEra
    ? [new RegExp(`^${YEAR}$`), /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d\d?)$/]
    : [/^(?<year>\d{4})$/];
  const parts = [...NUMERIC_FORMS, ...NAMED_FORMS, ...eraForms]
    .map((form) => form.exec(text)?.groups)
    .find((groups) => groups && (groups.name === undefined || findMonth(months, groups.name) > 0));
  if (!parts) return undefined;
  const month = parts.name === undefined ? Number(parts.month ?? 1) : findMonth(months, parts.name);
  const year = Number(parts.year);
  if (isBeforeEra && year < 1)
    throw new InputError('out_of_range', msg('A year BCE is 1 or more, not {year}.', { year }));
  return [isBeforeEra ? 1 - year : year, month, Number(parts.day ?? 1)];
}
