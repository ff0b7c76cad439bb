// A stored location may no longer resolve: a name can vanish from a later library, or the file can be edited.
import { msg, sentences, type Sayable } from '../../shared/message.ts';
import type { Location, Place } from '../engine/places/place.ts';
import { toPlace } from '../host/places.ts';
import { InputError } from '../util/errors.ts';

export interface StoredPlace {
  /** The place is undefined if it has no clock. If only its holidays are unknown, it goes without them. */
  readonly place: Place | undefined;
  /** The notice tells the user what is wrong, if anything is. */
  readonly notice: Sayable | null;
}

export function openStoredPlace(location: Location): StoredPlace {
  try {
    return { place: toPlace(location), notice: null };
  } catch (error) {
    const name = location.label ?? msg('A saved place');
    if (error instanceof InputError && error.field === 'holidays') {
      const { place, notice } = openStoredPlace({ ...location, holidays: undefined });
      return { place, notice: notice ?? sentences(msg('{name} goes without holidays.', { name }), error.reason) };
    }
    const reason = error instanceof InputError ? error.reason : msg('Its stored fields are damaged.');
    return { place: undefined, notice: sentences(msg('{name} cannot be used until it is changed.', { name }), reason) };
  }
}
