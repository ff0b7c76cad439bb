export const MAX_SHIFTS = 3;
export const MAX_SHIFT_NAME = 40;

/** Names that differ only in case or in the spaces around them are the same name. */
export const shiftKey = (name: string): string => name.trim().normalize('NFC').toLowerCase();
