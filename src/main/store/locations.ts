import { isRecord } from '../../shared/records.ts';
import type { LabelledLocation } from '../engine/places/place.ts';
import { tryParseJson } from '../util/json.ts';
import { Repository } from './database.ts';

export type SavedLocation = LabelledLocation & { id: number };

interface Row {
  id: number;
  json: string;
}

/** This stands for a row whose JSON cannot be read. It resolves to no place, and so gets a notice. */
const DAMAGED: LabelledLocation = { type: 'earth', label: 'A damaged place' };

function fromRow({ id, json }: Row): SavedLocation {
  const fields = tryParseJson(json);
  const isWhole = isRecord(fields) && typeof fields.label === 'string';
  return { id, ...(isWhole ? (fields as unknown as LabelledLocation) : DAMAGED) };
}

function locationJson(location: LabelledLocation): string {
  return JSON.stringify({ ...location, id: undefined });
}

export const LOCATION_IS_IN_USE = `(id IN (SELECT location_id FROM reminders WHERE deleted_ms IS NULL)
    OR id IN (SELECT json ->> 'locationId' FROM feeds WHERE deleted_ms IS NULL)
  OR id IN (SELECT member.value ->> 'id' FROM groups, json_each(groups.json) AS member WHERE member.value ->> 'type' = 'saved'))`;

/** A deleted location is only marked, so that it can be restored with its id and its position. */
export class LocationRepository extends Repository {
  list(limit = -1): SavedLocation[] {
    return this.rows<Row>(
      'SELECT id, json FROM locations WHERE deleted_ms IS NULL ORDER BY position, id LIMIT ?',
      limit,
    ).map(fromRow);
  }

  ids(): number[] {
    return this.column<number>('SELECT id FROM locations WHERE deleted_ms IS NULL ORDER BY position, id');
  }

  count(): number {
    return this.column<number>('SELECT count(*) FROM locations WHERE deleted_ms IS NULL')[0] as number;
  }

  get(id: number): SavedLocation | undefined {
    const row = this.rows<Row>('SELECT id, json FROM locations WHERE id = ? AND deleted_ms IS NULL', id)[0];
    return row && fromRow(row);
  }

  getEvenIfDeleted(id: number): SavedLocation | undefined {
    const row = this.rows<Row>('SELECT id, json FROM locations WHERE id = ?', id)[0];
    return row && fromRow(row);
  }

  /** Lists the deleted locations that a reminder or a group still uses. */
  listDeletedInUse(): SavedLocation[] {
    return this.rows<Row>(`SELECT id, json FROM locations WHERE deleted_ms IS NOT NULL AND ${LOCATION_IS_IN_USE}`).map(
      fromRow,
    );
  }

  /** A location with an id keeps it, as one from a backup must. */
  add(location: LabelledLocation, id: number | null = null): SavedLocation {
    const json = locationJson(location);
    const addedId = this.run(
      'INSERT INTO locations (id, position, json) SELECT ?, coalesce(max(position), 0) + 1, ? FROM locations',
      id,
      json,
    );
    return fromRow({ id: addedId, json });
  }

  replace(id: number, location: LabelledLocation): SavedLocation {
    const json = locationJson(location);
    this.run('UPDATE locations SET json = ? WHERE id = ?', json, id);
    return fromRow({ id, json });
  }

  setOrder(ids: readonly number[]): void {
    this.run(
      'UPDATE locations SET position = wanted.key + 1 FROM json_each(?) AS wanted WHERE locations.id = wanted.value',
      JSON.stringify(ids),
    );
  }

  delete(id: number, nowMs: number): void {
    this.run('UPDATE locations SET deleted_ms = ? WHERE id = ?', nowMs, id);
  }

  restore(id: number): void {
    this.run('UPDATE locations SET deleted_ms = NULL WHERE id = ?', id);
  }
}
