import type { Location } from '../engine/places/place.ts';
import type { Database } from './database.ts';

/** A saved location by its id, perhaps with fields of its own, or a location in full. */
export type Member = Location | ({ type: 'saved'; id: number } & Omit<Location, 'type'>);

export interface Group {
  readonly id: number;
  readonly name: string;
  readonly locations: Member[];
}

interface Row {
  id: number;
  name: string;
  json: string;
}

function fromRow({ id, name, json }: Row): Group {
  return { id, name, locations: JSON.parse(json) as Member[] };
}

export class GroupRepository {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): Group[] {
    return this.#database
      .prepare<[], Row>('SELECT id, name, json FROM groups ORDER BY name COLLATE NOCASE')
      .all()
      .map(fromRow);
  }

  names(): string[] {
    return this.#database.prepare<[], string>('SELECT name FROM groups ORDER BY name COLLATE NOCASE').pluck().all();
  }

  count(): number {
    return this.#database.prepare('SELECT count(*) FROM groups').pluck().get() as number;
  }

  /** In any letter case. SQLite would only know that of ASCII. */
  named(wanted: string): Group | undefined {
    const name = this.names().find((each) => each.toLowerCase() === wanted.trim().toLowerCase());
    const row = this.#database
      .prepare<[string | undefined], Row>('SELECT id, name, json FROM groups WHERE name = ?')
      .get(name);
    return row && fromRow(row);
  }

  /** Adds a group that has no id, and replaces one that has. */
  put({ id, name, locations }: Omit<Group, 'id'> & { id?: number }): Group {
    const { lastInsertRowid } = this.#database
      .prepare('INSERT OR REPLACE INTO groups (id, name, json) VALUES (?, ?, ?)')
      .run(id ?? null, name, JSON.stringify(locations));
    return { id: Number(lastInsertRowid), name, locations };
  }

  delete(id: number): void {
    this.#database.prepare('DELETE FROM groups WHERE id = ?').run(id);
  }
}
