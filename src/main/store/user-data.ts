// All that a backup holds but the settings, taken as a whole.
import { mapSteps, type Steps } from '../engine/steps.ts';
import type { Database } from './database.ts';
import { FIRINGS_KEPT, type Firing } from './firings.ts';
import type { Group } from './groups.ts';
import { locationJson, type SavedLocation } from './locations.ts';
import { wakeMs, type Reminder } from './reminders.ts';

export interface UserData {
  readonly locations: SavedLocation[];
  /** Those that a reminder or a group still uses. */
  readonly deletedLocations: SavedLocation[];
  readonly groups: Group[];
  readonly reminders: Reminder[];
  /** The newest first. */
  readonly fired: Firing[];
}

const COLUMNS = {
  locations: ['id', 'position', 'deleted_ms', 'json'],
  groups: ['id', 'name', 'json'],
  reminders: ['id', 'location_id', 'wake_ms', 'json'],
  firings: ['reminder_id', 'dismissed', 'json'],
};
type Table = keyof typeof COLUMNS;
type Row = (string | number | null)[];
export type Rows = Record<Table, Row[]>;

/** Of a location. */
const IS_IN_USE = `(id IN (SELECT location_id FROM reminders WHERE deleted_ms IS NULL)
  OR id IN (SELECT member.value ->> 'id' FROM groups, json_each(groups.json) AS member WHERE member.value ->> 'type' = 'saved'))`;

const ROWS_PER_INSERT = 100;

/** Does ahead whatever the transaction need not, since that cannot pause. */
export function* toRows(data: UserData, nowMs: number): Steps<Rows> {
  const saved = [...data.locations, ...data.deletedLocations];
  return {
    locations: yield* mapSteps(saved, (each, index) => [
      each.id,
      index + 1,
      index < data.locations.length ? null : nowMs,
      locationJson(each),
    ]),
    groups: yield* mapSteps(data.groups, ({ id, name, locations }) => [id, name, JSON.stringify(locations)]),
    reminders: yield* mapSteps(data.reminders, ({ id, ...fields }) => [
      id,
      fields.locationId,
      wakeMs(fields),
      JSON.stringify(fields),
    ]),
    firings: yield* mapSteps(data.fired.slice(0, FIRINGS_KEPT).reverse(), ({ dismissed, ...fields }) => [
      fields.reminderId,
      Number(dismissed),
      JSON.stringify({ ...fields, id: undefined }),
    ]),
  };
}

/** Measured as bytesBeyond does. */
export function bytesIn({ locations, groups, reminders }: Rows): number {
  return [...locations, ...groups, ...reminders].reduce((sum, row) => sum + Buffer.byteLength(String(row.at(-1))), 0);
}

export class UserDataRepository {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Call it within a read. The rows are taken at once, and the steps that it gives only parse them. */
  snapshot(fired: Firing[]): Steps<UserData> {
    const take = <T>(sql: string): Steps<T[]> =>
      mapSteps(this.#database.prepare<[], { json: string }>(sql).all(), ({ json, ...columns }) => ({
        ...columns,
        ...(JSON.parse(json) as T),
      }));
    const locations = take<SavedLocation>(
      'SELECT id, json FROM locations WHERE deleted_ms IS NULL ORDER BY position, id',
    );
    const deleted = take<SavedLocation>(`SELECT id, json FROM locations WHERE deleted_ms IS NOT NULL AND ${IS_IN_USE}`);
    const groups = take<Group>(
      `SELECT id, name, '{"locations":' || json || '}' AS json FROM groups ORDER BY name COLLATE NOCASE`,
    );
    const reminders = take<Reminder>(
      'SELECT id, json FROM reminders WHERE deleted_ms IS NULL ORDER BY wake_ms IS NULL, wake_ms, id DESC',
    );
    return (function* () {
      return {
        locations: yield* locations,
        deletedLocations: yield* deleted,
        groups: yield* groups,
        reminders: yield* reminders,
        fired,
      };
    })();
  }

  /** How far the JSON of the places, groups and reminders that a backup would hold is over this size. */
  bytesBeyond(bytes: number): number {
    const size = (sql: string): number => this.#database.prepare(sql).pluck().get() as number;
    if (size('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size') <= bytes) return 0;
    const held = size(`
      SELECT (SELECT total(octet_length(json)) FROM groups)
        + (SELECT total(octet_length(json)) FROM reminders WHERE deleted_ms IS NULL)
        + (SELECT total(octet_length(json)) FROM locations WHERE deleted_ms IS NULL OR ${IS_IN_USE})`);
    return Math.max(0, held - bytes);
  }

  /** Call it within a write. */
  replace(rows: Rows): void {
    const tables = Object.keys(COLUMNS) as Table[];
    // Counting each row's change would take longer than making it, so the triggers are lifted and it is counted once.
    const triggers = this.#database
      .prepare<[], { name: string; sql: string }>("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'")
      .all();
    for (const { name } of triggers) this.#database.exec(`DROP TRIGGER "${name}"`);
    for (const table of tables.toReversed()) this.#database.exec(`DELETE FROM ${table}`);
    for (const table of tables) {
      const marks = `(${COLUMNS[table].map(() => '?').join()})`;
      for (let at = 0; at < rows[table].length; at += ROWS_PER_INSERT) {
        const batch = rows[table].slice(at, at + ROWS_PER_INSERT);
        this.#database
          .prepare(`INSERT INTO ${table} (${COLUMNS[table].join()}) VALUES ${batch.map(() => marks).join()}`)
          .run(...batch);
      }
    }
    for (const { sql } of triggers) this.#database.exec(sql);
    this.#database.exec(
      "UPDATE revisions SET revision = revision + 1 WHERE topic IN ('locations', 'groups', 'reminders')",
    );
  }
}
