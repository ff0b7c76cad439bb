import { msg } from '../../shared/message.ts';
import { workHoursAfter } from '../engine/meetings/work-hours.ts';
import type { Location } from '../engine/places/place.ts';
import { loadGazetteer } from '../host/city-list.ts';
import { normalizeLocation } from '../host/places.ts';
import type { SavedLocation } from '../store/locations.ts';
import { Store } from '../store/store.ts';
import { InputError } from '../util/errors.ts';
import type { Context } from './context.ts';
import { reschedule } from './reminders/reschedule.ts';
import type { LocationInput } from './schemas.ts';
import { openStoredPlace } from './stored-places.ts';

export function requireSaved(store: Store, savedId: number, field = 'id'): SavedLocation {
  const saved = store.locations.get(savedId);
  if (saved) return saved;
  throw new InputError(
    'not_found',
    msg('No saved location has the id {id}. list_locations gives the ids.', { id: savedId }),
    field,
  );
}

export function resolveLocation(store: Store, { type, id: savedId, ...fields }: LocationInput): Location {
  // Being optional belongs to a meeting, and not to the place.
  delete fields.optional;
  if (type !== 'saved') return { type, ...fields };
  if (savedId === undefined) throw new InputError('missing_field', msg('A location of type saved needs its id.'), 'id');
  const saved = requireSaved(store, savedId);
  const workHours = workHoursAfter(saved, fields);
  return {
    ...saved,
    ...(fields.workWeek !== undefined && { workDays: undefined }),
    ...fields,
    ...(saved.workHours && { workHours }),
  };
}

/** Null resets a field. */
export type Changes = { [Name in keyof Location]?: Location[Name] | null };

/** The fields that a change outdates: coordinates belong to the old zone or body, and each clock setting to itself. */
function outdatedBy(changes: Changes, saved: SavedLocation): Changes {
  const differs = (name: 'type' | 'tz' | 'planet' | 'mission'): boolean =>
    typeof changes[name] === 'string' && changes[name].toLowerCase() !== saved[name]?.toLowerCase();
  const site = { latitude: null, longitude: null, tzOffset: null, mission: null, placeName: null };
  if (differs('type')) return { ...site, tz: null, planet: null, holidays: null, weekZone: null, trips: null };
  if (differs('tz') || differs('planet') || differs('mission')) return site;
  if (typeof changes.tzOffset === 'number') return { longitude: null };
  return typeof changes.longitude === 'number' ? { tzOffset: null } : {};
}

export function toLocation(fields: Changes): Location {
  if (!fields.type)
    throw new InputError('missing_field', msg('type is required: earth (with tz) or planet (with planet).'), 'type');
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)) as unknown as Location;
}

/** A label that is only the place's own name goes with that place. */
function hasDefaultLabel(saved: SavedLocation): boolean {
  return saved.label === openStoredPlace({ ...saved, label: undefined }).place?.label;
}

/** A place that is renamed keeps its old label as its place's name, if that was the name of a place in its zone. */
function keptPlaceName(saved: SavedLocation, { label }: Changes, { language }: Context): Changes {
  if (
    saved.placeName !== undefined ||
    !label ||
    label === saved.label ||
    saved.type !== 'earth' ||
    hasDefaultLabel(saved)
  )
    return {};
  const isPlace = loadGazetteer(language)
    .candidates(saved.label)
    .some(({ location }) => location.tz === saved.tz);
  return isPlace ? { placeName: saved.label } : {};
}

/** Changes a saved location, and with it the times of its reminders. Call this within a write. */
export function changeLocation(context: Context, id: number, changes: Changes): SavedLocation {
  const { store } = context;
  const saved = requireSaved(store, id);
  const changed = toLocation({
    ...saved,
    ...keptPlaceName(saved, changes, context),
    ...outdatedBy(changes, saved),
    ...(hasDefaultLabel(saved) && { label: null }),
    ...(changes.workWeek && { workDays: null }),
    ...changes,
    workHours: workHoursAfter(saved, changes) ?? null,
  });
  // Holidays that stay as they are need not be known, so that a name which has vanished blocks no other change.
  const keptHolidays = changed.holidays === saved.holidays && changed.type === 'earth';
  const location = keptHolidays
    ? { ...normalizeLocation({ ...changed, holidays: undefined }), holidays: saved.holidays }
    : normalizeLocation(changed);
  const replaced = store.locations.replace(id, location);
  reschedule(store, store.reminders.at(id), context.nowMs());
  return replaced;
}
