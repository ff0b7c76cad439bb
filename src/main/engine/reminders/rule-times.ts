// The instants of a reminder that repeats by a rule.
import { isWithinDays, type RuleParts } from '../../../shared/rrule.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { dayOf, firstReachedMs } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { periodAround } from '../reading/placing/dates.ts';
import { isCountedDay } from '../reading/placing/frame.ts';
import { parseRrule, ruleDays } from './rrule.ts';

export interface RuleOccasion {
  readonly kind: 'rule';
  readonly rrule: string;
  readonly startDay: number;
  /** This is the time of the first occurrence, and of all if there is one a day. */
  readonly timeOfDayMs: number;
  /** A reminder that comes several times a day has them all here, in order. */
  readonly timesOfDayMs?: readonly number[];
  /** One that repeats by hours or minutes starts afresh each day at these hours' start, and includes their end. */
  readonly hours?: Interval;
  /** Each stretch of days is left out, with both its ends. */
  readonly exceptDays?: readonly (readonly number[])[];
  /** A daily rule's INTERVAL and a monthly one's BYSETPOS count only such days. RFC 5545 has no way to say so. */
  readonly counted?: 'weekdays' | 'workDays';
}

export const stepMsOf = ({ FREQ, INTERVAL = '1' }: RuleParts): number =>
  Number(INTERVAL) * (FREQ === 'HOURLY' ? HOUR_MS : MINUTE_MS);

export const isFrequent = ({ rrule, timesOfDayMs }: RuleOccasion): boolean =>
  timesOfDayMs !== undefined || /FREQ=(?:HOUR|MINUTE)LY/.test(rrule);

/** Returns the times that each day has. A rule that runs on round the clock has none that are fixed. */
export function timesOfDay(
  { timeOfDayMs, timesOfDayMs, hours }: RuleOccasion,
  parts: RuleParts,
): readonly number[] | undefined {
  if (!isWithinDays(parts)) return timesOfDayMs ?? [timeOfDayMs];
  const stepMs = stepMsOf(parts);
  const count = hours && Math.min(Math.floor((hours.endMs - hours.startMs) / stepMs) + 1, Math.ceil(DAY_MS / stepMs));
  return hours && Array.from({ length: count ?? 0 }, (_, step) => hours.startMs + step * stepMs);
}

/** A rule with nothing on this many of its days in a row has nothing more. */
const MAX_EMPTY_DAYS = 4000;

function* countedDays(
  { startDay, counted = 'workDays' }: RuleOccasion,
  parts: RuleParts,
  place: Place,
  fromDay: number,
): Generator<number, void, void> {
  const isCounted = (day: number): boolean => isCountedDay(day, counted, { place });
  const { BYSETPOS, INTERVAL = '1' } = parts;
  let [count, emptyDays] = [0, 0];
  if (BYSETPOS) {
    const everyDay = { ...parts, BYDAY: 'MO,TU,WE,TH,FR,SA,SU', BYSETPOS: undefined };
    let picked: { lastDay: number; days: (number | undefined)[] } | undefined;
    for (const day of ruleDays(everyDay, startDay, fromDay)) {
      if (!picked || day > picked.lastDay) {
        const { day: first, lastDay } = periodAround(day, parts.FREQ === 'WEEKLY' ? 'weeks' : 'months');
        const days = Array.from({ length: lastDay - first + 1 }, (_, step) => first + step).filter(isCounted);
        picked = {
          lastDay,
          days: BYSETPOS.split(',').map((position) => days.at(Number(position) - Number(Number(position) > 0))),
        };
      }
      emptyDays = picked.days.includes(day) ? 0 : emptyDays + 1;
      if (emptyDays === 0) yield day;
      else if (emptyDays > MAX_EMPTY_DAYS) return;
    }
    return;
  }
  for (const day of ruleDays({ ...parts, INTERVAL: undefined, BYDAY: undefined }, startDay, startDay)) {
    emptyDays = isCounted(day) ? 0 : emptyDays + 1;
    if (emptyDays === 0 && count++ % Number(INTERVAL) === 0 && day >= fromDay) yield day;
    if (emptyDays > MAX_EMPTY_DAYS) return;
  }
}

/** Yields the days on which the reminder comes, whatever its COUNT is. */
export function* occasionDays(
  occasion: RuleOccasion,
  parts: RuleParts,
  place: Place,
  fromDay: number,
): Generator<number, void, void> {
  const { startDay, counted, exceptDays = [] } = occasion;
  const endless = { ...parts, COUNT: undefined };
  let emptyDays = 0;
  for (const day of counted ? countedDays(occasion, endless, place, fromDay) : ruleDays(endless, startDay, fromDay)) {
    const isLeftOut = exceptDays.some(([first = 0, last = first]) => day >= first && day <= last);
    emptyDays = isLeftOut ? emptyDays + 1 : 0;
    if (!isLeftOut) yield day;
    else if (emptyDays > MAX_EMPTY_DAYS) return;
  }
}

/** Round the clock the steps are of elapsed time, so that "every 6 hours" stays so through a clock change. */
function stepsOn(day: number, firstMs: number, stepMs: number, { clock }: Place): number[] {
  const [startMs, endMs] = [day, day + 1].map((each) => firstReachedMs(clock, each * DAY_MS)) as [number, number];
  const first = Math.max(0, Math.ceil((startMs - firstMs) / stepMs));
  const count = Math.ceil((endMs - firstMs) / stepMs) - first;
  return Array.from({ length: Math.max(0, count) }, (_, step) => firstMs + (first + step) * stepMs);
}

/** Yields the instants in order, from a little before `afterMs` on. */
export function* ruleTimes(occasion: RuleOccasion, place: Place, afterMs: number): Generator<number, void, void> {
  const { startDay, timeOfDayMs, exceptDays, counted } = occasion;
  const { clock } = place;
  const parts = parseRrule(occasion.rrule);
  const fromDay = dayOf(afterMs) - 2;
  if (!isFrequent(occasion) && !exceptDays && !counted) {
    for (const day of ruleDays(parts, startDay, fromDay)) {
      // A rule that was saved on Earth may since have moved, and then keeps the local day that is under way at noon.
      const localDay = place.site.world === 'earth' ? day : dayOf(clock.localMs((day + 0.5) * DAY_MS));
      yield firstReachedMs(clock, localDay * DAY_MS + timeOfDayMs);
    }
    return;
  }
  const times = timesOfDay(occasion, parts);
  const firstMs = firstReachedMs(clock, startDay * DAY_MS + timeOfDayMs);
  let [left, lastMs, emptyDays] = [Number(parts.COUNT ?? Infinity), firstMs - 1, 0];
  if (place.site.world !== 'earth') return;
  // COUNT is of the times that are left after the exceptions, so it is counted here, from the start.
  for (const day of occasionDays(occasion, parts, place, parts.COUNT ? startDay : fromDay)) {
    const instants =
      times?.map((each) => firstReachedMs(clock, day * DAY_MS + each)) ?? stepsOn(day, firstMs, stepMsOf(parts), place);
    emptyDays = instants.length > 0 ? 0 : emptyDays + 1;
    if (emptyDays > MAX_EMPTY_DAYS) return;
    for (const atMs of instants) {
      // The times that the clocks skip all fall on the jump, and come as one.
      if (atMs <= lastMs) continue;
      yield (lastMs = atMs);
      if (--left === 0) return;
    }
  }
}
