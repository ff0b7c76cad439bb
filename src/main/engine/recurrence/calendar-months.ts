// The months of each calendar that can carry a rule, numbered as RFC 7529 does.
import { RULE_CALENDARS, type RuleCalendar } from '../../../shared/rrule.ts';
import { UNIX_EPOCH_RD } from '../../../shared/units.ts';
import type { CalendarDate, LinearCalendar } from '../calendars/calendar.ts';
import { CORRELATIONS } from '../calendars/ids.ts';
import type { MonthlyCalendar } from '../calendars/monthly.ts';
import { calendarWithId, readValues } from '../calendars/registry.ts';

export type OtherCalendar = Exclude<RuleCalendar, 'gregorian'>;

export interface CalendarMonth {
  readonly year: number;
  /** A leap month has the number of the month before it, and an L. */
  readonly code: string;
  /** Days count from 1970. */
  readonly firstDay: number;
  readonly length: number;
}

const calendarOf = (id: RuleCalendar): LinearCalendar => calendarWithId(id, CORRELATIONS[0]) as LinearCalendar;

/** Orrery counts the Hebrew months from Nisan, and the RFC from Tishri, with Adar I as the leap month. */
const HEBREW_CODES = ['7', '8', '9', '10', '11', '12', '1', '2', '3', '4', '5', '6', '6'];
const TISHRI = 7;
const ADAR_I = /^(?:Adar (?:I|Aleph|Alef|A|Rishon)|First Adar)$/;

function codeOf(id: RuleCalendar, { values: [, month = 0, leap], parts }: CalendarDate): string {
  if (id === 'chinese') return `${month}${leap ? 'L' : ''}`;
  if (id !== 'hebrew') return String(month);
  return parts?.some(({ name }) => typeof name === 'string' && ADAR_I.test(name))
    ? '5L'
    : (HEBREW_CODES[month - 1] as string);
}

/** Yields the month that has a day, and those after it, to the end of the calendar's range. */
export function* monthsFrom(id: RuleCalendar, day: number): Generator<CalendarMonth, void, void> {
  const calendar = calendarOf(id);
  const monthAt = (at: number): Omit<CalendarMonth, 'length'> | undefined => {
    const rataDie = at + UNIX_EPOCH_RD;
    if (rataDie < calendar.range.first || rataDie > calendar.range.last) return undefined;
    const date = calendar.dateAt(rataDie);
    return {
      year: date.values[0] as number,
      code: codeOf(id, date),
      firstDay: at + 1 - (date.values.at(-1) as number),
    };
  };
  // Thirty-one days after a month's first always lie in the next, even where that has only five.
  for (let month = monthAt(day), next; month && (next = monthAt(month.firstDay + 31)); month = next)
    yield { ...month, length: next.firstDay - month.firstDay };
}

export function yearStart(id: RuleCalendar, year: number): number {
  const date = readValues(calendarOf(id), id === 'chinese' ? [year, 1, 0, 1] : [year, id === 'hebrew' ? TISHRI : 1, 1]);
  return ('moment' in date ? date.moment : 0) - UNIX_EPOCH_RD;
}

export interface NamedMonth {
  readonly calendar: OtherCalendar;
  readonly month: string;
  /** The usual spelling comes first. */
  readonly names: readonly string[];
}

/** Of a name that two calendars have, the first counts. The Chinese months have only numbers. */
export function namedMonths(): NamedMonth[] {
  const ids = (Object.keys(RULE_CALENDARS) as RuleCalendar[])
    .filter((id) => id !== 'gregorian')
    .filter((id) => id !== 'chinese');
  return ids.flatMap((calendar) =>
    (calendarOf(calendar) as MonthlyCalendar).months.flatMap((spellings, position): NamedMonth[] => {
      // The rarer spellings of the other calendars are too often everyday words.
      const hasMany = calendar === 'hebrew' || calendar.startsWith('islamic');
      const names = hasMany ? spellings.filter((name) => name !== 'Ab' && name !== 'Safer') : spellings.slice(0, 1);
      if (calendar !== 'hebrew') return [{ calendar, month: String(position + 1), names }];
      const first = names.filter((name) => ADAR_I.test(name));
      const usual = {
        calendar,
        month: HEBREW_CODES[position] as string,
        names: names.filter((name) => !first.includes(name)),
      };
      return first.length > 0 ? [usual, { calendar, month: '5L', names: first }] : [usual];
    }),
  );
}
