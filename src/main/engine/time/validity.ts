import { inEnglish } from '../../../shared/format-message.ts';
import { msgWithId, type Note } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';

const SUPPORTED_YEARS = { first: 1600, last: 2400 };
const PRECISE_YEARS = { first: 1900, last: 2100 };

function isWithin(years: { first: number; last: number }, utcMs: number): boolean {
  return utcMs >= Date.UTC(years.first, 0) && utcMs < Date.UTC(years.last + 1, 0);
}

/** Passes on an instant that the clocks and the ephemeris cover, and refuses any other. */
export function requireSupported(utcMs: number): number {
  if (isWithin(SUPPORTED_YEARS, utcMs)) return utcMs;
  throw new InputError(
    'date_out_of_range',
    `That date is outside the years ${SUPPORTED_YEARS.first} to ${SUPPORTED_YEARS.last}, which the clocks cover.`,
  );
}

/** A warning for an instant at which the models no longer reach their stated accuracy. */
export function accuracyWarnings(utcMs: number): Note[] {
  if (isWithin(PRECISE_YEARS, utcMs)) return [];
  return [
    msgWithId('time.approximate', 'Approximate: the models keep their stated accuracy from {first} to {last}.', {
      first: PRECISE_YEARS.first,
      last: PRECISE_YEARS.last,
    }),
  ];
}

export const accuracyNotes = (utcMs: number): string[] => accuracyWarnings(utcMs).map(inEnglish);
