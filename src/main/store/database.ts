import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations.ts';

export type Database = Sqlite.Database;

/** The data file could not be read or written. Whatever was stored before is untouched. */
export class StorageError extends Error {}

export function databaseFile(dataDir: string): string {
  return join(dataDir, 'orrery.db');
}

/** A name beside the data file that nothing has yet: `orrery.before-restore.2026-03-16T15-12-07.db`. */
export function siblingFile(file: string, reason: string, nowMs: number): string {
  const name = `${file.replace(/\.db$/, '')}.${reason}.${new Date(nowMs).toISOString().slice(0, 19).replaceAll(':', '-')}.db`;
  return existsSync(name) ? siblingFile(file, reason, nowMs + 1000) : name;
}

function formatOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

function migrate(database: Database): void {
  if (formatOf(database) === MIGRATIONS.length) return;
  database
    .transaction(() => {
      // Read again under the write lock: another process may have migrated meanwhile.
      for (const sql of MIGRATIONS.slice(formatOf(database))) database.exec(sql);
      database.pragma(`user_version = ${MIGRATIONS.length}`);
    })
    .immediate();
}

export function openDatabase(dataDir: string): Database {
  const file = databaseFile(dataDir);
  let database: Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    database = new Sqlite(file);
    if (formatOf(database) > MIGRATIONS.length) throw new Error('a newer Orrery wrote it, so update this one');
    database.pragma('journal_mode = WAL');
    // Each commit reaches the disk before it returns. On macOS only F_FULLFSYNC does that.
    database.pragma('synchronous = FULL');
    database.pragma('fullfsync = ON');
    migrate(database);
    return database;
  } catch (error) {
    database?.close();
    throw new StorageError(`Cannot open ${file}: ${(error as Error).message}.`, { cause: error });
  }
}

/** Runs `work` as one durable transaction: all of it is stored, or none. */
export function transact<T>(database: Database, work: () => T): T {
  try {
    return database.transaction(work).immediate();
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new StorageError(`Nothing was saved to ${database.name}: ${error.message}.`, { cause: error });
  }
}
