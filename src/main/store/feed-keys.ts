import { newSecret, sha256 } from '../host/secrets.ts';
import { Repository } from './database.ts';

/** A key opens the one calendar that is served at its path. */
export interface FeedKey {
  readonly id: number;
  readonly path: string;
  readonly createdMs: number;
}

export class FeedKeyRepository extends Repository {
  list(): FeedKey[] {
    return this.rows<FeedKey>('SELECT id, path, created_ms AS createdMs FROM feed_keys ORDER BY id');
  }

  /** The key is given this once, and only its hash is kept. */
  add(path: string, nowMs: number): { id: number; key: string } {
    const key = `orr_${newSecret()}`;
    return {
      id: this.run('INSERT INTO feed_keys (path, hash, created_ms) VALUES (?, ?, ?)', path, sha256(key), nowMs),
      key,
    };
  }

  opens(key: string, path: string): boolean {
    return this.column('SELECT 1 FROM feed_keys WHERE path = ? AND hash = ?', path, sha256(key)).length > 0;
  }

  delete(id: number): void {
    this.run('DELETE FROM feed_keys WHERE id = ?', id);
  }
}
