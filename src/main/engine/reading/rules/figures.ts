// Figures and stamps, which are written alike in every language.
import { msg, quoted } from '../../../../shared/message.ts';
import { InputError, unlessRefused } from '../../../util/errors.ts';
import { zonePlace } from '../../places/place-index.ts';
import { lookUpZone, fixedZone, parseOffsetMinutes } from '../../time/zones.ts';
import { figure, type Figure, type Match } from '../grammar.ts';
import { clockAt, withMeridiem } from '../hour-algebra.ts';
import type { ClockTime, DateDay, Slots } from '../values.ts';

type Groups = Partial<Record<string, string>>;

/** Two digits mean a year from 1970 to 2069. */
export const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);

function dateOf({ year, month, day }: Groups): DateDay {
  return {
    kind: 'date',
    year: year === undefined ? undefined : fullYear(year),
    month: Number(month),
    day: Number(day),
  };
}

function inEitherOrder({ first, second, year }: Groups, match: Match): DateDay | undefined {
  const [a, b] = [Number(first), Number(second)];
  if (Math.min(a, b) > 12 || Math.min(a, b) === 0) return undefined;
  const isSwappable = a <= 12 && b <= 12 && a !== b;
  const isDayFirst = isSwappable ? match.dateOrder === 'dmy' : a > 12;
  const parts = isDayFirst ? { day: first, month: second } : { month: first, day: second };
  const date: DateDay = { ...dateOf({ year, ...parts }), isSwappable };
  if (!isSwappable || match.dateOrder) return date;
  return match.refuse(
    date,
    new InputError(
      'ambiguous_date',
      msg('{typed} is ambiguous: day or month may come first. Write the month as a word, or as in 2026-03-16.', {
        typed: quoted(match.text),
      }),
    ),
  );
}

const DATES: Figure[] = [
  figure('day', 'yyyy-mm-dd', /(?<!\d:?)(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)(?:[T_](?=\d))?/i, dateOf),
  figure('day', 'yyyy mm dd', /(?<year>(?:19|20)\d\d) (?<month>0[1-9]|1[0-2]) (?<day>[0-3]\d)(?![:.]\d)/, dateOf),
  figure('day', 'yyyymmdd', /(?<year>(?:19|2\d)\d\d)(?<month>[01]\d)(?<day>[0-3]\d)(?:[T_](?=\d))?/i, dateOf),
  figure(
    'day',
    'dd.mm.yyyy',
    /(?<!\d[:.])(?<day>\d\d?)\. ?(?<month>\d\d?)\.(?<year> ?\d{4}|\d\d)(?![:.]\d)/,
    ({ year, day, month }) =>
      dateOf({
        year: year?.trim(),
        ...(Number(month) > 12 && Number(day) <= 12 ? { day: month, month: day } : { day, month }),
      }),
  ),
  figure('day', 'dd.mm.', /(?<!\d[:.])(?<day>\d\d?)\.(?<month>0?[1-9]|1[0-2])\.(?!\d)/, dateOf),
  figure(
    'day',
    'xx/xx/yyyy',
    /(?<!\d[:/])(?<first>\d\d?)([-/])(?<second>\d\d?)\2(?<year>\d{4}|\d\d)(?!:\d)/,
    inEitherOrder,
  ),
  figure('day', 'xx/xx', /(?<!\d[:/])(?<first>\d\d?)\/(?<second>\d\d?)(?![:/]\d| ?[ap]m\b)/i, inEitherOrder),
];

function clockOf({ hour = '', minute = '0', second }: Groups, match: Match): ClockTime {
  return clockAt(hour, Number(minute), second === undefined ? undefined : Number(second.replace(',', '.')), match);
}

const on24Hours = (groups: Groups, match: Match): ClockTime => ({ ...clockOf(groups, match), isOpen: false });

/** A time is no part of a price, a version or a longer row of figures. Logs put a colon after the year. */
const START = String.raw`(?<![$€£¥#]|\d\.|(?<!\d{3})\d:)`;
const END = String.raw`(?!%|[:.]\d)`;
const time = (form: string): RegExp => new RegExp(`${START}${form}${END}`, 'i');

const CLOCKS: Figure[] = [
  figure(
    'clock',
    'hh:mm:ss',
    time(String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d{1,9})?))?(?: ?(?:hrs|h)(?![a-zà-ž]))?`),
    clockOf,
  ),
  figure(
    'clock',
    'hh.mm',
    time(String.raw`(?<hour>[01]?\d|2[0-3]|24(?=\.00))\.(?<minute>[0-5]\d)(?: ?(?:hrs|h)(?![a-zà-ž]))?`),
    (groups, match) => ({
      ...clockOf(groups, match),
      isBare: !/h/i.test(match.text),
    }),
  ),
  figure('clock', 'hh h mm', time(String.raw`(?<hour>[01]?\d|2[0-4])(?:h(?<minute>\d\d)| ?h)`), on24Hours),
  figure('clock', 'hhmm h', time(String.raw`(?<hour>[01]\d|2[0-4])(?<minute>[0-5]\d) ?(?:hours|hrs|h)`), on24Hours),
  figure('clock', 'hhmm', time(String.raw`(?<hour>[01]?\d|2[0-3])(?<minute>[0-5]\d)`), (groups, match) => {
    const clock = groups.hour?.length === 1 ? clockOf(groups, match) : on24Hours(groups, match);
    return match.weak({ ...clock, isBare: true });
  }),
  figure('clock', 'hhmmss', /(?<=\d{8}[T_ -])(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?/i, on24Hours),
  figure('clock', 'h am', time(String.raw`(?<hour>\d\d?)(?::(?<minute>\d\d))?(?<half>am| ?pm)`), (groups, match) =>
    withMeridiem(clockOf(groups, match), /a/i.test(groups.half ?? '') ? 'am' : 'pm', match),
  ),
];

/** Unix times of these many digits are in seconds, milliseconds, microseconds and nanoseconds. */
const MS_PER_UNIT: Partial<Record<number, number>> = { 9: 1000, 10: 1000, 12: 1, 13: 1, 16: 1e-3, 19: 1e-6 };

function unixStamp({ digits = '' }: Groups): Slots | undefined {
  const scale = MS_PER_UNIT[digits.replace(/\..*/, '').length];
  return scale === undefined ? undefined : { stampMs: Math.round(Number(digits) * scale) };
}

const STAMPS: Figure[] = [
  figure('part', "Discord's stamp", /<t:(?<digits>\d{9,10})(?::\w)?>/, unixStamp),
  figure('part', 'a Unix time alone', /(?<=^\s*)@?(?<digits>\d{9,19}(?:\.\d+)?)(?=\s*$)/, unixStamp),
  // In a sentence only a stamp of these decades counts, since it could be a phone number too.
  figure(
    'part',
    'a Unix time in a sentence',
    /(?<![\w.+-])(?<digits>[12]\d{9}(?:\d{3})?(?:\.\d+)?)(?![\w-])/,
    (groups, match) => match.weak(unixStamp(groups)),
  ),
  figure(
    'part',
    'yyyymmddhhmmss',
    /(?<year>(?:19|2\d)\d\d)(?<month>[01]\d)(?<day>[0-3]\d)(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)/,
    (groups, match) => ({ days: { items: [dateOf(groups)] }, times: { items: [{ start: clockOf(groups, match) }] } }),
  ),
];

export const inZone = (text: string, tz: string): Slots => ({
  place: { text, reading: { place: zonePlace(tz), others: [], isGuess: false } },
});

function atOffset(_groups: Groups, match: Match): Slots | undefined {
  const { text } = match;
  const minutes = /^(?:Z|UTC)$/i.test(text) ? 0 : parseOffsetMinutes(text);
  if (minutes === undefined) return undefined;
  try {
    return inZone(text, fixedZone(minutes).name);
  } catch (error) {
    if (error instanceof InputError) return match.refuse(inZone(text, 'UTC'), error);
    throw error;
  }
}

const ZONES: Figure[] = [
  figure('part', 'UTC+h', /(?:UTC|GMT) ?[+-] ?\d\d?(?:[:.]?\d\d?)?(?!:| ?[ap]m\b)/i, atOffset),
  figure(
    'part',
    '+hh:mm',
    /(?:(?<=\d ?|[ap]m ?|\()|(?=\+\d\d:\d\d))\+\d\d?(?::?\d\d)?(?!:| ?(?:[smhdw]|sec|min|hr|hour|day|week)s?\b)/i,
    atOffset,
  ),
  // In 15:00-16:00 the second is the end of a range. An offset to the west has to be told from that.
  figure('part', '-hh:mm in a stamp', /(?<=:\d\d:\d\d(?:[.,]\d+)?|\dT\d\d:\d\d)-\d\d(?::?\d\d)?(?!:)/i, atOffset),
  figure('part', '-hhmm', /(?<=(?::\d\d|\d ?[ap]m) ?)-(?:0\d|1[0-2])(?:00|30)\b/i, atOffset),
  figure('part', ' -hh:mm', /(?<=(?::\d\d|\d ?[ap]m) )-(?:0\d|1[0-2]):\d\d(?!:)/i, atOffset),
  figure('part', 'Z', /(?<=\d)(?:Z|UTC)/i, atOffset),
  figure(
    'part',
    'Area/City',
    /[A-Za-z]{2,10}(?:\/[A-Za-z_]+(?:-[A-Za-z]+)*(?:[+-]\d\d?)?){1,2}/,
    (_groups, { text }) => {
      const isArea = /^(?:Af|Am|An|Ar|As|At|Au|Br|Ca|Ch|Et|Eu|In|Me|Pa|US)/i.test(text);
      const zone = isArea ? unlessRefused(() => lookUpZone(text)) : undefined;
      return zone && inZone(text, zone.name);
    },
  ),
];

const OTHERS: Figure[] = [
  figure('number', 'a decimal', /(?<![$€£¥#]|\d[.:])\d{1,6}[.,]\d+(?![.:]\d)/, (_groups, { text }) => ({
    value: Number(text.replace(',', '.')),
  })),
  figure('fraction', 'n/m', /(?<above>[1-3])[/⁄](?<below>[2-4])/, ({ above, below }) => Number(above) / Number(below)),
  figure(
    'length',
    'h h mm',
    /(?<hours>\d{1,3})h(?: (?=\d\d(?! ?\p{L})))?(?<minutes>[0-5]\d)(?![:.]\d)/iu,
    ({ hours, minutes }) => ({
      hours: Number(hours),
      minutes: Number(minutes),
    }),
  ),
  figure('year', "'yy", /'(?<year>\d\d)/, ({ year = '' }) => fullYear(year)),
  figure('part', 'a rule of RFC 5545', /(?:RRULE:)?(?:FREQ|RSCALE)=[\w=;+-]+(?:,[\w=;+-]+)*/, (_groups, { text }) => ({
    rrule: text,
  })),
  figure('idiom', 'a ratio', /(?:24\/7|\d:\d|1-1|[12]-on-[12]|1-2-1)(?![\d:/-]|\.\d)/i, () => true),
  figure('idiom', 'a price', /[$€£¥#] ?\d+(?:[.,]\d+)*|\d+(?:[.,]\d+)* ?[%€]/, () => true),
  figure('idiom', 'a phone number', /(?:\+\d{1,3}[ -])?(?:\(?\d{3}\)?[ -])?\d{3}-\d{4}(?! ?[ap]m|[:-]\d)/i, () => true),
];

export const FIGURES: readonly Figure[] = [...DATES, ...CLOCKS, ...STAMPS, ...ZONES, ...OTHERS];

/** Only a cell of work hours has these, where `8,5` is half past eight. */
export const CELL_FIGURES: readonly Figure[] = [
  figure(
    'clock',
    'decimal hours',
    /(?<!\d[.,:])\d\d?(?:,\d\d?|\.(?:\d|25|50|[6-9]\d|\d{3,}))(?![.,:]\d|(?<=-\d\d?,\d\d?)(?:-|:))/,
    (_groups, { text }) => {
      const hours = Number(text.replace(',', '.'));
      return { ms: Math.round(hours * 60) * 60_000, isOpen: hours >= 1 && hours < 12, words: text };
    },
  ),
];
