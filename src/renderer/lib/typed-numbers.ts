import { msgWithId } from '../../shared/message.ts';
import { ApiError } from './api.svelte.ts';
import { hourText, style } from './format.ts';
import { say, t } from './say.svelte.ts';

/** A number with a decimal point or comma; null for an empty field. */
export function typedNumber(text: string, field: string): number | null {
  if (text.trim() === '') return null;
  const value = Number(text.normalize('NFKC').replace(',', '.').replace('−', '-'));
  if (Number.isFinite(value)) return value;
  throw new ApiError({ error: t('Enter a number, such as 12.5.'), code: 'invalid_value', field });
}

/** Hours in `9`, `9,5`, `17:30` or `6 pm`; null for an empty field. */
export function typedHour(text: string, field: string): number | null {
  if (text.trim() === '') return null;
  // An input method gives figures of full width.
  const typed = text.normalize('NFKC').trim().toLowerCase();
  const isWritten = (hour: number): boolean => hourText(hour).normalize('NFKC').toLowerCase() === typed;
  if (typed === 'midnight' || (style().hours === 12 && isWritten(24))) return field === 'workStart' ? 0 : 24;
  // A field starts with the time as the page writes it, which may be `午後6:00` or `6:00 p. m.`.
  const minute = Number(/:(\d\d)/.exec(typed)?.[1]);
  const written = Array.from({ length: minute < 60 ? 24 : 0 }, (_, hour) => hour + minute / 60).find(isWritten);
  if (written !== undefined) return written;
  const [, hours, minutes = '0', half] = /^(\d+(?:[.,]\d+)?)(?::([0-5]\d))?\s*(?:([ap])m?)?$/i.exec(typed) ?? [];
  const hour = Number(hours?.replace(',', '.')) + Number(minutes) / 60;
  if (!(half ? hour < 13 : hour <= 24)) {
    throw new ApiError({
      error: say(msgWithId('hour.example', 'Enter a time of day, such as 9:30 or 6pm.')),
      code: 'invalid_value',
      field,
    });
  }
  return half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
}
