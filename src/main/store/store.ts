import { setTimeout as sleep } from 'node:timers/promises';
import { copyDatabase, isLocked, openDatabase, siblingFile, transact, type Database } from './database.ts';
import { FeedKeyRepository } from './feed-keys.ts';
import { FeedRepository } from './feeds.ts';
import { FiringRepository } from './firings.ts';
import { GroupRepository } from './groups.ts';
import { LocationRepository } from './locations.ts';
import { removeOldCopies } from './old-copies.ts';
import { ReminderRepository } from './reminders.ts';
import { ReplyCache } from './reply-cache.ts';
import { SettingsRepository } from './settings.ts';
import { TokenRepository } from './tokens.ts';
import { TrajectoryRepository } from './trajectories.ts';
import { UserDataRepository } from './user-data.ts';

export type Topic = 'locations' | 'settings' | 'reminders' | 'groups' | 'tokens' | 'feeds' | 'trajectories';

const LOCK_POLL_MS = 20;
/** The largest restore holds the write lock for less than this. */
const LONGEST_LOCK_MS = 60_000;

export class Store {
  readonly locations: LocationRepository;
  readonly settings: SettingsRepository;
  readonly reminders: ReminderRepository;
  readonly firings: FiringRepository;
  readonly replies: ReplyCache;
  readonly groups: GroupRepository;
  readonly tokens: TokenRepository;
  readonly feeds: FeedRepository;
  readonly feedKeys: FeedKeyRepository;
  readonly trajectories: TrajectoryRepository;
  readonly userData: UserDataRepository;
  readonly #database: Database;
  readonly #onChange: (topic: Topic) => void;

  #revisions: Map<Topic, number>;

  constructor(dataDir: string, onChange: (topic: Topic) => void) {
    const { database, dataNotice } = openDatabase(dataDir);
    this.#database = database;
    this.locations = new LocationRepository(database);
    this.settings = new SettingsRepository(database);
    this.reminders = new ReminderRepository(database);
    this.firings = new FiringRepository(database);
    this.replies = new ReplyCache(database);
    this.groups = new GroupRepository(database);
    this.tokens = new TokenRepository(database);
    this.feeds = new FeedRepository(database);
    this.feedKeys = new FeedKeyRepository(database);
    this.trajectories = new TrajectoryRepository(database);
    this.userData = new UserDataRepository(database, this);
    this.#onChange = onChange;
    if (dataNotice) this.settings.change({ dataNotice });
    this.#revisions = this.#readRevisions();
  }

  /** Makes changes as one transaction, which is on disk when this returns. */
  write<T>(work: () => T): T {
    const result = transact(this.#database, work);
    if (!this.#database.inTransaction) this.announceChanges();
    return result;
  }

  /** Tells whether a write would have to wait, as during a restore. It would hold up the whole thread meanwhile. */
  isLocked(patienceMs = 0): boolean {
    return isLocked(this.#database, patienceMs);
  }

  /** Waits for the write lock to be free, and lets the thread answer others meanwhile. In the end it leaves the write to fail. */
  async whenUnlocked(): Promise<void> {
    for (let waitedMs = 0; waitedMs < LONGEST_LOCK_MS && this.isLocked(); waitedMs += LOCK_POLL_MS)
      await sleep(LOCK_POLL_MS);
  }

  /** This write is for counters. It outlasts the process, but does not wait for the disk, and so may not outlast a power cut. */
  writeUnsynced<T>(work: () => T): T {
    this.#database.pragma('synchronous = NORMAL');
    try {
      return transact(this.#database, work);
    } finally {
      this.#database.pragma('synchronous = FULL');
    }
  }

  /** Reads one state of the data, whatever other processes write meanwhile. */
  read<T>(work: () => T): T {
    return this.#database.transaction(work).deferred();
  }

  /** Tries a write, and takes it back. */
  dryRun<T>(work: () => T): T {
    return transact(this.#database, () => {
      this.#database.exec('SAVEPOINT dry_run');
      const result = work();
      this.#database.exec('ROLLBACK TO dry_run');
      return result;
    });
  }

  /** Keeps a copy of the data file beside it, then writes. No other write can come between. Returns the copy's path. */
  writeAfterCopy(reason: string, nowMs: number, work: () => void): string {
    const copy = this.write(() => {
      const file = siblingFile(this.#database.name, reason, nowMs);
      copyDatabase(this.#database, file);
      work();
      return file;
    });
    removeOldCopies(copy, reason);
    return copy;
  }

  /** Reports what changed since the last call, whether this process changed it or another. */
  announceChanges(): void {
    if (!this.#database.open) return;
    const before = this.#revisions;
    this.#revisions = this.#readRevisions();
    for (const [topic, revision] of this.#revisions) if (revision !== before.get(topic)) this.#onChange(topic);
  }

  #readRevisions(): Map<Topic, number> {
    return new Map(this.#database.prepare<[], [Topic, number]>('SELECT topic, revision FROM revisions').raw().all());
  }

  close(): void {
    this.#database.close();
  }
}
