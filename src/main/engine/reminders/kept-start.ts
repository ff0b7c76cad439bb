// Where a rule starts when it takes the place of another and no day is named. A rule takes its day of the month and its
// weeks from its start, so starting afresh from today would move them.
import { isWithinDays, splitRrule, type RuleParts } from '../../../shared/rrule.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { dayOf } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import type { TypedRule } from '../reading/typed-rule.ts';
import { ruleTimes, type RuleOccasion } from './rule-times.ts';
import type { Occasion } from './trigger.ts';

const END_PARTS = ['COUNT', 'UNTIL'];
const TIME_PARTS = ['BYHOUR', 'BYMINUTE'];
const DEFAULTS = ['INTERVAL=1', 'WKST=MO'];

/** Writes the parts that choose a rule's days, in one way however they were given. */
function patternOf(parts: RuleParts): string {
  return Object.entries<string | undefined>(parts)
    .filter(([name, value]) => value !== undefined && !END_PARTS.includes(name) && !TIME_PARTS.includes(name))
    .map(([name, value = '']) => `${name}=${value.split(',').sort().join(',')}`)
    .filter((part) => !DEFAULTS.includes(part))
    .sort()
    .join(';');
}

export const hasSamePattern = (old: RuleOccasion, parts: RuleParts): boolean =>
  patternOf(splitRrule(old.rrule)) === patternOf(parts);

export function isSameButForEnd(old: Occasion | undefined, changed: Occasion): boolean {
  if (old?.kind !== 'rule' || changed.kind !== 'rule') return false;
  const timesOf = ({ hours, timesOfDayMs, timeOfDayMs }: RuleOccasion): string =>
    JSON.stringify(hours ?? timesOfDayMs ?? timeOfDayMs);
  return hasSamePattern(old, splitRrule(changed.rrule)) && timesOf(old) === timesOf(changed);
}

interface Start {
  readonly day: number;
  /** A rule that runs round the clock also takes its times from its start. */
  readonly timeOfDayMs?: number;
}

/** Returns where the old rule would next come if it had no end. */
function nextStart(old: RuleOccasion, place: Place, nowMs: number): Start | undefined {
  const parts = splitRrule(old.rrule);
  // A date that SKIP has moved to the end of a short month is not the rule's own day.
  if (parts.SKIP && !parts.BYMONTHDAY) return { day: old.startDay };
  for (const atMs of ruleTimes({ ...old, rrule: patternOf(parts) }, place, nowMs)) {
    if (atMs <= nowMs) continue;
    const localMs = place.clock.localMs(atMs);
    if (old.hours) return { day: dayOf(localMs - old.hours.startMs) };
    return { day: dayOf(localMs), timeOfDayMs: isWithinDays(parts) ? localMs - dayOf(localMs) * DAY_MS : undefined };
  }
  return undefined;
}

const hasLongPeriod = ({ FREQ = '' }: RuleParts): boolean => ['WEEKLY', 'MONTHLY', 'YEARLY'].includes(FREQ);

/** Returns undefined if the rule has no day to keep, and so starts on the next that fits it. */
export function keptStart(rule: TypedRule, old: Occasion | undefined, place: Place, nowMs: number): Start | undefined {
  const { parts } = rule;
  const takesDayFromStart =
    hasLongPeriod(parts) && !(parts.BYDAY ?? parts.BYMONTHDAY ?? parts.BYYEARDAY ?? parts.BYWEEKNO ?? parts.BYMONTH);
  if (old?.kind === 'time') {
    const isChosen = old.firstDay.world === 'earth' && old.firstDay.day > dayOf(place.clock.localMs(nowMs)) + 1;
    return takesDayFromStart && isChosen ? { day: old.firstDay.day } : undefined;
  }
  if (old?.kind !== 'rule') return undefined;
  const oldParts = splitRrule(old.rrule);
  if (!hasSamePattern(old, parts))
    return takesDayFromStart && oldParts.FREQ === parts.FREQ ? nextStart(old, place, nowMs) : undefined;
  // A number of times or a length that is new counts from now on. One that is changed still counts from the start.
  const countsFromNow = (parts.COUNT && !oldParts.COUNT) || (rule.lasts ?? rule.untilTimeOfDayMs) !== undefined;
  return countsFromNow ? nextStart(old, place, nowMs) : { day: old.startDay };
}
