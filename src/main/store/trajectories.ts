import { DAY_MS } from '../../shared/units.ts';
import { parseTrajectories, trajectoriesText } from '../engine/bodies/trajectory-table.ts';
import type { Trajectory } from '../engine/bodies/trajectory.ts';
import { Repository } from './database.ts';

/** The trajectories that the user has fetched, each in the format of the bundled table. */
export class TrajectoryRepository extends Repository {
  #parsed: { revision: number | undefined; list: readonly Trajectory[] } | undefined;

  /** Every position asks for this, so the list stays the same object until some process changes a table. */
  list(): readonly Trajectory[] {
    const [revision] = this.column<number>("SELECT revision FROM revisions WHERE topic = 'trajectories'");
    if (!this.#parsed || this.#parsed.revision !== revision) {
      const texts = this.column<string>('SELECT text FROM trajectories WHERE deleted_ms IS NULL ORDER BY rowid');
      this.#parsed = { revision, list: texts.flatMap(parseTrajectories) };
    }
    return this.#parsed.list;
  }

  put(trajectory: Trajectory): void {
    this.run(
      `INSERT INTO trajectories (horizons_id, text) VALUES (?, ?)
         ON CONFLICT DO UPDATE SET text = excluded.text, deleted_ms = NULL`,
      trajectory.horizonsId,
      trajectoriesText([trajectory]),
    );
  }

  /** A deleted table can be restored for at least a day. Returns whether there was one. */
  delete(horizonsId: string, nowMs: number): boolean {
    this.run('DELETE FROM trajectories WHERE deleted_ms < ?', nowMs - DAY_MS);
    const sql = 'UPDATE trajectories SET deleted_ms = ? WHERE horizons_id = ? AND deleted_ms IS NULL RETURNING 1';
    return this.column(sql, nowMs, horizonsId).length > 0;
  }

  restore(horizonsId: string): boolean {
    const sql =
      'UPDATE trajectories SET deleted_ms = NULL WHERE horizons_id = ? AND deleted_ms IS NOT NULL RETURNING 1';
    return this.column(sql, horizonsId).length > 0;
  }
}
