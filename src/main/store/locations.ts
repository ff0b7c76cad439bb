import type { LabelledLocation } from '../engine/places/place.ts';
import type { Database } from './database.ts';

export type SavedLocation = LabelledLocation & { id: number };

interface Row {
  id: number;
  json: string;
}

function fromRow({ id, json }: Row): SavedLocation {
  return { id, ...(JSON.parse(json) as LabelledLocation) };
}

export function locationJson(location: LabelledLocation): string {
  return JSON.stringify({ ...location, id: undefined });
}

/** A deleted location is only marked, so that it can be restored with its id and its position. */
export class LocationRepository {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(limit = -1): SavedLocation[] {
    return this.#database
      .prepare<[number], Row>('SELECT id, json FROM locations WHERE deleted_ms IS NULL ORDER BY position, id LIMIT ?')
      .all(limit)
      .map(fromRow);
  }

  ids(): number[] {
    return this.#database
      .prepare<[], number>('SELECT id FROM locations WHERE deleted_ms IS NULL ORDER BY position, id')
      .pluck()
      .all();
  }

  count(): number {
    return this.#database.prepare('SELECT count(*) FROM locations WHERE deleted_ms IS NULL').pluck().get() as number;
  }

  get(id: number): SavedLocation | undefined {
    const row = this.#database
      .prepare<[number], Row>('SELECT id, json FROM locations WHERE id = ? AND deleted_ms IS NULL')
      .get(id);
    return row && fromRow(row);
  }

  getEvenIfDeleted(id: number): SavedLocation | undefined {
    const row = this.#database.prepare<[number], Row>('SELECT id, json FROM locations WHERE id = ?').get(id);
    return row && fromRow(row);
  }

  add(location: LabelledLocation): SavedLocation {
    const json = locationJson(location);
    const { lastInsertRowid } = this.#database
      .prepare('INSERT INTO locations (position, json) SELECT coalesce(max(position), 0) + 1, ? FROM locations')
      .run(json);
    return fromRow({ id: Number(lastInsertRowid), json });
  }

  replace(id: number, location: LabelledLocation): SavedLocation {
    const json = locationJson(location);
    this.#database.prepare('UPDATE locations SET json = ? WHERE id = ?').run(json, id);
    return fromRow({ id, json });
  }

  setOrder(ids: readonly number[]): void {
    this.#database
      .prepare(
        'UPDATE locations SET position = wanted.key + 1 FROM json_each(?) AS wanted WHERE locations.id = wanted.value',
      )
      .run(JSON.stringify(ids));
  }

  delete(id: number, nowMs: number): void {
    this.#database.prepare('UPDATE locations SET deleted_ms = ? WHERE id = ?').run(nowMs, id);
  }

  restore(id: number): void {
    this.#database.prepare('UPDATE locations SET deleted_ms = NULL WHERE id = ?').run(id);
  }
}
