// The Chinese calendar by the rules of GB/T 33661-2017, from the true new Moons and solar terms.
import { SearchMoonPhase, SearchSunLongitude } from 'astronomy-engine';
import { msg, msgWithId, sentences, type Message } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { memoize } from '../../util/memo.ts';
import { astroTime, foundMs } from '../bodies/astro-time.ts';
import { mod } from '../math/numbers.ts';
import { requireWithin, type LinearCalendar } from './calendar.ts';
import { gregorianRataDie, gregorianYear } from './western.ts';

export const CHINESE_YEARS = { first: 1900, last: 2199 };

/** Until 1929 the calendar kept the mean time of Beijing, at 116° 25′ east. */
const offsetMs = (utcMs: number): number => (utcMs < Date.UTC(1929, 0) ? (116 + 25 / 60) / 15 : 8) * HOUR_MS;
const dayInChina = (utcMs: number): number => Math.floor((utcMs + offsetMs(utcMs)) / DAY_MS) + UNIX_EPOCH_RD;

/** Returns the day on which the Sun reaches a longitude, counted on from the March equinox of a year. */
export function solarTermDay(year: number, longitudeDeg: number): number {
  const roughMs = Date.UTC(year, 2, 20) + (longitudeDeg / 360) * 365.25 * DAY_MS;
  return dayInChina(foundMs(SearchSunLongitude(mod(longitudeDeg, 360), astroTime(roughMs - 10 * DAY_MS), 20)));
}

function newMoonOnOrBefore(rataDie: number): number {
  const endMs = (rataDie + 1 - UNIX_EPOCH_RD) * DAY_MS;
  return dayInChina(foundMs(SearchMoonPhase(0, astroTime(endMs - offsetMs(endMs)), -31)));
}

interface Month {
  readonly year: number;
  readonly month: number;
  readonly isLeap: boolean;
  readonly first: number;
  readonly days: number;
}

const WINTER_SOLSTICE_DEG = 270;
const SOLSTICE_MONTH = 11;

/** Lists the months from the one with the winter solstice of the year before, up to the one with this year's. */
const monthsBetweenSolstices = memoize((year: number): Month[] => {
  const majorTerms = Array.from({ length: 13 }, (_, index) => solarTermDay(year - 1, WINTER_SOLSTICE_DEG + 30 * index));
  const end = newMoonOnOrBefore(majorTerms[12] as number);
  const spans: { first: number; days: number }[] = [];
  for (let first = newMoonOnOrBefore(majorTerms[0] as number); first < end;) {
    const next = newMoonOnOrBefore(first + 35);
    spans.push({ first, days: next - first });
    first = next;
  }
  // Of thirteen months, the first that has no major solar term repeats the number of the one before it.
  const leapIndex =
    spans.length === 13
      ? spans.findIndex(({ first, days }) => !majorTerms.some((term) => term >= first && term < first + days))
      : Infinity;
  return spans.map((span, index) => {
    const count = SOLSTICE_MONTH + index - Number(index >= leapIndex);
    return { ...span, year: count > 12 ? year : year - 1, month: ((count - 1) % 12) + 1, isLeap: index === leapIndex };
  });
});

/** These hold every day of a Gregorian year, and every month of the Chinese year that begins in it. */
const monthsAround = (year: number): Month[] => [year, year + 1].flatMap((each) => monthsBetweenSolstices(each));

const STEMS = 'Jia Yi Bing Ding Wu Ji Geng Xin Ren Gui'.split(' ');
const BRANCHES = 'zi chou yin mao chen si wu wei shen you xu hai'.split(' ');
const ELEMENTS = [
  msgWithId('zodiac.wood', 'Wood'),
  msgWithId('zodiac.fire', 'Fire'),
  msgWithId('zodiac.earth', 'Earth'),
  msgWithId('zodiac.metal', 'Metal'),
  msgWithId('zodiac.water', 'Water'),
];
const ANIMALS = [
  msgWithId('zodiac.rat', 'Rat'),
  msgWithId('zodiac.ox', 'Ox'),
  msgWithId('zodiac.tiger', 'Tiger'),
  msgWithId('zodiac.rabbit', 'Rabbit'),
  msgWithId('zodiac.dragon', 'Dragon'),
  msgWithId('zodiac.snake', 'Snake'),
  msgWithId('zodiac.horse', 'Horse'),
  msgWithId('zodiac.goat', 'Goat'),
  msgWithId('zodiac.monkey', 'Monkey'),
  msgWithId('zodiac.rooster', 'Rooster'),
  msgWithId('zodiac.dog', 'Dog'),
  msgWithId('zodiac.pig', 'Pig'),
];
/** A cycle of sixty years began in 1984. */
const yearOfCycle = (year: number): number => mod(year - 1984, 60);

export function zodiacOf(year: number): Message {
  const count = yearOfCycle(year);
  return msg('{element} {animal}', {
    element: ELEMENTS[Math.floor((count % 10) / 2)] as Message,
    animal: ANIMALS[count % 12] as Message,
  });
}

const LEAP = '(?<leap>leap |[闰閏])?';
const FORMS = [
  String.raw`^(?:day )?(?<day>\d\d?),? (?:of )?${LEAP}month (?<month>\d\d?),? (?<year>\d{4})(?: \([a-z ]+\))?$`,
  String.raw`^${LEAP}month (?<month>\d\d?),? day (?<day>\d\d?),? (?<year>\d{4})$`,
  String.raw`^(?<year>\d{4})年${LEAP}(?<month>\d\d?)月(?<day>\d\d?)日?$`,
].map((form) => new RegExp(form, 'i'));
/** Only a caller who names the calendar gets this far with such a date, as the Gregorian one is tried first. */
const NUMERIC_FORM = /^(?<year>\d{4})[-/. ](?<month>\d\d?)(?<leap>L)?[-/. ](?<day>\d\d?)$/i;

export const chinese: LinearCalendar = {
  kind: 'linear',
  id: 'chinese',
  name: msgWithId('calendar.chinese', 'Chinese'),
  epoch: gregorianRataDie(-2636, 2, 15),
  startOfDay: 'midnight',
  example: 'Day 15 of month 8, 2026',
  // These are New Year's Day of the first year and the eve of New Year after the last.
  range: { first: gregorianRataDie(1900, 1, 31), last: gregorianRataDie(2200, 2, 14) },
  fields: [
    { name: 'year', min: CHINESE_YEARS.first, max: CHINESE_YEARS.last },
    { name: 'month', min: 1, max: 12 },
    { name: 'leap', min: 0, max: 1 },
    { name: 'day', min: 1, max: 30 },
  ],
  dateAt(moment) {
    const rataDie = Math.floor(moment);
    const months = monthsAround(gregorianYear(rataDie));
    const { year, month, isLeap, first } = months.findLast((each) => each.first <= rataDie) as Month;
    const day = rataDie - first + 1;
    const count = yearOfCycle(year);
    const values = { day, month, year, zodiac: zodiacOf(year) };
    return {
      values: [year, month, Number(isLeap), day],
      text: isLeap
        ? msg('Day {day} of leap month {month}, {year} ({zodiac})', values)
        : msg('Day {day} of month {month}, {year} ({zodiac})', values),
      shortText: isLeap ? msg('Leap month {month}, {day}', values) : msg('Month {month}, {day}', values),
      parts: [
        { field: 'zodiac', value: (count % 12) + 1, name: ANIMALS[count % 12] },
        { field: 'year_of_cycle', value: count + 1, name: `${STEMS[count % 10]}${BRANCHES[count % 12]}` },
      ],
    };
  },
  momentOf([year = 0, month = 0, leap = 0, day = 0]) {
    const months = monthsAround(year).filter((each) => each.year === year);
    const found = months.find((each) => each.month === month && each.isLeap === (leap === 1));
    if (!found) {
      const other = months.find(({ isLeap }) => isLeap);
      const fact = other
        ? msg('Its leap month follows month {month}.', { month: other.month })
        : msg('It has no leap month at all.');
      throw new InputError(
        'out_of_range',
        sentences(msg('The Chinese year {year} has no leap month {month}.', { year, month }), fact),
      );
    }
    requireWithin(
      'day',
      day,
      1,
      found.days,
      leap ? msg('leap month {month} of {year}', { month, year }) : msg('month {month} of {year}', { month, year }),
    );
    return found.first + day - 1;
  },
  parse(text) {
    const parts = [...FORMS, NUMERIC_FORM].map((form) => form.exec(text)?.groups).find(Boolean);
    return parts && [Number(parts.year), Number(parts.month), Number(parts.leap !== undefined), Number(parts.day)];
  },
};
