import type { Gazetteer } from '../../engine/places/gazetteer.ts';
import type { Store } from '../../store/store.ts';

export interface ApiStatus {
  /** Where scripts reach the API; null while nothing listens. */
  readonly url: string | null;
  /** Why nothing listens. */
  readonly problem: string | null;
}

/** All that an action may use of the world. */
export interface Context {
  readonly store: Store;
  /** Whether this process has the tray and native notifications. */
  readonly isDesktop: boolean;
  nowMs(): number;
  systemZone(): string | undefined;
  gazetteer(): Gazetteer;
  apiStatus(): ApiStatus;
  /** Takes up the port, then calls `save`, and only then lets go of the old one. */
  moveApi(port: number, save: () => void): Promise<void>;
}
