// Expands a recurrence rule in wall time. The library is given UTC, so that the runtime's zone rules play no part.
import { RRuleTemporal } from 'rrule-temporal';
import { calendarOfRule, formatRrule, type RuleCalendar, type RuleParts } from '../../../shared/rrule.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { mod } from '../math/numbers.ts';
import { monthsFrom, type CalendarMonth } from './calendar-months.ts';

export interface Expansion {
  /** Returns the starts from one wall time to another, both included. */
  between(fromMs: number, untilMs: number): number[];
  /** Returns the first start after a wall time. */
  after(localMs: number): number | undefined;
}

/** Tells whether a rule names only months and their days, which can be counted in any calendar. */
export function isByMonthDays(parts: RuleParts): boolean {
  const { FREQ, BYDAY, BYWEEKNO, BYYEARDAY, BYSETPOS, BYHOUR, BYMINUTE, BYSECOND } = parts;
  return (
    (FREQ === 'YEARLY' || FREQ === 'MONTHLY') &&
    !(BYDAY ?? BYWEEKNO ?? BYYEARDAY ?? BYSETPOS ?? BYHOUR ?? BYMINUTE ?? BYSECOND)
  );
}

/** SKIP says what becomes of a day that its month lacks. */
function daysIn({ firstDay, length }: CalendarMonth, monthDays: readonly number[], skip: string | undefined): number[] {
  const days = monthDays.flatMap((day) => {
    if (Math.abs(day) <= length) return firstDay + (day > 0 ? day - 1 : length + day);
    return skip === 'BACKWARD' ? firstDay + length - 1 : skip === 'FORWARD' ? firstDay + length : [];
  });
  return days.sort((a, b) => a - b);
}

/** A rule with no day in this many months has none at all. */
const MAX_EMPTY_MONTHS = 1300;

/** Orrery's own calendars count these days. The library has only some of them, and takes the Chinese from the runtime. */
function* calendarDays(calendar: RuleCalendar, parts: RuleParts, startDay: number): Generator<number, void, void> {
  const { FREQ, INTERVAL = '1', BYMONTH, BYMONTHDAY, SKIP } = parts;
  let [start, previous]: (CalendarMonth | undefined)[] = [];
  let [monthCount, emptyMonths, lastDay] = [0, 0, startDay - 1];
  for (const month of monthsFrom(calendar, startDay)) {
    start ??= month;
    const monthDays = BYMONTHDAY?.split(',').map(Number) ?? [startDay - start.firstDay + 1];
    const codes =
      BYMONTH?.split(',').map((code) => code.replace(/^0/, '')) ??
      (FREQ === 'YEARLY' && !BYMONTHDAY ? [start.code] : undefined);
    const isInTurn = (FREQ === 'YEARLY' ? month.year - start.year : monthCount++) % Number(INTERVAL) === 0;
    const lacksLeapMonth = previous && codes?.includes(`${previous.code}L`) && !month.code.endsWith('L');
    const standIn = lacksLeapMonth ? { BACKWARD: previous, FORWARD: month }[SKIP ?? ''] : undefined;
    const months = isInTurn ? [standIn ?? [], !codes || codes.includes(month.code) ? month : []].flat() : [];
    for (const day of months.flatMap((each) => daysIn(each, monthDays, SKIP))) {
      if (day <= lastDay) continue;
      [lastDay, emptyMonths] = [day, 0];
      yield day;
    }
    if (emptyMonths++ > MAX_EMPTY_MONTHS * Number(INTERVAL)) return;
    previous = month;
  }
}

function expandByCalendar(calendar: RuleCalendar, parts: RuleParts, startMs: number): Expansion {
  const timeOfDayMs = mod(startMs, DAY_MS);
  const days = calendarDays(calendar, parts, Math.floor(startMs / DAY_MS));
  const starts: number[] = [];
  const reach = (localMs: number): number[] => {
    while ((starts.at(-1) ?? -Infinity) <= localMs && starts.length < Number(parts.COUNT ?? Infinity)) {
      const { value, done } = days.next();
      if (done) break;
      starts.push(value * DAY_MS + timeOfDayMs);
    }
    return starts;
  };
  return {
    between: (fromMs, untilMs) => reach(untilMs).filter((each) => each >= fromMs && each <= untilMs),
    after: (localMs) => reach(localMs).find((each) => each > localMs),
  };
}

/** The caller applies UNTIL, whose meaning depends on the zone. The library throws on a rule that it cannot use. */
export function expandRule({ UNTIL: _until, ...parts }: RuleParts, startMs: number, maxIterations?: number): Expansion {
  const calendar = calendarOfRule(parts);
  if (calendar && isByMonthDays(parts)) return expandByCalendar(calendar, parts, startMs);
  const start = wallClock(startMs).toFormat("yyyyLLdd'T'HHmmss'Z'");
  const rule = new RRuleTemporal({ rruleString: `DTSTART:${start}\nRRULE:${formatRrule(parts)}`, maxIterations });
  return {
    between: (fromMs, untilMs) =>
      rule.between(new Date(fromMs), new Date(untilMs), true).map(({ epochMilliseconds }) => epochMilliseconds),
    after(localMs) {
      try {
        return rule.next(new Date(localMs))?.epochMilliseconds;
      } catch (error) {
        // The library gives up like this on a rule that has no day, such as one for 30 February.
        if (error instanceof RangeError || /^Maximum/.test((error as Error).message)) return undefined;
        throw error;
      }
    },
  };
}
