// Where a reminder's time applies. A firing stores this, so it holds English names and no words.
import { listOf, msg, placeNamed, type Message, type MessageValue } from '../../../shared/message.ts';
import { shownLabel } from '../places/appearance.ts';
import { storedCity } from '../places/clock-name.ts';
import type { Place } from '../places/place.ts';
import type { Occasion } from './trigger.ts';

export const PLACE_ROLES = ['city', 'site', 'traveller'] as const;

export interface ReminderPlace {
  readonly role: (typeof PLACE_ROLES)[number];
  readonly name: string;
  /** Only a name that can be translated has its clock's id. A label that the user wrote has none. */
  readonly clockId?: string;
}

export function reminderPlace(place: Place, { kind }: Occasion): ReminderPlace {
  const { site, label, siteName, legs, clock } = place;
  const isSun = kind === 'sunrise' || kind === 'sunset';
  // No one city can be named for a clock that goes on trips.
  const role = site.world !== 'earth' ? 'site' : legs && !isSun ? 'traveller' : 'city';
  const name = isSun ? siteName : role === 'city' ? storedCity(place) : label;
  const isTyped = name === label && typeof shownLabel(place) === 'string';
  return { role, name, clockId: isTyped ? undefined : clock.id };
}

export function atPlace(time: MessageValue, { role, name, clockId }: ReminderPlace): Message {
  const place =
    clockId === undefined
      ? name
      : listOf(
          name.split(' · ').map((part) => placeNamed(part, clockId)),
          'dot',
        );
  return msg(
    '{role, select, city {{time} in {place}} site {{time} at {place}} other {{time} local time for {place}}}',
    { role, time, place },
  );
}
