import { msg, msgWithId, type Note } from '../../../shared/message.ts';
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
    msg('That date is outside the years {first} to {last}, which the clocks cover.', {
      first: SUPPORTED_YEARS.first,
      last: SUPPORTED_YEARS.last,
    }),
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
