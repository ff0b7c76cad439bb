import { msgWithId } from '../../shared/message.ts';
import { say } from './say.svelte.ts';

export const IS_MAC = navigator.userAgent.includes('Mac');

/** Some keyboards have their own word on this key, such as Strg in German. */
export const commandKey = (): string => (IS_MAC ? '⌘' : say(msgWithId('key.control', 'Ctrl')));

/** Safari ends a composition before its last key arrives, and only this code then tells that the key was part of it. */
const INPUT_METHOD_KEY_CODE = 229;

/** While Japanese or Chinese is composed, Enter, Escape and the arrows choose among its words, and no box may act on them. */
export function leaveKeysToInputMethod(): void {
  const shield = (event: KeyboardEvent): void => {
    if (!event.isComposing && event.keyCode !== INPUT_METHOD_KEY_CODE) return;
    event.stopImmediatePropagation();
    // The browser itself would send a form or close a dialog.
    if (event.key === 'Enter' || event.key === 'Escape') event.preventDefault();
  };
  addEventListener('keydown', shield, { capture: true });
}

/** Tells whether a key is meant as a shortcut of one letter, and not for a field or the system. */
export function isBareKey({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isInField = target instanceof Element && target.closest('input, select, textarea, dialog') !== null;
  return !isInField && !ctrlKey && !metaKey && !altKey;
}
