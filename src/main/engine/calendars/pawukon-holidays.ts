import { nameKey } from '../../util/names.ts';
import { daysBetween, recurrence, type Recurrence } from './recurrence.ts';

export const PAWUKON_DAYS = 210;
/** Julian Day 146, a first day of the cycle. */
export const PAWUKON_EPOCH = -1_721_279;

/** `days` count from 0, the Redite of Sinta. */
export function pawukonRecurrence(days: readonly number[]): Recurrence {
  return recurrence(
    PAWUKON_DAYS,
    days.map((day) => PAWUKON_EPOCH + day),
  );
}

export interface Holiday {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly recurrence: Recurrence;
}

function holiday(name: string, firstDay: number, aliases: string[] = [], everyDays = PAWUKON_DAYS): Holiday {
  return { name, aliases, recurrence: recurrence(everyDays, [PAWUKON_EPOCH + firstDay]) };
}

export const PAWUKON_HOLIDAYS = [
  holiday('Banyu Pinaruh', 0),
  holiday('Soma Ribek', 1),
  holiday('Sabuh Mas', 2),
  holiday('Pagerwesi', 3),
  holiday('Tumpek Landep', 13),
  holiday('Tumpek Uduh', 48, ['Tumpek Wariga', 'Tumpek Pengatag', 'Tumpek Pengarah']),
  holiday('Sugihan Jawa', 67),
  holiday('Sugihan Bali', 68),
  holiday('Penampahan Galungan', 72),
  holiday('Galungan', 73),
  holiday('Umanis Galungan', 74),
  holiday('Kuningan', 83, ['Tumpek Kuningan']),
  holiday('Tumpek Krulut', 118),
  holiday('Tumpek Kandang', 153, ['Tumpek Uye']),
  holiday('Tumpek Wayang', 188, ['Tumpek Ringgit']),
  holiday('Saraswati', 209),
  holiday('Kajeng Keliwon', 8, ['Kajeng Kliwon'], 15),
];
const ANY_TUMPEK = holiday('Tumpek', 13, [], 35);

export const PAWUKON_HOLIDAY_NAMES = [...PAWUKON_HOLIDAYS, ANY_TUMPEK].map(({ name }) => name);

export function findPawukonHoliday(text: string): Holiday | undefined {
  return [...PAWUKON_HOLIDAYS, ANY_TUMPEK].find(({ name, aliases }) =>
    [name, ...aliases].some((each) => nameKey(each) === nameKey(text)),
  );
}

/** Every holiday from one Rata Die to another, in order. `only` may be Tumpek, which stands for all six. */
export function pawukonHolidays(first: number, last: number, only?: Holiday): { holiday: Holiday; rataDie: number }[] {
  const isWanted = (each: Holiday): boolean =>
    !only ||
    only === each ||
    (only === ANY_TUMPEK && [each.name, ...each.aliases].some((name) => name.startsWith('Tumpek')));
  return PAWUKON_HOLIDAYS.filter(isWanted)
    .flatMap((each) => daysBetween(each.recurrence, first, last).map((rataDie) => ({ holiday: each, rataDie })))
    .sort((a, b) => a.rataDie - b.rataDie);
}
