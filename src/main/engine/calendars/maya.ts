import { msg, msgWithId } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { memoize } from '../../util/memo.ts';
import { foldName, nameKey } from '../../util/names.ts';
import { mod } from '../math/numbers.ts';
import {
  ALL_DAYS,
  checkValues,
  requireWithin,
  type CalendarField,
  type CyclicalCalendar,
  type LinearCalendar,
} from './calendar.ts';
import { JD_EPOCH } from './day-counts.ts';
import type { Correlation } from './ids.ts';
import { monthNames, type MonthNames } from './month-names.ts';
import { recurrence } from './recurrence.ts';

/** Modern Yucatec, colonial Yucatec and Kʼicheʼ. Kan is taken as Yucatec day 4, not as Kʼicheʼ day 5. */
const DAY_NAMES =
  monthNames(`Imix/Imox, Ikʼ/Iq, Akʼbʼal/Aqabal, Kʼan/Kat, Chikchan/Chicchan, Kimi/Cimi/Kame, Manikʼ/Kej, Lamat/Qanil,
  Muluk/Muluc/Toj, Ok/Oc/Tzi, Chuwen/Chuen/Batz, Ebʼ/Ee, Bʼen/Aj, Ix, Men/Tzikin, Kibʼ/Cib/Ajmak, Kabʼan/Caban/Noj,
  Etzʼnabʼ/Eznab/Tijax, Kawak/Cauac/Kawuq, Ajaw/Ahau/Junajpu`);
const MONTH_NAMES =
  monthNames(`Pop, Woʼ/Uo, Sip/Zip, Sotzʼ/Zotz, Sek/Tzec, Xul, Yaxkʼin, Mol, Chʼen, Yax, Sakʼ/Zac, Keh/Ceh, Mak/Mac,
  Kʼankʼin, Muwan/Muan, Pax, Kʼayabʼ, Kumkʼu/Cumku, Wayebʼ/Uayeb`);
const usual = (names: MonthNames): string[] => names.map(([name = '']) => name);

const PLACE_DAYS = [144_000, 7200, 360, 20, 1];
const WAYEB = 19;
const ROUND_DAYS = 18_980;
// The Long Count's day 0 is 4 Ajaw, the 160th day of the Tzolkʼin, and 8 Kumkʼu, the 349th of the Haabʼ.
const TZOLKIN_AT_ZERO = 159;
const HAAB_AT_ZERO = 348;

/** The number and the name's position in `5 akbal`. */
function numberAndName(text: string, names: MonthNames): [number, number] | undefined {
  const [, number, name = ''] = /^(\d+) ?(\D+)$/.exec(foldName(text)) ?? [];
  const position = names.findIndex((spellings) => spellings.some((spelling) => nameKey(spelling) === nameKey(name)));
  return position < 0 ? undefined : [Number(number), position + 1];
}

interface Cycle extends Pick<CyclicalCalendar, 'id' | 'name' | 'fields' | 'epoch' | 'example' | 'cycleDays'> {
  /** Positions count from 0, the cycle's first day. */
  dateOf(position: number): { values: number[]; text: string };
  positionOf(values: readonly number[]): number;
  read(text: string): number[] | undefined;
}

function toCalendar(cycle: Cycle): CyclicalCalendar {
  const { id, name, fields, epoch, example, cycleDays } = cycle;
  const recurrenceOf: CyclicalCalendar['recurrenceOf'] = (values) =>
    recurrence(cycleDays, [epoch + cycle.positionOf(values)]);
  return {
    ...{ kind: 'cyclical', startOfDay: 'midnight', id, name, fields, epoch, example, cycleDays, recurrenceOf },
    dateAt(moment) {
      const position = mod(Math.floor(moment) - epoch, cycleDays);
      const date = cycle.dateOf(position);
      return { ...date, shortText: date.text, parts: [{ field: 'day_of_cycle', value: position + 1 }] };
    },
    parse(text) {
      const values = cycle.read(text);
      return values && recurrenceOf(checkValues(cycle, values));
    },
  };
}

function tzolkin(zero: number): Cycle {
  const names = usual(DAY_NAMES);
  return {
    id: 'mayan_tzolkin',
    name: msgWithId('calendar.mayan_tzolkin', 'Maya Tzolkʼin'),
    example: '4 Ajaw',
    epoch: zero - TZOLKIN_AT_ZERO,
    cycleDays: 260,
    fields: [
      { name: 'number', min: 1, max: 13 },
      { name: 'name', min: 1, max: 20, names },
    ],
    dateOf: (position) => ({
      values: [(position % 13) + 1, (position % 20) + 1],
      text: `${(position % 13) + 1} ${names[position % 20]}`,
    }),
    // Forty days on, the name is the same and the number is one higher.
    positionOf: ([number = 0, name = 0]) => mod(name - 1 + 40 * (number - name), 260),
    read: (text) => numberAndName(text, DAY_NAMES),
  };
}

function haab(zero: number): Cycle {
  const names = usual(MONTH_NAMES);
  return {
    id: 'mayan_haab',
    name: msgWithId('calendar.mayan_haab', 'Maya Haabʼ'),
    example: '8 Kumkʼu',
    epoch: zero - HAAB_AT_ZERO,
    cycleDays: 365,
    fields: [
      { name: 'month', min: 1, max: WAYEB, names },
      { name: 'day', min: 0, max: 19 },
    ],
    dateOf: (position) => ({
      values: [Math.floor(position / 20) + 1, position % 20],
      text: `${position % 20} ${names[Math.floor(position / 20)]}`,
    }),
    positionOf([month = 0, day = 0]) {
      if (month === WAYEB) requireWithin('day', day, 0, 4, 'Wayebʼ');
      return (month - 1) * 20 + day;
    },
    read: (text) => numberAndName(text, MONTH_NAMES)?.reverse(),
  };
}

function calendarRound(zero: number, days: Cycle, year: Cycle): Cycle {
  const dateOf: Cycle['dateOf'] = (position) => {
    const both = [days.dateOf((position + TZOLKIN_AT_ZERO) % 260), year.dateOf((position + HAAB_AT_ZERO) % 365)];
    return { values: both.flatMap((date) => date.values), text: both.map((date) => date.text).join(' ') };
  };
  return {
    id: 'mayan_calendar_round',
    name: msgWithId('calendar.mayan_calendar_round', 'Maya Calendar Round'),
    example: '4 Ajaw 8 Kumkʼu',
    epoch: zero,
    cycleDays: ROUND_DAYS,
    fields: [...days.fields, ...year.fields],
    dateOf,
    positionOf(values) {
      const inTzolkin = days.positionOf(values.slice(0, 2)) - TZOLKIN_AT_ZERO;
      const inHaab = year.positionOf(values.slice(2)) - HAAB_AT_ZERO;
      // 260 and 365 share the factor 5. Beyond that, each Haabʼ moves the Tzolkʼin by 105 = 5 × 21, and 21 × 5 ≡ 1 (mod 52).
      if (mod(inTzolkin - inHaab, 5) === 0) return mod(inHaab + 365 * (inTzolkin - inHaab), ROUND_DAYS);
      const possible = [0, 5, 10, 15].map((day) => day + mod(inTzolkin + HAAB_AT_ZERO, 5)).join(', ');
      const name = usual(DAY_NAMES)[(values[1] ?? 0) - 1] ?? '';
      throw new InputError(
        'impossible_date',
        msg('That Calendar Round never occurs: {name} falls only on days {days} of a month.', { name, days: possible }),
      );
    },
    read(text) {
      const [, first = '', second = ''] = /^(\d+\D+)(\d+\D+)$/.exec(text) ?? [];
      const ofDays = days.read(first);
      const ofYear = year.read(second);
      return ofDays && ofYear && [...ofDays, ...ofYear];
    },
  };
}

function lordOfNight(zero: number): Cycle {
  return {
    id: 'mayan_lord_of_night',
    name: msgWithId('calendar.mayan_lord_of_night', 'Maya Lord of the Night'),
    example: 'G9',
    epoch: zero + 1,
    cycleDays: 9,
    fields: [{ name: 'lord', min: 1, max: 9 }],
    dateOf: (position) => ({ values: [position + 1], text: `G${position + 1}` }),
    positionOf: ([lord = 0]) => lord - 1,
    read: (text) => /^g ?(\d+)$/i.exec(text)?.slice(1).map(Number),
  };
}

const LONG_COUNT_FIELDS: readonly CalendarField[] = [
  { name: 'baktun', min: -18, max: 33 },
  { name: 'katun', min: 0, max: 19 },
  { name: 'tun', min: 0, max: 19 },
  { name: 'uinal', min: 0, max: 17 },
  { name: 'kin', min: 0, max: 19 },
];

function longCount(zero: number): LinearCalendar {
  return {
    kind: 'linear',
    id: 'mayan_long_count',
    name: msgWithId('calendar.mayan_long_count', 'Maya Long Count'),
    example: '9.12.11.5.18',
    epoch: zero,
    startOfDay: 'midnight',
    range: ALL_DAYS,
    fields: LONG_COUNT_FIELDS,
    dateAt(moment) {
      const days = Math.floor(moment) - zero;
      const values = PLACE_DAYS.map((size, place) =>
        Math.floor((place === 0 ? days : mod(days, PLACE_DAYS[place - 1] as number)) / size),
      );
      return { values, text: values.join('.'), shortText: values.join('.') };
    },
    momentOf: (values) => PLACE_DAYS.reduce((day, size, place) => day + size * (values[place] as number), zero),
    parse: (text) => (/^-?\d+(?:[.,] ?\d+){4}$/.test(text) ? text.split(/[.,]/).map(Number) : undefined),
  };
}

export const mayaCalendars = memoize((correlation: Correlation) => {
  const zero = Math.floor(correlation + JD_EPOCH);
  const days = tzolkin(zero);
  const year = haab(zero);
  return {
    longCount: longCount(zero),
    cycles: [year, days, calendarRound(zero, days, year), lordOfNight(zero)].map(toCalendar),
  };
});
