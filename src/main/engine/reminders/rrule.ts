// The recurrence rules that a reminder can have. They are expanded over plain dates, and a place's clock gives the instants.
import { listOf, msg, quoted, sentences, type Message } from '../../../shared/message.ts';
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
import { InputError } from '../../util/errors.ts';
import { expandRule, isByMonthDays, type Expansion } from '../recurrence/expand.ts';
import { civilDay } from '../time/civil-date.ts';

const listPattern = (item: string): RegExp => new RegExp(`^(?:${item})(?:,(?:${item}))*$`);
const WEEKDAY = WEEKDAY_CODES.join('|');

const PART_FORMS: Partial<Record<keyof RuleParts, RegExp>> = {
  RSCALE: new RegExp(`^(?:${Object.values(RULE_CALENDARS).join('|')})$`),
  FREQ: /^(?:MINUTELY|HOURLY|DAILY|WEEKLY|MONTHLY|YEARLY)$/,
  INTERVAL: /^[1-9]\d{0,2}$/,
  BYMONTH: listPattern('(?:0?[1-9]|1[0-3])L?'),
  BYWEEKNO: listPattern(String.raw`[+-]?(?:[1-9]|[1-4]\d|5[0-3])`),
  BYYEARDAY: listPattern(String.raw`[+-]?(?:[1-9]\d?|[12]\d\d|3[0-5]\d|36[0-6])`),
  BYMONTHDAY: listPattern(String.raw`[+-]?(?:0?[1-9]|[12]\d|3[01])`),
  BYDAY: listPattern(String.raw`(?:[+-]?(?:[1-9]|[1-4]\d|5[0-3]))?(?:${WEEKDAY})`),
  BYHOUR: listPattern(String.raw`[01]?\d|2[0-3]`),
  BYMINUTE: listPattern(String.raw`[0-5]?\d`),
  BYSETPOS: listPattern(String.raw`[+-]?[1-9]\d{0,2}`),
  SKIP: /^(?:OMIT|BACKWARD|FORWARD)$/,
  WKST: new RegExp(`^(?:${WEEKDAY})$`),
  COUNT: /^[1-9]\d{0,3}$/,
  UNTIL: /^\d{8}(?:T\d{6}Z?)?$/,
};

const HINTS: Partial<Record<keyof RuleParts, Message>> = {
  FREQ: msg('Give MINUTELY, HOURLY, DAILY, WEEKLY, MONTHLY or YEARLY.'),
  RSCALE: msg('Give one of {choices}.', { choices: listOf(Object.values(RULE_CALENDARS), 'comma') }),
};

export const invalidRule = (sentence: InputError['reason']): InputError => new InputError('invalid_rule', sentence);

export function parseRrule(text: string): RuleParts {
  const parts: RuleParts = {};
  for (const [name, value] of rulePairs(text)) {
    if (!isRulePartName(name) || !PART_FORMS[name])
      throw invalidRule(
        msg("{typed} cannot be part of a reminder's rule, which takes {parts}. The start goes in time.", {
          typed: quoted(name),
          parts: listOf(Object.keys(PART_FORMS), 'comma'),
        }),
      );
    if (name in parts) throw invalidRule(msg('The rule has {part} twice.', { part: name }));
    if (!PART_FORMS[name].test(value))
      throw invalidRule(
        sentences(msg('{typed} is no value for {part}.', { typed: quoted(value), part: name }), HINTS[name]),
      );
    parts[name] = value;
  }
  if (!parts.FREQ) throw invalidRule(msg('The rule needs FREQ, as in FREQ=WEEKLY;BYDAY=TU.'));
  if (parts.COUNT && parts.UNTIL) throw invalidRule(msg('A rule ends by COUNT or by UNTIL, not by both.'));
  if (parts.BYSETPOS && (isWithinDays(parts) || (parts.BYHOUR ?? parts.BYMINUTE)))
    throw invalidRule(msg('BYSETPOS picks among days, so it cannot go with hours or minutes.'));
  if (!parts.RSCALE && (parts.SKIP || /L|13/.test(parts.BYMONTH ?? '')))
    throw invalidRule(msg('SKIP and such a month need RSCALE, which names the calendar.'));
  if (calendarOfRule(parts) && !isByMonthDays(parts))
    throw invalidRule(msg('With RSCALE, a rule is MONTHLY or YEARLY, and picks its days by BYMONTH and BYMONTHDAY.'));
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
    throw invalidRule(
      msg('The rule cannot be used: {cause}', {
        cause: error instanceof InputError ? error.reason : (error as Error).message,
      }),
    );
  }
  for (let ms = rule.after((fromDay - 1) * DAY_MS); ms !== undefined && ms <= lastDay * DAY_MS; ms = rule.after(ms))
    yield ms / DAY_MS;
}
