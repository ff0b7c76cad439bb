// Takes back what a clock that was ahead has done to the reminders.
// Nothing tells such a clock from one that is behind now, so the firings are kept. If the clock comes forward to them again,
// they stand, and the reminders do not fire a second time.
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import type { Place } from '../../engine/places/place.ts';
import { dueTimeMs, nextOccurrence } from '../../engine/reminders/trigger.ts';
import type { Firing } from '../../store/firings.ts';
import type { Reminder } from '../../store/reminders.ts';
import type { Store } from '../../store/store.ts';
import { unlessFaulty } from './faults.ts';
import { placeOfReminder } from './places.ts';

export const MAX_SNOOZE_MS = 7 * DAY_MS;
/** A smaller step back is an ordinary correction. */
export const CLOCK_SLACK_MS = MINUTE_MS;
/** A reminder that fired on time stays silent through a step back of up to this, which covers any mix-up of zones. */
const MAX_SILENCE_MS = 2 * DAY_MS;

/** `ahead` are the reminder's firings that are dated in the future. A leap forward shows in them as lateness. */
function withTimesRewound(reminder: Reminder, ahead: readonly Firing[], place: Place, nowMs: number): Reminder {
  const { trigger, lastEventMs } = reminder;
  if (lastEventMs === null) return reminder;
  const last = { eventMs: lastEventMs, dueMs: dueTimeMs(trigger, place, lastEventMs) };
  const hasLeapt = ahead[0]?.late === true;
  const isLongAhead = (ahead.at(-1)?.firedMs ?? last.dueMs) > nowMs + MAX_SILENCE_MS;
  if (trigger.repeat === 'once') {
    const firedEarly = ahead.length > 0 && (hasLeapt || isLongAhead) && !reminder.next && last.dueMs > nowMs;
    return firedEarly ? { ...reminder, next: last, lastEventMs: null } : reminder;
  }
  if (!hasLeapt && !isLongAhead) return reminder;
  if (last.dueMs <= nowMs) return withSoonestTime(reminder, place, nowMs);
  // A skip hides all the dates before it, and one after the last firing was made by the same clock.
  const rewound = (trigger.skippedEventMs ?? 0) > lastEventMs ? { ...trigger, skippedEventMs: undefined } : trigger;
  return { ...reminder, trigger: rewound, next: nextOccurrence(rewound, place, nowMs, null), lastEventMs: null };
}

/** Resuming a reminder, or changing its place, while the clock was ahead has passed over its dates too. */
function withSoonestTime(reminder: Reminder, place: Place, nowMs: number): Reminder {
  const { trigger, next, lastEventMs } = reminder;
  if (trigger.repeat === 'once' || (next && next.dueMs <= nowMs)) return reminder;
  const soonest = nextOccurrence(trigger, place, nowMs, lastEventMs);
  return soonest && soonest.dueMs < (next?.dueMs ?? Infinity) - CLOCK_SLACK_MS
    ? { ...reminder, next: soonest }
    : reminder;
}

function snoozeOf(stored: Reminder, isRewound: boolean, fired: Firing | undefined, nowMs: number): number | null {
  const { snoozedUntilMs } = stored;
  if (snoozedUntilMs === null) {
    // The leap has ended a snooze early, and the user has not answered it.
    const wasCutShort = !isRewound && fired?.late && !fired.dismissed && fired.dueMs > nowMs;
    return wasCutShort && fired.dueMs <= nowMs + MAX_SNOOZE_MS ? fired.dueMs : null;
  }
  const isOfWrongClock = isRewound || snoozedUntilMs > nowMs + MAX_SNOOZE_MS + CLOCK_SLACK_MS;
  if (!isOfWrongClock) return snoozedUntilMs;
  // It keeps its length where that is known.
  const lengthMs = fired ? snoozedUntilMs - fired.firedMs : 0;
  return Math.round(nowMs + Math.min(Math.max(lengthMs, 0), MAX_SNOOZE_MS));
}

/**
 * Returns the reminders that have to change, as they should be. Only those that show signs of a wrong clock are looked at,
 * unless the clock `wasSetBack` just now.
 */
export function rewoundReminders(store: Store, nowMs: number, wasSetBack: boolean): Reminder[] {
  const firingsAhead = new Map<number, Firing[]>();
  for (const firing of store.firings.datedAfter(nowMs + CLOCK_SLACK_MS))
    firingsAhead.set(firing.reminderId, [...(firingsAhead.get(firing.reminderId) ?? []), firing]);
  const suspects = wasSetBack ? store.reminders.list() : store.reminders.reachingBeyond(nowMs + MAX_SILENCE_MS);
  const ids = new Set([...suspects.map(({ id }) => id), ...firingsAhead.keys()]);
  return [...ids].flatMap((id) => {
    const stored = store.reminders.get(id);
    if (!stored) return [];
    const ahead = firingsAhead.get(id) ?? [];
    const timed =
      unlessFaulty(stored, () => {
        const { place } = placeOfReminder(store, stored);
        const rewound = place && withTimesRewound(stored, ahead, place, nowMs);
        // Working out a sunrise takes time, so one that comes soon anyway is left alone.
        const isFarOff = (stored.next?.dueMs ?? Infinity) > nowMs + MAX_SILENCE_MS;
        return place && wasSetBack && isFarOff && rewound === stored ? withSoonestTime(stored, place, nowMs) : rewound;
      }) ?? stored;
    const isRewound = timed.lastEventMs !== stored.lastEventMs;
    const mayBeSnoozed = stored.lastEventMs !== null || stored.snoozedUntilMs !== null;
    const snoozedUntilMs = mayBeSnoozed ? snoozeOf(stored, isRewound, ahead.at(-1), nowMs) : null;
    return timed === stored && snoozedUntilMs === stored.snoozedUntilMs ? [] : { ...timed, snoozedUntilMs };
  });
}
