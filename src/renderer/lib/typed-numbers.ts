import { ApiError } from './api.svelte.ts';

/** A number with a decimal point or comma; null for an empty field. */
export function typedNumber(text: string, field: string): number | null {
  if (text.trim() === '') return null;
  const value = Number(text.replace(',', '.').replace('−', '-'));
  if (Number.isFinite(value)) return value;
  throw new ApiError({ error: 'Enter a number, such as 12.5.', code: 'invalid_value', field });
}

/** Hours in `9`, `9,5`, `17:30` or `6 pm`; null for an empty field. */
export function typedHour(text: string, field: string): number | null {
  if (text.trim() === '') return null;
  if (text.trim().toLowerCase() === 'midnight') return field === 'workStart' ? 0 : 24;
  const [, hours, minutes = '0', half] = /^(\d+(?:[.,]\d+)?)(?::([0-5]\d))?\s*(?:([ap])m?)?$/i.exec(text.trim()) ?? [];
  const hour = Number(hours?.replace(',', '.')) + Number(minutes) / 60;
  if (!(half ? hour < 13 : hour <= 24)) {
    throw new ApiError({ error: 'Enter a time of day, such as 9:30 or 6pm.', code: 'invalid_value', field });
  }
  return half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
}
