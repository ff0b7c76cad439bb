// The figures that only Japanese writes.
import { figure, type Figure } from '../../grammar.ts';
import { pastMidnight } from '../han/rules.ts';

/** An era's first year is the one after this. */
export const BEFORE_ERA = { R: 2018, H: 1988, S: 1925 };

export const JAPANESE_FIGURES: readonly Figure[] = [
  figure(
    'clock',
    'hh:mm past midnight',
    /(?<!\d[:.])(?<hour>2[4-9]):(?<minute>\d\d)(?![:.]\d)/,
    ({ hour, minute }, match) => pastMidnight({ value: Number(hour) }, Number(minute), match),
  ),
  figure(
    'day',
    'an era and yy.mm.dd',
    /(?<era>[RHS])(?<year>0?[1-9]|[1-6]\d)([./])(?<month>\d\d?)\3(?<day>\d\d?)(?!\.\d)/,
    ({ era, year, month, day }) => ({
      kind: 'date',
      year: BEFORE_ERA[era as keyof typeof BEFORE_ERA] + Number(year),
      month: Number(month),
      day: Number(day),
    }),
  ),
];
