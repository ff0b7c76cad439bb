// What a reminder that is due has to tell, and what becomes of it. Nothing here writes.
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import type { Place } from '../../engine/places/place.ts';
import { occurrenceFacts } from '../../engine/reminders/occurrence-facts.ts';
import { comesOften, nextOccurrence, occurrencesAfter, type Occurrence } from '../../engine/reminders/trigger.ts';
import type { Firing } from '../../store/firings.ts';
import type { Reminder } from '../../store/reminders.ts';
import type { Store } from '../../store/store.ts';
import { unlessFaulty } from './faults.ts';
import { placeOfReminder } from './places.ts';

const LATE_AFTER_MS = MINUTE_MS;
export const MAX_MISSED_COUNTED = 30;

/** The last of the repeats that are due by now, and how many came before it. */
function latestDue(
  { trigger }: Reminder,
  place: Place,
  first: Occurrence,
  nowMs: number,
): { latest: Occurrence; missed: number } {
  let latest = first;
  let missed = 0;
  for (const following of occurrencesAfter(trigger, place, first.dueMs, first.eventMs)) {
    if (following.dueMs > nowMs) break;
    [latest, missed] = [following, missed + 1];
    if (missed === MAX_MISSED_COUNTED) break;
  }
  if (missed < MAX_MISSED_COUNTED || !comesOften(trigger)) return { latest, missed };
  // A night's sleep passes more of a frequent reminder's times than are counted, and it is the last that matters.
  for (const following of occurrencesAfter(trigger, place, Math.max(latest.dueMs, nowMs - DAY_MS), latest.eventMs)) {
    if (following.dueMs > nowMs) break;
    latest = following;
  }
  return { latest, missed };
}

interface Advance {
  /** The occurrence that fires now. */
  readonly latest: Occurrence;
  readonly missed: number;
  readonly next: Occurrence | null;
}

/** Without a usable place, a reminder fires at the time that it has, and then waits for its place to be changed. */
function advance(reminder: Reminder, place: Place | undefined, nowMs: number): Advance {
  const { trigger, next, snoozedUntilMs, lastEventMs } = reminder;
  const isSnoozeOnly = next === null || next.dueMs > nowMs;
  if (isSnoozeOnly)
    return { latest: { eventMs: lastEventMs ?? nowMs, dueMs: snoozedUntilMs ?? nowMs }, missed: 0, next };
  if (!place || trigger.repeat === 'once') return { latest: next, missed: 0, next: null };
  const { latest, missed } = latestDue(reminder, place, next, nowMs);
  return { latest, missed, next: nextOccurrence(trigger, place, nowMs, latest.eventMs) };
}

export interface Outcome {
  /** The reminder, moved on. */
  readonly reminder: Reminder;
  /** There is none if the user has been told already. */
  readonly firing?: Omit<Firing, 'id'>;
  /** Its next time could not be worked out. */
  readonly isFaulty?: boolean;
}

/** A clock that was behind has rewound this reminder, and has now come forward to a firing that was right after all. */
function toldUntilMs(store: Store, { id, next, lastEventMs }: Reminder, nowMs: number): number | undefined {
  if (lastEventMs !== null || !next) return undefined;
  const firedMs = store.firings.newestOf(id)?.firedMs;
  return firedMs !== undefined && next.dueMs <= firedMs && firedMs <= nowMs ? firedMs : undefined;
}

export function outcomeOf(store: Store, reminder: Reminder, nowMs: number): Outcome {
  const opened = unlessFaulty(reminder, () => placeOfReminder(store, reminder));
  const place = opened?.place;
  const toldMs = toldUntilMs(store, reminder, nowMs);
  const advanced = unlessFaulty(reminder, () => advance(reminder, place, toldMs ?? nowMs));
  const { latest, missed, next } = advanced ?? advance(reminder, undefined, nowMs);
  if (advanced && toldMs !== undefined) return { reminder: { ...reminder, next, lastEventMs: latest.eventMs } };
  const late = missed > 0 || nowMs - latest.dueMs > LATE_AFTER_MS;
  const occurrence = place && unlessFaulty(reminder, () => occurrenceFacts(reminder.trigger, place, latest, nowMs));
  const isFaulty = !advanced || !opened;
  return {
    reminder: { ...reminder, next, lastEventMs: latest.eventMs, snoozedUntilMs: null },
    firing: {
      reminderId: reminder.id,
      title: reminder.title,
      facts: { occurrence, note: reminder.note, problem: isFaulty ? 'next_time' : opened.notice ? 'place' : undefined },
      dueMs: latest.dueMs,
      firedMs: nowMs,
      late,
      missed,
      dismissed: false,
    },
    isFaulty,
  };
}
