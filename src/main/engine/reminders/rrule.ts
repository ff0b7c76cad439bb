// The recurrence rules that a reminder can have. They are expanded over plain dates, and a place's clock gives the instants.
import {
  calendarOfRule,
  isRulePartName,
  isWithinDays,
  RULE_CALENDARS,
  rulePairs,
  type RuleParts,
} from '../../../shared/rrule.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { WEEKDAY_CODES } from '../../../shared/weekdays.ts';
import { InputError, quote } from '../../util/errors.ts';
import { expandRule, isByMonthDays, type Expansion } from '../recurrence/expand.ts';
import { civilDay } from '../time/civil-date.ts';

const listOf = (item: string): RegExp => new RegExp(`^(?:${item})(?:,(?:${item}))*$`);
const WEEKDAY = WEEKDAY_CODES.join('|');

const PART_FORMS: Partial<Record<keyof RuleParts, RegExp>> = {
  RSCALE: new RegExp(`^(?:${Object.values(RULE_CALENDARS).join('|')})$`),
  FREQ: /^(?:MINUTELY|HOURLY|DAILY|WEEKLY|MONTHLY|YEARLY)$/,
  INTERVAL: /^[1-9]\d{0,2}$/,
  BYMONTH: listOf('(?:0?[1-9]|1[0-3])L?'),
  BYWEEKNO: listOf(String.raw`[+-]?(?:[1-9]|[1-4]\d|5[0-3])`),
  BYYEARDAY: listOf(String.raw`[+-]?(?:[1-9]\d?|[12]\d\d|3[0-5]\d|36[0-6])`),
  BYMONTHDAY: listOf(String.raw`[+-]?(?:0?[1-9]|[12]\d|3[01])`),
  BYDAY: listOf(String.raw`(?:[+-]?(?:[1-9]|[1-4]\d|5[0-3]))?(?:${WEEKDAY})`),
  BYHOUR: listOf(String.raw`[01]?\d|2[0-3]`),
  BYMINUTE: listOf(String.raw`[0-5]?\d`),
  BYSETPOS: listOf(String.raw`[+-]?[1-9]\d{0,2}`),
  SKIP: /^(?:OMIT|BACKWARD|FORWARD)$/,
  WKST: new RegExp(`^(?:${WEEKDAY})$`),
  COUNT: /^[1-9]\d{0,3}$/,
  UNTIL: /^\d{8}(?:T\d{6}Z?)?$/,
};

const HINTS: RuleParts = {
  FREQ: ' Give MINUTELY, HOURLY, DAILY, WEEKLY, MONTHLY or YEARLY.',
  RSCALE: ` Give one of ${Object.values(RULE_CALENDARS).join(', ')}.`,
};

export const invalidRule = (sentence: string): InputError => new InputError('invalid_rule', sentence);

export function parseRrule(text: string): RuleParts {
  const parts: RuleParts = {};
  for (const [name, value] of rulePairs(text)) {
    if (!isRulePartName(name) || !PART_FORMS[name])
      throw invalidRule(
        `${quote(name)} cannot be part of a reminder's rule, which takes ${Object.keys(PART_FORMS).join(', ')}. The start goes in time.`,
      );
    if (name in parts) throw invalidRule(`The rule has ${name} twice.`);
    if (!PART_FORMS[name].test(value))
      throw invalidRule(`${quote(value)} is no value for ${name}.${HINTS[name] ?? ''}`);
    parts[name] = value;
  }
  if (!parts.FREQ) throw invalidRule('The rule needs FREQ, as in FREQ=WEEKLY;BYDAY=TU.');
  if (parts.COUNT && parts.UNTIL) throw invalidRule('A rule ends by COUNT or by UNTIL, not by both.');
  if (parts.BYSETPOS && (isWithinDays(parts) || (parts.BYHOUR ?? parts.BYMINUTE)))
    throw invalidRule('BYSETPOS picks among days, so it cannot go with hours or minutes.');
  if (!parts.RSCALE && (parts.SKIP || /L|13/.test(parts.BYMONTH ?? '')))
    throw invalidRule('SKIP and such a month need RSCALE, which names the calendar.');
  if (calendarOfRule(parts) && !isByMonthDays(parts))
    throw invalidRule('With RSCALE, a rule is MONTHLY or YEARLY, and picks its days by BYMONTH and BYMONTHDAY.');
  return parts;
}

/** `20261222`, for a day counted from 1970. */
export const compactDate = (day: number): string => wallClock(day * DAY_MS).toFormat('yyyyLLdd');

export const untilDay = (until: string): number =>
  civilDay(Number(until.slice(0, 4)), Number(until.slice(4, 6)), Number(until.slice(6, 8)));

/** The clocks end with the year 2400. */
export const LAST_RULE_DAY = Date.UTC(2400, 0, 1) / DAY_MS;

/** Yields the days of a rule that began on `startDay`, from `fromDay` on. Its UNTIL must be a date. */
export function* ruleDays(parts: RuleParts, startDay: number, fromDay: number): Generator<number, void, void> {
  const ofDays = isWithinDays(parts) ? { ...parts, FREQ: 'DAILY', INTERVAL: undefined } : parts;
  const lastDay = Math.min(parts.UNTIL ? untilDay(parts.UNTIL) : Infinity, LAST_RULE_DAY);
  let rule: Expansion;
  try {
    rule = expandRule(ofDays, startDay * DAY_MS);
  } catch (error) {
    throw invalidRule(`The rule cannot be used: ${(error as Error).message}`);
  }
  for (let ms = rule.after((fromDay - 1) * DAY_MS); ms !== undefined && ms <= lastDay * DAY_MS; ms = rule.after(ms))
    yield ms / DAY_MS;
}
