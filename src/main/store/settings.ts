import type { Database } from './database.ts';

export interface Settings {
  /** Whether the first-start locations were added, so that deleting them all does not bring them back. */
  seeded: boolean;
  /** The saved location that is home. */
  homeId: number | null;
}

const DEFAULTS: Settings = { seeded: false, homeId: null };

export class SettingsRepository {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  read(): Settings {
    const rows = this.#database.prepare<[], { name: string; json: string }>('SELECT name, json FROM settings').all();
    return { ...DEFAULTS, ...Object.fromEntries(rows.map(({ name, json }) => [name, JSON.parse(json) as unknown])) };
  }

  change(changes: Partial<Settings>): void {
    const put = this.#database.prepare('INSERT OR REPLACE INTO settings (name, json) VALUES (?, ?)');
    for (const [name, value] of Object.entries<unknown>(changes)) {
      if (value !== undefined) put.run(name, JSON.stringify(value));
    }
  }
}
