import { DAY_MS, HOUR_MS, MINUTE_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import type { WorldId } from '../bodies/catalog.ts';
import { conjunctions } from '../bodies/conjunctions.ts';
import { departureMs } from '../bodies/light.ts';
import { recurringDays, type Recurrence } from '../calendars/recurrence.ts';
import { dayOf, firstReachedMs } from '../clocks/clock.ts';
import { holidayStarts } from '../holidays/named-holidays.ts';
import { commonWork } from '../meetings/overlap.ts';
import type { Place } from '../places/place.ts';
import { sunEventsOf } from '../places/trips.ts';
import { namedFestivalDays, namedSkyEvents, requireNamedDate } from '../sky/named-dates.ts';
import { LAST_RULE_DAY } from './rrule.ts';
import { isFrequent, ruleTimes, type RuleOccasion } from './rule-times.ts';
import { spacecraftTimes, trajectoryEndMs, type WatchedSpacecraft } from './spacecraft-times.ts';

export const PLACE_EVENTS = ['sunrise', 'sunset', 'work_start', 'work_end', 'conjunction'] as const;
export type PlaceEvent = (typeof PLACE_EVENTS)[number];

/** `daily` and `always` both mean each time that the occasion comes round. */
export const REPEATS = ['once', 'daily', 'work_days', 'always'] as const;

/** What a reminder is about. */
export type Occasion =
  | { readonly kind: 'instant'; readonly atMs: number }
  | {
      readonly kind: 'time';
      readonly timeOfDayMs: number;
      /** A day number means nothing on another body, so it keeps the body on which it was counted. */
      readonly firstDay: { readonly world: WorldId; readonly day: number };
    }
  | { readonly kind: 'calendar'; readonly name: string; readonly recurrence: Recurrence; readonly timeOfDayMs: number }
  | { readonly kind: 'festival'; readonly name: string; readonly timeOfDayMs: number }
  | { readonly kind: 'sky'; readonly name: string }
  /** A holiday is one of the place's own, by its name. */
  | { readonly kind: 'holiday'; readonly name: string; readonly timeOfDayMs: number }
  | RuleOccasion
  /** A conjunction is the place's own, unless it has a spacecraft. */
  | { readonly kind: PlaceEvent; readonly spacecraft?: WatchedSpacecraft };

export const spacecraftIn = (occasion: Occasion | undefined): WatchedSpacecraft | undefined =>
  occasion?.kind === 'conjunction' ? occasion.spacecraft : undefined;

/** Tells whether a reminder's time is no conjunction, but the end of what is known of its spacecraft. */
export const isTrajectoryEnd = ({ watched }: Place, eventMs: number): boolean =>
  watched !== undefined && eventMs >= trajectoryEndMs(watched);

export interface Trigger {
  readonly occasion: Occasion;
  readonly repeat: (typeof REPEATS)[number];
  readonly leadMinutes: number;
  /** The reminder comes earlier by the time that a signal from Earth needs to reach the place. */
  readonly lightDelay: boolean;
  /** The occasion at this time, and any before it, is left out. */
  readonly skippedEventMs?: number;
  readonly isPaused?: boolean;
}

export interface Occurrence {
  /** When the occasion itself is. */
  readonly eventMs: number;
  /** When to remind of it. */
  readonly dueMs: number;
}

/** The search is longer than any polar night on Earth or Mars. */
const SUN_SEARCH_MS = 800 * DAY_MS;
const LONG_SEARCH_MS = 3660 * DAY_MS;

/** A skipped time counts when the clocks jump over it, and a repeated one the first time. */
function* dailyTimes(
  { clock, site }: Place,
  occasion: Occasion & { kind: 'time' },
  afterMs: number,
): Generator<number, void, void> {
  const earliestDay = occasion.firstDay.world === site.world ? occasion.firstDay.day : -Infinity;
  for (let day = Math.max(earliestDay, dayOf(clock.localMs(afterMs)) - 1); ; day++) {
    yield firstReachedMs(clock, day * DAY_MS + occasion.timeOfDayMs);
  }
}

/** Off Earth, a calendar's day is the local one under way at its noon in UTC. */
function timeOnCivilDay({ clock, site }: Place, civilDay: number, timeOfDayMs: number): number {
  const day = site.world === 'earth' ? civilDay : dayOf(clock.localMs((civilDay + 0.5) * DAY_MS));
  return firstReachedMs(clock, day * DAY_MS + timeOfDayMs);
}

function* namedTimes(
  occasion: Occasion & { kind: 'festival' | 'sky' },
  place: Place,
  afterMs: number,
): Generator<number, void, void> {
  const named = requireNamedDate(occasion.name);
  if (named.kind === 'sky') {
    for (const { atMs } of namedSkyEvents(named, afterMs)) yield atMs;
  } else if (occasion.kind === 'festival') {
    for (const { rataDie } of namedFestivalDays(named, dayOf(afterMs) + UNIX_EPOCH_RD - 2)) {
      if (rataDie - UNIX_EPOCH_RD > LAST_RULE_DAY) return;
      yield timeOnCivilDay(place, rataDie - UNIX_EPOCH_RD, occasion.timeOfDayMs);
    }
  }
}

/** Yields the occasion's times in order, from about `afterMs` on. */
function* eventTimes(occasion: Occasion, place: Place, afterMs: number): Generator<number, void, void> {
  const window = { startMs: afterMs, endMs: afterMs + LONG_SEARCH_MS };
  switch (occasion.kind) {
    case 'instant':
      return yield occasion.atMs;
    case 'time':
      return yield* dailyTimes(place, occasion, afterMs);
    case 'calendar':
      for (const rataDie of recurringDays(occasion.recurrence, dayOf(afterMs) + UNIX_EPOCH_RD - 2, 1))
        yield timeOnCivilDay(place, rataDie - UNIX_EPOCH_RD, occasion.timeOfDayMs);
      return;
    case 'festival':
    case 'sky':
      return yield* namedTimes(occasion, place, afterMs);
    case 'holiday':
      for (const day of place.holidays ? holidayStarts(place.holidays, occasion.name, dayOf(afterMs) - 2) : []) {
        if (day > LAST_RULE_DAY) return;
        yield timeOnCivilDay(place, day, occasion.timeOfDayMs);
      }
      return;
    case 'rule':
      return yield* ruleTimes(occasion, place, afterMs);
    case 'sunrise':
    case 'sunset':
      for (const { kind, atMs } of sunEventsOf(place, { startMs: afterMs, endMs: afterMs + SUN_SEARCH_MS }))
        if (kind === occasion.kind) yield atMs;
      return;
    case 'work_start':
    case 'work_end':
      for (const work of commonWork([place.schedule.withoutBreaks()], window)) {
        if (work.endMs < window.endMs) yield occasion.kind === 'work_start' ? work.startMs : work.endMs;
      }
      return;
    case 'conjunction':
      if (occasion.spacecraft) return yield* spacecraftTimes(place.watched ?? [], afterMs);
      for (const found of conjunctions('earth', place.site.world, window)) yield found.startMs;
  }
}

export function dueTimeMs(trigger: Trigger, place: Place, eventMs: number): number {
  const sendMs = trigger.lightDelay ? departureMs('earth', place.site.world, eventMs) : eventMs;
  return Math.floor(sendMs - trigger.leadMinutes * MINUTE_MS);
}

/** Returns a time shortly before work next starts, so that the sunrises of a long leave are not all worked out. */
function pastLongLeaveMs({ schedule }: Place, fromMs: number): number {
  const dayMs = schedule.clock.dayMs;
  const workMs = schedule.nextWork(fromMs - 2 * dayMs, fromMs + LONG_SEARCH_MS)?.startMs ?? fromMs + LONG_SEARCH_MS;
  return Math.max(fromMs, workMs - 2 * dayMs);
}

/** Only a rule can come round sooner than this, so an hour that the clocks repeat cannot bring an occasion twice. */
const MIN_REPEAT_MS = 2 * HOUR_MS;

export const comesOften = ({ occasion }: Trigger): boolean => occasion.kind === 'rule' && isFrequent(occasion);

/** Yields the occurrences that are due after `afterMs`, but not the one at `lastEventMs` or any before it. */
export function* occurrencesAfter(
  trigger: Trigger,
  place: Place,
  afterMs: number,
  lastEventMs: number | null,
): Generator<Occurrence, void, void> {
  const { schedule } = place;
  if (trigger.isPaused) return;
  const gapMs = comesOften(trigger) ? 0 : MIN_REPEAT_MS;
  // Half a day lets a skip hold when the place moves to another zone.
  const skippedMs = comesOften(trigger) ? 0 : Math.min(place.clock.dayMs, DAY_MS) / 2;
  let fromMs = Math.max(
    afterMs + trigger.leadMinutes * MINUTE_MS,
    (lastEventMs ?? -Infinity) + gapMs,
    (trigger.skippedEventMs ?? -Infinity) + skippedMs,
  );
  const searchMs = trigger.repeat === 'work_days' ? pastLongLeaveMs(place, fromMs) : fromMs;
  for (const eventMs of eventTimes(trigger.occasion, place, searchMs)) {
    if (eventMs > fromMs + LONG_SEARCH_MS && trigger.repeat === 'work_days') return;
    if (eventMs <= fromMs) continue;
    // A shift that ends after midnight belongs to the day before, so work's own events are always on work days.
    const isOfWork = trigger.occasion.kind === 'work_start' || trigger.occasion.kind === 'work_end';
    const isOnAnyDay = isOfWork || isTrajectoryEnd(place, eventMs);
    if (trigger.repeat === 'work_days' && !isOnAnyDay && !schedule.isWorkDay(schedule.clock.localMs(eventMs))) continue;
    const dueMs = dueTimeMs(trigger, place, eventMs);
    if (dueMs <= afterMs) continue;
    yield { eventMs, dueMs };
    fromMs = eventMs + gapMs;
  }
}

export function nextOccurrence(
  trigger: Trigger,
  place: Place,
  afterMs: number,
  lastEventMs: number | null,
): Occurrence | null {
  const [next = null] = occurrencesAfter(trigger, place, afterMs, lastEventMs);
  return next;
}

/** Returns `next` and the occurrences after it, up to `count` in all. */
export function upcoming(trigger: Trigger, place: Place, next: Occurrence | null, count: number): Occurrence[] {
  const found = next ? [next] : [];
  // The search for a sunrise or a conjunction ends after some years, and is then taken up again.
  for (
    let last = next, before = 0;
    last && trigger.repeat !== 'once' && found.length > before && found.length < count;
    last = found.at(-1) ?? null
  ) {
    before = found.length;
    for (const occurrence of occurrencesAfter(trigger, place, last.dueMs, last.eventMs))
      if (found.push(occurrence) === count) break;
  }
  return found;
}
