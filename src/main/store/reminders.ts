import type { Location } from '../engine/places/place.ts';
import type { Occurrence, Trigger } from '../engine/reminders/trigger.ts';
import { Repository } from './database.ts';

export interface NewReminder {
  readonly title: string;
  readonly note: string;
  readonly trigger: Trigger;
  /** The saved location that it follows. */
  readonly locationId: number | null;
  /** A reminder that follows none has a location of its own. With neither, it is shown in home's time. */
  readonly location: Location | null;
  /** The next occurrence is null once nothing more is to come. */
  readonly next: Occurrence | null;
  readonly lastEventMs: number | null;
  readonly snoozedUntilMs: number | null;
}

export interface Reminder extends NewReminder {
  readonly id: number;
}

/** When the scheduler next has to act on it. */
export function wakeMs({ next, snoozedUntilMs }: NewReminder): number | null {
  return next === null ? snoozedUntilMs : Math.min(next.dueMs, snoozedUntilMs ?? Infinity);
}

const KEPT_WHEN_OVER = 2000;

/** A deleted reminder is only marked, so that it can be restored. */
export class ReminderRepository extends Repository {
  #select(condition: string, ...values: number[]): Reminder[] {
    return this.rows<{ id: number; json: string }>(
      `SELECT id, json FROM reminders WHERE deleted_ms IS NULL ${condition}`,
      ...values,
    ).map(({ id, json }) => ({ ...(JSON.parse(json) as NewReminder), id }));
  }

  /** Lists the reminders: the soonest first, then the paused ones, then those that are over, newest first. */
  list(limit = -1): Reminder[] {
    return this.#select('ORDER BY wake_ms IS NULL, wake_ms, is_paused DESC, id DESC LIMIT ?', limit);
  }

  get(id: number): Reminder | undefined {
    return this.#select('AND id = ?', id)[0];
  }

  dueBy(nowMs: number, limit: number): Reminder[] {
    return this.#select('AND wake_ms <= ? ORDER BY wake_ms LIMIT ?', nowMs, limit);
  }

  /** Lists those whose last occasion or whose snooze is after `atMs`. */
  reachingBeyond(atMs: number): Reminder[] {
    return this.#select("AND (json ->> 'lastEventMs' > ? OR json ->> 'snoozedUntilMs' > ?)", atMs, atMs);
  }

  at(locationId: number): Reminder[] {
    return this.#select('AND location_id = ?', locationId);
  }

  aboutSpacecraft(): Reminder[] {
    return this.#select("AND json ->> '$.trigger.occasion.spacecraft' IS NOT NULL");
  }

  countComing(): number {
    return this.column<number>(
      'SELECT count(*) FROM reminders WHERE deleted_ms IS NULL AND (wake_ms IS NOT NULL OR is_paused)',
    )[0] as number;
  }

  soonestWakeMs(): number | null {
    return this.column<number | null>('SELECT min(wake_ms) FROM reminders WHERE deleted_ms IS NULL')[0] ?? null;
  }

  /** Adds a reminder that has no id, and replaces one that has. */
  put(reminder: NewReminder & { id?: number }): Reminder {
    const { id = null, ...fields } = reminder;
    const addedId = this.run(
      `INSERT INTO reminders (id, location_id, wake_ms, is_paused, json) VALUES (?, ?, ?, ?, ?) ON CONFLICT (id)
         DO UPDATE SET location_id = excluded.location_id, wake_ms = excluded.wake_ms, is_paused = excluded.is_paused,
           json = excluded.json`,
      id,
      reminder.locationId,
      wakeMs(reminder),
      reminder.trigger.isPaused ? 1 : 0,
      JSON.stringify(fields),
    );
    return { ...fields, id: id ?? addedId };
  }

  /** Marks all but the newest of those that are over as deleted, so that they never use up the room for new ones. */
  retireOldest(nowMs: number): void {
    this.run(
      `UPDATE reminders SET deleted_ms = ? WHERE id IN
         (SELECT id FROM reminders WHERE deleted_ms IS NULL AND wake_ms IS NULL AND NOT is_paused
          ORDER BY id DESC LIMIT -1 OFFSET ?)`,
      nowMs,
      KEPT_WHEN_OVER,
    );
  }

  /** A time of null restores the reminder. */
  markDeleted(id: number, nowMs: number | null): void {
    this.run('UPDATE reminders SET deleted_ms = ? WHERE id = ?', nowMs, id);
  }
}
