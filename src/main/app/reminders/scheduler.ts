import type { TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import type { Place } from '../../engine/places/place.ts';
import { describeOccurrence } from '../../engine/reminders/describe.ts';
import { comesOften, nextOccurrence, occurrencesAfter, type Occurrence } from '../../engine/reminders/trigger.ts';
import type { Firing } from '../../store/firings.ts';
import type { Reminder } from '../../store/reminders.ts';
import type { Store } from '../../store/store.ts';
import { timeStyle } from '../time-style.ts';
import { placeOfReminder } from './places.ts';

const LATE_AFTER_MS = MINUTE_MS;
/** The rest wait for the next tick, so that a long backlog never stalls the app. */
const MAX_FIRINGS_PER_TICK = 20;
const MAX_MISSED_COUNTED = 30;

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

function fire(store: Store, reminder: Reminder, nowMs: number, style: TimeStyle): Firing {
  const { place, notice } = placeOfReminder(store, reminder);
  const { latest, missed, next } = advance(reminder, place, nowMs);
  store.reminders.put({ ...reminder, next, lastEventMs: latest.eventMs, snoozedUntilMs: null });
  const late = missed > 0 || nowMs - latest.dueMs > LATE_AFTER_MS;
  const lateness =
    missed === 0 ? 'Late.' : `Late, with ${missed}${missed === MAX_MISSED_COUNTED ? ' or more' : ''} others missed.`;
  const when = place && describeOccurrence(reminder.trigger, place, latest, nowMs, style);
  const firstLine = [late && lateness, when].filter(Boolean).join(' ');
  // An hourly reminder would otherwise leave a pile of cards to dismiss.
  if (comesOften(reminder.trigger)) store.firings.dismissAllOf(reminder.id);
  return store.firings.add({
    reminderId: reminder.id,
    title: reminder.title,
    body: [firstLine, reminder.note, notice].filter(Boolean).join('\n'),
    dueMs: latest.dueMs,
    firedMs: nowMs,
    late,
    missed,
    dismissed: false,
  });
}

export interface SchedulerSetup {
  readonly store: Store;
  /** The wall clock. Nothing here counts elapsed time, so sleep and clock changes need no special care. */
  nowMs(): number;
  /** How many ticks to leave a due reminder to another process on the same data that can show it better. */
  patienceTicks(): number;
  /** The locale of whoever reads the notifications, if that is known. */
  locale?(): string | undefined;
  deliver(firing: Firing): void;
}

export class Scheduler {
  readonly #setup: SchedulerSetup;
  #waitedTicks = 0;

  constructor(setup: SchedulerSetup) {
    this.#setup = setup;
  }

  tick(): void {
    const { store } = this.#setup;
    const nowMs = this.#setup.nowMs();
    if ((store.reminders.soonestWakeMs() ?? Infinity) > nowMs) {
      this.#waitedTicks = 0;
      return;
    }
    if (this.#waitedTicks++ < this.#setup.patienceTicks()) return;
    const style = timeStyle({ store, locale: this.#setup.locale?.() });
    // Reading and moving on under one write lock is what lets only one process have each firing.
    const firings = store.write(() => {
      store.reminders.retireOldest(nowMs);
      return store.reminders.dueBy(nowMs, MAX_FIRINGS_PER_TICK).map((due) => fire(store, due, nowMs, style));
    });
    if (firings.length < MAX_FIRINGS_PER_TICK) this.#waitedTicks = 0;
    for (const firing of firings) this.#setup.deliver(firing);
  }
}
