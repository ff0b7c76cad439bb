import { openDatabase, transact, type Database } from './database.ts';
import { FiringRepository } from './firings.ts';
import { LocationRepository } from './locations.ts';
import { ReminderRepository } from './reminders.ts';
import { ReplyCache } from './reply-cache.ts';
import { SettingsRepository } from './settings.ts';

export type Topic = 'locations' | 'settings' | 'reminders';

export class Store {
  readonly locations: LocationRepository;
  readonly settings: SettingsRepository;
  readonly reminders: ReminderRepository;
  readonly firings: FiringRepository;
  readonly replies: ReplyCache;
  readonly #database: Database;
  readonly #onChange: (topic: Topic) => void;
  readonly #readRevisions: () => Map<Topic, number>;
  #revisions: Map<Topic, number>;

  constructor(dataDir: string, onChange: (topic: Topic) => void) {
    const database = openDatabase(dataDir);
    this.#database = database;
    this.locations = new LocationRepository(database);
    this.settings = new SettingsRepository(database);
    this.reminders = new ReminderRepository(database);
    this.firings = new FiringRepository(database);
    this.replies = new ReplyCache(database);
    this.#onChange = onChange;
    const revisions = database.prepare<[], [Topic, number]>('SELECT topic, revision FROM revisions').raw();
    this.#readRevisions = () => new Map(revisions.all());
    this.#revisions = this.#readRevisions();
  }

  /** Makes changes as one transaction, which is on disk when this returns. */
  write<T>(work: () => T): T {
    const result = transact(this.#database, work);
    if (!this.#database.inTransaction) this.announceChanges();
    return result;
  }

  /** Reports what changed since the last call, whether this process changed it or another. */
  announceChanges(): void {
    const before = this.#revisions;
    this.#revisions = this.#readRevisions();
    for (const [topic, revision] of this.#revisions) if (revision !== before.get(topic)) this.#onChange(topic);
  }

  close(): void {
    this.#database.close();
  }
}
