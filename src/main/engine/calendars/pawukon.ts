import { msg, msgWithId, quoted } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { foldName, nameKey } from '../../util/names.ts';
import { mod } from '../math/numbers.ts';
import type { CalendarField, CyclicalCalendar } from './calendar.ts';
import { monthNames } from './month-names.ts';
import { findPawukonHoliday, PAWUKON_DAYS, PAWUKON_EPOCH, pawukonRecurrence } from './pawukon-holidays.ts';
import type { Recurrence } from './recurrence.ts';

/** The ten weeks in the order of their length, and then the wuku. Numbers follow Reingold and Dershowitz. */
const WEEKS = [
  { name: 'luang', min: 0, days: monthNames(', Luang') },
  { name: 'dwiwara', min: 1, days: monthNames('Menga, Pepet') },
  { name: 'triwara', min: 1, days: monthNames('Pasah/Dora, Beteng/Waya/Wahya, Kajeng/Biantara/Byantara') },
  { name: 'caturwara', min: 1, days: monthNames('Sri, Laba, Jaya, Menala/Mandala') },
  { name: 'pancawara', min: 1, days: monthNames('Umanis/Legi, Paing/Pahing, Pon, Wage, Kliwon/Keliwon') },
  { name: 'sadwara', min: 1, days: monthNames('Tungleh, Aryang, Urukung/Wurukung, Paniron, Was, Maulu') },
  {
    name: 'saptawara',
    min: 1,
    days: monthNames('Redite, Soma/Coma, Anggara, Buda/Budha/Buddha, Wraspati/Wrespati/Wrhaspati, Sukra, Saniscara'),
  },
  { name: 'asatawara', min: 1, days: monthNames('Sri, Indra, Guru, Yama, Ludra, Brahma, Kala, Uma') },
  {
    name: 'sangawara',
    min: 1,
    days: monthNames('Dangu, Jangur/Jagur, Gigis, Nohan, Ogan, Erangan, Urungan, Tulus, Dadi'),
  },
  {
    name: 'dasawara',
    min: 0,
    days: monthNames('Raksasa, Pandita, Pati, Suka, Duka, Sri, Manuh/Manu, Manusa, Raja, Dewa'),
  },
  {
    name: 'wuku',
    min: 1,
    days: monthNames(`Sinta, Landep, Ukir, Kulantir, Tolu, Gumbreg, Wariga, Warigadean, Julungwangi, Sungsang, Dungulan/Dunggulan, Kuningan,
      Langkir, Medangsia/Medangsya, Pujut, Pahang, Krulut/Kerulut/Klurut, Merakih, Tambir, Medangkungan, Matal, Uye, Menail/Menahil,
      Prangbakat/Perangbakat, Bala, Ugu, Wayang, Klawu/Kelawu, Dukut, Watugunung`),
  },
];
const PANCAWARA = 4;
const SAPTAWARA = 6;
const WUKU = 10;
const WEEK_ALIASES: Partial<Record<string, string>> = { astawara: 'asatawara', ekawara: 'luang' };

/** The urip, or weight, of each day of the five-day and seven-day weeks. Their sum sets three of the others. */
const PANCAWARA_URIP = [5, 9, 7, 4, 8];
const SAPTAWARA_URIP = [5, 4, 3, 7, 8, 6, 9];

/** The ten weeks' numbers and the wuku on a day of the cycle, from 0. */
function numbersOn(day: number): number[] {
  const pancawara = (day + 1) % 5;
  const saptawara = day % 7;
  const dasawara = (1 + (PANCAWARA_URIP[pancawara] as number) + (SAPTAWARA_URIP[saptawara] as number)) % 10;
  // 210 is no multiple of 8 or 9, so Kala lasts three days in Dungulan, and Dangu four at the start.
  const asatawara = (day < 70 ? day : Math.max(70, day - 2)) % 8;
  const sangawara = Math.max(0, day - 3) % 9;
  const fromOne = [(dasawara + 1) % 2, day % 3, asatawara % 4, pancawara, day % 6, saptawara, asatawara, sangawara].map(
    (index) => index + 1,
  );
  return [(dasawara + 1) % 2, ...fromOne, dasawara, Math.floor(day / 7) + 1];
}

function nameIn(week: number, value: number): string {
  const { days, min } = WEEKS[week] as (typeof WEEKS)[number];
  return days[value - min]?.[0] ?? '';
}

/** The days on which each given week has its given value. */
function daysWith(conditions: readonly (readonly [week: number, value: number])[]): Recurrence {
  const days = Array.from({ length: PAWUKON_DAYS }, (_, day) => day).filter((day) => {
    const numbers = numbersOn(day);
    return conditions.every(([week, value]) => numbers[week] === value);
  });
  if (days.length > 0) return pawukonRecurrence(days);
  throw new InputError('impossible_date', msg('Those days of the Pawukon never fall together.'));
}

/** `word` is a day's name, or a number if `inWeek` names its week. */
function readCondition(word: string, inWeek: number): [week: number, value: number] | undefined {
  if (inWeek >= 0 && /^\d+$/.test(word)) return [inWeek, Number(word)];
  const found = WEEKS.flatMap(({ days, min }, week): [number, number][] => {
    const index = days.findIndex((spellings) => spellings.some((spelling) => nameKey(spelling) === word));
    return index >= 0 && (inWeek < 0 || inWeek === week) ? [[week, index + min]] : [];
  });
  if (found.length <= 1) return found[0];
  const choices = found.map(([week]) => `${WEEKS[week]?.name} ${word}`).join(', ');
  throw new InputError(
    'ambiguous_date',
    msg('{word} is a day of several weeks. Write one of: {choices}.', { word: quoted(word), choices }),
  );
}

/** Reads a holiday, or any days that are to fall together: `Buda Kliwon`, `wuku Kuningan`, `triwara 3`. */
function parse(text: string): Recurrence | undefined {
  const holiday = findPawukonHoliday(text);
  if (holiday) return holiday.recurrence;
  const conditions: [number, number][] = [];
  const words = foldName(text).split(' ').filter(Boolean);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const weekName = Object.hasOwn(WEEK_ALIASES, word) ? WEEK_ALIASES[word] : word;
    const week = word === 'luang' ? -1 : WEEKS.findIndex(({ name }) => name === weekName);
    const condition = readCondition(week < 0 ? word : (words.shift() ?? '-'), week);
    if (!condition) return undefined;
    conditions.push(condition);
  }
  return conditions.length > 0 ? daysWith(conditions) : undefined;
}

const FIELDS = WEEKS.slice(0, WUKU).map(({ name, min, days }): CalendarField => ({
  name,
  min,
  max: min + days.length - 1,
  names: days.map(([usual = '']) => usual),
}));

export const pawukon: CyclicalCalendar = {
  kind: 'cyclical',
  id: 'bali_pawukon',
  name: msgWithId('calendar.bali_pawukon', 'Balinese Pawukon'),
  example: 'Buda Kliwon Dungulan',
  epoch: PAWUKON_EPOCH,
  startOfDay: 'sunrise',
  cycleDays: PAWUKON_DAYS,
  fields: FIELDS,
  dateAt(moment) {
    const day = mod(Math.floor(moment) - PAWUKON_EPOCH, PAWUKON_DAYS);
    const numbers = numbersOn(day);
    const [saptawara, pancawara, wuku] = [SAPTAWARA, PANCAWARA, WUKU].map((week) =>
      nameIn(week, numbers[week] as number),
    );
    return {
      values: numbers.slice(0, WUKU),
      text: `${saptawara} ${pancawara} ${wuku}`,
      shortText: `${pancawara} ${wuku}`,
      parts: [
        { field: 'wuku', value: numbers[WUKU] as number, name: wuku },
        { field: 'day_of_cycle', value: day + 1 },
      ],
    };
  },
  recurrenceOf: (values) => daysWith(values.map((value, week) => [week, value])),
  parse,
};
