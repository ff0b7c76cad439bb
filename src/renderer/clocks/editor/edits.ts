import type { Clock, FoundPlace, InputOf, SavedLocation } from '../../lib/api.svelte.ts';
import { changePlace } from '../../lib/saved-places.ts';

type Fields = Omit<InputOf<'save_location'>, 'id'>;

/** Undo gives back the whole location, since one field's change can reset others. */
export function edit(location: SavedLocation, fields: Fields, text: string): Promise<void> {
  const cleared = Object.fromEntries(
    [...Object.keys(fields), 'workStart', 'workEnd', 'workDays'].map((name) => [name, null]),
  );
  return changePlace({ ...fields, id: location.id }, { ...cleared, ...location }, text);
}

const FULL_WEEK_DAYS = 5;

/** A new place brings its zone, position, holidays and weekend. Someone who works part of the week keeps those days. */
export function movedTo({ location, placeName, cityName, work }: Clock, place: FoundPlace): Fields {
  const {
    type,
    tz,
    planet,
    mission,
    latitude = null,
    longitude = null,
    holidays = null,
    workWeek,
    workDays,
  } = place.location;
  const takesWeek = work.days.length >= FULL_WEEK_DAYS && (workWeek ?? workDays) !== undefined;
  const isNamedAfterPlace =
    location.placeName === undefined ? placeName === null : [location.placeName, cityName].includes(location.label);
  return {
    ...{ type, tz, planet, latitude, longitude, holidays },
    mission: mission ?? null,
    tzOffset: place.location.tzOffset ?? null,
    placeName: place.location.placeName ?? place.label,
    ...(isNamedAfterPlace && { label: place.label }),
    ...(takesWeek && { workWeek: workWeek ?? null, workDays: workDays ?? null }),
  };
}
