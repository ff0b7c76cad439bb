// The phrases of a rule. Each stands by itself and carries its own preposition, so that a language can inflect and order them.
import { listOf, msg, msgWithId, weekdayNamed, type Message } from '../../../shared/message.ts';
import type { RuleCalendar } from '../../../shared/rrule.ts';

export type RuleUnit = 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year' | 'weekday' | 'workDay';

export function everyInterval(unit: RuleUnit, count: number): Message {
  return {
    minute: msg('{count, plural, one {every minute} other {every # minutes}}', { count }),
    hour: msg('{count, plural, one {every hour} other {every # hours}}', { count }),
    day: msg('{count, plural, one {every day} other {every # days}}', { count }),
    week: msg('{count, plural, one {every week} other {every # weeks}}', { count }),
    month: msg('{count, plural, one {every month} other {every # months}}', { count }),
    year: msg('{count, plural, one {every year} other {every # years}}', { count }),
    weekday: msg('{count, plural, one {every weekday} other {every # weekdays}}', { count }),
    workDay: msg('{count, plural, one {every work day} other {every # work days}}', { count }),
  }[unit];
}

/** Says `2nd`, or `2nd last` for a position that counts from the end. */
function ordinal(position: number): Message {
  return position < 0
    ? msgWithId(
        'rule.position_from_end',
        '{position, selectordinal, =1 {last} one {#st last} two {#nd last} few {#rd last} other {#th last}}',
        { position: -position },
      )
    : msgWithId('rule.position', '{position, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { position });
}

/** The word for a day and the names of the weekdays can differ in gender. */
function ordinalOfDay(position: number): Message {
  return position < 0
    ? msgWithId(
        'rule.counted_day_from_end',
        '{position, selectordinal, =1 {last} one {#st last} two {#nd last} few {#rd last} other {#th last}}',
        { position: -position },
      )
    : msgWithId('rule.counted_day', '{position, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', {
        position,
      });
}

/** Most languages do not count the days of a month as they count other things. */
function dayOfMonth(day: number): Message {
  return day < 0
    ? msgWithId(
        'rule.day_of_month_from_end',
        '{day, selectordinal, =1 {last} one {#st last} two {#nd last} few {#rd last} other {#th last}}',
        { day: -day },
      )
    : msgWithId('rule.day_of_month', '{day, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { day });
}

export function onDaysOfMonth(days: readonly number[]): Message {
  const daysOfMonth = listOf(days.map(dayOfMonth));
  return days.some((day) => day < 0)
    ? msg('on the {daysOfMonth} day', { daysOfMonth })
    : msg('on the {daysOfMonth}', { daysOfMonth });
}

export function onCountedDays(positions: readonly number[], areWorkDays: boolean): Message {
  const ordinals = listOf(positions.map(ordinalOfDay));
  return areWorkDays ? msg('on the {ordinals} work day', { ordinals }) : msg('on the {ordinals} weekday', { ordinals });
}

const SATURDAY = 5;

/** In Portuguese, Saturday and Sunday are masculine and the other days are feminine. */
function nthWeekday(position: number, day: number): Message {
  const weekday = weekdayNamed(day);
  if (day < SATURDAY)
    return msgWithId('rule.nth_monday_to_friday', 'the {ordinal} {weekday}', { ordinal: ordinal(position), weekday });
  return position < 0
    ? msgWithId(
        'rule.nth_last_saturday_or_sunday',
        'the {position, selectordinal, =1 {last} one {#st last} two {#nd last} few {#rd last} other {#th last}} {weekday}',
        { position: -position, weekday },
      )
    : msgWithId(
        'rule.nth_saturday_or_sunday',
        'the {position, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {weekday}',
        { position, weekday },
      );
}

export function onWeekdays(days: readonly { weekday: number; position?: number }[]): Message {
  const list = listOf(
    days.map(({ weekday, position }) => (position ? nthWeekday(position, weekday) : weekdayNamed(weekday))),
  );
  return days.some(({ position }) => position)
    ? msg('on {nthWeekdays}', { nthWeekdays: list })
    : msg('on {weekdays}', { weekdays: list });
}

export function byCalendar(onDays: Message, calendar: Exclude<RuleCalendar, 'gregorian'>): Message {
  return msg(
    '{onDays} {calendar, select, chinese {by the Chinese calendar} hebrew {by the Hebrew calendar} islamic_umalqura {by the Islamic calendar} islamic {by the tabular Islamic calendar} persian {by the Persian calendar} coptic {by the Coptic calendar} ethiopic {by the Ethiopic calendar} other {by the Indian calendar}}',
    { onDays, calendar },
  );
}

export const atTimes = (days: Message, timesOfDayMs: readonly number[]): Message =>
  msg('{days} at {time}', { days, time: listOf(timesOfDayMs.map((timeOfDayMs) => ({ timeOfDayMs }))) });
