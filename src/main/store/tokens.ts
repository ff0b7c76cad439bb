import { timingSafeEqual } from 'node:crypto';
import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
import { newSecret, sha256 } from '../host/secrets.ts';
import { Repository } from './database.ts';

/** Each role may do all that the one before it may. */
export const ROLES = ['clocks', 'read', 'write', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export interface Token {
  readonly id: number;
  readonly name: string;
  readonly role: Role;
  readonly perMinute: number;
  readonly perDay: number;
  readonly createdMs: number;
}

/** Minutes and days are those of UTC, counted from 1970. */
interface Usage {
  readonly minute: number;
  readonly minuteCount: number;
  readonly day: number;
  readonly dayCount: number;
}

const COLUMNS = `id, name, role, per_minute AS perMinute, per_day AS perDay, created_ms AS createdMs,
  minute, minute_count AS minuteCount, day, day_count AS dayCount`;

export class TokenRepository extends Repository {
  list(nowMs: number): (Token & { usedToday: number })[] {
    const rows = this.rows<Token & Usage>(`SELECT ${COLUMNS} FROM tokens ORDER BY id`);
    return rows.map(({ id, name, role, perMinute, perDay, createdMs, day, dayCount }) => ({
      id,
      name,
      role,
      perMinute,
      perDay,
      createdMs,
      usedToday: day === Math.floor(nowMs / DAY_MS) ? dayCount : 0,
    }));
  }

  /** The secret is given this once, and only its hash is kept. */
  add(token: Omit<Token, 'id'>): { id: number; secret: string } {
    const secret = `orr_${newSecret()}`;
    const addedId = this.run(
      'INSERT INTO tokens (name, role, per_minute, per_day, created_ms, hash) VALUES (@name, @role, @perMinute, @perDay, @createdMs, @hash)',
      { ...token, hash: sha256(secret) },
    );
    return { id: addedId, secret };
  }

  delete(id: number): void {
    this.run('DELETE FROM tokens WHERE id = ?', id);
  }

  /** Every hash is compared in full, so the time taken tells nothing about any of them. */
  find(hash: Buffer): Pick<Token, 'id' | 'role'> | undefined {
    const rows = this.rows<Token & { hash: Buffer }>('SELECT id, role, hash FROM tokens');
    return rows.filter((row) => timingSafeEqual(row.hash, hash))[0];
  }

  /** Counts a request; or, if a limit is reached, says which and when it lifts. Call it within a transaction. */
  spend(id: number, nowMs: number): { limit: 'perMinute' | 'perDay'; max: number; untilMs: number } | undefined {
    const row = this.rows<Token & Usage>(`SELECT ${COLUMNS} FROM tokens WHERE id = ?`, id)[0];
    if (!row) return undefined;
    const minute = Math.floor(nowMs / MINUTE_MS);
    const day = Math.floor(nowMs / DAY_MS);
    const minuteCount = (row.minute === minute ? row.minuteCount : 0) + 1;
    const dayCount = (row.day === day ? row.dayCount : 0) + 1;
    if (dayCount > row.perDay) return { limit: 'perDay', max: row.perDay, untilMs: (day + 1) * DAY_MS };
    if (minuteCount > row.perMinute)
      return { limit: 'perMinute', max: row.perMinute, untilMs: (minute + 1) * MINUTE_MS };
    this.run(
      'UPDATE tokens SET minute = ?, minute_count = ?, day = ?, day_count = ? WHERE id = ?',
      minute,
      minuteCount,
      day,
      dayCount,
      id,
    );
    return undefined;
  }
}
