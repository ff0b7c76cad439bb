// The text of a recurrence rule of RFC 5545 and RFC 7529, which reminders, calendars and the reminder form all use.
import { msgWithId, type Message } from './message.ts';
import { WEEKDAY_CODES } from './weekdays.ts';

/** A rule is written in this order. */
export const RULE_PART_NAMES = [
  'RSCALE',
  'FREQ',
  'INTERVAL',
  'BYMONTH',
  'BYWEEKNO',
  'BYYEARDAY',
  'BYMONTHDAY',
  'BYDAY',
  'BYHOUR',
  'BYMINUTE',
  'BYSECOND',
  'BYSETPOS',
  'SKIP',
  'WKST',
  'COUNT',
  'UNTIL',
] as const;

export type RuleParts = Partial<Record<(typeof RULE_PART_NAMES)[number], string>>;

export const isRulePartName = (name: string): name is keyof RuleParts => RULE_PART_NAMES.some((each) => each === name);

/** Returns the names and values as they stand, known or not. */
export function rulePairs(text: string): [name: string, value: string][] {
  const body = text
    .toUpperCase()
    .replace(/\s+/g, '')
    .replace(/^RRULE:/, '');
  return body.split(';').flatMap((pair) => {
    const [name = '', value = ''] = pair.split(/=(.*)/);
    return pair === '' ? [] : [[name, value]];
  });
}

/** Keeps the parts that have a known name and a value. */
export function splitRrule(text: string): RuleParts {
  return Object.fromEntries(rulePairs(text).filter(([name, value]) => isRulePartName(name) && value !== ''));
}

export function formatRrule(parts: RuleParts): string {
  return RULE_PART_NAMES.flatMap((name) => (parts[name] === undefined ? [] : `${name}=${parts[name]}`)).join(';');
}

export interface RuleWeekday {
  readonly weekday: number;
  /** A negative position counts from the end of the month. */
  readonly position?: number;
}

export function readByDay(text: string | undefined): RuleWeekday[] {
  return (text?.split(',') ?? []).map((code) => ({
    weekday: WEEKDAY_CODES.indexOf(code.slice(-2)),
    position: code.length > 2 ? Number(code.slice(0, -2)) : undefined,
  }));
}

export function writeByDay(days: readonly RuleWeekday[]): string {
  return days.map(({ weekday, position = '' }) => `${position}${WEEKDAY_CODES[weekday]}`).join();
}

export const byWeekdays = (weekdays: readonly number[]): string => writeByDay(weekdays.map((weekday) => ({ weekday })));

export const MONDAY_TO_FRIDAY = byWeekdays([0, 1, 2, 3, 4]);

export const isWithinDays = ({ FREQ }: RuleParts): boolean => FREQ === 'HOURLY' || FREQ === 'MINUTELY';

/** These calendars can carry a rule, under the names that RSCALE gives them. */
export const RULE_CALENDARS = {
  gregorian: 'GREGORIAN',
  chinese: 'CHINESE',
  hebrew: 'HEBREW',
  islamic_umalqura: 'ISLAMIC-UMALQURA',
  islamic: 'ISLAMIC-CIVIL',
  persian: 'PERSIAN',
  coptic: 'COPTIC',
  ethiopic: 'ETHIOPIC',
  indian: 'INDIAN',
} as const;

export type RuleCalendar = keyof typeof RULE_CALENDARS;

export const RULE_CALENDAR_NAMES: Record<RuleCalendar, Message> = {
  gregorian: msgWithId('rule_calendar.gregorian', 'Gregorian'),
  chinese: msgWithId('rule_calendar.chinese', 'Chinese'),
  hebrew: msgWithId('rule_calendar.hebrew', 'Hebrew'),
  islamic_umalqura: msgWithId('rule_calendar.islamic_umalqura', 'Islamic'),
  islamic: msgWithId('rule_calendar.islamic', 'Tabular Islamic'),
  persian: msgWithId('rule_calendar.persian', 'Persian'),
  coptic: msgWithId('rule_calendar.coptic', 'Coptic'),
  ethiopic: msgWithId('rule_calendar.ethiopic', 'Ethiopic'),
  indian: msgWithId('rule_calendar.indian', 'Indian'),
};

export function calendarOfRule({ RSCALE }: RuleParts): RuleCalendar | undefined {
  return (Object.keys(RULE_CALENDARS) as RuleCalendar[]).find((id) => RULE_CALENDARS[id] === RSCALE);
}
