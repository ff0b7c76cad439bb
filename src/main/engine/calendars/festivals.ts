// The main festivals of each calendar.
import { gregorianEaster, julianEaster } from 'date-easter';
import { msg, sentences, type Message, type Sayable } from '../../../shared/message.ts';
import { UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { HINDU_FESTIVALS } from '../holidays/hindu-festivals.ts';
import { mod } from '../math/numbers.ts';
import { ALL_DAYS, type DayRange, type LinearCalendar } from './calendar.ts';
import { chinese, solarTermDay, zodiacOf } from './chinese.ts';
import { CORRELATIONS, type CalendarId } from './ids.ts';
import { calendarWithId } from './registry.ts';
import { gregorian, gregorianRataDie, gregorianYear, julian } from './western.ts';

export interface Festival {
  /** Reminders store this name, so it must stay. */
  readonly name: string;
  readonly aliases: readonly string[];
  readonly range: DayRange;
  readonly beginsOnEve: boolean;
  /** Other countries keep a day of this name on another date. */
  readonly keptIn?: 'the United States';
  readonly note: (rataDie: number) => Sayable | undefined;
  /** Returns the last day of the festival that starts on a day. */
  readonly lastDay: (rataDie: number) => number;
  /** Returns the first day of each time that it is kept between two Rata Die numbers. */
  readonly daysIn: (days: DayRange) => number[];
}

export type DayOfYear = (year: number) => number;
/** The names are between slashes, the usual one first. */
type Entry = readonly [names: string, day: DayOfYear, note?: Message | ((rataDie: number) => Sayable)];

interface Custom {
  readonly range?: DayRange;
  readonly beginsOnEve?: boolean;
  readonly note?: Sayable;
  readonly keptIn?: 'the United States';
}

const EVE_NOTE = msg('It begins at sunset on the day before.');

/** These last more than a day. Passover has its eighth outside Israel. */
const DAY_COUNTS: Partial<Record<string, number>> = {
  'Rosh Hashanah': 2,
  Sukkot: 7,
  Hanukkah: 8,
  Passover: 8,
  Navratri: 9,
};

/** Tells whether the end of a festival is known to lie on a later day than its start. */
export const lastsSeveralDays = (name: string): boolean => name === 'Ramadan' || name in DAY_COUNTS;

export function festivalsOf(calendar: LinearCalendar, custom: Custom, entries: readonly Entry[]): Festival[] {
  const { range = calendar.range, beginsOnEve = false, keptIn } = custom;
  const yearOf = (rataDie: number): number => calendar.dateAt(rataDie).values[0] as number;
  return entries.map(([names, dayOfYear, note]) => {
    const [name = '', ...aliases] = names.split('/');
    return {
      ...{ name, aliases, range, beginsOnEve, keptIn },
      lastDay: (first) =>
        name === 'Ramadan' ? calendar.momentOf([yearOf(first), 10, 1]) - 1 : first + (DAY_COUNTS[name] ?? 1) - 1,
      note: (rataDie) =>
        beginsOnEve || note || custom.note
          ? sentences(beginsOnEve && EVE_NOTE, typeof note === 'function' ? note(rataDie) : note, custom.note)
          : undefined,
      daysIn(days) {
        const [first, last] = [Math.max(days.first, range.first), Math.min(days.last, range.last)];
        if (first > last) return [];
        const years = Array.from({ length: yearOf(last) - yearOf(first) + 1 }, (_, index) => yearOf(first) + index);
        return years.map((year) => dayOfYear(year)).filter((day) => day >= first && day <= last);
      },
    };
  });
}

const linear = (id: CalendarId): LinearCalendar => calendarWithId(id, CORRELATIONS[0]) as LinearCalendar;
export const on =
  (calendar: LinearCalendar, ...values: number[]): DayOfYear =>
  (year) =>
    calendar.momentOf([year, ...values]);
export const shifted =
  (day: DayOfYear, days: number): DayOfYear =>
  (year) =>
    day(year) + days;

/** Rata Die 0 was a Sunday. */
const [SUNDAY, WEDNESDAY, SATURDAY] = [0, 3, 6];
export const onOrBefore = (weekday: number, rataDie: number): number => rataDie - mod(rataDie - weekday, 7);
export const years = (first: number, last: number): DayRange => ({
  first: gregorianRataDie(first, 1, 1),
  last: gregorianRataDie(last, 12, 31),
});

function hebrewFestivals(): Festival[] {
  const hebrew = linear('hebrew');
  const passover = on(hebrew, 1, 15);
  const ninthOfAv = on(hebrew, 5, 9);
  return festivalsOf(hebrew, { beginsOnEve: true, range: years(360, 9998) }, [
    ['Rosh Hashanah/Rosh Hashana/Jewish New Year', on(hebrew, 7, 1), msg('It lasts two days.')],
    ['Yom Kippur/Day of Atonement', on(hebrew, 7, 10)],
    ['Sukkot/Succot/Sukkos/Tabernacles', on(hebrew, 7, 15), msg('It lasts seven days.')],
    ['Shemini Atzeret', on(hebrew, 7, 22)],
    ['Simchat Torah/Simhat Torah', on(hebrew, 7, 23), msg('Israel keeps it a day earlier.')],
    ['Hanukkah/Chanukah/Hanukah/Hannukah/Hanuka/Chanukkah', on(hebrew, 9, 25), msg('It lasts eight days.')],
    ['Tu BiShvat/Tu BShevat/Tu BShvat', on(hebrew, 11, 15)],
    // This is the 14th of the last Adar, whether the year has one or two.
    ['Purim', shifted(passover, -30)],
    ['Passover/Pesach/Pessach/Pesah', passover, msg('It lasts seven days in Israel, and eight elsewhere.')],
    ['Lag BaOmer/Lag BOmer', on(hebrew, 2, 18)],
    ['Shavuot/Shavuos/Shavuoth', on(hebrew, 3, 6)],
    // The fast gives way to the Sabbath.
    ['Tisha BʼAv/Tisha BeAv', (year) => ninthOfAv(year) + Number(mod(ninthOfAv(year), 7) === SATURDAY)],
  ]);
}

function islamicFestivals(id: 'islamic' | 'islamic_umalqura'): Festival[] {
  const calendar = linear(id);
  const basis =
    id === 'islamic' ? msg('This date is by the tabular calendar.') : msg('This date is by the Umm al-Qura calendar.');
  const note = sentences(basis, msg('Where the month rests on a sighting of the Moon, it can differ by a day or two.'));
  const range = id === 'islamic' ? years(623, 9998) : undefined;
  return festivalsOf(calendar, { beginsOnEve: true, note, range }, [
    ['Islamic New Year/Hijri New Year/Muslim New Year', on(calendar, 1, 1)],
    ['Ashura/Ashoura', on(calendar, 1, 10)],
    ['Mawlid/Mawlid al-Nabi/Milad un-Nabi/Maulid', on(calendar, 3, 12)],
    ['Isra and Miraj/Isra Miraj/Lailat al-Miraj', on(calendar, 7, 27)],
    ['Ramadan/Ramadhan/Ramazan/Ramzan', on(calendar, 9, 1), msg('This is the first day of the fast.')],
    ['Laylat al-Qadr/Lailat al-Qadr/Night of Power', on(calendar, 9, 27)],
    ['Eid al-Fitr/Eid ul-Fitr/Eid el-Fitr/Eid Fitr/Id al-Fitr/Idul Fitri/Hari Raya Puasa', on(calendar, 10, 1)],
    ['Day of Arafah/Arafah/Arafat Day', on(calendar, 12, 9)],
    ['Eid al-Adha/Eid ul-Adha/Eid el-Adha/Eid Adha/Id al-Adha/Idul Adha/Bakrid/Hari Raya Haji', on(calendar, 12, 10)],
  ]);
}

function chineseFestivals(): Festival[] {
  const lunar = (month: number, day: number): DayOfYear => on(chinese, month, 0, day);
  return festivalsOf(chinese, {}, [
    [
      'Chinese New Year/Lunar New Year/Spring Festival/CNY/Chunjie/春节/春節',
      lunar(1, 1),
      (day) =>
        msg('The year of the {zodiac} begins. The family dinner is on the evening before.', {
          zodiac: zodiacOf(gregorianYear(day)),
        }),
    ],
    ['Lantern Festival/Yuanxiao/元宵节', lunar(1, 15)],
    ['Qingming/Qingming Festival/Ching Ming/Tomb-Sweeping Day/清明节', (year) => solarTermDay(year, 15)],
    ['Dragon Boat Festival/Dragon Boat/Duanwu/Tuen Ng/端午节', lunar(5, 5)],
    ['Qixi/Qixi Festival/Double Seventh/七夕', lunar(7, 7)],
    ['Ghost Festival/Hungry Ghost Festival/Zhongyuan/中元节', lunar(7, 15)],
    ['Mid-Autumn Festival/Mid-Autumn/Moon Festival/Mooncake Festival/中秋节/中秋節', lunar(8, 15)],
    ['Double Ninth Festival/Double Ninth/Chongyang/Chung Yeung/重阳节', lunar(9, 9)],
    ['Dongzhi/Dongzhi Festival/冬至', (year) => solarTermDay(year, 270)],
  ]);
}

function persianFestivals(): Festival[] {
  const persian = linear('persian');
  const nowruz = on(persian, 1, 1);
  return festivalsOf(persian, {}, [
    ['Nowruz/Norouz/Noruz/Nowrooz/Norooz/Navruz/Newroz/Persian New Year/Iranian New Year/نوروز', nowruz],
    ['Sizdah Bedar/Nature Day', on(persian, 1, 13)],
    [
      'Yalda/Yalda Night/Shab-e Yalda/Chelleh',
      on(persian, 9, 30),
      msg('It is kept on the night that follows this day.'),
    ],
    [
      'Chaharshanbe Suri/Charshanbe Suri',
      (year) => onOrBefore(WEDNESDAY, nowruz(year + 1) - 1) - 1,
      msg('It is kept on this evening, before the last Wednesday of the year.'),
    ],
  ]);
}

export const easterIn =
  (calendar: LinearCalendar, computus: typeof gregorianEaster): DayOfYear =>
  (year) => {
    const { month, day } = computus(year);
    return calendar.momentOf([year, month, day]);
  };

function westernFestivals(): Festival[] {
  const easter = easterIn(gregorian, gregorianEaster);
  return festivalsOf(gregorian, { range: { first: gregorianRataDie(1583, 1, 1), last: ALL_DAYS.last } }, [
    ['Epiphany/Three Kings Day', on(gregorian, 1, 6)],
    ['Shrove Tuesday/Mardi Gras/Pancake Day/Pancake Tuesday/Fat Tuesday', shifted(easter, -47)],
    ['Ash Wednesday/Lent', shifted(easter, -46)],
    ['Palm Sunday', shifted(easter, -7)],
    ['Good Friday', shifted(easter, -2)],
    ['Easter/Easter Sunday/Easter Day/Western Easter/Catholic Easter', easter],
    ['Easter Monday', shifted(easter, 1)],
    ['Ascension Day/Ascension', shifted(easter, 39)],
    ['Pentecost/Whitsun/Whit Sunday', shifted(easter, 49)],
    ['All Saintsʼ Day/All Saints', on(gregorian, 11, 1)],
    ['Advent Sunday/Advent/First Advent', (year) => onOrBefore(SUNDAY, gregorianRataDie(year, 12, 3))],
    ['Christmas/Christmas Day/Xmas/Xmas Day', on(gregorian, 12, 25)],
  ]);
}

function orthodoxFestivals(): Festival[] {
  const easter = easterIn(julian, julianEaster);
  return festivalsOf(julian, { range: years(326, 9998) }, [
    ['Orthodox Christmas', on(julian, 12, 25), msg('Churches that keep the revised calendar have it on 25 December.')],
    ['Clean Monday/Great Lent/Orthodox Lent', shifted(easter, -48)],
    ['Orthodox Good Friday', shifted(easter, -2)],
    ['Orthodox Easter/Pascha/Greek Easter/Eastern Easter', easter],
    ['Orthodox Pentecost', shifted(easter, 49)],
  ]);
}

function hinduFestivals(): Festival[] {
  const kept =
    (id: string): DayOfYear =>
    (year) =>
      (HINDU_FESTIVALS[id]?.(year)[0] as number) + UNIX_EPOCH_RD;
  const note = msg('This date is worked out for India. Almanacs and regions can differ by a day.');
  return festivalsOf(gregorian, { range: years(1950, 2100), note }, [
    ['Makar Sankranti/Pongal', kept('makar-sankranti')],
    ['Holi', shifted(kept('holika'), 1)],
    ['Raksha Bandhan/Rakhi', kept('raksha-bandhan')],
    ['Navratri/Navaratri', kept('navratri')],
    ['Dussehra/Dasara/Vijayadashami', kept('dussehra')],
    ['Diwali/Divali/Deepavali', kept('diwali')],
  ]);
}

const ORTHODOX = orthodoxFestivals();

/** The Pawukon's holidays come round by its cycle, and have a file of their own. */
export const FESTIVALS: Partial<Record<CalendarId, readonly Festival[]>> = {
  hebrew: hebrewFestivals(),
  // A name that is typed finds the first calendar that has it, so the one in official use comes first.
  islamic_umalqura: islamicFestivals('islamic_umalqura'),
  islamic: islamicFestivals('islamic'),
  chinese: chineseFestivals(),
  persian: persianFestivals(),
  gregorian: [...westernFestivals(), ...ORTHODOX],
  julian: ORTHODOX,
  indian: hinduFestivals(),
};

export interface FestivalDay {
  readonly festival: Festival;
  readonly rataDie: number;
}

export function festivalDays(festivals: readonly Festival[], days: DayRange): FestivalDay[] {
  return festivals
    .flatMap((festival) => festival.daysIn(days).map((rataDie) => ({ festival, rataDie })))
    .sort((a, b) => a.rataDie - b.rataDie);
}
