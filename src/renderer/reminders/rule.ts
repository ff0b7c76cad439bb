// The recurrence rules that the form's controls can show.
import { msg } from '../../shared/message.ts';
import {
  calendarOfRule,
  formatRrule,
  readByDay,
  RULE_CALENDARS,
  splitRrule,
  writeByDay,
  type RuleCalendar,
} from '../../shared/rrule.ts';
import { WEEKDAY_IDS } from '../../shared/weekdays.ts';

export const FREQUENCIES = {
  MINUTELY: msg('By the minute'),
  HOURLY: msg('Hourly'),
  WEEKLY: msg('Weekly'),
  MONTHLY: msg('Monthly'),
  YEARLY: msg('Yearly'),
} as const;
export type Frequency = keyof typeof FREQUENCIES;

export const isStepped = (frequency: string | undefined): boolean => frequency === 'MINUTELY' || frequency === 'HOURLY';

export interface RuleControls {
  interval: number;
  /** The days read `mon,wed`. With none, a weekly rule keeps the weekday of its first date. */
  weekdays: string;
  /** A monthly rule keeps the day of the month of its first date, or takes the 1st to 4th or the last (-1) weekday. */
  position: '' | '1' | '2' | '3' | '4' | '-1';
  weekday: string;
  calendar: RuleCalendar;
  /** A month that lacks the day has its last day in its place. */
  usesLastDay: boolean;
  ends: 'never' | 'count' | 'until';
  count: number;
  /** The last day is an ISO date. */
  until: string;
}

export const NEW_RULE: RuleControls = {
  interval: 1,
  weekdays: '',
  position: '',
  weekday: 'fri',
  calendar: 'gregorian',
  usesLastDay: false,
  ends: 'never',
  count: 10,
  until: '',
};

const weekdayOf = (id: string): number => WEEKDAY_IDS.findIndex((each) => each === id);

export function writeRule(frequency: Frequency, rule: RuleControls): string {
  const { interval, weekdays, weekday, calendar, usesLastDay, ends, count, until } = rule;
  const isByMonths = frequency === 'MONTHLY' || frequency === 'YEARLY';
  const position = frequency === 'MONTHLY' && calendar === 'gregorian' ? rule.position : '';
  const hasScale = isByMonths && !position && (calendar !== 'gregorian' || usesLastDay);
  const days = position
    ? [{ weekday: weekdayOf(weekday), position: Number(position) }]
    : isByMonths || !weekdays
      ? []
      : weekdays.split(',').map((id) => ({ weekday: weekdayOf(id) }));
  return formatRrule({
    RSCALE: hasScale ? RULE_CALENDARS[calendar] : undefined,
    FREQ: frequency,
    INTERVAL: interval === 1 ? undefined : String(interval),
    BYDAY: writeByDay(days) || undefined,
    SKIP: hasScale ? 'BACKWARD' : undefined,
    COUNT: ends === 'count' ? String(count) : undefined,
    UNTIL: ends === 'until' && until ? until.replaceAll('-', '') : undefined,
  });
}

/** Returns undefined for a rule that says more than the controls can. */
export function readRule(rrule: string): { frequency: Frequency; rule: RuleControls } | undefined {
  const parts = splitRrule(rrule);
  const frequency = parts.FREQ as Frequency;
  const days = readByDay(parts.BYDAY);
  const positioned = days.find(({ position = 0 }) => [1, 2, 3, 4, -1].includes(position));
  const rule: RuleControls = {
    interval: Number(parts.INTERVAL ?? 1),
    weekdays: positioned ? '' : days.map(({ weekday }) => WEEKDAY_IDS[weekday]).join(),
    position: String(positioned?.position ?? '') as RuleControls['position'],
    weekday: (positioned && WEEKDAY_IDS[positioned.weekday]) ?? NEW_RULE.weekday,
    calendar: calendarOfRule(parts) ?? 'gregorian',
    usesLastDay: parts.SKIP === 'BACKWARD',
    ends: parts.COUNT ? 'count' : parts.UNTIL ? 'until' : 'never',
    count: Number(parts.COUNT ?? NEW_RULE.count),
    until: parts.UNTIL?.replace(/^(\d{4})(\d\d)/, '$1-$2-') ?? '',
  };
  return frequency in FREQUENCIES && writeRule(frequency, rule) === rrule ? { frequency, rule } : undefined;
}
