// People's own calendars: what each is, its last good text, and that text's occurrences for the months around now.
import type { MessageValue } from '../../shared/message.ts';
import type { Interval } from '../../shared/units.ts';
import type { SkippedEvent } from '../engine/ical/calendar.ts';
import type { EventOccurrence } from '../engine/ical/series.ts';
import type { SecretRef } from '../host/key-store.ts';
import { Repository } from './database.ts';

export const FEED_KINDS = ['file', 'subscription', 'caldav'] as const;

/** The stored occurrences are right for this window, on this zone and these rules. */
export interface Coverage extends Interval {
  readonly tz: string;
  readonly rulesVersion: string;
  readonly longestMs: number;
}

export interface FeedContent {
  readonly hash: string;
  readonly packedBytes: number;
  readonly coverage: Coverage;
  readonly eventCount: number;
  readonly owner?: string;
  readonly skipped: SkippedEvent[];
  readonly notes: MessageValue[];
}

/** A server can be asked with these whether its calendar has changed. */
export interface Validators {
  readonly etag?: string;
  readonly lastModified?: string;
}

export interface Feed {
  readonly id: number;
  readonly name: string;
  readonly kind: (typeof FEED_KINDS)[number];
  /** Null means whichever place is home. */
  readonly locationId: number | null;
  readonly email?: string;
  readonly host?: string;
  readonly secret?: SecretRef;
  readonly validators?: Validators;
  readonly content?: FeedContent;
  readonly refreshedMs?: number;
  readonly nextRefreshMs?: number;
  readonly failures?: number;
  /** Earlier releases stored this, the notes and the reasons for skipping as English text, which is shown as it is. */
  readonly problem?: MessageValue;
}

export type NewFeed = Omit<Feed, 'id'> & { readonly id?: number };

const fromRow = ({ id, json }: { id: number; json: string }): Feed => ({ ...(JSON.parse(json) as Feed), id });
const IN_WINDOW = 'feed_id = ? AND start_ms >= ? AND start_ms < ? AND (end_ms > ? OR start_ms >= ?)';

function windowValues({ id, content }: Feed, { startMs, endMs }: Interval): number[] {
  return [id, startMs - (content?.coverage.longestMs ?? 0), endMs, startMs, startMs];
}

export class FeedRepository extends Repository {
  list(): Feed[] {
    return this.rows<{ id: number; json: string }>(
      'SELECT id, json FROM feeds WHERE deleted_ms IS NULL ORDER BY id',
    ).map(fromRow);
  }

  get(id: number): Feed | undefined {
    return this.rows<{ id: number; json: string }>(
      'SELECT id, json FROM feeds WHERE id = ? AND deleted_ms IS NULL',
      id,
    ).map(fromRow)[0];
  }

  put({ id, ...fields }: NewFeed): Feed {
    const [storedId] = this.column<number>(
      'INSERT INTO feeds (id, json) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET json = excluded.json RETURNING id',
      id ?? null,
      JSON.stringify(fields),
    );
    return { ...fields, id: storedId as number };
  }

  markDeleted(id: number, nowMs: number | null): void {
    this.run('UPDATE feeds SET deleted_ms = ? WHERE id = ?', nowMs, id);
  }

  /** Removes for good what was deleted before this time. */
  purge(beforeMs: number): void {
    this.run('DELETE FROM feeds WHERE deleted_ms < ?', beforeMs);
  }

  clear(): void {
    this.run('DELETE FROM feeds');
  }

  text(id: number): string | undefined {
    return this.column<string>('SELECT text FROM feed_texts WHERE feed_id = ?', id)[0];
  }

  setContent(id: number, text: string, occurrences: readonly EventOccurrence[]): void {
    this.run('INSERT OR REPLACE INTO feed_texts (feed_id, text) VALUES (?, ?)', id, text);
    this.run('DELETE FROM occurrences WHERE feed_id = ?', id);
    for (const { startMs, endMs, busy, ...details } of occurrences)
      this.run(
        'INSERT INTO occurrences VALUES (?, ?, ?, ?, ?)',
        id,
        startMs,
        endMs,
        Number(busy),
        JSON.stringify(details),
      );
  }

  occurrences(feed: Feed, window: Interval): EventOccurrence[] {
    return this.rows<Interval & { busy: number; json: string }>(
      `SELECT start_ms AS startMs, end_ms AS endMs, busy, json FROM occurrences WHERE ${IN_WINDOW}`,
      ...windowValues(feed, window),
    ).map(({ startMs, endMs, busy, json }) => ({
      ...(JSON.parse(json) as EventOccurrence),
      startMs,
      endMs,
      busy: busy === 1,
    }));
  }

  busyTimes(feed: Feed, window: Interval): Interval[] {
    return this.rows<Interval>(
      `SELECT start_ms AS startMs, end_ms AS endMs FROM occurrences WHERE ${IN_WINDOW} AND busy`,
      ...windowValues(feed, window),
    );
  }

  hasCall(joinUrl: string): boolean {
    return this.column("SELECT 1 FROM occurrences WHERE json ->> 'joinUrl' = ? LIMIT 1", joinUrl).length > 0;
  }

  wasAnnounced(key: string): boolean {
    return this.column('SELECT 1 FROM announced_events WHERE key = ?', key).length > 0;
  }

  markAnnounced(key: string, startMs: number, forgetBeforeMs: number): void {
    this.run('INSERT INTO announced_events (key, start_ms) VALUES (?, ?)', key, startMs);
    this.run('DELETE FROM announced_events WHERE start_ms < ?', forgetBeforeMs);
  }
}
