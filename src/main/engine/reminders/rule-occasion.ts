// Fixes the times, the first and last day and the exceptions of a reminder that repeats by a rule.
import { msg } from '../../../shared/message.ts';
import { formatRrule, isWithinDays, RULE_CALENDARS, type RuleParts } from '../../../shared/rrule.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { parseWallTime } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { dayOf, firstReachedMs } from '../clocks/clock.ts';
import { shiftAround } from '../meetings/work-hours.ts';
import { shownLabel } from '../places/appearance.ts';
import type { Place } from '../places/place.ts';
import { localDayOf } from '../reading/placing/days.ts';
import { frameAt, frameFrom, type Frame } from '../reading/placing/frame.ts';
import type { TypedRule } from '../reading/typed-rule.ts';
import type { Day } from '../reading/values.ts';
import { expandRule } from '../recurrence/expand.ts';
import { compactDate, invalidRule, parseRrule, untilDay } from './rrule.ts';
import { occasionDays, ruleTimes, stepMsOf, timesOfDay, type RuleOccasion } from './rule-times.ts';

export interface RuleStart {
  /** This is the first day, if one was named. Otherwise the rule starts on the next day that fits it. */
  readonly day?: number;
  /** With none, a rule by hours or minutes starts one step from now. */
  readonly timesOfDayMs: readonly number[];
  readonly hours?: Interval;
}

export const MAX_TIMES_A_DAY = 48;
export const MAX_EXCEPTIONS = 100;
const MAX_COUNT = 9999;

type Times = Pick<RuleOccasion, 'timeOfDayMs' | 'timesOfDayMs' | 'hours'> & { parts: RuleParts };

/** BYHOUR and BYMINUTE become the times of each day, so that 08:00 with 20:30 is stored as any other pair is. */
function timesOfByParts({ BYHOUR, BYMINUTE, ...parts }: RuleParts, firstMs: number): Times {
  const isStepped = isWithinDays(parts);
  if (isStepped && DAY_MS % stepMsOf(parts) !== 0)
    throw invalidRule(msg('With BYHOUR or BYMINUTE, the INTERVAL must fit a whole number of times into a day.'));
  const ofOneDay = {
    FREQ: isStepped ? parts.FREQ : 'DAILY',
    INTERVAL: isStepped ? parts.INTERVAL : undefined,
    BYHOUR,
    BYMINUTE,
  };
  const times = expandRule(ofOneDay, firstMs, 2 * 24 * 60 * 60)
    .between(DAY_MS, 2 * DAY_MS - 1)
    .map((each) => each - DAY_MS);
  const [startMs, endMs] = [times[0], times.at(-1)];
  if (startMs === undefined || endMs === undefined)
    throw new InputError('never_occurs', msg('No time of day fits that rule.'));
  const isEven = isStepped && times.every((each, step) => each === startMs + step * stepMsOf(parts));
  if (isEven && times.length > 1) return { parts, timeOfDayMs: startMs, hours: { startMs, endMs } };
  return timesOfList(isStepped ? { ...parts, FREQ: 'DAILY', INTERVAL: undefined } : parts, times);
}

function timesOfList(parts: RuleParts, times: readonly number[]): Times {
  const ordered = [...new Set(times)].sort((a, b) => a - b);
  if (ordered.length > MAX_TIMES_A_DAY)
    throw invalidRule(msg('A reminder can have up to {limit} set times a day.', { limit: MAX_TIMES_A_DAY }));
  return { parts, timeOfDayMs: ordered[0] as number, timesOfDayMs: ordered.length > 1 ? ordered : undefined };
}

function timesOf(rule: TypedRule, start: RuleStart, { schedule }: Place): Times | undefined {
  const { parts } = rule;
  const [first, second] = start.timesOfDayMs;
  if (parts.BYHOUR ?? parts.BYMINUTE) return timesOfByParts(parts, first ?? 0);
  if (!isWithinDays(parts)) return timesOfList(parts, start.timesOfDayMs);
  if (second !== undefined)
    throw invalidRule(msg('A reminder that repeats by hours or minutes has one start. Give its hours as in 9-5.'));
  const hours = rule.isInWorkHours ? shiftAround(schedule.hours) : start.hours;
  if (hours) return { parts, timeOfDayMs: hours.startMs, hours };
  return first === undefined ? undefined : { parts, timeOfDayMs: first };
}

/** Returns the next minute that is one step from now, or the next full hour. */
function firstStepMs({ parts, isOnTheHour }: TypedRule, localMs: number): number {
  if (isOnTheHour) return (Math.floor(localMs / HOUR_MS) + 1) * HOUR_MS;
  return Math.floor(localMs / MINUTE_MS) * MINUTE_MS + stepMsOf(parts);
}

const isRecurringDay = (day: Day): boolean => day.kind !== 'relative' && day.kind !== 'offset';

function exceptDaysOf({ except = [], exceptDays = [], onlyDays }: TypedRule, frame: Frame): (readonly number[])[] {
  const named = except.map((each) =>
    localDayOf(each, isRecurringDay(each) ? frame : { ...frame, firstDay: frame.today }),
  );
  const only = [...new Set(onlyDays?.map((each) => localDayOf(each, frame).day))].sort((a, b) => a - b);
  const gaps = only.slice(1).map((day, position) => [(only[position] as number) + 1, day - 1] as const);
  const stretches = [
    ...exceptDays,
    ...named.map(({ day, lastDay = day }) => [day, lastDay]),
    ...gaps.filter(([first, last]) => first <= last),
  ];
  if (stretches.length > MAX_EXCEPTIONS)
    throw invalidRule(msg('A reminder can have up to {limit} exceptions.', { limit: MAX_EXCEPTIONS }));
  return stretches.sort(([a = 0], [b = 0]) => a - b);
}

/** Returns the wall time at which the rule ends, or undefined if it does not. */
function endOf(
  { parts: { UNTIL }, lastDay, lasts, onlyDays, untilTimeOfDayMs }: TypedRule,
  startDay: number,
  frame: Frame,
  place: Place,
): number | undefined {
  const endOfDay = (day: number): number => (day + 1) * DAY_MS - 1;
  if (untilTimeOfDayMs !== undefined && !lastDay) return startDay * DAY_MS + untilTimeOfDayMs;
  if (onlyDays) return endOfDay(Math.max(...onlyDays.map((each) => localDayOf(each, frame).day)));
  if (lastDay) {
    const { day, lastDay: end = day } = localDayOf(lastDay.value, frameFrom(frame, startDay));
    // "Until November" ends before that month, and "until Friday" with that day.
    const isBefore = lastDay.side === 'before' || (lastDay.side === 'until' && lastDay.value.kind === 'period');
    return endOfDay(isBefore ? day - 1 : end);
  }
  if (lasts) {
    const days = (lasts.isFromNow ? Math.min(startDay, frame.today + 1) : startDay) - frame.today;
    return endOfDay(localDayOf({ kind: 'offset', from: { kind: 'relative', days }, by: lasts.length }, frame).day - 1);
  }
  // Rules often end in the year 9999 to mean never, which no clock here reaches.
  if (UNTIL === undefined || Number(UNTIL.slice(0, 4)) >= 2400) return undefined;
  if (!UNTIL.includes('T')) return endOfDay(untilDay(UNTIL));
  const endMs = parseWallTime(UNTIL.replace('Z', ''));
  if (Number.isNaN(endMs)) throw invalidRule(msg('UNTIL={value} is no date and time.', { value: UNTIL }));
  return UNTIL.endsWith('Z') ? place.clock.localMs(endMs) : endMs;
}

/** An end within a day that has several times is stored as their number. */
function withEnd(occasion: RuleOccasion, endMs: number, place: Place): RuleOccasion {
  const parts = parseRrule(occasion.rrule);
  if (parts.COUNT) throw invalidRule(msg('Give a number of times or a last day, and not both.'));
  if (endMs < occasion.startDay * DAY_MS + Math.min(occasion.timeOfDayMs, DAY_MS - 1))
    throw new InputError('never_occurs', msg('The rule ends before its first date.'));
  const isWholeDay = (endMs + 1) % DAY_MS === 0;
  if (!isWholeDay && timesOfDay(occasion, parts)?.length !== 1) {
    let count = 0;
    for (const atMs of ruleTimes(occasion, place, occasion.startDay * DAY_MS))
      if (place.clock.localMs(atMs) > endMs || ++count > MAX_COUNT) break;
    if (count <= MAX_COUNT) return { ...occasion, rrule: formatRrule({ ...parts, COUNT: String(count) }) };
  }
  const lastDay = dayOf(isWholeDay ? endMs : endMs - occasion.timeOfDayMs);
  return { ...occasion, rrule: formatRrule({ ...parts, UNTIL: compactDate(lastDay) }) };
}

/** Returns the first day on which a rule would start if none were named. */
export function naturalStartDay(
  occasion: RuleOccasion,
  place: Place,
  nowMs: number,
  chosenDay?: number,
): number | undefined {
  const parts = parseRrule(occasion.rrule);
  const lastTimeMs = timesOfDay(occasion, parts)?.at(-1) ?? occasion.timeOfDayMs;
  // The hours of a night shift that began yesterday may not be over.
  const today = dayOf(place.clock.localMs(nowMs));
  const fromDay =
    chosenDay ??
    [today - 1, today].find((day) => firstReachedMs(place.clock, day * DAY_MS + lastTimeMs) >= nowMs) ??
    today + 1;
  // "Every second Tuesday", said on a Wednesday, starts next week and not in the week after.
  const [startDay] = occasionDays(
    { ...occasion, startDay: fromDay },
    { ...parts, INTERVAL: undefined, UNTIL: undefined },
    place,
    fromDay,
  );
  return startDay;
}

/** The months of other calendars vary in length, so a day that one lacks falls on its last. */
function withCalendar(rule: TypedRule): TypedRule {
  return rule.calendar
    ? { ...rule, parts: { RSCALE: RULE_CALENDARS[rule.calendar], SKIP: 'BACKWARD', ...rule.parts } }
    : rule;
}

export function ruleOccasion(typed: TypedRule, start: RuleStart, place: Place, nowMs: number): RuleOccasion {
  if (place.site.world !== 'earth')
    throw invalidRule(
      msg("A rule follows Earth's calendar. At {place}, repeat every day or work day.", { place: shownLabel(place) }),
    );
  const rule = withCalendar(typed);
  const nowLocalMs = place.clock.localMs(nowMs);
  const stepMs = firstStepMs(rule, nowLocalMs);
  const given = timesOf(rule, start, place);
  const { parts, ...times } = given ?? { parts: rule.parts, timeOfDayMs: stepMs % DAY_MS };
  const frame = frameAt(place, times.timesOfDayMs?.at(-1) ?? times.timeOfDayMs, { nowMs, isForFuture: true });
  const firstOnly = rule.onlyDays && Math.min(...rule.onlyDays.map((each) => localDayOf(each, frame).day));
  const chosenDay = firstOnly ?? start.day ?? (given ? undefined : dayOf(stepMs));
  const exceptDays = exceptDaysOf(rule, rule.onlyDays ? frame : frameFrom(frame, chosenDay ?? frame.today));
  const draft: RuleOccasion = {
    ...{
      kind: 'rule',
      rrule: formatRrule(parseRrule(formatRrule({ ...parts, UNTIL: undefined }))),
      startDay: 0,
      ...times,
    },
    exceptDays: exceptDays.length > 0 ? exceptDays : undefined,
    counted: rule.counted,
  };
  const startDay = naturalStartDay(draft, place, nowMs, chosenDay);
  if (startDay === undefined) throw new InputError('never_occurs', msg('No date fits that rule.'));
  // The times of the first day that have passed are not counted.
  const coming = timesOfDay(draft, parts)?.find((each) => startDay * DAY_MS + each >= nowLocalMs);
  const occasion = { ...draft, startDay, timeOfDayMs: coming ?? draft.timeOfDayMs };
  const endMs = endOf(rule, startDay, frame, place);
  return endMs === undefined ? occasion : withEnd(occasion, endMs, place);
}
