// Reads the cells of a team list: work hours, work days and days off.
import type { Language } from '../../../shared/languages.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { readCell, weekdaysIn, type Cell } from './cell.ts';
import type { Phrase } from './chart.ts';
import { hasYear, within, withSharedMonth } from './day-algebra.ts';
import { localDayOf } from './placing/days.ts';
import { frameOfDay } from './placing/frame.ts';
import { date, inYear } from './rules/days.ts';
import type { ClockRange, Day, Kind, List, Slots, Values } from './values.ts';

const valuesOf = <Of extends Kind>({ phrases }: Cell, kind: Of): Values[Of][] =>
  phrases.flatMap((phrase) => (phrase.kind === kind ? [phrase.value as Values[Of]] : []));

const allWeekdays = ({ phrases }: Cell): number[] =>
  [...new Set(phrases.flatMap((phrase) => weekdaysIn(phrase) ?? []))].sort();

/** Reads `Mon–Fri`, `Sunday to Thursday`, `mon, wed, fri` or `M-F`. Returns undefined for any other text. */
export function readWeekdays(typed: string, language?: Language): number[] | undefined {
  const cell = readCell(
    typed,
    ['<days>', '<repeat>'],
    (phrase) => weekdaysIn(phrase) !== undefined && phrase.notes.length === 0,
    { language },
  );
  return cell.rest.length === 0 ? allWeekdays(cell) : undefined;
}

export interface HoursCell {
  readonly hours: readonly ClockRange[];
  readonly weekdays: readonly number[];
  /** The other words may name the zone that the hours are in. */
  readonly rest: readonly string[];
}

/** Reads `9-5`, `8,5`, or `Mon-Fri 14:00–22:00 UTC`. */
export function readHoursCell(typed: string, language?: Language): HoursCell {
  const isOffset = ({ kind, value }: Phrase): boolean => kind === 'part' && (value as Slots).place !== undefined;
  const cell = readCell(
    typed,
    ['<part>', '<hours>', '<days>', '<repeat>'],
    (phrase) => phrase.kind === 'hours' || isOffset(phrase) || weekdaysIn(phrase) !== undefined,
    { language },
  );
  const zones = valuesOf(cell, 'part').flatMap(({ place }) => place?.text ?? []);
  const hours = valuesOf(cell, 'hours');
  const [start, end, third] = hours;
  // A zone may stand between the ends, as in 14:00Z-22:00Z.
  const isSplit =
    start && end && !third && !start.end && !end.end && cell.rest.some((words) => /(?:^| )(?:-|to)$|-$/.test(words));
  const rest = cell.rest.map((words) => (isSplit ? words.replace(/ ?(?:-|\bto)$/, '') : words)).filter(Boolean);
  return {
    hours: isSplit ? [{ start: start.start, end: end.start }] : hours,
    weekdays: allWeekdays(cell),
    rest: [...zones, ...rest],
  };
}

export interface DaysOffCell {
  /** Days count from 1970. */
  readonly stretches: readonly { readonly first: number; readonly last: number; readonly hasYear: boolean }[];
  readonly rest: readonly string[];
}

const endOf = (day: Day): Day => (day.kind === 'range' ? endOf(day.last) : day.kind === 'checked' ? day.day : day);
const isDated = (day: Day): boolean =>
  day.kind === 'range' ? isDated(day.first) && isDated(day.last) : endOf(day).kind === 'date';

/** Reads `24.12.2026`, `Dec 24-31` or `24, 25 and 31 December`. A date may leave its month and its year to a neighbour. */
export function readDaysOffCell(typed: string, nowMs: number, language?: Language): DaysOffCell {
  const cell = readCell(
    typed,
    ['<days>', '<dayNumber>'],
    ({ kind, value, notes }) => kind !== 'days' || (notes.length === 0 && (value as List<Day>).items.every(isDated)),
    { language },
  );
  const days = withSharedMonth(
    cell.phrases.flatMap(({ kind, value }) => (kind === 'days' ? (value as List<Day>).items : [date(value as number)])),
  );
  const years = days.map(endOf).map((end) => (end.kind === 'date' ? end.year : undefined));
  const hasMonths = days.map(endOf).every((end) => end.kind === 'date' && end.month !== undefined);
  const frame = frameOfDay(Math.floor(nowMs / DAY_MS));
  const stretches = (hasMonths ? days : []).map((typedDay, position) => {
    const year = years.slice(position).find(Boolean);
    const day = (year && within(typedDay, inYear(year))) || typedDay;
    const end = endOf(day);
    const { day: first, lastDay: last = first } = localDayOf(day, frame);
    return { first, last, hasYear: end.kind === 'date' && hasYear(end) };
  });
  return { stretches, rest: hasMonths ? cell.rest : [typed] };
}
