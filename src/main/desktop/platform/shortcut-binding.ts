import type { GlobalShortcut } from 'electron';
import { msg, type Message } from '../../../shared/message.ts';

/**
 * `unregisterAll` is left out on purpose. On Wayland it drops the callbacks while the desktop keeps the keys, and
 * Electron aborts when those are next pressed (`ExecuteCommand` in its electron_api_global_shortcut.cc).
 */
export type ShortcutRegistry = Pick<GlobalShortcut, 'register' | 'unregister'>;

/** Holds one global shortcut at a time. */
export class ShortcutBinding {
  keys: string | null = null;
  /** Why the keys do not work, if that is known. */
  problem: Message | undefined;
  #isRegistered = false;
  readonly #registry: ShortcutRegistry;
  readonly #onPress: () => void;

  constructor(registry: ShortcutRegistry, onPress: () => void) {
    this.#registry = registry;
    this.#onPress = onPress;
  }

  change(keys: string | null): void {
    if (this.keys !== null && this.#isRegistered) this.#registry.unregister(this.keys);
    this.keys = keys;
    this.problem = keys === null ? undefined : this.#register(keys);
    this.#isRegistered = keys !== null && this.problem === undefined;
  }

  #register(keys: string): Message | undefined {
    // On Wayland, keys that were given up still arrive until the app ends.
    const onPress = (): void => {
      if (keys === this.keys) this.#onPress();
    };
    try {
      return this.#registry.register(keys, onPress)
        ? undefined
        : msg('Another app has these keys, or this desktop does not hand them out. Choose others.');
    } catch {
      // Electron throws for keys that it cannot read, and an earlier release could store such keys.
      return msg('{keys} names a key that does not exist. Choose other keys.', { keys });
    }
  }
}
