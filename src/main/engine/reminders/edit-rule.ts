// The rule that a reminder's fields give, imply or keep, and when it starts.
import { byWeekdays, isWithinDays } from '../../../shared/rrule.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { inField } from '../../util/errors.ts';
import { dayOf } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { localTimeOf } from '../reading/placing/moments.ts';
import { DEFAULT_TIME_OF_DAY_MS, type ReminderTime } from '../reading/reminder-timing.ts';
import type { TypedRule } from '../reading/typed-rule.ts';
import { requireSupported } from '../time/validity.ts';
import { hasSamePattern, keptStart } from './kept-start.ts';
import { parseRrule } from './rrule.ts';
import { ruleOccasion, type RuleStart } from './rule-occasion.ts';
import type { Occasion, Trigger } from './trigger.ts';

export interface RuleFields {
  readonly time?: ReminderTime;
  /** Null ends a rule, and leaves a plain time. */
  readonly rule?: TypedRule | null;
  /** These stretches of days take the place of those that a rule leaves out. */
  readonly exceptDays?: readonly (readonly number[])[];
  readonly repeat?: Trigger['repeat'];
}

export const namesDay = (time: ReminderTime | undefined): boolean =>
  (time?.day ?? time?.shift ?? time?.stampMs) !== undefined;

export function timeOfDayOf(occasion: Occasion | undefined): number | undefined {
  return occasion && 'timeOfDayMs' in occasion ? occasion.timeOfDayMs : undefined;
}

/** Several times of day, or several days, need a rule even where each comes only once. */
function ruleOfList({ time, repeat = 'once' }: RuleFields): TypedRule | undefined {
  if (!time?.moreHours && !time?.moreDays) return undefined;
  const parts = { FREQ: 'DAILY' };
  if (repeat !== 'once' && !time.moreDays) return { parts };
  if (time.day) return { parts, onlyDays: [time.day, ...(time.moreDays ?? [])] };
  return { parts: { ...parts, COUNT: String(1 + (time.moreHours?.length ?? 0)) } };
}

export function ruleOf(fields: RuleFields, old: Occasion | undefined, place: Place): TypedRule | undefined {
  const { rule, time, repeat } = fields;
  if (rule !== undefined) return rule ?? ruleOfList(fields);
  if (repeat === 'always' && time?.day?.kind === 'weekday' && place.site.world === 'earth')
    return { parts: { FREQ: 'WEEKLY', BYDAY: byWeekdays([time.day.weekday]) } };
  const isKept =
    old?.kind === 'rule' && repeat !== 'once' && repeat !== 'daily' && (!time || Boolean(time.hours ?? time.day));
  return isKept && !time?.moreDays ? { parts: parseRrule(old.rrule), counted: old.counted } : ruleOfList(fields);
}

function timesOf({ parts }: TypedRule, time: ReminderTime | undefined, old: Occasion | undefined): RuleStart {
  const isStepped = isWithinDays(parts);
  if (time?.hours) {
    const { startMs, endMs } = time.hours;
    const timesOfDayMs = [time.hours, ...(time.moreHours ?? [])].map((hours) => hours.startMs % DAY_MS);
    return { timesOfDayMs, hours: isStepped && endMs !== undefined ? { startMs, endMs } : undefined };
  }
  const kept = old?.kind === 'rule' ? old : undefined;
  if (isStepped) return { timesOfDayMs: [timeOfDayOf(old) ?? []].flat(), hours: kept?.hours };
  return { timesOfDayMs: kept?.timesOfDayMs ?? [kept?.hours?.startMs ?? timeOfDayOf(old) ?? DEFAULT_TIME_OF_DAY_MS] };
}

export function occasionOfRule(
  typed: TypedRule,
  { time, exceptDays }: RuleFields,
  old: Occasion | undefined,
  place: Place,
  nowMs: number,
): Occasion {
  const kept = old?.kind === 'rule' ? old : undefined;
  const isSame = kept !== undefined && hasSamePattern(kept, typed.parts);
  const keepsExceptions = !typed.except && !typed.onlyDays;
  const rule = {
    ...typed,
    counted: typed.counted ?? (isSame ? kept.counted : undefined),
    exceptDays: exceptDays ?? (keepsExceptions ? kept?.exceptDays : undefined),
  };
  let start = timesOf(rule, time, old);
  if (time && namesDay(time)) {
    // The day is that of the last time, so that "Monday at 8 and 20" can still be today. A rule with an end may have begun.
    const timeOfDayMs = Math.max(...start.timesOfDayMs, start.hours?.endMs ?? 0) % DAY_MS;
    const isExact = !time.hours && (!time.day || time.isSameTime === true);
    const onDay =
      isExact || (time.hours && !time.moreHours && !start.hours) ? time : { ...time, hours: { startMs: timeOfDayMs } };
    const { localMs } = inField('time', () => localTimeOf(onDay, place, { nowMs, isForFuture: !rule.lastDay }));
    const day = dayOf(inField('time', () => requireSupported(localMs)));
    start = isExact ? { day, timesOfDayMs: [localMs - day * DAY_MS] } : { ...start, day };
  } else {
    const { day, timeOfDayMs } = keptStart(rule, old, place, nowMs) ?? {};
    start = { ...start, day, ...(timeOfDayMs !== undefined && !time?.hours && { timesOfDayMs: [timeOfDayMs] }) };
  }
  return inField('rrule', () => ruleOccasion(rule, start, place, nowMs));
}
