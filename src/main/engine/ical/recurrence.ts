// An event's RRULE, with the limits that keep a runaway one from stalling a calendar.
import { msgWithId, quoted } from '../../../shared/message.ts';
import { calendarOfRule, splitRrule, type RuleParts } from '../../../shared/rrule.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { expandRule, isByMonthDays } from '../recurrence/expand.ts';
import { brokenEvent, parseWallValue } from './values.ts';

export const MAX_OCCURRENCES = 100_000;
const YEAR_DAYS = 366;
const STEPS_MS: Partial<Record<string, number>> = { SECONDLY: SECOND_MS, MINUTELY: MINUTE_MS, HOURLY: HOUR_MS };

export interface Recurrence {
  /** No start lies after this wall time. */
  readonly lastMs: number;
  /** Returns the wall times of the starts within a stretch of wall time. */
  startsIn(window: Interval): number[];
}

/** Returns the most occurrences that a rule can have in a day. */
function perDay(parts: RuleParts): number {
  const stepMs = STEPS_MS[parts.FREQ ?? ''];
  const sizeOf = (name: keyof RuleParts, unitMs: number, all: number): number =>
    parts[name]?.split(',').length ?? (stepMs !== undefined && stepMs <= unitMs ? all : 1);
  const times = sizeOf('BYHOUR', HOUR_MS, 24) * sizeOf('BYMINUTE', MINUTE_MS, 60) * sizeOf('BYSECOND', SECOND_MS, 60);
  return stepMs === undefined ? times : times / Number(parts.INTERVAL ?? 1);
}

/** Hawaii's midnight is at 10:00 UTC. Any later one is that of the next day, in the east. */
const LATEST_WESTERN_MIDNIGHT_MS = 10 * HOUR_MS;

/** An all-day series may end at an instant in a zone that it does not name: where its last day starts, or a second before it ends. */
export function lastWholeDayMs(untilMs: number): number {
  const isEndOfDay = untilMs % MINUTE_MS === MINUTE_MS - SECOND_MS;
  const midnightMs = untilMs + (isEndOfDay ? SECOND_MS : 0);
  return (Math.ceil((midnightMs - LATEST_WESTERN_MIDNIGHT_MS) / DAY_MS) - Number(isEndOfDay)) * DAY_MS;
}

/** These names stand for calendars with the same months and days as one that Orrery has. */
const SAME_SCALES: Partial<Record<string, string>> = {
  GREGORY: 'GREGORIAN',
  ISO8601: 'GREGORIAN',
  BUDDHIST: 'GREGORIAN',
  JAPANESE: 'GREGORIAN',
  ROC: 'GREGORIAN',
  ISLAMICC: 'ISLAMIC-CIVIL',
  ETHIOAA: 'ETHIOPIC',
  'ETHIOPIC-AMETE-ALEM': 'ETHIOPIC',
};

const LIBRARY_SCALES = ['GREGORIAN', 'HEBREW', 'CHINESE', 'INDIAN'];

/** The library would count any other calendar as the Gregorian one. Orrery's own count only days of the month. */
function withKnownScale(given: RuleParts): RuleParts {
  if (given.RSCALE === undefined) return given;
  const parts = { ...given, RSCALE: SAME_SCALES[given.RSCALE] ?? given.RSCALE };
  const needsMonths = /^(?:MONTH|YEAR)LY$/.test(parts.FREQ ?? '') || (parts.BYMONTH ?? parts.BYMONTHDAY) !== undefined;
  if (!needsMonths || LIBRARY_SCALES.includes(parts.RSCALE) || (calendarOfRule(parts) && isByMonthDays(parts)))
    return parts;
  throw brokenEvent(
    msgWithId('calendar.unknown_scale', 'Orrery cannot count its rule in the calendar {calendar}.', {
      calendar: quoted(given.RSCALE),
    }),
  );
}

/** `toLocalMs` turns an UNTIL that is in UTC into wall time. */
export function readRecurrence(text: string, startMs: number, toLocalMs: (utcMs: number) => number): Recurrence {
  const { COUNT, ...uncounted } = withKnownScale(splitRrule(text));
  // Some programs write a count of 0 or -1 for none.
  const parts: RuleParts = Number(COUNT) <= 0 ? uncounted : { ...uncounted, COUNT };
  const until = parts.UNTIL === undefined ? undefined : parseWallValue(parts.UNTIL);
  const lastMs = until
    ? until.isUtc
      ? toLocalMs(until.localMs)
      : until.localMs + (until.isDate ? DAY_MS - 1 : 0)
    : Infinity;
  const unusable = (): InputError =>
    brokenEvent(msgWithId('calendar.unusable_rule', 'Its rule {text} cannot be used.', { text: quoted(text) }));
  if (!/^(?:SECOND|MINUTE|HOUR|DAI|WEEK|MONTH|YEAR)LY$/.test(parts.FREQ ?? '') || parts.INTERVAL === '0')
    throw unusable();
  const inFirstYear = Math.min(
    Number(parts.COUNT ?? Infinity),
    perDay(parts) * Math.min(YEAR_DAYS, (lastMs - startMs) / DAY_MS),
  );
  if (inFirstYear > MAX_OCCURRENCES)
    throw new InputError(
      'too_many',
      msgWithId(
        'calendar.too_often_in_a_year',
        'It repeats too often: in a year it has over {limit, number} occurrences, which is the limit.',
        { limit: MAX_OCCURRENCES },
      ),
    );

  return {
    lastMs,
    startsIn(window) {
      const [fromMs, untilMs] = [Math.max(window.startMs, startMs), Math.min(window.endMs, lastMs)];
      if (fromMs > untilMs) return [];
      try {
        return expandRule(parts, startMs, 2 * MAX_OCCURRENCES).between(fromMs, untilMs);
      } catch {
        throw unusable();
      }
    },
  };
}
