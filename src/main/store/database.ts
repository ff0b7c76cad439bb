import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { inEnglish } from '../../shared/format-message.ts';
import { msg, msgWithId, type Message, type MessageValue, type Sayable } from '../../shared/message.ts';
import { wallClock } from '../../shared/wall-clock.ts';
import { log } from '../host/log.ts';
import { ExpectedError } from '../util/errors.ts';
import { memoize } from '../util/memo.ts';
import { explainDiskFault } from './disk-faults.ts';
import { MIGRATIONS } from './migrations.ts';

export type Database = Sqlite.Database;

/** SQLite waits this long for the write lock, and the whole thread waits with it. */
const BUSY_TIMEOUT_MS = 5000;

/** The data file could not be read or written. Whatever was stored before is untouched. */
export class StorageError extends ExpectedError {
  /** Another process holds the write lock, so the same write may well succeed in a moment. */
  readonly isBusy: boolean;

  constructor(reason: Sayable, cause?: unknown) {
    super('storage_failed', reason);
    this.isBusy = isSqliteError(cause) && /^SQLITE_(BUSY|LOCKED)/.test(cause.code);
  }
}

class DamageError extends ExpectedError {}

export function databaseFile(dataDir: string): string {
  return join(dataDir, 'orrery.db');
}

/** A name beside the data file that nothing has yet: `orrery.before-restore.2026-03-16T15-12-07.db`. */
export function siblingFile(file: string, reason: string, nowMs: number): string {
  const name = `${file.replace(/\.db$/, '')}.${reason}.${wallClock(nowMs).toFormat("yyyy-MM-dd'T'HH-mm-ss")}.db`;
  return existsSync(name) ? siblingFile(file, reason, nowMs + 1000) : name;
}

export function isSqliteError(error: unknown): error is Error & { code: string } {
  return error instanceof Sqlite.SqliteError;
}

function formatOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** The cache of replies and the copies of calendars are left out: they can be large, and every start would wait for them. */
function checkTables(database: Database): void {
  const tables = database
    .prepare<[], string>(
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('replies', 'feed_texts', 'occurrences')",
    )
    .pluck()
    .all();
  for (const table of tables) {
    const verdict = database.pragma(`quick_check("${table.replaceAll('"', '""')}")`, { simple: true }) as string;
    if (verdict !== 'ok')
      throw new DamageError(
        'storage_failed',
        msgWithId('data.broken_table', 'its table of {table} is broken', { table }),
      );
  }
}

/** A part of a copy is of no use, and would take the last of the room on a disk that is nearly full. */
function copyInto(database: Database, file: string): void {
  const isNew = !existsSync(file);
  try {
    database.prepare('VACUUM INTO ?').run(file);
  } catch (error) {
    if (isNew) rmSync(file, { force: true });
    throw error;
  }
}

/** Gives the cause of a failure on `file`, and the remedy where one is known. */
function causeOf(error: unknown, file: string): MessageValue {
  if (error instanceof ExpectedError) return error.reason;
  return explainDiskFault(error, dirname(file)) ?? `${(error as Error).message}.`;
}

function migrate(database: Database): void {
  const format = formatOf(database);
  if (format === MIGRATIONS.length) return;
  if (format > 0) {
    // Two processes may start at once, so each writes a copy under a name of its own.
    const copy = siblingFile(database.name, `format-${format}`, Date.now());
    copyInto(database, `${copy}.${process.pid}`);
    renameSync(`${copy}.${process.pid}`, copy);
    log('info', `The data of format ${format} is kept in ${copy}`);
  }
  database
    .transaction(() => {
      // Read again under the write lock: another process may have migrated meanwhile.
      for (const sql of MIGRATIONS.slice(formatOf(database))) database.exec(sql);
      database.pragma(`user_version = ${MIGRATIONS.length}`);
    })
    .immediate();
}

/** SQLite does not wait for this lock by itself, so two first starts at once would fail. */
function useWriteAheadLog(database: Database, triesLeft = 200): void {
  try {
    database.pragma('journal_mode = WAL');
  } catch (error) {
    if (triesLeft === 0 || !isSqliteError(error) || !error.code.startsWith('SQLITE_BUSY')) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    useWriteAheadLog(database, triesLeft - 1);
  }
}

/** A request may still be under way as the app quits. It is refused, and is no fault to be logged. */
function requireOpen(database: Database): void {
  if (!database.open) throw new ExpectedError('closing', msg('Orrery is closing.'));
}

function connect(file: string): Database {
  const database = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
  // Every statement is fixed text, so each is compiled once.
  const compile = memoize(database.prepare.bind(database));
  database.prepare = (sql: string) => {
    requireOpen(database);
    return compile(sql);
  };
  try {
    if (formatOf(database) > MIGRATIONS.length)
      throw new StorageError(msg('a newer Orrery wrote it, so update this one.'));
    checkTables(database);
    useWriteAheadLog(database);
    // Each commit reaches the disk before it returns. On macOS only F_FULLFSYNC does that.
    database.pragma('synchronous = FULL');
    database.pragma('fullfsync = ON');
    migrate(database);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export interface OpenedDatabase {
  readonly database: Database;
  /** This tells the user that a damaged file was set aside. */
  readonly dataNotice?: Message;
}

function connectOrStartAfresh(file: string): OpenedDatabase {
  try {
    return { database: connect(file) };
  } catch (error) {
    if (!(error instanceof DamageError || (isSqliteError(error) && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code))))
      throw error;
    const aside = siblingFile(file, 'damaged', Date.now());
    for (const ending of ['-wal', '-shm', '']) if (existsSync(file + ending)) renameSync(file + ending, aside + ending);
    const dataNotice = msgWithId(
      'data.damaged',
      'The data file was damaged ({fault}), so Orrery began afresh. The old file is kept as {file}. If you have a backup, restore it in Settings.',
      { fault: error instanceof DamageError ? error.reason : error.message, file: aside },
    );
    log('warn', inEnglish(dataNotice));
    return { database: connect(file), dataNotice };
  }
}

/** Returns what to do about a library that is too old for the prebuilt SQLite, if that is what `message` tells of. */
export function explainLoadFailure(message: string): Message | undefined {
  if (!/version .(?:GLIBC|GLIBCXX|CXXABI)_[\d.]+. not found/.test(message)) return undefined;
  return msg(
    'Orrery needs glibc 2.34 or later, as in Ubuntu 22.04, Debian 12 and RHEL 9, and this system is older. Your data is untouched. ({fault})',
    { fault: message },
  );
}

export function openDatabase(dataDir: string): OpenedDatabase {
  const file = databaseFile(dataDir);
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    return connectOrStartAfresh(file);
  } catch (error) {
    const { message } = error as Error;
    throw new StorageError(
      explainLoadFailure(message) ?? msg('Cannot open {file}: {cause}', { file, cause: causeOf(error, file) }),
    );
  }
}

/** Runs `work` as one durable transaction: all of it is stored, or none. */
export function transact<T>(database: Database, work: () => T): T {
  requireOpen(database);
  try {
    return database.transaction(work).immediate();
  } catch (error) {
    if (!isSqliteError(error)) throw error;
    throw new StorageError(
      msg('Nothing was saved to {file}: {cause}', { file: database.name, cause: causeOf(error, database.name) }),
      error,
    );
  }
}

/** Tells whether another connection still holds the write lock after `patienceMs`. */
export function isLocked(database: Database, patienceMs: number): boolean {
  if (!database.open || database.inTransaction) return false;
  database.pragma(`busy_timeout = ${patienceMs}`);
  try {
    database.exec('BEGIN IMMEDIATE; ROLLBACK');
    return false;
  } catch (error) {
    // Any other fault is left for the write itself to explain.
    return isSqliteError(error) && error.code.startsWith('SQLITE_BUSY');
  } finally {
    database.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }
}

/** Copies the data as last committed. It has a connection of its own, as VACUUM cannot run within a transaction. */
export function copyDatabase(database: Database, file: string): void {
  const reader = new Sqlite(database.name, { readonly: true });
  try {
    copyInto(reader, file);
  } catch (error) {
    throw new StorageError(
      msg('Nothing was changed, as no copy could be kept in {file}: {cause}', { file, cause: causeOf(error, file) }),
    );
  } finally {
    reader.close();
  }
}

/** A repository holds the statements of one table. */
export class Repository {
  protected readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  protected rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.database.prepare<unknown[], Row>(sql).all(...values);
  }

  /** Returns the first column of each row. */
  protected column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.database
      .prepare<unknown[], Value>(sql)
      .pluck()
      .all(...values);
  }

  /** Returns the id of the row that was added last. */
  protected run(sql: string, ...values: unknown[]): number {
    return Number(this.database.prepare(sql).run(...values).lastInsertRowid);
  }
}
