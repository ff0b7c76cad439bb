import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
import { Repository, transact, type Database } from './database.ts';

const MAX_BYTES = 64 * 1024 * 1024;
/** Writing a longer one would hold up other callers. */
const MAX_REPLY_LENGTH = 8 * 1024 * 1024;
/** Spacecraft trajectories are revised, so no reply is trusted for ever. */
const MAX_AGE_MS = 7 * DAY_MS;

/** Replies of outside services, by their URL. The oldest make room for new ones. */
export class ReplyCache extends Repository {
  readonly #maxBytes: number;

  constructor(database: Database, maxBytes = MAX_BYTES) {
    super(database);
    this.#maxBytes = maxBytes;
  }

  get(url: string, nowMs: number): string | undefined {
    const select = this.database.prepare(
      'SELECT text FROM replies WHERE url = ? AND fetched_ms > ? AND fetched_ms <= ?',
    );
    // A reply from the future was fetched while the clock was ahead, so its age is unknown.
    return select.pluck().get(url, nowMs - MAX_AGE_MS, nowMs + MINUTE_MS) as string | undefined;
  }

  put(url: string, text: string, nowMs: number): void {
    if (text.length > MAX_REPLY_LENGTH) return;
    transact(this.database, () => {
      this.run(
        'INSERT OR REPLACE INTO replies (url, fetched_ms, size, text) VALUES (?, ?, ?, ?)',
        url,
        nowMs,
        text.length,
        text,
      );
      this.run(
        `DELETE FROM replies WHERE fetched_ms <= ? OR rowid IN
             (SELECT rowid FROM (SELECT rowid, sum(size) OVER (ORDER BY rowid DESC) AS total FROM replies) WHERE total > ?)`,
        nowMs - MAX_AGE_MS,
        this.#maxBytes,
      );
    });
  }
}
