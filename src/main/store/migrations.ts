/** Counts each change to `table` under `topic`, so that every process on this file can tell what changed. */
function countChanges(table: string, topic: string = table): string {
  const triggers = ['INSERT', 'UPDATE', 'DELETE'].map(
    (operation) => `
      CREATE TRIGGER ${table}_${operation.toLowerCase()} AFTER ${operation} ON ${table}
      BEGIN UPDATE revisions SET revision = revision + 1 WHERE topic = '${topic}'; END;`,
  );
  return `INSERT OR IGNORE INTO revisions (topic) VALUES ('${topic}'); ${triggers.join('')}`;
}

/** Entry n takes a database from format n to format n + 1. A released entry never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE revisions (topic TEXT PRIMARY KEY, revision INTEGER NOT NULL DEFAULT 0) STRICT;
  CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;
  CREATE TABLE locations (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    position INTEGER NOT NULL,
    json TEXT NOT NULL,
    deleted_ms INTEGER
  ) STRICT;
  CREATE INDEX locations_by_position ON locations (position);
  ${countChanges('settings')}
  ${countChanges('locations')}
  `,
  `
  CREATE TABLE reminders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    location_id INTEGER REFERENCES locations (id),
    wake_ms INTEGER,
    json TEXT NOT NULL,
    deleted_ms INTEGER
  ) STRICT;
  CREATE INDEX reminders_by_wake ON reminders (wake_ms) WHERE deleted_ms IS NULL;
  CREATE INDEX reminders_by_location ON reminders (location_id);
  CREATE TABLE firings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    reminder_id INTEGER NOT NULL REFERENCES reminders (id),
    dismissed INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  ${countChanges('reminders')}
  ${countChanges('firings', 'reminders')}
  `,
  `CREATE TABLE replies (url TEXT PRIMARY KEY, fetched_ms INTEGER NOT NULL, size INTEGER NOT NULL, text TEXT NOT NULL) STRICT;`,
  `
  CREATE TABLE groups (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, json TEXT NOT NULL) STRICT;
  ${countChanges('groups')}
  `,
  `
  CREATE TABLE tokens (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    hash BLOB NOT NULL,
    per_minute INTEGER NOT NULL,
    per_day INTEGER NOT NULL,
    created_ms INTEGER NOT NULL,
    minute INTEGER NOT NULL DEFAULT 0,
    minute_count INTEGER NOT NULL DEFAULT 0,
    day INTEGER NOT NULL DEFAULT 0,
    day_count INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  ${countChanges('tokens')}
  -- Counting a request is no change that anyone waits for.
  DROP TRIGGER tokens_update;
  `,
  `ALTER TABLE reminders ADD COLUMN is_paused INTEGER NOT NULL DEFAULT 0;`,
  `
  CREATE TABLE feeds (id INTEGER PRIMARY KEY AUTOINCREMENT, json TEXT NOT NULL, deleted_ms INTEGER) STRICT;
  CREATE TABLE feed_texts (feed_id INTEGER PRIMARY KEY REFERENCES feeds (id) ON DELETE CASCADE, text TEXT NOT NULL) STRICT;
  CREATE TABLE occurrences (
    feed_id INTEGER NOT NULL REFERENCES feeds (id) ON DELETE CASCADE,
    start_ms INTEGER NOT NULL,
    end_ms INTEGER NOT NULL,
    busy INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX occurrences_by_start ON occurrences (feed_id, start_ms, end_ms, busy);
  CREATE TABLE announced_events (key TEXT PRIMARY KEY, start_ms INTEGER NOT NULL) STRICT;
  CREATE TABLE feed_keys (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL,
    hash BLOB NOT NULL,
    created_ms INTEGER NOT NULL
  ) STRICT;
  ${countChanges('feeds')}
  ${countChanges('feed_keys', 'tokens')}
  `,
  // A firing keeps its facts, to be said in any language. Earlier rows have only their English. The new format also keeps
  // out older releases, which would misread the new kinds of reminder, and pass over breaks and trips.
  `
  ALTER TABLE firings ADD COLUMN facts TEXT;
  CREATE TABLE trajectories (horizons_id TEXT PRIMARY KEY, text TEXT NOT NULL, deleted_ms INTEGER) STRICT;
  ${countChanges('trajectories')}
  `,
];
