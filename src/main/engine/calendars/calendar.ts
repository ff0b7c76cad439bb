import { msg, type Message, type MessageValue } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import type { CalendarId } from './ids.ts';
import type { Recurrence } from './recurrence.ts';

export interface CalendarField {
  readonly name: string;
  /** The widest range that the field has; a particular month or year may allow less. */
  readonly min?: number;
  readonly max?: number;
  /** What each value is called, from `min` up. */
  readonly names?: readonly string[];
}

/** A number that belongs to a date, and its name if it has one. */
export interface Part {
  readonly field: string;
  readonly value: number;
  readonly name?: MessageValue;
}

export interface CalendarDate {
  readonly values: number[];
  readonly text: MessageValue;
  /** The short text fits a cell of a month's grid. */
  readonly shortText: MessageValue;
  /** What follows from the fields, such as the weekday, and any name that depends on the year. */
  readonly parts?: readonly Part[];
}

/** A moment is a Rata Die number, with the time of day as its fraction. */
interface CalendarBase {
  readonly id: CalendarId;
  readonly name: Message;
  readonly fields: readonly CalendarField[];
  readonly epoch: number;
  readonly startOfDay: 'midnight' | 'noon' | 'sunrise' | 'sunset';
  readonly example: string;
  dateAt(moment: number): CalendarDate;
}

export interface DayRange {
  readonly first: number;
  readonly last: number;
}

/** Names each day once. */
export interface LinearCalendar extends CalendarBase {
  readonly kind: 'linear';
  readonly range: DayRange;
  /** `values` lie within the fields' ranges. Refuses a day that its month does not have. */
  momentOf(values: readonly number[]): number;
  /** Returns undefined if the text is not in this calendar's manner at all. */
  parse(text: string): readonly number[] | undefined;
  /** Says what was chosen, where the text that gave these values could mean another day too. */
  readonly noteOn?: (text: string, values: readonly number[]) => Message | undefined;
}

/** Uses its names again and again, so a date in it stands for many days. */
export interface CyclicalCalendar extends CalendarBase {
  readonly kind: 'cyclical';
  readonly cycleDays: number;
  recurrenceOf(values: readonly number[]): Recurrence;
  parse(text: string): Recurrence | undefined;
}

export type Calendar = LinearCalendar | CyclicalCalendar;

/** The Gregorian years −9999 to 9999. */
export const ALL_DAYS: DayRange = { first: -3_652_424, last: 3_652_059 };

/** `period` is the month or the year that sets the limit. */
export function requireWithin(
  field: MessageValue,
  value: number,
  min: number,
  max: number,
  period?: MessageValue,
): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(
    'out_of_range',
    period === undefined
      ? msg('{field} must be a whole number from {min} to {max}, not {value}.', { field, min, max, value })
      : msg('{field} must be a whole number from {min} to {max} in {period}, not {value}.', {
          field,
          min,
          max,
          period,
          value,
        }),
  );
}

/** Checks the number of values, and each against its field's range. */
export function checkValues(
  { name, fields }: Pick<Calendar, 'name' | 'fields'>,
  values: readonly number[],
): readonly number[] {
  if (values.length !== fields.length) {
    const names = fields.map((field) => field.name).join(', ');
    throw new InputError(
      'invalid_date',
      msg('A date in {calendar} has {count, plural, other {{count} values}} ({fields}), not {given}.', {
        calendar: name,
        count: fields.length,
        fields: names,
        given: values.length,
      }),
    );
  }
  fields.forEach(({ name: field, min, max }, index) => {
    if (min !== undefined && max !== undefined) requireWithin(field, values[index] as number, min, max);
  });
  return values;
}

/** Every field with its value and name, and then the further parts. */
export function partsOf({ fields }: Calendar, { values, parts = [] }: CalendarDate): Part[] {
  const own = fields.map(({ name: field, names, min = 0 }, index): Part => {
    const value = values[index] as number;
    return parts.find((part) => part.field === field) ?? { field, value, name: names?.[value - min] };
  });
  return [...own, ...parts.filter((part) => !own.includes(part))];
}
