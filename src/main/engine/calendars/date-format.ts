// Dates in a format that the caller states: strptime's `%d.%m.%Y`, or `DD/MM/YYYY`.
import { msg, quoted, sentences, type Message } from '../../../shared/message.ts';
import { WEEKDAY_NAMES } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { mod } from '../math/numbers.ts';
import { requireWithin } from './calendar.ts';
import { findMonth } from './month-names.ts';
import type { MonthlyCalendar } from './monthly.ts';
import { gregorian, gregorianRataDie, isoWeek } from './western.ts';

const TOKENS: readonly [tokens: string, pattern: string][] = [
  ['%Y YYYY yyyy %G GGGG', String.raw`(?<year>-?\d{1,4})`],
  ['%y YY yy', String.raw`(?<shortYear>\d\d)`],
  ['%B %b MMMM MMM', String.raw`(?<name>\D+?)`],
  ['%m MM mm M', String.raw`(?<month>\d\d?)`],
  ['%d %e DD dd D d', String.raw`(?<day>\d\d?)`],
  ['%j DDD DDDD', String.raw`(?<dayOfYear>\d{1,3})`],
  ['%V WW', String.raw`(?<isoWeek>\d\d?)`],
  ['%W', String.raw`(?<mondayWeek>\d\d?)`],
  ['%U', String.raw`(?<sundayWeek>\d\d?)`],
  ['%u %w', '(?<weekday>[0-7])'],
  ['%A', String.raw`(?<weekdayName>\p{L}+)`],
  ['%a', String.raw`(?<shortWeekdayName>\p{L}+)`],
  ['%p', String.raw`\p{L}+`],
  ['%H %I %M %S', String.raw`\d\d?`],
  ['%%', '%'],
];
const PATTERNS = new Map(TOKENS.flatMap(([tokens, pattern]) => tokens.split(' ').map((token) => [token, pattern])));

type Parts = Partial<Record<string, string>>;

/** Counts from 1, Monday, to 7. */
function weekdayIn({ weekday, weekdayName, shortWeekdayName: name = weekdayName }: Parts): number | undefined {
  if (weekday !== undefined) return Number(weekday) || 7;
  if (name === undefined) return undefined;
  const number = findMonth(
    WEEKDAY_NAMES.map((each) => [each]),
    name,
  );
  if (number > 0) return number;
  throw new InputError('invalid_date', msg('{name} is no weekday. Write it in English.', { name: quoted(name) }));
}

/** Returns the day that a day of the year or a week number gives. A week with no weekday stands for its first day. */
function countedDay(year: number, parts: Parts): number {
  const first = gregorianRataDie(year, 1, 1);
  if (parts.dayOfYear !== undefined) {
    const day = Number(parts.dayOfYear);
    requireWithin(msg('The day of the year'), day, 1, gregorianRataDie(year + 1, 1, 1) - first, year);
    return first + day - 1;
  }
  if (parts.isoWeek !== undefined) return isoWeek.momentOf([year, Number(parts.isoWeek), weekdayIn(parts) ?? 1]);
  // In strptime, week 1 begins on the year's first Monday or Sunday, and the days before it are week 0.
  const startsOn = parts.mondayWeek === undefined ? 7 : 1;
  const week = Number(parts.mondayWeek ?? parts.sundayWeek);
  requireWithin('week', week, 0, 53);
  return first + mod(startsOn - first, 7) + 7 * (week - 1) + mod((weekdayIn(parts) ?? startsOn) - startsOn, 7);
}

/** Returns the year, the month and the day. */
export function parseWithFormat(text: string, format: string, calendar: MonthlyCalendar): number[] {
  const unusable = (reason: Message): InputError =>
    new InputError('invalid_format', sentences(reason, msg('Write it like %d.%m.%Y or MM/DD/YYYY.')));
  const values = { format: quoted(format) };
  const used = new Set<string>();
  const source = format.replace(format.includes('%') ? /%.?|./gs : /([A-Za-z])\1*|./gs, (token) => {
    const pattern = PATTERNS.get(token);
    if (pattern === undefined && /^%|^[A-Za-z]{2}/.test(token))
      throw unusable(msg('The format {format} has {token}, which is not known.', { ...values, token }));
    if (pattern === undefined) return token.replace(/[$()*+.?[\\\]^{|}/]/, '\\$&');
    // Each token may stand only once, which also keeps matching quick.
    if (used.has(token) || (pattern.startsWith('(') && used.has(pattern)))
      throw unusable(msg('The format {format} has {token} twice.', { ...values, token }));
    used.add(token).add(pattern);
    return pattern;
  });
  if (!/<(year|shortYear)>/.test(source)) throw unusable(msg('The format {format} has no year.', values));
  const isCounted = /<(dayOfYear|\w+Week)>/.test(source) && !source.includes('<day>');
  if (isCounted && calendar !== gregorian)
    throw unusable(msg('The format {format} counts days or weeks, which is for Gregorian dates only.', values));
  const parts = new RegExp(`^${source}$`, 'iu').exec(text.trim())?.groups;
  if (!parts)
    throw new InputError(
      'invalid_date',
      msg('{text} does not fit the format {format}.', { text: quoted(text), format: quoted(format) }),
    );
  // As in POSIX, 69 to 99 are of the last century.
  const year = parts.year === undefined ? 1969 + ((Number(parts.shortYear) + 31) % 100) : Number(parts.year);
  if (isCounted) return gregorian.dateAt(countedDay(year, parts)).values;
  const month = parts.name === undefined ? Number(parts.month ?? 1) : findMonth(calendar.months, parts.name);
  return [year, month, Number(parts.day ?? 1)];
}
