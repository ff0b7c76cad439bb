import { msgWithId } from '../../../shared/message.ts';
import { UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { roundTo } from '../math/numbers.ts';
import { ALL_DAYS, type LinearCalendar } from './calendar.ts';

/** The moment at which Julian Day 0 begins: noon on 24 November 4714 BCE, Gregorian. */
export const JD_EPOCH = -1_721_424.5;

interface Count extends Pick<LinearCalendar, 'id' | 'name' | 'epoch' | 'startOfDay' | 'example'> {
  readonly field: string;
  /** The prefix may be typed before the number. */
  readonly prefix: string;
  readonly perDay: number;
  /** There are enough decimals for a millisecond, or none in a count of whole days. */
  readonly decimals: number;
}

function dayCount({ field, prefix, perDay, decimals, ...about }: Count): LinearCalendar {
  const pattern = new RegExp(String.raw`^(?:${prefix})? ?([+-]?\d+(?:[.,]\d+)?)$`, 'i');
  return {
    ...about,
    kind: 'linear',
    range: ALL_DAYS,
    fields: [decimals === 0 ? { name: field, min: ALL_DAYS.first, max: ALL_DAYS.last } : { name: field }],
    dateAt(moment) {
      const value = decimals === 0 ? Math.floor(moment) : roundTo((moment - about.epoch) * perDay, decimals);
      return { values: [value], text: String(value), shortText: String(value) };
    },
    momentOf: ([value = 0]) => (decimals === 0 ? value : about.epoch + value / perDay),
    parse(text) {
      const number = pattern.exec(text)?.[1];
      return number === undefined ? undefined : [Number(number.replace(',', '.'))];
    },
  };
}

const DAYS = { startOfDay: 'midnight', perDay: 1, decimals: 8 } as const;

export const DAY_COUNTS = [
  dayCount({
    ...DAYS,
    id: 'rata_die',
    name: msgWithId('calendar.rata_die', 'Rata Die'),
    field: 'rd',
    prefix: String.raw`R\.? ?D\.?`,
    epoch: 1,
    decimals: 0,
    example: 'RD 730739',
  }),
  dayCount({
    ...DAYS,
    id: 'unix',
    name: msgWithId('calendar.unix', 'Unix time'),
    field: 'seconds',
    prefix: '@|Unix',
    epoch: UNIX_EPOCH_RD,
    perDay: 86_400,
    decimals: 3,
    example: '@1000166400',
  }),
  dayCount({
    ...DAYS,
    id: 'jd',
    name: msgWithId('calendar.jd', 'Julian Day'),
    field: 'jd',
    prefix: 'JD',
    epoch: JD_EPOCH,
    startOfDay: 'noon',
    example: 'JD 2452163.5',
  }),
  dayCount({
    ...DAYS,
    id: 'mjd',
    name: msgWithId('calendar.mjd', 'Modified Julian Day'),
    field: 'mjd',
    prefix: 'MJD',
    epoch: JD_EPOCH + 2_400_000.5,
    example: 'MJD 52163',
  }),
];
