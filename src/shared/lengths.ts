// Lengths of time in short words.
import { hasSpaces, localeOf, type Language } from './languages.ts';
import { twoDigits } from './text.ts';
import { MINUTE_MS } from './units.ts';

/** English takes the symbols of the SI, which are shorter than those of `Intl`. */
const SYMBOLS = { second: 's', minute: 'min', hour: 'h' };

/** Writes `45 min` or `1.3 s`. */
export function formatAmount(amount: number, unit: keyof typeof SYMBOLS, language: Language, decimals = 0): string {
  if (language === 'en') return `${amount.toFixed(decimals)} ${SYMBOLS[unit]}`;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const text = amount.toLocaleString(localeOf(language), { style: 'unit', unit, ...digits });
  return hasSpaces(language) ? text : text.replaceAll(' ', '');
}

const together = (parts: readonly string[], language: Language): string => parts.join(hasSpaces(language) ? ' ' : '');

/** Writes `45 min`, `7 h` or `10 h 45`. */
export function formatLength(lengthMs: number, language: Language): string {
  const allMinutes = Math.round(lengthMs / MINUTE_MS);
  if (allMinutes < 60) return formatAmount(allMinutes, 'minute', language);
  const hours = formatAmount(Math.floor(allMinutes / 60), 'hour', language);
  const minutes = allMinutes % 60;
  if (minutes === 0) return hours;
  const isUnitUnderstood = language === 'en' || language === 'fr';
  return together([hours, isUnitUnderstood ? twoDigits(minutes) : formatAmount(minutes, 'minute', language)], language);
}

/** Writes `1.3 s`, `19 min 21 s` or `4 h 16`. */
export function formatDelay(seconds: number, language: Language): string {
  const whole = Math.round(seconds);
  if (whole < 60) return formatAmount(seconds, 'second', language, 1);
  if (whole >= 3600) return formatLength(seconds * 1000, language);
  const minutes = formatAmount(Math.floor(whole / 60), 'minute', language);
  return together([minutes, formatAmount(whole % 60, 'second', language)], language);
}
