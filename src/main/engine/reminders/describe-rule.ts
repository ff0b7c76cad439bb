import { listInWords } from '../../../shared/text.ts';
import { formatDate, type TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { weekdayName } from '../time/civil-date.ts';
import { formatRrule, MONDAY_TO_FRIDAY, WEEKDAY_CODES, type RuleParts } from './rrule.ts';
import { untilDay } from './rule-occasion.ts';

const UNITS: Partial<Record<string, string>> = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
const SUFFIXES: Partial<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' };

function ordinal(text: string): string {
  const position = Number(text);
  if (position < 0) return position === -1 ? 'last' : `${ordinal(String(-position))} last`;
  return `${position}${SUFFIXES[new Intl.PluralRules('en', { type: 'ordinal' }).select(position)] ?? 'th'}`;
}

function dayName(code: string): string {
  const name = weekdayName(WEEKDAY_CODES.indexOf(code.slice(-2)));
  return code.length > 2 ? `the ${ordinal(code.slice(0, -2))} ${name}` : name;
}

/** Returns undefined for a rule that has no short wording. */
function daysOf(parts: RuleParts, startDay: number, style: TimeStyle): string | undefined {
  const { FREQ, BYDAY, BYMONTHDAY, BYSETPOS } = parts;
  const start = wallClock(startDay * DAY_MS);
  if (parts.BYMONTH ?? parts.BYWEEKNO ?? parts.BYYEARDAY ?? (BYDAY && BYMONTHDAY)) return undefined;
  if (BYSETPOS)
    return BYDAY === MONDAY_TO_FRIDAY ? `the ${listInWords(BYSETPOS.split(',').map(ordinal))} weekday` : undefined;
  if (BYDAY) return BYDAY === MONDAY_TO_FRIDAY ? 'weekdays' : listInWords(BYDAY.split(',').map(dayName));
  if (BYMONTHDAY && FREQ !== 'MONTHLY') return undefined;
  if (FREQ === 'DAILY') return '';
  if (FREQ === 'WEEKLY') return weekdayName(start.weekday - 1);
  if (FREQ === 'YEARLY') return formatDate(startDay * DAY_MS, style, 'yearly');
  const days = BYMONTHDAY ?? String(start.day);
  const isSometimesMissing = days.split(',').some((day) => Number(day) > 28);
  return `the ${listInWords(days.split(',').map(ordinal))}${days.includes('-') ? ' day' : ''}${isSometimesMissing ? ' (if it has one)' : ''}`;
}

/** `every 2 weeks on Tuesday`. */
export function describeRule(parts: RuleParts, startDay: number, style: TimeStyle): string {
  const { FREQ = '', INTERVAL = '1' } = parts;
  const days = daysOf(parts, startDay, style);
  if (days === undefined) return `by the rule ${formatRrule({ ...parts, COUNT: undefined, UNTIL: undefined })}`;
  const period = INTERVAL === '1' ? UNITS[FREQ] : `${INTERVAL} ${UNITS[FREQ]}s`;
  return `every ${period}${days && ` on ${days}`}`;
}

export function describeRuleEnd({ COUNT, UNTIL }: RuleParts, style: TimeStyle): string | undefined {
  if (UNTIL) return `until ${formatDate(untilDay(UNTIL) * DAY_MS, style, 'noWeekday')}`;
  return COUNT && (COUNT === '1' ? 'once' : `${COUNT} times`);
}
