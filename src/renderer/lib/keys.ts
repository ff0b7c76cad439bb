export const IS_MAC = navigator.userAgent.includes('Mac');
export const COMMAND_KEY = IS_MAC ? '⌘' : 'Ctrl';

/** Tells whether a key is meant as a shortcut of one letter, and not for a field or the system. */
export function isBareKey({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isInField = target instanceof Element && target.closest('input, select, textarea, dialog') !== null;
  return !isInField && !ctrlKey && !metaKey && !altKey;
}
