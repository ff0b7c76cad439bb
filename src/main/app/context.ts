import type { Language } from '../../shared/languages.ts';
import type { MessageValue } from '../../shared/message.ts';
import { KeyStore } from '../host/key-store.ts';
import { WorkerPool } from '../host/worker-pool.ts';
import type { Remotes } from '../remote/index.ts';
import type { SystemProxy } from '../remote/network.ts';
import type { Store } from '../store/store.ts';
import type { Role } from '../store/tokens.ts';
import type { Jobs, Requester } from './jobs.ts';
import type { Troubles } from './troubles.ts';

export interface ApiStatus {
  /** Where scripts reach the API; null while nothing listens. */
  readonly url: string | null;
  /** Why nothing listens. */
  readonly problem: MessageValue | null;
}

export interface DesktopStatus {
  locale?: string;
  /** The language of the system's own menus, which may differ from that of its locale for times. */
  language?: Language;
  /** Why the popover's shortcut does not work. */
  shortcutProblem?: MessageValue;
  /** Why the app will not start at login, though the setting is on. */
  loginProblem?: MessageValue;
  systemProxy?: SystemProxy;
}

/** All that an action may use of the world. */
export interface Context {
  readonly store: Store;
  readonly dataDir: string;
  /** Whether this process has the tray and native notifications. */
  readonly isDesktop: boolean;
  /** What only the tray app knows. It fills this in once Electron is ready. */
  readonly desktop: DesktopStatus;
  /** The locale of the person who reads the reply. A script has none. */
  readonly locale: string | undefined;
  /** The language of the reply's sentences and names, and the one in which typed text is read first. */
  readonly language: Language;
  /** This describes the page that asked last. Without the tray app, its user is the one who reads notifications. */
  readonly lastPage: { locale?: string; language?: Language };
  /** What the caller may do. */
  readonly role: Role;
  /** Whether this process needs tokens, whatever the settings say. */
  readonly tokensForced: boolean;
  readonly keyStore: KeyStore;
  readonly jobs: Jobs;
  readonly troubles: Troubles;
  readonly workers: WorkerPool;
  readonly request: Requester | undefined;
  remotes(): Promise<Remotes>;
  readonly nowMs: () => number;
  systemZone(): string | undefined;
  /** A heavy action says through this how far it has come. */
  reportProgress(done: number, total: number): void;
  apiStatus(): ApiStatus;
  /** Takes up the port, then calls `save`, and only then lets go of the old one. */
  moveApi(port: number, save: () => void): Promise<void>;
}
