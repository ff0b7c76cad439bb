// The recurrence rules that the form's controls can show, to and from the text of RFC 5545.
import { SHORT_WEEKDAY_NAMES } from '../../shared/wall-clock.ts';

export const FREQUENCIES = { WEEKLY: 'Weekly', MONTHLY: 'Monthly', YEARLY: 'Yearly' } as const;
export type Frequency = keyof typeof FREQUENCIES;

export interface RuleControls {
  interval: number;
  /** The days read `mon,wed`. With none, a weekly rule keeps the weekday of its first date. */
  weekdays: string;
  /** A monthly rule keeps the day of the month of its first date, or takes the 1st to 4th or the last (-1) weekday. */
  position: '' | '1' | '2' | '3' | '4' | '-1';
  weekday: string;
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
  ends: 'never',
  count: 10,
  until: '',
};

const toCode = (day: string): string => day.slice(0, 2).toUpperCase();
const fromCode = (code: string): string =>
  SHORT_WEEKDAY_NAMES.find((name) => toCode(name) === code)?.toLowerCase() ?? '';

export function writeRule(frequency: Frequency, rule: RuleControls): string {
  const { interval, weekdays, position, weekday, ends, count, until } = rule;
  return [
    `FREQ=${frequency}`,
    interval !== 1 && `INTERVAL=${interval}`,
    frequency === 'WEEKLY' && weekdays && `BYDAY=${weekdays.split(',').map(toCode).join()}`,
    frequency === 'MONTHLY' && position && `BYDAY=${position}${toCode(weekday)}`,
    ends === 'count' && `COUNT=${count}`,
    ends === 'until' && until && `UNTIL=${until.replaceAll('-', '')}`,
  ]
    .filter(Boolean)
    .join(';');
}

/** Returns undefined for a rule that says more than the controls can. */
export function readRule(rrule: string): { frequency: Frequency; rule: RuleControls } | undefined {
  const part = (name: string): string | undefined => new RegExp(`\\b${name}=([^;]+)`).exec(rrule)?.[1];
  const frequency = part('FREQ') as Frequency;
  const [, position = '', code = 'FR'] = /^([1-4]|-1)(\w\w)$/.exec(part('BYDAY') ?? '') ?? [];
  const rule: RuleControls = {
    interval: Number(part('INTERVAL') ?? 1),
    weekdays: position ? '' : (part('BYDAY')?.split(',').map(fromCode).join() ?? ''),
    position: position as RuleControls['position'],
    weekday: fromCode(code),
    ends: part('COUNT') ? 'count' : part('UNTIL') ? 'until' : 'never',
    count: Number(part('COUNT') ?? NEW_RULE.count),
    until: part('UNTIL')?.replace(/^(\d{4})(\d\d)/, '$1-$2-') ?? '',
  };
  return frequency in FREQUENCIES && writeRule(frequency, rule) === rrule ? { frequency, rule } : undefined;
}
