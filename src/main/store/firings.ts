import type { OccurrenceFacts } from '../engine/reminders/occurrence-facts.ts';
import { Repository } from './database.ts';

/** These are put into words each time that a firing is shown. */
export interface FiringFacts {
  /** There is none if the reminder's place could not be used. */
  readonly occurrence?: OccurrenceFacts;
  readonly note: string;
  /** Something was wrong with the reminder's place, or its next time could not be worked out. */
  readonly problem?: 'place' | 'next_time';
}

/** One delivery of a reminder. */
export interface Firing {
  readonly id: number;
  readonly reminderId: number;
  readonly title: string;
  readonly facts?: FiringFacts;
  /** Earlier releases stored this English text, and no facts. */
  readonly body?: string;
  readonly dueMs: number;
  readonly firedMs: number;
  readonly late: boolean;
  /** How many further repeats it stands for, because they too fell due while nothing ran. */
  readonly missed: number;
  readonly dismissed: boolean;
}

const FIRINGS_KEPT = 1000;

export class FiringRepository extends Repository {
  /** Lists the firings, newest first, without those of deleted reminders. */
  list(limit = -1): Firing[] {
    return this.#select('ORDER BY firings.id DESC LIMIT ?', limit);
  }

  newestOf(reminderId: number): Firing | undefined {
    return this.#select('AND reminder_id = ? ORDER BY firings.id DESC LIMIT 1', reminderId)[0];
  }

  /** Lists, oldest first, the firings that are dated after `nowMs` and that no firing with an earlier date has followed. */
  datedAfter(nowMs: number): Firing[] {
    return this.#select(
      `AND firings.json ->> 'firedMs' > ? AND NOT EXISTS
         (SELECT 1 FROM firings AS later
          WHERE later.id > firings.id AND later.reminder_id = firings.reminder_id AND later.json ->> 'firedMs' <= ?)
       ORDER BY firings.id`,
      nowMs,
      nowMs,
    );
  }

  #select(condition: string, ...values: number[]): Firing[] {
    return this.rows<{ id: number; dismissed: number; json: string; facts: string | null }>(
      `SELECT firings.id, dismissed, firings.json, facts FROM firings JOIN reminders ON reminders.id = reminder_id
         WHERE deleted_ms IS NULL ${condition}`,
      ...values,
    ).map(({ id, dismissed, json, facts }) => ({
      ...(JSON.parse(json) as Firing),
      ...(facts !== null && { facts: JSON.parse(facts) as FiringFacts }),
      id,
      dismissed: dismissed === 1,
    }));
  }

  /** A new firing of a reminder supersedes its earlier ones. */
  add(firing: Omit<Firing, 'id'>): Firing {
    this.dismissAllOf(firing.reminderId);
    return this.insert(firing);
  }

  insert(firing: Omit<Firing, 'id'>): Firing {
    const { dismissed, facts, body, ...fields } = firing;
    const addedId = this.run(
      'INSERT INTO firings (reminder_id, dismissed, json, facts) VALUES (?, ?, ?, ?)',
      firing.reminderId,
      Number(dismissed),
      JSON.stringify(facts ? fields : { ...fields, body }),
      facts ? JSON.stringify(facts) : null,
    );
    this.run('DELETE FROM firings WHERE id <= ?', addedId - FIRINGS_KEPT);
    return { ...firing, id: addedId };
  }

  dismissAllOf(reminderId: number): void {
    this.run('UPDATE firings SET dismissed = 1 WHERE reminder_id = ? AND dismissed = 0', reminderId);
  }
}
