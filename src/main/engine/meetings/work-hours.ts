// A location gives its hours as workHours, or as one shift with workStart and workEnd. Both become a WeekHours.
import { msg, quoted } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { parseRange, toWorkHours, type WeekHours, type WorkHours } from '../../../shared/work-hours.ts';
import { inField, InputError } from '../../util/errors.ts';
import { merged } from '../../../shared/intervals.ts';
import { mod } from '../math/numbers.ts';
import { findWorkWeek, weekOf } from './work-week.ts';

export interface HoursFields {
  workWeek?: string;
  workStart?: number;
  workEnd?: number;
  workDays?: WeekdayId[];
  workHours?: WorkHours;
}

const SHIFT_HOURS = 8;

function shiftOf(startHour: number, endHour: number): Interval {
  const spanMs = Math.round(endHour * HOUR_MS) - Math.round(startHour * HOUR_MS);
  const lengthMs = spanMs === DAY_MS ? DAY_MS : mod(spanMs, DAY_MS);
  if (lengthMs === 0) {
    throw new InputError(
      'empty_shift',
      msg('Work from {start} to {end} lasts no time. For the whole day, use 0 to 24.', {
        start: startHour,
        end: endHour,
      }),
    );
  }
  const startMs = Math.round(startHour * HOUR_MS) % DAY_MS;
  return { startMs, endMs: startMs + lengthMs };
}

/** A range that ends on the next day must be shorter than a day, so a longer stretch is written as two. */
function halvedIfTooLong({ startMs, endMs }: Interval): Interval[] {
  if (endMs <= DAY_MS || endMs - startMs < DAY_MS) return [{ startMs, endMs }];
  const cutMs = DAY_MS - MINUTE_MS;
  return [
    { startMs, endMs: cutMs },
    { startMs: cutMs, endMs },
  ].filter((part) => part.startMs < part.endMs);
}

function parseWorkHours(workHours: WorkHours): WeekHours {
  const week = WEEKDAY_IDS.map((id) => {
    const stretches = (workHours[id] ?? []).map((text, index) => {
      const stretch = parseRange(text);
      if (stretch) return stretch;
      throw new InputError(
        'invalid_time',
        msg('{text} is no range of hours. Write it like 09:00-12:30, or 00:00-24:00 for the whole day.', {
          text: quoted(text),
        }),
        `workHours.${id}[${index}]`,
      );
    });
    return merged(stretches);
  });
  if (week.flat().length === 0)
    throw new InputError('invalid_value', msg('workHours needs hours on at least one day.'), 'workHours');
  return week;
}

export function weekHoursOf(fields: HoursFields, defaultStart = 9): WeekHours {
  const { workWeek = 'mon-fri', workDays, workStart = defaultStart, workEnd = defaultStart + SHIFT_HOURS } = fields;
  const namedWeek = inField('workWeek', () => findWorkWeek(workWeek));
  if (fields.workHours) return parseWorkHours(fields.workHours);
  const shift = inField('workEnd', () => shiftOf(workStart, workEnd));
  const { weekdays } = workDays ? weekOf(workDays) : namedWeek;
  return WEEKDAY_IDS.map((_, weekday) => (weekdays.includes(weekday) ? [shift] : []));
}

export const normalizeWorkHours = (week: WeekHours): WorkHours =>
  toWorkHours(week.map((day) => day.flatMap(halvedIfTooLong)));

export const workDaysOf = (week: WeekHours): WeekdayId[] => WEEKDAY_IDS.filter((_, weekday) => week[weekday]?.length);

/** Returns the time from the first start to the last end. */
export function spanOfWork(stretches: readonly Interval[]): Interval {
  return {
    startMs: Math.min(...stretches.map(({ startMs }) => startMs)),
    endMs: Math.max(...stretches.map(({ endMs }) => endMs)),
  };
}

/** Returns the one shift that describes a week best: from its earliest start to its latest end, or else the whole day. */
export function shiftAround(week: WeekHours): Interval {
  const span = spanOfWork(week.flat());
  return span.endMs - span.startMs < DAY_MS ? span : { startMs: 0, endMs: DAY_MS };
}

export function asOneShift(week: WeekHours): { workStart: number; workEnd: number; workDays: WeekdayId[] } {
  const { startMs, endMs } = shiftAround(week);
  const workEnd = (endMs > DAY_MS ? endMs - DAY_MS : endMs) / HOUR_MS;
  return { workStart: startMs / HOUR_MS, workEnd, workDays: workDaysOf(week) };
}

/** Returns a week as a location's fields, with workHours only where one shift cannot say it all. */
export function hoursFields(week: WeekHours): HoursFields {
  const { startMs, endMs } = shiftAround(week);
  const isOneShift = week.flat().every((each) => each.startMs === startMs && each.endMs === endMs);
  return { ...asOneShift(week), workHours: isOneShift ? undefined : normalizeWorkHours(week) };
}

/** Returns the hours that most work days have, and on a tie those of the earlier day. */
export function usualDay(week: WeekHours): readonly Interval[] {
  const worked = week.filter((stretches) => stretches.length > 0);
  const count = (stretches: readonly Interval[]): number =>
    worked.filter((other) => JSON.stringify(other) === JSON.stringify(stretches)).length;
  return worked.reduce((best, each) => (count(each) > count(best) ? each : best));
}

/** A day that is added gets the usual hours. */
function onWeekdays(week: WeekHours, weekdays: readonly number[]): WeekHours {
  return week.map((own, weekday) => (!weekdays.includes(weekday) ? [] : own.length > 0 ? own : usualDay(week)));
}

/**
 * Returns a saved location's workHours after a change. A program that knows only the older fields still has its way: a
 * new workStart or workEnd ends workHours, and a new week moves them to its days.
 */
export function workHoursAfter(
  saved: HoursFields,
  changes: { [Name in keyof HoursFields]?: HoursFields[Name] | null },
): WorkHours | undefined {
  const { workHours = saved.workHours, workDays, workWeek } = changes;
  if (!workHours || JSON.stringify(workHours) !== JSON.stringify(saved.workHours)) return workHours ?? undefined;
  const differs = (name: 'workStart' | 'workEnd'): boolean =>
    changes[name] !== undefined && changes[name] !== saved[name];
  if (differs('workStart') || differs('workEnd')) return undefined;
  const weekdays =
    workDays?.map((id) => WEEKDAY_IDS.indexOf(id)) ??
    (workWeek ? inField('workWeek', () => findWorkWeek(workWeek).weekdays) : undefined);
  return weekdays ? toWorkHours(onWeekdays(parseWorkHours(workHours), weekdays)) : workHours;
}
